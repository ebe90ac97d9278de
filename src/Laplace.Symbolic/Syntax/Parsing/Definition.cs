namespace Laplace.Symbolic;

/// <summary>What a name stands for in <see cref="ReadingSettings.Definitions"/>.</summary>
/// <param name="value">The formula.</param>
/// <param name="argument">The name in it that a call replaces, as x in g(x) = x²; null where there is none.</param>
/// <param name="hasDecimals">Whether it was typed with decimals, which a reading that uses it inherits.</param>
public sealed class Definition(Expr value, string? argument = null, bool hasDecimals = false)
{
    /// <summary>The formula.</summary>
    public Expr Value { get; } = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>The name that a call replaces; null where there is none.</summary>
    public string? Argument { get; } = argument;

    /// <summary>Whether the formula was typed with decimals.</summary>
    public bool HasDecimals { get; } = hasDecimals;

    /// <summary>The formula, after its argument where it has one.</summary>
    public override string ToString() => Argument is null ? $"{Value}" : $"{Argument} -> {Value}";
}
