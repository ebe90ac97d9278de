namespace Laplace.Host.Commands.Queries;

/// <summary>The options that say what names mean.</summary>
internal static class ParameterOptions
{
    public static readonly Option Assume = new("--assume", "FACTS", "Facts about parameters: \"a>0, integer(n)\".");
    public static readonly Option Let = new("--let", "VALUES", "Values for parameters: \"a=0.7, w=2pi\".");
    public static readonly Option Names = new("--variables", "T,S", "Other names for the two variables: x,p.");
    public static readonly Option Imaginary =
        new("--imaginary", "NAME", "A further name for the imaginary unit, such as j.");

    public static readonly ImmutableArray<Option> All = [Assume, Let, Names, Imaginary];

    public static (string Time, string Frequency) Variables(Query query) =>
        query.Text(Names)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) switch
        {
            null => ("t", "s"),
            [var time, var frequency] when time != frequency && IsName(time) && IsName(frequency) => (time, frequency),
            _ => throw new ArgumentException(
                $"{Names.Name} takes two different names, such as x,p, not {UserText.Quoted(query.Text(Names)!)}."),
        };

    /// <summary>The further name of i; null where none is given.</summary>
    public static string? ImaginaryUnit(Query query) => query.Text(Imaginary) is not { } name ? null
        : Variables(query) is var (t, s) && name != t && name != s && (name == "i" || IsName(name)) ? name
        : throw new ArgumentException(
            $"{Imaginary.Name} takes a name that is no variable, such as j or I, not {UserText.Quoted(name)}.");

    /// <summary>Whether the word is free to name a variable or a formula.</summary>
    public static bool IsName(string word) =>
        Lexer.Split(word) is [{ Kind: TokenKind.Name } token, _] && token.Text == word && char.IsLetter(word[0])
        && Vocabulary.ConstantOf(word) is null && (!Vocabulary.IsFunction(word) || Vocabulary.IsAlsoParameter(word));

    public static ImmutableArray<Expr> Assumptions(Query query) =>
    [
        .. query.Texts(Assume).SelectMany(text => Parser.ReadList(text, Unsplit(query)).Formula.Parts)
            .SelectMany(fact => fact is ListOf ? fact.Parts : [fact])
            .Select(fact => fact is Relation or Call(Head.Integer, _) ? fact : throw new ArgumentException(
                $"{Assume.Name} takes relations such as a>0, and integer(n), not {UserText.Quoted(fact.ToString())}.")),
    ];

    /// <summary>The values of --let. A later one replaces an earlier one, and may use it.</summary>
    public static Dictionary<string, Expr> Values(Query query)
    {
        var values = new Dictionary<string, Expr>();
        foreach (var binding in query.Texts(Let).SelectMany(text => query.ReadList(text, Unsplit(query))))
        {
            var (name, value) = binding is Relation(Symbol symbol, "==", var right) ? (symbol.Name, Bind(values, right))
                : throw new ArgumentException(
                    $"{Let.Name} takes a name and its value, such as a=0.7, "
                        + $"not {UserText.Quoted(binding.ToString())}.");
            foreach (var other in values.Keys.ToList())
            {
                values[other] = values[other].Substitute(name, value);
            }

            values[name] = value.Names.Contains(name)
                ? throw new ArgumentException($"{Let.Name} gives {name} a value that holds {name} itself.")
                : value;
        }

        return values;
    }

    /// <summary>The formula with the values of --let in it.</summary>
    public static Expr Bind(Query query, Expr formula) => Bind(Values(query), formula);

    private static Expr Bind(Dictionary<string, Expr> values, Expr formula) =>
        values.Count == 0 ? formula : formula.Replace(values.BySymbol());

    /// <summary>No variable can stand in a fact or a value, so Ts and dt are whole names there.</summary>
    private static ReadingSettings Unsplit(Query query) => query.Settings([""]);
}
