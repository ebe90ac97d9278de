namespace Laplace.Symbolic.Verification;

/// <summary>One pair with numbers for its parameters: f over <see cref="Build.T"/>, and F over a plain s.</summary>
internal sealed class PairTrial
{
    // The accuracy of the integral, and that which the formula reaches in doubles.
    private const double Accuracy = 1e-11, FormulaAccuracy = 10 * Accuracy;

    // Panels of 32 samples for one attempt.
    private const int MostPanels = 700;

    // A comparison that fails to tell is repeated so often, each time so many times further from the edge.
    private const int MostRetreats = 2, RetreatRatio = 4;

    // An F that is claimed for all s is compared so many gaps left of 0, and f must fall so many times its fastest
    // rate.
    private const double GapsLeftOfZero = 3, RatesLeftOfZero = 20;

    // Beside the real axis the heights are this share of the usual ones, and a delay is damped by e to this power at
    // most.
    private const double NarrowSpread = 0.02, MostDampingOfDelay = 6;

    // The heights of the three complex points, against the gap, the size of s and the distance. No pole is at such
    // ratios.
    private const double NearHeight = 1.713, FarHeight = -11.37, OutwardHeight = 1.291;

    // The last point lies at least so many gaps further right. The size of s is at least this share of the frequency.
    private const double OutwardGaps = 3, ShareOfFrequency = 0.25;

    // An error below this is underflow, and tells nothing against the values.
    private const double NegligibleError = 1e-250;

    private readonly Expr f, image;
    private readonly EvaluationContext context;
    private readonly FormulaSignal signal;
    private readonly Envelope envelope;
    private readonly CompiledFormula formula;
    private readonly CompiledFormula? impulses;

    private PairTrial(Expr f, Expr image, Expr impulsePart, EvaluationContext context)
    {
        (this.f, this.image, this.context) = (f, image, context);
        signal = new(Impulses.RegularPart(f), context);
        formula = new(image, PlainS, context);
        impulses = impulsePart.IsZero ? null : new(impulsePart, PlainS, context);
        Scales = TimeScales.Of(f, impulses is null ? signal : new(f, context), image);
        envelope = new(signal, Scales);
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
        Comparison At(Complex s) => new(s, Integral(mesh, s), formula.At(s, new(FormulaAccuracy)));
        return (mesh.Failure is null ? Array.ConvertAll(points, At) : [], mesh.Failure);
    }

    /// <summary>
    /// Checks F on the half-plane right of the abscissa, and that f grows no faster than the abscissa allows.
    /// </summary>
    public Verdict Forward(double abscissa, double widestGap, double damping)
    {
        var isEntire = double.IsNegativeInfinity(abscissa);
        var gap = Math.Min(Scales.Gap(isEntire ? 0 : abscissa, damping), widestGap);
        if (envelope.Outgrows(isEntire ? -RatesLeftOfZero * Math.Max(Scales.Fastest, 1) : abscissa, gap))
        {
            return new Verdict.Refuted("The integral diverges right of the abscissa.");
        }

        var (verdict, failure) = Approach(isEntire ? -GapsLeftOfZero * gap : abscissa, gap, spread: 1);
        return failure is { Obstacle: Obstacle.NotIntegrable } ? new Verdict.Refuted(failure.Reason) : verdict;
    }

    /// <summary>
    /// Checks f against F on a half-plane, and failing that beside the real axis further right, where no cut of F runs.
    /// </summary>
    public Verdict Inverse(double? abscissa, double damping, int mostDerivatives = 3)
    {
        var edge = Math.Max(abscissa ?? EstimateAbscissa(), 0);
        var gap = Scales.Gap(edge, damping);
        var (verdict, failure) = Approach(edge, gap, spread: 1);
        var failsAtZero = failure is { Time: 0 };
        var isSlowSeries = failure is null && verdict is Verdict.Unchecked && signal.IsCostly;
        if (mostDerivatives > 0 && impulses is null && (failsAtZero || isSlowSeries))
        {
            // −t·f is the inverse of F′. It is integrable where f is a power that is not, and small where a series
            // converges too slowly.
            var ofDerivative = Of(-T * f, Differentiation.Pin(image.Derivative(PlainS)), context);
            return ofDerivative?.Inverse(abscissa, damping, mostDerivatives - 1) ?? verdict;
        }

        if (failure is { Obstacle: Obstacle.NotIntegrable })
        {
            return new Verdict.Unchecked(
                "The inverse is not integrable. It holds as a finite part, which quadrature cannot check.");
        }

        if (verdict is Verdict.Verified || failure is not null || !image.Contains(MayHaveCut))
        {
            return verdict;
        }

        var further = Math.Min(2 * Math.Max(Scales.Fastest, 1), MostDampingOfDelay / Scales.Delay);
        return Approach(edge + further, gap, NarrowSpread).Verdict as Verdict.Verified ?? verdict;
    }

    /// <summary>The rate at which the envelope of f grows.</summary>
    public double EstimateAbscissa() => envelope.Rate();

    private static bool MayHaveCut(Expr node) =>
        node.Has(PlainS) && node is Call or Power(not Constant, { IsInteger: false });

    private Estimate Integral(Mesh mesh, Complex s)
    {
        var regular = mesh.At(s);
        var singular = impulses?.At(s, new(Accuracy)) ?? default;
        return new(regular.Value + singular.Value, regular.Error + singular.Error);
    }

    /// <summary>
    /// Compares near the edge, and further from it where the integral is too long or the values too inexact.
    /// </summary>
    private (Verdict Verdict, QuadratureFailure? Failure) Approach(double edge, double gap, double spread)
    {
        for (var retreats = 0; ; retreats++, gap *= RetreatRatio)
        {
            var (comparisons, failure) = Compare(edge + gap, Points(edge + gap, gap, spread));
            var verdict = failure is null ? Judge(comparisons) : new Verdict.Unchecked(failure.Reason);
            var failsForEveryS = failure is { Obstacle: Obstacle.NotIntegrable } or { Time: 0 };
            var mustStayNear = failure is null && (signal.IsCostly || IsSeries);
            if (verdict is not Verdict.Unchecked || retreats == MostRetreats || failsForEveryS || mustStayNear)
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
        var size = Math.Max(Math.Abs(sigma), Math.Max(gap, Scales.Frequency * ShareOfFrequency));
        var outward = Math.Max(OutwardGaps * gap, Math.Min(Scales.Fastest, Scales.WidestGap));
        return [
            sigma,
            new(sigma, NearHeight * gap * spread),
            new(sigma, FarHeight * size * spread),
            new(sigma + outward, OutwardHeight * outward * spread),
        ];
    }

    private static Verdict Judge(Comparison[] comparisons)
    {
        if (Array.Find(comparisons, comparison => comparison.Differs) is { } wrong)
        {
            return new Verdict.Refuted(wrong.ToString());
        }

        // The real point may fall on a removable singularity.
        var needed = Array.FindAll(comparisons, comparison => comparison.HasValues || comparison.Point.Imaginary != 0);
        if (!needed.All(comparison => comparison.HasValues))
        {
            return new Verdict.Unchecked("The formula could not be evaluated.");
        }

        var error = needed.Max(comparison => comparison.Error);
        var size = needed.Max(comparison => comparison.Expected.Value.Size());
        return error > Comparison.Telling * size + NegligibleError
            ? new Verdict.Unchecked("The integral could not be computed accurately enough.")
            : new Verdict.Verified();
    }
}
