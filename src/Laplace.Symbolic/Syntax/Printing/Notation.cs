namespace Laplace.Symbolic;

/// <summary>A way to spell formulas.</summary>
public enum Notation
{
    /// <summary>The syntax that <see cref="Expr.Parse"/> reads back.</summary>
    Text,

    /// <summary>LaTeX for math mode, with amsmath and amssymb.</summary>
    Latex,

    /// <summary>Text for SymPy's <c>sympify</c>.</summary>
    SymPy,

    /// <summary>The Wolfram Language.</summary>
    Wolfram,

    /// <summary>Text for the parser of AngouriMath.</summary>
    AngouriMath,

    /// <summary>Text for <c>Infix.Parse</c> of MathNet.Symbolics.</summary>
    MathNet,

    /// <summary>Fractions and powers drawn in characters, over several lines, for a terminal.</summary>
    Pretty,

    /// <summary>A <c>math</c> element for a web page, with all text escaped.</summary>
    MathML,
}
