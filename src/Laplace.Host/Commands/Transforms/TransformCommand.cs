namespace Laplace.Host;

internal static class TransformCommand
{
    public static readonly Command Command = new(
        "transform", "f(t)", "F(s) and its half-plane, or its values",
        [.. PointOptions.Plane, .. VariantOptions.OfForward, .. ParameterOptions.All, .. MethodOptions.All, .. TransformOfSamples.All],
        ["\"t^2 e^(-3t) sin(2t)\"", "\"1/(2+sin t)\" --at 1,0.8+3i", "\"t^(1/3) besselj(2/5, 3 sqrt(t))\" --steps",
            "--data examples/ringing.csv --out surface.csv --plot surface.html"],
        Run);

    private static Reply Run(Query query)
    {
        if (query.Has(DataOptions.Data))
        {
            DataOptions.Forbid(query, VariantOptions.OfForward, "is for a formula, not for samples");
            return TransformOfSamples.Run(query);
        }

        DataOptions.Forbid(query, TransformOfSamples.All, $"is for samples, which {DataOptions.Data.Name} names");
        var options = MethodOptions.Of(query);
        var t = options.TimeVariable;
        var f = query.FunctionOf(t);
        return VariantOptions.Forward(query, f, options) with { Inputs = [new($"f({t})", f)] };
    }
}
