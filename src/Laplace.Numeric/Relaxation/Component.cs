namespace Laplace.Numeric.Relaxation;

/// <summary>A normal curve in ln τ. One or several make a peak.</summary>
/// <param name="Area">Its integral.</param>
/// <param name="Center">Its mean.</param>
/// <param name="LogWidth">The logarithm of its standard deviation.</param>
internal readonly record struct Component(double Area, double Center, double LogWidth)
{
    /// <summary>Where the data cannot tell a width, it is that of a peak a third of a decade across.</summary>
    public const double UsualLogWidth = -1.2;

    /// <summary>The log width that is likeliest before the data.</summary>
    public double ExpectedLogWidth { get; init; } = UsualLogWidth;

    public double Width => Math.Exp(LogWidth);
}
