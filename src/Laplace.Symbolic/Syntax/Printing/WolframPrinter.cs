namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>The Wolfram Language.</summary>
internal sealed class WolframPrinter() : CodePrinter("the Wolfram Language")
{
    protected override string? Constant(string name) => name switch
    {
        "pi" => "Pi",
        "e" => "E",
        "i" => "I",
        "eulergamma" => "EulerGamma",
        "inf" => "Infinity",
        _ => "Indeterminate",
    };

    // An underscore would make a pattern.
    protected override string Symbol(string name) => IsTaken(name) ? Renamed(name)
        : name.Split('_', 2) is [var stem, var subscript]
            ? $"Subscript[{stem}, {subscript.Replace("_", "", StringComparison.Ordinal)}]"
        : name;

    protected override string? Template(Function function) =>
        function.Head is Head.FoxWright or Head.PositiveZero
            ? null
            : function.Wolfram ?? char.ToUpperInvariant(function.Name[0]) + function.Name[1..];

    protected override string Digits(string text) => text.Replace("e", "*^", StringComparison.Ordinal);

    protected override string Exponential(Shown exponent) => Apply("Exp", [exponent]);

    protected override string Root(Shown radicand) => Apply("Sqrt", [radicand]);

    protected override string Apply(string name, IEnumerable<Shown> arguments) => $"{name}[{Joined(arguments)}]";

    protected override string Listed(IEnumerable<Shown> items) => $"{{{Joined(items)}}}";

    protected override string Primed(Shown.Primed x) =>
        Apply(Symbol(x.Function) + new string('\'', x.Order), [x.Argument]);

    protected override string Call(Shown.Applied call) =>
        call.Function.Head == Head.Piecewise && CallTemplate.CasesOf(call.Arguments) is var (cases, otherwise)
        ? Apply(
            "Piecewise",
            [new Shown.Listed([.. cases.Select(c => new Shown.Listed([c.Value, c.Condition]))]), otherwise])
        : base.Call(call);

    /// <summary>The system protects these capitals, and its functions' names start with one.</summary>
    private static bool IsTaken(string name) => name is "C" or "D" or "E" or "I" or "K" or "N" or "O" or "π"
        || (char.IsAsciiLetterUpper(name[0]) && name.All(char.IsAsciiLetter) && Vocabulary.IsFunction(name));
}
