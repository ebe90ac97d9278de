namespace Laplace.Symbolic;

/// <summary>
/// Between named functions and Meijer-G functions. The variable is x, z, t or s, the first that occurs, or else the last name in the
/// alphabet. Of the options, the assumptions, values, tables and timeout apply.
/// </summary>
public static class Rewriting
{
    /// <summary>The formula as a sum of Meijer-G functions with their factors, or null where it has no such form.</summary>
    public static Rewritten? ToMeijerG(this Expr formula, TransformOptions? options = null, CancellationToken cancel = default) =>
        Rewrite(formula, options ?? new(), (f, search) => Translation.ToMeijerG(f, search)?.Formula, cancel);

    /// <summary>The formula with hyper and meijerg in named functions where they have a name, collected and cancelled.</summary>
    public static Rewritten Simplify(this Expr formula, TransformOptions? options = null, CancellationToken cancel = default) =>
        Rewrite(formula, options ??= new(), Translation.ToNamed, cancel) ?? new(Bound(formula, options), [], isVerified: true);

    private static Expr Bound(Expr formula, TransformOptions options) => formula is Relation or ListOf
        ? throw new ArgumentException($"{formula} is not a function.")
        : formula.Replace(options.Values.BySymbol());

    private static Rewritten? Rewrite(Expr formula, TransformOptions options, Func<Expr, Search, Expr?> rule, CancellationToken cancel)
    {
        formula = Bound(formula, options);
        var variable = new Symbol(((string[])["x", "z", "t", "s"]).FirstOrDefault(formula.Names.Contains)
            ?? (formula.Names is [.., var last] ? last : "t"));

        // The engine works in t, so the two names change places on the way in and back on the way out.
        var swap = new Dictionary<Symbol, Expr> { [variable] = PlainT, [PlainT] = variable };
        var given = new Assumptions([.. options.Assumptions.Select(fact => fact.Replace(swap))]);
        var (f, facts) = (formula.Replace(swap), new Assumptions([.. given.Facts.Where(fact => !fact.Has(PlainT))]));
        var outcome = FormulaSearch.Run(f, T,
            new(facts, options), (inner, search, parameters) =>
            rule(inner, search) is { } result && result != Undefined
                ? new Outcome.Found(parameters.Out(result), parameters.Taken, "", [])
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
        var isGeneral = given.Proves(positive) || !f.Has(PlainT) || found == f
            || Compare(IdentityCheck.FarPoints) is Verdict.Verified;
        ImmutableArray<Expr> conditions = found == f ? [] : [.. isGeneral ? [] : (Expr[])[positive], .. taken];
        return verdict is Verdict.Refuted ? null
            : new(found.Replace(swap), [.. conditions.Select(condition => condition.Replace(swap))], verdict is Verdict.Verified);
    }
}
