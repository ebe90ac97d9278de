namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Text for AngouriMath, which has no exp and reads x2 as x².</summary>
internal sealed class AngouriMathPrinter() : CodePrinter("AngouriMath")
{
    protected override string? Constant(string name) =>
        name switch { "pi" or "e" or "i" => name, "inf" => "(+oo)", _ => null };

    protected override string Symbol(string name) =>
        name.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and var digit && !name.Contains('_', StringComparison.Ordinal)
        ? name.Insert(digit, "_")
        : name;

    protected override string? Template(Function function) => function.Name switch
    {
        "sin" or "cos" or "tan" or "sec" or "sinh" or "cosh" or "tanh" or "sech" or "abs" => function.Name,
        "asin" or "acos" or "atan" => "arc" + function.Name[1..],
        "asinh" or "acosh" or "atanh" => "ar" + function.Name[1..],
        "log" => "ln",
        "cot" => "cotan",
        "acot" => "arccotan",
        "coth" => "cotanh",
        "acoth" => "arcotanh",
        "csc" => "cosec",
        "csch" => "cosech",
        "sign" => "signum",
        "factorial" => "((#1)!)",
        "gamma" => "((#1 - 1)!)",
        _ => null,
    };

    protected override string Exponential(Shown exponent) => $"e^({Text(exponent)})";

    protected override string Compared(string left, string comparison, string right) =>
        comparison switch
        {
            "==" => $"{left} = {right}",
            "!=" => $"not ({left} = {right})",
            _ => base.Compared(left, comparison, right),
        };
}
