namespace Laplace.Numeric;

/// <summary>What is known of a measurement beforehand. None of it is needed.</summary>
public sealed record RelaxationOptions
{
    /// <summary>The experiment; by default a decay.</summary>
    public RelaxationKernel Kernel { get; init; }

    /// <summary>
    /// For each sample, 1/variance up to a common factor, where 0 leaves it out. Without them the noise is even, or
    /// grows with the signal where the residuals show that.
    /// </summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>The times or frequencies whose samples are fitted; by default all.</summary>
    public (double From, double To)? Range { get; init; }

    /// <summary>Whether peaks may have either sign.</summary>
    public bool IsSigned { get; init; }

    /// <summary>
    /// λ, to get Tikhonov's spectrum g: the one that minimises the mean squared residual plus λ²·∫ g² d(ln τ).
    /// </summary>
    public double? Strength { get; init; }

    /// <summary>
    /// The seed of the draws behind the band and the errors. The spectrum itself does not depend on it.
    /// </summary>
    public int Seed { get; init; }
}
