namespace Laplace.Numeric;

/// <summary>A computed number with a bound on its absolute error.</summary>
/// <param name="Value">The number, or NaN where none exists or none can be trusted.</param>
/// <param name="Error">An estimate that the true absolute error does not exceed.</param>
public readonly record struct Estimate(Complex Value, double Error)
{
    /// <summary>Why there is no value, where there is none.</summary>
    public string? Reason { get; private init; }

    /// <summary>Whether the value and its error are both finite.</summary>
    public bool HasValue => Complex.IsFinite(Value) && double.IsFinite(Error);

    /// <summary>No value, inside a computation whose caller will give the reason.</summary>
    internal static Estimate Unknown => new(Complex.NaN, double.PositiveInfinity);

    internal static Estimate AtNoFinitePoint => Withheld("The point is not finite.");

    /// <summary>No value, for this reason.</summary>
    public static Estimate Withheld(string reason) =>
        Unknown with { Reason = reason ?? throw new ArgumentNullException(nameof(reason)) };

    /// <summary>
    /// The parts in 17 digits, and the error rounded up to two, the same in every culture. Null where there is no
    /// value.
    /// </summary>
    public (string Re, string Im, string Error)? Format()
    {
        const int Digits = 17;
        return HasValue
            ? (
                DecimalText.Write(Value.Real, Digits),
                DecimalText.Write(Value.Imaginary, Digits),
                DecimalText.RoundedUp(Error))
            : null;
    }

    /// <summary>This value, with an error that is large enough if the other estimate of it is right.</summary>
    internal Estimate Covering(Estimate other) =>
        this with { Error = Math.Max(Error, (Value - other.Value).Magnitude + other.Error) };
}
