namespace Laplace.Host;

internal static class InverseCommand
{
    public static readonly Command Command = new(
        "inverse", "F(s)", "f(t) for t > 0, or its values",
        [.. PointOptions.Line, .. VariantOptions.OfInverse, .. ParameterOptions.All, .. SearchingOptions.All, .. DataInverse.All,
            .. Recovering.All],
        ["\"(s+3)/(s^2+2s+5)\"", "\"exp(-sqrt(s))/s\" --at 0.5:0.5:5", "\"1/sqrt(s^2+1)\" --numeric --digits 30 --at 7",
            "--data surface.csv --support 0:10 --plot f.png"],
        Run);

    private static Reply Run(Query query)
    {
        if (query.Has(DataOptions.Data) || Recovering.IsAskedFor(query))
        {
            DataOptions.Forbid(query, VariantOptions.OfInverse, "is not for recovery from samples");
        }

        if (query.Has(DataOptions.Data))
        {
            return DataInverse.Run(query);
        }

        DataOptions.Forbid(query, DataInverse.All, $"is for samples, which {DataOptions.Data.Name} names");
        var options = SearchingOptions.Of(query);
        var s = options.FrequencyVariable;
        var image = query.FunctionOf(s);
        if (Recovering.IsAskedFor(query))
        {
            return SampledInverse.Run(query, image, options) with { Inputs = [new($"F({s})", image)] };
        }

        DataOptions.Forbid(
            query, Recovering.All, $"is for recovery, by {DataOptions.Data.Name} or {SearchingOptions.Method.Name} randomized");
        return VariantOptions.Inverse(query, image, options) with { Inputs = [new($"F({s})", image)] };
    }
}
