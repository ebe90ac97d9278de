namespace Laplace.Numeric.SpecialFunctions;

/// <summary>The function pFq: its own series where that is good, and otherwise a Meijer G-function.</summary>
internal static class Hypergeometric<T> where T : struct, IComplex<T>
{
    public static Ball<T> Of(Ball<T>[] a, Ball<T>[] b, Ball<T> z)
    {
        if (z.IsZero)
        {
            return z.Lift(1);
        }

        (a, b) = WithoutEqualPairs(a, b);
        int degree = Degree(a), pole = Degree(b);
        if (pole < degree)
        {
            return Ball<T>.Unknown;
        }

        if (degree < int.MaxValue)
        {
            return Series(a, b, z).Polynomial(degree + 1);
        }

        return (a.Length, b.Length) switch
        {
            (0, 0) => BallMath<T>.Exp(z),
            (1, 0) => BallMath<T>.Pow(1 - z, -a[0]),
            (2, 1) when z.ExactInteger() == 1 => Gauss(a[0], a[1], b[0]),
            (2, 1) when PfaffHelps(z) => BallMath<T>.Pow(1 - z, -a[0]) * Of([a[0], b[0] - a[1]], b, z / (z - 1)),
            var (p, q) when p == q + 1 && (z.Mid.Size <= MeijerG<T>.SeriesRadius || z.ExactInteger() == 1) =>
                Series(a, b, z).Sum(),
            var (p, q) when p > q => ByMeijerG(a, b, z),
            var (p, q) when MeijerG<T>.IsLarge(z, q + 1 - p) && ByMeijerG(a, b, z) is { IsKnown: true } far => far,
            (1, 1) when z.RealSign < 0 => BallMath<T>.Exp(z) * Kummer(b[0] - a[0], b, -z),
            _ => Series(a, b, z).Sum(),
        };
    }

    /// <summary>
    /// pFq / ΠΓ(b), which has no poles in b: where some b is −n, the series starts at its (n + 1)th term.
    /// </summary>
    public static Ball<T> Regularized(Ball<T>[] a, Ball<T>[] b, Ball<T> z)
    {
        int skipped = 0;
        foreach (var lower in b)
        {
            skipped = Math.Max(skipped, 1 - lower.ExactInteger() ?? 0);
        }

        if (skipped == 0)
        {
            return Gamma<T>.Ratio([], b) * Of(a, b, z);
        }

        var first =
            a.Aggregate(BallMath<T>.Pow(z, skipped), (product, upper) => product * Gamma<T>.Rising(upper, skipped));
        if (first.IsZero)
        {
            return first;
        }

        return first
            * Regularized(
                [z.Lift(1), .. a.Select(x => x + skipped)], [z.Lift(skipped + 1), .. b.Select(x => x + skipped)], z);
    }

    /// <summary>The least n for which some parameter is −n, or else the largest int.</summary>
    private static int Degree(Ball<T>[] parameters)
    {
        int degree = int.MaxValue;
        foreach (var x in parameters)
        {
            if (x.RealSign <= 0 && x.ExactInteger() is { } whole)
            {
                degree = Math.Min(degree, -whole);
            }
        }

        return degree;
    }

    private static (Ball<T>[] A, Ball<T>[] B) WithoutEqualPairs(Ball<T>[] a, Ball<T>[] b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                if (a[i].Mid.Equals(b[j].Mid) && a[i].NearInteger() is not <= 0)
                {
                    return WithoutEqualPairs([.. a[..i], .. a[(i + 1)..]], [.. b[..j], .. b[(j + 1)..]]);
                }
            }
        }

        return (a, b);
    }

    private static RatioSeries<T> Series(Ball<T>[] a, Ball<T>[] b, Ball<T> z) => new(a, [.. b, z.Lift(1)], z);

    /// <summary>₁F₁ after Kummer's transformation (DLMF 13.2.39), which may have made it a polynomial.</summary>
    private static Ball<T> Kummer(Ball<T> a, Ball<T>[] b, Ball<T> z) =>
        a.ExactInteger() is <= 0 and int whole ? Series([a], b, z).Polynomial(1 - whole) : Series([a], b, z).Sum();

    /// <summary>DLMF 15.4.20.</summary>
    private static Ball<T> Gauss(Ball<T> a, Ball<T> b, Ball<T> c) =>
        (c - a - b).RealSign > 0 ? Gamma<T>.Ratio([c, c - a - b], [c - a, c - b]) : Ball<T>.Unknown;

    /// <summary>
    /// Whether z/(z − 1), the argument after DLMF 15.8.1, lies well inside the unit disc and nearer its centre than z.
    /// </summary>
    private static bool PfaffHelps(Ball<T> z) =>
        z.Mid.Size >= 0.5 && (z.Mid - 1).Size >= 1.1 && z.Mid.Size <= (z.Mid - 1).Size * MeijerG<T>.SeriesRadius;

    /// <summary>DLMF 16.18.1. For p > q + 1 this is the Borel sum, and on its cut the limit from above.</summary>
    private static Ball<T> ByMeijerG(Ball<T>[] a, Ball<T>[] b, Ball<T> z)
    {
        if (a.Length > b.Length
            && z.Rough.Real > (a.Length == b.Length + 1 ? 1 : 0)
            && !z.IsReal
            && z.ImaginaryPart.MayBeZero)
        {
            return Ball<T>.Unknown;
        }

        var g = new MeijerParameters<T>(
            1, a.Length, Array.ConvertAll(a, x => 1 - x), [z.Lift(0), .. b.Select(x => 1 - x)]);
        bool onBorelCut = a.Length > b.Length + 1 && z.IsReal && z.RealSign > 0;
        return Gamma<T>.Ratio(b, a) * MeijerG<T>.Of(g, new(-z, onBorelCut ? -1 : 0));
    }
}
