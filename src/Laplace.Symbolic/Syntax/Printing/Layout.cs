namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// Lays a canonical tree out for display: fractions, the order of terms and factors, signs and decimals.
/// Every choice is one that reading undoes, so the layout parses back to the same tree.
/// </summary>
/// <param name="decimals">
/// Whether every fraction with a finite decimal is shown as one, as suits a user who typed decimals.
/// </param>
/// <param name="delayed">Within a term that a step switches on, the step's argument, which is kept together.</param>
internal sealed class Layout(bool decimals, Expr? delayed = null)
{
    /// <summary>A fraction with a denominator this large is a decimal in disguise.</summary>
    private const int LargeDenominator = 100_000;

    /// <summary>Where decimals are wanted, one may be so much longer than its fraction.</summary>
    private const int LongestExcess = 12;

    /// <summary>A formula with rounded roots is shown in decimals throughout, lest one look exact.</summary>
    public static Shown Of(Expr formula, bool decimals) =>
        new Layout(decimals || formula.Contains(static node => node is Number(var value) && Numerals.IsRounded(value)))
            .Of(formula);

    private Shown Of(Expr x) => x switch
    {
        Sum => OfSum(x, 1),
        Number or Product or Power => Plain(OfTerm(x, 1)),
        Symbol(var name) => new Shown.Name(name, false),
        Constant(var name) => new Shown.Name(name, true),
        Call { Function: var function } => new Shown.Applied(
            function,
            [.. x.Parts.Select(Of)],
            function.Optional is var (position, value) && x.Parts[position] == value),
        Unknown written when Written.LaidOut(written, Of) is { } shown => shown,
        Unknown(var name, var order, var argument) => new Shown.Primed(name, order, Of(argument)),
        Relation(var left, var comparison, var right) => new Shown.Compared(Of(left), comparison, Of(right)),
        _ => new Shown.Listed([.. x.Parts.Select(Of)]),
    };

    private static Shown Plain(Shown.Quotient quotient) => quotient is (false, [var only], []) ? only : quotient;

    private static bool IsVarying(Expr x) => (x.SymbolMask & Symbol.VariableBits) != 0;

    private static bool IsPolynomial(Expr x) => IsVarying(x)
        && !x.Contains(
            node => IsVarying(node) && node is Call or Unknown or Power(_, not Number({ IsInteger: true, Sign: > 0 })));

    /// <summary>The numeric factor that is left in front when every polynomial inside is made monic.</summary>
    private static Rational Lead(Expr x) => x switch
    {
        Number(var value) => value,
        Sum when IsPolynomial(x) => Lead(x.Parts[0]),
        Product => x.Parts.Aggregate((Rational)1, (lead, factor) => lead * Lead(factor)),
        Power(Sum @base, { SmallInteger: { } n }) => Lead(@base).Pow(n),
        _ => 1,
    };

    /// <summary>
    /// Impulses at 0 come first and delayed terms last, in the order of their delays; what decays follows what does
    /// not.
    /// </summary>
    private static (int Group, double Delay) Place(Expr term) =>
        term.Factors.FirstOrDefault(f => f is Call(Head.Heaviside or Head.Delta, _)) is { } step
            ? step.Parts[0] is Symbol ? (0, 0)
            : (3, step.Parts[0] is Sum sum && sum.Parts[^1] is { SymbolMask: 0 } delay ? -delay.Approximate().Real : 0)
            : (term.Factors.Any(f => f is Power(Constant("e"), { LooksNegative: true }) && IsVarying(f)) ? 2 : 1, 0);

    private static int Rank(Expr factor) => factor switch
    {
        Call(Head.Heaviside or Head.Delta, _) => 9,
        { Base: Number } when !IsVarying(factor) => 0,
        { Base: Constant(not "e") } => 1,
        Symbol or Power(Symbol, Number) when !IsVarying(factor) => 2,
        _ when !IsVarying(factor) => 3,
        { Base: Symbol } => 4,
        { Base: Sum sum } => IsPolynomial(sum) ? 5 : 8,
        { Base: Constant or Number } => 6,
        _ => 7,
    };

    /// <summary>The multiple of the delayed time, t − c, that is among the terms of a sum; 0 where none is.</summary>
    private Rational DelayedShare(Expr sum)
    {
        if (delayed is null || sum.Parts.FirstOrDefault(term => term.Monic == delayed.Parts[0].Monic) is not { } lead)
        {
            return 0;
        }

        var share = lead.Coefficient / delayed.Parts[0].Coefficient;
        return Sums.Scale(delayed, share).Parts.All(sum.Parts.Contains) ? share : 0;
    }

    private bool IsDelayedTime(Expr sum) => sum.Parts.Length == delayed?.Parts.Length && !DelayedShare(sum).IsZero;

    /// <summary>2t − 2 + g as 2(t − 1) + g.</summary>
    private Shown.Terms WithDelayTogether(Expr sum, Rational scale, Rational share)
    {
        var time = new Layout(decimals).OfSum(delayed!, 1);
        var (isNegative, number, below) = OfTerm(Num(share), scale);
        var rest = (sum - Sums.Scale(delayed!, share)).Terms.OrderBy(Place).Select(term => OfTerm(term, scale));
        if ((share * scale).IsOne)
        {
            return new([.. time.Items, .. rest]);
        }

        var multiple =
            new Shown.Quotient(isNegative, number is [Shown.Digits("1")] ? [time] : [.. number, time], below);
        return new([multiple, .. rest]);
    }

    private Shown.Terms OfSum(Expr sum, Rational scale)
    {
        if (DelayedShare(sum) is { IsZero: false } share)
        {
            return WithDelayTogether(sum, scale, share);
        }

        if (!IsVarying(sum) && sum.Parts.Count(term => term.Factors.Contains(I)) == 1)
        {
            return new([.. sum.Parts.OrderBy(term => term.Factors.Contains(I)).Select(term => OfTerm(term, scale))]);
        }

        var terms = sum.Parts.OrderBy(Place).Select(term => OfTerm(term, scale)).ToList();
        var positive = terms.FindIndex(term => !term.IsNegative);
        return positive > 0 && (terms.Count == 2 || !IsPolynomial(sum))
            ? new([terms[positive], .. terms.Where((_, k) => k != positive)])
            : new([.. terms]);
    }

    private Shown.Quotient OfTerm(Expr term, Rational scale)
    {
        if (delayed is null && term is Product
            && term.Parts.FirstOrDefault(factor => factor is Call(Head.Heaviside, [Sum])) is { Parts: [var start] }
            && IsVarying(start) && !start.LooksNegative && start.Parts[0] is Symbol)
        {
            return new Layout(decimals, start).OfTerm(term, scale);
        }

        var coefficient = term.Coefficient * scale;
        var factors = term.Monic.Factors.OrderBy(Rank)
            .ThenBy(factor => factor.Base is Sum ? (factor.Base.Size, factor.Base.NumericTerm.Abs) : default);
        var ratio = decimals ? Radicals.DecimalRatio(term) : null;
        var powers =
            Radicals.Gather(ratio is null ? factors : factors.Where(f => !Radicals.IsGeometric(f)), ref coefficient);
        powers.InsertRange(0, ratio is { } geometric ? [geometric] : []);
        var scales = ScalesOfSums(powers, ref coefficient);
        List<Shown> above = [], below = [];
        foreach (var (@base, exponent) in powers)
        {
            var inverted = exponent.LooksNegative && @base != E && !(@base is Number && IsVarying(exponent));
            var shown = @base is Sum ? OfSum(@base, scales.GetValueOrDefault(@base, 1)) : Of(@base);
            (inverted ? below : above).Add((inverted ? -exponent : exponent) switch
            {
                { IsOne: true } => shown,
                var power when @base == E => new Shown.Exponential(Of(power)),
                var power when power == OneHalf => new Shown.Root(shown),
                var power => new Shown.Raised(shown, Of(power)),
            });
        }

        var text = AsDecimal(coefficient);
        if (text is null && !coefficient.IsInteger)
        {
            below.Insert(0, new Shown.Digits(Numerals.Whole(coefficient.Denominator)));
        }

        if ((text ??= Numerals.Whole(coefficient.Numerator)) != "1" || above.Count == 0)
        {
            above.Insert(0, new Shown.Digits(text));
        }

        return new(coefficient.Sign < 0, [.. above], [.. below]);
    }

    /// <summary>
    /// The number that each bracket takes from the coefficient: to be monic, to start with a plus, or to hold short
    /// decimals.
    /// </summary>
    private Dictionary<Expr, Rational> ScalesOfSums(List<(Expr Base, Expr Exponent)> powers, ref Rational coefficient)
    {
        var sums = powers.Where(power => power.Base is Sum && power.Exponent.SmallInteger is not null)
            .ToDictionary(power => power.Base, power => power.Exponent.SmallInteger!.Value);
        var scales = sums.Keys.ToDictionary(sum => sum, NaturalScale);
        coefficient = sums.Aggregate(coefficient, (rest, sum) => rest / scales[sum.Key].Pow(sum.Value));

        // A minus in front goes into a difference, though not into a polynomial in s or in a denominator, whose poles
        // should show.
        var difference =
            sums.Where(
                sum => sum.Value % 2 != 0 && !IsDelayedTime(sum.Key) && sum.Key.Parts.Any(term => term.LooksNegative)
                    && !(IsPolynomial(sum.Key) && (sum.Value < 0 || sum.Key.Parts.Length > 2)))
                    .OrderByDescending(sum => (sum.Value > 0, IsVarying(sum.Key))).FirstOrDefault().Key;
        if (coefficient.Sign < 0 && difference is not null)
        {
            (scales[difference], coefficient) = (-scales[difference], -coefficient);
        }

        foreach (var (sum, _) in sums.Where(sum => sum.Value == 1 && !IsDelayedTime(sum.Key)))
        {
            var inside = scales[sum] * coefficient.Abs;
            var isShorter = Width(sum, inside) < Width(sum, scales[sum]) + Width(One, coefficient);
            var clearsTheFirst = sum.Parts is [var first, var second]
                && (first.Coefficient * inside).Abs.IsOne && second.Factors.Any(f => f is Power(Number, _));
            if (clearsTheFirst
                || (AsDecimal(coefficient) is not null && (coefficient.Denominator >= LargeDenominator || isShorter)))
            {
                (scales[sum], coefficient) = (inside, coefficient.Sign);
            }
        }

        return scales;
    }

    private Rational NaturalScale(Expr sum) => IsDelayedTime(sum) ? 1 / DelayedShare(sum)
        : !IsPolynomial(sum) ? (sum.Parts.MinBy(Place)!.LooksNegative ? -1 : 1)
        : decimals && sum.Parts.All(term => Numerals.Decimal(Lead(term) / Lead(sum)) is not null) ? 1 / Lead(sum)
        : 1;

    private int Width(Expr sum, Rational scale) =>
        sum.Terms.Sum(
            term => (AsDecimal(term.Coefficient * scale) ?? (term.Coefficient * scale).Abs.ToString()).Length);

    private string? AsDecimal(Rational value) =>
        !value.IsInteger && (decimals || value.Denominator >= LargeDenominator) && Numerals.Decimal(value) is { } text
        && text.Length <= value.ToString().Length + (decimals ? LongestExcess : -2) ? text : null;
}
