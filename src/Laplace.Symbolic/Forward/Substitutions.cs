namespace Laplace.Symbolic.Forward;

/// <summary>Changes of variable and of form that turn a function of t into a G function or a table pair.</summary>
internal static class Substitutions
{
    /// <summary>
    /// L{g(t + k)} = e^(ks) L{g(t) H(t − k)}. Legendre functions and cosh(ν acosh x) are G functions only together with
    /// the step at x = 1. The candidates for k are the centres of the polynomials inside.
    /// </summary>
    public static IEnumerable<Derivation?> Advanced(Expr f, Search search)
    {
        var inner = f.Nodes().Where(node => node is Call or Power(_, { IsInteger: false })).SelectMany(x => x.Nodes());
        var starts = inner.Where(node => node is Sum && node.Has(T) && PartialFractions.IsRational(node, T))
            .Select(sum => Univariate.Of(Fraction.Of(sum).Numerator, T))
            .Where(p => p.Degree > 0)
            .Select(p => (p[p.Degree - 1] / (p.Leading * p.Degree)).ToExpr());
        return from start in starts.Distinct()
               where start.IsPositive
               let delayed = Multiplied(f.Replace(T, T - start)) * Heaviside(T - start)
               select SmoothTerms.Of(delayed, search) is { Divergence.IsZero: true } image
                   ? image.Times(Exp(start * S)).After("Delay rule, read backwards", f, delayed)
                   : null;
    }

    /// <summary>
    /// With u = k cosh θ, (u ± √(u² − k²))^ν is k^ν (cosh νθ ± sinh νθ), and its logarithm is linear.
    /// </summary>
    public static Expr Hyperbolic(Expr f) => f.Rewrite(node =>
    {
        var (scale, sum) = (node is Call(Head.Log, [var y]) ? y : node.Base).Separate(T);
        if (sum is not Sum || node is not (Call or Power(_, not Number({ IsInteger: true }))) || !scale.IsPositive)
        {
            return node;
        }

        var root = Add(sum.Terms.Where(term => !PartialFractions.IsRational(term, T)));
        var u = sum - root;
        var square = (u * u - root * root).Expand();
        if (root is Sum || root.IsZero || !u.IsPositive || square.Has(T) || !square.IsPositive)
        {
            return node;
        }

        var (size, nu) = (scale * Sqrt(square), node.Exponent);
        var angle = (root.LooksNegative ? -1 : 1) * Head.Acosh.Of(u / Sqrt(square));
        return node is Call ? Log(size) + angle : Pow(size, nu) * (Head.Cosh.Of(nu * angle) + Head.Sinh.Of(nu * angle));
    });

    /// <summary>
    /// Re and Im of a series with an imaginary argument, as for Kelvin's functions, are its even and odd terms.
    /// </summary>
    public static Derivation? ByEvenAndOddTerms(Expr f, Search search) =>
        EvenAndOddTerms(f, search) is var series && series != f
            ? SmoothTerms.Of(series, search)?.After("Take the even or the odd terms of the series", f, series)
            : null;

    private static Expr EvenAndOddTerms(Expr f, Search search) => WithParts(f, g =>
    {
        var k = SeriesSums.Index(g);
        var series =
            Recognition.OfFunction(g, T, search).FirstOrDefault(term => term.G.Bm.Length == 1 && term.G.P < term.G.Q);
        if (series is null || MellinIntegrand.Of(series, T).Residues(k) is not [var term])
        {
            return null;
        }

        var halves =
            ((Expr[])[2 * k, 2 * k + 1]).Select(index => HypergeometricTerm.OfSeries(term.Replace(k, index), k));
        var sum = Add(halves.Select(half => half is null ? Undefined : half.Factor * half.Call));
        return ComplexParts.Of(sum.Rewrite(Polar), T);
    });

    /// <summary>Re g = (g + ḡ)/2, where ḡ has −i for i, as it does for real parameters off the branch cuts.</summary>
    public static Expr WithConjugate(Expr f) =>
        WithParts(f, g => g.Rewrite(Polar) is var z && z.Replace(I, -I) is var conjugate
            ? new ComplexParts((z + conjugate) / 2, (z - conjugate) / (2 * I))
            : null);

    private static Expr WithParts(Expr f, Func<Expr, ComplexParts?> split) => f.Rewrite(node =>
        node is Call(var head and (Head.Re or Head.Im), [var g]) && g.Has(T) && split(g) is { } parts
            ? head == Head.Re ? parts.Re : parts.Im
            : node);

    /// <summary>A power of a constant of modulus 1 as an exponential.</summary>
    private static Expr Polar(Expr x) => x switch
    {
        Power(Power(Constant("e"), var angle), var p)
            when angle / (I * Pi) is Number({ Abs: var turns }) && turns < 1 => Exp(angle * p),
        Power(Constant("i"), var p) => Exp(I * Pi * p / 2),
        Power(Number({ Sign: < 0, Abs.IsOne: true }), Number p) => Exp(I * Pi * p),
        _ => x,
    };

    /// <summary>With its polynomials in t multiplied out.</summary>
    public static Expr Multiplied(Expr x) =>
        x.Rewrite(node => node is Sum && node.Has(T) && PartialFractions.IsRational(node, T) ? node.Expand() : node);
}
