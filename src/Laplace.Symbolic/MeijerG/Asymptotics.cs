namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// How c·t^p·G(η t^κ), with η and κ positive, behaves at the two ends of the time axis (DLMF 16.17, 16.11).
/// </summary>
internal static class Asymptotics
{
    /// <summary>The exponents of t in the leading terms at 0, one for each member of Bm.</summary>
    public static IEnumerable<Expr> ExponentsAtZero(GTerm term) => term.G.Bm.Select(b => Exponent(term, T, b));

    /// <summary>
    /// The exponents of the variable in the leading terms at 0 or at infinity, with that of the amplitude of an
    /// oscillation. Null where G may grow exponentially there.
    /// </summary>
    public static Expr[]? Exponents(GTerm term, Symbol variable, bool atZero)
    {
        var near = term.Oriented(atZero ? 1 : -1);
        var g = near.G;
        IEnumerable<Expr>? powers = g switch
        {
            _ when term.Terminates => g.Bm.Where(b => near == term || (b.IsInteger && !b.IsPositive)),
            _ when g.P <= g.Q => g.Bm,
            _ when !term.Scale.IsPositive || g.Delta < 0 => null,
            { Delta.IsZero: true } => g.Bm.Append(Amplitude(g)),
            _ => g.Bm,
        };
        return powers?.Select(b => Exponent(near, variable, b).Expand()).ToArray();
    }

    /// <summary>What the integral needs at finite t, or null where it diverges whatever the parameters.</summary>
    public static IEnumerable<Expr>? Conditions(GTerm term)
    {
        var (g, excess) = (term.G, term.G.P - term.G.Q);
        var atZero = ExponentsAtZero(term).Select(exponent => Greater(exponent, -1));
        if (term.Terminates || excess < 0 || g.Delta > 0)
        {
            return atZero;
        }

        // With p = q there is a branch point at z = 1. A step there is integrable if its exponent −ν − 1 is above −1.
        if (excess == 0)
        {
            return g.An.IsEmpty || g.Bm.IsEmpty ? atZero.Append(Greater(-g.Nu, 0)) : null;
        }

        // With p > q and δ = 0, G oscillates ever faster towards 0, with an amplitude z^θ; one integration by parts
        // gains z^(1/(p−q)).

        return g.Delta < 0 ? null
            : atZero.Append(
                Greater(Exponent(term, T, Amplitude(g) + Num(1, excess)), -1));
    }

    /// <summary>
    /// The rate of growth of a single entire series whose scale may have either sign; null for any other term.
    /// </summary>
    public static Expr? AbscissaForEitherSign(GTerm term)
    {
        var excess = term.G.Q - term.G.P;
        return term.G.Bm.Length != 1 || excess is not (1 or 2) || term.Power > excess ? null
            : term.Power < excess ? Zero
            : excess * Pow(Head.Max.Of(term.G.SeriesAt(0).Sign * term.Scale, Zero), Num(1, excess));
    }

    /// <summary>
    /// The same for a scale η off the real axis. The exponentials of G have the rates −(q−p)·Re(η^(1/(q−p))·e^(±iπτ)),
    /// with τ = (q−m−n)/(q−p). Null where they may outgrow every exponential of t.
    /// </summary>
    public static Expr? AbscissaForComplexScale(GTerm term)
    {
        var (g, excess) = (term.G, term.G.Q - term.G.P);
        if (term.Terminates || excess <= 0 || term.Power < excess)
        {
            return Abscissa(term);
        }

        var turns = new Rational(Math.Clamp(g.Q - g.Bm.Length - g.An.Length, 0, excess), excess);
        var constant =
            Num(term.Scale.Coefficient.Abs) * Mul(term.Scale.Monic.Factors.Where(factor => factor.IsPositive));
        var varying = term.Scale / constant;
        var root = Pow(constant, Num(1, excess)) * (excess, varying) switch
        {
            (2, Power(var inner, { SmallInteger: 2 })) => inner,
            (2, Product([{ SmallInteger: -1 }, Power(var inner, { SmallInteger: 2 })])) => I * inner,
            _ => Pow(varying, Num(1, excess)),
        };
        var (re, im) = ComplexParts.Of(root.Expand(), T) is { } parts
            ? (parts.Re, parts.Im)
            : (Head.Re.Of(root), Head.Im.Of(root));

        // Of the two square roots, the principal one has no negative real part.
        var rate = excess
            * (Head.Abs.Of(im) * Sin(Pi * Num(turns)) - (excess == 2 ? Head.Abs.Of(re) : re) * Cos(Pi * Num(turns)));
        return term.Power == excess ? (g.An.IsEmpty ? rate : Head.Max.Of(rate, Zero))
            : rate.IsNegative || rate.IsZero || (turns.IsZero && excess == 1) ? Abscissa(term)
            : null;
    }

    /// <summary>The rate of exponential growth at infinity, or null where the growth is faster than that.</summary>
    public static Expr? Abscissa(GTerm term)
    {
        var (g, excess) = (term.G, term.G.Q - term.G.P);
        if (term.Terminates || excess <= 0)
        {
            return g.An.IsEmpty ? MinusInfinity : Zero;
        }

        // The exponential part is exp(−(q−p)·z^(1/(q−p))·e^(±iπ(q−m−n)/(q−p))); with n > 0 there is an algebraic part
        // too.
        var turns = new Rational(Math.Clamp(g.Q - g.Bm.Length - g.An.Length, 0, excess), excess);
        var order = term.Power / excess;
        var decays = turns < Rational.Half;
        return order < 1 || turns == Rational.Half || (decays && !g.An.IsEmpty) ? Zero
            : order == 1 ? -excess * Pow(term.Scale, Num(1, excess)) * Cos(Pi * Num(turns))
            : decays ? MinusInfinity : null;
    }

    private static Expr Exponent(GTerm term, Symbol variable, Expr powerOfZ) =>
        term.Factor.Monomial(variable)!.Value.Exponent + Num(term.Power) * powerOfZ;

    /// <summary>The θ in the amplitude z^θ of the exponential part at z = 0, for p &gt; q.</summary>
    private static Expr Amplitude(GParameters g) => -(Num(1 + g.P - g.Q, 2) + g.Nu) / (g.P - g.Q);
}
