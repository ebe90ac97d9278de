namespace Laplace.Symbolic.Forward;

/// <summary>
/// A power of t times a rational function of x = e^(−ct). The series in x gives Γ(σ) Σ zⁿ p(n)/(s + cn)^σ with a
/// polynomial p, which is a sum of Hurwitz zeta functions for z = ±1 (DLMF 25.11.25) and of hypergeometric series
/// otherwise.
/// </summary>
internal static class ExponentialSums
{
    /// <summary>The finite part at a pole of Γ(σ) or of ζ is the constant term in this offset of σ.</summary>
    private static readonly Symbol Offset = Symbol.Marked("ε");

    private static Symbol X => Decay.X;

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
        if (Decay.Of(kernel.Rest) is not var (rational, c)
            || !PartialFractions.IsRational(rational, X)
            || LinearFractions.Of(rational, X, _ => false, search) is not { } fractions)
        {
            return null;
        }

        Derivation? OfTerm(Expr term) => term.Base is Sum pole
            ? OfPole(pole, -term.Exponent.SmallInteger!.Value, c, kernel.Power, search)
            : SmoothTerms.Of(Pow(T, kernel.Power) * term.Replace(X, Exp(-c * T)), search);
        var terms = fractions.Formula.ExpandIn(X).Terms.Select(term => term.Separate(X));
        var sum = Derivation.Sum(terms.Select(term => OfTerm(term.Varying)?.Times(term.Constant)));
        return sum?.Using(fractions).Then($"Expand in powers of exp(-({c})*t) and sum the transforms", f, sum.Formula);
    }

    /// <summary>t^p/(A + Bx)^m. With z = −B/A and q = s/c, the coefficient of (zx)ⁿ is a polynomial in n + q.</summary>
    private static Derivation? OfPole(Expr pole, int m, Expr c, Expr p, Search search)
    {
        var (slope, offset) = pole.Linear(X)!.Value;
        var (z, q, sigma) = (-slope / offset, S / c, p + 1);
        var weights = (Rising(X - q + 1, m - 1) / Factorial(m - 1)).Expand().Collect(factor => factor.Has(X));
        var series = Add(weights.Select(weight => Lerch(z, sigma, weight.Key.ExponentOf(X), q) * weight.Coefficient));
        var formula = Pow(offset, -m) * FinitePart(sigma, c, series);
        if (Domain.IsUndefined(formula))
        {
            return null;
        }

        // At z = 1 the pole lies at t = 0.
        var order = z.IsOne ? p - m : p;
        var result = new Derivation(formula) { Abscissa = Zero, BranchLine = Zero, Route = Route.Table };
        Expr[] beforeZero = formula.Calls(Head.Sum) ? [Greater(1, Head.Abs.Of(z))]
            : z.IsReal && !z.IsOne ? [Greater(1, z)]
            : [];
        if (order is not Number(var value) || value > -1)
        {
            return search.Provided(result, [Greater(order, -1), .. beforeZero]);
        }

        var count = (int)(-value).Floor;
        var smooth = z.IsOne
            ? c * Add(Enumerable.Range(0, count).Select(k => Pow(-c * T, k) / Factorial(k + 1))) * offset
            : pole.Replace(X, Exp(-c * T));
        return search.Provided(
            result with { Divergence = SmoothTerms.DivergentPart(Pow(T, order), Pow(smooth, -m)) },
            beforeZero);
    }

    /// <summary>The constant term of Γ(σ + ε) c^(−σ−ε) · series, which has at most a simple pole in ε.</summary>
    private static Expr FinitePart(Expr sigma, Expr c, Expr series)
    {
        if (!sigma.IsZero && !series.Has(Offset))
        {
            return Gamma(sigma) * Pow(c, -sigma) * series;
        }

        var gamma = sigma.IsZero ? Gamma(1 + Offset) / Offset : Gamma(sigma + Offset);
        return (gamma * Pow(c, -sigma - Offset) * series * Offset)
            .ExpandIn(Offset)
            .Derivative(Offset)
            .Replace(Offset, Zero);
    }

    /// <summary>Σ zⁿ/(n + q)^(σ − lowered), with as much of its expansion in ε as the finite part needs.</summary>
    private static Expr Lerch(Expr z, Expr sigma, Expr lowered, Expr q)
    {
        // DLMF 25.11.18 and 25.11.13: ζ(ε, x) = 1/2 − x + ε·log(Γ(x)/√(2π)), and ζ(1 + ε, x) = 1/ε − ψ(x).
        var order = sigma - lowered;
        Expr Hurwitz(Expr x) =>
            order.IsOne ? (z.IsOne ? 1 / Offset : Zero) - Head.Digamma.Of(x)
            : !sigma.IsZero ? Head.Zeta.Of(order, x)
            : order.IsZero ? OneHalf - x + Offset * (Head.LogGamma.Of(x) - Log(2 * Pi) / 2)
            : Undefined;
        if (z.IsOne || z == MinusOne)
        {
            var halving = Pow(2, sigma.IsZero ? -Offset : -order);
            return z.IsOne ? Hurwitz(q) : halving * (Hurwitz(q / 2) - Hurwitz((q + 1) / 2));
        }

        var k = SeriesSums.Index(z, order, q);
        return order.SmallInteger switch
        {
            _ when sigma.IsZero => Undefined,
            > 0 and int n =>
                Pow(q, -n)
                    * Head.Hyper.Of(List([One, .. Enumerable.Repeat(q, n)]), List(Enumerable.Repeat(q + 1, n)), z),
            { } n => Add(Pow(X + q, -n).Expand().Collect(factor => factor.Has(X))
                .Select(
                    part => part.Coefficient * Periodic.GeometricSum(part.Key.ExponentOf(X).SmallInteger!.Value, z))),
            null => Head.Sum.Of(Pow(z, k) / Pow(k + q, order), k, Zero, Infinity),
        };
    }
}
