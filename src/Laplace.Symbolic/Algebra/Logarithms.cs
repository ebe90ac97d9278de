namespace Laplace.Symbolic.Algebra;

/// <summary>The laws of logarithms, applied to positive factors only.</summary>
internal static class Logarithms
{
    /// <summary>Splits every logarithm of the variable over the positive factors of its argument.</summary>
    public static Expr Split(Expr x, Symbol variable, Func<Expr, Expr> factorise) => x.Rewrite(node =>
    {
        if (node is not Call(Head.Log, [var argument]) || !argument.Has(variable))
        {
            return node;
        }

        var factors = factorise(argument).Factors.SelectMany(
            f => f is Number({ Sign: < 0 }) ? [MinusOne, -f] : (Expr[])[f]).ToArray();
        var positive = factors.Where(f => f.Base.IsPositive && f.Exponent.IsReal).ToArray();
        return Add(positive.Select(f => f.Exponent * OfConstant(f.Base))) + Log(Mul(factors.Except(positive)));
    });

    /// <summary>
    /// Joins c·log p − c·log q, c·log(v + r) + c·log(v − r), and c·log p − c·n·log v where p has the degree n, in a
    /// collected sum. For polynomials of degree two at most whose roots lie left of the half-plane, the quotient stays
    /// off the negative axis.
    /// </summary>
    public static Expr Join(Expr sum, Symbol variable)
    {
        if (!sum.Calls(Head.Log))
        {
            return sum;
        }

        var logs = sum.Terms.Select(
            term => (Term: term, Log: term.Factors.FirstOrDefault(f => f is Call(Head.Log, _) && f.Has(variable))))
            .Where(x => x.Log is not null)
            .Select(x => (x.Term, Argument: x.Log!.Parts[0], Weight: x.Term / x.Log))
            .ToArray();
        foreach (var (first, second) in logs.SelectMany(first => logs.Select(second => (first, second))))
        {
            if (first.Weight == second.Weight
                && first.Argument.Linear(variable) is ({ IsOne: true }, { IsZero: false } root)
                && second.Argument == variable - root)
            {
                return Join(
                    sum - first.Term - second.Term + first.Weight * Log(variable * variable - root * root), variable);
            }

            if (-second.Weight / first.Weight is Number({ Sign: > 0 }) ratio
                && Degree(first.Argument, variable) is <= 2 and int degree
                && ratio * (Degree(second.Argument, variable) ?? 0) == degree && first.Argument != variable
                && (!first.Weight.LooksNegative || second.Argument == variable))
            {
                var quotient = first.Argument / Pow(second.Argument, ratio);
                return Join(sum - first.Term - second.Term
                    + first.Weight * Log(second.Argument == variable ? quotient.Expand() : quotient), variable);
            }
        }

        return sum;
    }

    /// <summary>
    /// Writes the roots and logarithms of s² + c², and atan(c/s), through s ± ic, which stay analytic after a shift
    /// along the imaginary axis. The unit is i, or a symbol for it.
    /// </summary>
    public static Expr OverLinearFactors(Expr image, Expr unit) =>
        Split(image, S, Factored.Together).Rewrite(node => node switch
        {
            Call(Head.Atan, [var x]) when x * S is var c && !c.Has(S) =>
                unit * (Log(S - unit * c) - Log(S + unit * c)) / 2,
            Call(Head.Log, [var x]) when SumOfSquares(x) is var (scale, c) =>
                Log(scale) + Log(S + unit * c) + Log(S - unit * c),
            Power(var x, not Number({ IsInteger: true }) and var p) when SumOfSquares(x) is var (scale, c) =>
                Pow(scale, p) * Pow(S + unit * c, p) * Pow(S - unit * c, p),
            _ => node,
        });

    public static Expr OfConstant(Expr x) =>
        x is Number(var value) ? OfInteger(value.Numerator) - OfInteger(value.Denominator) : Log(x);

    private static Expr OfInteger(BigInteger n) => Add(NumberPowers.Primes(n).Select(p => p.Count * Log(Num(p.Prime))));

    private static int? Degree(Expr x, Symbol variable) =>
        PartialFractions.IsRational(x, variable)
        && Fraction.Of(x) is var fraction
        && fraction.Denominator.In(variable).Length == 1
            ? fraction.Numerator.In(variable).Length - 1
            : null;

    /// <summary>x as scale·(s² + c²), or null.</summary>
    private static (Expr Scale, Expr C)? SumOfSquares(Expr x) =>
        x is Sum([var first, var second])
        && first.Monomial(S) is ({ IsPositive: true } scale, { SmallInteger: 2 })
        && second.IsPositive
        && !second.Has(S)
            ? (scale, Sqrt(second / scale))
            : null;
}
