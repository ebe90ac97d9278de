namespace Laplace.Host.Commands.Transforms;

/// <summary><c>inverse</c>: of a formula, of each entry of a matrix, or of samples.</summary>
internal static class InverseCommand
{
    private const string Methods =
        "auto, meijerg or numeric; invert by valsa, talbot, hyperbola, dehoog, stehfest or kernel; "
        + "or recover by randomized or paper.";

    public static readonly Command Command = new(
        "inverse", "F(s)", "f(t) for t > 0, or its values",
        [
            .. PointOptions.Line,
            .. VariantOptions.OfInverse,
            .. ParameterOptions.All,
            .. MethodOptions.AllWith(Methods),
            .. InverseOfSamples.Options,
            .. RecoveryMethod.Options,
        ],
        [
            "\"(s+3)/(s^2+2s+5)\"",
            "\"exp(-sqrt(s))/s\" --at 0.5:0.5:5",
            "\"1/sqrt(s^2+1)\" --numeric --digits 30 --at 7",
            "--data surface.csv --support 0:10 --plot f.png",
        ],
        Run)
    {
        Asks = QueryKind.Inverse,
    };

    private static Reply Run(Query query)
    {
        if (DataOptions.AreGiven(query, forFormula: VariantOptions.OfInverse, forSamples: InverseOfSamples.Options))
        {
            return InverseOfSamples.Run(query);
        }

        var options = MethodOptions.Of(query, [.. MethodOptions.InverseMethods, .. RecoveryMethod.Names]);
        var image = query.FunctionOf(options.FrequencyVariable);
        var reply = RecoveryMethod.IsAskedFor(query)
            ? Recovered(query, image, options)
            : Inverted(query, image, options);
        return reply with { Inputs = [new($"F({options.FrequencyVariable})", image)] };
    }

    private static Reply Recovered(Query query, Expr image, TransformOptions options)
    {
        query.Forbid(VariantOptions.OfInverse, "is not for recovery from samples");
        return InverseByRecovery.Run(query, image, options);
    }

    private static Reply Inverted(Query query, Expr image, TransformOptions options)
    {
        var (t, name) = (options.TimeVariable, $"f({options.TimeVariable})");
        query.Forbid(
            RecoveryMethod.Options,
            $"is for recovery, by {DataOptions.Data.Name} or {MethodOptions.Method.Name} randomized");
        VariantOptions.RequireAtMostOne(query, image, [VariantOptions.Bilateral]);
        if (query.Has(VariantOptions.Bilateral))
        {
            var strip = query.Interval(VariantOptions.Strip) is var (left, right) ? new Strip(left, right) : null;
            var reply = AnswerReply.Of(query, BilateralTransform.Inverse(image, strip, options, query.Cancel), t, name);
            return reply with { Region = reply.Region is null ? null : new(t, -Expr.Infinity) };
        }

        query.Forbid([VariantOptions.Strip], $"goes with {VariantOptions.Bilateral.Name}");
        if (image.IsList)
        {
            return AnswerReply.Of(query, MatrixTransform.Inverse(image, options, query.Cancel), t, name);
        }

        var answer = LaplaceTransform.Inverse(image, options, query.Cancel);
        query.DefaultTo(() => DefaultPoints.ForInverse(query, answer));
        return AnswerReply.Of(query, answer, t, name);
    }
}
