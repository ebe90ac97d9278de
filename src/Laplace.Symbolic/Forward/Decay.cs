namespace Laplace.Symbolic.Forward;

/// <summary>A function of t that depends on it only through x = e^(−Rate·t), as a formula in <see cref="X"/>.</summary>
internal sealed record Decay(Expr Function, Expr Rate)
{
    public static readonly Symbol X = Symbol.Marked("decay", Traits.Positive);

    /// <summary>The rate is the largest of which all others are whole multiples.</summary>
    public static Decay? Of(Expr f)
    {
        static Expr? SlopeOf(Expr x) => x is Power(Constant("e"), _) && x.Has(T) ? x.Exponent.Linear(T)?.Slope : null;
        var slopes = f.Nodes().Select(SlopeOf).OfType<Expr>().ToArray();
        if (slopes is not [var first, ..] || slopes.Any(slope => slope / first is not Number))
        {
            return null;
        }

        var rate = Head.Abs.Of(first * Num(Rational.Gcd(slopes.Select(slope => (slope / first).Coefficient))));
        var function = f.Rewrite(node => SlopeOf(node) is { } slope
            ? Exp(node.Exponent.Replace(T, Zero)) * Pow(X, -slope / rate)
            : node);
        return function.Has(T) || !rate.IsPositive ? null : new(function, rate);
    }

    /// <summary>
    /// This, and the same at twice the rate where its sums are even or odd in x, as 2 sinh t = (1 − x²)/x is.
    /// </summary>
    public IEnumerable<Decay> WithDouble()
    {
        static bool IsRationalSum(Expr x) => x is Sum && x.Has(X) && PartialFractions.IsRational(x, X);
        yield return this;
        var halved = Function.Rewrite(node => IsRationalSum(node) ? Factored.Together(node) : node).Replace(X, Sqrt(X));
        var sums = halved.Nodes().Where(node => node is Sum && node.Has(X) && !node.HasFunctionOf(X));
        if (sums.All(IsRationalSum))
        {
            yield return new(halved, 2 * Rate);
        }
    }
}
