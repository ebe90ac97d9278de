namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// The values of the unknowns that the transform of an equation holds, each as a symbol, and what the conditions say
/// of them.
/// </summary>
internal sealed class InitialValues
{
    private readonly Dictionary<Symbol, Expr> shown;

    /// <exception cref="RefusalException">The conditions are nonlinear, or contradict one another.</exception>
    public InitialValues(EquationProblem problem, IEnumerable<Unknown> values, Scope scope)
    {
        shown = values.Distinct().ToDictionary(SymbolOf, Expr (value) => value);
        bool IsLinear(Expr term) =>
            term.Factors.Where(problem.HoldsUnknown).ToArray() is [] or [Unknown { Argument: not Constant("inf") }];
        if (problem.Conditions.FirstOrDefault(x => !x.Expand(problem.HoldsUnknown).Terms.All(IsLinear)) is { } unusable)
        {
            throw new RefusalException(
                $"The condition {unusable} = 0 is not linear in values of the unknowns at finite points.");
        }

        var named = problem.Conditions.Select(Named).ToArray();
        (Given, var determinant) = Elimination.Solve(named.Where(x => !problem.HoldsUnknown(x)), Symbols, scope)
            ?? throw new RefusalException("The initial values contradict one another.");
        Needs = Domain.Conditions(1 / Factored.Of(determinant), scope.Assumptions, One) ?? [];
        Elsewhere = [.. named.Where(problem.HoldsUnknown).Select(x => x.Replace(Given))];
    }

    public Symbol[] Symbols => [.. shown.Keys];

    /// <summary>The values that the conditions fix at once.</summary>
    public Dictionary<Symbol, Expr> Given { get; }

    /// <summary>The conditions that must wait for the solution.</summary>
    public Expr[] Elsewhere { get; }

    /// <summary>What the parameters must meet for the conditions to be independent.</summary>
    public IReadOnlyList<Expr> Needs { get; }

    /// <summary>The symbol is named as the value is printed, so that messages about it read well.</summary>
    public static Symbol SymbolOf(Unknown value) => new(value.ToString());

    /// <summary>y(0), y′(0), … up to the derivative before this one.</summary>
    public static IEnumerable<Unknown> Before(Unknown y) =>
        Enumerable.Range(0, y.Order).Select(k => new Unknown(y.Name, k, Zero));

    /// <summary>The formula with symbols for the values.</summary>
    public Expr Named(Expr x) => x.Rewrite(node => node is Unknown y && shown.ContainsValue(y) ? SymbolOf(y) : node);

    /// <summary>The formula with the values that are given, and symbols for the others.</summary>
    public Expr Filled(Expr x) => Named(x).Replace(Given);

    /// <summary>The formula with y(0) again for its symbol.</summary>
    public Expr Shown(Expr x) => x.Replace(shown);

    /// <summary>Each value as it was given, once constants are fitted; null for one that is free.</summary>
    public Dictionary<Unknown, Expr?> AsGiven(Dictionary<Symbol, Expr> fitted) =>
        shown.ToDictionary(value => (Unknown)value.Value, value => Given.GetValueOrDefault(value.Key)?.Replace(fitted));
}
