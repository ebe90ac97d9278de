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
        "heaviside" => "piecewise(1 provided #1 >= 0, 0)",
        "integral" => "integral",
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

    /// <summary>A case with no "provided" always holds, so only the last may lack it.</summary>
    protected override string Call(Shown.Applied call)
    {
        if (call.Function.Head != Head.Piecewise)
        {
            return base.Call(call);
        }

        var (cases, otherwise) = CallTemplate.CasesOf(call.Arguments);
        var provided = cases.Select(c => $"{Text(c.Value)} provided {Text(c.Condition)}, ");
        return $"piecewise({string.Concat(provided)}{Text(otherwise)})";
    }
}
