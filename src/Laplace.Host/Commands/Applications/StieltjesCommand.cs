namespace Laplace.Host.Commands.Applications;

internal static class StieltjesCommand
{
    /// <summary>The terms before the start are taken off one by one, so it cannot lie far out.</summary>
    private const int FurthestStart = 1000;

    private static readonly Option From = new("--from", "N", "The first n of a series (1).");

    public static readonly Command Command = new(
        "stieltjes",
        "WEIGHTS POINTS",
        "The Laplace-Stieltjes transform of weighted points: two lists, or two formulas in n",
        [.. PointOptions.Plane, From, .. ParameterOptions.All, MethodOptions.Numeric],
        ["\"[1/2, 1/4, 1/4]\" \"[0, 1, 3]\"", "\"1\" \"log(n)\" --at 2"],
        Run)
    {
        WritesSurface = true,
    };

    private static Reply Run(Query query)
    {
        var options = MethodOptions.Of(query);
        var (weights, points) = query.Operands is [var first, var second]
            ? (query.Read(first, "n"), query.Read(second, "n"))
            : throw query.WrongOperands();
        query.Forbid(points.IsList ? [From] : [], "is for formulas in n, not for lists");
        var answer = points.IsList
            ? StieltjesTransform.OfPoints(
                weights.IsList ? weights.Parts : [.. points.Parts.Select(_ => weights)],
                points.Parts,
                options,
                query.Cancel)
            : StieltjesTransform.OfSeries(
                weights, points, query.Integer(From, -FurthestStart, FurthestStart) ?? 1, options, query.Cancel);
        var s = options.FrequencyVariable;
        return AnswerReply.Of(query, answer, s, $"F({s})") with
        {
            Inputs = [new("weights", weights), new("points", points)],
        };
    }
}
