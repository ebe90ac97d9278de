namespace Laplace.Host.Commands.Applications;

internal static class PolesCommand
{
    public static readonly Command Command = new(
        "poles", "F(s)", "Poles, zeros, partial fractions, stability, and the initial and final values of a rational F",
        [.. ParameterOptions.All, PointOptions.Digits],
        ["\"(s+3)/(s(s^2+2s+5))\"", "\"K/(s^3+3s^2+2s+K)\""],
        Run)
    {
        Asks = QueryKind.Inverse,
    };

    private static Reply Run(Query query)
    {
        var options = MethodOptions.Of(query);
        var image = query.FunctionOf(options.FrequencyVariable);
        var analysis = RationalAnalysis.Of(image, options, query.Cancel);
        return new(Status.Closed)
        {
            Inputs = [new($"F({options.FrequencyVariable})", image)],
            Details =
            [
                new Detail.Formulas("poles", Repeated(analysis.Poles)),
                new Detail.Formulas("zeros", Repeated(analysis.Zeros)),
                new Detail.Formula("partial fractions", analysis.PartialFractions),
                .. StabilityDetails.Of(analysis.Stability),
                new Detail.Formula("initial value", analysis.InitialValue),
                new Detail.Formula("final value", analysis.FinalValue),
                .. analysis.FinalConditions.IsEmpty
                    ? []
                    : (Detail[])[new Detail.Formulas("final value needs", analysis.FinalConditions)],
            ],
        };
    }

    private static ImmutableArray<Expr> Repeated(ImmutableArray<RepeatedRoot> roots) =>
        [.. roots.SelectMany(root => Enumerable.Repeat(root.Value, root.Multiplicity))];
}
