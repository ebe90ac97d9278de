namespace Laplace.Host.Commands.Queries;

/// <summary>The options that say how a transform is to be found.</summary>
internal static class MethodOptions
{
    /// <summary>A day: far beyond any search, and within what a timer takes.</summary>
    private const int LongestTimeout = 86_400;

    /// <summary>Far more than the most rows that a table may hold.</summary>
    private const int MostTableMegabytes = 4;

    public static readonly Option Steps = new("--steps", null, "Show the derivation.");
    public static readonly Option Numeric = new("--numeric", null, "Skip the search for a formula.");
    public static readonly Option Method =
        new(
            "--method",
            "NAME",
            "auto, meijerg or numeric; or invert by valsa, talbot, hyperbola, dehoog, stehfest or kernel.");
    public static readonly Option Timeout =
        new("--timeout", "SECONDS", "The time allowed for the search for a formula (10).");
    public static readonly Option Table =
        new("--table", "FILE", "More table rows. Each is checked numerically, and one that fails is refused.");

    public static readonly ImmutableArray<Option> All = [Steps, Numeric, Method, Timeout, Table];

    /// <summary>The names that --method takes for a forward transform.</summary>
    public static (string, TransformMethod)[] ForwardMethods => [.. CommonMethods, ("spline", TransformMethod.Spline)];

    private static (string, TransformMethod)[] CommonMethods =>
        [
            ("auto", TransformMethod.Automatic),
            ("meijerg", TransformMethod.MeijerG),
            ("numeric", TransformMethod.Numeric)
        ];

    /// <summary>The names that it takes for an inverse.</summary>
    public static (string, TransformMethod)[] InverseMethods =>
    [
        .. CommonMethods,
        ("valsa", TransformMethod.ValsaBrancik),
        ("talbot", TransformMethod.Talbot),
        ("hyperbola", TransformMethod.Hyperbola),
        ("dehoog", TransformMethod.DeHoog),
        ("stehfest", TransformMethod.Stehfest),
        ("kernel", TransformMethod.ReproducingKernel),
    ];

    /// <summary>All the options, for a command whose help names other methods.</summary>
    public static ImmutableArray<Option> AllWith(string methods) =>
        [Steps, Numeric, Method with { Summary = methods }, Timeout, Table];

    /// <summary>All that the query says about its transform.</summary>
    /// <param name="query">The query.</param>
    /// <param name="methods">The names that --method takes; by default those of an inverse.</param>
    public static TransformOptions Of(Query query, (string, TransformMethod)[]? methods = null)
    {
        var (time, frequency) = ParameterOptions.Variables(query);
        var options = new TransformOptions
        {
            Assumptions = ParameterOptions.Assumptions(query),
            Values = ParameterOptions.Values(query),
            Method = (
                query.Choice(Method, methods ?? InverseMethods) ?? TransformMethod.Automatic, query.Has(Numeric)) switch
            {
                (TransformMethod.Automatic, true) => TransformMethod.Numeric,
                (TransformMethod.MeijerG, true) =>
                    throw new ArgumentException(
                        $"{Method.Name} meijerg searches for a formula, which {Numeric.Name} skips."),
                var (method, _) => method,
            },
            Digits = PointOptions.DigitsOf(query),
            Tables = [.. query.Texts(Table).Select(path => ReadTable(path, query.Cancel))],
            TimeVariable = time,
            FrequencyVariable = frequency,
        };
        return query.Real(Timeout) switch
        {
            null => options,
            >= 0 and <= LongestTimeout and double seconds => options with { Timeout = TimeSpan.FromSeconds(seconds) },
            _ => throw new ArgumentException($"{Timeout.Name} takes from 0 to {LongestTimeout} seconds."),
        };
    }

    private static TransformTable ReadTable(string path, CancellationToken cancel)
    {
        try
        {
            return TransformTable.Parse(DataFile.ReadText(path, MostTableMegabytes, "A file of table rows"), cancel);
        }
        catch (FormatException fault)
        {
            throw new InvalidDataException($"{path}: {fault.Message}", fault);
        }
    }
}
