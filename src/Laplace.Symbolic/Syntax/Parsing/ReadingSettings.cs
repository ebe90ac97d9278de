namespace Laplace.Symbolic;

/// <summary>What the reader must be told, because the text does not say it.</summary>
public sealed record ReadingSettings
{
    /// <summary>
    /// The variables. A two-letter name that ends in one is a product, and <c>y'</c> is a function of the first.
    /// </summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public ImmutableArray<string> Variables
    {
        get;
        init => field = value.IsDefaultOrEmpty ? throw new ArgumentException("A reading needs a variable.") : value;
    } = ["t", "s"];

    /// <summary>Names of unknown functions, which may then stand without their argument.</summary>
    public ImmutableArray<string> Functions { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>A name that is the imaginary unit wherever it stands, as i is.</summary>
    public string? ImaginaryUnit { get; init; }

    /// <summary>Names that stand for formulas.</summary>
    public IReadOnlyDictionary<string, Definition>? Definitions { get; init; }

    /// <summary>Whether a leading <c>f(t) =</c> is one side of an equation, and not a label to drop.</summary>
    internal bool IsEquation { get; init; }

    internal static ReadingSettings Default { get; } = new();

    internal bool IsVariable(string name) => Variables.Contains(name);
}
