namespace Laplace.Symbolic.Inverse;

/// <summary>A product of two known transforms is the transform of ∫ g(r) h(t − r) dr over (0, t).</summary>
internal static class Convolution
{
    /// <summary>Every way to part the factors in two is tried, so their number is kept small.</summary>
    private const int MostFactors = 5;

    public static Derivation? Of(Expr image, Search search)
    {
        var (constant, varying) = image.Separate(S);
        var rational = Mul(varying.Factors.Where(factor => PartialFractions.IsRational(factor, S)));
        Expr[] factors =
        [
            .. (varying / rational).Factors.SelectMany(
                f => f is Power(Call call, { SmallInteger: 2 }) ? [call, call] : (Expr[])[f]),
            .. rational.IsOne ? [] : (Expr[])[rational],
        ];
        if (factors.Length is < 2 or > MostFactors)
        {
            return null;
        }

        var firsts = Enumerable.Range(1, (1 << (factors.Length - 1)) - 1)
            .Select(mask => Mul(factors.Where((_, k) => (mask >> k & 1) == 1)))
            .Distinct();
        return firsts.Select(first => Of(first, varying / first, search))
            .Where(result => result is not null)
            .MinBy(result => result!.Score)
            ?.Times(constant);
    }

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
        var form = new AsymptoticExpansion(T, facts).Of(regular.Replace(T, 1 / T) / (T * T));
        return form?.Size is not { } size || Abscissas.IsIntegrable(size, facts) != false;
    }

    private sealed record Part(Expr Formula, Expr Start, bool IsImpulse);
}
