namespace Laplace.Symbolic.Inverse;

/// <summary>A product of two known transforms is the transform of ∫ g(r) h(t − r) dr over (0, t).</summary>
internal static class Convolution
{
    /// <summary>Every way to part the factors in two is tried, so their number is kept small.</summary>
    private const int MostFactors = 5;

    /// <summary>Where no asymptotic form is known, t·f(t) must at least halve from this time to its square.</summary>
    private static readonly Expr Early = Num(1, 10_000);

    public static Derivation? Of(Expr image, Search search)
    {
        var (constant, varying) = image.Separate(S);
        var delay = varying.Factors.FirstOrDefault(f => f.Base == E && f.Exponent.Linear(S) is not null) ?? One;
        Derivation? Best(IEnumerable<Expr> firsts, Expr whole) => firsts.Distinct()
            .Select(first => Of(first, whole / first, search))
            .OfType<Derivation>()
            .MinBy(result => result.Score);

        var result = (delay.IsOne ? null : Best(Partings(varying / delay), varying / delay)?.Times(delay))
            ?? Best(Partings(varying), varying)
            ?? Best(Balanced(varying), varying);
        return result?.Times(constant);
    }

    /// <summary>One side of each way to part the factors in two. The rational ones stay together.</summary>
    private static IEnumerable<Expr> Partings(Expr product)
    {
        var rational = Mul(product.Factors.Where(factor => PartialFractions.IsRational(factor, S)));
        Expr[] factors =
        [
            .. (product / rational).Factors
                .SelectMany(f => f is Power(Call call, { SmallInteger: 2 }) ? [call, call] : (Expr[])[f]),
            .. rational.IsOne ? [] : (Expr[])[rational],
        ];
        return factors.Length is < 2 or > MostFactors
            ? []
            : Enumerable.Range(1, (1 << (factors.Length - 1)) - 1)
                .Select(mask => Mul(factors.Where((_, k) => (mask >> k & 1) == 1)));
    }

    /// <summary>A side that does not decay, such as log s or √(s + b), gives s or its radicand to the other.</summary>
    private static IEnumerable<Expr> Balanced(Expr product) =>
        from first in Partings(product)
        from side in (Expr[])[first, product / first]
        where !PartialFractions.IsRational(side, S)
        let radicands = side.Factors.Where(f => f is Power(Sum, var power) && power == OneHalf).Select(f => f.Base)
        from divisor in radicands.DefaultIfEmpty(S)
        select side / divisor;

    private static Derivation? Of(Expr first, Expr second, Search search)
    {
        Derivation? OriginalOf(Expr image) =>
            Original.Finish(Inversion.Of(image, search)?.Map(f => image.HasI ? f : Original.Real(f)), search) is { } f
            && IsIntegrable(f.Formula, search.Assumptions.And(f.Conditions))
                ? f
                : null;
        if (OriginalOf(second) is not { } h || OriginalOf(first) is not { } g)
        {
            return null;
        }

        var r = Traversal.FreshSymbol("r", Traits.Positive, g.Formula, h.Formula);
        var formula =
            Add(from left in Parts(g.Formula) from right in Parts(h.Formula) select Of(left, right, r, search));
        return (g.Using(h) with { Formula = formula })
            .Then(
                "Convolution rule: a product of transforms is the transform of a convolution",
                first * second,
                formula);
    }

    private static Expr Of(Part g, Part h, Symbol r, Search search)
    {
        var onset = Heaviside(T - g.Start - h.Start);
        if (g.IsImpulse || h.IsImpulse)
        {
            var (impulse, other) = g.IsImpulse ? (g, h) : (h, g);
            return other.IsImpulse ? Undefined : impulse.Formula * other.Formula.Replace(T, T - impulse.Start) * onset;
        }

        // The simpler function takes the argument t − r.
        (g, h) = Cost.Of(g.Formula) >= Cost.Of(h.Formula) ? (g, h) : (h, g);
        var integrand = g.Formula.Replace(T, r) * h.Formula.Replace(T, T - r);
        var (constant, varying) = integrand.Separate(r);
        return onset * (Antiderivatives.Between(integrand, r, g.Start, T - h.Start, search)
            ?? constant * Head.Integral.Of(varying, r, g.Start, T - h.Start));
    }

    /// <summary>The terms of a function, gathered by the time at which they start.</summary>
    private static IEnumerable<Part> Parts(Expr f) => f.Expand(sum => sum.Calls(Head.Heaviside, Head.Delta))
        .Collect(
            factor => factor is Call(Head.Heaviside or Head.Delta, [var x, ..]) && x.Linear(T)?.Slope.IsOne == true)
        .Select(part => part.Key is Call(var head, [var x, ..])
            ? new Part(part.Coefficient, T - x, head == Head.Delta)
            : new Part(part.Key * part.Coefficient, Zero, false));

    /// <summary>A finite part, or a derivative of the impulse, cannot stand under the integral.</summary>
    private static bool IsIntegrable(Expr f, Assumptions facts)
    {
        if (f.Contains(node => node is Call(Head.Delta, [_, { IsZero: false }]) or Call(Head.Sum or Head.Integral, _)))
        {
            return false;
        }

        var regular = f.Rewrite(node => node is Call(Head.Delta, _) ? Zero : node);
        var sample = facts.Sample(regular.FreeSymbols(), 0);
        double Weight(Expr t) => (T * regular).Replace(T, t).Approximate(sample).Magnitude;
        return Abscissas.IsIntegrableAtZero(regular, facts) ?? Weight(Early * Early) <= Weight(Early) / 2;
    }

    private sealed record Part(Expr Formula, Expr Start, bool IsImpulse);
}
