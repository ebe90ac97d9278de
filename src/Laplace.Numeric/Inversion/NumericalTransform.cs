namespace Laplace.Numeric;

/// <summary>
/// Laplace transforms of C# functions. Each value has an error estimate, or is withheld with the reason. The function
/// is called on the caller's thread only, and an exception that it throws passes through.
/// </summary>
public static class NumericalTransform
{
    /// <summary>The transform of f at many s, which share the samples of f.</summary>
    /// <param name="f">f(t) for t &gt; 0. It may jump, and may be singular where it is integrable.</param>
    /// <param name="points">
    /// The values of s. One that is not finite, or at which the integral diverges, gets no value.
    /// </param>
    /// <param name="breakpoints">
    /// Times at which f jumps or is singular, in any order. They save samples, and keep a narrow pulse from being
    /// missed.
    /// </param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">A breakpoint is NaN.</exception>
    public static Estimate[] Forward(
        Func<double, Complex> f,
        ReadOnlySpan<Complex> points,
        ReadOnlySpan<double> breakpoints = default,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        if (breakpoints.Contains(double.NaN))
        {
            throw new ArgumentException("A breakpoint is not a number.", nameof(breakpoints));
        }

        double[] inside = [.. breakpoints.ToArray().Where(t => t > 0 && double.IsFinite(t)).Distinct().Order()];
        return ForwardQuadrature.At(new DelegateSignal(f, inside, cancel), points);
    }

    /// <summary>
    /// The function whose transform is F, at many times, which share the values of F. At t = 0 it is the initial value.
    /// </summary>
    /// <param name="image">F(s). The automatic method asks for it only right of the imaginary axis.</param>
    /// <param name="times">The values of t. One that is negative or not finite gets no value.</param>
    /// <param name="method">
    /// The method. Every one asks for F at complex s, since its error is measured against the automatic one.
    /// </param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The method is none of <see cref="InversionMethod"/>.</exception>
    public static Estimate[] Inverse(
        Func<Complex, Complex> image,
        ReadOnlySpan<double> times,
        InversionMethod method = InversionMethod.Automatic,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        if (!Enum.IsDefined(method))
        {
            throw new ArgumentOutOfRangeException(nameof(method), method, "There is no such method of inversion.");
        }

        var (callable, all) = (new DelegateCallable(image, cancel), times.ToArray());
        if (Admissibility.Objection(callable) is { } objection)
        {
            return Array.ConvertAll(all, _ => Estimate.Withheld(objection));
        }

        var values = new Queue<Inverted>(
            AtPositive(callable, Array.FindAll(all, t => t > 0 && Inverted.Objection(t) is null), method));
        return Array.ConvertAll(all, t =>
            Inverted.Objection(t) is { } reason ? Estimate.Withheld(reason)
            : t == 0 ? InitialValue.Of(callable)
            : values.Dequeue().ToEstimate());
    }

    private static Inverted[] AtPositive(Callable image, double[] times, InversionMethod method)
    {
        if (times.Length == 0)
        {
            return [];
        }

        var inverter = new Inverter(image, mayBeReal: true, factors: [], times.Min(), times.Max());
        return inverter.Pass(Array.ConvertAll(times, t => new Instant(t)), Inverter.HardwareBits(times.Length), method);
    }
}
