using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using static Laplace.Numeric.Tests.Integrals;

namespace Laplace.Numeric.Tests;

/// <summary>
/// Rough samples, evenly spaced or not, with a point s from tiny to beyond the sampling rate. No case is discarded.
/// </summary>
public sealed record SampledCase(int[] Heights, bool IsEven, int Degree, double Start, Complex S)
{
    public double[] Times => [.. Heights.Select((_, i) => Start + 0.25 * (IsEven ? i : i + 0.4 * Math.Sin(i * i)))];

    public double[] Values => [.. Heights.Select(height => height / 100.0)];

    /// <summary>The samples and the midpoints: every place where a spline may have a knot.</summary>
    public IEnumerable<double> Cuts => Times.Concat(Times.Zip(Times.Skip(1), (a, b) => (a + b) / 2));

    /// <summary>The size of the transform's terms before they cancel.</summary>
    public double Scale => (Times[^1] - Start) * Math.Max(Math.Exp(-S.Real * Start), Math.Exp(-S.Real * Times[^1]));

    public static Arbitrary<SampledCase> Cases() => Arb.From(
        from count in Gen.Choose(2, 150)
        from heights in Gen.Choose(-100, 100).ArrayOf(count)
        from even in Gen.Elements(true, false)
        from degree in Gen.Choose(1, Spline.MaxDegree)
        from start in Gen.Elements(0, 0.3, 2)
        from size in Gen.Elements(0, 1e-9, 1e-3, 0.3, 4, 16, 8 * Math.PI, 90)
        from direction in Gen.Elements(Complex.One, Complex.ImaginaryOne, new(0.6, -0.8), new(-0.01, 1))
        select new SampledCase(heights, even, degree, start, size * direction),
        sample => sample.Heights.Length > 2 ? [sample with { Heights = sample.Heights[..^1] }] : []);
}

[Properties(Arbitrary = [typeof(SampledCase)], Replay = "(2024,11)", MaxTest = 200)]
public class SplineProperties
{
    [Property]
    public void A_spline_passes_through_its_samples(SampledCase sample)
    {
        var spline = Spline.Interpolate(sample.Times, sample.Values, sample.Degree);
        Assert.All(sample.Times.Zip(sample.Values), pair => AssertNear(pair.Second, spline.At(pair.First), 1e-11));
    }

    [Property]
    public void The_transform_is_the_integral_of_the_spline(SampledCase sample)
    {
        var spline = Spline.Interpolate(sample.Times, sample.Values, sample.Degree);
        AssertNear(
            Transform(spline.At, sample.Cuts, sample.S)[0], spline.Transform([sample.S])[0], 1e-12 * sample.Scale);
    }

    [Property]
    public void The_derivative_rule_holds_with_its_end_term(SampledCase sample)
    {
        var spline = Spline.Interpolate(sample.Times, sample.Values, sample.Degree);
        var times = SampleTimes.From(sample.Times);
        var (basis, coefficients) = (new SplineBasis(times, spline.Degree), sample.Values);
        new Collocation(basis, times).Solve(coefficients);
        var expected = Transform(t => Slope(times.PositionOf(t)) / times.Step, sample.Cuts, sample.S)[0];
        AssertNear(expected, spline.TransformDerivative([sample.S])[0], 1e-10 * sample.Scale);

        double Slope(double u) =>
            basis.Derivative(basis.PieceAt(u), u, coefficients.AsSpan(basis.PieceAt(u)), order: 1);
    }

    [Property]
    public void The_transform_is_linear(SampledCase sample)
    {
        double[] other = [.. sample.Values.Reverse()], mixed = [.. sample.Values.Zip(other, (f, g) => 2 * f - 3 * g)];
        AssertNear(2 * Of(sample.Values) - 3 * Of(other), Of(mixed), 1e-12 * sample.Scale);

        Complex Of(double[] values) => Spline.Interpolate(sample.Times, values, sample.Degree).Transform([sample.S])[0];
    }

    [Property]
    public void A_batch_gives_what_its_signals_give_alone(SampledCase sample)
    {
        double[][] signals = [sample.Values, [.. sample.Values.Reverse()]];
        Complex[] points = [sample.S, 1, new(0, 2)], surfaces = new Complex[6];
        new SplineBatch(sample.Times, sample.Degree).Transform([.. signals[0], .. signals[1]], points, surfaces);
        var alone =
            signals.SelectMany(values => Spline.Interpolate(sample.Times, values, sample.Degree).Transform(points));
        Assert.All(alone.Zip(surfaces), pair => AssertNear(pair.First, pair.Second, 1e-11 * Math.Max(1, sample.Scale)));
    }

    [Property(MaxTest = 60)]
    public void The_transform_of_a_trigonometric_series_is_its_integral(SampledCase sample)
    {
        var series = TrigonometricSeries.Fit(sample.Times, sample.Values);
        AssertNear(
            Transform(series.At, sample.Cuts, sample.S)[0], series.Transform([sample.S])[0], 1e-12 * sample.Scale);
    }
}
