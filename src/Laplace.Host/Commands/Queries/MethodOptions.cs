namespace Laplace.Host;

/// <summary>The options that say how a transform is to be found.</summary>
internal static class MethodOptions
{
    /// <summary>A day: far beyond any search, and within what a timer takes.</summary>
    private const int LongestTimeout = 86_400;

    public static readonly Option Steps = new("--steps", null, "Show the derivation.");
    public static readonly Option Numeric = new("--numeric", null, "Skip the search for a formula.");
    public static readonly Option Method =
        new("--method", "NAME",
            "auto, meijerg or numeric; for an inverse also valsa, talbot, hyperbola, dehoog, stehfest, kernel, randomized or paper; "
            + "for samples, spline or trigonometric.");
    public static readonly Option Timeout = new("--timeout", "SECONDS", "The time allowed for the search for a formula (10).");

    public static readonly ImmutableArray<Option> All = [Steps, Numeric, Method, Timeout, TableOption.Table];

    /// <summary>All that the query says about its transform.</summary>
    public static TransformOptions Of(Query query)
    {
        var (time, frequency) = ParameterOptions.Variables(query);
        var method = query.Command.Options.Contains(RecoveryMethod.Support) && RecoveryMethod.IsAskedFor(query) ? TransformMethod.Automatic
            : query.Choice(
            Method, ("auto", TransformMethod.Automatic), ("meijerg", TransformMethod.MeijerG), ("numeric", TransformMethod.Numeric),
            ("valsa", TransformMethod.ValsaBrancik), ("talbot", TransformMethod.Talbot), ("hyperbola", TransformMethod.Hyperbola),
            ("dehoog", TransformMethod.DeHoog), ("stehfest", TransformMethod.Stehfest),
                ("kernel", TransformMethod.ReproducingKernel)) ?? TransformMethod.Automatic;
        var options = new TransformOptions
        {
            Assumptions = ParameterOptions.Assumptions(query),
            Values = ParameterOptions.Values(query),
            Method = !query.Has(Numeric) ? method : method switch
            {
                TransformMethod.Automatic => TransformMethod.Numeric,
                TransformMethod.MeijerG =>
                    throw new ArgumentException($"{Method.Name} meijerg searches for a formula, which {Numeric.Name} skips."),
                _ => method,
            },
            Digits = PointOptions.DigitsOf(query),
            Tables = TableOption.Tables(query),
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
}
