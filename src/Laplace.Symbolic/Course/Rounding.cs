namespace Laplace.Symbolic.Course;

/// <summary>
/// Turns the fractions and roots among a formula's weights, rates and frequencies into decimals. Exponents, orders,
/// delays and π stay exact.
/// </summary>
internal sealed class Rounding(int digits)
{
    private static readonly Symbol Elapsed = Symbol.Marked("t");

    /// <summary>Of the digits of a double, so many may be lost where large weights cancel.</summary>
    private const int SpareDigits = 3;

    /// <summary>
    /// Modes with nearly equal rates nearly cancel, so they keep as many more digits as the rates share. Where no
    /// digits are asked for, the formula is also to be good to those of a double however its weights cancel.
    /// </summary>
    public static Expr Of(Expr x, int? digits)
    {
        var rounded = new Rounding((digits ?? DecimalValue.PlainDigits) + SharedDigits(x)).Sum(x);
        var lost = digits is null && rounded != x ? WeightDigits(rounded) - SpareDigits : 0;
        return lost > 0 ? new Rounding(DecimalValue.PlainDigits + SharedDigits(x) + lost).Sum(x) : rounded;
    }

    private static int SharedDigits(Expr x)
    {
        static double RateOf(Expr mode) => Mul(mode.Parts[^1].Terms[0].Factors.Where(IsNumeric)).Approximate().Real;
        var rates = x.Nodes()
            .Where(node => IsMode(node) && node.SymbolMask != 0)
            .Select(node => (IsExponential: node is Power, Rate: RateOf(node)))
            .Distinct()
            .Order()
            .ToArray();
        var gap = rates.Zip(rates.Skip(1))
            .Where(pair => pair.First.IsExponential == pair.Second.IsExponential)
            .Select(pair => Math.Abs(pair.First.Rate / pair.Second.Rate - 1))
            .Where(share => share > 0)
            .Append(1)
            .Min();
        return (int)-Math.Log10(gap);
    }

    /// <summary>The digits before the point of the largest weight in a sum.</summary>
    private static int WeightDigits(Expr x) =>
        x.Contains(node => node is Expressions.Sum)
        && Math.Log10(LargestWeight(x)) is > 0 and < double.PositiveInfinity and var size
            ? (int)size
            : 0;

    /// <summary>The largest weight once the brackets are multiplied out.</summary>
    private static double LargestWeight(Expr x) => x switch
    {
        Number(var value) => value.Abs.ToDouble(),
        Product => x.Parts.Aggregate(1.0, (product, factor) => product * LargestWeight(factor)),
        Expressions.Sum or ListOf or Relation or Call(Head.Piecewise, _) => x.Parts.Max(LargestWeight),
        _ => 1,
    };

    private static bool IsMode(Expr x) =>
        x is Power(Constant("e"), _) or Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, _);

    private static bool IsNumeric(Expr x) => x.SymbolMask == 0 && x.IsReal
        && !x.Contains(node => node is Constant or Unknown or Call(not (Head.Acos or Head.Atan), _));

    private Expr Sum(Expr x) => x is ListOf or Relation
        ? x.Map(Sum)
        : Add(x.Collect(factor => !IsNumeric(factor)).Select(term => Term(term.Coefficient, term.Key)));

    private Expr Term(Expr weight, Expr rest)
    {
        // A delayed term is rounded as a function of t − c, which then stays together.
        var step = rest.Factors.FirstOrDefault(x => x is Call(Head.Heaviside, [Expressions.Sum([Symbol, ..])]));
        if (step is not null && !rest.Has(Elapsed))
        {
            var (start, time) = (step.Parts[0], step.Parts[0].Parts[0]);
            var advanced = (rest / step).Replace(time, Elapsed + time - start);
            return Sum(weight * advanced).Replace(Elapsed, start) * step;
        }

        if (Radicals.RatioOf(rest) is ({ } ratio and not Number, var index))
        {
            var power = Pow(DecimalRoots.InDecimals(ratio, digits), index);
            return power * Term(weight, Mul(rest.Factors.Where(factor => !Radicals.IsGeometric(factor))));
        }

        var brackets = rest.Factors.Where(factor => factor is Expressions.Sum).ToArray();
        var others = Mul(rest.Factors.Except(brackets.Length == 1 ? brackets : []).Select(Factor));
        var lead = Mul(others.Factors.Select(Lead));
        return others / lead * (brackets is [var only]
            ? Sum(Add(only.Parts.Select(term => weight * lead * term)))
            : DecimalRoots.InDecimals(weight * lead, digits));
    }

    private Expr Factor(Expr x) =>
        IsMode(x) ? x.With(x.Parts.SetItem(x.Parts.Length - 1, Sum(x.Parts[^1])))
        : x is Power(Expressions.Sum ratio, Symbol index) && IsNumeric(ratio) ? Pow(Sum(ratio), index)
        : x is Call(Head.Piecewise, _) ? x.Map(part => part is Relation ? part : Sum(part))
        : x;

    /// <summary>The number that a power of a polynomial gives up when it is shown monic, in short decimals.</summary>
    private static Expr Lead(Expr factor) => factor is Power(Expressions.Sum(var terms), { SmallInteger: { } n })
        && terms.All(term => Numerals.Decimal(term.Coefficient / terms[0].Coefficient) is not null)
            ? Num(terms[0].Coefficient.Pow(n))
            : One;
}
