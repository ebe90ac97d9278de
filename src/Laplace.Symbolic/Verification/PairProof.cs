namespace Laplace.Symbolic.Verification;

/// <summary>
/// Proves a pair whose f is an exponential polynomial with delays and impulses, for all parameters at once. f is
/// multiplied out into terms c·tᵏ·e^(λt), each of which has the integral c·k!/(s − λ)ᵏ⁺¹. Their sum is compared with F
/// in exact arithmetic. Nothing is factored or solved, so the proof shares no step with the search.
/// </summary>
internal sealed class PairProof
{
    // A proof that needs more than this is left to sampling.
    private const long MostSteps = Budget.StepsInSecond / 100;
    private const int HighestPower = 60, MostModes = 200;

    private readonly SparseRing ring;
    private readonly SparsePolynomial s;

    private PairProof(Expr image)
    {
        ring = new(image);
        s = ring.Read(PlainS).Numerator;
    }

    /// <summary>
    /// Whether F is shown to be the transform of f wherever both have a value, right of the abscissa if one is given.
    /// </summary>
    public static bool Holds(Expr f, Expr image, Expr? abscissa, Assumptions facts, CancellationToken cancel)
    {
        if (!IsRationalInDelays(image) || !IsPiecewise(f))
        {
            return false;
        }

        try
        {
            using var budget = Budget.Of(MostSteps, cancel);
            var proof = new PairProof(image);
            return proof.Shows(f, image, abscissa, facts) && !proof.ring.HasFailed;
        }
        catch (TooLargeException)
        {
            return false;
        }
    }

    private static bool IsRationalInDelays(Expr x) => !x.Has(PlainS) || x switch
    {
        Sum or Product => x.Parts.All(IsRationalInDelays),
        Power(Constant("e"), _) => true,
        Power(var @base, { SmallInteger: not null }) => IsRationalInDelays(@base),
        _ => x is Symbol,
    };

    private static bool IsPiecewise(Expr f) => f switch
    {
        Sum or Product => f.Parts.All(IsPiecewise),
        Call(Head.Heaviside or Head.Delta, _) => true,
        _ => f.IsExponentialPolynomialIn(PlainT),
    };

    private static bool IsSwitch(Expr x) => x is Call(Head.Heaviside or Head.Delta, _) && x.Has(PlainT);

    private static bool IsAtMost(Expr x, Expr y, Assumptions facts) => (x, y) switch
    {
        (Number(var low), Number(var high)) => low <= high,
        (_, Call(Head.Abs, [var inner])) when x == inner || x == -inner => true,
        _ => Abscissas.IsAtMost(x, y, facts),
    };

    private bool Shows(Expr f, Expr image, Expr? abscissa, Assumptions facts)
    {
        var terms = f.Expand(sum => sum.Contains(IsSwitch)).Terms.ToLookup(term => term.Contains(IsSwitch));
        var smooth = Add(terms[false]);
        var modes = Modes(smooth);
        var difference = Integral(modes) + -ring.Read(image);
        var late = smooth;
        foreach (var term in terms[true])
        {
            if (Delayed(term, facts) is not var (transform, lasting))
            {
                return false;
            }

            (difference, late) = (difference + transform, late + lasting);
        }

        return ring.IsZero(difference.Numerator)
            && (abscissa is null || (late == smooth ? modes : Modes(late)).All(mode => Decays(mode, abscissa, facts)));
    }

    /// <summary>The transform of a term with one step or impulse, and what is left of the term at late times.</summary>
    private (SparseFraction Transform, Expr Lasting)? Delayed(Expr term, Assumptions facts)
    {
        if (term.Factors.Where(IsSwitch).ToArray() is not [Call(var head, var arguments) step]
            || arguments[0].Linear(PlainT) is not (Number({ IsZero: false } slope), var offset))
        {
            return null;
        }

        var (g, time) = (Mul(term.Factors.Remove(step).AsSpan()), -offset / Num(slope));
        if (!IsAtMost(Zero, time, facts))
        {
            return null;
        }

        var delay = ring.Read(Exp(-time * PlainS));
        if (head == Head.Heaviside)
        {
            var after = delay * Integral(Modes(g.Replace(PlainT, PlainT + time)));
            return slope.Sign > 0 ? (after, g) : (Integral(Modes(g)) + -after, Zero);
        }

        return slope.IsOne && !g.Has(PlainT) && arguments[1].SmallInteger is >= 0 and int order
            ? (delay * ring.Read(g) * s.Pow(order), Zero)
            : null;
    }

    /// <summary>Whether the real part of the rate is at most the abscissa.</summary>
    private bool Decays(Mode mode, Expr abscissa, Assumptions facts)
    {
        bool IsReal(Expr x) => x is Symbol || !facts.SignOf(x).HasFlag(Sign.NonReal);
        return ring.IsZero(mode.Weight.Numerator)
            || (ring.VariablesOf(mode.Rate).All(IsReal) && IsAtMost(ring.ToExpr(mode.Rate.At(0, 0)), abscissa, facts));
    }

    private SparseFraction Integral(List<Mode> modes)
    {
        SparseFraction sum = SparsePolynomial.Zero;
        foreach (var (rate, power, weight) in modes)
        {
            sum += weight * (SparsePolynomial)Rational.Factorial(power) * ring.Reciprocal(s - rate).Pow(power + 1);
        }

        return sum;
    }

    private List<Mode> Modes(Expr f) => f switch
    {
        _ when !f.Has(PlainT) => [new(SparsePolynomial.Zero, 0, ring.Read(f))],
        Symbol => [new(SparsePolynomial.Zero, 1, SparsePolynomial.One)],
        Sum => Collected(f.Parts.SelectMany(Modes)),
        Product => f.Parts.Select(Modes).Aggregate(Times),
        Power(Symbol, { SmallInteger: > 0 and <= HighestPower and int n }) =>
            [new(SparsePolynomial.Zero, n, SparsePolynomial.One)],
        Power(var @base, { SmallInteger: > 0 and <= HighestPower and int n }) =>
            Enumerable.Repeat(Modes(@base), n).Aggregate(Times),
        Power(var @base, var exponent) when exponent.Linear(PlainT) is var (slope, offset) && !@base.Has(PlainT) =>
            [new(Rate(@base == E ? slope : slope * Log(@base)), 0, ring.Read(Pow(@base, offset)))],
        Call(var head, [var angle]) when angle.Linear(PlainT) is var (slope, offset) =>
            Sinusoid(head, Rate(slope), offset),
        _ => throw new TooLargeException("The function is no small exponential polynomial."),
    };

    /// <summary>g(ωt + φ) = ½(g(φ) + g′(φ)/j)·e^(jωt) + ½(g(φ) − g′(φ)/j)·e^(−jωt), where j² is g″/g.</summary>
    private List<Mode> Sinusoid(Head head, SparsePolynomial frequency, Expr phase)
    {
        var (sinh, cosh) = phase.IsZero
            ? (Zero, One)
            : ((Exp(phase) - Exp(-phase)) / 2, (Exp(phase) + Exp(-phase)) / 2);
        var (value, slope, unit) = head switch
        {
            Head.Sin => (Sin(phase), Cos(phase), SparsePolynomial.I),
            Head.Cos => (Cos(phase), -Sin(phase), SparsePolynomial.I),
            Head.Sinh => (sinh, cosh, SparsePolynomial.One),
            Head.Cosh => (cosh, sinh, SparsePolynomial.One),
            _ => throw new TooLargeException("The function is no small exponential polynomial."),
        };
        var even = ring.Read(value) * (SparsePolynomial)Rational.Half;
        var odd = ring.Read(slope) * (unit.Reciprocal() * Rational.Half);
        return [new(unit * frequency, 0, even + odd), new(-unit * frequency, 0, even + -odd)];
    }

    private SparsePolynomial Rate(Expr x) => ring.Read(x) is { Divisors: [] } rate
        ? rate.Numerator
        : throw new TooLargeException("A rate is a quotient of sums.");

    private static List<Mode> Times(List<Mode> x, List<Mode> y) => Collected(
        from left in x
        from right in y
        select new Mode(left.Rate + right.Rate, left.Power + right.Power, left.Weight * right.Weight));

    private static List<Mode> Collected(IEnumerable<Mode> modes)
    {
        var unlike = new List<Mode>();
        foreach (var mode in modes)
        {
            var index = unlike.FindIndex(known => known.Power == mode.Power && known.Rate.Equals(mode.Rate));
            if (index >= 0)
            {
                unlike[index] = mode with { Weight = unlike[index].Weight + mode.Weight };
            }
            else if (unlike.Count < MostModes && mode.Power <= HighestPower)
            {
                unlike.Add(mode);
            }
            else
            {
                throw new TooLargeException("The function is no small exponential polynomial.");
            }
        }

        return unlike;
    }

    /// <summary>Weight·t^Power·e^(Rate·t).</summary>
    private sealed record Mode(SparsePolynomial Rate, int Power, SparseFraction Weight);
}
