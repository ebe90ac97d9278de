namespace Laplace.Symbolic.Applications.Variants;

/// <summary>
/// Inverts a two-sided transform. Singularities left of the strip give f for t &gt; 0, and those right of it f for t
/// &lt; 0.
/// </summary>
/// <param name="image">F(s).</param>
/// <param name="strip">The strip, or one line where its edges are the same.</param>
/// <param name="scope">The scope.</param>
internal sealed class BilateralInverse(Expr image, Strip strip, Scope scope)
{
    private const string Method = "bilateral";

    /// <summary>The check compares formulas, which agree to rounding or not at all.</summary>
    private const double Tolerance = 1e-8;

    private readonly List<Expr> conditions = [];

    // Whether a term has a pole on the default line. The terms may cancel it, as those of (e^s − e^−s)/s do.
    private bool meetsAxis;

    private Symbol Time => scope.Time;

    private Symbol Frequency => scope.Frequency;

    /// <summary>The real part of a line within the strip.</summary>
    private Expr Line => (strip.Left == MinusInfinity, strip.Right == Infinity) switch
    {
        (true, true) => Zero,
        (true, false) => strip.Right - 1,
        (false, true) => strip.Left + 1,
        _ => (strip.Left + strip.Right) / 2,
    };

    public Answer Answer()
    {
        if (image is ListOf or Relation || image.Has(Time))
        {
            throw new ArgumentException($"An inverse takes a function of {Frequency}, which {image} is not.");
        }

        var formula = scope.Options.Method == TransformMethod.Numeric ? null : Formula();
        var verdict = formula is null ? null : Check(formula);
        if (meetsAxis && verdict is not Verdict.Verified)
        {
            throw new ArgumentException(
                $"{image} has a pole on the imaginary axis, so its strip must be given, such as 0:inf.");
        }

        if (formula is not null && verdict is not Verdict.Refuted)
        {
            return new ClosedForm(formula, Method, ValuesOf(formula))
            {
                Conditions = scope.Plain(conditions),
                WhyUnverified = verdict?.WhyUnchecked,
            };
        }

        var height = Traversal.FreshSymbol("w", Traits.None, image, Line, Time);
        var bromwich = Head.Integral.Of(
            image.Replace(Frequency, Line + I * height) * Exp((Line + I * height) * Time),
            height,
            MinusInfinity,
            Infinity) / (2 * Pi);
        return new Numerical("No formula was found.", "quadrature", scope.ValuesOf(bromwich, Time, Objection));
    }

    private static string? Objection(Complex t) =>
        t.Imaginary == 0 ? null : "An inverse transform has values only at real times.";

    private Expr? Formula()
    {
        var terms = image.Expand(sum => !PartialFractions.IsRational(sum, Frequency))
            .Collect(factor => factor.IsExponentialIn(Frequency))
            .Select(term => OfTerm(term.Key.IsOne ? Zero : term.Key.Exponent.Expand(), term.Coefficient)).ToArray();
        return terms.All(term => term is not null) ? Add(terms.OfType<Expr>()) : null;
    }

    /// <summary>
    /// A formula that changes with the digits has decimal roots, and its values come from the finer ones.
    /// </summary>
    private ComputedValues ValuesOf(Expr formula)
    {
        var finer = new Lazy<Expr>(() =>
            scope.Guard(new BilateralInverse(image, strip, scope.WithFinerRoots()).Formula, _ => null) ?? Undefined,
            LazyThreadSafetyMode.PublicationOnly);
        return new((points, cancel) =>
            scope.ValuesOf(finer.Value, Time, Objection, finer.Value == formula ? null : scope.FinerDigits)
                .Evaluate(points, cancel));
    }

    /// <summary>The inverse of e^exponent · rest; null where none is found.</summary>
    private Expr? OfTerm(Expr exponent, Expr rest)
    {
        if (exponent.Derivative(Frequency).Linear(Frequency) is not var (curvature, advance))
        {
            return OneSided(Exp(exponent) * rest);
        }

        // e^(as²) is the transform of e^(−t²/4a)/√(4πa), and a factor s is a derivative.
        var polynomial = PartialFractions.IsRational(rest, Frequency) && !curvature.IsZero
            ? PartialFractions.Of(rest, Frequency)
            : null;
        var unshifted = curvature.IsZero
            ? (PartialFractions.IsRational(rest, Frequency) ? Rational(rest) : OneSided(rest))
            : polynomial is { Poles: [] } && Holds(Greater(curvature, Zero))
                ? Add(polynomial.Whole.Coefficients.Select((c, k) =>
                    c.ToExpr() * (Exp(-Time * Time / (2 * curvature)) / Sqrt(2 * Pi * curvature)).Derivative(Time, k)))
                    .Tidy(Time)
            : null;
        return unshifted is null
            ? null
            : Exp(exponent.Replace(Frequency, Zero)) * unshifted.Replace(Time, Time + advance);
    }

    /// <summary>
    /// Each term c·tᵏe^(λt) of the one-sided inverse stays for t &gt; 0 if λ is left of the strip.
    /// Otherwise it is −1 times itself for t &lt; 0.
    /// </summary>
    private Expr? Rational(Expr x)
    {
        if (scope.Inverse(x) is not ClosedForm causal)
        {
            return null;
        }

        conditions.AddRange(causal.Conditions);
        var terms = causal.Formula.Rewrite(Trigonometry.AsExponentials).ExpandIn(Time).Terms;
        var sides = terms.Where(term => !Impulses.OccurIn(term)).ToLookup(term => IsLeft(RateOf(term)));
        var (after, before) = (Add(sides[true]).Tidy(Time), (-Add(sides[false])).Tidy(Time));
        return Add(terms.Where(Impulses.OccurIn))
            + (after.IsZero || before.IsZero ? after * Heaviside(Time) + before * Heaviside(-Time)
                : (after.Replace(Time, -Time) - before).Vanishes() ? after.Replace(Time, Head.Abs.Of(Time))
                : Head.Piecewise.Of(after, new Relation(Time, ">=", Zero), before));
    }

    /// <summary>Re λ.</summary>
    private Expr RateOf(Expr term) =>
        term.Factors.FirstOrDefault(factor => factor.Base == E)?.Exponent.Derivative(Time).Expand().Replace(I, Zero)
        ?? Zero;

    /// <summary>
    /// Where the facts leave it open, parameters are taken as positive, and the side is listed as a condition.
    /// </summary>
    private bool IsLeft(Expr rate)
    {
        var isLine = strip.Left == strip.Right;
        if (isLine && rate.IsZero)
        {
            return meetsAxis = true;
        }

        var left = strip.Left == MinusInfinity ? null : new Relation(rate, isLine ? "<" : "<=", strip.Left);
        var right = strip.Right == Infinity ? null : new Relation(rate, isLine ? ">" : ">=", strip.Right);
        var known = scope.Assuming(conditions);
        var sample = known.Sample(rate, strip.Left, strip.Right);
        return left is not null && known.Decide(left.Replace(sample)) == true && Holds(left) ? true
            : right is not null && known.Decide(right.Replace(sample)) == true && Holds(right) ? false
            : throw new ArgumentException($"{image} has a pole with the real part {rate}, inside the strip.");
    }

    /// <summary>
    /// A function that vanishes on one side of 0. The check tells whether its half-plane holds the strip.
    /// </summary>
    private Expr? OneSided(Expr x)
    {
        foreach (var side in (int[])[1, -1])
        {
            if (scope.Inverse(x.Replace(Frequency, side * Frequency)) is ClosedForm causal
                && scope.Assuming(causal.Conditions) is var known
                && known.Forward(causal.Formula) is ClosedForm { Abscissa: { } edge }
                && (edge == MinusInfinity || known.Decide(Greater(side * Line, edge)) == true))
            {
                conditions.AddRange(causal.Conditions);
                return (causal.Formula - Impulses.RegularPart(causal.Formula)
                    + Impulses.RegularPart(causal.Formula) * Heaviside(Time))
                    .Replace(Time, side * Time);
            }
        }

        return null;
    }

    private bool Holds(Expr condition)
    {
        var verdict = scope.Assuming(conditions).Decide(condition);
        conditions.AddRange(verdict is null ? [condition] : []);
        return verdict != false;
    }

    /// <summary>Transforms the answer again, by quadrature, and compares at a point of the strip.</summary>
    private Verdict Check(Expr formula)
    {
        var sample = scope.Assuming(conditions).Sample(formula, image, Line);
        var point = Line.Replace(sample) + I * Num(7, 11);
        var wanted = image.Replace(sample).EvaluateAt(Frequency.Name, [point], null, scope.Cancel)[0].Estimate;
        var numeric = new Scope(
            new() { TimeVariable = Time.Name, FrequencyVariable = Frequency.Name, Method = TransformMethod.Numeric },
            scope.Cancel);
        return (BilateralTransform.Forward(formula.Replace(sample), numeric).Answer as Transformed)?.Evaluate(
            [point], scope.Cancel)[0].Estimate is not { HasValue: true } found
            || !wanted.HasValue ? new Verdict.Unchecked("The answer could not be transformed again.")
            : Comparison.Agree(wanted, found, Tolerance) ? new Verdict.Verified()
            : new Verdict.Refuted("The answer has another transform.");
    }
}
