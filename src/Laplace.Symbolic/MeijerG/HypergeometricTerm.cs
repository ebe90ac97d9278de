namespace Laplace.Symbolic.MeijerG;

/// <summary>Factor · pFq(Upper; Lower; Argument), with the transformations that keep it one series.</summary>
internal sealed record HypergeometricTerm(
    Expr Factor,
    ImmutableArray<Expr> Upper,
    ImmutableArray<Expr> Lower,
    Expr Argument)
{
    /// <summary>
    /// A gamma function of a steeper argument than this many times the index gives too many parameters.
    /// </summary>
    private const int SteepestSlope = 12;

    public Expr Call => Head.Hyper.Of(List(Upper), List(Lower), Argument);

    /// <summary>Σb − Σa. With p = q + 1 the series behaves like (1 − z) to this power at z = 1.</summary>
    public Expr Excess => Add(Lower.AsSpan()) - Add(Upper.AsSpan());

    /// <summary>This form, then Kummer's (DLMF 13.2.39), or Euler's and the two of Pfaff (DLMF 15.8.1).</summary>
    public IEnumerable<HypergeometricTerm> LinearForms()
    {
        yield return this;
        // With a lower parameter of 0, −1, … the series is one that was cut short, and has no such forms.
        if (Lower.Any(parameter => parameter.SmallInteger <= 0))
        {
            yield break;
        }

        var z = Argument;
        if ((Upper, Lower) is ([var only], [var below]))
        {
            yield return new(Factor * Exp(z), [below - only], Lower, -z);
        }

        if ((Upper, Lower) is ([var a, var b], [var c]) && !z.IsOne)
        {
            var gap = z.Contains(node => node is Sum) ? Factored.Together(1 - z) : 1 - z;
            yield return new(Factor * Pow(gap, c - a - b), [c - a, c - b], Lower, z);
            yield return new(Factor * Pow(gap, -a), [a, c - b], Lower, -z / gap);
            yield return new(Factor * Pow(gap, -b), [b, c - a], Lower, -z / gap);
        }
    }

    /// <summary>The forms of a 2F1 with special parameters.</summary>
    public IEnumerable<HypergeometricTerm> SpecialForms(Assumptions facts)
    {
        if ((Upper, Lower) is not ([var first, var second], [var c]))
        {
            yield break;
        }

        // DLMF 15.8.18, for z < 1/2. It takes the Legendre, Gegenbauer and Chebyshev functions from x to x².
        var z = Argument;
        if ((2 * c - first - second).IsOne && Factored.Together(1 - 2 * z).IsPositive)
        {
            yield return new(Factor, [first / 2, second / 2], Lower, Factored.Together((4 * z * (1 - z)).Expand()));
        }

        foreach (var (a, b) in (IEnumerable<(Expr, Expr)>)[(first, second), (second, first)])
        {
            // DLMF 15.8.13.
            if (c == 2 * b)
            {
                var middle = Factored.Together(1 - z / 2);
                yield return new(
                    Factor * Pow(middle, -a),
                    [a / 2, (a + 1) / 2],
                    [b + OneHalf],
                    Pow(z / (2 * middle), 2));
            }

            // DLMF 15.8.7, for a polynomial of degree −a.
            if (a.IsInteger && facts.Proves(Greater(1, a)) && b - c + a + 1 is var mirrored)
            {
                var ratio = Pow(MinusOne, a) * Gamma(mirrored - a) * Gamma(c) / (Gamma(mirrored) * Gamma(c - a));
                yield return new(Factor * ratio, Upper, [mirrored], (1 - z).Expand());
            }
        }
    }

    public static HypergeometricTerm Of(Expr call) =>
        new(One, call.Parts[0].Parts, call.Parts[1].Parts, call.Parts[2]);

    /// <summary>
    /// The sum over k ≥ 0 of a product of powers, linear factors and gamma functions; null for any other term. It rests
    /// on Γ(a + mk) = Γ(a) m^(mk) Π((a + j)/m)ₖ and Γ(a − n) = (−1)^n Γ(a)/(1 − a)ₙ.
    /// </summary>
    public static HypergeometricTerm? OfSeries(Expr term, Symbol k)
    {
        var (upper, lower, z) = (new List<Expr> { One }, new List<Expr>(), One);
        void Take(IEnumerable<Expr> parameters, int power) => (power > 0 ? upper : lower)
            .AddRange(Enumerable.Repeat(parameters, Math.Abs(power)).SelectMany(all => all).Select(x => x.Expand()));

        foreach (var factor in term.Factors.Where(factor => factor.Has(k)))
        {
            if (GammaFactor.Of(factor, k) is
                {
                    Slope.SmallInteger: >= -SteepestSlope and <= SteepestSlope
                and int m
                } gamma)
            {
                Take(
                    GParameters.Spread(Math.Abs(m), m > 0 ? gamma.Offset : 1 - gamma.Offset),
                    gamma.Power * Math.Sign(m));
                z *= Pow(m, m * gamma.Power);
            }
            else if (!factor.Base.Has(k) && factor.Exponent.Linear(k) is var (rate, _))
            {
                z *= Pow(factor.Base, rate);
            }
            else if (factor.Exponent.SmallInteger is >= -SteepestSlope and <= SteepestSlope and int power
                && factor.Base.Linear(k) is var (slope, offset))
            {
                Take([offset / slope + 1], power);
                Take([offset / slope], -power);
            }
            else
            {
                return null;
            }
        }

        var (a, b) = Series.Cancel([.. upper], [.. lower]);
        var first = term.Replace(k, Zero);
        return first == Undefined || first.IsZero || b.Any(x => x.SmallInteger <= 0) ? null : new(first, a, b, z);
    }
}
