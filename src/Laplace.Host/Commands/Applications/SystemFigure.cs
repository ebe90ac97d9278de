namespace Laplace.Host.Commands.Applications;

/// <summary>The pictures of a transfer function: its poles and zeros, its step response and its Bode diagram.</summary>
internal static class SystemFigure
{
    private const int Frequencies = 1200, Times = 800;

    /// <summary>The Bode diagram reaches by this factor beyond the outermost corner frequencies.</summary>
    private const double Beyond = 30;

    /// <summary>
    /// It ends once a delay has turned the phase by so many radians, unless a corner lies further out.
    /// </summary>
    private const double MostLag = 20;

    /// <summary>The step response is shown for so many settling times.</summary>
    private const double Settlings = 1.5;

    public static Figure Of(Query query, Expr system, RationalAnalysis? analysis, StepResponse step)
    {
        const int LongestTitle = 110;
        var (t, s) = ParameterOptions.Variables(query);
        var roots = analysis is null
            ? []
            : analysis.Poles.Concat(analysis.Zeros).Select(root => root.Value.Approximate());
        var (gain, phase) = Bode(system, s, [.. roots], step, query.Cancel);
        var response = Step(step, t, query.Cancel);
        var title = $"F({s}) = {system.Format(Notation.Text, query.HasDecimals)}";
        return new Figure.Panels(
            UserText.Shortened(UserText.Harmless(title), LongestTitle),
            analysis is null ? [gain, response, phase] : [gain, Map(analysis, s), phase, response]);
    }

    private static Figure.Curves Map(RationalAnalysis analysis, string s)
    {
        static Mark MarkOf(MarkKind kind, RepeatedRoot root) => new(
            kind,
            root.Value.Approximate().Real,
            root.Value.Approximate().Imaginary,
            root.Multiplicity > 1 ? $"({root.Multiplicity})" : "");
        return new("Poles (×) and zeros (○)", $"Re {s}", $"Im {s}", [], [])
        {
            Marks =
            [
                .. analysis.Poles.Select(pole => MarkOf(MarkKind.Pole, pole)),
                .. analysis.Zeros.Select(zero => MarkOf(MarkKind.Zero, zero)),
            ],
            HasAxesThroughZero = true,
        };
    }

    private static Figure.Curves Step(StepResponse step, string t, CancellationToken cancel)
    {
        var end = step.SettlingTime > step.Span / Times ? Settlings * step.SettlingTime.Value : step.Span;
        double[] times = [.. Enumerable.Range(1, Times).Select(k => end * k / Times)];
        var estimates = ((Transformed)step.Response).At(Points.Of(times).Values, cancel);
        var values = Array.ConvertAll(estimates, value => value.HasValue ? value.Value.Real : double.NaN);
        static string Brief(double? x) => NumberText.Brief(x!.Value, digits: 3);
        var title = step.SettlingTime is null ? "Step response"
            : $"Step: rise {Brief(step.RiseTime)}, overshoot {Brief(step.Overshoot)}%, "
                + $"settling {Brief(step.SettlingTime)}";
        Curve[] final = step.FinalValue is { } level ? [new("", Array.ConvertAll(times, _ => level))] : [];
        return new(title, t, $"y({t})", times, [new("", values), .. final])
        {
            Marks = step.Response is ClosedForm closed ? ImpulseMarks.Of(closed.Formula, t, times, values) : [],
        };
    }

    private static (Figure.Curves Gain, Figure.Curves Phase) Bode(
        Expr system, string s, Complex[] roots, StepResponse step, CancellationToken cancel)
    {
        var delay = step.DeadTime.Approximate().Real;
        var corners = roots
            .Select(root => root.Magnitude)
            .Where(size => size > 0)
            .DefaultIfEmpty(Math.Tau / step.Span)
            .ToArray();
        var low = Math.Min(corners.Min(), 1 / delay) / Beyond;
        var high = Math.Max(2 * corners.Max(), Math.Min(Beyond * corners.Max(), MostLag / delay));
        var even = Enumerable.Range(0, Frequencies + 1)
            .Select(k => low * Math.Pow(high / low, (double)k / Frequencies));
        var resonances = roots.Where(root => root is { Imaginary: > 0, Real: not 0 }).Select(root => root.Imaginary);
        double[] omega = [.. even.Concat(resonances.Where(w => w > low)).Order()];

        // The phase of a dead time is known, and would turn too fast to be followed.
        var plain = system * Expr.Exp(step.DeadTime * Expr.Symbol(s));
        Complex[] values = [.. plain.EvaluateAt(s, [.. omega.Select(w => Expr.I * Expr.FromDouble(w))], null, cancel)
            .Select(value => value.Estimate.HasValue ? value.Estimate.Value : Complex.NaN)];
        var gains = Array.ConvertAll(values, value => value == 0 ? double.NaN : 20 * Math.Log10(value.Magnitude));
        var slope = (gains[1] - gains[0]) / (20 * Math.Log10(omega[1] / omega[0]));
        var phases = Unwrapped(values, double.IsFinite(slope) ? (slope - 1) * Math.PI / 2 : 0);
        double[] degrees = [.. phases.Zip(omega, (phase, w) => double.RadiansToDegrees(phase - w * delay))];

        Figure.Curves Panel(string title, string label, double[] y) =>
            new(title, "ω (radians per unit of time)", label, omega, [new("", y)]) { IsLogarithmic = true };
        return (Panel("Bode magnitude", "dB", gains), Panel("Bode phase", "degrees", degrees));
    }

    /// <summary>The phases without their jumps of a whole turn. The first is the one nearest to a start.</summary>
    private static IEnumerable<double> Unwrapped(Complex[] values, double start)
    {
        foreach (var value in values)
        {
            var phase = value.Phase + Math.Tau * Math.Round((start - value.Phase) / Math.Tau);
            start = double.IsFinite(phase) ? phase : start;
            yield return phase;
        }
    }
}
