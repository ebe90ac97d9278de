using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Inversion;

/// <summary>
/// A value of f with its error, or the reason why there is none. It stays in doubles as long as it can, which keeps a
/// curve fast.
/// </summary>
internal readonly struct Inverted
{
    // The survey of F reaches 1e30/t, and t and its reciprocal must leave room for that in a double.
    private const double LatestTime = 1e250;

    private readonly Ball<HardwareComplex> plain;
    private readonly StrongBox<Ball<BigComplex>>? wide;

    public Inverted(Ball<HardwareComplex> value) => plain = value;

    public Inverted(Ball<BigComplex> value) => wide = new(value);

    /// <summary>Whether more precision would not improve the value.</summary>
    public bool IsFinal { get; init; }

    /// <summary>Why there is no value.</summary>
    public string? Reason { get; init; }

    public Ball<BigComplex> Value => wide?.Value ?? plain.ToBig();

    public bool IsKnown => wide?.Value.IsKnown ?? plain.IsKnown;

    public Magnitude Size => wide?.Value.Mid.Size ?? plain.Mid.Size;

    public Magnitude Radius => wide?.Value.Radius ?? plain.Radius;

    public bool MayBeZero => Size <= Radius;

    /// <summary>Whether <see cref="ToEstimate"/> gives the value and its error as they are.</summary>
    public bool IsInDoubles => wide is null && plain.Radius.IsPlain;

    public static Inverted operator +(Inverted x, Inverted y)
    {
        var sum = x.wide is null && y.wide is null ? new Inverted(x.plain + y.plain) : new(x.Value + y.Value);
        return sum with { IsFinal = x.IsFinal || y.IsFinal, Reason = x.Reason ?? y.Reason };
    }

    public static Inverted operator *(Inverted x, Ball<BigComplex> factor)
    {
        var product = x.wide is null && factor.ToEstimate() is { HasValue: true } near
            ? new Inverted(x.plain * new Ball<HardwareComplex>(near.Value, near.Error))
            : new(x.Value * factor);
        return product with { IsFinal = x.IsFinal, Reason = x.Reason };
    }

    public static Inverted Withheld(string reason) =>
        new(Ball<HardwareComplex>.Unknown) { IsFinal = true, Reason = reason };

    /// <summary>Why a time can have no value; null for a real one from 0 on.</summary>
    public static string? Objection(Complex t) =>
        t is { Imaginary: 0, Real: 0 or (> 1 / LatestTime and < LatestTime) } ? null
        : t is { Imaginary: 0, Real: > 0 } ? "The time is too small or too large."
        : "An inverse transform has values only at real times from 0 on.";

    public Inverted Widen(Magnitude error) => wide is null ? new(plain.Widen(error)) : new(wide.Value.Widen(error));

    public Estimate ToEstimate() => (wide?.Value.ToEstimate() ?? plain.ToEstimate()) is { HasValue: true } value
        ? value
        : Estimate.Withheld(
            Reason ?? (IsKnown ? "The value is beyond the range of a double." : "No value could be computed."));
}
