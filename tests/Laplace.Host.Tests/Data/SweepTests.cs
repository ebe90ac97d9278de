namespace Laplace.Host.Tests;

public class SweepTests : ScratchTests
{
    private static double[] Column(Ran ran, string field) =>
        [.. ran.Json.GetProperty("values").EnumerateArray().Select(row => row.GetProperty(field)[0].GetDouble())];

    [Theory]
    [InlineData("linspace(0, 1, 5)", new[] { 0, 0.25, 0.5, 0.75, 1 })]
    [InlineData("linspace(3, 9, 1)", new[] { 3.0 })]
    [InlineData("logspace(-2, 1, 4)", new[] { 0.01, 0.1, 1, 10 })]
    public void Points_are_spaced_as_in_NumPy(string text, double[] points) =>
        Assert.Equal(points, Column(Ran.Command("eval", "x", "--at", text, "--json"), "at"));

    [Fact]
    public void Times_come_from_the_time_column_of_a_file() => Assert.Equal(
        [0.25, 4], Column(Ran.Command("inverse", "2/s^3", "--at", "@" + Save("y,t\n7,0.5\n8,2\n"), "--json"), "value"));

    [Fact]
    public void A_sweep_keeps_the_general_formula_where_it_holds_for_every_value()
    {
        var ran = Ran.Command("inverse", "1/(s+a)", "--let", "a=[0,1]", "--at", "1", "--json");
        Assert.Equal("exp(-a*t)", ran.Json.GetProperty("result").GetString());
        Assert.Equal([1, Math.Exp(-1)], Column(ran, "value"), (x, y) => Math.Abs(x - y) < 1e-15);
    }

    [Fact]
    public void A_sweep_across_a_resonance_gives_values_alone()
    {
        var ran = Ran.Command("inverse", "1/((s+a)(s+b))", "--let", "b=1, a=linspace(0,1,2)", "--at", "1", "--json");
        Assert.Equal("numeric", ran.Json.GetProperty("status").GetString());
        Assert.Equal([1 - Math.Exp(-1), Math.Exp(-1)], Column(ran, "value"), (x, y) => Math.Abs(x - y) < 1e-15);
    }

    [Theory]
    [InlineData("--let a=[1,2]", "needs --at")]
    [InlineData("--let a=[1,2],b=[1,2] --at 1", "one parameter at a time")]
    [InlineData("--let a=[] --at 1", "from 1 to")]
    [InlineData("--let a=1 --at logspace(0.01,1000,9)", "powers of ten")]
    [InlineData("--let a=1 --at linspace(0,1,2.5)", "whole number")]
    [InlineData("--let a=1 --at 1 --log y", "goes with --plot")]
    public void Bad_input_is_named(string options, string cause)
    {
        var ran = Ran.Command(["inverse", "1/(s+a)", .. options.Split(' ')]);
        Assert.Equal(2, ran.Code);
        Assert.Contains(cause, ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Both_axes_of_a_page_can_be_logarithmic()
    {
        Ran.Command("inverse", "1/s^a", "--let", "a=[1,2]", "--at", "1,2,3", "--log", "xy", "--plot", PathOf("f.html"));
        var layout = File.ReadAllText(PathOf("f.html")).Split("\"layout\":")[^1];
        Assert.Equal(2, layout.Split("\"type\":\"log\"").Length - 1);
    }
}
