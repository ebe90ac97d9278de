namespace Laplace.Symbolic.Inverse;

/// <summary>
/// The eigenfunction series of slabs, cylinders and spheres. A quotient of hyperbolic or modified Bessel functions of
/// q = √s that is even in q has no branch point, so its inverse is the sum of the residues of F(s)e^(st). Those of the
/// transcendental factor of the denominator lie at q = iz, for the positive zeros z of a real function.
/// </summary>
internal static class ResidueSeries
{
    private static readonly Symbol Q = Symbol.Marked("q", Traits.Positive), Z = Symbol.Marked("z", Traits.Positive);

    public static bool AppliesTo(Expr image) =>
        image.Contains(node => IsEigenfunction(node) && node.Has(S) && node.Parts[^1].Linear(S) is null);

    public static IEnumerable<Derivation?> Of(Expr image, Search search)
    {
        var arguments =
            image.Nodes().Where(node => IsEigenfunction(node) && node.Has(S)).Select(node => node.Parts[^1]);
        var delay = Mul(image.Factors.Where(x => x.Base == E && x.Exponent.Linear(S) is ({ IsNegative: true }, _)));
        return Centres.Try(Centres.Of(Mul(arguments.Distinct())), image / delay, moved => [About(moved, search)])
            .Select(series => series?.Times(delay));
    }

    private static bool IsEigenfunction(Expr x) =>
        x is Call(Head.Sinh or Head.Cosh or Head.Tanh or Head.Coth or Head.Sech or Head.Csch or Head.BesselI
            or Head.BesselK, _);

    private static Derivation? About(Expr image, Search search)
    {
        var inQ = image.Replace(S, Q * Q).Rewrite(InSinhAndCosh);
        if (inQ.Contains(node => node.Has(Q) && !IsKnownPart(node)))
        {
            return null;
        }

        var quotient = Factored.Fully(inQ);
        var divisors = quotient.Factors
            .Where(f => f.Exponent.LooksNegative && f.Base != Q && f.Has(Q))
            .ToLookup(f => f.HasFunctionOf(Q));
        if (divisors[true].ToArray() is not [Power(var divisor, { SmallInteger: -1 })]
            || Eigenvalues.Conditions(divisor, Q, search.Assumptions) is not { } conditions
            || Modes(quotient * divisor, divisor, search) is not { } modes
            || Residue.AtOrigin(quotient, Q) is not { } steady
            || OfRationalPoles(quotient, 1 / Mul(divisors[false]), search) is not { } forced)
        {
            return null;
        }

        var f = steady + forced + modes;
        var series = new Derivation(f) { Route = Route.Table, Conditions = [.. Detuned(divisors[false], divisor)] };
        return search.Provided(series, [.. conditions, Eigenvalues.IsBounded(quotient, Q, search.Assumptions)])
            ?.Then("Sum the residues of F(s) exp(s t) at all its poles", image, f);
    }

    /// <summary>No pole of a forcing, at q² = −z², may fall on a zero of the divisor.</summary>
    private static IEnumerable<Expr> Detuned(IEnumerable<Expr> poles, Expr divisor) =>
        from pole in poles
        let line = pole.Base.Replace(Q, Sqrt(S)).Linear(S)
        where line is var (slope, offset) && offset / slope is { SymbolMask: not 0, IsNegative: false }
        select NonZero(Turned(divisor).G.Replace(Z, Sqrt(line!.Value.Offset / line.Value.Slope)));

    /// <summary>D(iz) = Phase·G(z), with a real G.</summary>
    private static (Expr Phase, Expr G) Turned(Expr divisor)
    {
        var turned = OnImaginaryAxis(divisor).Expand();
        var phase = Mul(turned.Terms[0].Factors.Where(factor => factor.HasI));
        return (phase, Factored.CommonFactor((turned / phase).Expand()));
    }

    private static Expr InSinhAndCosh(Expr x) => x switch
    {
        Call(Head.Tanh, [var y]) => Head.Sinh.Of(y) / Head.Cosh.Of(y),
        Call(Head.Coth, [var y]) => Head.Cosh.Of(y) / Head.Sinh.Of(y),
        Call(Head.Sech, [var y]) => 1 / Head.Cosh.Of(y),
        Call(Head.Csch, [var y]) => 1 / Head.Sinh.Of(y),
        _ => x,
    };

    private static bool IsKnownPart(Expr x) => x switch
    {
        Call(_, [.. var orders, var y]) => IsEigenfunction(x) && !(y / Q).Has(Q) && !orders.Any(order => order.Has(Q)),
        Power(var @base, var exponent) => !exponent.Has(Q) && (@base == Q || exponent.IsInteger),
        _ => true,
    };

    /// <summary>With D(iz) = c·g(z), the residue of M(q)/D(q) in s at a zero of g is −2z·M(iz)/(c·g′(z)).</summary>
    private static Expr? Modes(Expr rest, Expr divisor, Search search)
    {
        var (phase, g) = Turned(divisor);
        var weight = Factored.Together(
            Mul(OnImaginaryAxis(rest).Factors.Select(f => Pow(Factored.CommonFactor(f.Base.Expand()), f.Exponent)))
                / phase);
        if (g.HasI || weight.HasI || g.IsZero)
        {
            return null;
        }

        var k = Traversal.FreshSymbol("k", Traits.Positive | Traits.Integer, rest, divisor);
        var vanishing = Mul(g.Factors.Where(factor => factor.HasFunctionOf(Z)));
        var coefficient = -2 * Z * weight * vanishing / (g * vanishing.Derivative(Z));
        coefficient = vanishing is Call ? coefficient.Replace(vanishing, Zero) : coefficient;
        var (constant, term) = (Factored.Of(coefficient) * Exp(-Z * Z * T)).Replace(Z, Zeros(vanishing, k, search))
            .Rewrite(
                node =>
                    node is Call(Head.Sin or Head.Cos, [var angle])
                        ? Cost.Least(node, node.With([angle.Expand()]))
                        : node)
            .Separate(k);
        return constant * Head.Sum.Of(term, k, One, Infinity);
    }

    /// <summary>The kth positive zero. The variable of positivezero is scaled by the largest length.</summary>
    private static Expr Zeros(Expr g, Symbol k, Search search)
    {
        var lengths =
            g.Nodes().OfType<Call>().Where(call => call.Has(Z)).Select(call => call.Parts[^1] / Z).Distinct().ToArray();
        var sample = search.Assumptions.Sample(List(lengths).FreeSymbols(), 0);
        var length = lengths.MaxBy(x => x.Approximate(sample).Magnitude)!;
        var x = Traversal.FreshSymbol("x", Traits.Positive, g, k);
        return g switch
        {
            Call(Head.Sin, _) => k * Pi,
            Call(Head.Cos, _) => (k - OneHalf) * Pi,
            Call(Head.BesselJ, [var order, _]) => Head.BesselJZero.Of(order, k),
            _ => Head.PositiveZero.Of(Factored.Together(g.Replace(Z, x / length)).Separate(x).Varying, x, k),
        } / length;
    }

    /// <summary>The formula at q = iz (DLMF 4.28.8–9, 10.27.6, 10.27.8).</summary>
    private static Expr OnImaginaryAxis(Expr x)
    {
        static Expr Turn(Expr quarters) => Exp((I * Pi * quarters / 2).Expand());
        return x switch
        {
            _ when !x.Has(Q) => x,
            Symbol or Power(Symbol, _) => Turn(x.Exponent) * Pow(Z, x.Exponent),
            Call(var head, [.. var order, var argument]) when argument.Replace(Q, Z) is var y => head switch
            {
                Head.Sinh => I * Sin(y),
                Head.Cosh => Cos(y),
                Head.BesselI => Turn(order[0]) * Head.BesselJ.Of(order[0], y),
                _ => Pi / 2 * Turn(-order[0] - 1) * (Head.BesselJ.Of(order[0], y) - I * Head.BesselY.Of(order[0], y)),
            },
            _ => x.Map(OnImaginaryAxis),
        };
    }

    /// <summary>The residues at the poles of the rational factor 1/polynomial, which a forcing brings.</summary>
    private static Expr? OfRationalPoles(Expr quotient, Expr polynomial, Search search)
    {
        var inS = polynomial.Expand().Replace(Q, Sqrt(S));
        if (!inS.Has(S))
        {
            return Zero;
        }

        if (!PartialFractions.IsRational(inS, S)
            || LinearFractions.Of(1 / inS, S, _ => false, search) is not { IsRounded: false } poles)
        {
            return null;
        }

        var regular = (quotient * polynomial).Replace(Q, Sqrt(S)) * Exp(S * T);
        return Add(poles.Formula.ExpandIn(S).Terms.Select(term =>
        {
            var (constant, pole) = term.Separate(S);
            var (slope, offset) = pole.Base.Linear(S)!.Value;
            var (root, order) = (-offset / slope, -pole.Exponent.SmallInteger!.Value);
            var residue = constant * Pow(slope, -order) * regular.Derivative(S, order - 1) / Factorial(order - 1);
            return root.IsNegative
                ? OnImaginaryAxis(residue.Replace(Exp(S * T), Exp(root * T)).Replace(S, Q * Q)).Replace(Z, Sqrt(-root))
                : residue.Replace(S, root);
        }));
    }
}
