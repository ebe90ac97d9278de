using static Laplace.Symbolic.Lexicon;

namespace Laplace.Host.Commands.Queries;

/// <summary>The options that say what names mean.</summary>
internal static class ParameterOptions
{
    public static readonly Option Assume = new("--assume", "FACTS", "Facts about parameters: \"a>0, integer(n)\".");
    public static readonly Option Let =
        new("--let", "VALUES", "Values for parameters: \"a=0.7, w=2pi\". A list sweeps one: \"r=[1,2,5]\".");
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
    public static string? ImaginaryUnit(Query query)
    {
        if (query.Text(Imaginary) is not { } name)
        {
            return null;
        }

        var (t, s) = Variables(query);
        return name != t && name != s && (name == "i" || IsName(name))
            ? name
            : throw new ArgumentException(
                $"{Imaginary.Name} takes a name that is no variable, such as j or I, not {UserText.Quoted(name)}.");
    }

    public static ImmutableArray<Expr> Assumptions(Query query) =>
    [
        .. query.Texts(Assume)
            .SelectMany(text => Expr.ReadList(text, Unsplit(query)).Formula.Parts)
            .SelectMany(fact => fact.Entries)
            .Select(RequireFact),
    ];

    /// <summary>The values of --let. A later one replaces an earlier one, and may use it.</summary>
    public static Dictionary<string, Expr> Values(Query query)
    {
        var values = new Dictionary<string, Expr>();
        foreach (var binding in query.Texts(Let).SelectMany(text => query.ReadList(text, Unsplit(query))))
        {
            if (binding.View is not ExprView.Relation({ View: ExprView.Symbol(var name) }, "==", var right))
            {
                var typed = UserText.Quoted(binding.ToString());
                throw new ArgumentException($"{Let.Name} takes a name and its value, such as a=0.7, not {typed}.");
            }

            var value = Bind(values, right);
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

    private static Expr Bind(Dictionary<string, Expr> values, Expr formula)
    {
        if (values.FirstOrDefault(pair => pair.Value == Expr.Infinity || pair.Value == -Expr.Infinity).Key is { } name)
        {
            throw new ArgumentException($"The value of {name} must be finite.");
        }

        return values.Count == 0 ? formula : formula.Substitute(values);
    }

    private static Expr RequireFact(Expr fact) => fact.View is ExprView.Relation or ExprView.Call(Head.Integer, _)
        ? fact
        : throw new ArgumentException(
            $"{Assume.Name} takes relations such as a>0, and integer(n), not {UserText.Quoted(fact.ToString())}.");

    /// <summary>No variable can stand in a fact or a value, so Ts and dt are whole names there.</summary>
    private static ReadingSettings Unsplit(Query query) => query.Settings([""]);
}
