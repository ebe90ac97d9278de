namespace Laplace.Numeric;

/// <summary>What the ensemble of a <see cref="RecoveredSignal"/> says of one time.</summary>
public readonly record struct RecoveredValue
{
    internal RecoveredValue(double mean, double median, double lower, double upper) =>
        (Mean, Median, Lower, Upper) = (mean, median, lower, upper);

    /// <summary>The weighted mean.</summary>
    public double Mean { get; }

    /// <summary>The weighted median.</summary>
    public double Median { get; }

    /// <summary>The lower edge of the quantile band.</summary>
    public double Lower { get; }

    /// <summary>The upper edge of the quantile band.</summary>
    public double Upper { get; }

    /// <summary>
    /// The half-width of the narrowest interval around a value, such as the mean, that holds the band.
    /// </summary>
    internal double Reach(double center) => Math.Max(Upper - center, center - Lower);
}
