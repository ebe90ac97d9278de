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
        this Expr formula, TransformOptions? options = null, CancellationToken cancel = default) =>
            Rewrite(formula, options ?? new(), (f, search) => Translation.ToMeijerG(f, search)?.Formula, cancel);

    /// <summary>
    /// The formula with hyper and meijerg in named functions where they have a name, collected and cancelled.
    /// </summary>
    public static Rewritten Simplify(
        this Expr formula, TransformOptions? options = null, CancellationToken cancel = default) =>
            Rewrite(formula, options ??= new(), Translation.ToNamed, cancel)
            ?? new(Bound(formula, options), [], isVerified: true);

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
        // The engine takes t as positive, so a variable that is known not to be is replaced by its negative.
        var stated = new Assumptions(Givens.Of(options).Facts);
        var sign = stated.Proves(new Relation(variable, "<=", Zero)) ? MinusOne : One;
        var swap = new Dictionary<Symbol, Expr> { [PlainT] = variable, [variable] = sign * PlainT };
        var back = new Dictionary<Symbol, Expr> { [variable] = PlainT, [PlainT] = sign * variable };
        var given = new Assumptions([.. stated.Facts.Select(fact => fact.Replace(swap))]);
        var (f, facts) = (formula.Replace(swap), new Assumptions([.. given.Facts.Where(fact => !fact.Has(PlainT))]));
        var outcome = FormulaSearch.Run(f, T,
            new(facts, options), (inner, search, parameters) =>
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
        var positive = Greater(PlainT, 0);
        var isGeneral = given.Proves(new Relation(PlainT, ">=", Zero)) || !f.Has(PlainT) || found == f
            || Compare(IdentityCheck.FarPoints) is Verdict.Verified;
        ImmutableArray<Expr> conditions = found == f ? [] : [.. isGeneral ? [] : (Expr[])[positive], .. taken];
        return verdict is Verdict.Refuted ? null
            : new(
                found.Replace(back),
                [.. conditions.Select(condition => condition.Replace(back))],
                verdict is Verdict.Verified);
    }
}
