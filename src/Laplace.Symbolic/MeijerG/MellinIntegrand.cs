namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// The function (1/2πi) ∫ Formula du, where the formula is a product of powers and of gamma functions Γ(a + A·u). The
/// contour leaves the poles with A &lt; 0 on its right and the others on its left, which fixes the strip. A transform
/// acts on the power of the variable alone, so most of the classical tables are one call of <see cref="Map"/>.
/// </summary>
internal sealed record MellinIntegrand(Expr Formula)
{
    public static readonly Symbol U = Symbol.Marked("u", Traits.Real);

    /// <summary>More gamma functions than this make a G that nobody can read.</summary>
    private const int MostParameters = 16;

    /// <summary>The integrand of u → −u, whose poles have changed sides.</summary>
    public MellinIntegrand Mirrored => new(Formula.Replace(U, -U));

    /// <summary>
    /// ΣA above less ΣA below. The residues on the right sum to an entire function where this is negative.
    /// </summary>
    public Expr Excess => Add(Gammas.Select(gamma => gamma.Slope * gamma.Power));

    private IEnumerable<GammaFactor> Gammas => Formula.Factors.Select(f => GammaFactor.Of(f, U)).OfType<GammaFactor>();

    /// <summary>DLMF 16.17.1.</summary>
    public static MellinIntegrand Of(GTerm term, Symbol variable) => new(Mul(
    [
        term.Factor,
        Pow(term.Scale, U),
        Pow(variable, Num(term.Power) * U),
        .. term.G.Bm.Select(b => Gamma(b - U)),
        .. term.G.An.Select(a => Gamma(1 - a + U)),
        .. term.G.Ap.Select(a => 1 / Gamma(a - U)),
        .. term.G.Bq.Select(b => 1 / Gamma(1 - b + U)),
    ]));

    /// <summary>
    /// The function under a linear operator, given by what it makes of variable^e for each exponent e.
    /// </summary>
    public MellinIntegrand Map(Symbol variable, Func<Expr, Expr> ofPower)
    {
        var exponent = Formula.ExponentOf(variable);
        return new(Formula / Pow(variable, exponent) * ofPower(exponent.Expand()));
    }

    /// <summary>
    /// ∫ x^e f(x) dx over x &gt; 0: by Mellin's inversion theorem, the integrand where it has 1/x^(e+1).
    /// </summary>
    public Expr Moment(Symbol variable, Expr e)
    {
        var (slope, offset) = Formula.ExponentOf(variable).Linear(U)!.Value;
        var u = ((-e - 1 - offset) / slope).Expand();
        return Expanded(Formula.Replace(variable, One).Replace(U, u)) / Head.Abs.Of(slope);
    }

    /// <summary>
    /// The product theorem: ∫ f(x) g(x) dx over x &gt; 0 takes a moment of g under the integral for f.
    /// </summary>
    public MellinIntegrand IntegratedAgainst(MellinIntegrand other, Symbol variable) =>
        Map(variable, e => other.Moment(variable, e));

    /// <summary>
    /// The kth term of the series that each row of poles on the right gives. Null where a pole may be double.
    /// </summary>
    public Expr[]? Residues(Symbol k)
    {
        var rows = Gammas.Where(gamma => gamma.Power > 0 && gamma.Slope.SeemsNegative).ToArray();
        bool Collide(GammaFactor x, GammaFactor y) => x == y ? x.Power > 1
            : x.Slope != y.Slope || (x.Offset - y.Offset).IsInteger;
        if (rows.Any(x => rows.Any(y => Collide(x, y))))
        {
            return null;
        }

        Expr Term(GammaFactor row)
        {
            var rest = (Formula / Gamma(row.Argument)).Replace(U, -(row.Offset + k) / row.Slope);
            return WithoutSines(Expanded(rest), k) * Pow(MinusOne, k) / (-row.Slope * Gamma(k + 1));
        }

        return [.. rows.Select(Term)];
    }

    /// <summary>
    /// The G function, by Gauss's formula Γ(kx) = (2π)^((1−k)/2) k^(kx−1/2) Γ(x)Γ(x + 1/k)…Γ(x + (k−1)/k). Null where
    /// the slopes are not rational.
    /// </summary>
    public GTerm? ToG(Symbol variable)
    {
        var slopes = Gammas.Select(gamma => gamma.Slope).ToArray();
        if (slopes.Length == 0 || !slopes.All(slope => slope is Number))
        {
            return null;
        }

        var unit = Num(Rational.Gcd(slopes.Select(slope => slope.Coefficient)));
        var whole = new MellinIntegrand(Expanded(Formula.Replace(U, U / unit)) / unit);
        if (!(Add(whole.Gammas.Select(gamma => Head.Abs.Of(gamma.Slope * gamma.Power))).SmallInteger <= MostParameters))
        {
            return null;
        }

        var split = new MellinIntegrand(Mul(whole.Formula.Factors.Select(WithUnitSlopes)));
        var powers = split.Formula.Factors.Where(factor => GammaFactor.Of(factor, U) is null).ToArray();
        if (powers.Any(power => power.Base.Has(U) || power.Exponent.Linear(U) is null))
        {
            return null;
        }

        var argument = Mul(powers.Select(power => Pow(power.Base, power.Exponent.Linear(U)!.Value.Slope)));
        return argument.Monomial(variable) is (var scale, Number({ IsZero: false } exponent))
            ? new GTerm(Mul(powers).Replace(U, Zero), split.Parameters(), scale, exponent).Cancelled()
            : null;
    }

    private static Expr WithUnitSlopes(Expr factor)
    {
        if (GammaFactor.Of(factor, U) is not { } gamma
            || Math.Abs(gamma.Slope.SmallInteger!.Value) is not (> 1 and var k))
        {
            return factor;
        }

        var parts = GParameters.Spread(k, gamma.Argument).Select(x => Gamma(x.Expand()));
        return Pow(Mul([Pow(2 * Pi, Num(1 - k, 2)), Pow(k, gamma.Argument - OneHalf), .. parts]), gamma.Power);
    }

    /// <summary>With every exponent and every argument of gamma multiplied out, so that equal ones meet.</summary>
    private static Expr Expanded(Expr product) => Mul(product.Factors.Select(factor =>
        Pow(factor.Base is Call(Head.Gamma, [var x]) ? Gamma(x.Expand()) : factor.Base, factor.Exponent.Expand())));

    private GParameters Parameters()
    {
        ImmutableArray<Expr> Those(int slope, int side) =>
        [
            .. Gammas.Where(gamma => gamma.Slope == slope && Math.Sign(gamma.Power) == side)
                .SelectMany(gamma => Enumerable.Repeat(gamma.Offset, Math.Abs(gamma.Power)))
                .Select(offset => slope > 0 ? 1 - offset : offset),
        ];

        return new(An: Those(1, 1), Ap: Those(-1, -1), Bm: Those(-1, 1), Bq: Those(1, -1));
    }

    /// <summary>Γ(a + k)Γ(1 − a − k) = (−1)^k π/sin(πa) for a whole k.</summary>
    private static Expr WithoutSines(Expr product, Symbol k)
    {
        var gammas = product.Factors.Select(factor => GammaFactor.Of(factor, k)).OfType<GammaFactor>().ToArray();
        var units = from x in gammas
                    where x.Slope.IsOne && !x.Offset.IsInteger
                    from y in gammas
                    where (x.Argument + y.Argument).IsOne && x.Power == y.Power
                    let sine = Pow(MinusOne, k) * Pi / Sin(Pi * x.Offset)
                    select Pow(sine / (Gamma(x.Argument) * Gamma(y.Argument)), x.Power);
        return product * Mul(units);
    }
}
