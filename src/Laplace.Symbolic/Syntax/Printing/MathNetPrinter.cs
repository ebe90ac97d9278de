namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Text for MathNet.Symbolics, which reads -x^2 as (−x)².</summary>
internal sealed class MathNetPrinter() : CodePrinter("MathNet.Symbolics")
{
    protected override string? Constant(string name) =>
        name switch { "pi" => "π", "e" => "e", "i" => "j", "inf" => "∞", _ => null };

    protected override string Symbol(string name) => name == "j" ? Renamed(name) : name;

    protected override string? Template(Function function) => function.Name switch
    {
        "log" => "ln",
        "re" or "im" or "besseljzero" => null,
        ['b', 'e', 's', 's', ..] or ['a', 'i', 'r', 'y', ..] => function.Name,
        _ => Fn.All.Contains(function) ? function.Name : null,
    };

    protected override string Negated(Shown.Quotient x) =>
        x.Above[0] is Shown.Raised ? $"-({Unsigned(x)})" : base.Negated(x);

    protected override string Compared(string left, string comparison, string right) =>
        Lacking(base.Compared(left, comparison, right), "equations or comparisons");
}
