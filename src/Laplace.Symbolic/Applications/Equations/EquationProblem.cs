namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Equations and conditions, each as a formula that must vanish, and the functions to solve them for.
/// </summary>
internal sealed class EquationProblem
{
    private readonly Symbol frequency;

    /// <exception cref="ArgumentException">The input is no such problem.</exception>
    /// <exception cref="RefusalException">The equations do not match the unknowns in number.</exception>
    public EquationProblem(IEnumerable<Expr> given, Expr history, Scope scope)
    {
        var all = given.SelectMany(Differences).Select(scope.Bind).ToArray();
        frequency = scope.Frequency;
        History = scope.Bind(history);
        Equations = WithDefinitionsUsed([.. all.Where(x => x.Has(scope.Time))], all, scope.Time);
        Conditions = [.. all.Where(x => !x.Has(scope.Time))];
        if (all.Append(History).Any(x => x.Has(scope.Frequency)))
        {
            throw new ArgumentException(
                $"{scope.Frequency} is the variable of the transform, so it cannot stand in an equation. "
                    + "Choose other variables.");
        }

        if (Conditions.FirstOrDefault(x => NamesIn([x]) is []) is { } plain)
        {
            throw new ArgumentException($"The condition {plain} = 0 holds no unknown function. Write one as y(0) = 1.");
        }

        Unknowns = ChooseUnknowns(scope.Time);
    }

    public ImmutableArray<Expr> Equations { get; }

    public ImmutableArray<Expr> Conditions { get; }

    /// <summary>The functions to solve for. Any other unknown function is forcing.</summary>
    public ImmutableArray<string> Unknowns { get; }

    /// <summary>The unknowns for t &lt; 0.</summary>
    public Expr History { get; }

    public bool HoldsUnknown(Expr x) => x.Contains(node => node is Unknown unknown && Unknowns.Contains(unknown.Name));

    /// <summary>Y(s) for y.</summary>
    public Unknown Capital(string name)
    {
        var capital = char.ToUpperInvariant(name[0]) + name[1..];
        var isFree = capital != name && !Unknowns.Contains(capital) && !Equations.Any(x => x.Has(new(capital)));
        return new(isFree ? capital : name + "_hat", 0, frequency);
    }

    /// <summary>
    /// An equation as Σ coefficient · y⁽ᵏ⁾(…) = forcing; null where a term with an unknown is of another kind.
    /// </summary>
    public ((Unknown Y, Expr Coefficient)[] Terms, Expr Forcing)? AsLinear(Expr equation)
    {
        var groups = equation.Expand(HoldsUnknown).Collect(HoldsUnknown);
        var terms = groups.FindAll(group => !group.Key.IsOne);
        return terms.TrueForAll(term => term.Key is Unknown y && !HoldsUnknown(y.Argument))
            ? ([.. terms.Select(term => ((Unknown)term.Key, term.Coefficient))],
                -Add(groups.Where(group => group.Key.IsOne).Select(group => group.Coefficient)))
            : null;
    }

    /// <summary>
    /// An equation g = formula for a function without conditions defines an input. Its derivatives are put into the
    /// other equations, so that a step at 0 gives its impulse there.
    /// </summary>
    private static ImmutableArray<Expr> WithDefinitionsUsed(ImmutableArray<Expr> equations, Expr[] all, Symbol time)
    {
        var conditioned = NamesIn(all.Where(x => !x.Has(time)));
        for (var k = 0; k < equations.Length; k++)
        {
            var definition = equations[k];
            if (definition.Nodes().OfType<Unknown>().ToArray() is not [Unknown(var name, 0, var at) input] || at != time
                || conditioned.Contains(name)
                || definition.Terms.FirstOrDefault(term => term.Monic == input) is not { } own)
            {
                continue;
            }

            var formula = (own - definition) / Num(own.Coefficient);
            equations = [.. equations.Select(x => x == definition ? x : x.Rewrite(node =>
                node is Unknown { Order: > 0 } g && g.Name == name && g.Argument == time
                    ? formula.Derivative(time, g.Order)
                    : node))];
        }

        return equations;
    }

    /// <summary>y(0) = y'(0) = 0 is two equations.</summary>
    private static IEnumerable<Expr> Differences(Expr x) => x switch
    {
        Relation(var left, "==", var right) => [left - right],
        ListOf => x.Parts.SelectMany(Differences),
        _ => throw new ArgumentException($"{x} is no equation. Write one as y' + 2y = 0, and a condition as y(0) = 3."),
    };

    private static string[] NamesIn(IEnumerable<Expr> formulas) =>
        [.. List(formulas)
            .Nodes()
            .OfType<Unknown>()
            .Select(unknown => unknown.Name)
            .Distinct()
            .Order(StringComparer.Ordinal)];

    /// <summary>
    /// With more functions than equations, the unknowns are those that have conditions, or else those that are operated
    /// on.
    /// </summary>
    private ImmutableArray<string> ChooseUnknowns(Symbol time)
    {
        var names = NamesIn(Equations);
        if (names is [])
        {
            throw new ArgumentException(
                $"There is no equation for an unknown function of {time}. Write one as y' + 2y = 0.");
        }

        if (NamesIn(Conditions).Except(names).FirstOrDefault() is { } stray)
        {
            throw new ArgumentException($"A condition is given for {stray}, which is in no equation.");
        }

        var operated = NamesIn(List(Equations).Nodes()
            .Where(node =>
                node is Call(Head.Caputo, _) || (node is Unknown(_, var order, var at) && (order > 0 || at != time))));
        return ((string[][])[names, NamesIn(Conditions), operated])
            .FirstOrDefault(choice => choice.Length == Equations.Length) is { } chosen ? [.. chosen]
            : throw new RefusalException(
                $"The equations number {Equations.Length}, for {string.Join(", ", names)}. "
                    + "Give one for each unknown function.");
    }
}
