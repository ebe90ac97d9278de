namespace Laplace.Host;

internal static class InverseCommand
{
    public static readonly Command Command = new(
        "inverse", "F(s)", "f(t) for t > 0, or its values",
        [.. PointOptions.Line, .. ParameterOptions.All, .. SearchingOptions.All],
        ["\"(s+3)/(s^2+2s+5)\"", "\"exp(-sqrt(s))/s\" --at 0.5:0.5:5", "\"1/sqrt(s^2+1)\" --numeric --digits 30 --at 7"],
        Run);

    private static Reply Run(Query query)
    {
        var options = SearchingOptions.Of(query);
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var image = query.Formula(s);
        return Replies.Of(query, LaplaceTransform.Inverse(image, options, query.Cancel), t, $"f({t})") with { Inputs = [new($"F({s})", image)] };
    }
}
