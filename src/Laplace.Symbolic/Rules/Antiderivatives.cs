namespace Laplace.Symbolic.Rules;

/// <summary>Definite integrals of rational functions times exponentials, over a range that contains no pole.</summary>
internal static class Antiderivatives
{
    /// <summary>Null for any other integrand, and where a pole is not real.</summary>
    public static Expr? Between(Expr integrand, Symbol r, Expr from, Expr to, Search search)
    {
        var total = Zero;
        var groups =
            integrand.Expand(sum => !PartialFractions.IsRational(sum, r)).Collect(factor => factor.IsExponentialIn(r));
        foreach (var (exponential, rational) in groups)
        {
            if (exponential.ExponentOf(E).Linear(r) is not var (rate, offset)
                || !PartialFractions.IsRational(rational, r)
                || LinearFractions.Of(
                    rational,
                    r,
                    _ => false,
                    search) is not { IsRounded: false, Formula.HasI: false } parts)
            {
                return null;
            }

            foreach (var (constant, power) in parts.Formula.ExpandIn(r).Terms.Select(term => term.Separate(r)))
            {
                var (slope, shift) = power.IsOne ? (One, Zero) : power.Base.Linear(r)!.Value;
                var (c, n) = (shift / slope, power.IsOne ? 0 : power.Exponent.SmallInteger!.Value);
                total += constant
                    * Pow(slope, n)
                    * Exp((offset - rate * c).Expand())
                    * OfPower(n, rate, from + c, to + c);
            }
        }

        return total.HasUndefined ? null : total;
    }

    /// <summary>∫ xⁿ e^(λx) dx, brought to n = 0 or n = −1 by parts.</summary>
    private static Expr OfPower(int n, Expr rate, Expr from, Expr to)
    {
        Expr Ends(Func<Expr, Expr> g) => g(to.Expand()) - g(from.Expand());
        return (n, rate.IsZero) switch
        {
            // At an end that is a pole the logarithm is left out, since it cancels in an integral that converges.
            (-1, true) when to.Expand().IsZero || from.Expand().IsZero =>
                Ends(x => x.IsZero ? Zero : Log(Head.Abs.Of(x))),
            (-1, true) => Log(Factored.Together(to / from)),
            (-1, false) => Ends(x => x.IsZero ? Log(Head.Abs.Of(rate)) + EulerGamma : Head.Ei.Of(rate * x)),
            (_, true) => Ends(x => Pow(x, n + 1)) / (n + 1),
            (0, false) => Ends(x => Exp(rate * x)) / rate,
            ( > 0, false) => (Ends(x => Pow(x, n) * Exp(rate * x)) - n * OfPower(n - 1, rate, from, to)) / rate,
            _ => (Ends(x => Pow(x, n + 1) * Exp(rate * x)) - rate * OfPower(n + 1, rate, from, to)) / (n + 1),
        };
    }
}
