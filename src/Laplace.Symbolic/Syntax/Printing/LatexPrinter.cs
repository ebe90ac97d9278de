namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Spells a layout in LaTeX.</summary>
internal static class LatexPrinter
{
    /// <summary>A plain γ is a parameter.</summary>
    public const string EulersConstant = @"\gamma_{\mathrm{E}}";

    /// <summary>The Greek alphabet from α, and the capitals that differ from Latin ones.</summary>
    private const string Greek =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon "
        + "phi chi psi omega";
    private const string GreekCapitals = " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ";

    /// <summary>Up to so many primes are counted at a glance.</summary>
    private const int MostPrimes = 3;

    public static string Print(Shown x) => x switch
    {
        Shown.Digits(var text) =>
            text.Split('e') is [var digits, var exponent] ? $@"{digits} \times 10^{{{exponent}}}" : text,
        Shown.Name(var name, true) =>
            name switch { "eulergamma" => EulersConstant, "inf" => @"\infty", _ => Word(name) },
        Shown.Name(var name, false) => Name(name),
        Shown.Terms(var terms) =>
            string.Concat(
                terms.Select((term, k) => k == 0 ? Print(term) : (term.IsNegative ? " - " : " + ") + Unsigned(term))),
        Shown.Quotient quotient => (quotient.IsNegative ? "-" : "") + Unsigned(quotient),
        Shown.Raised(var @base, var exponent) =>
            $"{(IsAtom(@base) ? Print(@base) : Bracketed(Print(@base)))}^{{{Script(exponent)}}}",
        Shown.Exponential(var exponent) => $"e^{{{Script(exponent)}}}",
        Shown.Root(var radicand) => $@"\sqrt{{{Print(radicand)}}}",
        Shown.Applied call => Call(call),
        Shown.Transform(var isInverse, var operand) =>
            $@"\mathcal{{L}}{(isInverse ? "^{-1}" : "")}\left\{{{Print(operand)}\right\}}",
        Shown.Primed(var name, var order, var argument) =>
            Name(name) + (order <= MostPrimes ? new string('\'', order) : $"^{{({order})}}")
            + Bracketed(Print(argument)),
        Shown.Listed([Shown.Listed, ..] rows) =>
            Environment("pmatrix", rows.Select(row => string.Join(" & ", Items(row).Select(Print)))),
        Shown.Listed(var items) => $@"\left[{Joined(items)}\right]",
        Shown.Compared(var left, var comparison, var right) => $"{Print(left)} {Comparison(comparison)} {Print(right)}",
        _ => throw new ArgumentOutOfRangeException(nameof(x)),
    };

    /// <summary>The letter that a command such as omega or Gamma stands for; null for another word.</summary>
    public static char? GreekLetter(string command)
    {
        var name = command == "varsigma" ? command : command.Replace("var", "", StringComparison.Ordinal);
        var place = Array.IndexOf(Greek.Split(' '), name.ToLowerInvariant());
        return place < 0 ? null : (char)((char.IsUpper(name[0]) ? 'Α' : 'α') + place);
    }

    private static string Comparison(string sign) =>
        sign switch { "<=" => @"\le", ">=" => @"\ge", "!=" => @"\ne", "==" => "=", _ => sign };

    private static bool IsAtom(Shown x) => x switch
    {
        Shown.Digits(var text) => !text.Contains('e', StringComparison.Ordinal),
        Shown.Applied call => !IsOpenEnded(call) && call.Function.Head != Head.Factorial,
        _ => x is Shown.Name or Shown.Primed,
    };

    /// <summary>Whether the call would swallow a factor that follows it.</summary>
    private static bool IsOpenEnded(Shown x) =>
        x is Shown.Applied({ Head: Head.Sum or Head.RootSum or Head.Caputo }, _, _);

    private static string Unsigned(Shown.Quotient x) =>
        x.Below.IsEmpty ? Factors(x.Above) : $@"\frac{{{Whole(x.Above)}}}{{{Whole(x.Below)}}}";

    /// <summary>A small fraction in an exponent is set on one line.</summary>
    private static string Script(Shown x) =>
        x is Shown.Quotient(var isNegative, var above, [Shown.Digits or Shown.Name] below) && above.All(IsAtom)
        ? $"{(isNegative ? "-" : "")}{Factors(above)}/{Factors(below)}"
        : Print(x);

    private static string Whole(ImmutableArray<Shown> factors) =>
        factors is [var only] ? Print(only) : Factors(factors);

    private static string Factors(ImmutableArray<Shown> factors) => string.Concat(factors
        .Select(
            (factor, k) =>
                factor is Shown.Terms or Shown.Quotient(true, _, _) or Shown.Quotient(_, _, [])
                    || (IsOpenEnded(factor) && k < factors.Length - 1)
                    ? Bracketed(Print(factor)) : Print(factor))
        .Select((text, k) => k == 0 ? text : (char.IsAsciiDigit(text[0]) ? @" \cdot " : " ") + text));

    private static bool IsTall(string text) =>
        text.Contains(@"\frac", StringComparison.Ordinal) || text.Contains(@"\sum", StringComparison.Ordinal);

    private static string Bracketed(string text) => IsTall(text) ? $@"\left({text}\right)" : $"({text})";

    private static string Joined(IEnumerable<Shown> items) => string.Join(", ", items.Select(Print));

    private static ImmutableArray<Shown> Items(Shown list) => list is Shown.Listed(var items) ? items : [list];

    private static string Environment(string name, IEnumerable<string> rows) =>
        $@"\begin{{{name}}} {string.Join(@" \\ ", rows)} \end{{{name}}}";

    private static string Call(Shown.Applied call) => (call.Function.Head, call.Arguments) switch
    {
        (Head.Piecewise, var x) when CallTemplate.CasesOf(x) is var (cases, otherwise) =>
            Environment("cases",
                [
                    .. cases.Select(c => $"{Print(c.Value)} & {Print(c.Condition)}"),
                    $@"{Print(otherwise)} & \text{{otherwise}}",
                ]),
        (Head.Hyper, [Shown.Listed(var a), Shown.Listed(var b), var z]) =>
            $"{{}}_{{{a.Length}}}F_{{{b.Length}}}" + Bracketed($"{Row(a)}; {Row(b)}; {Print(z)}"),
        (
            Head.MeijerG,
            [Shown.Listed(
                [Shown.Listed(var an), Shown.Listed(var ap)]), Shown.Listed(
                    [Shown.Listed(var bm), Shown.Listed(var bq)]),
                var z, var r]) =>
            $@"G^{{{bm.Length},{an.Length}}}_{{{an.Length + ap.Length},{bm.Length + bq.Length}}}"
            + $@"\left({Print(z)}{(call.OmitsOptional ? "" : $", {Print(r)}")}"
            + $@" \,\middle|\, {Environment("matrix", [Row([.. an, .. ap]), Row([.. bm, .. bq])])}\right)",
        (Head.FoxWright, [Shown.Listed(var a), Shown.Listed(var b), var z]) =>
            $@"{{}}_{{{a.Length}}}\Psi_{{{b.Length}}}"
            + $@"\left({Print(z)} \,\middle|\, {Environment("matrix", [Pairs(a), Pairs(b)])}\right)",
        (Head.Factorial, [Shown.Name or Shown.Digits]) => Print(call.Arguments[0]) + "!",
        (Head.Sum or Head.RootSum or Head.Integral or Head.Caputo, [Shown.Terms terms, ..]) =>
            Call(call with { Arguments = call.Arguments.SetItem(0, new Shown.Quotient(false, [terms], [])) }),
        _ => CallTemplate.Fill(Template(call), call, Print, (name, arguments) =>
            $@"\operatorname{{{name}}}{Bracketed(Joined(arguments))}"),
    };

    /// <summary>The function's template, with brackets that grow around a tall last argument.</summary>
    private static string Template(Shown.Applied call) => call.Function.Latex is not { } template ? call.Function.Name
        : !call.Arguments.Any(argument => argument is Shown.Quotient(_, _, [_, ..])
            || (argument is Shown.Terms(var terms) && terms.Any(term => !term.Below.IsEmpty))) ? template
        : string.Join(
            " ; ",
            template.Split(" ; ")
                .Select(form => form.EndsWith(')') && !form.EndsWith(@"\right)", StringComparison.Ordinal)
                    ? form[..^1].Insert(form.LastIndexOf('('), @"\left") + @"\right)"
                    : form));

    private static string Row(ImmutableArray<Shown> parameters) => parameters.IsEmpty ? "-" : Joined(parameters);

    private static string Pairs(ImmutableArray<Shown> pairs) =>
        pairs.IsEmpty ? "-" : string.Join(", ", pairs.Select(pair => Bracketed(Joined(Items(pair)))));

    /// <summary>V0 and T_s get a subscript.</summary>
    private static string Name(string name) => name.TakeWhile(char.IsLetter).Count() is var cut && cut < name.Length
        ? $"{Word(name[..cut])}_{{{Word(name[cut..].TrimStart('_').Replace('_', ','))}}}"
        : Word(name);

    private static string Word(string word) => word switch
    {
        ['µ'] => @"\mu",
        [>= 'α' and <= 'ω' and not 'ο'] => @"\" + Greek.Split(' ')[word[0] - 'α'],
        [>= 'Α' and <= 'Ω'] when Greek.Split(' ')[word[0] - 'Α'] is var name =>
            Word(char.ToUpperInvariant(name[0]) + name[1..]),
        [_] or [>= '0' and <= '9', ..] => word,
        _ when (word.All(char.IsLower) && Vocabulary.IsGreek(word)) || word == "pi"
            || GreekCapitals.Contains($" {word} ", StringComparison.Ordinal) => @"\" + word,
        _ => $@"\mathrm{{{word}}}",
    };
}
