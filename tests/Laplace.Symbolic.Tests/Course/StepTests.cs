namespace Laplace.Symbolic.Tests;

/// <summary>Exercises of a first course, as they are typed in a hurry.</summary>
public class StepTests
{
    private static readonly string[] BeyondTheCourse = ["Meijer", "meijerg", "finite part", "closure"];

    [Theory]
    [InlineData("3t^2 - 2e^-t + 5", "L{t^2} == 2/s^3")]
    [InlineData("t sin2t", "-G'(s)")]
    [InlineData("te^-3t cost", "First shift theorem")]
    [InlineData("sin^2 t", "(1 - cos(2x))/2")]
    [InlineData("sin3t cos t", "2 sin(x) cos(y)")]
    [InlineData("cos(2t+π/3)", "cos(x + y)")]
    [InlineData("t^2 u(t-1)", "exp(-s)*L{(t + 1)^2}")]
    [InlineData("f(t) = t for 0<t<1, 2-t for 1<t<2, 0 otherwise", "unit steps")]
    [InlineData("(t+1)^2 e^t", "Multiply out")]
    [InlineData("(1-cos t)/t", "Division by t")]
    [InlineData("L{e^2t sinh 3t}", "b/(s^2 - b^2)")]
    [InlineData("conv(t, e^t)", "Convolution theorem")]
    [InlineData("|sin t|", "period T = pi")]
    [InlineData("t δ(t-2) + t^(1/2)", "g(c) exp(-c s)")]
    public void A_transform_is_derived_as_in_a_course(string typed, string phrase) =>
        AssertSound(LaplaceTransform.Forward(Expr.Parse(typed)), phrase);

    [Theory]
    [InlineData("(s^2+3)/((s+1)(s+2)(s+3))", "A/(s + 1) + B/(s + 2) + C/(s + 3)")]
    [InlineData("(2s+3)/(s²+4s+13)", "(s + 2)^2 + 3^2")]
    [InlineData("(s+3)/(s(s^2+2s+5))", "(B*s + C)/(s^2 + 2*s + 5)")]
    [InlineData("1/(s^2(s+1))", "Compare the coefficients")]
    [InlineData("e^-2s/(s^2+s-2)", "Second shift theorem")]
    [InlineData("(s^3+2)/(s^2+3s+2)", "Divide")]
    [InlineData("s/(s^2+4)^2", "t sin(b t)/(2b)")]
    [InlineData("ln((s+1)/(s-1))", "-F'(s)")]
    [InlineData("(1-e^-πs)/(s^2+1)", "Set the delays apart")]
    [InlineData("5/(2s-3) + 4/s^3", "t^n/n!")]
    [InlineData("2/(s+1)(s^2+4)", "Put s = -1")]
    public void An_inverse_is_derived_as_in_a_course(string typed, string phrase) =>
        AssertSound(LaplaceTransform.Inverse(Expr.Parse(typed)), phrase);

    [Theory]
    [InlineData("y''+3y'+2y=4e^-3t y(0)=2 y'(0)=-1", "s^2*Y(s) - s*y(0) - y'(0) == s^2*Y(s) - 2*s + 1")]
    [InlineData("y\"+4y=u(t-1), y(0)=y'(0)=0", "Second shift theorem")]
    [InlineData("y'+y=t with y(0)=3", "Solve for Y(s)")]
    [InlineData("y''+2y'+5y=δ(t-π); y(0)=1; y'(0)=0", "Complete the square")]
    [InlineData("y=t+integral(sin(t-r)y(r),r,0,t)", "Convolution theorem")]
    [InlineData("ty''+y'+ty=0, y(0)=1, y'(0)=0", "J0(b t)")]
    public void An_equation_is_solved_as_in_a_course(string typed, string phrase) =>
        AssertSound(LinearEquations.Solve(typed).Functions["y"], phrase);

    /// <summary>
    /// Every line is a true equation, when each transform in it is taken by the search and each constant and unknown
    /// has the value that the derivation finds for it.
    /// </summary>
    private static void AssertSound(Answer answer, string phrase)
    {
        var closed = Assert.IsType<ClosedForm>(answer);
        var text = string.Join('\n', closed.Steps.Select(step => $"{step.Explanation} {step.After}"));
        Assert.Contains(phrase, text, StringComparison.Ordinal);
        Assert.DoesNotContain(BeyondTheCourse, text.Contains);

        var lines = closed.Steps.SelectMany(step => step.After is ListOf all ? all.Parts : [step.After!]).ToArray();
        foreach (var (k, line) in lines.Index())
        {
            // A constant is found after the lines that it stands in, and a name may be given before them.
            var named = lines[k..].Concat(lines[..k]).Where(IsDefinition).DistinctBy(x => x.Parts[0]).ToArray();
            var values = SidesOf(line).Select(side => ValueOf(side, named, closed.Formula)).ToArray();
            Assert.True(values.Length > 1 && values.All(x => (x - values[0]).Magnitude < 1e-9), $"{line}");
        }
    }

    private static bool IsDefinition(Expr line) =>
        line.Parts[0] is Symbol({ Length: 1 } and not ("s" or "t")) or Unknown("Y", 0, _) && !line.Parts[1].HasUnknown;

    private static IEnumerable<Expr> SidesOf(Expr x) => x is Relation ? x.Parts.SelectMany(SidesOf) : [x];

    private static Complex ValueOf(Expr side, Expr[] definitions, Expr solution)
    {
        Expr Defined(Expr name) => Array.Find(definitions, line => line.Parts[0] == name)?.Parts[1] ?? name;
        var value = Written.Value(side).Rewrite(node => node switch
        {
            Unknown(Written.TransformName, _, var f) => ((ClosedForm)LaplaceTransform.Forward(f)).Formula,
            Unknown(Written.InverseName, _, var image) => ((ClosedForm)LaplaceTransform.Inverse(image)).Formula,
            Unknown("Y", var order, var s) =>
                Defined(new Unknown("Y", 0, s)).Rewrite(Defined).Differentiate("s", order),
            Unknown("y", var order, var at) => solution.Differentiate("t", order).Substitute("t", at),
            Call(Head.Diff, [var f, Symbol by, { SmallInteger: { } order }]) => f.Derivative(by, order),
            _ => Defined(node),
        });
        value = Impulses.RegularPart(value).Substitute("t", 3.7).Substitute("s", 4.3);
        return value.Evaluate().Estimate.Value;
    }
}
