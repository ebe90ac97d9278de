namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Inverts a formula without delays: on a hyperbola where its analysis allows one, and else on the surveyed line.
/// </summary>
internal sealed class ImageInverter
{
    // Beyond this the rounding of the vertex could pass the contour.
    private const double LargestShift = 1e8;

    // The named contours are for singularities on the negative axis alone.
    private const double WholePlane = 0.99 * Math.PI;

    private readonly (Sector Sector, Callable Image)? analytic;
    private readonly Lazy<Inverter> onLine;
    private readonly Lazy<PoleSum?> poles;
    private readonly double latest;

    public ImageInverter(Expr image, Symbol s, double earliest, double latest, EvaluationContext context)
    {
        Callable Compiled(Expr x) => new CompiledFormula(ExponentialScaling.Of(x, s), s, context);
        if (context.SectorOf(image, s) is var (sector, continued) && Math.Abs(sector.Vertex) * latest < LargestShift)
        {
            analytic = (sector, Compiled(continued));
        }

        // Where a sector is known, no divisor has a zero on the right to be sought.
        var isClear = analytic is { Sector.Vertex: <= 0 };
        Callable[] Factors() => isClear ? [] : [.. Divisors(image, s).Select(p => Compiled(ZerosAsPoles(p, s)))];
        onLine = new(
            () => new(analytic?.Image ?? Compiled(image), !image.HasI, Factors(), earliest, latest),
            LazyThreadSafetyMode.None);
        poles = new(() => PoleSum.Of(image, s), LazyThreadSafetyMode.None);
        this.latest = latest;
    }

    /// <summary>Whether the image is one of several delayed pieces, which may cancel to many digits.</summary>
    public bool IsPiece { get; init; }

    /// <summary>A polynomial is the transform of impulses alone.</summary>
    public static bool IsPolynomial(Expr x, Symbol s) => x switch
    {
        Sum or Product => x.Parts.All(part => IsPolynomial(part, s)),
        Power(var @base, { SmallInteger: > 0 }) => IsPolynomial(@base, s),
        _ => x == s || !x.Has(s),
    };

    /// <summary>
    /// One pass that is accurate to so many bits of the integrand's size, or as near as a named method comes.
    /// </summary>
    public Inverted[] Pass(Instant[] times, int bits, InversionMethod method)
    {
        var isNamed = method != InversionMethod.Automatic;
        if (IsPiece && !isNamed && bits > HardwareComplex.Precision && poles.Value is { } residues)
        {
            return residues.At(times, bits);
        }

        if (analytic is not var (sector, image) || (isNamed && sector.Angle < WholePlane))
        {
            return onLine.Value.Pass(times, bits, method);
        }

        var values = new SectorInverter(image, sector).Pass(times, bits);
        var unsettled = times.Where((_, k) => values[k] is null).ToArray();
        var others = new Queue<Inverted>(unsettled.Length == 0 ? [] : OnLine(unsettled, bits, method));
        var results = new Inverted[times.Length];
        for (var k = 0; k < times.Length; k++)
        {
            results[k] = values[k] is not { } value ? others.Dequeue()
                : isNamed ? ClassicalMethods.Judged(method, image, sector.Vertex + 1 / latest, 0, times[k], bits, value)
                : value;
        }

        return results;
    }

    /// <summary>
    /// The zeros of a divisor p may be too weak in F for a survey to see, unless F is just a power of a quadratic.
    /// </summary>
    private static IEnumerable<Expr> Divisors(Expr image, Symbol s) => Singularities.OnTheRight(image, s)
        .Where(p => !(p == image.Base && IsPolynomial(p, s) && p.Derivative(s, 3).IsZero));

    /// <summary>
    /// p′/p, in which each zero has a residue of 1 or more however far out it lies: this is the argument principle.
    /// Where the derivative has no formula, a quotient of two values has the same poles.
    /// </summary>
    private static Expr ZerosAsPoles(Expr p, Symbol s)
    {
        var slope = p.Derivative(s);
        return (slope.Calls(Head.Diff) ? p.Replace(s, s + 1) : slope) / p;
    }

    /// <summary>The values on the hyperbola are kept where the line takes too long.</summary>
    private Inverted[] OnLine(Instant[] times, int bits, InversionMethod method)
    {
        try
        {
            return onLine.Value.Pass(times, bits, method);
        }
        catch (TooLargeException error)
        {
            return Array.ConvertAll(times, _ => Inverted.Withheld(error.Message));
        }
    }
}
