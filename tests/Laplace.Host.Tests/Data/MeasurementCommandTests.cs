using static System.FormattableString;

namespace Laplace.Host.Tests;

public class MeasurementCommandTests : ScratchTests
{
    [Fact]
    public void A_spectrum_writes_its_curve_its_fit_and_its_three_panels()
    {
        var path = Table(t => (3 * Math.Exp(-t / 2)) + (0.01 * Math.Sin(1e5 * t * t)));
        var ran = Ran.Command(
            "spectrum",
            "--data",
            path,
            "--out",
            PathOf("g.csv"),
            "--fit",
            PathOf("fit.csv"),
            "--plot",
            PathOf("g.html"));
        Assert.Contains("peaks: 1", ran.Lines);
        var spectrum = Numbers(PathOf("g.csv"));
        Assert.Equal(3, spectrum.Sum(row => row[1]) * Math.Log(spectrum[1][0] / spectrum[0][0]), 0.02);
        Assert.All(Numbers(PathOf("fit.csv")), row => Assert.Equal(3 * Math.Exp(-row[0] / 2), row[2], 0.01));
        Assert.Contains("\"xaxis3\"", File.ReadAllText(PathOf("g.html")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--kernel", "impedance", "two parts")]
    [InlineData("--range", "2:1", "range must end")]
    [InlineData("--strength", "-1", "strength must be positive")]
    [InlineData("--block", "2", "no table 2")]
    public void A_bad_option_of_a_spectrum_is_refused(string option, string value, string cause) =>
        AssertRefused(cause, "spectrum", "--data", Table(t => Math.Exp(-t)), option, value);

    /// <summary>The input is a unit step at 1.02, so y = 1 − e^(−100(t − 1.02)).</summary>
    [Theory]
    [InlineData("0,0\n0.9,0\n1,0\n1.1,1\n1.2,1\n2,1\n", 1.05, 1.1)]
    [InlineData("0,0\n1.02,0\n1.020001,1\n2,1\n3,1\n", 1.03, 0.2)]
    public void An_edge_in_a_sampled_input_has_an_honest_error(string rows, double t, double most)
    {
        var path = Save("t,f\n" + rows);
        var row = Ran.Command("solve", "y'+100y=100f, y(0)=0", "--data", path, "--at", Invariant($"{t}"), "--json")
            .Json.GetProperty("values")[0];
        var miss = Math.Abs(row.GetProperty("value")[0].GetDouble() - 1 + Math.Exp(-100 * (t - 1.02)));
        Assert.InRange(row.GetProperty("error").GetDouble(), miss, most);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e6)]
    public void A_sampled_input_gives_the_solution_within_its_error(double rate)
    {
        var ran = Ran.Command(
            "solve", Invariant($"y' = {rate:F0}*(f(t) - y)"), "y(0)=2", "--data", Table(Math.Cos), "--json");
        Assert.All(ran.Json.GetProperty("values").EnumerateArray(), row =>
        {
            var (t, error) = (row.GetProperty("at")[0].GetDouble(), row.GetProperty("error").GetDouble());
            var gain = rate / (1 + (rate * rate));
            var exact = (gain * ((rate * Math.Cos(t)) + Math.Sin(t))) + ((2 - (gain * rate)) * Math.Exp(-rate * t));
            Assert.InRange(Math.Abs(row.GetProperty("value")[0].GetDouble() - exact), 0, error + 1e-15);
            Assert.InRange(error, 0, 1e-3);
        });
    }

    [Fact]
    public void A_sampled_input_may_be_called_u_and_be_differentiated() => AssertNear(
        Math.Exp(-2) + 1 - Math.Exp(-2),
        ValuesOf("solve", "y' + y = u'", "y(0)=0", "--input", "u", "--data", Table(t => 1 + t), "--at", "2")[0],
        1e-9);

    [Fact]
    public void Samples_that_no_equation_uses_are_refused() =>
        AssertRefused("--input", "solve", "y' = 1", "y(0)=0", "--data", Table(Math.Cos));

    [Fact]
    public void An_imaginary_part_at_real_s_is_kept()
    {
        var rows = Enumerable.Range(1, 30).Select(s => Invariant($"{s},0,{(1 - Math.Exp(-s)) / s}"));
        var path = Save(string.Join('\n', rows.Prepend("s,re,im")));
        AssertNear(
            Complex.ImaginaryOne, ValuesOf("inverse", "--data", path, "--support", "0:1", "--at", "0.5")[0], 0.01);
    }

    private string Table(Func<double, double> f) =>
        Save(string.Join(
            '\n', Enumerable.Range(0, 201).Select(k => Invariant($"{k / 20.0},{f(k / 20.0)}")).Prepend("t,y")));
}
