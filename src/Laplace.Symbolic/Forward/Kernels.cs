namespace Laplace.Symbolic.Forward;

/// <summary>The general rules for one product of functions of t.</summary>
internal static class Kernels
{
    /// <summary>Each power of t costs a derivative, which doubles the length of most formulas.</summary>
    private const int MostDerivatives = 12;

    public static Derivation? Of(Expr product, Search search) => ForwardRules.All.OfProduct(product, search);

    /// <summary>The ways by the closure formula, then those by the table of pairs.</summary>
    public static IEnumerable<Way> Ways(Expr f, Search search) => Recognition.Of(f, T, search)
        .Select(reading => new Way(reading.Row, reading.Rest, () => ClosureRoute.Of(f, reading, search)))
        .Concat(SumRows.ByPairs(new(f, new(T, Ascending: true)), search, (row, match) => ByPair(row, match, search)));

    /// <summary>L{t^n f} = (−d/ds)^n F.</summary>
    public static Derivation? TimesPower(Derivation? image, Expr power) => power.SmallInteger switch
    {
        0 => image,
        > 0 and <= MostDerivatives and int n
            when image?.Map(formula => Pow(MinusOne, n) * formula.Derivative(S, n)) is { } derivative
                && !derivative.Formula.Calls(Head.Diff) =>
            derivative.Then("Multiplication by t, L{t f(t)} = -F'(s)", null, derivative.Formula),
        _ => null,
    };

    /// <summary>L{f/t} is the integral of F from s to ∞.</summary>
    private static Derivation? OverT(Derivation? image) => image?.Map(formula =>
    {
        var r = Traversal.FreshSymbol("r", Traits.None, formula);
        return Head.Integral.Of(formula.Replace(S, r), r, S, Infinity);
    }).Then("Division by t integrates F from s to infinity", null, null);

    /// <summary>
    /// L{t^p log^j t} is the jth derivative by p of Γ(p+1)/s^(p+1), continued to p &lt; −1. At a pole p = −n − 1 + ε,
    /// that is g(ε)/ε with a regular g, and the finite part is g⁽ʲ⁺¹⁾(0)/(j+1).
    /// </summary>
    public static Derivation? PowerLaw(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        var (p, j, epsilon) = (kernel.Power, kernel.Logs, Symbol.Marked("ε"));
        var formula = (-p - 1).SmallInteger is >= 0 and int n
            ? (Gamma(1 + epsilon) * Pow(S, n - epsilon) / Rising(epsilon - n, n))
                .Derivative(epsilon, j + 1).Replace(epsilon, Zero) / (j + 1)
            : (Gamma(epsilon + 1) * Pow(S, -epsilon - 1)).Derivative(epsilon, j).Replace(epsilon, p);
        var result = new Derivation(formula)
        {
            Abscissa = Zero,
            BranchLine = j == 0 && p.IsInteger && p.IsNonNegative
            ? MinusInfinity
            : Zero
        };
        var rule = j == 0 ? "Transform of a power, gamma(nu + 1)/s^(nu + 1)"
            : "A logarithm is a derivative by nu of the transform of t^nu, gamma(nu + 1)/s^(nu + 1)";
        return p is Number(var value) && value <= -1
            ? (result with { Divergence = kernel.Whole }).Then(
                "A power that is not integrable at 0 gives its finite part, "
                    + "and must cancel against another term", kernel.Whole, formula)
            : search.Provided(result.Then(rule, kernel.Whole, formula), Greater(ComplexParts.RealPart(p), -1));
    }

    public static Derivation? ByOperator(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        var operation = Operators.Of(kernel.Rest, search);
        return kernel.Power == MinusOne && kernel.Rest is Unknown
            ? OverT(operation)
            : TimesPower(operation, kernel.Power);
    }

    public static IEnumerable<Derivation?> ByTable(Expr f, Search search) =>
        Ways(f, search).Select(way => SumRows.Follow(way, T, search, SmoothTerms.Of));

    private static Derivation? ByPair(TableRow.Pair row, Match match, Search search)
    {
        var (constant, power, rate) = Cofactors.Split(match.Cofactor, T);
        var (f, formula, abscissa) =
            (
                row.Left.Replace(match.Values),
                Recurrences.Spherical(row.Right.Replace(match.Values)),
                row.Abscissa.Replace(match.Values));
        var pair = new Derivation(formula) { Abscissa = abscissa, BranchLine = Zero, Route = Route.Table }.Then(
            $"Table pair{row.Citation}", f, formula);
        return TimesPower(search.Provided(pair, row.ConditionsAt(match.Values)!), power) is { } image
            ? SmoothTerms.Shift(image, Pow(T, power) * f, rate).Times(constant)
            : null;
    }

    public static IEnumerable<Derivation?> ByIdentity(Expr f, Search search) =>
        from restated in Identities.Restatements(f, T, search)
        let image = restated.Formula.Calls(Head.Sum)
            ? Transformation.Of(restated.Formula, restated.Search)
            : SmoothTerms.Of(restated.Formula, restated.Search)
        select image?.After($"Use an identity{restated.Row.Citation}", f, restated.Formula);

    public static Derivation? ByFractions(Expr f, Search search) =>
        RootFractions.Of(f, T, search, linear: false, held: One) is { } fractions
            ? SmoothTerms.Of(fractions.Formula, search)?.Using(fractions)
                .After("Split into partial fractions", f, fractions.Formula)
            : null;

    public static Expr InExponentials(Expr f) => Mul(f.Factors.Select(factor =>
        factor.Base is Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, _) && factor.Has(T)
            ? Pow(Trigonometry.InExponentials(factor.Base), factor.Exponent)
            : factor));

    /// <summary>
    /// F = (L{f′} + f(0))/s, for a function such as erf² whose derivative is a simpler product. One that is cut off at
    /// b has the further term −f(b) e^(−bs)/s.
    /// </summary>
    public static Derivation? ByDerivative(Expr f, Search search)
    {
        var step = f.Factors.FirstOrDefault(factor => factor is Call(Head.Heaviside, _)) ?? One;
        var (g, end) = (f / step, step.IsOne ? Zero : step.Parts[0] + T);
        var start = g.Replace(T, Zero) - (step.IsOne ? Zero : g.Replace(T, end) * Exp(-end * S));
        var slope = Substitutions.Multiplied(g.Derivative(T));
        if (end.Has(T)
            || !Complex.IsFinite(start.Replace(S, One).Approximate(search.Assumptions.Sample(start.FreeSymbols(), 0)))
            || slope.Calls(Head.Diff)
            || g.Contains(node => node is Unknown or Call(Head.Heaviside, _))
            || SmoothTerms.Of(slope * step, search) is not { Divergence.IsZero: true } image)
        {
            return null;
        }

        var formula = (image.Formula + start) / S;
        return (image with { Formula = formula }).Using(new(Zero) { Abscissa = Zero })
            .After("Transform the derivative", g, slope)
            .Then("Integral rule, F(s) = (L{f'} + f(0))/s", f, formula);
    }

    /// <summary>With G the integral of g from 0, L{g log t} = s L{G log t} − L{G/t}.</summary>
    public static Derivation? ByIntegral(Expr f, Search search)
    {
        if (Kernel.Of(f).Logs != 1
            || Integrals.FromZero(f / Log(T), search) is not { } integral
            || integral.Calls(Head.Hyper, Head.MeijerG))
        {
            return null;
        }

        var weighted = SmoothTerms.Of(integral * Log(T), search)?.Times(S);
        return weighted is not { Divergence.IsZero: true }
            ? null
            : Derivation.Sum([weighted, SmoothTerms.Of(-integral / T, search)])
                ?.After("Integrate by parts, with the integral of the other factor", f / Log(T), integral);
    }

    /// <summary>Each integral from 0 as the function that it is.</summary>
    public static Derivation? WithIntegralsNamed(Expr f, Search search)
    {
        var named = f.Rewrite(node => node is Call(Head.Integral, [var g, Symbol bound, { IsZero: true }, var end])
            && !g.Has(T)
            && end.IsPositive
                ? Integrals.FromZero(g.Replace(bound, T), search)?.Replace(T, end) ?? node
                : node);
        return named == f ? null : SmoothTerms.Of(named, search)?.After("Work out the integral", f, named);
    }

    /// <summary>
    /// Two Bessel functions whose orders differ by a whole number are brought to one order by a derivative by the
    /// scale c of one: x·Z(ν + 1, cx) = ∓(∂/∂c − ν/c) Z(ν, cx), with the lower sign for I (DLMF 10.6.2, 10.29.2).
    /// </summary>
    public static Derivation? ByScale(Expr f, Search search)
    {
        var bessels = f.Factors.OfType<Call>().Where(call => call.Head is Head.BesselJ or Head.BesselI && call.Has(T));
        if (bessels.OrderBy(call => call.Parts[0].NumericTerm).ToArray() is not [var low, var high]
            || (high.Parts[0] - low.Parts[0]).SmallInteger is not > 0
            || high.Parts[1].Separate(T) is not ({ IsPositive: true } scale, var x)
            || search.Restating(high) is not { } deeper)
        {
            return null;
        }

        var (c, nu) = (Traversal.FreshSymbol("c", Traits.Positive, f), high.Parts[0] - 1);
        var lowered = Of(f / (high * x) * high.Head.Of(nu, c * x), deeper);
        var image = lowered?.Map(g => (high.Head == Head.BesselI ? 1 : -1) * (g.Derivative(c) - nu / c * g));
        return image is { Divergence.IsZero: true } && !image.Formula.Calls(Head.Diff)
            ? image.With(c, scale).Then($"A higher order is a derivative by the scale {scale}", f, null)
            : null;
    }
}
