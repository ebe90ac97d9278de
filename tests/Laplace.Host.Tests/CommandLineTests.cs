using System.Globalization;

namespace Laplace.Host.Tests;

public class CommandLineTests
{
    [Fact]
    public void Json_has_the_fields_of_the_contract()
    {
        var json = Ran.Command("transform", "exp(-a t)", "--let", "a=0.7", "--at", "1", "--json").Json;
        Assert.Equal(
            ("closed", "1/(s + 0.7)", "-0.7", "verified", 0),
            (
                json.GetProperty("status").GetString(),
                json.GetProperty("result").GetString(),
                json.GetProperty("abscissa").GetString(),
                json.GetProperty("check").GetString(),
                json.GetProperty("conditions").GetArrayLength()));
        var row = json.GetProperty("values")[0];
        Assert.Equal(1 / 1.7, row.GetProperty("value")[0].GetDouble(), row.GetProperty("error").GetDouble() + 1e-16);
    }

    [Theory]
    [InlineData(1, "not integrable", "transform", "1/t")]
    [InlineData(1, "--at", "transform", "1/(2+sin t)")]
    [InlineData(1, "not linear", "solve", "y' = y^2")]
    [InlineData(2, "Did you mean transform?", "transfrom", "t")]
    [InlineData(2, "Did you mean --steps?", "transform", "--stesp", "t")]
    [InlineData(2, "needs a value", "transform", "t", "--at")]
    [InlineData(2, "in quotes", "transform", "t", "sin", "t")]
    [InlineData(2, "2 +* t\n     ^", "transform", "2 +* t")]
    [InlineData(2, "divides by zero", "transform", "t/0")]
    [InlineData(2, "a has no value", "transform", "exp(-a t)", "--at", "1")]
    [InlineData(2, "points", "inverse", "1/s", "--at", "0:1e-12:1e6")]
    [InlineData(2, "never lead", "inverse", "1/s", "--at", "1:-1:2")]
    [InlineData(2, "whole number", "eval", "pi", "--digits", "0")]
    [InlineData(2, "one of text", "inverse", "1/s", "--format", "maple")]
    [InlineData(2, "relations", "transform", "t^a", "--assume", "a")]
    [InlineData(2, "together", "transform", "t", "--period", "1", "--bilateral")]
    [InlineData(2, "Did you mean --at?", "transform", "t", "—at", "1")]
    [InlineData(2, "put --data before it", "transform", "signal.csv")]
    [InlineData(2, "auto, meijerg, numeric, spline, not", "transform", "t", "--method", "talbot")]
    [InlineData(2, "randomized, paper, not", "inverse", "1/s", "--method", "random")]
    [InlineData(2, "no variable", "transform", "t", "--imaginary", "t")]
    [InlineData(2, "no file 'first.txt'", "transform", "t", "--table", "first.txt", "--table", "second.txt")]
    [InlineData(2, "is a folder", "transform", "t", "--table", ".")]
    [InlineData(2, "--from is for formulas", "stieltjes", "[1,2]", "[0,1]", "--from", "3")]
    [InlineData(2, "--at is for values", "matrix", "stability", "[0 1; -1 -1]", "--at", "1")]
    [InlineData(2, "total mass", "distribution", "cdf", "2/(s+1)")]
    public void A_refusal_names_its_cause_on_standard_error(int code, string cause, params string[] args)
    {
        var ran = Ran.Command(args);
        Assert.Contains(cause, ran.Error);
        Assert.Equal(code, ran.Code);
        Assert.True(code == 1 || ran.Out == "");
    }

    [Theory]
    [InlineData("write s*RC", "inverse", "1/(1+sRC)")]
    [InlineData("write RC*s", "inverse", "1/(s(RCs+1))")]
    [InlineData("--variables", "inverse", "1/(p+1)")]
    [InlineData("write w0*t", "transform", "t cos(w0t)")]
    [InlineData("write V0*e^", "transform", "V0e^(-t/RC)")]
    [InlineData("write A*u", "transform", "Au(t)")]
    [InlineData("--imaginary j", "transform", "e^(jωt)")]
    [InlineData("write ab*y", "solve", "y' = aby")]
    [InlineData("only for a > 0", "verify", "sin(a t)", "abs(a)/(s^2+a^2)")]
    public void A_doubtful_reading_is_noted(string note, params string[] args) =>
        Assert.Contains(note, Ran.Command(args).Error);

    [Fact]
    public void Customary_names_get_no_note() =>
        Assert.Empty(Ran.Command("transform", "theta t0 V_t exp(-t/tau_1)").Error);

    [Theory]
    [InlineData("sech(t)", "pi/cos(pi*s/2)")]
    [InlineData("1/(1+e^-t)", "pi/sin(pi*s)")]
    public void Two_cotangents_are_joined(string f, string image) =>
        Assert.Contains($"F(s) = {image}", Ran.Command("transform", f, "--bilateral").Lines);

    [Fact]
    public void A_leading_minus_is_no_option() =>
        Assert.Equal(2, Ran.Command("transform", "-t^2 e^(-3t)", "--at", "-1", "--json")
            .Json.GetProperty("values")[0].GetProperty("value")[0].GetDouble() * -8, 12);

    [Fact]
    public void A_grid_runs_through_the_imaginary_part_fastest() => Assert.Equal(
        ["[1,0]", "[1,0.1]", "[1,0.2]", "[1,0.3]", "[2,0]", "[2,0.1]", "[2,0.2]", "[2,0.3]"],
        Ran.Command("transform", "t", "--re", "1:1:2", "--im", "0:0.1:0.3", "--json").Json
            .GetProperty("values")
            .EnumerateArray()
            .Select(row => row.GetProperty("at").GetRawText()));

    [Fact]
    public void Batch_answers_every_line_and_outlives_bad_ones()
    {
        var ran = Ran.With(
            "[\"inverse\",\"1/s\"]\nnonsense\n\n[]\n[null]\n{\"a\":1}\n[\"batch\"]\n[\"\\ud800\"]\n[\"eval\",2]",
            "batch");
        Assert.Equal(
            ["closed", "error", "error", "error", "error", "error", "error", "error", "numeric"],
            ran.Lines.Select(line => (ran with { Out = line }).Json.GetProperty("status").GetString()));
        Assert.Equal((0, ""), (ran.Code, ran.Error));
    }

    [Fact]
    public void A_function_that_the_format_lacks_is_reported()
    {
        var ran = Ran.Command("inverse", "exp(-s)/s", "--format", "mathnet");
        Assert.Contains("heaviside(t - 1)", ran.Out);
        Assert.Contains("MathNet.Symbolics has no heaviside", ran.Error);
    }

    [Fact]
    public void Control_characters_never_reach_the_terminal() =>
        Assert.DoesNotContain(Ran.Command("transform", "t\e[2J\u202e").Error, c => c is '\e' or '\u202e');

    [Fact]
    public void A_long_quote_is_not_cut_inside_a_character() => Assert.Equal("ab…", UserText.Shortened("ab😀", 3));

    [Theory]
    [InlineData("transform", "-h")]
    [InlineData("transform", "t", "--help")]
    [InlineData("help", "transform")]
    [InlineData("--help", "transform")]
    public void Help_is_given_however_it_is_asked_for(params string[] args) =>
        Assert.Contains("Usage: laplace transform", Ran.Command(args).Out);

    [Fact]
    public void The_manual_names_every_option()
    {
        var manual = string.Concat(
            Directory.GetFiles(Path.Combine(DocumentationTests.Root, "docs"), "*.md").Select(File.ReadAllText));
        Assert.All(Catalogue.Commands.SelectMany(command => command.AllOptions), option =>
            Assert.Contains($"`{option.Name}", manual));
    }

    [Fact]
    public void A_moment_that_is_asked_for_twice_is_one_field() => Assert.Single(
        Ran.Command("distribution", "moment", "a/(s+a)", "--at", "1,1", "--json").Json.EnumerateObject(),
        pair => pair.Name == "moment_1");

    [Fact]
    public void A_verdict_has_its_status_as_a_field() =>
        Assert.Equal(
            "holds",
            Ran.Command("verify", "t", "1/s^2", "--json").Json.GetProperty("pair").GetProperty("status").GetString());

    [Fact]
    public void Every_example_of_the_help_that_needs_no_file_is_answered() => Assert.All(
        Catalogue.Commands.SelectMany(command => command.Examples.Select(example => $"{command.Name} {example}"))
            .Where(line =>
                !line.Contains("--data")
                && !line.Contains("--out")
                && !line.Contains("--plot")
                && !line.Contains("--table")),
        line => Assert.Equal(0, Ran.Script(line).Code));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Output_is_the_same_in_every_culture(string name)
    {
        string[] script =
        [
            "transform 2.5 SIN(0.5t) + SINH(t) + DIRAC(t) --at 1.5,2.25-0.001i",
            "inverse 1/(s^3+0.5s+1) --format WOLFRAM --at 1e-7 --json",
            "eval Si(-1.5) PI --digits 30",
            "solve i' + 0.5i = 1.5, i(0) = -0.2 --format latex",
            "distribution cdf 2.5/(s+1)",
            "plot -0.5 sin t",
            "matrix exponential [0 1; -2.5 -3] --numeric --at 0.5",
            "ztransform (-0.5)^n",
            "eval 1e-3 +* 1",
            "poles 1/(s^2+s+1.25)",
        ];
        Assert.Equal(In(CultureInfo.InvariantCulture), In(new(name)));

        Ran In(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            try
            {
                CultureInfo.CurrentCulture = culture;
                return Ran.Script(script);
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }
}
