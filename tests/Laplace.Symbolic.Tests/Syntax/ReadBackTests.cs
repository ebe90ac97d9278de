using System.Xml.Linq;

namespace Laplace.Symbolic.Tests;

/// <summary>A random formula, printed in a notation, reads back as the same formula.</summary>
public class ReadBackTests
{
    private const int Formulas = 300, Depth = 4;

    private static readonly Expr[] Leaves =
        [.. "t s a w omega tau 1 2 3 7 -1 -2 1/2 -3/4 0.125 2.5e-9 pi e i".Split(' ').Select(Expr.Parse)];

    /// <summary>The functions that every notation has.</summary>
    private static readonly Head[] Heads =
        [Head.Sin, Head.Cos, Head.Tan, Head.Sinh, Head.Cosh, Head.Log, Head.Atan, Head.Asin, Head.Cot];

    [Theory]
    [InlineData(Notation.Text)]
    [InlineData(Notation.Latex)]
    [InlineData(Notation.SymPy)]
    [InlineData(Notation.Wolfram)]
    [InlineData(Notation.AngouriMath)]
    [InlineData(Notation.MathNet)]
    [InlineData(Notation.MathML)]
    public void A_printed_formula_reads_back(Notation notation)
    {
        var random = new Random((int)notation);
        var unit = notation switch { Notation.MathNet => "j", Notation.SymPy or Notation.Wolfram => "I", _ => null };
        var settings = new ReadingSettings { ImaginaryUnit = unit };
        var formulas = Enumerable.Range(0, Formulas).Select(_ => Draw(random, Depth)).Where(x => !x.HasUndefined);
        Assert.All(formulas.Index(), item =>
        {
            var text = item.Item.Format(notation, decimals: item.Index % 2 == 0).Text;
            text = notation == Notation.MathML ? Linear(XElement.Parse(text)) : text;
            var read = Expr.Read(text, settings).Formula.Substitute("ω", Leaves[4]).Substitute("τ", Leaves[5]);
            // Outside a whole call of those systems, a lone E is a parameter.
            read = read.Substitute("E", Expr.Parse("e"));
            Assert.True(item.Item == read, $"{item.Item} is printed as {text}, which reads as {read}");
        });
    }

    [Theory]
    [InlineData(Notation.Latex)]
    [InlineData(Notation.SymPy)]
    [InlineData(Notation.Wolfram)]
    [InlineData(Notation.AngouriMath)]
    public void Cases_and_integrals_read_back(Notation notation) => Assert.All(
        ((string[])["piecewise(t, t < 1, 2 - t, t < 2, 0)", "integral(sin(t - r) r^2, r, 0, t)"]).Select(Expr.Parse),
        formula => Assert.Equal(formula, Expr.Parse(formula.Format(notation).Text)));

    private static Expr Draw(Random random, int depth)
    {
        Expr Part() => Draw(random, depth - 1);
        return (depth == 0 ? 0 : random.Next(9)) switch
        {
            0 => Leaves[random.Next(Leaves.Length)],
            1 => Part() + Part(),
            2 => Part() - Part(),
            3 => Part() * Part(),
            4 => Part() / Part(),
            5 => Expr.Pow(Part(), Leaves[random.Next(Leaves.Length - 4)]),
            6 => Expr.Exp(Part()),
            7 => Expr.Sqrt(Part()),
            _ => Expr.Call(Heads[random.Next(Heads.Length)], Part()),
        };
    }

    /// <summary>MathML as a browser shows it, on one line with brackets for what it raises and stacks.</summary>
    private static string Linear(XElement x) => (x.Name.LocalName, x.Elements().Select(Linear).ToArray()) switch
    {
        ("mfrac", [var above, var below]) => $"(({above})/({below}))",
        ("msup", [var @base, var exponent]) => $"{@base}^({exponent})",
        ("msqrt", var inner) => $"sqrt({string.Concat(inner)})",
        ("mspace", _) => " ",
        (_, []) => x.Value switch { "\u2062" => "*", "\u2061" => "", var text => text },
        (_, var parts) => string.Join(' ', parts),
    };
}
