namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The values of a closed form: only where the transform exists, and at an impulse those of the regular part.
/// </summary>
internal sealed class FormulaValues(Request request, Outcome.Found found) : IValueSource
{
    private bool IsForward => request.Direction == Direction.Forward;

    public Estimate[] At(Complex[] points, CancellationToken cancel)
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

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        using var budget = Evaluator.BudgetFor(points.Count, request.Options.Digits, cancel);
        var (values, edge) = Prepare(request.Options.Digits, cancel);
        return Evaluate(points, values, edge, cancel);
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
                Withheld($"The integral converges absolutely only where Re {request.Options.FrequencyVariable} > "
                    + $"{request.Outward(found.Abscissa)}."),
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
