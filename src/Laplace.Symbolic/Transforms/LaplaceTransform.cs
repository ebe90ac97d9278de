namespace Laplace.Symbolic;

/// <summary>The one-sided Laplace transform, with the lower limit 0⁻, and its inverse.</summary>
public static class LaplaceTransform
{
    /// <summary>The transform F(s) of f(t).</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Forward(Expr f, TransformOptions? options = null, CancellationToken cancel = default) =>
        Answer(FormulaSearch.Forward(f, new(new(options?.Assumptions ?? [])), cancel), "s");

    /// <summary>The function f(t), for t &gt; 0, whose transform is F(s).</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Inverse(Expr image, TransformOptions? options = null, CancellationToken cancel = default) =>
        Answer(FormulaSearch.Inverse(image, new(new(options?.Assumptions ?? [])), cancel), "t");

    private static Answer Answer(Outcome outcome, string variable) => outcome switch
    {
        Outcome.Found found => new ClosedForm(found.Formula, found.Method, new FormulaValues(found.Formula, variable))
        {
            Abscissa = found.Abscissa,
            Conditions = found.Conditions,
            Steps = found.Steps,
            WhyUnverified = "It has not been checked.",
        },
        Outcome.Refused refused => new NoTransform(refused.Reason),
        _ => new Numerical(((Outcome.NotFound)outcome).Reason, "quadrature", new FormulaValues(Undefined, variable)),
    };

    private sealed class FormulaValues(Expr formula, string variable) : IValueSource
    {
        public Estimate[] At(Complex[] points, CancellationToken cancel) =>
            [.. Evaluate([.. points.Select(z => Expr.FromDouble(z.Real) + I * Expr.FromDouble(z.Imaginary))], cancel).Select(value => value.Estimate)];

        public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel) => formula.EvaluateAt(variable, points, null, cancel);
    }
}
