namespace Laplace.Symbolic.Inverse;

/// <summary>
/// An image over a polynomial in x = e^(−Pu) is split into linear fractions, each of which is a train. With
/// w = e^(iθ), the roots of x² − 2x cos θ + 1 are w and 1/w.
/// </summary>
internal static class TrainFractions
{
    private static readonly Symbol X = Symbol.Marked("x", Traits.Positive), W = Symbol.Marked("turn", Traits.Positive);

    public static Derivation? Of(Expr image, Expr polynomial, Search search)
    {
        var exponents = polynomial.Collect(IsExponential).Select(term => term.Key.ExponentOf(E).Expand()).ToArray();
        var first = exponents.First(exponent => !exponent.IsZero);
        if (exponents.Any(e => e / first is not Number) || search.Restating(nameof(TrainFractions)) is not { } deeper)
        {
            return null;
        }

        var size = first * Num(Rational.Gcd(exponents.Select(e => (e / first).Coefficient)));
        var step = size.SeemsNegative ? size : -size;
        var cosine = polynomial.Nodes().Find(node => node is Call(Head.Cos, _) && !node.Has(S));
        var inX = image.Rewrite(node => node == cosine ? (W + 1 / W) / 2
            : IsExponential(node) && node.Exponent.Expand() / step is Number({ IsInteger: true }) n ? Pow(X, n)
            : node);
        var parts = inX.Terms.Select(term => term.Separate(X)).GroupBy(term => term.Constant, term => term.Varying);
        return Derivation.Sum(parts.Select(part => Split(part.Key, Add(part), step, deeper)))
            ?.Map(f => cosine is null ? f : InAngles(f, cosine.Parts[0]))
            .After($"Split into partial fractions in {Exp(step)}", image, null);
    }

    private static bool IsExponential(Expr factor) => factor.IsExponentialIn(S);

    private static Derivation? Split(Expr factor, Expr rational, Expr step, Search search) =>
        !rational.Has(S)
        && PartialFractions.IsRational(rational, X)
        && LinearFractions.Of(rational, X, _ => false, search) is { IsRounded: false } fractions
            ? Derivation.Sum(fractions.Formula.Terms
                .Select(term => Inversion.Of((factor * term).Replace(X, Exp(step)), search)))?.Using(fractions)
            : null;

    /// <summary>w − 1 = 2i sin(θ/2) e^(iθ/2), and w + 1 = 2 cos(θ/2) e^(iθ/2).</summary>
    private static Expr InAngles(Expr f, Expr angle)
    {
        var half = Exp(I * angle / 2);
        Expr Polar(Expr x) => x == W - 1 ? 2 * I * Sin(angle / 2) * half
            : x == 1 - W ? -2 * I * Sin(angle / 2) * half
            : x == W + 1 ? 2 * Cos(angle / 2) * half
            : x;

        Expr Turning(Expr x) => x.Base == W && x.Exponent.Has(T)
            ? Exp(I * angle * (x.Exponent - Num(x.Exponent.NumericTerm))) * Pow(W, Num(x.Exponent.NumericTerm))
            : x;

        var terms = f.Rewrite(Turning).Expand(sum => sum.Has(T) || sum.Has(S)).Collect(x => x.Has(T) || x.Has(S));
        return Add(terms.Select(term => term.Key * Factored.Fully(term.Coefficient).Rewrite(Polar)))
            .Replace(W, Exp(I * angle));
    }
}
