namespace Laplace.Host;

internal static class TransformCommand
{
    public static readonly Command Command = new(
        "transform", "f(t)", "F(s) and its half-plane, or its values",
        [.. PointOptions.Plane, .. ParameterOptions.All, .. SearchingOptions.All],
        ["\"t^2 e^(-3t) sin(2t)\"", "\"1/(2+sin t)\" --at 1,0.8+3i", "\"t^(1/3) besselj(2/5, 3 sqrt(t))\" --steps"],
        Run);

    private static Reply Run(Query query)
    {
        var options = SearchingOptions.Of(query);
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var f = query.Formula(t);
        return Replies.Of(query, LaplaceTransform.Forward(f, options, query.Cancel), s, $"F({s})") with { Inputs = [new($"f({t})", f)] };
    }
}
