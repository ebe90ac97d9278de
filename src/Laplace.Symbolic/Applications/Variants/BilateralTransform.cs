namespace Laplace.Symbolic;

/// <summary>The two-sided transform, ∫ f(t) e^(−st) dt over the whole line.</summary>
public static class BilateralTransform
{
    /// <summary>F(s), and the strip in which it converges. The strip is null where there is no formula.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static (Answer Answer, Strip? Strip) Forward(
        Expr f, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        var scope = new Scope(options, cancel);
        return scope.Guard(() => Forward(scope.Bind(f), scope), reason => (new NoTransform(reason), null));
    }

    /// <summary>The f(t), for all real t, whose transform is F in the strip.</summary>
    /// <param name="image">F(s).</param>
    /// <param name="strip">A strip in which F converges; by default the one around the imaginary axis.</param>
    /// <param name="options">The facts, values and limits.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">The input is bad, or the strip holds a pole.</exception>
    public static Answer Inverse(
        Expr image, Strip? strip = null, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        var scope = new Scope(options, cancel);
        var (left, right) = (scope.Bind(strip?.Left ?? Zero), scope.Bind(strip?.Right ?? Zero));
        return strip is not null && (left == Infinity || right == MinusInfinity
            || (left != MinusInfinity && right != Infinity && scope.Decide(Greater(right, left)) == false))
            ? throw new ArgumentException($"The strip from {left} to {right} is empty.")
            : scope.Guard(() => new BilateralInverse(scope.Bind(image), new(left, right), scope).Answer(), reason =>
                new NoTransform(reason));
    }

    /// <summary>F(s) = L{f(t)}(s) + L{f(−t)}(−s). An impulse at 0 belongs to the first.</summary>
    internal static (Answer Answer, Strip? Strip) Forward(Expr f, Scope scope)
    {
        var (t, s) = (scope.Time, scope.Frequency);
        var mirrored = f.Rewrite(
            node => node is Call(Head.Delta, [var at, _]) && at.Replace(t, Zero).IsZero ? Zero : node)
            .Replace(t, -t);
        var future = scope.Forward(f);
        return (future, scope.Assuming((future as ClosedForm)?.Conditions ?? []).Forward(mirrored)) switch
        {
            (NoTransform none, _) => (none, null),
            (_, NoTransform none) =>
                (new NoTransform($"The part for {t} < 0, turned round, has no transform. {none.Reason}"), null),
            (ClosedForm after, ClosedForm before) => Joined(after, before, [f, mirrored], scope),
            var (after, before) =>
                (new Numerical(((after as Numerical) ?? (Numerical)before).Reason, "quadrature",
                    Sum((Transformed)after, (Transformed)before, scope)), null),
        };
    }

    private static ComputedValues Sum(Transformed after, Transformed before, Scope scope) => new((points, cancel) =>
        after.Evaluate(points, cancel).Zip(
            before.Evaluate([.. points.Select(point => -point)], cancel),
            (right, left) => left.HasValue ? Combination.Of([(right, One), (left, One)], scope.Options.Digits, cancel)
                : DecimalValue.Withheld(
                    $"The integral over {scope.Time} < 0 diverges here, or cannot be computed.", left.Method)));

    private static string Provided(Expr[] conditions) =>
        conditions.Length == 0
            ? ""
            : $", where {string.Join(", ", conditions.Distinct().Select(condition => condition.ToString()))}";

    private static ComputedValues Integrated(Expr[] halves, Scope scope)
    {
        var numeric = scope.Options with { Method = TransformMethod.Numeric };
        Transformed Half(Expr f) =>
            new Numerical("", "quadrature", new QuadratureValues(new(f, Direction.Forward, numeric)));
        return Sum(Half(halves[0]), Half(halves[1]), scope);
    }

    private static (Answer, Strip?) Joined(ClosedForm after, ClosedForm before, Expr[] halves, Scope scope)
    {
        var s = scope.Frequency;
        var strip = new Strip(
            after.Formula.IsZero ? MinusInfinity : after.Abscissa!,
            before.Formula.IsZero ? Infinity : -before.Abscissa!);
        Expr[] conditions = [.. after.Conditions, .. before.Conditions];
        var isOpen = Greater((strip.Right - strip.Left).Monic * (strip.Right - strip.Left).Coefficient.Sign, Zero);
        var verdict = strip.Left == MinusInfinity || strip.Right == Infinity
            ? true
            : scope.Assuming(conditions).Decide(isOpen);
        if (verdict == false)
        {
            var facts = scope.Assuming(conditions).Assumptions;
            var isSharp = halves.Zip([after, before]).All(half =>
                Abscissas.Sharp(Impulses.RegularPart(half.First).Replace(scope.Time, T), facts) is { } rate
                && Abscissas.IsAtMost(half.Second.Abscissa!, rate, facts));
            var needs =
                $"the part for {scope.Time} > 0 needs Re {s} > {strip.Left}, and the rest Re {s} < {strip.Right}";
            return isSharp
                ? (new NoTransform($"No strip of absolute convergence exists: {needs}{Provided(conditions)}."), null)
                : (
                    new Numerical(
                        $"No common half-plane was found: by the formulas, {needs}.",
                        "quadrature",
                        Integrated(halves, scope)),
                    null);
        }

        var formula = Simplest(after.Formula + before.Formula.Replace(s, -s), s);
        var values = new ComputedValues((points, cancel) =>
        {
            Evaluator.RequireValues(List([formula, strip.Left, strip.Right]), s);
            return scope.ValuesOf(formula, s, z =>
                z.Real > strip.Left.Approximate().Real && z.Real < strip.Right.Approximate().Real ? null
                    : $"The integral converges absolutely only where {strip.Left} < Re {s} < {strip.Right}.")
                .Evaluate(points, cancel);
        });
        return (
            new ClosedForm(formula, after.Method, values)
            {
                Conditions = scope.Plain(conditions.Concat(verdict is null ? [isOpen] : [])),
                WhyUnverified = after.WhyUnverified ?? before.WhyUnverified,
                Steps = [
                    .. after.Steps,
                    .. before.Steps,
                    new($"The part for {scope.Time} < 0 is added at -{s}.", null, formula),
                ],
            },
            strip);
    }

    /// <summary>
    /// Joins the two halves by the formulas that relate a function at s and at −s (DLMF 5.5.4, 7.4.2, 8.2.3).
    /// </summary>
    private static Expr Simplest(Expr sum, Symbol s)
    {
        var plain = sum.Rewrite(node => node switch
        {
            Call(Head.Erfc, [var x]) when x.Expand() is var z => z.LooksNegative ? 2 - node.With([-z]) : node.With([z]),
            Power(Constant("e"), var exponent) => Exp(exponent.Expand()),
            _ => node,
        }).Tidy(s);
        if (PartialFractions.IsRational(plain, s))
        {
            return Factored.Of(plain);
        }

        var joined = plain.Expand().Rewrite(node => node switch
        {
            Call(Head.Digamma, [{ LooksNegative: true } x]) =>
                node.With([1 - x]) + Pi * Head.Cot.Of((Pi * (1 - x)).Expand()),
            Call(Head.UpperGamma, [var a, var x]) => Gamma(a) - Head.LowerGamma.Of(a, x),
            Power(Constant("e"), var exponent)
                when exponent.HasI
                && exponent.Replace(I, Zero) is var real
                && ((exponent - real) / I).Expand() is var angle
                && !angle.HasI => Exp(real) * (Cos(angle) + I * Sin(angle)),
            _ => node,
        }).Expand().Tidy(s);
        return Cost.Least(plain, Cost.Least(joined, WithCosecants(joined)));
    }

    /// <summary>cot x − cot(x + π/2) = 2/sin 2x.</summary>
    private static Expr WithCosecants(Expr sum)
    {
        Expr[] angles = [.. sum.Nodes().Where(node => node is Call(Head.Cot, _)).Select(node => node.Parts[0])];
        return sum.Rewrite(node =>
            node is Call(Head.Cot, [var y]) && angles.FirstOrDefault(x => (y - x - Pi / 2).Vanishes()) is { } first
                ? node.With([first]) - 2 / Sin((2 * first).Expand())
                : node).Expand();
    }
}
