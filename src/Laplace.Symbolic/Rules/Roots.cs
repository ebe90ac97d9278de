namespace Laplace.Symbolic.Rules;

/// <summary>
/// The roots of an irreducible monic polynomial: in radicals where they are plain, and in decimals elsewhere.
/// </summary>
internal static class Roots
{
    /// <summary>
    /// The root of a larger number, as decimal coefficients produce, tells a reader less than its decimals do.
    /// </summary>
    private const int LargestPlainRadicand = 1000;

    /// <summary>
    /// The roots as a reader wants them. Null where the polynomial has parameters and no plain roots.
    /// </summary>
    public static Root[]? Of(Univariate p, Search search) =>
        Exactly(p, search) is var roots && roots is not null && AreBulky(roots)
            ? DecimalRoots.Of(p, search.Digits)
            : roots;

    public static bool AreBulky(Root[] roots) => roots.All(root => List(root.All).SymbolMask == 0)
        && roots.Any(root => HasLargeRadicand(root.Value.Re) || HasLargeRadicand(root.Value.Im));

    /// <summary>
    /// The roots in radicals wherever there are any, for rules that compute with them and round at the end.
    /// </summary>
    public static Root[]? Exactly(Univariate p, Search search)
    {
        if (p.Degree > 2 && CommonScale(p) is var (scale, numeric))
        {
            return Of(numeric, search)?.Select(root => root.Times(scale)).ToArray();
        }

        var centre = -p[p.Degree - 1] / p.Degree;
        var (c, x) = (p.Shifted(centre).Coefficients.Select(f => f.ToExpr()).ToArray(), centre.ToExpr());
        var plain = c switch
        {
            [_, _] => [new Root(new(Zero, Zero), false)],
            [var square, _, _] => OfSquare(square, search),
            _ when c.Any(coefficient => coefficient.HasI) => null,
            [var constant, .. var middle, _] when middle.All(m => m.IsZero) => OfBinomial(constant, p.Degree, search),
            [var q, { IsZero: true }, var b, { IsZero: true }, _] => OfBiquadratic(b, q, search),
            _ => null,
        };
        return plain is null ? DecimalRoots.Of(p, search.Digits)
            : x.IsZero ? plain
            : [.. plain.Select(root => new Root(root.Value + new ComplexParts(x, Zero), root.IsPair))];
    }

    /// <summary>A square root of either sign, with square factors taken out.</summary>
    public static Expr AnySquareRoot(Expr x)
    {
        var fraction = Fraction.Of(x.Expand());
        Expr Outside(Polynomial p) => Mul(Factoring.Of(p).Select(part => Pow(part.Factor.ToExpr(), part.Power / 2)));
        var outside = fraction.IsZero ? One : Outside(fraction.Numerator) / Outside(fraction.Denominator);
        return outside * Sqrt(Factored.Together(x / (outside * outside)));
    }

    /// <summary>
    /// Whether a value is negative at every trial of positive parameters that the assumptions allow. It picks a form,
    /// never a result.
    /// </summary>
    public static bool TendsNegative(Expr x, Search search)
    {
        const int Trials = 6;
        var facts = search.Assumptions.And(x.FreeSymbols().Select(symbol => Greater(symbol, 0)));
        return x.IsNegative || (!x.IsNonNegative && x.SymbolMask != 0
            && Enumerable.Range(0, Trials)
                .All(draw =>
                    facts.Sample([], draw) is { } values && x.Approximate(values) is { Imaginary: 0, Real: < 0 })
            && (x.Expand().Terms.All(term => term.LooksNegative)
                || search.Assumptions.Facts.Any(fact => fact is Relation { Margin: Sum })));
    }

    private static bool HasLargeRadicand(Expr x) =>
        x.Contains(node => node.Factors.Where(f => f is Power(Number, _))
            .Aggregate((Rational)1, (product, f) => product * f.Base.Coefficient) > LargestPlainRadicand);

    /// <summary>The roots of u² + square.</summary>
    private static Root[] OfSquare(Expr square, Search search)
    {
        var isPair = !TendsNegative(square, search) && !square.HasI;
        var root = AnySquareRoot(isPair ? square : -square);
        return isPair ? [new(new(Zero, root), true)] : [new(new(root, Zero), false), new(new(-root, Zero), false)];
    }

    /// <summary>The roots of u^n + constant lie on a circle, at angles that are multiples of π/n.</summary>
    private static Root[] OfBinomial(Expr constant, int n, Search search)
    {
        var isNegative = TendsNegative(constant, search);
        var modulus = Unifier.Isolate(TableRow.X, Pow(TableRow.X, n), isNegative ? -constant : constant)
            ?? Pow(isNegative ? -constant : constant, Num(1, n));
        return [.. Enumerable.Range(0, n + 1).Where(k => k % 2 == (isNegative ? 0 : 1))
            .Select(k =>
                new Root(
                    ComplexParts.Polar(modulus, Pi * Num(k, n)), k % n != 0) { Polar = (modulus, Pi * Num(k, n)) })];
    }

    /// <summary>u⁴ + b·u² + q is a product of two quadratics in u², or else (u² + √q)² − (2√q − b)u².</summary>
    private static Root[] OfBiquadratic(Expr b, Expr q, Search search)
    {
        if (!TendsNegative(b * b - 4 * q, search))
        {
            // Where q is a square, the nested roots come apart: (√(b + 2√q) ± √(b − 2√q))² = 2(b ± √(b² − 4q)).
            if (AnySquareRoot(q) is var root
                && q.SymbolMask != 0
                && !root.Contains(node => node is Power(_, { IsInteger: false }))
                && (b - 2 * root).Expand().IsPositive && (b + 2 * root).Expand().IsPositive)
            {
                var (mean, beat) = (AnySquareRoot((b + 2 * root) / 4), AnySquareRoot((b - 2 * root) / 4));
                return [new(new(Zero, mean - beat), true), new(new(Zero, mean + beat), true)];
            }

            var gap = AnySquareRoot(b * b - 4 * q);
            return [.. OfSquare((b - gap) / 2, search), .. OfSquare((b + gap) / 2, search)];
        }

        var (x, y) = (AnySquareRoot((2 * AnySquareRoot(q) - b) / 4), AnySquareRoot((2 * AnySquareRoot(q) + b) / 4));
        return [new(new(-x, y), true), new(new(x, y), true)];
    }

    /// <summary>p(s) = λⁿ q(s/λ), where q has no parameters; null where there is no such λ.</summary>
    private static (Expr Scale, Univariate Numeric)? CommonScale(Univariate p)
    {
        var c = p.Coefficients.Select(coefficient => Factored.Of(coefficient.ToExpr())).ToArray();
        var k = Array.FindLastIndex(c, coefficient => coefficient.SymbolMask != 0);
        if (k < 0 || c.Count(coefficient => !coefficient.IsZero) == 2
            || Unifier.Isolate(TableRow.X, Pow(TableRow.X, p.Degree - k), c[k].Monic) is not { } scale)
        {
            return null;
        }

        var numbers = c.Select((coefficient, j) => coefficient / Pow(scale, p.Degree - j)).ToArray();
        return numbers.All(number => number.SymbolMask == 0) ? (scale, new(numbers.Select(Fraction.Of))) : null;
    }
}
