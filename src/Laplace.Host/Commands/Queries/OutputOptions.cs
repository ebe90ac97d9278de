namespace Laplace.Host.Commands.Queries;

/// <summary>The options that every command takes.</summary>
internal static class OutputOptions
{
    public static readonly Option Format =
        new(
            "--format",
            "NAME",
            "Spell formulas as text, pretty, latex, mathml, sympy, wolfram, angourimath or mathnet.");
    public static readonly Option Json = new("--json", null, "Print one JSON object on one line.");

    public static readonly ImmutableArray<Option> All = [Format, Json];

    /// <summary>
    /// Decimals in give decimals out, and so does --digits where there are no values for it to apply to. Null where the
    /// answer stays exact.
    /// </summary>
    public static Func<Expr, Expr>? RoundingOf(Query query)
    {
        var digits = PointOptions.DigitsOf(query);
        return query.HasDecimals || (digits is not null && !query.Has(PointOptions.At) && query.Points is null)
            ? formula => Textbook.InDecimals(formula, digits)
            : null;
    }

    public static Notation NotationOf(Query query) => query.Choice(
        Format,
        ("text", Notation.Text),
        ("pretty", Notation.Pretty),
        ("latex", Notation.Latex),
        ("mathml", Notation.MathML),
        ("sympy", Notation.SymPy),
        ("wolfram", Notation.Wolfram),
        ("angourimath", Notation.AngouriMath),
        ("mathnet", Notation.MathNet)) ?? Notation.Text;
}
