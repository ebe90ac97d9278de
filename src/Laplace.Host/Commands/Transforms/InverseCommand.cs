namespace Laplace.Host;

internal static class InverseCommand
{
    public static readonly Command Command = new(
        "inverse", "F(s)", "f(t) for t > 0, or its values",
        [.. PointOptions.Line, .. VariantOptions.OfInverse, .. ParameterOptions.All, .. MethodOptions.All, .. InverseOfSamples.All,
            .. RecoveryMethod.All],
        ["\"(s+3)/(s^2+2s+5)\"", "\"exp(-sqrt(s))/s\" --at 0.5:0.5:5", "\"1/sqrt(s^2+1)\" --numeric --digits 30 --at 7",
            "--data surface.csv --support 0:10 --plot f.png"],
        Run);

    private static Reply Run(Query query)
    {
        if (query.Has(DataOptions.Data) || RecoveryMethod.IsAskedFor(query))
        {
            DataOptions.Forbid(query, VariantOptions.OfInverse, "is not for recovery from samples");
        }

        if (query.Has(DataOptions.Data))
        {
            return InverseOfSamples.Run(query);
        }

        DataOptions.Forbid(query, InverseOfSamples.All, $"is for samples, which {DataOptions.Data.Name} names");
        var options = MethodOptions.Of(query);
        var s = options.FrequencyVariable;
        var image = query.FunctionOf(s);
        if (RecoveryMethod.IsAskedFor(query))
        {
            return InverseBySampling.Run(query, image, options) with { Inputs = [new($"F({s})", image)] };
        }

        DataOptions.Forbid(
            query, RecoveryMethod.All, $"is for recovery, by {DataOptions.Data.Name} or {MethodOptions.Method.Name} randomized");
        return VariantOptions.Inverse(query, image, options) with { Inputs = [new($"F({s})", image)] };
    }
}
