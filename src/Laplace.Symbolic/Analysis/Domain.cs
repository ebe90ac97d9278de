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

        var conditions = new List<Expr>();
        Exclusion[]? implied = null;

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
    private static List<Exclusion> Exclusions(Expr x, List<Exclusion>? found = null)
    {
        found ??= [];
        switch (x)
        {
            case Call(Head.Piecewise, _):
                break;
            case Call(Head.Sum, [var term, var index, { IsInfinite: false } first, { IsInfinite: true }]):
                found.AddRange(OfSeries(term, index, first));
                break;
            default:
                foreach (var part in x.Parts)
                {
                    Exclusions(part, found);
                }

                if (x is Call or Power(not Constant, not { SmallInteger: > 0 }))
                {
                    found.AddRange(Own(x));
                }

                break;
        }

        return found;
    }

    /// <summary>A simple zero is no zero of the derivative, by which a residue divides.</summary>
    private static IEnumerable<Exclusion> OfSeries(Expr term, Expr index, Expr first) => Exclusions(term)
        .Concat(Exclusions(term).Select(own => own with { Value = own.Value.Replace(index, first) }))
        .Where(own => !own.Value.Calls(Head.PositiveZero, Head.BesselJZero));

    private static IEnumerable<Exclusion> Own(Expr x) => x is Power({ IsZero: true }, var exponent)
        ? [new(Head.Max.Of(exponent, Zero), SingularSet.Zero)]
        : SingularPoint.Of(x)
            .Where(point => point.IsInfinite)
            .SelectMany(point => point.Set == SingularSet.Zero ? Zeros(point.Value) : [new(point.Value, point.Set)]);

    private static IEnumerable<Exclusion> Zeros(Expr x) => x switch
    {
        Product => x.Parts.SelectMany(Zeros),
        Power(var @base, var exponent) => exponent.IsNegative ? [] : Zeros(@base),
        Call(Head.Gamma or Head.Factorial, _) or Constant or Number({ IsZero: false }) => [],
        Call(Head.Cosh, [var z]) when !z.HasI => [],
        Call(Head.Abs or Head.Sinh or Head.Tanh, [var z]) when !z.HasI => Zeros(z),
        Call(Head.Sin or Head.Tan, [var z]) when z.Contains(Pi.Equals) => [new((z / Pi).Expand(), SingularSet.Whole)],
        Call(Head.Cos or Head.Cot, [var z]) when z.Contains(Pi.Equals) =>
            [new((z / Pi - OneHalf).Expand(), SingularSet.Whole)],
        _ => [new(x, SingularSet.Zero)],
    };

    /// <summary>The value must not lie in the set.</summary>
    private sealed record Exclusion(Expr Value, SingularSet Set)
    {
        public (bool, Rational) Rank =>
            (Set == SingularSet.Whole, Value is Sum ? Value.Parts[0].Coefficient.Abs : Value.Coefficient.Abs);

        /// <summary>Whether it stays clear of the set; null where that is open.</summary>
        public bool? Decide(Assumptions facts)
        {
            if (Value.HasUndefined)
            {
                return false;
            }

            if (Set == SingularSet.Zero)
            {
                return Value.SymbolMask == 0 ? !Value.Vanishes() : facts.Decide(NonZero(Value));
            }

            var isWhole = facts.Decide(Head.Integer.Of(Value));
            var isPositive = Set == SingularSet.Whole ? false : facts.Decide(Greater(Value, Zero));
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
            && (Set == SingularSet.Whole || facts.Proves(Greater(One, Value)));

        public Expr Condition(Assumptions facts) => Set switch
        {
            SingularSet.Zero => NonZero(Value),
            _ when Set == SingularSet.WholeUpToZero && facts.Proves(Head.Integer.Of(Value)) => Greater(Value, Zero),
            _ when OnlyMember(facts) is { } whole => NonZero(Value - whole),
            _ when Set == SingularSet.Whole || facts.Proves(Greater(One, Value)) => NotWhole(Value),
            _ => NotWholeUpToZero(Value),
        };

        /// <summary>
        /// The one member of the set that the facts leave within reach, as 0 is for a pole of Γ(a), a &gt; −1.
        /// </summary>
        private int? OnlyMember(Assumptions facts)
        {
            const int Reach = 3;
            bool IsOnly(int n)
            {
                var isLast = n == 0 && Set == SingularSet.WholeUpToZero;
                return facts.Proves(Greater(Value, n - 1)) && (isLast || facts.Proves(Greater(n + 1, Value)));
            }

            var count = Set == SingularSet.Whole ? 2 * Reach + 1 : Reach + 1;
            return Enumerable.Range(-Reach, count).Where(IsOnly).Cast<int?>().FirstOrDefault();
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
