namespace Laplace.Symbolic;

/// <summary>Spells a layout in the output syntax.</summary>
internal static class Printer
{
    /// <param name="x">The formula.</param>
    /// <param name="decimals">Whether to prefer decimals to fractions.</param>
    public static string Print(Expr x, bool decimals = false) => Text(new Layout(decimals).Of(x));

    private static string Text(Shown x) => x switch
    {
        Shown.Digits(var text) => text,
        Shown.Name(var text, _) => text,
        Shown.Terms(var terms) =>
            string.Concat(terms.Select((term, k) => k == 0 ? Text(term) : (term.IsNegative ? " - " : " + ") + Unsigned(term))),
        Shown.Quotient quotient => (quotient.IsNegative ? "-" : "") + Unsigned(quotient),
        Shown.Raised(var @base, var exponent) => $"{Operand(@base)}^{Operand(exponent)}",
        Shown.Exponential(var exponent) => $"exp({Text(exponent)})",
        Shown.Root(var radicand) => $"sqrt({Text(radicand)})",
        Shown.Applied(var function, var arguments, var omits) =>
            $"{function.Name}({Joined(omits ? arguments.RemoveAt(function.Optional!.Value.Position) : arguments)})",
        Shown.Primed(var name, var order, var argument) => $"{name}{new string('\'', order)}({Text(argument)})",
        Shown.Listed(var items) => $"[{Joined(items)}]",
        Shown.Compared(var left, var comparison, var right) => $"{Text(left)} {comparison} {Text(right)}",
        _ => throw new ArgumentOutOfRangeException(nameof(x)),
    };

    private static string Unsigned(Shown.Quotient x) => Factors(x.Above) + x.Below switch
    {
        [] => "",
        [_] => "/" + Factors(x.Below),
        _ => $"/({Factors(x.Below)})",
    };

    private static string Factors(ImmutableArray<Shown> factors) =>
        string.Join('*', factors.Select(f => f is Shown.Raised ? Text(f) : Operand(f)));

    private static string Operand(Shown x) => x is Shown.Terms or Shown.Quotient or Shown.Raised or Shown.Compared
        ? $"({Text(x)})"
        : Text(x);

    private static string Joined(ImmutableArray<Shown> items) => string.Join(", ", items.Select(Text));
}
