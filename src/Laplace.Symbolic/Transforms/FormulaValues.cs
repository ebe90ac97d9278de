namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The values of a closed form: only where the transform exists, and at an impulse those of the regular part.
/// </summary>
internal sealed class FormulaValues(Request request, Outcome.Found found) : IValueSource
{
    private bool IsForward => request.Direction == Direction.Forward;

    public Estimate[] At(Complex[] points, CancellationToken cancel) => Routed(
        points, null, value => value.HasValue, ByFormula, (source, some) => source.At(some, cancel), cancel);

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        DecimalValue[] Inverted(IValueSource source, Expr[] some) => [.. source.Evaluate(some, cancel)];
        return [.. Routed([.. points], request.Options.Digits, value => value.HasValue, ByFormula, Inverted, cancel)];
    }

    /// <summary>The same inverse under options that give more values; null where its formula does not hold.</summary>
    public FormulaValues? With(TransformOptions options)
    {
        var bound = new Request(request.Outward(request.Function), Direction.Inverse, options);
        var formula = bound.Bind(request.Outward(found.Formula));
        var isMet = found.Conditions.All(condition => bound.Assumptions.Proves(bound.Bind(request.Outward(condition))));
        return isMet && !found.IsRounded && !Domain.IsUndefined(formula)
            ? new(bound, found with { Formula = formula })
            : null;
    }

    /// <summary>
    /// Numerical inversion goes first where it is the quicker way, and otherwise stands in where a series or an
    /// integral gives no value.
    /// </summary>
    private TValue[] Routed<TPoint, TValue>(
        TPoint[] points,
        int? digits,
        Predicate<TValue> hasValue,
        Func<TPoint[], CancellationToken, TValue[]> byFormula,
        Func<IValueSource, TPoint[], TValue[]> byInversion,
        CancellationToken cancel)
    {
        if (IsForward || !InversionValues.CanStandIn(request, found.Formula, points.Length))
        {
            return byFormula(points, cancel);
        }

        var inversion = new InversionValues(request);
        var invertsFirst = inversion.IsQuick(digits);
        var values = invertsFirst ? byInversion(inversion, points) : byFormula(points, cancel);
        int[] missing = [.. Enumerable.Range(0, points.Length).Where(k => !hasValue(values[k]))];
        var rest = Array.ConvertAll(missing, k => points[k]);
        var others = rest is [] ? [] : invertsFirst ? byFormula(rest, cancel) : byInversion(inversion, rest);
        foreach (var (k, value) in missing.Zip(others))
        {
            values[k] = invertsFirst || hasValue(value) ? value : values[k];
        }

        return values;
    }

    private Estimate[] ByFormula(Complex[] points, CancellationToken cancel)
    {
        using var budget = Evaluator.BudgetFor(points.Length, null, cancel);
        var (values, edge) = Prepare(null, cancel);
        var results = new Estimate[points.Length];
        var rest = new List<int>();
        for (var k = 0; k < points.Length; k++)
        {
            var z = points[k];
            if (!Complex.IsFinite(z))
            {
                results[k] = Estimate.AtNoFinitePoint;
            }
            else if (z.Real > edge && (IsForward || z.Imaginary == 0) && values.Quickly(z) is { } value)
            {
                results[k] = value;
            }
            else
            {
                rest.Add(k);
            }
        }

        foreach (var (k, value) in
            rest.Zip(Evaluate([.. rest.Select(k => PointValues.Exactly(points[k]))], values, edge, cancel)))
        {
            results[k] = value.Estimate;
        }

        return results;
    }

    private DecimalValue[] ByFormula(Expr[] points, CancellationToken cancel)
    {
        using var budget = Evaluator.BudgetFor(points.Length, request.Options.Digits, cancel);
        var (values, edge) = Prepare(request.Options.Digits, cancel);
        return [.. Evaluate(points, values, edge, cancel)];
    }

    private ImmutableArray<DecimalValue> Evaluate(
        IReadOnlyList<Expr> points, PointValues values, double edge, CancellationToken cancel)
    {
        if (!IsForward)
        {
            return [.. points.Select(t =>
                Inverted.Objection(t.Approximate()) is { } reason ? Withheld(reason)
                : t.IsZero ? values.AtZeroFromAbove()
                : values.At(t))];
        }

        // On the edge of the half-plane the integral may converge or not, and one point of it tells for all.
        var slack = double.IsFinite(edge) ? 4 * Tolerance.Rounding * Math.Abs(edge) : 0;
        var convergesOnEdge = new Lazy<bool>(() => new QuadratureValues(request).Converges(edge, cancel));
        return [.. points.Select(s => s.Approximate().Real switch
        {
            var re when re < edge - slack || (re <= edge + slack && !convergesOnEdge.Value) =>
                Withheld("The integral is known to converge absolutely only where "
                    + $"Re {request.Options.FrequencyVariable} > {request.Outward(found.Abscissa)}."),
            _ => values.At(s),
        })];
    }

    private static DecimalValue Withheld(string reason) => DecimalValue.Withheld(reason, PointValues.Method);

    private (PointValues Values, double Edge) Prepare(int? digits, CancellationToken cancel)
    {
        var abscissa = IsForward ? found.Abscissa ?? MinusInfinity : Zero;
        request.RequireValues(List([Impulses.RegularPart(found.Formula), abscissa]), request.Variable);
        var context = new EvaluationContext();
        var formula = found.Formula;
        if (found.IsRounded)
        {
            // Without finer roots no error can be given, and so no value.
            formula = (request.Search(PointValues.ExtraRootDigits, cancel) as Outcome.Found)?.Formula ?? Undefined;
            context = new() { RootDigits = request.Options.RootDigits + PointValues.ExtraRootDigits };
        }

        var values =
            new PointValues(
                Differentiation.Pin(Impulses.RegularPart(formula)),
                request.Variable,
                digits,
                context)
            { TakesLimits = true };
        return (values, abscissa.Approximate().Real);
    }
}
