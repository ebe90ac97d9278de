namespace Laplace.Symbolic.Transforms;

/// <summary>Where the values of an answer come from: a formula, quadrature or numerical inversion.</summary>
internal interface IValueSource
{
    Estimate[] At(Complex[] points, CancellationToken cancel);

    ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel);
}
