namespace Laplace.Symbolic;

/// <summary>Linear differential, integral, fractional and delay equations with constant coefficients.</summary>
public static class LinearEquations
{
    /// <summary>
    /// Solves equations and their conditions. Initial values that no condition fixes stay in the answer, as y(0) and
    /// y'(0).
    /// </summary>
    /// <param name="equations">
    /// Equations and conditions between commas, such as <c>y'' + 4y = u(t-1), y(0) = 0, y'(0) = 0</c>.
    /// </param>
    /// <param name="history">The unknowns for t &lt; 0, which a delayed term reaches back to; zero by default.</param>
    /// <param name="options">The facts, values and limits.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="FormatException">The text is no list of formulas.</exception>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static EquationSolution Solve(
        string equations, Expr? history = null, TransformOptions? options = null, CancellationToken cancel = default) =>
        SolveAll(
            EquationText.Read(equations, new() { Variables = [(options ?? new()).TimeVariable] }).Formula.Parts,
            history,
            options,
            cancel);

    /// <summary>Solves equations and their conditions, each a comparison with <c>==</c>.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    internal static EquationSolution SolveAll(
        IEnumerable<Expr> equations,
        Expr? history = null,
        TransformOptions? options = null,
        CancellationToken cancel = default)
    {
        var scope = new Scope(options, cancel);
        return scope.Guard(() => new EquationSolver(new(equations, history ?? Zero, scope), scope).Solve(), reason =>
            new() { Refusal = reason });
    }
}
