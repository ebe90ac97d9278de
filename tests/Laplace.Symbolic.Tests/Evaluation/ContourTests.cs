using Laplace.Numeric;
using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

/// <summary>Inversion on a hyperbola, and the analysis that allows it.</summary>
public class ContourTests
{
    private static readonly TransformOptions Numeric = new() { Method = TransformMethod.Numeric };

    [Theory]
    [InlineData("besselk(0, 2*sqrt(s))/(s^(3/2)*besselk(1, sqrt(s)))", 0, 1)]
    [InlineData("besselk(0, sqrt(s))/(s*(sqrt(s)*besselk(1, sqrt(s)) + 50*s*besselk(0, sqrt(s))))", 0, 1)]
    [InlineData("besselk(0, sqrt(s*(s/100 + 1)/(s + 1)))/s", 0, 1)]
    [InlineData("1/(s*(1 + sqrt(s)*tanh(sqrt(s))))", 0, 1)]
    [InlineData("exp(-sqrt(s))/(s - 3)", 3, 1)]
    [InlineData("1/sqrt((s + 2)*(s + 5))", -2, 1)]
    [InlineData("1/(s^(3/2) + 1)", 0, 2.0 / 3)]
    [InlineData("exp(-s^(3/4))", 0, 2.0 / 3)]
    public void The_sector_ends_where_the_singularities_begin(string image, double vertex, double halfTurns)
    {
        var (sector, _) = SectorAnalysis.Of(Expr.Parse(image), PlainS)!.Value;
        Assert.Equal(vertex, sector.Vertex, 12);
        Assert.Equal(halfTurns * Math.PI, sector.Angle, 12);
    }

    /// <summary>Each has a complex pole, a cut or a delay that a hyperbola would pass.</summary>
    [Theory]
    [InlineData("exp(-sqrt(s))/(s^2 + 1)")]
    [InlineData("1/(s - 2*sqrt(s) + 3)")]
    [InlineData("exp(-10*sqrt(s))/(s - 25 + log(s))")]
    [InlineData("1/(besselk(0, sqrt(s)) - sqrt(s)*besselk(1, sqrt(s)))")]
    [InlineData("1/(1 + 100*exp(-sqrt(s)))")]
    [InlineData("1/(s + 100/cosh(sqrt(s)))")]
    [InlineData("1/sqrt(s^2 + 1)")]
    [InlineData("besselk(0, s)")]
    [InlineData("tanh(s)/s")]
    [InlineData("1/besselj(0, sqrt(s))")]
    [InlineData("1/hyper([-s], [2], 1)")]
    [InlineData("pcfd(-s, 1)")]
    [InlineData("1/(s*(s + 1)*(s + 2) + 100)")]
    public void No_sector_is_claimed_for(string image) => Assert.Null(SectorAnalysis.Of(Expr.Parse(image), PlainS));

    /// <summary>The inverses are those of the classical tables.</summary>
    [Theory]
    [InlineData("besselk(0, sqrt(s))/s", "expint(1, 1/(4*t))/2")]
    [InlineData("besselk(1, sqrt(s))/sqrt(s)", "exp(-1/(4*t))")]
    [InlineData("besselk(0, sqrt(s))*besseli(0, sqrt(s))", "exp(-1/(2*t))*besseli(0, 1/(2*t))/(2*t)")]
    [InlineData("log(s)/s", "-log(t) - eulergamma")]
    [InlineData("1/sqrt(s*(s + 2))", "exp(-t)*besseli(0, t)")]
    [InlineData("exp(-sqrt(s^2 + 2*s))/sqrt(s^2 + 2*s)", "heaviside(t - 1)*exp(-t)*besseli(0, sqrt(t^2 - 1))")]
    public void A_curve_over_eight_decades_is_within_its_errors(string image, string inverse)
    {
        Complex[] times = [.. Enumerable.Range(0, 60).Select(k => (Complex)Math.Pow(10, -3.01 + 8.0 * k / 59))];
        var values = ((Transformed)LaplaceTransform.Inverse(Expr.Parse(image), Numeric)).At(times);
        var truth = Expr.Parse(inverse).EvaluateAt("t", [.. times.Select(t => Expr.FromDouble(t.Real))]);
        var largest = truth.Max(value => value.Estimate.Value.Magnitude);
        foreach (var (value, exact) in values.Zip(truth.Select(value => value.Estimate)))
        {
            Assert.InRange((value.Value - exact.Value).Magnitude, 0, value.Error + exact.Error);
            Assert.InRange(value.Error, 0, 1e-12 * largest);
        }
    }

    [Fact]
    public void A_value_before_the_front_has_its_own_digits()
    {
        var value = ((Transformed)LaplaceTransform.Inverse(Expr.Parse("2*besselk(0, 2*sqrt(s))"), Numeric)).At(0.01);
        Assert.Equal(1, value.Value.Real / (100 * Math.Exp(-100)), 12);
    }

    /// <summary>A wrong claim of a sector would lose a residue, which the survey of the vertical line finds.</summary>
    [Fact]
    public void Random_networks_agree_with_the_vertical_line()
    {
        var random = new Random(11);
        Expr Weight() => Num(random.Next(1, 40), 4) * (random.Next(12) == 0 ? -1 : 1);
        Expr Network(int depth) => (depth == 0 ? random.Next(3) : random.Next(3, 11)) switch
        {
            0 => Weight() * PlainS,
            1 => PlainS + Weight(),
            2 => Pow(PlainS, Num(random.Next(1, 6), 4)),
            3 or 4 => Network(depth - 1) + Weight() * Network(random.Next(depth)),
            5 => 1 / Network(depth - 1),
            6 => Network(depth - 1) * Network(0),
            7 => Sqrt(Network(depth - 1)),
            8 => Head.Tanh.Of(Sqrt(Network(depth - 1))),
            9 when Sqrt(Network(depth - 1)) is var z => z * Head.BesselK.Of(1, z) / Head.BesselK.Of(0, z),
            _ when Sqrt(Network(depth - 1)) is var z => Head.BesselI.Of(1, z) / Head.BesselI.Of(0, z),
            _ => One,
        };

        Instant[] times = [new(0.3), new(2), new(9)];
        var compared = 0;
        for (var draw = 0; draw < 120; draw++)
        {
            var image = 1 / (PlainS * (Weight() + Network(random.Next(1, 4))));
            if (SectorAnalysis.Of(image, PlainS) is not var (sector, continued))
            {
                continue;
            }

            var compiled = new CompiledFormula(ExponentialScaling.Of(continued, PlainS), PlainS, new());
            var onLine = new Inverter(compiled, true, [], 0.3, 9).Pass(times, 53, InversionMethod.Automatic);
            foreach (var (bent, straight) in new SectorInverter(compiled, sector).Pass(times, 53).Zip(onLine))
            {
                compared += bent is not null && straight.IsKnown ? 1 : 0;
                Assert.True(
                    bent is null || !straight.IsKnown || (bent.Value.Value - straight.Value).MayBeZero,
                    $"{image}");
            }
        }

        Assert.InRange(compared, 100, 360);
    }

    [Fact]
    public void A_prepared_inverse_follows_its_parameters_on_both_sides_of_a_condition()
    {
        var prepared = new PreparedInverse(Expr.Parse("1/((s + a)*(s + b))"));
        double At(double a, double b) =>
            prepared.At([2], new Dictionary<string, double> { ["a"] = a, ["b"] = b })[0].Value.Real;
        Assert.Equal((Math.Exp(-2) - Math.Exp(-6)) / 2, At(1, 3), 13);
        Assert.Equal(2 * Math.Exp(-2), At(1, 1), 13);
        Assert.Throws<ArgumentException>(() => At(1, double.NaN));
        Assert.Throws<ArgumentException>(() => prepared.At([2], new Dictionary<string, double> { ["a"] = 1 }));
    }

    [Fact]
    public void A_prepared_inverse_withholds_values_where_there_is_no_transform()
    {
        var prepared = new PreparedInverse(Expr.Parse("exp(-x*sqrt(s))/s"));
        Estimate At(double x) => prepared.At([1], new Dictionary<string, double> { ["x"] = x })[0];
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erfc(1), At(2).Value.Real, 13);
        Assert.Contains("no Laplace transform", At(-2).Reason, StringComparison.Ordinal);
    }
}
