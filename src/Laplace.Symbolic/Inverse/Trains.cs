namespace Laplace.Symbolic.Inverse;

/// <summary>
/// Images over (A + B·e^(−Pu))^m, with u = s or √s. The binomial series makes them a train of delays or a theta series;
/// a train of exponential polynomials is summed to a function of mod(t, P) and floor(t/P).
/// </summary>
internal static class Trains
{
    public static bool IsTrain(Expr term) => !Denominator(term).IsOne;

    /// <summary>The sums with an exponential by which a term is divided.</summary>
    public static Expr Denominator(Expr term) => 1 / Mul(term.Factors.Where(factor =>
        factor.Base is Sum
        && factor.Exponent.SmallInteger < 0
        && factor.Base.Terms.Any(part => part.Factors.Any(IsExponential))));

    /// <summary>The inverse of terms that share this denominator.</summary>
    public static Derivation? Of(Expr image, Expr denominator, Search search)
    {
        var m = denominator.Factors.Max(factor => factor.Base is Sum ? factor.Exponent.SmallInteger!.Value : 1);
        var sum = Mul(denominator.Factors.Select(factor => factor.Base)).Expand();

        // A geometric sum such as 1 + x + x² is a binomial over 1 − x.
        var multiplier = sum.Collect(IsExponential).Count > 2 ? 1 - sum.Terms[0] / sum.Terms[^1] : One;
        var binomial = (sum * multiplier).Expand();
        binomial = binomial.Collect(IsExponential).Count == 2 ? binomial : sum;
        if (binomial.Collect(IsExponential).Count > 2)
        {
            return TrainFractions.Of(image, sum, search);
        }

        if (binomial.Collect(IsExponential) is not [var first, var second]
            || search.Restating(nameof(Trains)) is not { } deeper)
        {
            return null;
        }

        // The term with the least delay leads.
        (first, second) = (second.Key / first.Key).Exponent.Expand().SeemsNegative ? (first, second) : (second, first);
        var (ratio, step) =
            (Factored.Of(-second.Coefficient / first.Coefficient), (second.Key / first.Key).Exponent.Expand());
        var numerator = Add(image.Terms.Select(term => term * denominator))
            * Pow(Mul(denominator.Factors.Select(f => f.Base)) * (binomial == sum ? One : multiplier), m) / denominator
            / Pow(first.Key * first.Coefficient, m);
        var result = (m == 1 && !ratio.Has(S) && step.Linear(S) is var (slope, offset)
            ? Summed(numerator, ratio * Exp(offset), -slope, deeper)
            : null)
            ?? AsSeries(numerator, ratio, step, m, deeper);
        return result?.After($"Expand the denominator as a geometric series in exp({step})", image, null)
            .Then("Sum the series", null, result.Formula);
    }

    private static bool IsExponential(Expr factor) => factor.IsExponentialIn(S);

    private static Derivation? AsSeries(Expr numerator, Expr ratio, Expr step, int m, Search search)
    {
        // In a theta series a term with no exponential is of another kind than the rest, so it is divided out first.
        if (step.Linear(S) is null
            && Add(numerator.ExpandIn(S).Terms.Where(part => !part.Factors.Any(IsExponential))) is var whole
            && !whole.Vanishes())
        {
            var rest = (numerator - whole * Pow(1 - ratio * Exp(step), m)).ExpandIn(S);
            return Derivation.Sum([Inversion.Of(whole, search), AsSeries(rest, ratio, step, m, search)]);
        }

        var k = Traversal.FreshSymbol("k", Traits.NonNegative | Traits.Integer, numerator, ratio, step);
        var power = Mul(ratio.Factors.Select(factor => Pow(factor.Base, factor.Exponent * k)));
        if (Original.Finish(Inversion.Of(numerator * power * Exp(k * step), search), search) is not { } each)
        {
            return null;
        }

        // The general term may have a pole at k = 0, where the first term has none.
        if (Domain.IsUndefined(each.Formula.Replace(k, Zero)))
        {
            return m > 1 || search.Restating(nameof(AsSeries)) is not { } deeper ? null
                : Derivation.Sum(
                    [Inversion.Of(numerator, search), AsSeries(numerator * ratio * Exp(step), ratio, step, m, deeper)]);
        }

        // Later terms decay faster and start later, so the first one sets the conditions.
        var series =
            Head.Sum.Of(
                Rising(k + 1, m - 1) / Factorial(m - 1) * each.Formula,
                k,
                Zero,
                SeriesImages.LastBegun(each.Formula, k));
        return search.Provided(each with { Formula = series, Conditions = [] },
            each.Conditions.Select(condition => condition.Replace(k, Zero)));
    }

    /// <summary>
    /// If h(t) − c·h(t − P) = g(t), the train Σ c^j g(t − jP) over j ≤ N = floor(t/P) telescopes to h(t) − c^(N+1)
    /// h(mod(t, P) − P), which is also right, namely zero, during the period before it starts.
    /// </summary>
    private static Derivation? Summed(Expr numerator, Expr c, Expr period, Search search)
    {
        var parts = numerator.Expand(sum => !PartialFractions.IsRational(sum, S))
            .Rewrite(node => node is Power(Constant("e"), _) ? Exp(node.Exponent.Expand()) : node)
            .Collect(IsExponential);
        var slopes = parts.Select(part => part.Key.ExponentOf(E).Linear(S)?.Slope ?? Undefined).ToArray();

        // A train that starts late is a delayed train that starts at once.
        if (!slopes.All(slope => search.Assumptions.Proves(new Relation(period, ">=", -slope)))
            && slopes.FirstOrDefault(first => first.IsNegative && slopes.All(other => (first - other).IsNonNegative))
                is { } start)
        {
            return Summed(numerator * Exp(-start * S), c, period, search)?.Times(Exp(start * S));
        }

        var sum = Derivation.Sum(parts.Select(part =>
        {
            var (slope, offset) = part.Key.ExponentOf(E).Linear(S) ?? (Undefined, Zero);
            if (slope == Undefined || slope.IsPositive || !PartialFractions.IsRational(part.Coefficient, S)
                || RationalInverse.Of(part.Coefficient * Exp(offset), search) is not { } g
                || g.Formula.Has(Original.Impulse) || Antidifference(g.Formula, c, period) is not { } h)
            {
                return null;
            }

            var whole = Head.Floor.Of(-slope / period) is Number count ? count : Zero;
            var local = T + slope + whole * period;
            var train = h.Replace(T, T + slope)
                - Pow(c, Head.Floor.Of(local / period) - whole + 1) * h.Replace(T, Head.Mod.Of(local, period) - period);
            var isEarly = search.Assumptions.Proves(new Relation(period, ">=", -slope));
            return search.Provided(
                g with { Formula = isEarly ? train : train * Heaviside(T + slope) }, new Relation(-slope, ">=", Zero));
        }));
        return sum?.Map(
            f => f.Rewrite(node => node is Call(Head.Sin or Head.Cos, _) ? node.Map(angle => angle.Expand()) : node))
            .Map(f =>
                Cost.Least(
                    f.Tidy(T),
                    f.Rewrite(
                        node => node is Call(Head.Mod, _) call ? call.Function.Steps!(call.Parts) : node).Tidy(T)));
    }

    /// <summary>
    /// The exponential polynomial h with h(t) − c·h(t − P) = g(t), found from the highest power down.
    /// </summary>
    private static Expr? Antidifference(Expr g, Expr c, Expr period)
    {
        var terms =
            g.Rewrite(node =>
                node is Call(Head.Sin or Head.Cos, _) && node.Has(T)
                    ? Trigonometry.InExponentials(node)
                    : node).ExpandIn(T);
        var h = Zero;
        foreach (var (wave, polynomial) in terms.Collect(factor => factor.IsExponentialIn(T)))
        {
            var gain = c * Exp(-(wave.ExponentOf(E).Linear(T)!.Value.Slope * period).Expand());
            for (var rest = polynomial.Expand(); !rest.IsZero;)
            {
                Budget.Check();
                var (power, coefficient) =
                    rest.Collect(factor => factor.Has(T)).MaxBy(term => term.Key.ExponentOf(T).Coefficient);
                var part = gain.IsOne
                    ? coefficient * power * T / ((power.ExponentOf(T) + 1) * period)
                    : coefficient * power / (1 - gain);
                h += part * wave;
                rest = Add(
                    (rest - part + gain * part.Replace(T, T - period)).ExpandIn(T).Collect(factor => factor.Has(T))
                        .Where(term => term.Key != power).Select(term => term.Key * term.Coefficient));
            }
        }

        return g.HasI || c.HasI ? h : ComplexParts.Of(h, T)?.Re;
    }
}
