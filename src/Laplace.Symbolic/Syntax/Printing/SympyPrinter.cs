namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Text for <c>sympify</c>, which keeps 1/2 exact.</summary>
internal sealed class SympyPrinter() : CodePrinter("SymPy")
{
    protected override string Caret => "**";

    protected override string? Constant(string name) =>
        name switch
        {
            "e" => "E",
            "i" => "I",
            "eulergamma" => "EulerGamma",
            "inf" => "oo",
            "undefined" => "nan",
            _ => name,
        };

    protected override string Symbol(string name) => IsFree(name) ? name : $"Symbol('{name}')";

    protected override string? Template(Function function) => function.Head switch
    {
        Head.StruveH or Head.StruveL or Head.HyperU or Head.WhittakerM or Head.WhittakerW or Head.Pcfd => null,
        Head.MittagLeffler or Head.Caputo or Head.FoxWright or Head.LegendreP or Head.LegendreQ => null,
        Head.BesselJZero or Head.PositiveZero => null,
        _ => function.Sympy ?? function.Name,
    };

    protected override string Digits(string text) => text;

    protected override string Compared(string left, string comparison, string right) =>
        comparison switch
        {
            "==" => $"Eq({left}, {right})",
            "!=" => $"Ne({left}, {right})",
            _ => base.Compared(left, comparison, right),
        };

    protected override string Primed(Shown.Primed x) =>
        (IsFree(x.Function) ? x.Function : $"Function('{x.Function}')", Text(x.Argument)) switch
        {
            var (y, at) when x.Order == 0 => $"{y}({at})",
            var (y, at) when x.Argument is Shown.Name(_, false) => $"Derivative({y}({at}), ({at}, {x.Order}))",
            var (y, at) => $"Subs(Derivative({y}(_x), (_x, {x.Order})), _x, {at})",
        };

    protected override string Call(Shown.Applied call) =>
        call.Function.Head == Head.Piecewise && CallTemplate.CasesOf(call.Arguments) is var (cases, otherwise)
        ? $"Piecewise({string.Concat(cases.Select(c => $"({Text(c.Value)}, {Text(c.Condition)}), "))}"
            + $"({Text(otherwise)}, True))"
        : base.Call(call);

    /// <summary>
    /// Whether sympify reads the name as a symbol. It gives a meaning to some capitals and to hundreds of words.
    /// </summary>
    private static bool IsFree(string name) => name switch
    {
        "E" or "I" or "N" or "O" or "Q" or "S" or "E1" or "beta" or "gamma" or "zeta" or "lambda" => false,
        [_] or [_, '_', ..] or [_, >= '0' and <= '9', ..] => true,
        _ => char.IsLower(name[0]) && Vocabulary.IsGreek(name),
    };
}
