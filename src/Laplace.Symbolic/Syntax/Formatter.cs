namespace Laplace.Symbolic;

/// <summary>A formula in some notation.</summary>
/// <param name="Text">The spelling.</param>
/// <param name="Warnings">Each function that the notation lacks, which keeps its own name in the text, and each name that had to
/// change.</param>
public sealed record FormattedFormula(string Text, ImmutableArray<string> Warnings)
{
    /// <summary>The spelling.</summary>
    public override string ToString() => Text;
}

/// <summary>Formulas for other programs.</summary>
public static class Formatter
{
    /// <summary>Spells the formula in a notation.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="notation">The notation.</param>
    /// <param name="decimals">Whether to prefer decimals to fractions.</param>
    public static FormattedFormula Format(this Expr formula, Notation notation, bool decimals = false) => notation switch
    {
        Notation.Text => new(Printer.Print(formula, decimals), []),
        Notation.Latex => new(LatexPrinter.Print(new Layout(decimals).Of(formula)), []),
        Notation.SymPy => new SympyPrinter().Print(formula, decimals),
        Notation.Wolfram => new WolframPrinter().Print(formula, decimals),
        Notation.AngouriMath => new AngouriMathPrinter().Print(formula, decimals),
        Notation.MathNet => new MathNetPrinter().Print(formula, decimals),
        _ => throw new ArgumentOutOfRangeException(nameof(notation)),
    };
}
