using FsCheck.Fluent;
using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

/// <summary>The unchecked answers of the search for trees with parameters, at awkward values of those.</summary>
public class ParameterLaws
{
    // A third of the trees have no formula, or none at any of the values.
    private const double MostDiscarded = 0.35;

    private static readonly SearchOptions Options = new(Assumptions.None, new() { Timeout = TimeSpan.FromMinutes(1) });

    private static Outcome.Found? Forward(Expr f) => FormulaSearch.Forward(f, Options, default) as Outcome.Found;

    private static IEnumerable<Dictionary<Symbol, Expr>> Allowed(
        Expr input, Dictionary<Symbol, Expr>[] values, params Outcome.Found[] answers) =>
            values.Where(at => !Domain.IsUndefined(input.Replace(at))
                && answers.SelectMany(answer => answer.Conditions)
                    .All(condition => Assumptions.None.Proves(condition.Replace(at))));

    private static bool? All(IEnumerable<bool?> results) =>
        results.OfType<bool>().ToArray() is [_, ..] judged ? judged.All(x => x) : null;

    private static Expr[] PointsRightOf(double edge) => [.. new[] { "0.53", "0.61+1.1i", "1.7-7.3i" }
        .Select(offset => Expr.FromDouble(Math.Round(Math.Max(edge, -2), 2)) + Expr.Parse(offset))];

    private static bool? Matches(Expr formula, string variable, Expr[] points, Answer reference) =>
        reference is not Transformed known ? null : All(
            formula.EvaluateAt(variable, points).Zip(known.Evaluate(points), (found, wanted) =>
                wanted.HasValue
                    ? found.HasValue && Comparison.Agree(wanted.Estimate, found.Estimate, 1e-8)
                    : (bool?)null));

    [Fact]
    public void A_general_transform_is_the_integral_for_each_value_that_it_allows() =>
        Law.Holds(Signals.Functions, 60, item =>
            Forward(item.Formula) is not { } general
                ? null
                : All(Allowed(item.Formula, item.Values, general).Take(2).Select(at =>
                {
                    var points = PointsRightOf((general.BranchAbscissa ?? general.Abscissa!).Approximate(at).Real);
                    var integral =
                        LaplaceTransform.Forward(item.Formula.Replace(at), new() { Method = TransformMethod.Numeric });
                    return integral is NoTransform
                        ? false
                        : Matches(general.Formula.Replace(at), "s", points, integral);
                })), MostDiscarded);

    [Fact]
    public void A_general_inverse_is_the_one_for_each_value_that_it_allows() => Law.Holds(Signals.Images, 40, item =>
        LaplaceTransform.Inverse(item.Formula) is not ClosedForm general ? null : All(
            Allowed(item.Formula, item.Values, new Outcome.Found(general.Formula, general.Conditions, "", []))
                .Take(2)
                .Select(at => Matches(
                    Impulses.RegularPart(general.Formula.Replace(at)),
                    "t",
                    [Num(37, 100), Num(331, 100)],
                    LaplaceTransform.Inverse(item.Formula.Replace(at))))), MostDiscarded);

    [Fact]
    public void No_part_of_f_outgrows_its_abscissa() => Law.Holds(Signals.Functions, 60, item =>
        LaplaceTransform.Forward(item.Formula) is not ClosedForm general || item.Formula.Calls(Head.Sum) ? null : All(
            Allowed(item.Formula, item.Values, new Outcome.Found(general.Formula, general.Conditions, "", []))
                .Take(2)
                .Select(at =>
                {
                    var sigma = Expr.FromDouble(Math.Max(general.Abscissa!.Approximate(at).Real, -3) + 0.2);
                    var late = (item.Formula.Replace(at) * Exp(-sigma * PlainT))
                        .EvaluateAt("t", [Num(3001, 10), Num(3017, 10), Num(3029, 10)]);
                    return All(
                        late.Select(value =>
                            value.HasValue
                                ? value.Estimate.Value.Magnitude < 1e-3 + value.Estimate.Error
                                : (bool?)null));
                })), MostDiscarded);

    [Fact]
    public void The_transform_of_trees_is_linear() =>
        Law.Holds(Arb.Zip(Signals.Functions, Signals.Functions), 30, pair =>
        {
            var (f, g) = (pair.Item1.Formula, pair.Item2.Formula);
            return Forward(f) is not { } first || Forward(g) is not { } second || Forward(3 * f - g) is not { } both
                ? null
                : All(
                    Allowed(f + g, pair.Item1.Values, first, second, both).Take(2).Select(at =>
                        Law.Agree(
                            both.Formula.Replace(at),
                            (3 * first.Formula - second.Formula).Replace(at),
                            "s",
                            "23.1+4.7i",
                            "21.9-11i")));
        }, 2 * MostDiscarded);

    /// <summary>With the step at 0 the function starts from zero, so the rule has no initial term.</summary>
    [Fact]
    public void Derivative_rule_holds_across_jumps() => Law.Holds(Signals.Functions, 50, item =>
    {
        var slope =
            new Request((item.Formula * Heaviside(PlainT)).Differentiate("t"), Direction.Forward, new()).Function;
        return Forward(item.Formula) is not { } image || Forward(slope) is not { } derived ? null : All(
            Allowed(slope, item.Values, image, derived).Take(2).Select(at =>
                Law.Agree(
                    derived.Formula.Replace(at), PlainS * image.Formula.Replace(at), "s", "23.1+4.7i", "21.9-11i")));
    }, 1.5 * MostDiscarded);
}
