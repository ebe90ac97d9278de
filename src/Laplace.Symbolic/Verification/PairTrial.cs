namespace Laplace.Symbolic.Verification;

/// <summary>One pair with numbers for its parameters: f over <see cref="Build.T"/>, and F over a plain s.</summary>
internal sealed class PairTrial
{
    // The accuracy of both sides.
    private const double Accuracy = 1e-11;

    // Panels of 32 samples for one attempt.
    private const int MostPanels = 700;

    private readonly Expr f, image;
    private readonly EvaluationContext context;
    private readonly FormulaSignal signal;
    private readonly CompiledFormula formula;
    private readonly CompiledFormula? impulses;

    private PairTrial(Expr f, Expr image, Expr impulsePart, EvaluationContext context)
    {
        (this.f, this.image, this.context) = (f, image, context);
        signal = new(Impulses.RegularPart(f), context);
        formula = new(image, PlainS, context);
        impulses = impulsePart.IsZero ? null : new(impulsePart, PlainS, context);
        Scales = TimeScales.Of(f, impulses is null ? signal : new(f, context), image);
    }

    /// <summary>
    /// Whether F is a series, which may diverge where f has a transform. Only values near the edge can vouch for it.
    /// </summary>
    private bool IsSeries => image.Contains(node => node is Call(Head.Sum, [_, _, _, { IsInfinite: true }]));

    public TimeScales Scales { get; }

    /// <summary>The sizes of s at which F changes its nature.</summary>
    public IEnumerable<double> ImageRates => TimeScales.RatesIn(image);

    /// <summary>The trial, or null where f has impulses of a form that is not supported.</summary>
    public static PairTrial? Of(Expr f, Expr image, EvaluationContext context) =>
        (Impulses.OccurIn(f) ? Impulses.Against(f, Exp(-PlainS * T)) : Zero) is { } impulsePart
            ? new(f, image, impulsePart, context)
            : null;

    /// <summary>Both sides at points whose least real part is sigma, or why the integral has no value there.</summary>
    public (Comparison[] Comparisons, QuadratureFailure? Failure) Compare(double sigma, Complex[] points)
    {
        var mesh = ForwardQuadrature.MeshFor(signal, sigma, points, Accuracy, MostPanels);
        return (
            mesh.Failure is null
                ? Array.ConvertAll(points, s => new Comparison(s, Integral(mesh, s), formula.At(s, new(Accuracy * 10))))
                : [],
            mesh.Failure);
    }

    /// <summary>
    /// Checks F on the half-plane right of the abscissa, and that f grows no faster than the abscissa allows.
    /// </summary>
    public Verdict Forward(double abscissa, double widestGap, double haste)
    {
        var isEntire = double.IsNegativeInfinity(abscissa);
        var gap = Math.Min(Scales.Gap(isEntire ? 0 : abscissa, haste), widestGap);
        if (Outgrows(isEntire ? -20 * Math.Max(Scales.Fastest, 1) : abscissa, gap))
        {
            return new Verdict.Refuted("The integral diverges right of the abscissa.");
        }

        var (verdict, failure) = Approach(isEntire ? -3 * gap : abscissa, gap, 1);
        return failure is { Obstacle: Obstacle.NotIntegrable } ? new Verdict.Refuted(failure.Reason) : verdict;
    }

    /// <summary>
    /// Checks f against F on a half-plane, and failing that beside the real axis further right, where no cut of F runs.
    /// </summary>
    public Verdict Inverse(double? abscissa, double haste, int mostDerivatives = 3)
    {
        var edge = Math.Max(abscissa ?? EstimateAbscissa(), 0);
        var gap = Scales.Gap(edge, haste);
        var (verdict, failure) = Approach(edge, gap, 1);
        if (mostDerivatives > 0 && impulses is null
            && (failure is { Time: 0 } || (failure is null && verdict is Verdict.Unchecked && signal.IsCostly)))
        {
            // −t·f is the inverse of F′. It is integrable where f is a power that is not, and small where a series
            // converges too slowly.
            return Of(-T * f, Differentiation.Pin(image.Derivative(PlainS)), context)
                ?.Inverse(abscissa, haste, mostDerivatives - 1)
                ?? verdict;
        }

        if (failure is { Obstacle: Obstacle.NotIntegrable })
        {
            return new Verdict.Unchecked(
                "The inverse is not integrable. It holds as a finite part, which quadrature cannot check.");
        }

        var further = Math.Min(2 * Math.Max(Scales.Fastest, 1), 6 / Scales.Delay);
        var mayHaveCuts =
            image.Contains(node => node.Has(PlainS) && node is Call or Power(not Constant, { IsInteger: false }));
        return verdict is not Verdict.Verified && failure is null && mayHaveCuts
            && Approach(edge + further, gap, 0.02).Verdict is Verdict.Verified verified
            ? verified
            : verdict;
    }

    /// <summary>The rate at which the envelope of f grows, at the latest times at which doubles hold it.</summary>
    public double EstimateAbscissa()
    {
        var plain = signal.Damped(0);
        var t = Math.Max(21.7 / Scales.Gap(0), 4.1 * Scales.Delay);
        for (var halvings = 0; halvings < 60; halvings++, t /= 2)
        {
            if (Envelope(plain, t) is var late
                && double.IsFinite(late)
                && (late - Envelope(plain, t / 2)) * 2 / t is var rate
                && double.IsFinite(rate))
            {
                return rate;
            }
        }

        return 0;
    }

    /// <summary>
    /// The logarithm of the largest of a few values just before t; infinite where doubles do not hold one.
    /// </summary>
    private static double Envelope(Callable g, double t) => Math.Log(1e-300 + ((double[])[0.93, 0.971, 1]).Max(share =>
        g.At(t * share, Tolerance.FirstPass) is { HasValue: true } sample
            ? sample.Value.Size() + sample.Error
            : double.PositiveInfinity));

    private Estimate Integral(Mesh mesh, Complex s)
    {
        var (regular, singular) = (mesh.At(s), impulses?.At(s, new(Accuracy)) ?? default);
        return new(regular.Value + singular.Value, regular.Error + singular.Error);
    }

    /// <summary>
    /// Compares near the edge, and further from it where the integral is too long or the values too inexact.
    /// </summary>
    private (Verdict Verdict, QuadratureFailure? Failure) Approach(double edge, double gap, double spread)
    {
        for (var attempt = 0; ; attempt++, gap *= 4)
        {
            var (comparisons, failure) = Compare(edge + gap, Points(edge + gap, gap, spread));
            var verdict = failure is null ? Judge(comparisons) : new Verdict.Unchecked(failure.Reason);
            if (verdict is not Verdict.Unchecked
                || attempt == 2
                || failure is { Obstacle: Obstacle.NotIntegrable } or { Time: 0 }
                || (failure is null && (signal.IsCostly || IsSeries)))
            {
                return (verdict, failure);
            }
        }
    }

    /// <summary>
    /// A real point, one beside the edge, one far up it, where phases pass ±π, and one out at the fastest rate.
    /// </summary>
    private Complex[] Points(double sigma, double gap, double spread)
    {
        var size = Math.Max(Math.Abs(sigma), Math.Max(gap, Scales.Frequency / 4));
        var far = Math.Max(3 * gap, Math.Min(Scales.Fastest, 4 / Scales.Delay));
        return [
            sigma,
            new(sigma, 1.713 * gap * spread),
            new(sigma, -11.37 * size * spread),
            new(sigma + far, 1.291 * far * spread),
        ];
    }

    private static Verdict Judge(Comparison[] comparisons)
    {
        if (Array.Find(comparisons, comparison => comparison.Differs) is { } wrong)
        {
            return new Verdict.Refuted(wrong.ToString());
        }

        // The real point may fall on a removable singularity.
        var needed = comparisons.Where(comparison => comparison.HasValues || comparison.Point.Imaginary != 0).ToArray();
        return !needed.All(comparison => comparison.HasValues)
            ? new Verdict.Unchecked("The formula could not be evaluated.")
            : needed.Max(comparison =>
                comparison.Error)
                > (Comparison.Telling * needed.Max(comparison => comparison.Expected.Value.Size())) + 1e-250
                ? new Verdict.Unchecked("The integral could not be computed accurately enough.")
                : new Verdict.Verified();
    }

    /// <summary>
    /// Whether log|f(t) e^(−σt)| rises in a straight line at very late times, as that of no power and no e^(√t) does.
    /// </summary>
    private bool Outgrows(double sigma, double gap)
    {
        if (signal.IsCostly)
        {
            return false;
        }

        var (damped, late) = (signal.Damped(sigma), Math.Max(3.71e4 / gap, 1e3 * Scales.Delay));

        // Late values may need long floats, so they are asked for only if the function is rising while doubles still
        // hold it.
        var middling = Math.Max(Math.Min(100 / gap, 200 / Math.Abs(sigma)), 3 * Scales.Delay);
        return Envelope(damped, middling) - Envelope(damped, middling / 2) > 0.1
            && Growth.LogSize(damped, late) is > 100 and var first && Growth.LogSize(damped, 2 * late) is var second
            && Math.Abs(second - (2 * first)) < 40 + (1e-4 * second);
    }
}
