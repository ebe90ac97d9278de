namespace Laplace.Symbolic.Inverse;

/// <summary>The residue at s = 0 of a quotient of hyperbolic and modified Bessel functions of q = √s.</summary>
internal static class Residue
{
    /// <summary>Terms of each series beyond the order of the pole, for leading terms that cancel.</summary>
    private const int SpareTerms = 2;

    private const int HighestOrder = 6;

    private static readonly Symbol LogQ = Symbol.Marked("L", Traits.Real);

    /// <summary>Of quotient · e^(st). Null where the quotient has a branch point at 0.</summary>
    public static Expr? AtOrigin(Expr quotient, Symbol q)
    {
        var order = Math.Max((int)(-quotient.ExponentOf(q).NumericTerm / 2).Floor, 0);
        if (order > HighestOrder)
        {
            return null;
        }

        var sides = quotient.Factors.ToLookup(factor => factor.Exponent.LooksNegative);
        var above = Coefficients(Mul(sides[false]), q, order + SpareTerms + 1);
        var below = Coefficients(1 / Mul(sides[true]), q, order + SpareTerms + 1);
        if (above is not var (top, a)
            || below is not var (bottom, b)
            || ((bottom - top) / 2).Expand().SmallInteger is not { } poles)
        {
            return null;
        }

        // The coefficients of the quotient follow one by one, and s^(−n−1) is the transform of tⁿ/n!.
        var c = new List<Expr>();
        for (var n = 0; n < poles; n++)
        {
            var known = Add(c.Select((x, j) => x * b.GetValueOrDefault(n - j, Zero)));
            c.Add(Factored.Of(((a.GetValueOrDefault(n, Zero) - known) / b[0]).Expand()));
        }

        var residue = Add(c.Select((x, n) => x * Pow(T, poles - n - 1) / Factorial(poles - n - 1)));
        return residue.Has(LogQ) || poles > order + SpareTerms ? null : residue;
    }

    /// <summary>The first coefficient of the series in q that is not zero.</summary>
    public static Expr? LeadingCoefficient(Expr x, Symbol q) => Coefficients(x, q, SpareTerms + 1)?.Coefficients[0];

    /// <summary>x = q^Lowest · Σ Coefficients[n] q^(2n); null where it is not of that form.</summary>
    private static (Expr Lowest, Dictionary<int, Expr> Coefficients)? Coefficients(Expr x, Symbol q, int count)
    {
        var terms = x.Rewrite(node => node is Call call && node.Has(q) ? Taylor(call, q, count) : node)
            .ExpandIn(q)
            .Collect(factor => factor.Has(q))
            .Select(term => (Exponent: term.Key.ExponentOf(q).Expand(), Coefficient: term.Coefficient.Expand()))
            .Where(term => !term.Coefficient.IsZero)
            .ToArray();
        var lowest = terms.Select(term => term.Exponent).MinBy(exponent => exponent.NumericTerm);
        return lowest is null
            || x.HasUndefined
            || terms.Any(term => ((term.Exponent - lowest) / 2).SmallInteger is null)
            ? null
            : (
                lowest,
                terms.ToDictionary(
                    term => ((term.Exponent - lowest) / 2).SmallInteger!.Value,
                    term => term.Coefficient));
    }

    /// <summary>DLMF 4.33.1–2, 10.25.2 and 10.31.1.</summary>
    private static Expr Taylor(Call call, Symbol q, int count)
    {
        var (nu, x) = (call.Parts[0], call.Parts[^1]);
        Expr Series(Func<int, Expr> term) => Add(Enumerable.Range(0, count).Select(term));
        Expr OfI(int k) => Pow(x / 2, nu + 2 * k) / (Factorial(k) * Gamma(nu + 1) * Rising(nu + 1, k));
        return (call.Head, nu.SmallInteger) switch
        {
            (Head.Sinh, _) => Series(k => Pow(x, 2 * k + 1) / Factorial(2 * k + 1)),
            (Head.Cosh, _) => Series(k => Pow(x, 2 * k) / Factorial(2 * k)),
            (Head.BesselI, _) => Series(OfI),
            (Head.BesselK, >= 0 and int n) =>
                Add(
                    Enumerable.Range(0, n)
                        .Select(
                            k => Pow(MinusOne, k) * Factorial(n - k - 1) * Pow(x / 2, 2 * k - n) / (2 * Factorial(k))))
                + Pow(MinusOne, n) * Series(k => OfI(k)
                    * ((Head.Digamma.Of(k + 1) + Head.Digamma.Of(n + k + 1)) / 2 - LogQ - Log(x / q))),
            _ => Undefined,
        };
    }
}
