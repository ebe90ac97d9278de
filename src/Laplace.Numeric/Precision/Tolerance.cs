namespace Laplace.Numeric.Precision;

/// <summary>The error that a caller can use: either bound will do.</summary>
internal readonly record struct Tolerance(double Relative, double Absolute = 0)
{
    /// <summary>The unit roundoff of a double.</summary>
    public const double Rounding = 1.0 / (1L << HardwareComplex.Precision);

    /// <summary>Sizes below this count as zero, which leaves room to scale them before doubles underflow.</summary>
    public const double Underflow = 1e-290;

    /// <summary>Whatever one pass in hardware floats gives, even no value.</summary>
    public static Tolerance FirstPass => new(double.PositiveInfinity, double.PositiveInfinity);
}
