using System.Diagnostics.CodeAnalysis;

namespace Laplace.Symbolic;

/// <summary>
/// Linear differential, integral, fractional and delay equations. The coefficients of a differential equation may be
/// polynomials, or switch at given times.
/// </summary>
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
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The first parameter tells the overloads apart.")]
    public static EquationSolution Solve(
        string equations, Expr? history = null, TransformOptions? options = null, CancellationToken cancel = default)
    {
        var reading = Read(equations, new() { Variables = [(options ?? new()).TimeVariable] });
        return Solve(reading.Formula.Parts, history, options, cancel);
    }

    /// <summary>Solves equations and their conditions, each made by <see cref="Expr.Equation"/>.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The first parameter tells the overloads apart.")]
    public static EquationSolution Solve(
        IEnumerable<Expr> equations,
        Expr? history = null,
        TransformOptions? options = null,
        CancellationToken cancel = default)
    {
        equations = Expr.Items(equations);
        var scope = new Scope(options, cancel);
        return scope.Guard(
            () => Solve(new EquationProblem(equations, history ?? Zero, scope), scope),
            reason => new() { Refusal = reason });
    }

    /// <summary>
    /// Reads equations as students type them, as one list, with a note on each guess: which names are unknown
    /// functions, and which run into one, as k does in ky. The variable is the first of the settings.
    /// </summary>
    /// <exception cref="SyntaxException">The text is no list of formulas.</exception>
    public static Reading Read(string equations, ReadingSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(equations);
        return EquationText.Read(equations, settings ?? new() { Variables = ["t"] });
    }

    /// <summary>
    /// The variable that the text suggests, where t is not: the z of dy/dz, n or k for difference equations, which
    /// <see cref="ZTransform.Solve"/> takes, or x where that is no unknown. Otherwise t.
    /// </summary>
    /// <exception cref="SyntaxException">The text cannot be read, or holds a partial derivative.</exception>
    public static string VariableOf(string equations)
    {
        ArgumentNullException.ThrowIfNull(equations);
        EquationText.RequireOrdinary(equations);
        return EquationText.NamedVariable(equations)
            ?? EquationText.IndexOf(equations)
            ?? (EquationText.IsInX(equations) ? "x" : "t");
    }

    private static EquationSolution Solve(EquationProblem problem, Scope scope) =>
        SwitchedEquations.Solve(problem, scope)
        ?? PolynomialEquation.Solve(problem, scope)
        ?? SelfConvolution.Solve(problem, scope)
        ?? new EquationSolver(problem, scope).Solve();
}
