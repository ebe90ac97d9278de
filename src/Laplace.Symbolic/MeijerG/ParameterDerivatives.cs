namespace Laplace.Symbolic.MeijerG;

/// <summary>Derivatives by a parameter, which may stand among the orders of special functions.</summary>
internal static class ParameterDerivatives
{
    /// <summary>An order is reached from its base case by at most this many steps of a recurrence.</summary>
    private const int MostSteps = 8;

    /// <summary>The derivative of the given order by p, at p = 0. Null where it has no closed form.</summary>
    public static Expr? AtZero(Expr x, Symbol p, int order, Search search)
    {
        x = x.Rewrite(node => WithoutPole(node, p));
        if (order == 1 && x.Contains(node => HasOrder(node, p)))
        {
            // Each function is needed to first order only, as long as no pole multiplies it.
            x = x.Replace(p, Zero).HasUndefined
                ? Undefined
                : x.Rewrite(node => HasOrder(node, p) ? Linearized(node, p, search) ?? Undefined : node);
        }

        var derivative = x.Rewrite(node => WithoutPole(node, p)).Slope(p, order);
        var value = derivative.Replace(p, Zero);
        return x.HasUndefined || derivative.Calls(Head.Diff) || Domain.IsUndefined(value)
            ? null
            : Recurrences.Spherical(value);
    }

    private static bool HasOrder(Expr x, Symbol p) =>
        x is Call(not Head.Polygamma, [_, _, ..]) && x.Parts[..^1].Any(order => order.Has(p));

    /// <summary>Γ(y) = Γ(y + n + 1)/(y)ₙ₊₁ where y is −n at p = 0, so that the pole shows as a power of p.</summary>
    private static Expr WithoutPole(Expr x, Symbol p) =>
        x is Call(Head.Gamma, [var y]) && y.Has(p) && (-y.Replace(p, Zero)).SmallInteger is >= 0 and int n
            ? Gamma(y + n + 1) / Rising(y, n + 1)
            : x;

    /// <summary>A formula that agrees with the call to first order in p, and has no p among its orders.</summary>
    private static Expr? Linearized(Expr call, Symbol p, Search search) => call switch
    {
        Call(Head.BesselJ or Head.BesselY or Head.BesselI or Head.BesselK, [var nu, var z]) bessel =>
            OfBessel(bessel.Function, nu, z, p),
        Call(Head.UpperGamma, [var a, var z]) => OfUpperGamma(a, z, p),
        Call(Head.ExpInt, [var n, var z]) => Pow(z, n - 1) * OfUpperGamma(1 - n, z, p),
        Call(Head.Hyper, _) => OfSeries(HypergeometricTerm.Of(call), p, search),
        Call(Head.LowerGamma, [var a, var z]) when !z.SeemsNegative => Gamma(a) - OfUpperGamma(a, z, p),
        _ => Identities.AsSeries(call, search) is { } series
            ? series.Rewrite(node => HasOrder(node, p) ? Linearized(node, p, search) ?? Undefined : node)
            : null,
    };

    /// <summary>
    /// Where a parameter above is −n at p = 0, every term after the nth has the factor p, so the rest of the series is
    /// needed at p = 0 only.
    /// </summary>
    private static Expr? OfSeries(HypergeometricTerm series, Symbol p, Search search)
    {
        Expr At(Expr x) => x.Replace(p, Zero);
        Expr? Split(HypergeometricTerm form)
        {
            var (a, b, z) = (form.Upper, form.Lower, form.Argument);
            if (a.Max(x => At(x).SmallInteger is <= 0 and >= -MostSteps and var m ? m : null) is not { } last)
            {
                return null;
            }

            var count = 1 - last;
            var tail = Series.Of(
                [One, .. a.Select(x => At(x) + count)],
                [count + 1, .. b.Select(x => At(x) + count)],
                z,
                search);
            var head = Add(Enumerable.Range(0, count).Select(k => TerminatingSeries.Term(a, b, z, k)));
            return form.Factor * (head + TerminatingSeries.Term(a, b, z, count) * tail);
        }

        return Derivation.Best(
            series.LinearForms().Select(Split).Select(x => x is null ? null : new Derivation(x)))?.Formula;
    }

    /// <summary>
    /// ∂Γ(a, z)/∂a = Γ(a, z) log z + G³⁰₂₃(z | 1, 1; 0, 0, a), whose double pole is gone for a whole a &gt; 0.
    /// </summary>
    private static Expr OfUpperGamma(Expr a, Expr z, Symbol p)
    {
        var start = a.Replace(p, Zero);
        if (start.SmallInteger is > 1 and <= MostSteps and int n)
        {
            return (a - 1) * OfUpperGamma(a - 1, z, p) + Pow(z, a - 1) * Exp(-z);
        }

        var value = start.IsOne ? Exp(-z) : start.IsZero ? Head.ExpInt.Of(One, z) : Head.UpperGamma.Of(start, z);
        var rest = start.IsOne
            ? Head.ExpInt.Of(One, z)
            : new GParameters([], [One, One], [Zero, Zero, start], []).At(z);
        return value + (a - start) * (value * Log(z) + rest);
    }

    /// <summary>A whole or half-whole order is brought to 0 and 1, or to ±1/2, by the recurrence.</summary>
    private static Expr? OfBessel(Function function, Expr nu, Expr z, Symbol p)
    {
        var start = nu.Replace(p, Zero);
        if ((2 * start).SmallInteger is not (>= -2 * MostSteps and <= 2 * MostSteps and int twice))
        {
            return null;
        }

        var (basis, offset) = (twice % 2 == 0 ? Zero : -OneHalf, Symbol.Marked("ε", Traits.Real));
        return Recurrences.Over(function, basis + offset, (start - basis).SmallInteger!.Value, z)
            .Rewrite(node => node is Call(var head, [var order, _]) && order.Has(offset)
                ? head.Of(order - offset, z) + offset * ByOrder(head, order - offset, z)
                : node)
            .Replace(offset, nu - start);
    }

    /// <summary>∂/∂ν at ν = 0, 1 and ±1/2 (DLMF 10.15.3–9, 10.38.3–7).</summary>
    private static Expr ByOrder(Head head, Expr nu, Expr z)
    {
        if (nu.IsInteger)
        {
            var lower = nu * head.Of(Zero, z) / z;
            return head switch
            {
                Head.BesselJ => Pi / 2 * Head.BesselY.Of(nu, z) + lower,
                Head.BesselY => -Pi / 2 * Head.BesselJ.Of(nu, z) + lower,
                Head.BesselI => (2 * nu - 1) * Head.BesselK.Of(nu, z) - lower,
                _ => lower,
            };
        }

        var (ci, si, sign) = (Head.Ci.Of(2 * z), Head.Si.Of(2 * z), 2 * nu);
        var e1 = Head.ExpInt.Of(One, 2 * z) * Exp(z);
        return Sqrt(2 / Pi) / Sqrt(z) * head switch
        {
            Head.BesselJ => sign.IsOne ? ci * Sin(z) - si * Cos(z) : ci * Cos(z) + si * Sin(z),
            Head.BesselY => sign.IsOne ? ci * Cos(z) + (si - Pi) * Sin(z) : (si - Pi) * Cos(z) - ci * Sin(z),
            Head.BesselI => -(e1 + sign * Head.Ei.Of(2 * z) * Exp(-z)) / 2,
            _ => sign * Pi / 2 * e1,
        };
    }
}
