namespace Laplace.Symbolic.Forward;

/// <summary>
/// g(x) = x^PowerOfX · y^PowerOfY · Function(w), where y = 1 − x and w = x^I · y^J. The function is in t.
/// </summary>
internal sealed record EulerForm(Expr Function, int I, int J, Expr PowerOfX, Expr PowerOfY)
{
    private static readonly Symbol Y = Symbol.Marked("rise", Traits.Positive);

    private static Symbol X => Decay.X;

    /// <summary>With x = e^(−t), w is e^(−t), 1 − e^(−t), e^t − 1 or 4 sinh²(t/2).</summary>
    public static IEnumerable<EulerForm> Of(Expr g) =>
        ((IEnumerable<(int I, int J)>)[(1, 0), (0, 1), (-1, 1), (-1, 2)])
            .Select(w => Of(g, w.I, w.J))
            .OfType<EulerForm>();

    private static EulerForm? Of(Expr g, int i, int j)
    {
        Expr Eliminated(Expr x) => j == 0 ? x.Replace(X, T) : x.Replace(Y, Pow(T / Pow(X, i), Num(1, j)));
        Expr Express(Expr x) => x switch
        {
            _ when !x.Has(X) => x,
            Sum when PartialFractions.IsRational(x, X) && Fraction.Of(x) is var fraction =>
                Eliminated(Polynomial(fraction.Numerator, i, j) / Polynomial(fraction.Denominator, i, j)),
            Sum => Factored.CommonFactor(x.Map(Express)),
            Symbol => Eliminated(x),
            _ => x.Map(Express),
        };

        var product = Express(g);
        var (powerOfX, powerOfY) = (product.ExponentOf(X), product.ExponentOf(Y));
        var function = (product / (Pow(X, powerOfX) * Pow(Y, powerOfY))).Replace(Y, 1 - T).Replace(X, (i, j) switch
        {
            (0, 1) => 1 - T,
            (-1, 1) => 1 / (1 + T),
            _ => Undefined,
        });
        var isPlain = List([powerOfX, powerOfY]) is var powers && !powers.Has(X) && !powers.Has(Y) && !powers.Has(T);
        return function.HasUndefined || !isPlain ? null : new(function, i, j, powerOfX, powerOfY);
    }

    /// <summary>A polynomial in x as powers of x and y times a function of w.</summary>
    private static Expr Polynomial(Polynomial polynomial, int i, int j)
    {
        var (p, powers) = (Univariate.Of(polynomial, X), One);
        foreach (var (divisor, name) in (IEnumerable<(Univariate, Expr)>)[(new(0, 1), X), (new(1, -1), Y)])
        {
            while (p.Degree > 0 && p.DivRem(divisor) is (var quotient, { Degree: < 0 }))
            {
                (p, powers) = (quotient, powers * name);
            }
        }

        return powers * (i, j) switch
        {
            (1, 0) => p.ToExpr(T),
            (0, 1) => p.ToExpr(1 - T).ExpandIn(T),
            (-1, 1) => Pow(X, p.Degree) * new Univariate(p.Coefficients.Reverse()).ToExpr(1 + T).ExpandIn(T),
            _ => Palindrome(p),
        };
    }

    /// <summary>
    /// x^m times a polynomial in w = (1 − x)²/x, where 1 + x is √(x(4 + w)). Undefined for any other.
    /// </summary>
    private static Expr Palindrome(Univariate p)
    {
        if (p.Degree % 2 == 1)
        {
            return p.DivRem(new(1, 1)) is (var quotient, { Degree: < 0 })
                ? Palindrome(quotient) * Sqrt(X) * Sqrt(4 + T)
                : Undefined;
        }

        var (m, total) = (p.Degree / 2, Zero);
        for (var k = m; k >= 0; k--)
        {
            var basis = Univariate.Of(Fraction.Of(Pow(X, m - k) * Pow(1 - X, 2 * k)).Numerator, X);
            total += p[m + k].ToExpr() * Pow(T, k);
            p -= basis * p[m + k];
        }

        return p.Degree < 0 ? Pow(X, m) * total : Undefined;
    }
}
