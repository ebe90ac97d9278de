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
