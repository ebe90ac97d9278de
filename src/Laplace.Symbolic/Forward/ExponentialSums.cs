namespace Laplace.Symbolic.Forward;

/// <summary>
/// Functions of x = e^(−ct). For a power of t times a rational function, the series in x gives Γ(σ) Σ zⁿ p(n)/(s +
/// cn)^σ with a polynomial p, which is a sum of Hurwitz zeta functions for z = ±1 (DLMF 25.11.25) and of hypergeometric
/// series otherwise.
/// </summary>
internal static class ExponentialSums
{
    private static readonly Symbol X = Symbol.Marked("decay", Traits.Positive);

    /// <summary>
    /// A power of a sum of exponentials, with the one that grows fastest taken out: (eᵗ + 1)^a = e^(at) (1 + e^(−t))^a.
    /// </summary>
    public static Expr WithoutGrowth(Expr factor)
    {
        if (factor.Base is not Sum sum || factor.Exponent.Has(T) || !sum.Has(T))
        {
            return factor;
        }

        if (!sum.Parts.All(term => Cofactors.Is(term, T) && term.ExponentOf(T).IsZero))
        {
            return factor;
        }

        var (constant, _, rate) = sum.Parts.Select(term => Cofactors.Split(term, T))
            .Aggregate((best, term) => (best.Rate - term.Rate).SeemsNegative ? term : best);
        var rest = Add(sum.Parts.Select(term => term / (constant * Exp(rate * T))));
        return Mul(Pow(constant, factor.Exponent), Exp(rate * T * factor.Exponent), Pow(rest, factor.Exponent));
    }

    public static Derivation? Of(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        var slopes = kernel.Rest.Nodes().Where(node => node.IsExponentialIn(T))
            .Select(node => node.Exponent.Linear(T)?.Slope).ToArray();
        if (slopes.Length == 0 || slopes.Any(slope => slope is null || slope / slopes[0]! is not Number))
        {
            return null;
        }

        var c = Head.Abs.Of(slopes[0]! * Num(Rational.Gcd(slopes.Select(slope => (slope! / slopes[0]!).Coefficient))));
        var rational = kernel.Rest.Rewrite(
            node => node.IsExponentialIn(T) && node.Exponent.Linear(T) is var (slope, offset)
                ? Exp(offset) * Pow(X, -slope / c)
                : node);
        if (rational.Has(T) || !c.IsPositive)
        {
            return null;
        }

        if (!PartialFractions.IsRational(rational, X)
            || LinearFractions.Of(rational, X, _ => false, search) is not { } fractions)
        {
            var series = kernel.Power.IsZero ? OfSeries(rational.Replace(X, T), c, search) : null;
            return series?.After("Expand in powers of the exponential", kernel.Whole, null);
        }

        var sum = Derivation.Sum(fractions.Formula.ExpandIn(X).Terms.Select(term => term.Separate(X))
            .Select(term => (term.Varying.Base is Sum pole
            ? OfPole(pole, -term.Varying.Exponent.SmallInteger!.Value, c, kernel.Power, search)
            : SmoothTerms.Of(Pow(T, kernel.Power) * term.Varying.Replace(X, Exp(-c * T)), search))
                ?.Times(term.Constant)));
        return sum?.Using(fractions)
            .Then($"Expand in powers of exp(-({c})*t) and sum the transforms", kernel.Whole, sum.Formula);
    }

    /// <summary>
    /// For g(x) = C·x^e·pFq(a; b; z·x^κ), the terms x^(e+κn) give 1/(s + ce + cκn), which adds the parameters w above
    /// and w + 1 below, with w = (s/c + e)/κ. The function is given in t in place of x.
    /// </summary>
    private static Derivation? OfSeries(Expr g, Expr c, Search search)
    {
        if (Recognition.Of(g, T, search)
            .FirstOrDefault(reading =>
                reading is { Rest.IsZero: true, Term: { G.Bm.Length: 1, Power.Sign: > 0 } term }
                && term.G.P <= term.G.Q)?.Term
            is not { } series || series.Factor.Monomial(T) is not var (constant, power))
        {
            return null;
        }

        var (upper, lower, sign) = series.G.SeriesAt(0);
        var lead = power + Num(series.Power) * series.G.Bm[0];
        var w = (S / c + lead) / Num(series.Power);
        var formula = constant * series.G.Residue(0) * Pow(series.Scale, series.G.Bm[0]) / (S + c * lead)
            * Series.Of(upper.Add(w),
                lower.Add(w + 1), sign * series.Scale, search);
        return search.Provided(
            new(formula) { Abscissa = -c * lead, Route = Route.MeijerG }, series.G.P == series.G.Q && sign > 0
                ? [new Relation(One, ">=", series.Scale)]
                : []);
    }

    /// <summary>t^p/(A + Bx)^m. With z = −B/A and q = s/c, the coefficient of (zx)ⁿ is a polynomial in n + q.</summary>
    private static Derivation? OfPole(Expr pole, int m, Expr c, Expr p, Search search)
    {
        var (slope, offset) = pole.Linear(X)!.Value;
        var (z, q, sigma) = (-slope / offset, S / c, p + 1);
        var weights = (Rising(X - q + 1, m - 1) / Factorial(m - 1)).Expand().Collect(factor => factor.Has(X));
        var parts = weights.Select(weight => Lerch(z, sigma - weight.Key.ExponentOf(X), q, c) * weight.Coefficient);
        var result = new Derivation(Gamma(sigma) * Pow(c, -sigma) * Pow(offset, -m) * Add(parts))
        {
            Abscissa = Zero,
            BranchLine = Zero,
            Route = Route.Table
        };
        if (result.Formula == Undefined || !z.IsOne)
        {
            return result.Formula == Undefined ? null
                : search.Provided(result, [Greater(p, -1), .. z.IsReal ? [Greater(1, z)] : (Expr[])[]]);
        }

        // At z = 1 the pole lies at t = 0, where 1/(1 − x)^m is (ct)^(−m) times a smooth function.
        // Only the order that a simple pole needs is taken.
        return p is Number(var power) && power - m <= -1
            ? m == 1 && power > -1 ? result with { Divergence = Pow(T, p - 1) / (c * offset) } : null
            : search.Provided(result, Greater(p, m - 1));
    }

    /// <summary>
    /// Σ zⁿ/(n + q)^σ. For z = σ = 1 it is the finite part, which makes L{1/(1 − e^(−ct))} = −(ψ(q) + γ + log c)/c.
    /// </summary>
    private static Expr Lerch(Expr z, Expr sigma, Expr q, Expr c)
    {
        Expr Hurwitz(Expr x) => sigma.IsOne ? -Head.Digamma.Of(x) : Head.Zeta.Of(sigma, x);
        return z.IsOne ? Hurwitz(q) - (sigma.IsOne ? EulerGamma + Log(c) : Zero)
            : z == MinusOne ? Pow(2, -sigma) * (Hurwitz(q / 2) - Hurwitz((q + 1) / 2))
            : sigma.SmallInteger is > 0 and int n
                ? Pow(q, -n)
                    * Head.Hyper.Of(List([One, .. Enumerable.Repeat(q, n)]), List(Enumerable.Repeat(q + 1, n)), z)
            : sigma.SmallInteger is { } k ? Add(Pow(X + q, -k).Expand().Collect(f => f.Has(X))
                .Select(w => w.Coefficient * Periodic.GeometricSum(w.Key.ExponentOf(X).SmallInteger!.Value, z)))
            : Undefined;
    }
}
