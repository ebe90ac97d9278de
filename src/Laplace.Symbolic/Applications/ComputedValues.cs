namespace Laplace.Symbolic.Applications;

/// <summary>Values that a function gives.</summary>
internal sealed class ComputedValues(
    Func<IReadOnlyList<Expr>, CancellationToken, IEnumerable<DecimalValue>> compute) : IValueSource
{
    public Estimate[] At(Complex[] points, CancellationToken cancel)
    {
        var values =
            new Queue<DecimalValue>(Evaluate([.. points.Where(Complex.IsFinite).Select(PointValues.Exactly)], cancel));
        return Array.ConvertAll(
            points, z => Complex.IsFinite(z) ? values.Dequeue().Estimate : Estimate.AtNoFinitePoint);
    }

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        return [.. compute(points, cancel)];
    }
}
