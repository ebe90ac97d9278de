namespace Laplace.Symbolic;

/// <summary>
/// Between named functions and Meijer-G functions. The variable is x, z, t or s, the first that occurs, or else the
/// last name in the alphabet. Of the options, the assumptions, values, tables and timeout apply.
/// </summary>
public static class Rewriting
{
    /// <summary>
    /// The formula as a sum of Meijer-G functions with their factors, or null where it has no such form.
    /// </summary>
    public static Rewritten? ToMeijerG(
        this Expr formula, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return Rewrite(formula, options ?? new(), (f, search) => Translation.ToMeijerG(f, search)?.Formula, cancel);
    }

    /// <summary>
    /// The formula with hyper and meijerg in named functions where they have a name, collected and cancelled.
    /// </summary>
    public static Rewritten Simplify(
        this Expr formula, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return Rewrite(formula, options ??= new(), Translation.ToNamed, cancel)
            ?? new(Bound(formula, options), [], isVerified: true);
    }

    private static Expr Bound(Expr formula, TransformOptions options) => formula is Relation or ListOf
        ? throw new ArgumentException($"{formula} is not a function.")
        : Givens.Of(options).Bind(formula);

    private static Rewritten? Rewrite(
        Expr formula, TransformOptions options, Func<Expr, Search, Expr?> rule, CancellationToken cancel)
    {
        formula = Bound(formula, options);
        var variable = new Symbol(((string[])["x", "z", "t", "s"]).FirstOrDefault(formula.Names.Contains)
            ?? (formula.Names is [.., var last] ? last : "t"));

        // The engine works in t, so the two names change places on the way in and back on the way out.
        // The engine takes t as positive, so a variable that cannot be is replaced by its negative.
        var stated = new Assumptions(Givens.Of(options).Facts);
        var sign = AllowsPositive(stated, variable) ? One : MinusOne;
        var swap = new Dictionary<Symbol, Expr> { [PlainT] = variable, [variable] = sign * PlainT };
        var back = new Dictionary<Symbol, Expr> { [variable] = PlainT, [PlainT] = sign * variable };
        var given = new Assumptions([.. stated.Facts.Select(fact => fact.Replace(swap))]);
        var f = formula.Replace(swap);

        // Facts about the variable do not reach the engine, but the signs that they force on the parameters do.
        var positive = Greater(PlainT, 0);
        var forced = ForcedSigns(given.And(positive), TrialValues.ParametersOf(f));
        var facts = new Assumptions([.. given.Facts.Where(fact => !fact.Has(PlainT)), .. forced]);
        var outcome = FormulaSearch.Run(f, T, new(facts, options), (inner, search, parameters) =>
            rule(inner, search) is { } result && Domain.Conditions(result, search.Assumptions, inner, T) is { } defined
                ? new Outcome.Found(parameters.Out(result), parameters.Conditions(defined), "", [])
                : new Outcome.NotFound(""), cancel);
        if (outcome is not Outcome.Found(var found, var taken, _, _))
        {
            return null;
        }

        // The variable was taken as positive, which is reported only where the forms differ elsewhere.
        var assumptions = facts.And(taken);
        Verdict Compare(ImmutableArray<Expr> points) => IdentityCheck.Check(f, found, "t", points, assumptions, cancel);
        var verdict = Compare(IdentityCheck.PositivePoints);
        var isGeneral = given.Proves(new Relation(PlainT, ">=", Zero)) || !f.Has(PlainT) || found == f
            || Compare(IdentityCheck.FarPoints) is Verdict.Verified;
        Expr[] signOfVariable = isGeneral ? [] : [positive];
        Expr[] conditions = found == f
            ? []
            : [.. signOfVariable, .. forced.Where(fact => !given.Proves(fact)), .. taken];
        var isContradictory = given.And(conditions).Sample([], 0) is null && given.Sample([], 0) is not null;
        return verdict is Verdict.Refuted || isContradictory ? null
            : new(
                found.Replace(back),
                [.. conditions.Select(condition => Relations.Solved(condition.Replace(back)))],
                verdict is Verdict.Verified);
    }

    private static bool AllowsPositive(Assumptions facts, Symbol symbol) =>
        facts.Proves(Greater(symbol, Zero)) || !facts.Consistent([Greater(symbol, Zero)]).IsEmpty;

    private static Expr[] ForcedSigns(Assumptions facts, Symbol[] parameters) =>
    [
        .. facts.Consistent(parameters
            .Where(symbol => !AllowsPositive(facts, symbol))
            .Select(symbol => new Relation(symbol, "<", Zero))),
    ];
}
