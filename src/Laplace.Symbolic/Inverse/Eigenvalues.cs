namespace Laplace.Symbolic.Inverse;

/// <summary>
/// What a residue series needs: that the zeros of its divisor D(q) all lie on the imaginary axis of q = √s, and that
/// the quotient does not grow exponentially.
/// </summary>
internal static class Eigenvalues
{
    /// <summary>Boundary conditions give coefficients of this degree in q at most.</summary>
    private const int HighestDegree = 2;

    /// <summary>A divisor with several lengths is looked at for so many draws, at so many places.</summary>
    private const int Draws = 3, Places = 24;

    /// <summary>The places run from e^(−7) upwards, a factor of √e apart.</summary>
    private const double FirstLogPlace = -7, LogStep = 0.5;

    /// <summary>
    /// A determinant of boundary conditions has one function of each argument in each term. Its zeros are the
    /// eigenvalues of a Sturm–Liouville problem, and so real in s. These conditions keep them from s &gt; 0, where
    /// a boundary that feeds energy in would put one. Null where none are found.
    /// </summary>
    public static Expr[]? Conditions(Expr divisor, Symbol q, Assumptions facts)
    {
        var terms = divisor.Expand().Collect(factor => factor.Has(q)).ToArray();
        Expr Arguments(Expr term) =>
            Mul(term.Factors.Where(f => f.HasFunctionOf(q)).Select(f => Pow(Gamma(f.Base.Parts[^1]), f.Exponent)));
        if (terms.Select(term => Arguments(term.Key)).Distinct().Count() != 1
            || !terms.All(term => term.Key.ExponentOf(q).SmallInteger <= HighestDegree))
        {
            return null;
        }

        // I of an order above −1 is positive, as sinh, cosh and K are.
        var orders = divisor.Nodes().OfType<Call>()
            .Where(call => call.Head == Head.BesselI && call.Has(q))
            .Select(call => Greater(call.Parts[0], MinusOne));
        return OneSign(divisor, terms, q, facts) is { } signs ? [.. orders, .. signs] : null;
    }

    /// <summary>The condition that a quotient grows more slowly than every e^(cq).</summary>
    public static Expr IsBounded(Expr quotient, Symbol q, Assumptions facts)
    {
        var sides = quotient.Factors.ToLookup(factor => factor.Exponent.LooksNegative);
        var (above, below) = (Rate(Mul(sides[false])), Rate(1 / Mul(sides[true])));

        // Where the two rates meet, a quotient that does not fall as a power may hold an impulse.
        return new Relation(above, facts.Proves(Greater(Zero, Degree(quotient))) ? "<=" : "<", below);

        // The power of q beside the exponential, at most.
        Expr Degree(Expr x) => x switch
        {
            Call(Head.BesselI or Head.BesselK, _) when x.Has(q) => -OneHalf,
            Power(var @base, var exponent) when x.Has(q) => exponent * Degree(@base),
            Product => Add(x.Parts.Select(Degree)),
            Sum => x.Parts.Select(Degree).Distinct().Aggregate(Larger),
            _ => x == q ? One : Zero,
        };

        Expr Rate(Expr x) => x switch
        {
            _ when !x.HasFunctionOf(q) => Zero,
            Call(var head, [.., var argument]) => (head == Head.BesselK ? -1 : 1) * Size((argument / q).Expand()),
            Power(var @base, var exponent) => exponent * Rate(@base),
            Product => Add(x.Parts.Select(Rate)),
            _ when x.Calls(Head.BesselI, Head.BesselK) => x.Parts.Select(Rate).Distinct().Aggregate(Larger),

            // The fastest terms of a sum of hyperbolic functions may cancel.
            _ => x.Rewrite(node => node.Has(q) ? Trigonometry.AsExponentials(node) : node)
                .ExpandIn(q)
                .Collect(factor => factor.Has(q))
                .Where(term => !term.Coefficient.Expand().IsZero)
                .Select(term => Size(term.Key.ExponentOf(E).Derivative(q).Expand()))
                .Distinct()
                .DefaultIfEmpty(Zero)
                .Aggregate(Larger),
        };

        Expr Size(Expr x) => Larger(x, (-x).Expand());

        Expr Larger(Expr x, Expr y) =>
            facts.Proves(new Relation(x, ">=", y)) ? x
            : facts.Proves(new Relation(y, ">=", x)) ? y
            : (x + y).Expand().IsZero ? Head.Abs.Of(x)
            : Head.Max.Of(x, y);
    }

    /// <summary>The conditions under which a sum of positive functions with weights has no zero for q &gt; 0.</summary>
    private static Expr[]? OneSign(Expr divisor, (Expr Key, Expr Coefficient)[] terms, Symbol q, Assumptions facts)
    {
        Expr[] weights = [.. terms.Select(term => term.Coefficient)];
        Expr[] termwise = [.. weights[1..].Select(weight => AreAlike(weight, weights[0]))];
        if (termwise.All(facts.Proves))
        {
            return [];
        }

        var lengths =
            divisor.Nodes().OfType<Call>().Where(call => call.Has(q)).DistinctBy(call => call.Parts[^1] / q).Count();
        if (lengths > 1 && (divisor.Calls(Head.BesselK) || termwise.Any(alike => facts.Decide(alike) == false)))
        {
            return KeepsItsSign(divisor, q, facts) ? OfSize(weights) : null;
        }

        return lengths == 1 && terms is [var x, var y] && (x.Key / y.Key).ExponentOf(q).SmallInteger is 1 or -1
            ? AtBothEnds(divisor, q, terms.MaxBy(term => term.Key.ExponentOf(q).SmallInteger).Coefficient)
            : termwise;
    }

    private static Relation AreAlike(Expr x, Expr y) => new(Factored.Together(x / y), ">=", Zero);

    /// <summary>
    /// The ratio of two terms, such as q·tanh q or q·I₁/I₀, is monotone. So their sum has no zero if its sign at 0 is
    /// that at ∞.
    /// </summary>
    private static Expr[]? AtBothEnds(Expr divisor, Symbol q, Expr atInfinity) =>
        Residue.LeadingCoefficient(divisor, q) is { } atZero
            ? [Greater(Factored.Together(atZero / atInfinity), Zero)]
            : null;

    /// <summary>The parameters of each weight keep the sign that they had where the divisor was looked at.</summary>
    private static Expr[] OfSize(Expr[] weights) =>
    [
        .. weights.SelectMany(weight => weight.Factors)
            .Where(factor => factor.SymbolMask != 0)
            .Select(factor => factor.Base is Symbol ? Greater(factor.Base, Zero) : Undefined),
    ];

    /// <summary>A cross product of Bessel functions has terms of both signs, so it is looked at.</summary>
    private static bool KeepsItsSign(Expr divisor, Symbol q, Assumptions facts)
    {
        var symbols = divisor.FreeSymbols().Remove(q);
        var usual = facts.And(facts.Consistent(symbols.Select(symbol => Greater(symbol, Zero))));
        return Enumerable.Range(0, Draws).All(draw => usual.Sample(symbols, draw) is { } values && Enumerable
            .Range(0, Places)
            .Select(k => Expr.FromDouble(Math.Exp(FirstLogPlace + (LogStep * k))))
            .Select(place => divisor.Replace(q, place).Approximate(values).Real)
            .Where(value => double.IsFinite(value) && value != 0)
            .DistinctBy(Math.Sign)
            .Count() == 1);
    }
}
