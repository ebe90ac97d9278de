namespace Laplace.Host.Commands.Applications;

internal static class ZTransformCommand
{
    public static readonly Option Inverse = new("--inverse", null, "Give the sequence x(n) of X(z).");

    public static readonly Command Command = new(
        "ztransform", "x(n)", "The Z-transform of a sequence from n = 0 on, or its inverse",
        [Inverse, .. PointOptions.Plane, .. ParameterOptions.All, MethodOptions.Numeric, MethodOptions.Steps],
        ["\"n a^n\"", "\"[1, 2, 3]\" --at 2", "\"z/(z-1/2)\" --inverse"],
        Run)
    {
        Asks = QueryKind.ZTransform,
    };

    private static Reply Run(Query query)
    {
        var options = MethodOptions.Of(query);
        options = query.Has(ParameterOptions.Names)
            ? options
            : options with { TimeVariable = "n", FrequencyVariable = "z" };
        return query.Has(Inverse) ? Sequence(query, options) : Transform(query, options);
    }

    private static Reply Sequence(Query query, TransformOptions options)
    {
        var (n, z) = (options.TimeVariable, options.FrequencyVariable);
        query.Forbid([MethodOptions.Numeric, PointOptions.Re, PointOptions.Im], $"does not go with {Inverse.Name}");
        var image = query.FunctionOf(z);
        query.DefaultTo(() => DefaultPoints.ForSequence(0));
        var reply = AnswerReply.Of(query, ZTransform.Inverse(image, options, query.Cancel), n, $"x({n})");
        return reply with
        {
            Inputs = [new($"X({z})", image)],
            Region = reply.Region is null ? null : new(n, 0) { IsClosed = true },
        };
    }

    private static Reply Transform(Query query, TransformOptions options)
    {
        var (n, z) = (options.TimeVariable, options.FrequencyVariable);
        var sequence = query.Formula(n);
        NameNotes.OnNames(query, sequence, n);
        if (!sequence.Names.Contains(n) && sequence.Names is [_, ..] names)
        {
            var other = names.FirstOrDefault(name => name is "k" or "t" or "m", "k");
            query.Note($"The formula does not hold the index {n}, so it is a constant. "
                + $"For another index, give {ParameterOptions.Names.Name} {other},{z}.");
        }

        var (answer, radius) = ZTransform.Forward(sequence, options, query.Cancel);
        var region = radius is null ? null : new Region($"|{z}|", radius, "radius");
        return AnswerReply.Of(query, answer, z, $"X({z})") with
        {
            Inputs = [new($"x({n})", sequence)],
            Region = region,
        };
    }
}
