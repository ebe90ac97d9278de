namespace Laplace.Numeric;

/// <summary>A value of f with its error, or the reason why there is none.</summary>
/// <param name="Value">The value; unknown where it is withheld, or where longer floats are needed.</param>
/// <param name="IsFinal">Whether more precision would not improve it.</param>
/// <param name="Reason">Why it is withheld.</param>
internal readonly record struct Inverted(Ball<BigComplex> Value, bool IsFinal = false, string? Reason = null)
{
    public static Inverted Withheld(string reason) => new(Ball<BigComplex>.Unknown, true, reason);

    public static Inverted operator +(Inverted x, Inverted y) => new(x.Value + y.Value, x.IsFinal || y.IsFinal, x.Reason ?? y.Reason);

    /// <summary>Why a time can have no value; null for a real one from 0 on.</summary>
    public static string? Objection(Complex t) =>
        t is { Imaginary: 0, Real: 0 or (> 1e-250 and < 1e250) } ? null
        : t is { Imaginary: 0, Real: > 0 } ? "The time is too small or too large."
        : "An inverse transform has values only at real times from 0 on.";

    public Estimate ToEstimate() => Value.ToEstimate() is { HasValue: true } value
        ? value
        : Estimate.Withheld(Reason ?? (Value.IsKnown ? "The value is beyond the range of a double." : "No value could be computed."));
}
