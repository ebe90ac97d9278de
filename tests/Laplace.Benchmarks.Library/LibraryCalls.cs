using BenchmarkDotNet.Attributes;
using Laplace.Numeric;
using Laplace.Symbolic;

namespace Laplace.Benchmarks.Library;

/// <summary>The calls that a C# program makes, under the JIT. Formulas are parsed beforehand.</summary>
public class LibraryCalls
{
    private readonly Expr damped = Expr.Parse("t^2*exp(-3*t)*sin(2*t)");
    private readonly Expr rational = Expr.Parse("(s+3)/((s+1)*(s^2+2*s+5))");
    private readonly Expr bessel = Expr.Parse("t*besselj(0,2*t)");
    private readonly PreparedInverse well = new(Expr.Parse("besselk(0,r*sqrt(s))/(s^(3/2)*besselk(1,sqrt(s)))"));
    private readonly Dictionary<string, double> radius = new() { ["r"] = 2.37 };
    private readonly double[] decades = [.. Enumerable.Range(0, 100).Select(k => Math.Pow(10, -2 + 8.0 * k / 99))];
    private readonly double[] grid = [.. Enumerable.Range(1, 1000).Select(k => k / 100.0)];
    private readonly Complex[] upper = [0.25], lower = [0, 0.5, 1.0 / 3];

    /// <summary>An exponential polynomial, with its proof.</summary>
    [Benchmark]
    public Answer ElementaryTransform() => LaplaceTransform.Forward(damped);

    /// <summary>Partial fractions, with their proof.</summary>
    [Benchmark]
    public Answer RationalInverse() => LaplaceTransform.Inverse(rational);

    /// <summary>The closure formula, with its check by quadrature.</summary>
    [Benchmark]
    public Answer BesselTransform() => LaplaceTransform.Forward(bessel);

    /// <summary>One step of a fit: 100 times over eight decades.</summary>
    [Benchmark]
    public Estimate[] PreparedCurve() => well.At(decades, radius);

    /// <summary>1,000 times of a transform that is known only as code.</summary>
    [Benchmark]
    public Estimate[] DelegateOnGrid() => NumericalTransform.Inverse(s => Complex.Exp(-Complex.Sqrt(s)) / s, grid);

    /// <summary>One value with its error.</summary>
    [Benchmark]
    public Estimate MeijerG() => HypergeometricFunctions.MeijerG(2, 1, upper, lower, new(1.5, 2));
}
