namespace Laplace.Symbolic.Tables;

/// <summary>
/// The form in which formulas are matched. Every sum gives up a monomial so that it starts with ±1, and is frozen as a
/// list: √(s² + 4) becomes s·[1, 4/s²]^(1/2). So one row, (1 + x)^a, meets every scaling and spelling.
/// </summary>
/// <param name="Variable">The variable.</param>
/// <param name="Ascending">Whether a sum is divided by its lowest power, or else by its highest.</param>
internal sealed record NormalForm(Symbol Variable, bool Ascending)
{
    public Expr Of(Expr x) => x switch
    {
        _ when x is Symbol || !x.Has(Variable) => x,
        Product => MergeConjugates(Mul(x.Parts.Select(Of))),
        Power(Constant("e"), var exponent) =>
            Exp(Add(Collected(exponent).Select(term => Canonical(term.Coefficient) * Of(term.Key)))),
        Power(_, var exponent) when exponent.Has(Variable) => x,
        { Base: Sum sum } => Bracket(sum, x.Exponent.Expand()),
        Power(var @base, var exponent) => Raise(Of(@base), exponent),
        Call(Head.Heaviside, [var argument])
            when Of(argument).Factors.OfType<ListOf>().ToArray() is [ListOf([Number one, var other])] =>
            Step(argument, one, other),
        _ => x.Map(Of),
    };

    /// <summary>
    /// A sum as the two factors monomial · (±1 + …), held apart for a logarithm to split; anything else as it is.
    /// </summary>
    public Expr Factorised(Expr x)
    {
        var normal = x is Sum ? Of(x) : x;
        var unit = Mul(normal.Factors.Where(factor => factor.Base is ListOf));
        return !unit.IsOne && normal / unit is { IsPositive: true } monomial ? new Product([monomial, Thaw(unit)]) : x;
    }

    private static Expr Thaw(Expr x) => x is ListOf ? Add(x.Parts.Select(Thaw)) : x.Map(Thaw);

    private static Expr Canonical(Expr constant) =>
        constant.Factors.Any(factor => factor.Base is Sum) ? Factored.Fully(constant) : constant;

    private Expr Term(Expr x) => x.Separate(Variable) is var (constant, varying) ? Canonical(constant) * varying : x;

    private List<(Expr Key, Expr Coefficient)> Collected(Expr sum) =>
        sum.ExpandIn(Variable).Collect(factor => factor.Has(Variable));

    private Expr Raise(Expr normal, Expr exponent)
    {
        var (constant, varying) = normal.Separate(Variable);
        return Pow(constant, exponent)
            * Mul(varying.Factors.Select(factor => Pow(factor.Base, (factor.Exponent * exponent).Expand())));
    }

    private Expr Bracket(Expr sum, Expr exponent)
    {
        var isNested = sum.Terms.Any(term =>
            term.Factors.Any(
                f => f.Base is Sum && f.Exponent is Number({ IsInteger: true, Sign: < 0 }) && f.Has(Variable)));
        if (isNested && Factored.Together(sum) is not Sum and var quotient)
        {
            return Raise(Of(quotient), exponent);
        }

        var terms =
            Add(Collected(sum).Select(term => term.Coefficient * Of(term.Key))).Collect(factor => factor.Has(Variable));
        if (terms.Count < 2)
        {
            return Raise(Add(terms.Select(term => term.Coefficient * term.Key)), exponent);
        }

        var anchor = terms.Aggregate((best, term) => Precedes(term.Key, best.Key) ? term : best);
        var size = Canonical(exponent.IsInteger && exponent is Number || !anchor.Coefficient.SeemsNegative
            ? anchor.Coefficient
            : -anchor.Coefficient);
        var monomial = Pow(Variable, anchor.Key.ExponentOf(Variable));
        Expr[] items = [.. terms.OrderBy(term => term.Key != anchor.Key)
            .Select(term => Canonical(term.Coefficient / size) * term.Key / monomial)];
        return Raise(size * monomial * (Rationalized(items) ?? List(items)), exponent);
    }

    /// <summary>±(√(1 + y) − 1) = ±y/(1 + √(1 + y)), so that one row serves for both signs.</summary>
    private static Expr? Rationalized(Expr[] items) =>
        items is [Number({ Abs.IsOne: true }) one, var root]
            && -root * one is Power(ListOf([{ IsOne: true }, var y]), var half) radical && half == OneHalf
            ? -one * y / List([One, radical])
            : null;

    /// <summary>(1 + y)^a (1 − y)^a = (1 − y²)^a, and the same with y − 1.</summary>
    private Expr MergeConjugates(Expr product)
    {
        foreach (var factor in product.Factors)
        {
            if (factor.Base is ListOf([Number({ Abs.IsOne: true }) one, var y])
                && Pow(List([One, Term(-one * y)]), factor.Exponent) is var other && product.Factors.Contains(other))
            {
                var merged = Pow(List([one, Term(-one * y * y)]), factor.Exponent);
                return MergeConjugates(product / (factor * other) * merged);
            }
        }

        return product;
    }

    /// <summary>A step at ±(1 − c·t^k) is frozen as [±1, c^(1/k)·t], with +1 for a step down.</summary>
    private Expr Step(Expr argument, Expr one, Expr other)
    {
        var sign = Of(argument).LooksNegative ? -one : one;
        return (-other * one).Monomial(Variable) is ({ IsPositive: true } scale, Number power)
            ? Heaviside(List([power.LooksNegative ? -sign : sign, Pow(scale, 1 / power) * Variable]))
            : Heaviside(argument);
    }

    /// <summary>
    /// Whether a term should anchor the sum in place of another: it has the more extreme power, or the same power and
    /// nothing else.
    /// </summary>
    private bool Precedes(Expr term, Expr other) =>
        term.ExponentOf(Variable) - other.ExponentOf(Variable) is { IsZero: false } gap
            ? gap.SeemsNegative == Ascending
            : term.Monomial(Variable) is not null;
}
