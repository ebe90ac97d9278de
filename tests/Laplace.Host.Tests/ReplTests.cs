namespace Laplace.Host.Tests;

public sealed class ReplTests : IDisposable
{
    /// <summary>A script of the first version of the format. Every later release must run it to the same end.</summary>
    private const string FirstVersion = """
        # laplace script 1
        assume k > 0
        let w = 2
        G = 1/(tau s+1)
        tau = 0.5
        g(x) = x^2
        y = inverse G/s
        transform y' + g(t) # a comment
        ans s^3 (s+2) --json
        clear w
        variables x, p
        format latex
        sin(w x)

        """;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("laplace-repl-");

    private string File1 => Path.Combine(folder.FullName, "my work.lap");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("F(s) = 1/s^2", "t")]
    [InlineData("f(t) = t", "1/s^2")]
    [InlineData("F(s) = 4*s/(s^2 + 4)^2", "transform t*sin(2*t)")]
    [InlineData("F(s) = 1/s^2", "laplace transform \"t\" --at \"1, 2\" --steps")]
    [InlineData("y(t) = sin(t)", "y'' + y = 0, y(0) = 0; y'(0) = 1")]
    [InlineData("y(t) = exp(t)", "y = 1 + integral(y(r), r, 0, t)")]
    [InlineData("cdf(t) = 1 - exp(-t)", "distribution cdf 1/(1 + s) --at 1, 2")]
    [InlineData("f(t) = 1 - exp(-t)", "G = 1/(s+1)", "inverse G/s")]
    [InlineData("f(t) = exp(-3*t)", "G = 1/(s+a)", "a = 2", "a = 3", "G")]
    [InlineData("F(s) = exp(-s)/s", "f(t) = 1", "f(t-1) u(t-1)")]
    [InlineData("f(t) = 5*exp(-t)", "K = 5", "K(s+1)/(s+1)^2")]
    [InlineData("f(t) = t^2/2", "t", "%/s")]
    [InlineData("f(t) = exp(-0.5*t)", "G = 1/(s+0.5)", "G")]
    [InlineData("F(s) = 1/(s + 3)", "let a = 2", "let a = 3", "e^(-at)")]
    [InlineData("F(s) = 1/(s + a)", "let a = 2, b = 1", "clear a", "e^(-a b t)")]
    [InlineData("F(p) = 1/p^2", "variables x, p", "x")]
    [InlineData("sin takes 1 argument.", "help sin")]
    [InlineData("Usage: plot [FORMULA] [OPTIONS]", "plot --help")]
    [InlineData("F(s) = 1/(s - i)", "imaginary j", "e^(jt)")]
    public void The_last_statement_prints(string line, params string[] statements)
    {
        var ran = Ran.Script(statements);
        Assert.Contains(line, ran.Lines);
        Assert.Equal(0, ran.Code);
    }

    [Theory]
    [InlineData("G = 1/(s+", "ends where")]
    [InlineData("s = 2", "is taken")]
    [InlineData("a = G", "in terms of itself")]
    [InlineData("assume a < 0", "contradicts")]
    [InlineData("digits many", "whole number")]
    [InlineData("invers G", "Did you mean inverse?")]
    [InlineData("t + s", "name the command")]
    [InlineData("clear b", "Nothing is known")]
    [InlineData("load nowhere.lap", "no file")]
    public void An_error_loses_nothing(string statement, string cause)
    {
        var ran = Ran.Script("assume a > 0", "G = 1/(s+a)", statement, "show");
        Assert.Contains(cause, ran.Error);
        Assert.Contains("Line 3", ran.Error);
        Assert.Equal((2, "G = 1/(s + a)\nassume a > 0\nG = 1/(s + a)\n"), (ran.Code, ran.Out));
    }

    [Fact]
    public void A_saved_session_loads_to_the_same_state()
    {
        var first = Ran.Script("G = 1/(s+1)", "2 +* t", "y = inverse G/s", "assume a > 0", $"save {File1}", "show");
        Assert.Equal("# laplace script 1\nG = 1/(s+1)\ny = inverse G/s\nassume a > 0\n", File.ReadAllText(File1));
        Assert.Equal(first.Lines[^4..], Ran.Script($"load \"{File1}\"", "show").Lines[^4..]);
    }

    [Fact]
    public void A_script_of_the_first_version_still_runs()
    {
        File.WriteAllText(File1, FirstVersion.ReplaceLineEndings("\r\n"));
        var ran = Ran.Script($"load {File1}");
        Assert.Equal(0, ran.Code);
        Assert.Contains("f(t) = t^2 + 2*exp(-2*t)", ran.Lines);
        Assert.Contains(@"F(p) = \frac{w}{p^{2} + w^{2}}", ran.Lines);
    }

    [Theory]
    [InlineData("# laplace script 2\nG = 2", "version 2")]
    [InlineData("G = 2\n1 +", "line 2")]
    [InlineData("G = 2\nload FILE", "deep")]
    public void A_file_that_fails_changes_nothing(string text, string cause)
    {
        File.WriteAllText(File1, text.Replace("FILE", File1));
        var ran = Ran.Script("G = 1", $"load {File1}", "show");
        Assert.Contains(cause, ran.Error);
        Assert.Equal("G = 1", ran.Lines[^1]);
    }

    [Fact]
    public void Saving_leaves_another_kind_of_file_alone()
    {
        File.WriteAllText(File1, "t,value\n");
        Assert.Equal((2, "t,value\n"), (Ran.Script("G = 1", $"save {File1}").Code, File.ReadAllText(File1)));
    }

    [Fact]
    public void Definitions_cannot_grow_without_bound()
    {
        Assert.Contains("too large", Ran.Script(["f = t", .. Enumerable.Repeat("f = sin(f)", 300)]).Error);
        Assert.Contains("too large", Ran.Script(["f = t", .. Enumerable.Repeat("f = sin(f) + cos(f)", 16)]).Error);
    }

    [Fact]
    public void A_cancelled_query_keeps_the_session()
    {
        var session = Statements.Execute(new(), "G = 1/(s+1)", 80, CancellationToken.None).Session;
        var turn = Statements.Execute(session, "y = inverse G", 80, new CancellationToken(canceled: true));
        Assert.Equal(("Cancelled.", session), (turn.Reply!.Message, turn.Session));
    }

    [Theory]
    [InlineData(24)]
    [InlineData(80)]
    public void A_plot_fits_the_window_and_rises_with_its_function(int width)
    {
        var rows = Statements.Execute(new(), "plot 1/s^2 --over 0:4", width, CancellationToken.None).Lines;
        Assert.All(rows, row => Assert.True(row.Length <= width));
        var ends = rows[..^2].Select(row => row.Length).ToArray();
        Assert.Equal(ends.OrderDescending(), ends);
        Assert.StartsWith("4 ┤", rows[0]);
    }

    [Fact]
    public void A_plot_as_json_is_its_values() =>
        Assert.NotEmpty(Ran.Script("plot t --json").Json.GetProperty("values").EnumerateArray());

    [Theory]
    [InlineData("", "inv", "inverse")]
    [InlineData("transform t ", "--wi", "--window")]
    [InlineData("distribution ", "q", "quantile")]
    [InlineData("eval ", "struveh", "struveh")]
    public void Tab_completes_what_may_stand_there(string before, string start, string word) =>
        Assert.Equal([word], new Editor().Completions(before, start));
}
