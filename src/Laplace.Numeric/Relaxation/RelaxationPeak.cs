namespace Laplace.Numeric;

/// <summary>The part of a <see cref="RelaxationSpectrum"/> between two valleys.</summary>
public sealed record RelaxationPeak
{
    internal RelaxationPeak() { }

    /// <summary>The geometric mean of its relaxation times.</summary>
    public double Time { get; internal init; }

    /// <summary>The half-width of a 95% interval of ln(Time), so that 0.05 is about ±5%.</summary>
    public double RelativeTimeError { get; internal init; }

    /// <summary>Its integral over ln τ, in the signal's unit.</summary>
    public double Area { get; internal init; }

    /// <summary>The half-width of a 95% interval of the area.</summary>
    public double AreaError { get; internal init; }

    /// <summary>The standard deviation of ln τ within it.</summary>
    public double Width { get; internal init; }
}
