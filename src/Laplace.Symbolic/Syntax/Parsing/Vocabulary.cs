namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>The words that the reader knows.</summary>
internal static class Vocabulary
{
    /// <summary>Functions that are read as other functions, by <see cref="CallForms"/>.</summary>
    private const string Rewritten =
        "exp sqrt cbrt pow power rational log10 log2 lg log_10 log_2 sinc ramp expintegral_e1 hyp0f1 hyp1f1 hyp2f1 "
        + "hypergeometric0f1 hypergeometric1f1 hypergeometric2f1 kummerm kummer_m conv convolve convolution eq ne "
        + "subscript "
        + "rectangularpulse unitbox heavisidepi rect rectangle rectpuls triangularpulse unittriangle heavisidelambda "
        + "tri "
        + "triangle asec acsc asech acsch arcsec arccsc arccosec arcsech arccsch arsech arcsch sincpi "
        + "bessel_j0 bessel_j1 bessel_y0 bessel_y1 bessel_i0 bessel_i1 bessel_k0 bessel_k1";

    private const string GreekLetters = " alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota "
        + "kappa lambda mu nu xi "
        + "rho sigma tau upsilon phi varphi chi psi omega ";

    private static readonly char[] Numerals = [.. "0123456789"];

    private static readonly Dictionary<string, string> Spellings = AllSpellings();

    /// <summary>The functions and constants in their own spelling, for completion.</summary>
    public static IEnumerable<string> Words =>
        Function.All.Select(function => function.Name).Concat(["exp", "sqrt", "conv", "pi", "eulergamma", "inf"]);

    /// <summary>The function's own name for any spelling of it; null for another word.</summary>
    public static string? FunctionOf(string word) => Spellings.GetValueOrDefault(word);

    public static bool IsFunction(string word) =>
        (word.Length > 1 || word is "δ" or "Γ" or "ζ" or "ψ") && Spellings.ContainsKey(word);

    public static bool IsRewritten(string name) => $" {Rewritten} ".Contains($" {name} ", StringComparison.Ordinal);

    /// <summary>Whether the function may be written with no brackets, as in sin 2t.</summary>
    public static bool TakesBareArgument(string word) => word.Length > 1 && FunctionOf(word)
        is "sin" or "cos" or "tan" or "cot" or "sec" or "csc" or "sinh" or "cosh" or "tanh" or "coth" or "sech"
        or "csch"
        or "asin" or "acos" or "atan" or "arcsec" or "arccsc" or "log" or "exp" or "sqrt" or "erf" or "erfc" or "log10"
        or "log_10" or "log_2"
            && word is not ("Ln" or "LN");

    /// <summary>Whether a function's name, with no bracket after it, is a parameter: gamma, zeta, Ci.</summary>
    public static bool IsAlsoParameter(string word) => word.Length <= 2 || IsGreek(word);

    public static bool IsGreek(string word) => GreekLetters.Contains($" {word} ", StringComparison.OrdinalIgnoreCase);

    public static Expr? ConstantOf(string word) => word switch
    {
        "pi" or "Pi" or "PI" or "%pi" => Pi,
        "e" or "%e" or "ℯ" or "ⅇ" => E,
        "i" or "%i" or "ⅈ" => I,
        "eulergamma" or "EulerGamma" or "%gamma" => EulerGamma,
        "inf" or "Inf" or "oo" or "Infinity" or "infinity" or "infty" => Infinity,
        "minf" => MinusInfinity,
        "undefined" => Undefined,
        _ => null,
    };

    /// <summary>The textbook letters for functions: u(t), H(t), θ(t), u_c(t) for the step at c, J0(t), E1(t).</summary>
    public static Func<Expr, Expr>? ShortForm(string word, string typed) => word switch
    {
        "u" or "U" or "H" or "θ" => Heaviside,
        "theta" when typed != word => Heaviside,
        _ when word.Split('_') is [("u" or "δ" or "delta") and var signal, [_, ..] delay]
            && (delay.All(char.IsAsciiDigit) || delay is "a" or "b" or "c"
                || delay.TrimStart(Numerals) is "pi" or "π") => x =>
            (signal == "u" ? Head.Heaviside : Head.Delta).Of(x - Parser.Parse(delay)),
        "Π" => x => Heaviside(x + OneHalf) - Heaviside(x - OneHalf),
        "Λ" => x => CallForms.Triangle(MinusOne, Zero, One, x),
        "E1" or "E_1" => x => Head.ExpInt.Of(1, x),
        ['J', '_', _, ..] or ['J' or 'I' or 'K' or 'Y', >= '0' and <= '9']
            or ['I' or 'K' or 'Y', '_', >= '0' and <= '9' or 'n' or 'ν' or 'μ']
            or ['I' or 'K' or 'Y', '_', 'n' or 'm', 'u'] =>
            x => Function.Named("bessel" + char.ToLowerInvariant(word[0]))
                .Of(Parser.Parse(word[1..].TrimStart('_')), x),
        _ => null,
    };

    /// <summary>The function that a misspelt word most likely means.</summary>
    public static string? Nearest(string word) =>
        Spelling.Nearest(word, Spellings.Keys) is { } near ? Spellings[near] : null;

    private static Dictionary<string, string> AllSpellings()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            ["δ"] = "delta",
            ["Γ"] = "gamma",
            ["ζ"] = "zeta",
            ["ψ"] = "digamma",
            ["D"] = "diff",
        };
        foreach (var function in Function.All)
        {
            spellings[function.Name] = function.Name;
            foreach (var alias in function.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                spellings[alias] = function.Name;
            }
        }

        foreach (var word in Rewritten.Split(' '))
        {
            spellings[word] = word;
        }

        return spellings;
    }
}
