namespace Laplace.Symbolic;

/// <summary>Values that a function gives.</summary>
internal sealed class ComputedValues(Func<IReadOnlyList<Expr>, CancellationToken, IEnumerable<DecimalValue>> compute) : IValueSource
{
    public Estimate[] At(Complex[] points, CancellationToken cancel) =>
        [.. Evaluate([.. points.Select(PointValues.Exactly)], cancel).Select(value => value.Estimate)];

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        return [.. compute(points, cancel)];
    }
}
