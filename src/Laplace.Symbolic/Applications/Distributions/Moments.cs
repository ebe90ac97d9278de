namespace Laplace.Symbolic.Applications.Distributions;

/// <summary>Moments from the transform: E[Xⁿ] = (−1)ⁿ F⁽ⁿ⁾(0⁺).</summary>
internal static class Moments
{
    private const int HighestOrder = 100;

    /// <summary>A formula and the limit that confirms it agree to rounding or not at all.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>With n = ⌈r⌉ or 0, any other order has E[X^r] = ∫₀^∞ s^(n−r−1) (−1)ⁿ F⁽ⁿ⁾(s) ds / Γ(n − r).</summary>
    public static DecimalValue Value(Expr transform, Expr order, Scope scope)
    {
        var s = scope.Frequency;
        Evaluator.RequireValues(transform, s);
        var whole = order.Approximate() is { Imaginary: 0, Real: >= -HighestOrder and <= HighestOrder and var r }
            ? (int)Math.Max(Math.Ceiling(r), 0)
            : throw new ArgumentException(
                $"The order of a moment is a real number of size {HighestOrder} at most, which {order} is not.");
        var derivative = Derivative(transform, whole, s);
        var value = order == whole ? scope.AtZero(derivative, s, scope.Options.Digits)
            : (Head.Integral.Of(Pow(s, whole - order - 1) * derivative, s, Zero, Infinity) / Gamma(whole - order))
                .Evaluate(scope.Options.Digits, scope.Cancel);
        return value.HasValue ? value
            : DecimalValue.Withheld($"The moment of order {order} is infinite, or cannot be computed.", value.Method);
    }

    /// <summary>By l'Hôpital's rule, confirmed by the numerical limit at sample parameters.</summary>
    public static Expr? Formula(Expr transform, int order, Scope scope)
    {
        if (order is < 0 or > HighestOrder)
        {
            return null;
        }

        var (s, sample) = (scope.Frequency, scope.Sample(transform));
        var derivative = Derivative(transform, order, s);
        var (fraction, limit) = (Fraction.Of(derivative), scope.AtZero(derivative.Replace(sample), s).Estimate);
        var (above, below) = (fraction.Numerator.ToExpr(), fraction.Denominator.ToExpr());
        for (var k = 0; k <= 2 * order + 2 && limit.HasValue && below.Replace(s, Zero).Vanishes(); k++)
        {
            (above, below) = (above.Derivative(s).Expand(), below.Derivative(s).Expand());
        }

        var moment = derivative.Replace(s, Zero) is var direct && !direct.HasUndefined ? direct
            : above.Replace(s, Zero) / below.Replace(s, Zero);
        return limit.HasValue && Comparison.Agree(limit, new(moment.Approximate(sample), 0), Tolerance)
            ? Factored.Of(moment) : null;
    }

    /// <summary>Multiplied out at each order, so that like terms merge and the size grows slowly.</summary>
    private static Expr Derivative(Expr transform, int order, Symbol s) =>
        Enumerable.Range(0, order).Aggregate(transform, (x, _) => (-x.Derivative(s)).Expand());
}
