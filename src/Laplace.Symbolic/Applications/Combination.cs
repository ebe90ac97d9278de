namespace Laplace.Symbolic.Applications;

/// <summary>Sums of computed values with exact weights.</summary>
internal static class Combination
{
    public static DecimalValue Of((DecimalValue Value, Expr Weight)[] terms, int? digits, CancellationToken cancel)
    {
        if (terms.Select(term => term.Value).FirstOrDefault(value => !value.HasValue) is { } missing)
        {
            return missing;
        }

        using var budget = Evaluator.BudgetFor(terms.Length, digits, cancel);
        var (bits, context) = (PointValues.BitsFor(digits) + 16, new EvaluationContext());
        Ball<BigComplex> Enclosed(Expr x) =>
            new CompiledFormula(x, T, context).At(BigComplex.From(Complex.Zero, bits), bits, default);
        var sum = Enclosed(
            Add(terms.Select(term => term.Weight * (Parser.Parse(term.Value.Re!) + I * Parser.Parse(term.Value.Im!)))));
        var total = terms.Aggregate(
            sum, (ball, term) => ball.Widen(Enclosed(term.Weight * Parser.Parse(term.Value.Error!)).Bound));
        return total.IsKnown ? DecimalValue.Of(total, digits, terms[0].Value.Method)
            : DecimalValue.Withheld("There is no finite value here.", terms[0].Value.Method);
    }
}
