namespace Laplace.Numeric;

/// <summary>Fourier analysis on SO(2): f̂(l) = (1/2π) ∫ f(θ)·e^(ilθ) dθ, and f(θ) = Σ f̂(l)·e^(−ilθ).</summary>
public static class CircleFourier
{
    /// <summary>
    /// The n coefficients from l = −⌊n/2⌋ on, from samples at θ = 2πj/n. They are exact where f has no others.
    /// </summary>
    /// <exception cref="ArgumentException">There is no sample.</exception>
    public static Complex[] Analyze(ReadOnlySpan<Complex> samples)
    {
        if (samples.IsEmpty)
        {
            throw new ArgumentException("Analysis needs at least one sample.", nameof(samples));
        }

        var (sums, count) = (samples.ToArray(), samples.Length);
        new FourierSum(count, 1).Apply(sums);
        return [.. Enumerable.Range(-(count / 2), count).Select(l => sums[FourierSum.Slot(l, count)] / count)];
    }

    /// <summary>The inverse of <see cref="Analyze"/>.</summary>
    /// <exception cref="ArgumentException">There is no coefficient.</exception>
    public static Complex[] Synthesize(ReadOnlySpan<Complex> coefficients)
    {
        if (coefficients.IsEmpty)
        {
            throw new ArgumentException("Synthesis needs at least one coefficient.", nameof(coefficients));
        }

        var zero = coefficients.Length / 2;
        Complex[] samples = [.. coefficients[zero..], .. coefficients[..zero]];
        new FourierSum(samples.Length, -1).Apply(samples);
        return samples;
    }
}
