namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Brings a formula to the form that a textbook would print, by building a few forms and keeping the shortest.
/// </summary>
internal static class Tidying
{
    /// <summary>Larger formulas are not put over one denominator, which would be slow and never shorter.</summary>
    private const int LargestJoined = 120;

    /// <summary>A formula that takes longer to tidy has no short form.</summary>
    private const long MostSteps = Budget.StepsInSecond / 5;

    /// <summary>The formula collected by its functions of the variable, with coefficients in lowest terms.</summary>
    public static Expr Tidy(this Expr x, Symbol variable)
    {
        if (!x.Contains(node => node is Sum or Call(Head.Gamma or Head.Log or Head.Erf, _)))
        {
            return x;
        }

        try
        {
            using var budget = Budget.Of(MostSteps, default);
            var plain = Arguments(x, variable);
            return Cost.Least(
                Recurrences.Forms(plain, variable).Prepend(plain).Select(form => Shortest(form, variable)));
        }
        catch (TooLargeException)
        {
            // A formula that is too large to tidy is still right. Only the end of the time ends the search.
            Budget.Check();
            return x;
        }
    }

    private static Expr Shortest(Expr plain, Symbol variable)
    {
        var groups = Collected(Logarithms.Split(plain, variable, argument => OnOneSheet(argument, variable)), variable);
        var (flat, nested) = (Add(groups), Nested(groups, variable));
        var joined = groups.Count > 1 && flat.Size <= LargestJoined && !flat.Calls(Head.Heaviside, Head.Delta)
            ? GammaRules.Absorb(Factored.Of(flat))
            : flat;
        return Cost.Least(
            flat, nested, joined, plain, Logarithms.Join(flat, variable), Logarithms.Join(plain, variable));
    }

    /// <summary>
    /// Whether the formula is shown to be zero: as a rational function of its parts, or as a constant.
    /// </summary>
    public static bool Vanishes(this Expr x)
    {
        if (x is Number or Symbol)
        {
            return x.IsZero;
        }

        if (x.SymbolMask == 0 && (x.Sign == Sign.Zero || !x.Sign.HasFlag(Sign.Zero)))
        {
            return x.Sign == Sign.Zero;
        }

        try
        {
            return IsZeroFraction(x) || (x.SymbolMask == 0 && IsZeroFraction(x.Rewrite(InExponentialsAndPrimes)));
        }
        catch (TooLargeException)
        {
            Budget.Check();
            return false;
        }
    }

    private static bool IsZeroFraction(Expr x)
    {
        var sum = x.Expand();
        var numerator = sum.IsZero ? sum : Fraction.Of(GammaRules.Align(sum)).Numerator.ToExpr().Expand();
        return numerator.Sign == Sign.Zero;
    }

    /// <summary>
    /// The form in which identities among constants become those of algebra. e^(iπr) is the root (−1)^r.
    /// </summary>
    private static Expr InExponentialsAndPrimes(Expr x) => x switch
    {
        Call(Head.Log, [Number]) => Logarithms.OfConstant(x.Parts[0]),
        Call => Trigonometry.AsSines(x).Rewrite(Trigonometry.InExponentials).Rewrite(node =>
            node.Base == E && node.Exponent / (I * Pi) is Number turns ? Pow(MinusOne, turns) : node),
        _ => x,
    };

    /// <summary>
    /// Tidies inside: radicands go over one denominator, so that positive factors leave the root, and arguments are
    /// shortened.
    /// </summary>
    private static Expr Arguments(Expr x, Symbol variable) => x switch
    {
        Power(Sum or Product, not Number({ IsInteger: true })) =>
            Pow(Radicand(Arguments(x.Base, variable), variable), Argument(x.Exponent, variable)),
        Power(Sum sum, _)
            when sum.Has(variable) && sum.Contains(node => node is Power(not Constant, Number({ IsInteger: false }))) =>
            Pow(Factored.Together(Arguments(sum, variable)), x.Exponent),
        Power => Pow(Arguments(x.Base, variable), Argument(x.Exponent, variable)),
        Call(Head.Sum or Head.Integral or Head.Piecewise or Head.Heaviside or Head.Delta, _) => x,
        Call(Head.Sin or Head.Cos, [var angle]) when angle.Contains(Pi.Equals) =>
            Cost.Least(x.With([Argument(angle, variable)]), x.With([angle.Expand()])),
        Call or ListOf => x.Map(argument => Argument(argument, variable)),
        Product =>
            GammaRules.Absorb(GammaRules.Merge(x.Map(part => Arguments(part, variable) is var inner && inner is Sum
                ? Cost.Least(inner, Factored.CommonFactor(inner))
                : inner))),
        _ => x.Map(part => Arguments(part, variable)),
    };

    private static Expr Argument(Expr x, Symbol variable)
    {
        x = Arguments(x, variable);
        return x is ListOf || x.Size > LargestJoined || !x.Factors.Any(factor => factor.Base is Sum)
            ? x
            : Cost.Least(x, x.Expand(), Factored.Of(x));
    }

    /// <summary>
    /// One fraction, unless that makes a power of s above the second, whose phase leaves the principal sheet while Re s
    /// &gt; 0.
    /// </summary>
    private static Expr OnOneSheet(Expr x, Symbol variable) =>
        variable == S && x.Contains(node => node.Base == S && node.Exponent is Number(var power) && power.Abs > 2)
            ? x
            : Factored.Together(x);

    private static Expr Radicand(Expr x, Symbol variable)
    {
        var together = OnOneSheet(x, variable);
        return together.Factors.Any(factor => factor.Base is Sum { Parts.Length: > 2 })
            && Factored.Of(together) is var factored
            && (factored.Factors.All(f => f.Base is not Sum || f.Exponent.Coefficient.Abs > 1)
                || (variable == S && together.SymbolMask != S.SymbolMask && Cost.Of(factored) < Cost.Of(together)))
            ? factored
            : together;
    }

    /// <summary>
    /// One term for each product of functions of the variable. Whole powers of a radicand go to the rational
    /// coefficient.
    /// </summary>
    private static List<Expr> Collected(Expr x, Symbol variable)
    {
        var terms = x.Expand(sum => !PartialFractions.IsRational(sum, variable)).Terms.Select(GammaRules.Merge);
        var split = GammaRules.Align(Add(terms)).Expand(sum => !PartialFractions.IsRational(sum, variable)).Terms
            .Select(term =>
            {
                var kernel = Mul(
                    term.Factors.Where(factor => !PartialFractions.IsRational(factor, variable)).Select(factor =>
                        factor.Base != E
                        && PartialFractions.IsRational(factor.Base, variable)
                        && factor.Base.Has(variable)
                            ? Pow(factor.Base, factor.Exponent - Num(factor.Exponent.NumericTerm.Floor))
                            : factor));
                return (Kernel: kernel, Coefficient: term / kernel);
            });
        return [.. split.GroupBy(term => term.Kernel, term => term.Coefficient)
            .Select(group => Term(Add(group), group.Key, variable)).Where(term => !term.IsZero)];
    }

    private static Expr Term(Expr coefficient, Expr kernel, Symbol variable)
    {
        var factored = GammaRules.Absorb(coefficient.Factors.Any(factor => factor.Base is Sum)
            ? Factored.Of(coefficient, kernel)
            : coefficient * kernel);

        // With several parameters, a polynomial is shorter with each of its coefficients factored on its own.
        var byPowers = factored.Size > LargestJoined && coefficient.ExpandIn(variable)
            .Collect(factor => factor.Has(variable)) is { Count: > 1 } powers
            ? kernel * Factored.CommonFactor(Add(powers.Select(power => power.Key * Factored.Of(power.Coefficient))))
            : factored;
        return Cost.Least(factored, byPowers, coefficient * kernel);
    }

    /// <summary>Terms that share a step, or else an exponential, are bracketed together.</summary>
    private static Expr Nested(List<Expr> terms, Symbol variable)
    {
        Expr Shared(Expr term) => term.Factors.FirstOrDefault(f => f is Call(Head.Heaviside, _))
            ?? term.Factors.FirstOrDefault(f => f.IsExponentialIn(variable)) ?? One;
        return Factored.CommonFactor(Add(terms.GroupBy(Shared).Select(group => group.Key.IsOne || group.Count() == 1
            ? Add(group)
            : group.Key * Factored.CommonFactor(Nested([.. group.Select(term => term / group.Key)], variable)))));
    }
}
