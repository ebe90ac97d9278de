using System.Runtime.CompilerServices;
using Laplace.Symbolic;

namespace Laplace.Benchmarks;

/// <summary>A call of a compiled formula against a call of the lambda that a person would write.</summary>
internal static class CompileSuite
{
    private const int Calls = 20_000, Runs = 300;

    /// <summary>The JIT optimises in stages, on another thread, and each after a pause of 100 ms.</summary>
    private const int JitTiers = 3, TierDelay = 200;

    private static readonly (string Text, Func<double, double> Lambda)[] Real =
    [
        ("3x^2 - 2x + 1", x => 3 * x * x - 2 * x + 1),
        ("x^5 - 4x^3 + 2x - 7", x => ((x * x - 4) * x * x + 2) * x - 7),
        ("(x+3)/(x^2+2x+5)", x => (x + 3) / (x * x + 2 * x + 5)),
        ("(x+1)/(x*(x+2)(x+3))", x => (x + 1) / (x * (x + 2) * (x + 3))),
        ("1/(x+1) - 2/(x+2)^2 + 3/(x+3)", x => 1 / (x + 1) - 2 / ((x + 2) * (x + 2)) + 3 / (x + 3)),
        ("x/(x^2+4)^(3/2)", x => x / ((x * x + 4) * Math.Sqrt(x * x + 4))),
        ("x^2 exp(-3x) sin(2x)", x => x * x * Math.Exp(-3 * x) * Math.Sin(2 * x)),
        ("1 - exp(-x)(cos(2x) + sin(2x)/2)", x => 1 - Math.Exp(-x) * (Math.Cos(2 * x) + Math.Sin(2 * x) / 2)),
        ("(x-1) heaviside(x-1) + log(x)", x => (x >= 1 ? x - 1 : 0) + Math.Log(x)),
    ];

    private static readonly (string Text, Func<Complex, Complex> Lambda)[] OfComplex =
    [
        ("(x+3)/(x^2+2x+5)", x => (x + 3) / (x * x + 2 * x + 5)),
        ("(x+1)/(x*(x+2)(x+3))", x => (x + 1) / (x * (x + 2) * (x + 3))),
        ("exp(-sqrt(x))/x", x => Complex.Exp(-Complex.Sqrt(x)) / x),
        ("log(1+1/x) + atan(1/x)", x => Complex.Log(1 + 1 / x) + Complex.Atan(1 / x)),
    ];

    private static readonly string[] Special = ["x besselj(0, 2x)", "erfc(1/sqrt(x))", "hyper([1, 1], [2], -x/5)"];

    public static void Run()
    {
        const int SpecialCalls = 200, SpecialRuns = 20;
        double[] times = [.. Enumerable.Range(1, Calls).Select(k => 4.0 * k / Calls)];
        var points = Array.ConvertAll(times, t => new Complex(t, 3 - t));
        Console.WriteLine(System.Runtime.JitInfo.GetCompiledMethodCount() > 0 ? "Under the JIT." : "As native code.");
        foreach (var (text, lambda) in Real)
        {
            Compare(text, Expr.Parse(text).Compile("x"), lambda, times);
        }

        foreach (var (text, lambda) in OfComplex)
        {
            Compare($"{text}, complex", Expr.Parse(text).CompileComplex("x"), lambda, points);
        }

        foreach (var text in Special)
        {
            double[] few = [.. times.Where((_, k) => k % (Calls / SpecialCalls) == 0)];
            Report.Line(text, $"{Nanoseconds(Expr.Parse(text).Compile("x"), few, SpecialRuns),8:0.0} ns");
        }
    }

    private static void Compare<T>(string task, Func<T, T> compiled, Func<T, T> lambda, T[] points)
        where T : struct, INumberBase<T>
    {
        var (ours, theirs) = (Nanoseconds(compiled, points, Runs), Nanoseconds(lambda, points, Runs));
        Report.Line(task, $"{ours,8:0.0} ns   lambda {theirs,6:0.0} ns   {ours / theirs:0.0} times as long");
    }

    private static double Nanoseconds<T>(Func<T, T> f, T[] points, int runs)
    {
        var values = new T[points.Length];
        for (var tier = 0; tier < JitTiers; tier++)
        {
            Tabulate(f, points, values);
            Thread.Sleep(TierDelay);
        }

        return 1e9 * Clock.Least(() => Tabulate(f, points, values), runs) / points.Length;
    }

    /// <summary>Optimised at once and with no profile, so that neither delegate is inlined into the loop.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Tabulate<T>(Func<T, T> f, T[] points, T[] values)
    {
        for (var k = 0; k < points.Length; k++)
        {
            values[k] = f(points[k]);
        }
    }
}
