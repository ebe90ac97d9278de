using System.Text.Json.Nodes;

namespace Laplace.Host.Commands.Samples;

/// <summary>A relaxation spectrum beside the samples that were fitted: as lines, as files and as a picture.</summary>
internal sealed class SpectrumReport
{
    // Errors are estimates from a hundred draws, and a peak is seldom known to more than four digits.
    private const int ErrorDigits = 2, ValueDigits = 4;

    private readonly RelaxationSpectrum spectrum;
    private readonly double[] points;
    private readonly Complex[] samples, fitted;
    private readonly bool isImpedance, isComplex;
    private readonly string timeUnit;

    public SpectrumReport(RelaxationSpectrum spectrum, CurveFile curve, RelaxationOptions options)
    {
        var (from, to) = options.Range ?? (double.NegativeInfinity, double.PositiveInfinity);
        int[] used =
        [
            .. Enumerable.Range(0, curve.Points.Length)
                .Where(i => curve.Points[i] >= from && curve.Points[i] <= to && curve.Weights?[i] != 0)
                .OrderBy(i => curve.Points[i]),
        ];
        points = Array.ConvertAll(used, i => curve.Points[i]);
        samples = Array.ConvertAll(used, i => curve.Values[i]);
        (this.spectrum, fitted) = (spectrum, spectrum.At(points));
        isImpedance = options.Kernel == RelaxationKernel.Impedance;
        isComplex = samples.Any(value => value.Imaginary != 0);
        var unit = isImpedance ? "s" : curve.Roles.FirstOrDefault(role => role.Role == "time").Column?.Unit;
        timeUnit = Unit.Seconds(unit ?? "") is null ? "" : $" ({unit})";
    }

    public IEnumerable<Detail> Findings()
    {
        var range = $"{Variable} from {NumberText.Brief(points[0])} to {NumberText.Brief(points[^1])}";
        yield return new Detail.Structured(
            "fitted",
            $"{points.Length} samples, {range}",
            new JsonArray([.. points.Zip(fitted, (point, value) => new JsonObject
            {
                ["at"] = point,
                ["value"] = new JsonArray(value.Real, value.Imaginary),
            })]));
        yield return Number("residual", spectrum.Residual, ErrorDigits);
        yield return Number("noise", spectrum.Noise, ErrorDigits);
        yield return Number(isImpedance ? "series resistance" : "baseline", spectrum.Baseline, ValueDigits);
        (string Name, double? Value)[] optional =
        [
            ("series inductance", spectrum.Inductance),
            ("series capacitance", spectrum.Capacitance),
            ("phase in degrees", spectrum.Phase == 0 ? null : double.RadiansToDegrees(spectrum.Phase)),
        ];
        foreach (var (name, value) in optional.Where(term => term.Value is not null))
        {
            yield return Number(name, value!.Value, ValueDigits);
        }

        yield return Number("strength", spectrum.Strength, ErrorDigits);
        yield return Peaks();
    }

    public ValueTable Values() => new(
        "tau",
        "g(tau)",
        [.. spectrum.Times.Select(time => new Complex(time, 0))],
        [.. spectrum.Density.Select((g, k) => new Estimate(g, Math.Max(spectrum.Upper[k] - g, g - spectrum.Lower[k])))])
    {
        Band = ([.. spectrum.Lower], [.. spectrum.Upper]),
    };

    public IEnumerable<IEnumerable<string>> FitRows() => points
        .Select((point, k) => new[] { samples[k], fitted[k], samples[k] - fitted[k] }
            .SelectMany(value => isComplex ? [value.Real, value.Imaginary] : new[] { value.Real })
            .Prepend(point)
            .Select(NumberText.Shortest))
        .Prepend(isComplex
            ? [Variable, "re", "im", "fit_re", "fit_im", "residual_re", "residual_im"]
            : [Variable, "value", "fit", "residual"]);

    /// <summary>All three panels have logarithmic axes, so that a fast peak takes as much room as a slow one.</summary>
    public Figure Picture(string title)
    {
        var first = Array.FindIndex(points, point => point > 0);
        (string Name, Func<Complex, double> Of)[] parts =
            !isComplex ? [("", z => z.Real)]
            : isImpedance ? [("Re ", z => z.Real), ("-Im ", z => -z.Imaginary)]
            : [("Re ", z => z.Real), ("Im ", z => z.Imaginary)];
        var density = new Curve("spectrum", [.. spectrum.Density], ([.. spectrum.Lower], [.. spectrum.Upper]));
        var data = parts.Select(part => Line($"{part.Name}samples", samples, part.Of) with { IsDots = true });
        var fits = parts.Select(part => Line($"{part.Name}fit", fitted, part.Of));
        var misses = parts.Select(
            part =>
                Line($"{part.Name}residual", samples.Zip(fitted, Complex.Subtract), part.Of) with { IsDots = true });
        var label = isImpedance ? "frequency (Hz)" : $"t{timeUnit}";
        return new Figure.Panels(
            title,
            [
                Panel($"relaxation time{timeUnit}", "area per unit of ln(time)", [.. spectrum.Times], [density]),
                Panel(label, "signal", points[first..], [.. data, .. fits]),
                Panel(label, "residual", points[first..], [.. misses]),
            ]);

        static Figure.Curves Panel(string across, string up, double[] x, ImmutableArray<Curve> curves) =>
            new("", across, up, x, curves) { IsLogarithmic = true };

        Curve Line(string name, IEnumerable<Complex> values, Func<Complex, double> part) =>
            new(name, [.. values.Skip(first).Select(part)]);
    }

    private string Variable => isImpedance ? "frequency" : "t";

    /// <summary>A number that is short in text, and whole in JSON.</summary>
    private static Detail.Structured Number(string name, double value, int digits) =>
        new(name, NumberText.Brief(value, digits), value);

    private Detail.Structured Peaks()
    {
        var whole = spectrum.Peaks.Sum(peak => Math.Abs(peak.Area));
        var json = spectrum.Peaks.Select(peak => new JsonObject
        {
            ["time"] = peak.Time,
            ["time_error"] = peak.Time * peak.RelativeTimeError,
            ["area"] = peak.Area,
            ["area_error"] = peak.AreaError,
            ["width"] = peak.Width,
        });
        var rows = spectrum.Peaks.Select(peak => (string[])
        [
            NumberText.Brief(peak.Time, ValueDigits),
            NumberText.Brief(peak.Time * peak.RelativeTimeError, ErrorDigits),
            NumberText.Brief(peak.Area, ValueDigits),
            NumberText.Brief(peak.AreaError, ErrorDigits),
            $"{NumberText.Brief(Math.Round(100 * peak.Area / whole, 1))}%",
            NumberText.Brief(peak.Width, ErrorDigits),
        ]);
        return new("peaks", spectrum.Peaks.IsEmpty ? "none" : $"{spectrum.Peaks.Length}", new JsonArray([.. json]))
        {
            Rows = spectrum.Peaks.IsEmpty
                ? []
                : [[$"time{timeUnit}", "error", "area", "error", "share", "width"], .. rows],
        };
    }
}
