namespace Laplace.Symbolic.Api;

/// <summary>From named functions to a public parameter set, and back. Both ways are checked by values.</summary>
internal static class SetNames
{
    /// <summary>The name that <see cref="Rewriting"/> takes for the variable before any other.</summary>
    private static readonly Symbol X = new("x");

    /// <summary>
    /// Steps right of the abscissa: on the axis, and near the edge, where a wrong branch shows first.
    /// </summary>
    private static ImmutableArray<Expr> HalfPlanePoints =>
        [Num(173, 100), Num(23, 100) + Num(61, 100) * I, Num(31, 100) - Num(293, 100) * I];

    public static ParameterSetResult SetOf(
        Expr function, Symbol variable, TransformOptions options, CancellationToken cancel)
    {
        var givens = Givens.Of(options);
        var swap = new Dictionary<Symbol, Expr> { [X] = variable, [variable] = X };
        var (f, facts) = (givens.Bind(function), givens.Facts.RemoveAll(fact => fact.Has(variable)));
        var swapped = options with
        {
            Assumptions = [.. facts.Select(fact => fact.Replace(swap))],
            Values = ImmutableDictionary<string, Expr>.Empty,
        };
        if (!f.Has(variable) || f.Monomial(variable) is not null)
        {
            return new($"{f} is a constant times a power of {variable}, which is a factor with no G function.");
        }

        if (f.Replace(swap).ToMeijerG(swapped, cancel) is not { } form)
        {
            return new($"No Meijer-G form of {f} was found.");
        }

        var formula = form.Formula.Replace(swap);
        if (!form.IsVerified)
        {
            return new($"The Meijer-G form of {f} could not be checked. It is {formula}.");
        }

        var taken = form.Conditions.Select(condition => condition.Replace(swap)).Where(fact => !fact.Has(variable));
        facts = [.. facts, .. taken];
        if (SingleTerm(formula, variable, facts) is not { } term)
        {
            return new($"{f} is not one G function of a positive argument times a power of {variable}. "
                + $"It is {formula}.");
        }

        return term.Conditions(facts, out var fault) is { } conditions
            ? new(new ParameterSet(term, variable.Name, conditions, abscissa: null))
            : new(fault!);
    }

    public static Rewritten NameOf(ParameterSet set, TransformOptions options, CancellationToken cancel)
    {
        var (variable, plain) = set.Abscissa is null ? (T, PlainT) : (S, PlainS);
        var term = set.Term.Map(SetSymbols.Hidden);
        var facts = new Assumptions([.. set.Conditions.Select(SetSymbols.Hidden)]);
        var unnamed = new Rewritten(set.Formula, set.Conditions, isVerified: true);

        Outcome Reduce(Expr parts, Search search, Parameters parameters)
        {
            var general = term.Map(parameters.In).Over(variable);
            var named = Reduction.Of(general, variable, search);
            return Domain.Conditions(named, search.Assumptions, general.ToExpr(variable), variable) is { } defined
                ? new Outcome.Found(parameters.Out(named), parameters.Conditions(defined), "", [])
                : new Outcome.NotFound("");
        }

        if (FormulaSearch.Run(term.AsList(), variable, new(facts, options), Reduce, cancel) is not Outcome.Found found)
        {
            return unnamed;
        }

        var edge = SetSymbols.Hidden(set.Abscissa ?? Zero);
        var points = set.Abscissa is null ? IdentityCheck.PositivePoints : HalfPlanePoints;
        var all = facts.And(found.Conditions);
        Expr FromEdge(Expr x) => x.Replace(plain, plain + edge);
        Expr Revealed(Expr x) => SetSymbols.Revealed(x, plain, set.Variable);
        var verdict = IdentityCheck.Check(
            FromEdge(term.ToExpr(plain)), FromEdge(found.Formula), plain.Name, points, all, cancel);
        return verdict is Verdict.Refuted
            ? unnamed
            : new(Revealed(found.Formula), [.. all.Facts.Select(Revealed)], verdict is Verdict.Verified);
    }

    /// <summary>The parts of c·v^p·G(η·v^k); null for a formula of any other shape.</summary>
    private static PlainTerm? SingleTerm(Expr formula, Symbol variable, ImmutableArray<Expr> facts)
    {
        var symbols = new SetSymbols(formula, facts);
        var inner = symbols.In(formula.Replace(variable, T));
        return inner.Factors.Where(factor => factor is Call(Head.MeijerG, _) && factor.Has(T)).ToArray() is [var call]
            && GTerm.Of(inner / call, call, T, symbols.Facts) is { } term
            && term.Factor.Monomial(T) is not null
                ? PlainTerm.Of(term, T).Map(symbols.Out)
                : null;
    }
}
