using Laplace.Symbolic;

namespace Laplace.Host.Tests;

/// <summary>Valid input with random slips gets an answer or a clear error. FUZZ_ROUNDS sets a longer run.</summary>
public class FuzzTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds)
        ? rounds
        : 1;

    private static readonly string[] Pieces =
    [
        .. @"t s n a y x 0 1 2 -1 0.5 1e9 1e-9 + - * / ^ ( ) [ ] { } , ; : | ! ' = < > & _ % . """.Split(' '),
        .. "e i pi inf E j dt d sin exp log sqrt u( delta( gamma( abs(".Split(' '),
        .. @"diff( sum( integral( piecewise( hyper( meijerg( besselj( caputo( conv( mod( floor( y(0) y'".Split(' '),
        .. @"\frac \int_0^t \sum \left( \sqrt \ ² √ ω − ∞ ½ 😀".Split(' '),
        " ", "\t", "\0", "\ud800",
    ];

    private static readonly string[] Formulas =
    [
        "t^2 e^(-3t) sin(2t)",
        "|t-1| u(t-2) + n!",
        @"\frac{1}{s^{2}+\omega}\sqrt{s}",
        "piecewise(t, 0<t<1, 2)",
        "sum(t^k/k!, k, 0, inf)",
        "[0 1; -2 -3]",
        "meijerg([[1],[]],[[0],[1/2]], t)",
        "integral(y(r) sin(t-r), r, 0, t) = d^2y/dt^2",
        @"\int_0^t \sin r \,dr",
        "Derivative[2][DiracDelta][t]",
        "Piecewise((t, t<1), (0, True))",
        "hyper([1,2],[3],t) J0(2t) log(2,t)",
        "diff(sin^2 t, t, 2)",
    ];

    private static readonly string[][] Queries =
    [
        ["transform", "t e^(-2t)", "--at", "1,2"],
        ["transform", "t", "--window", "0:2"],
        ["transform", "t", "--period", "2"],
        ["transform", "e^(-|t|)", "--bilateral"],
        ["transform", "t^a", "--assume", "a>0", "--let", "b=2", "--format", "latex"],
        ["inverse", "(s+1)/(s^2+4)", "--at", "0:1:3"],
        ["inverse", "1/(1-s^2)", "--bilateral", "--strip", "-1:1"],
        ["inverse", "1/p", "--variables", "x,p"],
        ["eval", "sin(x)", "--at", "1", "--digits", "20"],
        ["solve", "y'+2y=1", "y(0)=1"],
        ["solve", "y''+y=0", "y(0)=0", "y(1)=1", "--at", "1"],
        ["poles", "(s+1)/(s^2+a s+4)"],
        ["matrix", "exponential", "[0 1; -2 -3]"],
        ["matrix", "stability", "[[0,1],[-2,a]]"],
        ["distribution", "cdf", "1/(1+s)", "--at", "1"],
        ["distribution", "moment", "e^(-t)", "--at", "2"],
        ["distribution", "mgf", "1/(1+s)", "--at", "0.5"],
        ["ztransform", "n 2^n", "--format", "sympy"],
        ["stieltjes", "[1,2]", "[0,1]"],
        ["stieltjes", "1", "2n", "--format", "wolfram"],
    ];

    [Fact]
    public void The_parser_gives_a_printable_formula_or_a_syntax_error()
    {
        var random = new Random(1);
        var texts = Enumerable.Range(0, 5000 * Rounds)
            .Select(_ => Slipped(Formulas[random.Next(Formulas.Length)], random))
            .ToArray();
        var faults = texts.Select(text => (Text: text, Fault: Record.Exception(() =>
            Enum.GetValues<Notation>().Select(notation => Expr.Parse(text).Format(notation)).ToArray()))).ToArray();
        AssertNone(
            faults.Where(run => run.Fault is not (null or SyntaxException))
                .Select(run => $"{run.Text}: {run.Fault!.Message}"));
        Assert.InRange(faults.Count(run => run.Fault is null), texts.Length / 20, texts.Length * 19 / 20);
    }

    [Fact]
    public void A_command_gives_an_answer_or_a_clear_error()
    {
        var random = new Random(2);
        var runs = Enumerable.Range(0, 300 * Rounds).Select(_ =>
        {
            var args = Queries[random.Next(Queries.Length)].ToArray();
            var slipped = random.Next(1, args.Length);
            args[slipped] = Slipped(args[slipped], random);
            return (
                Line: string.Join(" ; ", args),
                Ran: random.Next(4) == 0 ? Ran.Script(string.Join(' ', args)) : Ran.Command(args));
        }).ToArray();
        AssertNone(runs.Where(run =>
            run.Ran.Error.Contains("internal fault") || (run.Ran.Code == 0 ? run.Ran.Out : run.Ran.Error).Trim() == "")
            .Select(run => $"{run.Line}: {run.Ran.Error}"));
        Assert.InRange(runs.Count(run => run.Ran.Code == 0), runs.Length / 20, runs.Length * 19 / 20);
    }

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    /// <summary>The text with a few pieces put in, or put in place of a character.</summary>
    private static string Slipped(string text, Random random) =>
        Enumerable.Range(0, random.Next(1, 3)).Aggregate(text, (before, _) =>
        {
            var at = random.Next(before.Length + 1);
            var piece = random.Next(4) == 0 ? "" : Pieces[random.Next(Pieces.Length)];
            return before[..at] + piece + before[Math.Min(at + random.Next(2), before.Length)..];
        });
}
