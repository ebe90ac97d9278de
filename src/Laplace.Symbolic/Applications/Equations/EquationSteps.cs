using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Applications.Equations;

/// <summary>The way from an equation with constant coefficients to the equation in s, as a course writes it.</summary>
internal sealed class EquationSteps(EquationProblem problem, InitialValues initial)
{
    public const string Fit = "Fit the remaining conditions";

    private readonly Worksheet sheet = new();

    /// <param name="rows">The equations.</param>
    /// <param name="forcings">For each, the transform of its forcing, and the steps to that.</param>
    public ImmutableArray<DerivationStep> Of(
        ImmutableArray<EquationImage.Row> rows, (Expr Image, ImmutableArray<DerivationStep> Steps)[] forcings)
    {
        sheet.Add("Take the transform of both sides, by linearity", rows.Select(BothSides));
        foreach (var term in rows.SelectMany(row => row.Terms).OrderBy(term => term.Rule is null))
        {
            sheet.Add(term.Rule ?? "Name the transform", Equal(Transform(term.Source), InGeneral(term), Filled(term)));
        }

        var substituted = new Worksheet();
        substituted.Add("Put these into the equation", rows.Select((row, i) => Equal(
            Terms(row.Terms.Select(term => Factors(term.Weight, Filled(term)))),
            Terms(forcings[i].Image, Past(row)))));
        return [.. sheet.Steps, .. forcings.SelectMany(forcing => forcing.Steps), .. substituted.Steps];
    }

    private static Expr TransformOf(Expr f) => f.IsZero ? Zero : Transform(f);

    /// <summary>The terms from before 0 that the forcing of a row has given up to the left side.</summary>
    private static Expr Past(EquationImage.Row row) =>
        TransformOf(Add(row.Terms.Select(term => term.Weight * term.Known)));

    private static Expr BothSides(EquationImage.Row row) => Equal(
        Terms(row.Terms.Select(term => Factors(term.Weight, Transform(term.Source)))),
        TransformOf(row.Forcing + Add(row.Terms.Select(term => term.Weight * term.Known))));

    private Expr InGeneral(EquationImage.Term term) => term.Source is Unknown y && term.Rule != EquationImage.DelayRule
        ? ForwardSteps.DerivativeRule(y, problem.Capital(y.Name))
        : Terms(term.Coefficient * problem.Capital(term.Name), initial.Shown(term.Initial), TransformOf(term.Known));

    private Expr Filled(EquationImage.Term term) => term.Source is Unknown y && term.Rule != EquationImage.DelayRule
        ? ForwardSteps.DerivativeRule(y, problem.Capital(y.Name), start => initial.Shown(initial.Filled(start)))
        : Terms(
            term.Coefficient * problem.Capital(term.Name),
            initial.Shown(initial.Filled(term.Initial)),
            TransformOf(term.Known));
}
