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

    internal static Estimate Withheld(string reason) => new(Complex.NaN, double.PositiveInfinity) { Reason = reason };
}
