namespace Laplace.Symbolic.Inverse;

/// <summary>The general rules for one product of functions of s.</summary>
internal static class ImageProducts
{
    public static Derivation? Of(Expr image, Search search) =>
        image.IsZero ? new(Zero) : InverseRules.All.OfProduct(image, search);

    /// <summary>The ways by the closure formula, then those by the table of pairs.</summary>
    public static IEnumerable<Way> Ways(Expr image, Search search) => ByClosure(image, isShort: true, search)
        .Concat(
            SumRows.ByPairs(new(image, new(S, Ascending: false)), search, (row, match) => ByPair(row, match, search)));

    /// <summary>A finer root than √s makes a long parameter set, which is tried only after the cheaper rules.</summary>
    private static IEnumerable<Way> ByClosure(Expr image, bool isShort, Search search) =>
        Recognition.Of(image, S, search)
            .Where(reading => (reading.Term.Power.IsInteger || reading.Term.Power.Abs == Rational.Half) == isShort)
            .Select(reading => new Way(reading.Row, reading.Rest, () => InverseClosure.Of(image, reading, search)));

    /// <summary>
    /// L⁻¹{s^(−σ)} = t^(σ−1)/Γ(σ), and a logarithm is −d/dσ. Near a whole power s^n, the function t^(σ−n−1) has a pole
    /// in σ with the residue (−1)^n δ⁽ⁿ⁾/n!, and the rest is a finite part.
    /// </summary>
    public static Derivation? PowerLog(Expr image, Search search)
    {
        var logs = image.ExponentOf(Log(S));
        var delay =
            image.Factors.FirstOrDefault(factor => factor.Base == E && factor.Exponent.Linear(S) is not null) ?? One;
        if (logs.SmallInteger is not (>= 0 and int count)
            || (image / (delay * Pow(Log(S), logs))).Monomial(S) is not var (constant, exponent))
        {
            return null;
        }

        var sigma = Symbol.Marked("σ");
        var general = exponent.SmallInteger is >= 0 and int n
            ? Rising(sigma - n, n) / Gamma(1 + sigma)
                * (sigma * Pow(T, sigma - n - 1) + Pow(-S, n) * Original.Impulse / Factorial(n))
            : Pow(T, sigma - exponent - 1) / Gamma(sigma - exponent);
        var f = Pow(MinusOne, count) * general.Derivative(sigma, count).Replace(sigma, Zero);
        var result = new Derivation(constant * delay * f).Then(
            "Inverse of a power, t^(nu - 1)/gamma(nu); a logarithm is a derivative by nu",
            image / delay, Original.Finish(new(constant * f), search)?.Formula);
        return f == Undefined ? null : exponent is Number ? result : search.Provided(result, Greater(-exponent, 0));
    }

    public static IEnumerable<Derivation?> ByTable(Expr image, Search search) =>
        Ways(image, search).Select(way => SumRows.Follow(way, S, search, Inversion.Of));

    public static Expr LeadingPowerApart(Expr image) =>
        Logarithms.Split(image, S, new NormalForm(S, Ascending: false).Factorised);

    public static Expr LogarithmsApart(Expr image) =>
        Logarithms.Split(image, S, x => PartialFractions.IsRational(x, S) ? Factored.Fully(x) : x);

    public static Expr InExponentials(Expr image) =>
        Mul(image.Factors.Select(factor => factor.Has(S) ? Trigonometry.InExponentials(factor) : factor));

    public static Expr WithAnglesSplit(Expr image) => Mul(image.Factors.Select(factor =>
        factor is Call(Head.Sin or Head.Cos, [Sum angle])
            && angle.Terms.Where(term => term.Has(S)).ToArray() is [var part]
            ? Trigonometry.SplitAngle(factor, part)
            : factor));

    /// <summary>Products of logarithms and arctangents become those of log(s ± ic).</summary>
    public static Expr OverLinearFactors(Expr image) =>
        image.Factors.All(
            factor => factor.Base is Call(Head.Log or Head.Atan, _) || PartialFractions.IsRational(factor, S))
            ? Logarithms.OverLinearFactors(image, I)
            : image;

    public static bool HasFineRoot(Expr image) =>
        image.Contains(node => node is Power(Symbol("s"), var exponent) && (2 * exponent).SmallInteger is null);

    private static Derivation? ByPair(TableRow.Pair row, Match match, Search search)
    {
        var (constant, power, rate) = Cofactors.Split(match.Cofactor, S);
        var f = Recurrences.Spherical(row.Left.Replace(match.Values));
        if (f.HasI && f.Contains(node => node is Call(Head.MittagLeffler, [var order, ..]) && (2 * order).IsInteger))
        {
            // The closure formula gives this through erfc, whose singular terms are seen to cancel.
            return null;
        }

        var pair = new Derivation(f) { Route = Route.Table }
            .Then($"Table pair{row.Citation}", row.Right.Replace(match.Values), f);
        return search.Provided(TimesPower(pair, power), row.ConditionsAt(match.Values)!)
            ?.Times(constant * Exp(rate * S));
    }

    /// <summary>s·F(s) is the transform of f′ + f(0)·δ.</summary>
    private static Derivation? TimesPower(Derivation original, Expr power)
    {
        if (power.SmallInteger is not (>= 0 and int n))
        {
            return null;
        }

        var result = original.Map(f => Enumerable.Range(0, n).Aggregate(f, (g, _) => Original.Derivative(g)));
        return n == 0 ? original : result.Formula == Undefined || result.Formula.Calls(Head.Diff) ? null
            : result.Then("Derivative rule: s F(s) - f(0) is the transform of f'(t)", null, null);
    }

    public static IEnumerable<Derivation?> ByIdentity(Expr image, Search search) =>
        from restated in Identities.Restatements(image, S, search)
        select Inversion.Of(restated.Formula, restated.Search)
            ?.After($"Use an identity{restated.Row.Citation}", image, restated.Formula);

    /// <summary>Sums are opened about the branch points, where the terms are simplest, and last about 0.</summary>
    public static IEnumerable<Derivation?> AboutBranchPoints(Expr image, Search search)
    {
        var irrational = Mul(image.Factors.Where(factor => !PartialFractions.IsRational(factor, S)));
        IEnumerable<Derivation?> Further(Expr moved) => ByClosure(moved, isShort: false, search)
            .Select(way => SumRows.Follow(way, S, search, Inversion.Of))
            .Concat(InTerms(moved, search));
        return Centres.Try(Centres.Of(irrational).OrderBy(centre => centre.IsZero), image, Further);
    }

    private static IEnumerable<Derivation?> InTerms(Expr image, Search search)
    {
        var hasPoles = image.Factors.Any(factor =>
            factor.Base is Sum
            && factor.Exponent.SmallInteger < 0
            && factor.Has(S)
            && PartialFractions.IsRational(factor, S));
        if (!hasPoles && image.ExpandIn(S) is Sum opened && search.Restating(nameof(opened)) is { } termwise)
        {
            yield return Derivation.Sum(opened.Terms.Select(term => Of(term, termwise)));
        }

        // The row for diffusion has 1/√s beside each pole.
        var isDiffusion = image.Factors.Any(factor =>
            factor.Base == E && factor.Exponent.Terms.Any(term => term.Monomial(S)?.Exponent == OneHalf));
        foreach (var linear in (bool[])[false, true])
        {
            var held = isDiffusion && linear ? 1 / Sqrt(S) : One;
            if (search.Restating((nameof(RootFractions), linear)) is { } further
                && RootFractions.Of(image, S, further, linear, held) is { } fractions)
            {
                yield return Derivation.Sum(fractions.Formula.Terms.Select(term => Of(term, further)))?.Using(fractions)
                    .After("Split into partial fractions", image, fractions.Formula);
            }
        }
    }

    /// <summary>1/(u + c)^(m+1) is (−d/dc)^m of 1/(u + c), over m!.</summary>
    public static Derivation? ByPoleDerivative(Expr image, Search search)
    {
        var repeated = image.Factors.FirstOrDefault(
            factor => factor.Base is Sum && factor.Has(S) && factor.Exponent.SmallInteger < -1);
        if (repeated is not Power(var sum, var exponent)
            || Add(sum.Terms.Where(term => !term.Has(S))) is not { IsZero: false } value
            || search.Restating(nameof(ByPoleDerivative)) is not { } deeper)
        {
            return null;
        }

        var c = Traversal.FreshSymbol("c", Traits.Positive, image);
        var (sign, m) = (value.SeemsNegative ? MinusOne : One, -exponent.SmallInteger!.Value - 1);
        var simple = Of(image / (Pow(sum, exponent) * (sum - value + sign * c)), deeper);
        var result = simple?.Map(f => Pow(-sign, m) * f.Derivative(c, m).Replace(c, sign * value) / Factorial(m));
        if (result is null || result.Formula.Calls(Head.Diff))
        {
            return null;
        }

        // The position was taken as positive, which matters where the formula has a branch point in it.
        var branches = !Singularities.IsMeromorphic(simple!.Formula, c);
        var needs = result.Conditions.Concat(branches ? [Greater(c, Zero)] : [])
            .Select(condition => condition.Replace(c, sign * value));
        return search.Provided(result with { Conditions = [] }, needs)
            ?.Then($"A repeated pole is a derivative by its position {c}", image, null);
    }

    /// <summary>
    /// f = −L⁻¹{F′}/t, with F(∞) as an impulse, for a logarithm or an arc function of a rational or algebraic function.
    /// </summary>
    public static Derivation? ByDerivative(Expr image, Search search)
    {
        if (image.Separate(S) is not (
            var constant, Call(Head.Log or Head.Atan or Head.Atanh or Head.Asin or Head.Asinh, [var argument]) call))
        {
            return null;
        }

        var x = Symbol.Marked("x", Traits.Positive);
        var (limit, slope) =
            (
                call.With([Factored.Together(argument.Replace(S, 1 / x).Tidy(x)).Replace(x, Zero)]),
                Factored.Of(call.Derivative(S)));
        return limit != Undefined && Inversion.Of(slope, search) is { } inner
            && !inner.Formula.Has(Original.Impulse) && !inner.Formula.Has(S)
            ? inner.Map(f => constant * (limit * Original.Impulse - f / T))
                .After("Differentiate: -F'(s) is the transform of t f(t)", call, slope)
            : null;
    }

    /// <summary>
    /// A quotient in √R as A + B/√R, with B in partial fractions. Each term is then a table pair or a convolution.
    /// </summary>
    public static Derivation? WithRootsBelow(Expr image, Search search)
    {
        var cleared = Conjugates.Rationalized(image, S);
        var root = cleared.Nodes().Find(node => node is Power(Sum, var power) && power == OneHalf && node.Has(S));
        var parts = cleared.ExpandIn(S).Collect(factor => !PartialFractions.IsRational(factor, S));
        if (root is null || search.IsRestated || parts.Any(part => !part.Key.IsOne && part.Key != root))
        {
            return null;
        }

        var terms = parts.SelectMany(part => part.Key.IsOne
            ? [part.Coefficient]
            : PartialFractions.Of(part.Coefficient * root.Base, S).ToExpr(S).Terms.Select(term => term / root));
        return Derivation.Sum(terms.Select(term => Inversion.Of(term, search)))
            ?.After("Clear the roots from the denominator", image, cleared);
    }

    /// <summary>
    /// Sinusoids times J and Y of the same argument, through K(±ix) (DLMF 10.27.9–10). In a transform only the products
    /// e^(±ix) K(±ix) are left.
    /// </summary>
    public static Expr InHankelFunctions(Expr image)
    {
        static Expr Wave(Expr nu, Expr x, Expr unit) => Exp(unit * Pi * nu / 2) * Head.BesselK.Of(nu, unit * x) / Pi;
        return image.Rewrite(node => node switch
        {
            _ when !node.Has(S) => node,
            Call(Head.BesselJ, [var nu, var x]) => I * (Wave(nu, x, I) - Wave(nu, x, -I)),
            Call(Head.BesselY, [var nu, var x]) => -Wave(nu, x, I) - Wave(nu, x, -I),
            Call(Head.Sin or Head.Cos, _) => Trigonometry.InExponentials(node),
            _ => node,
        }).Expand();
    }
}
