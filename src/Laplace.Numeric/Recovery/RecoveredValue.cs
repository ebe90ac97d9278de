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

    internal RecoveredValue Times(double unit) => new(unit * Mean, unit * Median, unit * Lower, unit * Upper);

    /// <summary>This value with its band widened to hold an interval.</summary>
    internal RecoveredValue Holding(double lower, double upper) =>
        new(Mean, Median, Math.Min(Lower, lower), Math.Max(Upper, upper));

    /// <summary>
    /// The half-width of the narrowest interval around a value, such as the mean, that holds the band.
    /// </summary>
    internal double Reach(double center) => Math.Max(Upper - center, center - Lower);
}
