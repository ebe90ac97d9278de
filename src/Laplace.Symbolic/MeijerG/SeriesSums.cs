namespace Laplace.Symbolic.MeijerG;

/// <summary>Sums an infinite series from its general term.</summary>
internal static class SeriesSums
{
    /// <summary>The formula with each series that has a name replaced by it.</summary>
    /// <param name="x">The formula.</param>
    /// <param name="variable">A series in this is known to converge. For any other that must be shown.</param>
    /// <param name="search">The search.</param>
    public static Expr Named(Expr x, Symbol? variable, Search search) => !x.Calls(Head.Sum) ? x : x.Rewrite(node =>
    {
        if (node is not Call(Head.Sum, [var summand, Symbol index, { IsInfinite: false } first, var last])
            || last != Infinity)
        {
            return node;
        }

        var k = Index(node);
        var term = Respelling.Standard(summand.Replace(index, k + first), k)
            .Rewrite(part => part.Has(k) ? Opened(part) : part);
        var mustConverge = variable is null || !node.Has(variable);
        Expr? Part(Expr part) => OfRational(part, k, search)
                ?? OfPower(part, k, mustConverge ? search.Assumptions : null)
                ?? Of(part, k, search, mustConverge);
        var named = Part(term) ?? Total(term.Expand(sum => !PartialFractions.IsRational(sum, k)).Terms.Select(Part));
        return named is not null
            && !Domain.IsUndefined(named)
            && new Derivation(named).Surcharge < new Derivation(node).Surcharge
            && (variable == T || !named.Calls(Head.Hyper, Head.FoxWright))
            ? named
            : node;
    });

    /// <summary>An index for a series in the given formula.</summary>
    public static Symbol Index(params Expr[] formulas) =>
        Traversal.FreshSymbol("k", Traits.NonNegative | Traits.Integer, formulas);

    /// <summary>
    /// The sum over k ≥ 0 in named functions, or as hyper or foxwright; null where it is none of those.
    /// </summary>
    public static Expr? Of(Expr term, Symbol k, Search search, bool mustConverge = false)
    {
        if (HypergeometricTerm.OfSeries(term, k) is not { } series)
        {
            return mustConverge ? null : FoxWright(term, k);
        }

        var isFinite =
            !mustConverge || series.Upper.Length <= series.Lower.Length || Converges(series, search.Assumptions);
        return isFinite ? series.Factor * Series.Of(series.Upper, series.Lower, series.Argument, search) : null;
    }

    /// <summary>
    /// Σ (±1)^k R(k) for a rational R, from its partial fractions: Σ 1/(k + x)^m is (−1)^m ψ⁽ᵐ⁻¹⁾(x)/(m − 1)!, and for
    /// m = 1 the divergent parts cancel (DLMF 5.7.6, 5.15.1). Null where the series diverges.
    /// </summary>
    public static Expr? OfRational(Expr term, Symbol k, Search search)
    {
        var alternates = !PartialFractions.IsRational(term, k);
        var rational = alternates
            ? Mul(term.Factors.Select(f => f.Base == MinusOne ? Pow(f.Base, f.Exponent - k) : f))
            : term;
        if (rational == term == alternates || !PartialFractions.IsRational(rational, k))
        {
            return null;
        }

        var fraction = Fraction.Of(rational);
        var decay = fraction.Denominator.In(k).Length - fraction.Numerator.In(k).Length;
        if (decay < (alternates ? 1 : 2)
            || LinearFractions.Of(rational, k, _ => false, search) is not { IsRounded: false } parts)
        {
            return null;
        }

        Expr OfPole(Expr part)
        {
            var (constant, pole) = part.Separate(k);
            var (slope, offset) = pole.Base.Linear(k)!.Value;
            var (x, m) = ((offset / slope).Expand(), -pole.Exponent.SmallInteger!.Value);
            Expr Psi(Expr y) => Pow(MinusOne, m) * Head.Polygamma.Of(m - 1, y) / Factorial(m - 1);
            return constant * Pow(slope, -m) * (alternates ? (Psi(x / 2) - Psi((x + 1) / 2)) / Pow(2, m) : Psi(x));
        }

        var total = Add(parts.Formula.ExpandIn(k).Terms.Select(OfPole));
        Expr[] forms = [total, PolygammaRules.Reflected(total), PolygammaRules.Aligned(total)];
        return forms.Select(form => form.Tidy(S)).MinBy(form => new Derivation(form).Score);
    }

    /// <summary>Σ (k + a)^(−p) = ζ(p, a). The facts, if given, must show that it converges.</summary>
    private static Expr? OfPower(Expr term, Symbol k, Assumptions? facts)
    {
        var (constant, power) = term.Separate(k);
        var p = -power.Exponent;
        return power.Base.Linear(k) is ({ IsPositive: true } slope, { IsPositive: true } offset)
            && !p.Has(k)
            && (facts is null ? p.Has(S) : facts.Proves(Greater(p, 1)))
                ? constant * Pow(slope, -p) * Head.Zeta.Of(p, offset / slope)
                : null;
    }

    private static Expr Opened(Expr x) => x switch
    {
        Power(var @base, var exponent) => Pow(@base, exponent.Expand()),
        Call(Head.Gamma, [var argument]) => Gamma(argument.Expand()),
        _ => x,
    };

    private static Expr? Total(IEnumerable<Expr?> parts) =>
        parts.ToArray() is { Length: > 1 } all && all.All(part => part is not null) ? Add(all.OfType<Expr>()) : null;

    /// <summary>DLMF 16.2(iii).</summary>
    private static bool Converges(HypergeometricTerm series, Assumptions facts)
    {
        var z = series.Argument;
        return series.Upper.Length == series.Lower.Length + 1
            && (z.IsOne ? facts.Proves(Greater(series.Excess, 0))
                : z == MinusOne ? facts.Proves(Greater(series.Excess, -1))
                : z.IsReal && facts.Proves(Greater(1, z)) && facts.Proves(Greater(z, -1)));
    }

    /// <summary>Σ ΠΓ(a + Ak)/ΠΓ(b + Bk) · z^k/k!, which with one Γ(1 + k) above is Mittag-Leffler's function.</summary>
    private static Expr? FoxWright(Expr term, Symbol k)
    {
        var (constant, varying) = (term * Gamma(k + 1)).Separate(k);
        var gammas = varying.Factors.Select(factor => GammaFactor.Of(factor, k)).OfType<GammaFactor>().ToArray();
        var powers = varying.Factors.Where(factor => GammaFactor.Of(factor, k) is null).ToArray();
        if (powers.Any(power => power.Base.Has(k) || power.Exponent.Linear(k) is null))
        {
            return null;
        }

        ListOf Pairs(int side) => List(gammas.Where(gamma => Math.Sign(gamma.Power) == side)
            .SelectMany(gamma => Enumerable.Repeat(List([gamma.Offset, gamma.Slope]), Math.Abs(gamma.Power))));
        var z = Mul(powers.Select(power => Pow(power.Base, power.Exponent.Linear(k)!.Value.Slope)));
        return constant * Mul(powers).Replace(k, Zero) * (Pairs(1), Pairs(-1)) switch
        {
            (ListOf([ListOf([{ IsOne: true }, { IsOne: true }])]), ListOf([ListOf([var b, { IsPositive: true } a])])) =>
                Head.MittagLeffler.Of(a, b, z),
            var (upper, lower) => Head.FoxWright.Of(upper, lower, z),
        };
    }
}
