namespace Laplace.Host.Commands.Applications;

internal static class MatrixCommand
{
    /// <summary>A larger matrix is too long to read back, and has no formula either.</summary>
    private const int MostEchoedRows = 8;

    public static readonly Command Command = new(
        "matrix", "exponential|resolvent|stability A", "e^(tA), the resolvent (sI - A)^-1, or the stability of x' = Ax",
        [.. PointOptions.Plane, .. ParameterOptions.All, MethodOptions.Numeric, MethodOptions.Timeout],
        ["exponential \"[0 1; -2 -3]\"", "resolvent \"[[a, 1], [0, a]]\"", "stability \"[0 1; -k -c]\""],
        Run)
    {
        Kinds = ["exponential", "resolvent", "stability"],
    };

    private static Reply Run(Query query)
    {
        var (kind, text) = query.KindAndFormula();
        query.Forbid(
            kind == "stability" ? PointOptions.Plane.Remove(PointOptions.Digits) : [],
            "is for values, and stability has none");
        var (options, matrix) = (MethodOptions.Of(query), query.Read(text));
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var reply = kind switch
        {
            "exponential" =>
                AnswerReply.Of(query, MatrixTransform.Exponential(matrix, options, query.Cancel), t, $"exp({t}*A)"),
            "resolvent" =>
                AnswerReply.Of(
                    query,
                    MatrixTransform.Resolvent(matrix, options, query.Cancel),
                    s,
                    $"R({s})") with
                { Region = null },
            _ => MatrixTransform.StabilityOf(matrix, options, query.Cancel) is { Kind: not Stability.Undecided } verdict
                ? new(Status.Closed) { Details = [.. StabilityDetails.Of(verdict)] }
                : Reply.None(
                    "The stability cannot be told in doubles: an eigenvalue lies on the imaginary axis, "
                        + "or very near it."),
        };

        return reply with { Inputs = matrix.Parts.Length <= MostEchoedRows ? [new("A", matrix)] : [] };
    }
}
