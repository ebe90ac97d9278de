namespace Laplace.Numeric;

/// <summary>Laplace transforms of C# functions. Each value has an error estimate, or is withheld with the reason.</summary>
public static class NumericalTransform
{
    /// <summary>The transform of f at many s, which share the samples of f.</summary>
    /// <param name="f">f(t) for t &gt; 0. It may jump, and may be singular where it is integrable.</param>
    /// <param name="points">The values of s.</param>
    /// <param name="breakpoints">
    /// Times at which f jumps or is singular. They save samples, and keep a narrow pulse from being missed.
    /// </param>
    /// <param name="cancel">Ends long work.</param>
    public static Estimate[] Forward(
        Func<double, Complex> f, ReadOnlySpan<Complex> points, ReadOnlySpan<double> breakpoints = default,
            CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        return ForwardQuadrature.At(
            new DelegateSignal(f, [.. breakpoints.ToArray().Where(t => t > 0 && double.IsFinite(t)).Distinct().Order()], cancel), points);
    }

    /// <summary>The function whose transform is F, at many times, which share the values of F. At t = 0 it is the initial value.</summary>
    /// <param name="image">F(s). The automatic method asks for it only right of the imaginary axis.</param>
    /// <param name="times">The values of t.</param>
    /// <param name="method">The method.</param>
    /// <param name="cancel">Ends long work.</param>
    public static Estimate[] Inverse(
        Func<Complex, Complex> image, ReadOnlySpan<double> times, InversionMethod method = InversionMethod.Automatic,
            CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        var (callable, all) = (new DelegateCallable(image, cancel), times.ToArray());
        if (Admissibility.Objection(callable) is { } objection) return Array.ConvertAll(all, _ => Estimate.Withheld(objection));
        var positive = Array.FindAll(all, t => t > 0 && Inverted.Objection(t) is null);
        var values = new Queue<Inverted>(positive.Length == 0
            ? []
            : new Inverter(callable, true, [], positive.Min(), positive.Max())
            .Pass(Array.ConvertAll(positive, t => new Instant(t)), Inverter.HardwareBits(positive.Length), method));
        return Array.ConvertAll(all, t =>
            Inverted.Objection(t) is { } reason ? Estimate.Withheld(reason) : t == 0 ? InitialValue(callable)
                : values.Dequeue().ToEstimate());
    }

    /// <summary>
    /// The limit of s·F(s). A delegate may lose its digits to cancellation at large s, so this takes the most settled value from which
    /// no later one departs by more than such a loss explains.
    /// </summary>
    private static Estimate InitialValue(Callable image)
    {
        double[] points = [.. Enumerable.Range(0, 80).Select(k => Math.ScaleB(1.371, k - 4))];
        Complex[] values = [.. points.Select(s => s * image.At(s, default).Value).TakeWhile(Complex.IsFinite)];
        double largest = values.Select((value, k) => value.Size() / points[k]).Append(0).Max();
        var best = Estimate.Withheld("s·F(s) has no limit, so the inverse has no finite value at t = 0.");
        for (int k = 2; k + 2 < values.Length; k++)
        {
            // Sixteen times the step covers an approach as slow as s^(−1/10).
            double error = 16 * Math.Max((values[k] - values[k - 2]).Size(), (values[k] - values[k + 2]).Size())
                + 8 * Tolerance.Rounding * values[k].Size();
            bool hasCancelled = values[k] == 0
                && values[Array.IndexOf(values, Complex.Zero) is > 0 and var first ? first - 1 : k].Size() > 1e-30 * largest;
            bool isLasting = Enumerable.Range(k, values.Length - k)
                .All(j => (values[j] - values[k]).Size() <= error + 64 * Tolerance.Rounding * largest * points[j]);
            if (isLasting && !hasCancelled && error < best.Error && error < 1e-3 * Math.Max(values[k].Size(), largest))
                best = new(values[k], error);
        }

        return best;
    }
}
