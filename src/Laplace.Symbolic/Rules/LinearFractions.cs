namespace Laplace.Symbolic.Rules;

/// <summary>
/// Partial fractions all the way to linear factors, for rules that know 1/(x − r)^m and no quadratic.
/// </summary>
internal static class LinearFractions
{
    /// <summary>
    /// The rational function as a sum over its roots, but for the factors that <paramref name="keep"/> accepts.
    /// Null where a root is out of reach.
    /// </summary>
    public static Derivation? Of(Expr rational, Symbol variable, Func<Univariate, bool> keep, Search search)
    {
        var parts = PartialFractions.Of(rational, variable);
        var whole = parts with { Poles = [.. parts.Poles.Where(pole => pole.Factor.Degree == 1 || keep(pole.Factor))] };
        return Derivation.Sum(parts.Poles.Except(whole.Poles)
            .Select(pole => Split(pole, variable, search)).Prepend(new(whole.ToExpr(variable))));
    }

    private static Derivation? Split(PartialFractions.Pole pole, Symbol variable, Search search)
    {
        if (Roots.Of(pole.Factor, search) is not { } found)
        {
            return null;
        }

        Expr Short(Expr x) => found[0].IsRounded ? DecimalRoots.InDecimals(x, search.Digits) : x;
        IEnumerable<Expr> Both(Root root, ComplexParts z) => new Root(new(Short(z.Re), Short(z.Im)), root.IsPair).All;
        if (pole.Numerators is [var numerator])
        {
            var residue = numerator * pole.Factor.Derivative().InverseMod(pole.Factor) % pole.Factor;
            return new(
                Add(
                    found.SelectMany(root =>
                        Both(root, root.Evaluate(residue)).Zip(Both(root, root.Value), (c, r) => c / (variable - r)))))
            {
                IsRounded = found[0].IsRounded,
            };
        }

        // At a multiple root the coefficients are those of the Taylor series of the rest.
        var (roots, m) = (found.SelectMany(root => Both(root, root.Value)).ToArray(), pole.Numerators.Length);
        var above =
            Add(pole.Numerators.Select((n, k) => n.ToExpr(variable) * Pow(pole.Factor.ToExpr(variable), m - 1 - k)));
        return found[0].IsRounded ? null : new(Add(
            from root in roots
            let rest = above / Mul(roots.Where(other => other != root).Select(other => Pow(variable - other, m)))
            from k in Enumerable.Range(0, m)
            select rest.Derivative(variable, k).Replace(variable, root)
                / (Factorial(k) * Pow(variable - root, m - k))));
    }
}
