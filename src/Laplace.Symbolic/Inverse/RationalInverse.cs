namespace Laplace.Symbolic.Inverse;

/// <summary>The inverse of a rational function, in real form, from its exact partial fractions.</summary>
internal static class RationalInverse
{
    /// <summary>A polynomial of lower degree is plainer written out than named.</summary>
    private const int LeastLaguerreDegree = 3;

    public static Derivation? Of(Expr image, Search search) =>
        CommonRoots.PolesApart(image, S) is var apart && apart != Undefined ? ByPoles(apart, search) : null;

    private static Derivation? ByPoles(Expr image, Search search)
    {
        var parts = PartialFractions.Of(image, S);
        var impulses = new Derivation(parts.Whole.ToExpr(S) * Original.Impulse) { Route = Route.Rational };
        var fractions = parts.ToExpr(S);
        var sum = Derivation.Sum(parts.Poles.Select(pole => OfPole(pole, image, search)).Prepend(impulses));
        return fractions == image ? sum : sum?.After("Split into partial fractions", image, fractions);
    }

    /// <summary>
    /// (s − a)^n/(s − b)^(n+m+1) is the transform of n!/(n+m)! · t^m e^(bt) L_n^(m)((a − b)t) (DLMF 18.17.34).
    /// </summary>
    private static Expr? Laguerre(PartialFractions.Pole pole)
    {
        var (b, order) = (-pole.Factor[0].ToExpr(), pole.Numerators.Length);
        var (constant, zero) = Factored.Fully(
            Add(pole.Numerators.Select((c, k) => c[0].ToExpr() * Pow(S - b, order - 1 - k)))).Separate(S);
        return zero is Power(Sum or Symbol, { SmallInteger: >= LeastLaguerreDegree and int n })
            && !zero.Replace(S, b).Vanishes()
            && zero.Base.Linear(S) is var (slope, offset) && order - n - 1 is var m
            ? Mul(constant, Pow(slope, n), Factorial(n) / Factorial(n + m), Pow(T, m),
                Exp(b * T), Head.Laguerre.Of(n, m, (-offset / slope - b) * T))
            : null;
    }

    private static Derivation? OfPole(PartialFractions.Pole pole, Expr image, Search search)
    {
        var part = new PartialFractions(new(), [pole]).ToExpr(S);
        if (pole is { Factor.Degree: 1, Numerators.Length: > LeastLaguerreDegree } && Laguerre(pole) is { } named)
        {
            return new Derivation(named).Then(
                "One multiple zero over one multiple pole gives a Laguerre polynomial", part, named);
        }

        if (Roots.Exactly(pole.Factor, search) is not { } roots)
        {
            return OverRoots(pole, image, search);
        }

        var residues = Residues(pole);
        var f = Add(roots.Select(root =>
            Add(residues.Select((residue, k) => Pow(T, k) * Mode(root, root.Evaluate(residue), search.Digits)))));
        var rule = roots[0].IsRounded
            ? "A factor with no plain roots gives exponentials and damped waves at its decimal roots"
            : pole.Factor.Degree == 1 ? "A pole of order n + 1 at c gives t^n exp(c t)/n!"
            : "A pair of poles c ± i w gives exp(c t) cos(w t) and exp(c t) sin(w t), and each repetition a power of t";
        return new Derivation(f) { IsRounded = roots[0].IsRounded || Roots.AreBulky(roots) }.Then(rule, part, f);
    }

    /// <summary>
    /// The polynomials ρₖ with f(t) = Σₖ t^k Σ ρₖ(α) e^(αt) over the roots α of p. Hermite's reduction lowers the power
    /// of p: with r = u·p + v·p′, r/p^(m+1) = (u + v′/m)/p^m − (v/(m·p^m))′, and −G′ is the transform of t·g.
    /// </summary>
    public static Univariate[] Residues(PartialFractions.Pole pole)
    {
        var (p, order) = (pole.Factor, pole.Numerators.Length);
        var (slope, inverse) = (p.Derivative(), p.Derivative().InverseMod(p));
        var byPowerOfT = Enumerable.Repeat(new Univariate(), order).ToArray();
        for (var m = order - 1; m >= 0; m--)
        {
            byPowerOfT[0] += pole.Numerators[m];
            for (var k = order - 1 - m; m > 0 && k >= 0; k--)
            {
                var v = byPowerOfT[k] * inverse % p;
                byPowerOfT[k + 1] += v * new Rational(1, m);
                byPowerOfT[k] = (byPowerOfT[k] - v * slope) / p + v.Derivative() * new Rational(1, m);
            }
        }

        return [.. byPowerOfT.Select(r => r * inverse % p)];
    }

    /// <summary>c·e^(αt), or for a pair twice its real part.</summary>
    private static Expr Mode(Root root, ComplexParts c, int digits)
    {
        Expr Short(Expr x) => !root.IsRounded ? x : DecimalRoots.InDecimals(x, digits);
        c = root.IsRounded ? DecimalRoots.WithoutResidue(c, digits) : c;
        var (x, y) = (Short(root.Value.Re), Short(root.Value.Im));

        // A root in the frequency reads best under the sine, as in sin(ωt)/ω.
        var sine = root.IsPair && y.SymbolMask != 0
            ? Cost.Least(Factored.Of(c.Im), Factored.Of((c.Im * y).Expand()) / y)
            : c.Im;
        return root.IsPair
            ? Exp(x * T) * Short(2 * c.Re) * Cos(y * T) - Exp(x * T) * Short(2 * sine) * Sin(y * T)
            : (Short(c.Re) + I * Short(c.Im)) * Exp((x + I * y) * T);
    }

    /// <summary>The residues of F(s)e^(st) as a sum over the roots of a factor, which must be distinct.</summary>
    private static Derivation? OverRoots(PartialFractions.Pole pole, Expr image, Search search)
    {
        var r = Traversal.FreshSymbol("r", Traits.None, image);
        var p = Factored.Together(pole.Factor.ToExpr(S)).Separate(S).Varying;
        var residue = pole.Numerators.Length == 1
            ? (Factored.Of(image * p) / p.Derivative(S)).Replace(S, r)
            : Add(Residues(pole).Select((weight, k) => Pow(T, k) * Factored.Of(weight.ToExpr(r))));
        var f = Head.RootSum.Of(residue * Exp(r * T), r, p.Replace(S, r));
        var discriminant = Factored.Fully(CommonRoots.Resultant(pole.Factor, pole.Factor.Derivative()));
        return search.Provided(
            new Derivation(f).Then("Sum the residues over the roots of the factor", 1 / p, f),
            discriminant.Factors.Where(factor => factor.SymbolMask != 0).Select(factor => NonZero(factor.Base)));
    }
}
