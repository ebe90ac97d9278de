namespace Laplace.Host.Commands.Applications;

internal static class PolesCommand
{
    private static readonly Option Step =
        new("--step", null, "Take F as a transfer function: its step response, rise, overshoot and settling time.");

    public static readonly Command Command = new(
        "poles", "F(s)", "Poles, zeros, partial fractions, stability, and the initial and final values of a rational F",
        [
            Step,
            Exports.Plot with { Summary = "Draw poles and zeros, Bode and the step response: .png, .svg or .html." },
            PointOptions.Digits,
            .. ParameterOptions.All,
        ],
        ["\"(s+3)/(s(s^2+2s+5))\"", "\"K/(s^3+3s^2+2s+K)\"", "\"exp(-s/2)/(s^2+s+1)\" --step"],
        Run)
    {
        Asks = QueryKind.Inverse,
    };

    private static Reply Run(Query query)
    {
        var options = MethodOptions.Of(query);
        var s = options.FrequencyVariable;
        var image = query.FunctionOf(s);
        var step = query.Has(Step) || query.Has(Exports.Plot) ? StepResponse.Of(image, options, query.Cancel) : null;
        if (step is null && image.Nodes().Any(node => node is ExprView.Power(_, var power) && power.Names.Contains(s)))
        {
            throw new ArgumentException($"{image} is not a rational function of {s}. For a dead time, add --step.");
        }
        if (step?.Response is NoTransform refusal)
        {
            return Reply.None(refusal.Reason);
        }

        var rational = step is null ? image : step.RationalPart;
        var analysis = rational is null ? null : RationalAnalysis.Of(rational, options, query.Cancel);
        var isDelayed = step is not null && step.DeadTime != 0;
        var rounding = OutputOptions.RoundingOf(query);
        var rounded = rounding ?? (formula => formula);
        return new(Status.Closed)
        {
            Inputs = [new($"F({s})", image)],
            Details =
            [
                .. analysis is null ? [] : Findings(analysis, isDelayed, rounded),
                .. isDelayed ? [new Detail.Formula("dead time", step!.DeadTime)] : (Detail[])[],
                .. step is null ? [] : Figures(step, rounded),
            ],
            Figure = query.Has(Exports.Plot)
                ? SystemFigure.Of(query, ParameterOptions.Bind(query, image), analysis, step!)
                : null,
            HasDecimals = rounding is not null,
            Notes = analysis is null
                ? ["F is not rational, so its poles are not listed. Whether it settles is judged from samples."]
                : [],
        };
    }

    /// <summary>A dead time leaves the roots and the end alone, but not the partial fractions or the start.</summary>
    private static Detail[] Findings(RationalAnalysis analysis, bool isDelayed, Func<Expr, Expr> rounded) =>
    [
        new Detail.Formulas("poles", [.. Repeated(analysis.Poles).Select(rounded)]),
        new Detail.Formulas("zeros", [.. Repeated(analysis.Zeros).Select(rounded)]),
        .. isDelayed ? [] : (Detail[])[new Detail.Formula("partial fractions", rounded(analysis.PartialFractions))],
        .. StabilityDetails.Of(analysis.Stability),
        new Detail.Formula("initial value", isDelayed ? 0 : rounded(analysis.InitialValue)),
        new Detail.Formula("final value", analysis.FinalValue is { } final ? rounded(final) : null),
        .. analysis.FinalConditions.IsEmpty
            ? []
            : (Detail[])[new Detail.Formulas("final value needs", analysis.FinalConditions)],
    ];

    private static IEnumerable<Detail> Figures(StepResponse step, Func<Expr, Expr> rounded)
    {
        (string Name, double? Value)[] figures =
        [
            ("step settles at", step.FinalValue),
            ("rise time", step.RiseTime),
            ("overshoot percent", step.Overshoot),
            ("settling time", step.SettlingTime),
        ];
        return figures
            .Select(
                Detail (x) => x.Value is { } value ? new Detail.Real(x.Name, value) : new Detail.Formula(x.Name, null))
            .Prepend(new Detail.Formula(
                "step response", step.Response is ClosedForm closed ? rounded(closed.Formula) : null));
    }

    private static ImmutableArray<Expr> Repeated(ImmutableArray<RepeatedRoot> roots) =>
        [.. roots.SelectMany(root => Enumerable.Repeat(root.Value, root.Multiplicity))];
}
