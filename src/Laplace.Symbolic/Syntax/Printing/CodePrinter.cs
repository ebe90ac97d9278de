namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// Spells a layout in plain text. The operators are common to all systems; names and calls are each one's own.
/// </summary>
/// <param name="system">The system's name, for warnings.</param>
internal abstract class CodePrinter(string system)
{
    private readonly List<string> warnings = [];

    protected virtual string Caret => "^";

    /// <summary>Whether e^x is spelled as a call that needs no brackets as an operand.</summary>
    protected virtual bool IsExponentialACall => false;

    public FormattedFormula Spell(Expr formula, bool decimals) =>
        new(Text(Layout.Of(formula, decimals)), [.. warnings.Distinct()]);

    /// <summary>The system's spelling of pi, e, i, eulergamma or inf; null where it has none.</summary>
    protected abstract string? Constant(string name);

    protected abstract string Symbol(string name);

    /// <summary>The system's name or <see cref="CallTemplate"/> for the function; null where it has none.</summary>
    protected abstract string? Template(Function function);

    protected virtual string Digits(string text) =>
        text.Split('e') is [var digits, var exponent] ? $"({digits}*10^({exponent}))" : text;

    protected virtual string Exponential(Shown exponent) => Apply("exp", [exponent]);

    protected virtual string Root(Shown radicand) => Apply("sqrt", [radicand]);

    protected virtual string Apply(string name, IEnumerable<Shown> arguments) => $"{name}({Joined(arguments)})";

    protected virtual string Listed(IEnumerable<Shown> items) => $"[{Joined(items)}]";

    protected virtual string Compared(string left, string comparison, string right) => $"{left} {comparison} {right}";

    protected virtual string Primed(Shown.Primed x) =>
        Lacking(Apply(x.Function + new string('\'', x.Order), [x.Argument]), $"unknown functions such as {x.Function}");

    protected virtual string Call(Shown.Applied call) => Template(call.Function) is { } template
        ? CallTemplate.Fill(template, call, Text, Apply)
        : Lacking(CallTemplate.Fill(call.Function.Name, call, Text, Apply), call.Function.Name);

    /// <summary>A term with its minus sign, at the start of a sum.</summary>
    protected virtual string Negated(Shown.Quotient x) => "-" + Unsigned(x);

    protected string Text(Shown x) => x switch
    {
        Shown.Digits(var text) => Digits(text),
        Shown.Name(var name, true) => Constant(name) ?? Lacking(name, name),
        Shown.Name(var name, false) => Symbol(name),
        Shown.Terms(var terms) =>
            string.Concat(
                terms.Select((term, k) => k == 0 ? Text(term) : (term.IsNegative ? " - " : " + ") + Unsigned(term))),
        Shown.Quotient quotient => quotient.IsNegative ? Negated(quotient) : Unsigned(quotient),
        Shown.Raised(var @base, var exponent) => Operand(@base) + Caret + Operand(exponent),
        Shown.Exponential(var exponent) => Exponential(exponent),
        Shown.Root(var radicand) => Root(radicand),
        Shown.Applied call => Call(call),
        Shown.Primed primed => Primed(primed),
        Shown.Transform(var isInverse, var operand) => $"{(isInverse ? "L^-1" : "L")}{{{Text(operand)}}}",
        Shown.Listed(var items) => Listed(items),
        Shown.Compared(var left, var comparison, var right) => Compared(Text(left), comparison, Text(right)),
        _ => throw new ArgumentOutOfRangeException(nameof(x)),
    };

    protected string Unsigned(Shown.Quotient x) => Factors(x.Above) + x.Below switch
    {
        [] => "",
        [_] => "/" + Factors(x.Below),
        _ => $"/({Factors(x.Below)})",
    };

    protected string Joined(IEnumerable<Shown> items) => string.Join(", ", items.Select(Text));

    /// <summary>Another name for a parameter whose own the system has taken.</summary>
    protected string Renamed(string name)
    {
        warnings.Add($"The name {name} is taken in {system}, so it is written {name}Var.");
        return name + "Var";
    }

    protected string Lacking(string text, string what)
    {
        warnings.Add($"{system} has no {what}, so that part is left in this program's own spelling.");
        return text;
    }

    private string Factors(ImmutableArray<Shown> factors) =>
        string.Join(
            '*',
            factors.Select(factor => factor is Shown.Raised or Shown.Exponential ? Text(factor) : Operand(factor)));

    private string Operand(Shown x) =>
        x is Shown.Terms or Shown.Quotient or Shown.Raised or Shown.Compared
        || (x is Shown.Exponential && !IsExponentialACall)
            ? $"({Text(x)})"
            : Text(x);
}
