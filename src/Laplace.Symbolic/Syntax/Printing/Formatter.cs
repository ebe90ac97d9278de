namespace Laplace.Symbolic;

/// <summary>Formulas for other programs.</summary>
public static class Formatter
{
    /// <summary>Spells the formula in a notation.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="notation">The notation.</param>
    /// <param name="decimals">Whether to prefer decimals to fractions.</param>
    public static FormattedFormula Format(this Expr formula, Notation notation, bool decimals = false) =>
        notation switch
        {
            _ when formula is null => throw new ArgumentNullException(nameof(formula)),
            Notation.Text => new Printer().Spell(formula, decimals),
            Notation.Latex => new(LatexPrinter.Print(Layout.Of(formula, decimals)), []),
            Notation.Pretty => new(PrettyPrinter.Pieces(Typesetter.Of(Layout.Of(formula, decimals)))),
            Notation.MathML => new(MathMLPrinter.Print(Typesetter.Of(Layout.Of(formula, decimals))), []),
            Notation.SymPy => new SympyPrinter().Spell(formula, decimals),
            Notation.Wolfram => new WolframPrinter().Spell(formula, decimals),
            Notation.AngouriMath => new AngouriMathPrinter().Spell(formula, decimals),
            Notation.MathNet => new MathNetPrinter().Spell(formula, decimals),
            _ => throw new ArgumentOutOfRangeException(nameof(notation)),
        };
}
