namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Spells a layout in the output syntax.</summary>
internal sealed class Printer() : CodePrinter("the output syntax")
{
    protected override bool IsExponentialACall => true;

    /// <param name="x">The formula.</param>
    /// <param name="decimals">Whether to prefer decimals to fractions.</param>
    public static string Print(Expr x, bool decimals = false) => new Printer().Spell(x, decimals).Text;

    protected override string Constant(string name) => name;

    protected override string Symbol(string name) => name;

    protected override string Template(Function function) => function.Name;

    protected override string Digits(string text) => text;

    protected override string Primed(Shown.Primed x) => Apply(x.Function + new string('\'', x.Order), [x.Argument]);
}
