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

    internal static Estimate Withheld(string reason) => Unknown with { Reason = reason };
}
