namespace Laplace.Symbolic.MeijerG;

/// <summary>Factor · G(Scale · v^Power), for a variable v. The factor is c·v^p, and may hold e^(λv).</summary>
internal sealed record GTerm(Expr Factor, GParameters G, Expr Scale, Rational Power)
{
    /// <summary>A sum k + ρ above this gives parameter lists too long to be of use.</summary>
    private const int LargestOrder = 12;

    /// <summary>
    /// Whether G is a polynomial of symbolic degree, which has no branch point whatever the sign of its argument.
    /// </summary>
    public bool Terminates { get; init; }

    /// <summary>
    /// Where this term equals its series only for |z| &lt; 1, the same series as G of a negative argument, which holds
    /// beyond.
    /// Null elsewhere.
    /// </summary>
    public GTerm? Continued { get; init; }

    /// <summary>
    /// The term for factor · call, where the call is a hyper or meijerg of a monomial. Null for any other argument.
    /// </summary>
    public static GTerm? Of(Expr factor, Expr call, Symbol variable, Assumptions facts)
    {
        var root = call is Call(Head.MeijerG, [_, _, _, var r]) ? 1 / r : One;
        if (call.Parts[2].Monomial(variable) is not var (scale, exponent)
            || exponent * root is not Number({ IsZero: false } power)
            || BigInteger.Abs(power.Numerator) + power.Denominator > LargestOrder
            || call.Parts[0].Has(variable) || call.Parts[1].Has(variable))
        {
            return null;
        }

        if (call is not Call(Head.Hyper, [var upper, var lower, _]))
        {
            return scale.IsNegative
                ? null
                : new GTerm(factor, GParameters.Of(call), Pow(scale, root), power).Cancelled();
        }

        // Γ(a) is infinite for a polynomial of known degree. Its caller multiplies that out instead.
        var (a, b) = Series.Cancel(upper.Parts, lower.Parts);
        var term = new GTerm(
            factor * Mul(b.Select(Gamma)) / Mul(a.Select(Gamma)), GParameters.OfSeries(a, b), -scale, power)
        {
            Terminates = a.Any(x => x.IsInteger && facts.Proves(Greater(1, x))),
        };

        // A positive argument is had for a sine in the integrand: 1/(Γ(1/2 − u)Γ(1/2 + u)) is (−1)^u/π at each pole.
        return term.Factor == Undefined ? null
            : term.Terminates
                || !scale.IsReal
                || !(variable == S && power > 0 ? scale.IsPositive : (-scale).SeemsNegative) ? term
            : (term with
            {
                Factor = Pi * term.Factor,
                G = term.G with { Ap = [OneHalf], Bq = [.. term.G.Bq, OneHalf] },
                Scale = scale,
                Continued = a.Length > b.Length ? term : null
            }).Cancelled();
    }

    /// <summary>The same term with G of the reciprocal argument, if that gives the power the sign wanted.</summary>
    public GTerm Oriented(int sign) =>
        Power.Sign == sign ? this : this with { G = G.Inverted, Scale = 1 / Scale, Power = -Power };

    /// <summary>
    /// z^c G(z) is G with every parameter raised by c (DLMF 16.19.2). This takes the power of the variable in a factor
    /// into G.
    /// </summary>
    public GTerm Absorbing(Expr factor, Symbol variable)
    {
        var c = (factor.ExponentOf(variable) / Num(Power)).Expand();
        var rest = Mul((Factor / Pow(Argument(variable), c)).Factors.Select(f => Pow(f.Base, f.Exponent.Expand())));
        return Scale.IsPositive && !Terminates ? this with { Factor = rest, G = G.Map(p => (p + c).Expand()) } : this;
    }

    public GTerm Cancelled()
    {
        var (set, sign) = G.Cancelled();
        return this with { G = set, Factor = Factor * sign };
    }

    /// <summary>
    /// G(z) = h^(1+ν+(p−q)/2) (2π)^(−(h−1)δ) G(z^h h^(h(p−q)) | Δ(h,a); Δ(h,b)), by Gauss's multiplication formula.
    /// </summary>
    public GTerm Multiplied(int h) => h == 1 ? this : this with
    {
        Factor = Factor * MultiplicationConstant(G, h),
        G = new(
            GParameters.Spread(h, G.An),
            GParameters.Spread(h, G.Ap),
            GParameters.Spread(h, G.Bm),
            GParameters.Spread(h, G.Bq)),
        Scale = Pow(Scale, h) * Pow(h, h * (G.P - G.Q)),
        Power = Power * h,
    };

    /// <summary>The term that <see cref="Multiplied"/> takes to this one, or null if there is none.</summary>
    public GTerm? Divided(int h)
    {
        var lists = G.Lists.Select(list => Gathered(list, h)).ToArray();
        if (G.P + G.Q == 0 || lists.Any(list => list is null) || !Scale.IsPositive)
        {
            return null;
        }

        var set = new GParameters([.. lists[0]!], [.. lists[1]!], [.. lists[2]!], [.. lists[3]!]);
        return this with
        {
            Factor = Factor / MultiplicationConstant(set, h),
            G = set,
            Scale = Pow(Scale, Num(1, h)) * Pow(h, set.Q - set.P),
            Power = Power / h
        };
    }

    /// <summary>
    /// The term as a formula. Where v^Power can wind past the negative axis while Re v &gt; 0, the argument is kept as
    /// a base and a power.
    /// </summary>
    public Expr ToExpr(Symbol variable) => Factor * (variable == S && Power.Abs > 2
        ? G.At(Pow(Scale, Num(1 / Power.Abs)) * Pow(variable, Power.Sign), Num(1 / Power.Abs))
        : G.At(Argument(variable)));

    public Expr Argument(Symbol variable) => Scale * Pow(variable, Num(Power));

    private static Expr MultiplicationConstant(GParameters g, int h) =>
        Pow(h, 1 + g.Nu + Num(g.P - g.Q, 2)) * Pow(2 * Pi, (1 - h) * Num(g.Delta));

    /// <summary>The list a for which the given one is Δ(h, a), or null.</summary>
    private static List<Expr>? Gathered(ImmutableArray<Expr> list, int h)
    {
        var (left, gathered) = (list.OrderBy(x => x.NumericTerm).ToList(), new List<Expr>());
        while (left.Count > 0)
        {
            gathered.Add(left[0] * h);
            if (!GParameters.Spread(h, gathered[^1]).All(left.Remove))
            {
                return null;
            }
        }

        return gathered;
    }
}
