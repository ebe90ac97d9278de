using FsCheck;
using FsCheck.Xunit;

namespace Laplace.Symbolic.Tests;

public class NumericalTests
{
    static Answer Forward(string f, int? digits = null) =>
        LaplaceTransform.Forward(Expr.Parse(f), new() { Method = TransformMethod.Numeric, Digits = digits });

    static Answer Inverse(string image, int? digits = null, TransformMethod method = TransformMethod.Numeric) =>
        LaplaceTransform.Inverse(Expr.Parse(image), new() { Method = method, Digits = digits });

    static string At(string formula, string name, string point) =>
        $"{Expr.Parse(formula).Substitute(name, Expr.Parse(point))}";

    [Theory]
    [InlineData("t^(-0.999)", "gamma(0.001)/s^0.001", "1 + i", "1e-10")]
    [InlineData("heaviside(t - 0.3)*(t - 0.3)^(-0.9)", "exp(-0.3*s)*gamma(0.1)/s^0.1", "2 - 20*i", "1e-12")]
    [InlineData("heaviside(2 - t)/sqrt(t*(2 - t))", "pi*exp(-s)*besseli(0, s)", "-3", "1e-10")]
    [InlineData("mod(t, 0.7)", "1/s^2 - 0.7/(s*(exp(0.7*s) - 1))", "0.2 + 100*i", "1e-12")]
    [InlineData(
        "heaviside(sin(t) - 0.9999)",
        "(exp(-s*asin(0.9999)) - exp(-s*(pi - asin(0.9999))))/(s*(1 - exp(-2*pi*s)))",
        "0.06",
        "1e-12")]
    [InlineData(
        "exp(-1000*t) + heaviside(-sin(t) - 1/2)",
        "1/(s + 1000) + 2*exp(-pi*s/2)*sinh(pi*s/3)/(s*(exp(pi*s) - exp(-pi*s)))",
        "1",
        "1e-13")]
    [InlineData("1 + 1e3*exp(-1e6*(t - 3)^2)", "1/s + sqrt(pi)*exp(s^2/4e6 - 3*s)", "1", "1e-11")]
    [InlineData("1 + 1e36*t*exp(-1e18*t)", "1/s + 1e36/(s + 1e18)^2", "1", "1e-12")]
    [InlineData("exp(-t) + 1e50/(1 + 1e50*t)^2", "2", "0", "1e-12")]
    [InlineData("1 + 1e18*exp(-1e18*(t - 1))*heaviside(t - 1)", "1/s + 1e18*exp(-s)/(s + 1e18)", "1", "2")]
    [InlineData("1 + 1e18*exp(-1e36*(t - 1)^2)", "1/s + sqrt(pi)*exp(-s)", "1", "4")]
    [InlineData("1 + 1e17*exp(-1e17*sinh(t))", "1/s + 1", "1", "1e-12")]
    [InlineData("1 + 1e20*exp(-1e20*abs(t - 1))", "1/s + 2*exp(-s)", "1", "4")]
    [InlineData("1 + 1e20*(heaviside(t - 1) - heaviside(t - 1 - 1e-20))", "1/s + exp(-s)", "1", "4")]
    [InlineData("sin(300*t)/sqrt(t)", "sqrt(pi)*im((s - 300*i)^(-1/2))", "1", "1e-12")]
    [InlineData("exp(9*t)*erfc(3*sqrt(t))", "1/(s + 3*sqrt(s))", "0.2", "1e-12")]
    [InlineData("delta(t, 2) + sum(delta(t - 2*k), k, 1, inf)", "s^2 + 1/(exp(2*s) - 1)", "0.3 + 7*i", "1e-12")]
    public void Quadrature_follows_the_structure_of_a_formula(string f, string image, string s, string limit) =>
        Digits.Hold(At(image, "s", s), Forward(f).DecimalAt(s), limit);

    [Fact]
    public void Quadrature_gives_many_digits() =>
        Digits.Hold("coth(5*pi/2)/26 + sqrt(pi/5)", Forward("abs(sin(t)) + 1/sqrt(t)", 30).DecimalAt("5"), "1e-29");

    [Theory]
    [InlineData("1/(s^2 + 1)", "1e9", "sin(1e9)", "1e-13")]
    [InlineData("1/(s - 1)", "1000", "exp(1000)", "1e-13*exp(1000)")]
    [InlineData("1/(s + 1) + 1e-20/(s - 50)", "1", "exp(-1) + 1e-20*exp(50)", "1e-11")]
    [InlineData("exp(-4*sqrt(s))", "0.1", "2*exp(-40)/sqrt(pi*0.001)", "1e-28")]
    [InlineData("exp(-s)/s", "1", "1", "1e-13")]
    [InlineData("exp(-s)/s", "1 + 1e-30", "1", "1e-12")]
    [InlineData("exp(-s)/s", "1 - 1e-30", "0", "1e-13")]
    [InlineData("(exp(1 - s) - exp(4 - 4*s))/(s - 1)", "60", "0", "1e-20")]
    [InlineData("tanh(s/2)/s", "100.001", "1", "1e-12")]
    [InlineData("1/(s + exp(-s))", "3", "-1/2", "1e-13")]
    [InlineData("exp(-sqrt(s^2 + 1))/sqrt(s^2 + 1)", "1.000001", "besselj(0, sqrt(1.000001^2 - 1))", "1e-12")]
    [InlineData("besselk(0, 2*s) + 1/s", "3", "1/sqrt(5) + 1", "1e-12")]
    [InlineData("s^2/(s - 2*i)", "3", "-4*exp(6*i)", "1e-12")]
    [InlineData("1/s - 1/(s + 2) + 1/sqrt(s^2 + 1)", "0", "1", "1e-13")]
    public void Inversion_follows_the_structure_of_a_formula(string image, string t, string exact, string limit) =>
        Digits.Hold(exact, Inverse(image).DecimalAt(t), limit);

    [Fact]
    public void Far_unstable_poles_of_a_polynomial_are_seen()
    {
        // The poles 40000 ± 30000i have residues near 1e-33, and the pole of order 6 at −1 leaves nothing by
        // comparison.
        var image = Expr.Parse("(s + 1)^6*((s - 40000)^2 + 30000^2)").Expand();
        const string Pole = "(40000 + 30000*i)";
        Digits.Hold($"im(exp({Pole}/100)/({Pole} + 1)^6)/30000", Inverse($"1/({image})").DecimalAt("1/100"), "1e130");
    }

    [Theory]
    [InlineData(TransformMethod.Numeric)]
    [InlineData(TransformMethod.ValsaBrancik)]
    [InlineData(TransformMethod.Talbot)]
    [InlineData(TransformMethod.Hyperbola)]
    [InlineData(TransformMethod.DeHoog)]
    [InlineData(TransformMethod.Stehfest)]
    public void Every_method_gives_many_digits(TransformMethod method) =>
        Digits.Hold("erfc(1/2)", Inverse("exp(-sqrt(s))/s", 40, method).DecimalAt("1"), "1e-36");

    [Fact]
    public void A_curve_is_accurate_beside_its_largest_value()
    {
        Complex[] times = [.. Enumerable.Range(0, 500).Select(k => (Complex)(k / 16.0))];
        var values = ((Transformed)Inverse("(1 + exp(-2*s))/(s^2 + 4)")).At(times);
        Assert.All(times.Zip(values), pair =>
        {
            var (t, (value, error)) = (pair.First.Real, pair.Second);
            Assert.InRange(
                (value - ((Math.Sin(2 * t) + (t > 2 ? Math.Sin(2 * (t - 2)) : 0)) / 2)).Magnitude, 0, error + 2e-16);
            Assert.InRange(error, 0, 1e-12);
        });
    }

    [Property(MaxTest = 30, Replay = "23,29")]
    public void The_estimate_holds_for_delayed_branch_points_and_poles(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string Draw(int least, int most) => $"({random.Next(least, most)}/10)";
        var (rate, power, frequency, delay, t) =
            (Draw(-20, 100), Draw(1, 60), Draw(1, 2000), Draw(0, 30), Draw(31, 200));
        var found = Inverse($"(s + {rate})^(-{power}) + exp(-{delay}*s)*s/(s^2 + {frequency}^2)").DecimalAt(t);
        var smooth = $"{t}^({power} - 1)*exp(-{rate}*{t})/gamma({power})";
        Digits.Hold($"{smooth} + cos({frequency}*({t} - {delay}))", found, $"1e-12*(1 + {smooth})");
    }
}
