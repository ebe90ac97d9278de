namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// F(s) as Σ e^(−τs) F_τ(s), in order of τ. An infinite series is cut off, and is complete below
/// <paramref name="CompleteBelow"/>.
/// </summary>
internal sealed record DelaySeries(ImmutableArray<(Expr Delay, Expr Factor)> Terms, double CompleteBelow)
{
    // A longer series is inverted whole.
    private const int MostTerms = 2000, LargestFactor = 400;

    /// <summary>The series of F, with infinite ones continued for a span past their first term.</summary>
    /// <exception cref="TooLargeException">There are too many terms.</exception>
    public static DelaySeries Of(Expr x, Symbol s, double span) => x switch
    {
        _ when !x.Contains(
            node => node.Has(s) && (Exponent(node, s) is not null || AsExponentials(node, s) is not null)) => Plain(x),
        Sum(var terms) => terms.Select(term => Of(term, s, span)).Aggregate(Plus),
        Product(var factors) => factors.Select(factor => Of(factor, s, span)).Aggregate(Times),
        _ when Exponent(x, s) is { } slope =>
            new(
                [(-slope, Exp(Add(x.Exponent.Terms.Select(term => term.Linear(s)?.Offset ?? term))))],
                double.PositiveInfinity),
        _ when AsExponentials(x, s) is { } rewritten => Of(rewritten, s, span),
        Power(var @base, { SmallInteger: { } power and >= -16 and <= 16 })
            when Of(@base, s, span) is { Terms.IsEmpty: false } series =>
            Enumerable.Repeat(power > 0 ? series : series.Reciprocal(span), Math.Abs(power)).Aggregate(Times),
        _ => Plain(x),
    };

    private double First => Terms.IsEmpty ? CompleteBelow : Time(Terms[0].Delay);

    private static double Time(Expr delay) => delay.Approximate().Real;

    private static DelaySeries Plain(Expr x) => new([(Zero, x)], double.PositiveInfinity);

    /// <summary>The real slope of the linear part of an exponential's exponent.</summary>
    private static Expr? Exponent(Expr x, Symbol s) =>
        x is Power(Constant("e"), var exponent)
            && Add(exponent.Terms.Select(term => term.Linear(s)?.Slope ?? Zero))
                is { IsZero: false, IsReal: true } slope
            ? slope
            : null;

    /// <summary>A hyperbolic function of a real line in s, in exponentials; null for anything else.</summary>
    private static Expr? AsExponentials(Expr x, Symbol s) =>
        x is Call(_, [var z])
        && z.Linear(s) is { Slope.IsReal: true }
        && Trigonometry.AsExponentials(x) is not Call and var exponentials
            ? exponentials
            : null;

    private static DelaySeries Plus(DelaySeries x, DelaySeries y) =>
        Collect(x.Terms.Concat(y.Terms), Math.Min(x.CompleteBelow, y.CompleteBelow));

    private static DelaySeries Times(DelaySeries x, DelaySeries y) => x.Terms.Length * y.Terms.Length > 10 * MostTerms
        ? throw TooMany()
        : Collect(
            x.Terms.SelectMany(left => y.Terms.Select(right => (left.Delay + right.Delay, left.Factor * right.Factor))),
            Math.Min(x.CompleteBelow + y.First, y.CompleteBelow + x.First));

    private static DelaySeries Collect(IEnumerable<(Expr Delay, Expr Factor)> terms, double completeBelow)
    {
        ImmutableArray<(Expr Delay, Expr Factor)> collected =
            [.. terms.GroupBy(
                term => term.Delay, (delay, group) => (Delay: delay, Factor: Add(group.Select(term => term.Factor))))
            .Where(term => !term.Factor.IsZero && Time(term.Delay) < completeBelow).OrderBy(term => Time(term.Delay))];
        return collected.Length > MostTerms || collected.Any(term => term.Factor.Size > LargestFactor)
            ? throw TooMany()
            : new(collected, completeBelow);
    }

    private static TooLargeException TooMany() => new("There are too many delays.");

    /// <summary>1/(a + b) = (1/a) Σ (−b/a)ᵏ, where a is the term with the least delay.</summary>
    private DelaySeries Reciprocal(double span)
    {
        var lead = new DelaySeries([(-Terms[0].Delay, 1 / Terms[0].Factor)], double.PositiveInfinity);
        var ratio = Times(Times(lead, Plain(MinusOne)), this with { Terms = Terms[1..] });
        if (ratio.Terms.IsEmpty)
        {
            return Times(lead, Plain(One) with { CompleteBelow = ratio.CompleteBelow });
        }

        var (terms, limit) = (new List<(Expr, Expr)>(), Math.Min(span, ratio.CompleteBelow));
        for (var power = Plain(One); !power.Terms.IsEmpty; power = Collect(Times(power, ratio).Terms, limit))
        {
            terms.AddRange(power.Terms);
            if (terms.Count > MostTerms)
            {
                throw TooMany();
            }
        }

        return Times(lead, Collect(terms, limit));
    }
}
