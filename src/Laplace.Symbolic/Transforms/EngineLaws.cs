namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The laws of the transform, tested on what the search gives for one function without parameters. The search's
/// formulas are taken unchecked, so that a fault shows as a counterexample and not as a fallback. Where it gives none,
/// quadrature stands in.
/// </summary>
internal sealed class EngineLaws
{
    // The bits to which limits are compared.
    private const int LimitBits = 36;

    // The relative error of a formula's values, and that of the terms which a law adds.
    private const double Accuracy = 1e-11, OffsetAccuracy = 1e-10;

    // The whole points at which a law is tried first, and the times of a round trip.
    private const int SimplePoints = 6, RoundTripTimes = 6;

    // Those times are short decimals about so far apart, moved off the round numbers at which f may jump.
    private const double TimeStep = 0.8, TimeOffset = 0.0007;

    private readonly Func<Expr, Outcome> search;
    private readonly EvaluationContext context;
    private readonly Expr f, a, c;
    private readonly Outcome.Found? found;
    private readonly int seed;
    private readonly CancellationToken cancel;

    public EngineLaws(Expr f, Func<Expr, Outcome> search, int seed, EvaluationContext context, CancellationToken cancel)
    {
        (this.f, this.search, this.seed, this.context) = (f.Replace(PlainT, T), search, seed, context);
        this.cancel = cancel;
        var random = new Random(seed);

        // Quarters below 2 keep the formulas short, and an odd number of them is never 1.
        a = Num(random.Next(1, 8), 4);
        c = Num((2 * random.Next(2, 5)) - 1, 4);
        found = search(f) as Outcome.Found;
    }

    /// <summary>Each law gives its comparisons, the simplest first; none where it does not apply.</summary>
    public static ImmutableArray<(string Name, string Variable, Func<EngineLaws, Comparison[]> Compare)> All =>
    [
        ("linearity", "s", laws => laws.Linearity()),
        ("derivative", "s", laws => laws.Derivative()),
        ("shift", "s", laws => laws.Shift()),
        ("delay", "s", laws => laws.Delay()),
        ("scaling", "s", laws => laws.Scaling()),
        ("convolution", "s", laws => laws.Convolution()),
        ("initial value", "t", laws => laws.InitialValue()),
        ("final value", "s", laws => laws.FinalValue()),
        ("round trip", "t", laws => laws.RoundTrip()),
    ];

    private bool HasImpulses => Impulses.OccurIn(f);

    private Comparison[] Linearity() =>
        Law((a * f) + (c * T * Exp(-T)), (s, image) => (Real(a) * image) + (Real(c) / ((s + 1) * (s + 1))));

    private Comparison[] Derivative() =>
        Start() is { HasValue: true } start ? Law(f.Derivative(T), (s, image) => (s * image) - start.Value) : [];

    private Comparison[] Shift() => Law(Exp(-a * T) * f, (_, image) => image, s => s + Real(a));

    private Comparison[] Delay() =>
        HasImpulses ? [] : Law(Heaviside(T - a) * f.Replace(T, T - a), (s, image) => Complex.Exp(-Real(a) * s) * image);

    private Comparison[] Scaling() =>
        Law(f.Replace(T, T / c), (_, image) => Real(c) * image, s => s * Real(c), 1 / Math.Min(Real(c), 1));

    private Comparison[] Convolution()
    {
        var past = Traversal.FreshSymbol("r", Traits.None, f);
        var convolution = Head.Integral.Of(f.Replace(T, past) * Exp(-a * (T - past)), past, Zero, T);
        return HasImpulses ? [] : Law(convolution, (s, image) => image / (s + Real(a)));
    }

    private Comparison[] InitialValue() =>
        found is null || HasImpulses || Start() is not { HasValue: true } start
            ? []
            : [new(0, start, LimitOf(Image.Replace(PlainS, 1 / T) / T))];

    private Comparison[] FinalValue() =>
        found is null || LimitOf(Impulses.RegularPart(f).Replace(T, 1 / T)) is not { HasValue: true } end || HasImpulses
        ? []
        : [new(0, end, LimitOf(Image.Replace(PlainS, T) * T))];

    private Comparison[] RoundTrip()
    {
        if (found is null)
        {
            return [];
        }

        var random = new Random(seed);
        Complex Time(int k) => Math.Round((k + random.NextDouble()) * TimeStep, digits: 3) + TimeOffset;
        Complex[] times = [.. Enumerable.Range(0, RoundTripTimes).Select(Time)];
        var request = new Request(found.Formula, Direction.Inverse, new());
        var back = request.Search(0, cancel) is Outcome.Found inverse
            ? new FormulaValues(request, inverse)
            : (IValueSource)new InversionValues(request);
        var original = new CompiledFormula(Differentiation.Pin(Impulses.RegularPart(f)), T, context);
        return [
            .. times.Zip(back.At(times, cancel), (t, value) => new Comparison(t, original.At(t, new(Accuracy)), value)),
        ];
    }

    private Expr Image => Differentiation.Pin(found!.Formula);

    private static double Real(Expr x) => x.Approximate().Real;

    private Estimate Start() => LimitOf(Impulses.RegularPart(f));

    private Estimate LimitOf(Expr x) => Limit.AtZero(Differentiation.Pin(x), T, LimitBits, context).ToEstimate();

    /// <summary>
    /// Compares the transform of g at s with what the law makes of F at a point that depends on s. Every law is linear
    /// in F.
    /// </summary>
    private Comparison[] Law(
        Expr g, Func<Complex, Complex, Complex> law, Func<Complex, Complex>? moved = null, double widening = 1)
    {
        if (PairTrial.Of(Differentiation.Pin(f), Zero, context) is not { } trial)
        {
            return [];
        }

        var changed = search(g.Replace(T, PlainT)) as Outcome.Found;
        var edge = ((double[])[
            0,
            found is null ? trial.EstimateAbscissa() : Edge(found),
            changed is null ? 0 : Edge(changed),
        ]).Max();
        var gap = trial.Scales.Gap(edge);
        var sigma = (edge + gap) * widening;
        Complex[] points =
            [.. Probing.SimplePoints(sigma).Take(SimplePoints), .. Probing.RandomPoints(sigma, gap, new(seed))];
        var images = Transform(f, found, moved is null ? points : [.. points.Select(moved)]);
        var values = Transform(g, changed, points);
        return [.. points.Zip(images, values).Select(item =>
        {
            var (s, (image, error), value) = item;
            var (offset, gain) = (law(s, 0), (law(s, 1) - law(s, 0)).Size());
            return new Comparison(s, new(law(s, image), (gain * error) + (OffsetAccuracy * offset.Size())), value);
        })];
    }

    private static double Edge(Outcome.Found formula) => Real(formula.BranchAbscissa ?? formula.Abscissa ?? Zero);

    private Estimate[] Transform(Expr g, Outcome.Found? formula, Complex[] points)
    {
        if (formula is null)
        {
            var integrals = PairTrial.Of(Differentiation.Pin(g), Zero, context)
                ?.Compare(points.Min(s => s.Real), points).Comparisons;
            return [.. integrals?.Select(comparison => comparison.Expected) ?? []];
        }

        var compiled = new CompiledFormula(Differentiation.Pin(formula.Formula), PlainS, context);
        return Array.ConvertAll(points, s => compiled.At(s, new(Accuracy)));
    }
}
