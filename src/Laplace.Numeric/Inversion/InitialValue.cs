namespace Laplace.Numeric.Inversion;

/// <summary>f(0+) as the limit of s·F(s), for an F in doubles.</summary>
internal static class InitialValue
{
    // s doubles from about 0.1 to 5e22. It is no round number, at which F might have a pole.
    private const double FirstPoint = 1.371 / 16;
    private const int Doublings = 80;

    // This many times the change over two doublings covers an approach as slow as s^(−1/10).
    private const double ChangeMargin = 16;

    // A delegate that cancels may be off by this many roundings of its largest value.
    private const double CancelledRoundings = 64;

    // A zero that follows a value above this share of the largest is cancellation, not decay.
    private const double Decayed = 1e-30;

    // Values that agree no better than this show no limit.
    private const double LoosestAgreement = 1e-3;

    /// <summary>
    /// A delegate may lose its digits to cancellation at large s, so this takes the most settled value from which no
    /// later one departs by more than such a loss explains.
    /// </summary>
    public static Estimate Of(Callable image)
    {
        double[] points = [.. Enumerable.Range(0, Doublings).Select(k => Math.ScaleB(FirstPoint, k))];
        Complex[] values = [.. points.Select(s => s * image.At(s, default).Value).TakeWhile(Complex.IsFinite)];
        double largest = values.Select((value, k) => value.Size() / points[k]).Append(0).Max();
        bool zerosAreCancellation =
            Array.IndexOf(values, Complex.Zero) is > 0 and var zero && values[zero - 1].Size() > Decayed * largest;
        var best = Estimate.Withheld("s·F(s) has no limit, so the inverse has no finite value at t = 0.");
        for (int k = 2; k + 2 < values.Length; k++)
        {
            if (values[k] == 0 && zerosAreCancellation)
            {
                continue;
            }

            double change = Math.Max((values[k] - values[k - 2]).Size(), (values[k] - values[k + 2]).Size());
            double error = ChangeMargin * change + 8 * Tolerance.Rounding * values[k].Size();
            bool isLasting = Enumerable.Range(k, values.Length - k)
                .All(j =>
                    (values[j] - values[k]).Size()
                    <= error + CancelledRoundings * Tolerance.Rounding * largest * points[j]);
            if (!isLasting || !(error <= LoosestAgreement * Math.Max(values[k].Size(), largest)))
            {
                continue;
            }

            // A subnormal F is rounded to a multiple of the least double, which s magnifies.
            error += 4 * double.Epsilon * Math.Max(points[k], 1);
            if (error < best.Error)
            {
                best = new(values[k], error);
            }
        }
        return best;
    }
}
