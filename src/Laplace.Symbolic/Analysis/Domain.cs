namespace Laplace.Symbolic.Analysis;

/// <summary>
/// Where a formula has a value, from the poles of its functions and the collisions of its G parameters.
/// </summary>
internal static class Domain
{
    /// <summary>Whether a part has no value, whatever the symbols are.</summary>
    public static bool IsUndefined(Expr x) => x.HasUndefined || Exclusions(x).Any(exclusion =>
        exclusion.Value.SymbolMask == 0 && exclusion.Decide(Assumptions.None) == false);

    /// <summary>
    /// What the parameters must meet for the formula to have a value, beyond the facts. Null where they cannot.
    /// </summary>
    /// <param name="x">The formula.</param>
    /// <param name="facts">The facts.</param>
    /// <param name="input">A formula that is taken to have a value, so that what it needs goes without saying.</param>
    /// <param name="variables">The symbols that are no parameters.</param>
    public static List<Expr>? Conditions(Expr x, Assumptions facts, Expr input, params Symbol[] variables)
    {
        if (x.HasUndefined)
        {
            return null;
        }

        var (conditions, implied) = (new List<Expr>(), (Exclusion[]?)null);
        // Where 2a must not be whole, a is not either, so the finer condition comes first.
        foreach (var exclusion in Exclusions(x).Distinct().OrderByDescending(exclusion => exclusion.Rank))
        {
            var symbols = exclusion.Value.FreeSymbols();
            if (symbols.Any(symbol => variables.Contains(symbol) || !x.Has(symbol)))
            {
                continue;
            }

            switch (exclusion.Decide(facts))
            {
                case false:
                    return null;
                case null when !(implied ??= [.. Exclusions(input)]).Contains(exclusion):
                    conditions.Add(exclusion.Condition(facts));
                    facts = facts.And(conditions[^1]);
                    break;
            }
        }

        return conditions;
    }

    /// <summary>The first term of a sum is looked at too, since an index starts where the poles are.</summary>
    private static IEnumerable<Exclusion> Exclusions(Expr x) => x switch
    {
        Call(Head.Piecewise, _) => [],
        Call(Head.Sum, [var term, var index, { IsInfinite: false } first, var last]) when last.IsInfinite =>
            Exclusions(term)
                .Concat(Exclusions(term).Select(own => own with { Value = own.Value.Replace(index, first) })),
        _ => x.Parts.SelectMany(Exclusions).Concat(Own(x)),
    };

    /// <summary>DLMF 4.14, 4.23, 5.2, 6.2, 8.2, 10.2, 13.2, 16.2(i), 16.17.1 and 25.11.</summary>
    private static IEnumerable<Exclusion> Own(Expr x) => x switch
    {
        Power(Constant, _) => [],
        Power({ IsZero: true }, var exponent) => [new(Head.Max.Of(exponent, Zero), Excluded.Zero)],
        Power(var @base, var exponent) when exponent.SeemsNegative => Zeros(@base),
        Call(Head.Log or Head.Ei or Head.Ci or Head.Chi or Head.Coth or Head.Csch, [var z]) => Zeros(z),
        Call(Head.BesselK or Head.BesselY, [_, var z]) => Zeros(z),
        Call(Head.ExpInt, [var n, var z]) when !(n - 1).IsPositive => Zeros(z),
        Call(Head.UpperGamma, [var a, var z]) when !a.IsPositive => Zeros(z),
        Call(Head.Mod, [_, var period]) => Zeros(period),
        Call(Head.Atanh or Head.Acoth, [var z]) => [new(z - 1, Excluded.Zero), new(z + 1, Excluded.Zero)],
        Call(Head.EllipK, [var m]) => [new(m - 1, Excluded.Zero)],
        Call(Head.Cot or Head.Csc, [var z]) => Zeros(Sin(z)),
        Call(Head.Tan or Head.Sec, [var z]) => Zeros(Cos(z)),
        Call(Head.Gamma or Head.LogGamma or Head.Digamma or Head.LowerGamma, [var a, ..]) => [PolesOfGamma(a)],
        Call(Head.Polygamma, [_, var z]) => [PolesOfGamma(z)],
        Call(Head.Factorial, [var n]) => [PolesOfGamma(n + 1)],
        Call(Head.Beta, var parts) => parts.Select(PolesOfGamma),
        Call(Head.Zeta, [var order, var shift]) => [new(order - 1, Excluded.Zero), PolesOfGamma(shift)],
        Call(Head.WhittakerM, [_, var m, _]) => [PolesOfGamma(2 * m + 1)],
        Call(Head.Hyper, [var upper, var lower, _]) =>
            lower.Parts.Where(b => !upper.Parts.Any(a => EndsBefore(a, b))).Select(PolesOfGamma),
        Call(Head.MeijerG, [ListOf([ListOf(var an), _]), ListOf([ListOf(var bm), _]), ..]) =>
            an.SelectMany(a => bm.Select(b => PolesOfGamma(1 - a + b))),
        _ => [],
    };

    /// <summary>Whether the upper parameter ends the series before the lower one divides by zero.</summary>
    private static bool EndsBefore(Expr a, Expr b) => a.IsInteger && (-a).IsNonNegative && (a - b).IsNonNegative;

    private static Exclusion PolesOfGamma(Expr x) => new(x.Expand(), Excluded.WholeUpToZero);

    private static IEnumerable<Exclusion> Zeros(Expr x) => x switch
    {
        Product => x.Parts.SelectMany(Zeros),
        Power(var @base, var exponent) => exponent.IsNegative ? [] : Zeros(@base),
        Call(Head.Gamma or Head.Factorial, _) or Constant or Number({ IsZero: false }) => [],
        Call(Head.Abs or Head.Sinh or Head.Tanh, [var z]) when !z.HasI => Zeros(z),
        Call(Head.Sin or Head.Tan, [var z]) when z.Contains(Pi.Equals) => [new((z / Pi).Expand(), Excluded.Whole)],
        Call(Head.Cos or Head.Cot, [var z]) when z.Contains(Pi.Equals) =>
            [new((z / Pi - OneHalf).Expand(), Excluded.Whole)],
        _ => [new(x, Excluded.Zero)],
    };

    private enum Excluded
    {
        Zero,
        Whole,
        WholeUpToZero,
    }

    /// <summary>The value must not lie in the set.</summary>
    private sealed record Exclusion(Expr Value, Excluded Set)
    {
        public (bool, Rational) Rank =>
            (Set == Excluded.Whole, Value is Sum ? Value.Parts[0].Coefficient.Abs : Value.Coefficient.Abs);

        /// <summary>Whether it stays clear of the set; null where that is open.</summary>
        public bool? Decide(Assumptions facts)
        {
            if (Value.HasUndefined)
            {
                return false;
            }

            if (Set == Excluded.Zero)
            {
                return Value.SymbolMask == 0 ? !Value.Vanishes() : facts.Decide(NonZero(Value));
            }

            var isWhole = facts.Decide(Head.Integer.Of(Value));
            var isPositive = Set == Excluded.Whole ? false : facts.Decide(Greater(Value, Zero));
            return isWhole == false || isPositive == true ? true
                : isWhole == true && isPositive == false ? false
                : Value.SymbolMask == 0 || facts.Facts.Contains(Condition(facts)) || HasFractionalMultiple(facts) ? true
                : IsLastResidue(facts) ? false
                : null;
        }

        private bool HasFractionalMultiple(Assumptions facts)
        {
            const int LargestMultiple = 4;
            return Enumerable.Range(1, LargestMultiple).Any(k => facts.Facts.Contains(NotWhole(k * Value)));
        }

        /// <summary>A whole n is even or odd, so n/2 and (n + 1)/2 cannot both be fractions.</summary>
        private bool IsLastResidue(Assumptions facts) => facts.Proves(Head.Integer.Of(2 * Value))
            && facts.Facts.Contains(NotWhole(Value + OneHalf))
            && (Set == Excluded.Whole || facts.Proves(Greater(One, Value)));

        public Expr Condition(Assumptions facts) => Set switch
        {
            Excluded.Zero => NonZero(Value),
            _ when Set == Excluded.WholeUpToZero && facts.Proves(Head.Integer.Of(Value)) => Greater(Value, Zero),
            _ when OnlyMember(facts) is { } whole => NonZero(Value - whole),
            _ when Set == Excluded.Whole || facts.Proves(Greater(One, Value)) => NotWhole(Value),
            _ => NotWholeUpToZero(Value),
        };

        /// <summary>
        /// The one member of the set that the facts leave within reach, as 0 is for a pole of Γ(a), a &gt; −1.
        /// </summary>
        private int? OnlyMember(Assumptions facts)
        {
            const int Reach = 3;
            return Enumerable.Range(-Reach, Set == Excluded.Whole ? 2 * Reach + 1 : Reach + 1)
                .Cast<int?>()
                .FirstOrDefault(n =>
                    facts.Proves(Greater(Value, n!.Value - 1))
                    && ((n == 0 && Set == Excluded.WholeUpToZero) || facts.Proves(Greater(n.Value + 1, Value))));
        }

        /// <summary>mod(x, 1) != 0, for the plainest x that is whole just where this one is.</summary>
        private static Expr NotWhole(Expr x)
        {
            x = x.LooksNegative ? -x : x;
            var step = x.Terms.Count(term => term is not Number) == 1 ? 1 / x.Terms[0].Coefficient : 1;
            var residue = (-x.NumericTerm).FractionalPart * step;
            return new Relation(Head.Mod.Of((x - Num(x.NumericTerm)) * Num(step), Num(step)), "!=", Num(residue));
        }

        /// <summary>x is none of 0, −1, −2, …; or with y = −x, y is none of 0, 1, 2, ….</summary>
        private static Expr NotWholeUpToZero(Expr x)
        {
            var (y, bound) = x.LooksNegative ? (-x, Head.Max) : (x, Head.Min);
            var whole = Num(y.NumericTerm.Floor);
            return new Relation(y - whole, "!=", bound.Of(Head.Floor.Of(y - whole), -whole));
        }
    }
}
