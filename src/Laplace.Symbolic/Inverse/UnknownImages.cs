namespace Laplace.Symbolic.Inverse;

/// <summary>
/// The inverse of a product with the transform of an unknown function: a derivative, an integral or a convolution of
/// it.
/// </summary>
internal static class UnknownImages
{
    public static bool OccurIn(Expr image) => image.Contains(node => node is Unknown && node.Has(S));

    public static Derivation? Of(Expr image, Search search)
    {
        var unknown = (Unknown)image.Nodes().First(node => node is Unknown && node.Has(S));
        if (!image.Factors.Contains(unknown)
            || unknown.Argument.Linear(S) is not ({ IsPositive: true } scale, var offset)
            || Inversion.Of(image / unknown, search) is not { } partner)
        {
            return null;
        }

        var name = char.ToLowerInvariant(unknown.Name[0]) + unknown.Name[1..];
        var y = Exp(-offset * T / scale) * Pow(-T / scale, unknown.Order) * new Unknown(name, 0, T / scale) / scale;
        var r = Traversal.FreshSymbol("r", Traits.Positive, image, partner.Formula);
        return partner.Map(f => Add(f.Expand(sum => sum.Has(S) || sum.Has(Original.Impulse))
            .Collect(factor => factor.Has(S) || factor == Original.Impulse).Select(part =>
        {
            var order = part.Key.Factors.FirstOrDefault(factor => factor.Base == S)?.Exponent.SmallInteger ?? 0;
            var delay = part.Key.Factors.FirstOrDefault(factor => factor.Base == E) ?? One;
            var start = Add(
                Enumerable.Range(0, order).Select(k => Pow(S, order - 1 - k) * y.Derivative(T, k).Replace(T, Zero)));
            return part.Key.Has(Original.Impulse)
                ? delay * part.Coefficient * (y.Derivative(T, order) + start * Original.Impulse)
                : delay.Replace(T, Zero) * Head.Integral.Of(
                    (delay / delay.Replace(T, Zero) * part.Coefficient).Replace(T, T - r) * y.Replace(T, r),
                    r,
                    Zero,
                    T);
        }))).Then("Convolution rule: a product of transforms is the transform of a convolution", image, null);
    }
}
