namespace Laplace.Numeric.Relaxation;

/// <summary>How the recorded values relate to those of the kernel, whose areas are positive and about 1.</summary>
/// <param name="Factor">The size, and the sign or phase.</param>
internal sealed record Orientation(Complex Factor)
{
    /// <summary>An impedance whose imaginary part was recorded with the opposite sign, as −Z″.</summary>
    public bool IsConjugate { get; init; }

    /// <summary>An inversion recovery that was recorded as a magnitude is negative before this time.</summary>
    public double? SignChange { get; init; }

    /// <summary>The ways in which these samples may have been recorded, up to their sign; the plainest first.</summary>
    public static IEnumerable<Orientation> Candidates(RelaxationKernel kernel, double[] points, Complex[] values)
    {
        var size = values.Max(Complex.Abs);
        if (kernel == RelaxationKernel.Impedance)
        {
            return [new(size), new(size) { IsConjugate = true }];
        }

        // The squares of values on a line through 0 all have twice its angle.
        var phase = values.Aggregate(Complex.Zero, (sum, value) => sum + value / size * (value / size)).Phase / 2;
        var plain = new Orientation(Complex.FromPolarCoordinates(size, phase));
        var least = Enumerable.Range(0, values.Length).MinBy(i => values[i].Real);
        var mayBeMagnitude = kernel == RelaxationKernel.InversionRecovery
            && least > 0
            && least < values.Length - 1
            && Array.TrueForAll(values, value => value is { Real: >= 0, Imaginary: 0 });
        return mayBeMagnitude
            ? [plain, plain with { SignChange = points[least] }, plain with { SignChange = points[least + 1] }]
            : [plain];
    }

    public Complex ToKernel(double point, Complex recorded) =>
        (IsConjugate ? Complex.Conjugate(recorded) : point < SignChange ? -recorded : recorded) / Factor;

    public Complex ToRecorded(Complex value) =>
        IsConjugate ? Complex.Conjugate(Factor * value)
        : SignChange is null ? Factor * value
        : (Factor * value).Magnitude;
}
