namespace Laplace.Symbolic;

/// <summary>The transform of a function that is cut to a window, or repeated.</summary>
public static class TransformVariants
{
    /// <summary>The transform of f restricted to [from, to).</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Windowed(
        Expr f, Expr from, Expr to, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        var scope = new Scope(options, cancel);
        (from, to) = (scope.Bind(from), scope.Bind(to));
        Expr[] needs = [new Relation(from, ">=", Zero), .. to == Infinity ? [] : (Expr[])[Greater(to, from)]];
        if (List([from, to])
            .Contains(node => node == scope.Time || node == scope.Frequency || node == I || node is Relation)
            || from == Infinity || needs.Any(need => scope.Decide(need) == false))
        {
            throw new ArgumentException(
                $"A window runs from a time of 0 or more to a later one, not from {from} to {to}.");
        }

        var open = needs.Where(need => scope.Decide(need) is null).ToArray();
        var window =
            (from.IsZero ? One : Heaviside(scope.Time - from)) - (to == Infinity ? Zero : Heaviside(scope.Time - to));
        var answer = scope.Assuming(open).Forward(scope.Bind(f) * window);
        var named = from.IsZero && to != Infinity ? OfPower(scope.Bind(f), to, scope) : null;
        return answer is not ClosedForm closed ? answer
            : new ClosedForm(named ?? closed.Formula, closed.Method, closed.Source)
            {
                Abscissa = closed.Abscissa,
                Conditions = scope.Plain([.. open, .. closed.Conditions]),
                WhyUnverified = closed.WhyUnverified,
                LazySteps = closed.LazySteps,
            };
    }

    /// <summary>
    /// The transform of f on [0, period), repeated for ever: that of one period over 1 − e^(−s·period).
    /// </summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Periodic(
        Expr f, Expr period, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(period);
        var scope = new Scope(options, cancel);
        var (length, s) = (scope.Bind(period), scope.Frequency);
        if (length == Infinity || scope.Decide(Greater(length, Zero)) == false)
        {
            throw new ArgumentException($"A period is positive and finite, which {period} is not.");
        }

        var repeats = 1 / (1 - Exp(-length * s));
        string? Objection(Complex point) => point.Real > 0 ? null : $"The integral converges only where Re {s} > 0.";
        switch (Windowed(f, Zero, period, options, cancel))
        {
            case ClosedForm once:
                var folded = Impulses.OccurIn(f) ? null
                    : scope.Assuming(once.Conditions)
                        .Forward(scope.Bind(f).Replace(scope.Time, Head.Mod.Of(scope.Time, length)));
                var formula = folded is ClosedForm { IsVerified: true, Conditions: [] } direct
                    ? Cost.Least(direct.Formula, once.Formula * repeats) : once.Formula * repeats;
                return new ClosedForm(formula, once.Method, scope.ValuesOf(formula, s, Objection))
                {
                    Abscissa = Zero,
                    Conditions = once.Conditions,
                    WhyUnverified = once.WhyUnverified,
                    LazySteps = new(() =>
                        [.. once.Steps, new("The periods add up as a geometric series.", once.Formula, formula)]),
                };
            case Numerical once:
                return new Numerical(
                    once.Reason,
                    once.Method,
                    new ComputedValues((points, stop) => once.Evaluate(points, stop).Select((value, k) =>
                    Objection(points[k].Approximate()) is { } reason ? DecimalValue.Withheld(reason, once.Method)
                    : Combination.Of([(value, repeats.Replace(s, points[k]))], scope.Options.Digits, stop))));
            case var refusal:
                return refusal;
        }
    }

    /// <summary>
    /// For c·tⁿ on [0, T), the formula c·γ(n + 1, Ts)/s^(n+1) (DLMF 8.2.1). Below a cube its polynomial is the plainer.
    /// </summary>
    private static Expr? OfPower(Expr f, Expr end, Scope scope) =>
        f.Monomial(scope.Time) is (var c, { SmallInteger: >= 3 and int n })
            ? c * Head.LowerGamma.Of(n + 1, end * scope.Frequency) / Pow(scope.Frequency, n + 1)
            : null;
}
