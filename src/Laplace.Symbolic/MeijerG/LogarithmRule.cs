namespace Laplace.Symbolic.MeijerG;

/// <summary>In either direction, log(B)^j is the jth derivative of B^p at p = 0.</summary>
internal static class LogarithmRule
{
    public const string Name = "A logarithm is a derivative by an exponent";

    public static bool AppliesTo(Expr product, Symbol variable) => product.Factors.Any(f => IsLogarithm(f, variable));

    public static Derivation? Of(Expr product, Symbol variable, Search search, Func<Expr, Search, Derivation?> solve)
    {
        // With several logarithms, that of the variable itself goes last, where its derivative is simplest.
        var logarithm = product.Factors.Where(f => IsLogarithm(f, variable)).MaxBy(f => f.Base.Size)!;
        var p = Traversal.FreshSymbol("p", Traits.Real, product);
        var general = search.Restating(logarithm) is { } deeper
            ? solve(product / logarithm * Pow(logarithm.Base.Parts[0], p), deeper)
            : null;
        if (general is not { Divergence.IsZero: true }
            || ParameterDerivatives.AtZero(
                general.Formula,
                p,
                logarithm.Exponent.SmallInteger!.Value,
                search) is not { } formula)
        {
            return null;
        }

        var result = general with
        {
            Formula = formula,
            Conditions = [],
            Abscissa = general.Abscissa.Replace(p, Zero),
            BranchLine = general.BranchLine.Replace(p, Zero),
        };
        return search.Provided(
            result.Then($"A logarithm is the derivative by the exponent {p}, at {p} = 0", product, formula),
            general.Conditions.Select(condition => condition.Replace(p, Zero)));
    }

    private static bool IsLogarithm(Expr factor, Symbol variable) =>
        factor is { Base: Call(Head.Log, _), Exponent.SmallInteger: > 0 } && factor.Has(variable);
}
