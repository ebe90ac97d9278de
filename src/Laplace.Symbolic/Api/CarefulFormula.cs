namespace Laplace.Symbolic.Api;

/// <summary>
/// A formula in the evaluator with error bounds, for what plain doubles cannot do. It is thread-safe.
/// </summary>
internal sealed class CarefulFormula(Expr formula, Symbol variable)
{
    /// <summary>A value whose error is a larger share of it than this is no value for a delegate to give.</summary>
    private const double LargestError = 1e-10;

    /// <summary>An evaluator that no thread is using. A thread that finds none makes its own.</summary>
    private CompiledFormula? spare;

    /// <summary>The value, or NaN.</summary>
    public Complex At(Complex z) => Enclose(z).Value;

    /// <summary>The value if it is real within its error, or NaN.</summary>
    public double Real(double x) =>
        Enclose(x) is var (value, error) && Math.Abs(value.Imaginary) <= error ? value.Real : double.NaN;

    private Estimate Enclose(Complex z)
    {
        if (!Complex.IsFinite(z))
        {
            return Estimate.Unknown;
        }

        try
        {
            using var budget = Evaluator.BudgetFor(1, null, CancellationToken.None);
            var evaluator = Interlocked.Exchange(ref spare, null) ?? new(formula, variable, new());
            var value = evaluator.At(z, new(PointValues.PlainAccuracy));
            Volatile.Write(ref spare, evaluator);
            var isSharp = value.Error <= Math.Max(LargestError * value.Value.Magnitude, Tolerance.Underflow);
            return value.HasValue && isSharp ? value : Estimate.Unknown;
        }
        catch (TooLargeException)
        {
            return Estimate.Unknown;
        }
    }
}
