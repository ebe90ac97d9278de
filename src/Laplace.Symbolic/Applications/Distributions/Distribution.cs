using System.Collections.Concurrent;

namespace Laplace.Symbolic;

/// <summary>
/// The law of a random variable X ≥ 0, known by its transform E[e^(−sX)] or by its density. It may have atoms.
/// </summary>
public sealed class Distribution
{
    private readonly Scope scope;
    private readonly Expr transform;

    // The density, where it was given; and whether its transform is only an integral.
    private readonly Expr? density;
    private readonly bool isIntegral;

    private Distribution(Expr transform, Expr? density, bool isIntegral, Scope scope)
    {
        (this.transform, this.density, this.isIntegral, this.scope) = (transform, density, isIntegral, scope);
        if (scope.Guard(() => DistributionCheck.Objection(transform, density, isIntegral, scope), reason => reason)
            is { } objection)
        {
            throw new ArgumentException(objection);
        }
    }

    /// <summary>What the parameters must meet for the density to have its transform.</summary>
    public ImmutableArray<Expr> Conditions { get; private init; } = [];

    /// <summary>The law with the transform F(s) = E[e^(−sX)].</summary>
    /// <exception cref="ArgumentException">The total mass F(0) is not 1, or F is the transform of no law.</exception>
    public static Distribution FromTransform(
        Expr transform, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(transform);
        var request = new Request(transform, Direction.Inverse, options ?? new());
        return new(request.Outward(request.Function), null, false, new(options, cancel));
    }

    /// <summary>The law with the density f(t), in which an impulse is an atom.</summary>
    /// <exception cref="ArgumentException">The total mass is not 1, or f is negative somewhere.</exception>
    public static Distribution FromDensity(
        Expr density, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(density);
        var scope = new Scope(options, cancel);
        var f = scope.Bind(density);
        return scope.Forward(f) switch
        {
            ClosedForm { Abscissa: { } edge } when edge != MinusInfinity && scope.Decide(Greater(edge, Zero)) == true =>
                throw new ArgumentException($"{density} grows, so its total mass is infinite."),
            ClosedForm { Abscissa: { } edge } closed
                when scope.Plain([.. closed.Conditions, .. edge.SymbolMask == 0 ? [] : (Expr[])[Greater(Zero, edge)]])
                    is var needs =>
                new(closed.Formula, f, false, scope.Assuming(needs)) { Conditions = needs },
            NoTransform none => throw new ArgumentException($"{density} is no density. {none.Reason}"),
            _ when Impulses.OccurIn(f) =>
                throw new ArgumentException(
                    "A density with atoms needs a transform in closed form, and none was found."),
            _ => new(Integral(f * Exp(-scope.Frequency * scope.Time), Zero, Infinity, scope), f, true, scope),
        };
    }

    /// <summary>
    /// The density. Its formula shows atoms as impulses, and its values are those of the continuous part.
    /// </summary>
    public Answer Density() => OnWholeLine(
        density is null ? scope.Inverse(transform)
            : new ClosedForm(density, "given", scope.ValuesOf(density, scope.Time, Inverted.Objection)),
        0,
        isProbability: false);

    /// <summary>The law by its transform.</summary>
    public override string ToString() => $"E[exp(-{scope.Frequency}*X)] = {transform}";

    /// <summary>P(X ≤ t).</summary>
    public Answer Cdf() =>
        OnWholeLine(
            isIntegral ? Integrated(Zero, scope.Time) : Staircase(scope.Inverse(transform / scope.Frequency)),
            0,
            isProbability: true);

    /// <summary>P(X &gt; t). It has its own transform, so the far tail keeps its relative accuracy.</summary>
    public Answer Survival() =>
        OnWholeLine(
            isIntegral ? Integrated(scope.Time, Infinity) : Staircase(scope.Inverse((1 - transform) / scope.Frequency)),
            1,
            isProbability: true);

    /// <summary>For each probability p, the least t with P(X ≤ t) ≥ p.</summary>
    /// <exception cref="ArgumentException">
    /// A probability is not between 0 and 1, or a parameter has no value.
    /// </exception>
    public ImmutableArray<DecimalValue> Quantiles(IReadOnlyList<Expr> probabilities, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(probabilities);
        var (cdf, survival) = (new Lazy<Answer>(Cdf), new Lazy<Answer>(Survival));
        return [
            .. probabilities.Select(p => scope.Decide(Greater(p, Zero)) != true || scope.Decide(Greater(One, p)) != true
                ? throw new ArgumentException($"A probability lies strictly between 0 and 1, which {p} does not.")
                : p.Approximate().Real <= 0.5
                    ? QuantileSearch.Of(cdf.Value, p, isRising: true, scope.Options.Digits, cancel)
                : QuantileSearch.Of(survival.Value, 1 - p, isRising: false, scope.Options.Digits, cancel))];
    }

    /// <summary>E[X^order], for any real order.</summary>
    /// <exception cref="ArgumentException">The order is no real number, or a parameter has no value.</exception>
    public DecimalValue Moment(Expr order)
    {
        ArgumentNullException.ThrowIfNull(order);
        return scope.Guard(
            () => isIntegral
                ? Integral(Pow(scope.Time, order) * density!, Zero, Infinity, scope)
                    .Evaluate(scope.Options.Digits, scope.Cancel)
                : Moments.Value(transform, order, scope) is var value
                    && (value.HasValue || density is null || Impulses.OccurIn(density)) ? value
                : Integral(Pow(scope.Time, order) * density, Zero, Infinity, scope)
                    .Evaluate(scope.Options.Digits, scope.Cancel) is { HasValue: true } direct ? direct
                : value,
            reason => DecimalValue.Withheld(reason, PointValues.Method));
    }

    /// <summary>E[X^order] as a formula in the parameters; null where it is infinite or none is found.</summary>
    public Expr? MomentFormula(int order) =>
        isIntegral ? null : scope.Guard(() => Moments.Formula(transform, order, scope), _ => null);

    /// <summary>
    /// E[e^(tX)] = F(−t). Its values are withheld from the first singularity on, where the mean is infinite whatever
    /// the formula gives.
    /// </summary>
    public Answer Mgf()
    {
        var formula = transform.Replace(scope.Frequency, -scope.Time);
        var values = scope.ValuesOf(formula, scope.Time, t =>
            isIntegral || DistributionCheck.IsFiniteUpTo(formula, t.Real, scope)
                ? null
                : "The moment generating function is infinite here.");
        return isIntegral ? new Numerical("The density has no transform in closed form.", "quadrature", values)
            : new ClosedForm(formula, "reflection", values);
    }

    private static Expr Integral(Expr integrand, Expr from, Expr to, Scope scope)
    {
        var r = Traversal.FreshSymbol("r", Traits.None, integrand, scope.Time);
        return Head.Integral.Of(integrand.Replace(scope.Time, r), r, from, to);
    }

    private Numerical Integrated(Expr from, Expr to) => new(
        "The density has no transform in closed form.", "quadrature",
        scope.ValuesOf(Integral(density!, from, to, scope), scope.Time, Inverted.Objection));

    /// <summary>
    /// A transform that holds s only in powers of e^(−hs) belongs to a law on 0, h, 2h, … No inversion settles at its
    /// jumps, so each value is taken from the middle of its step.
    /// </summary>
    private Answer Staircase(Answer answer)
    {
        var s = scope.Frequency;
        var slopes = transform.Nodes().Where(node => node.Base == E).Select(node => node.Exponent.Linear(s)?.Slope)
            .Where(slope => slope is { IsZero: false }).ToArray();
        if (answer is not Numerical numerical
            || slopes is not [{ } first, ..]
            || slopes.Any(slope => slope!.Monic != first.Monic)
            || !IsInDelays(transform))
        {
            return answer;
        }

        var (step, known) = (Num(Rational.Gcd(slopes.Select(slope => slope!.Coefficient))) * first.Monic,
            new ConcurrentDictionary<Expr, DecimalValue>());
        return new Numerical(
            numerical.Reason,
            numerical.Method,
            new ComputedValues((points, cancel) => points.Select(point =>
                known.GetOrAdd((Head.Floor.Of(point / step) + OneHalf) * step, middle =>
                    numerical.Evaluate([middle], cancel)[0]))));

        bool IsInDelays(Expr x) =>
            (x.Base == E && x.Exponent.Linear(s) is not null) || (x != s && x.Parts.All(IsInDelays));
    }

    /// <summary>
    /// The answer with its value left of 0 too. A transform of no law may pass every test but that of its values.
    /// </summary>
    private Answer OnWholeLine(Answer answer, int before, bool isProbability)
    {
        if (answer is not Transformed known)
        {
            return answer;
        }

        var noLaw = $"{transform} is the transform of no distribution: its density is negative at some times.";
        if (density is null
            && known is ClosedForm form
            && scope.Guard(() => IsNoLaw(form, isProbability, before), _ => false))
        {
            return new NoTransform(noLaw);
        }

        bool IsImpossible(Estimate x) => x.Value.Real < -x.Error - DistributionCheck.MassTolerance
            || (isProbability && x.Value.Real > 1 + x.Error + DistributionCheck.MassTolerance);

        var values = new ComputedValues((points, cancel) => known.Evaluate(points, cancel).Select((value, k) =>
            points[k].Approximate() is { Real: < 0, Imaginary: 0 }
                ? DecimalValue.Of(new Estimate(before, 0), known.Method)
            : IsImpossible(value.Estimate) ? DecimalValue.Withheld(noLaw, known.Method)
            : value));
        return known is not ClosedForm closed ? new Numerical(((Numerical)known).Reason, known.Method, values)
            : new ClosedForm(closed.Formula, closed.Method,
                values)
            { Conditions = closed.Conditions, WhyUnverified = closed.WhyUnverified, LazySteps = closed.LazySteps };
    }

    /// <summary>
    /// A distribution function rises, and a survival function falls. Decimal roots may leave either a little off.
    /// </summary>
    private bool IsNoLaw(ClosedForm form, bool isProbability, int before)
    {
        var f = form.Formula.Replace(scope.Assuming(form.Conditions).Sample(form.Formula));
        var slope = isProbability ? (1 - 2 * before) * f.Slope(scope.Time) : f;
        return !slope.Calls(Head.Sum)
            && DistributionCheck.IsNegativeSomewhere(slope + Expr.FromDouble(DistributionCheck.MassTolerance), scope);
    }
}
