namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A finite or infinite sum. Its operands are the first index, the free symbols of the term, and the last index if
/// there is one.
/// </summary>
/// <param name="whole">The term.</param>
/// <param name="summands">
/// The parts of which the term is the sum, if it has several. Each may end at another place.
/// </param>
/// <param name="symbols">The index, and the other free symbols of the term.</param>
internal sealed class Summation(Expr whole, Expr[] summands, Symbol[] symbols) : Routine
{
    // The latest index at which a term is looked for.
    private const double LastIndex = 1e300;

    // A term with more parts is summed whole.
    private const int MostSummands = 8;

    private const string Diverges = "The series diverges, or converges too slowly to be summed.";
    // Terms that are added one by one in an infinite sum and in a finite one, and the same in a rough pass.
    private const int SeriesTerms = 100_000, FiniteTerms = 10_000_000, RoughSeriesTerms = 700, RoughFiniteTerms = 3000;

    // The rest of a series is searched after so many negligible terms in a row, which is more than the gaps in
    // sin(kπ/n) for small n.
    private const int QuietTerms = 8;

    // A series that starts with so many zeros is taken for zero.
    private const int LeadingZeros = 256;

    // A sum whose last term is this many times too large to be negligible cannot be had by adding.
    private const double Hopeless = 1e3;

    // The index is in doubt by less than a step up to the first radius, and by one step up to the second.
    private const double SureLimit = 0.25, DoubtfulLimit = 1.5;

    private readonly Lazy<bool> diverges =
        new(() => Divergence.AtInfinity(whole, symbols[0]), LazyThreadSafetyMode.PublicationOnly);

    private readonly Tape[] tapes = [.. summands.Prepend(whole).Select(term => new Tape(term, symbols))];

    public static (Routine, IEnumerable<Expr>) Of(Expr term, Symbol index, Expr first, Expr last)
    {
        if (first == MinusInfinity)
        {
            var mirrored = term.Replace(index, -index);
            return last == Infinity
                ? Of(term + mirrored * Heaviside(index - OneHalf), index, Zero, Infinity)
                : Of(mirrored, index, -last, Infinity);
        }

        // A sum of delayed terms ends where its step does. One more is taken, so the rounding of this limit does no
        // harm.
        var steps = term.Factors.Select(factor => factor is Call(Head.Heaviside, [var x]) ? x.Linear(index) : null);
        if (last == Infinity && steps.FirstOrDefault(line => line?.Slope.IsNegative == true) is var (slope, offset))
        {
            last = 1 - offset / slope;
        }

        var symbols = Inputs(term, index);
        var summands = last == Infinity && term.Factors.Count(factor => factor is Sum) <= 1
            ? term.Expand(sum => term == sum || term.Factors.Contains(sum)).Terms
            : [];
        return (
            new Summation(term, summands.Length is > 1 and <= MostSummands ? [.. summands] : [], symbols),
            [first, .. symbols.Skip(1), .. last == Infinity ? (Expr[])[] : [last]]);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var (machines, ranges) = (new Machine<TNumber>?[tapes.Length], new Ranges(symbols));
        return x =>
        {
            var first = x[0];
            Func<double, Ball<TNumber>> Terms(int part) => k =>
            {
                x[0] = first + k;
                return (machines[part] ??= new(tapes[part], bits, context)).Run(x.AsSpan(0, symbols.Length));
            };
            Ball<TNumber> Series(int part)
            {
                var term = part == 0 ? whole : summands[part - 1];
                Ball<TNumber>[] inputs = [first, .. x.AsSpan(1..symbols.Length)];
                double? Later(double count, Magnitude level) =>
                    context.IsRough ? null : LaterTerm(term, ranges, inputs, Terms(part), count, level);
                return Infinite(Terms(part), bits, context, Later, () => IsSmoothFrom(term, first.Rough.Real));
            }

            if (x.Length > symbols.Length)
            {
                return Finite(Terms(0), x[^1] - first, context);
            }

            if (!context.IsRough && diverges.Value)
            {
                return GiveUp<TNumber>(context, "The series diverges.");
            }

            return summands.Length == 0 || context.IsRough ? Series(0) : ByParts(Series, context);
        };
    }

    /// <summary>Parts that diverge may cancel in their sum, but one alone cannot.</summary>
    private Ball<TNumber> ByParts<TNumber>(Func<int, Ball<TNumber>> series, EvaluationContext context)
        where TNumber : struct, IComplex<TNumber>
    {
        var before = context.Failure;
        var failures = 0;
        Ball<TNumber> sum = 0;
        for (var part = 1; part <= summands.Length; part++)
        {
            sum += series(part);
            failures += context.Failure == before ? 0 : 1;
            context.Failure = before;
        }

        return failures switch
        {
            0 => sum,
            1 => GiveUp<TNumber>(context, Diverges),
            _ => series(0),
        };
    }

    /// <summary>Whether no late jump or narrow peak is known, of which an extrapolation would see nothing.</summary>
    private bool IsSmoothFrom(Expr term, double first)
    {
        var index = symbols[0];
        return !Breakpoint.WithPeaks(term, index)
            .Where(place => !place.AtWholeNumbers && place.Argument.FreeSymbols().Length == 1)
            .Any(place => RealZeros.Of(place.Argument, index, first + LeadingZeros, LastIndex).Any());
    }

    /// <summary>
    /// A count of terms, beyond the one given, at which the term is not negligible; null where there is none.
    /// </summary>
    private static double? LaterTerm<TNumber>(
        Expr term,
        Ranges ranges,
        Ball<TNumber>[] inputs,
        Func<double, Ball<TNumber>> terms,
        double count,
        Magnitude level)
        where TNumber : struct, IComplex<TNumber>
    {
        var values = Array.ConvertAll(inputs, input =>
            Enclosure.Around(
                input.Rough, (input.Radius + (input.Mid - TNumber.From(input.Rough, input.Bits)).Size).ToDouble()));
        var first = values[0];
        Enclosure Over(double from, double to) =>
            ranges.Of(term, [first + new Interval(from, to), .. values.AsSpan(1)]);
        (double, double) Lower(double near)
        {
            var k = Math.Ceiling(near);
            return k < SeriesTerms
                && terms(k) is { IsKnown: true } value
                && value.Radius * 4 <= value.Mid.Size
                && !value.IsZero
                ? (k, (value.Mid.Size.Log2 - 1) * Math.Log(2))
                : (k, Over(k, k).LogSize.Low);
        }

        return TailSearch.Find(
            (from, to) => Over(from, to).LogSize.High, Lower, count, LastIndex, level.Log2 * Math.Log(2));
    }

    private static Ball<TNumber> Finite<TNumber>(
        Func<double, Ball<TNumber>> term, Ball<TNumber> span, EvaluationContext context)
        where TNumber : struct, IComplex<TNumber>
    {
        var count = (span.NearInteger() ?? Math.Floor(span.Rough.Real)) + 1;
        if (count > (context.IsRough ? RoughFiniteTerms : FiniteTerms))
        {
            return GiveUp<TNumber>(context, "The sum has too many terms.");
        }

        Ball<TNumber> sum = 0;
        for (var k = 0; k < count && sum.IsKnown; k++)
        {
            sum += term(k);
        }

        // A limit such as floor(t) may be in doubt by a whole step.
        return span.Radius <= SureLimit ? sum
            : span.Radius <= DoubtfulLimit
                ? sum.Widen(term(count).Bound + (count > 0 ? term(count - 1).Bound : default))
            : Ball<TNumber>.Unknown;
    }

    private static Ball<TNumber> Infinite<TNumber>(
        Func<double, Ball<TNumber>> term,
        int bits,
        EvaluationContext context,
        Func<double, Magnitude, double?> laterTerm,
        Func<bool> isSmooth)
        where TNumber : struct, IComplex<TNumber>
    {
        Ball<TNumber> sum = 0;
        Magnitude mass = default, recent = default, epsilon = Magnitude.Of(1, -bits);
        var most = context.IsRough ? RoughSeriesTerms : SeriesTerms;
        for (int k = 0, quiet = 0, awaited = 0; k < most; k++)
        {
            var next = term(k);
            if (!next.IsKnown)
            {
                return next;
            }

            (sum, mass) = (sum + next, mass + next.Mid.Size);

            // Terms that fall like 1/k² leave k times the last one.
            var rest = next.Mid.Size * (k + 1.0);
            (quiet, recent) = rest <= mass * epsilon + sum.Radius
                ? (quiet + 1, Magnitude.Max(recent, rest))
                : (0, default);
            if (k >= awaited && quiet >= (mass.IsZero ? LeadingZeros : QuietTerms))
            {
                var negligible = mass * epsilon + sum.Radius;
                if (laterTerm(k + 1, negligible) is not { } later)
                {
                    return sum.Widen(recent + (context.IsRough ? default : negligible));
                }

                if (later >= most)
                {
                    break;
                }

                awaited = (int)later;
            }

            if (k != LeadingZeros || quiet > 0)
            {
                continue;
            }

            // A look at the last term that would be taken tells whether going on can succeed.
            if (term(most) is { IsKnown: true } last && last.Mid.Size * (double)most >= mass * epsilon * Hopeless)
            {
                if (context.IsRough || !Levin<TNumber>.Suits(term, k) || !isSmooth())
                {
                    break;
                }

                return TNumber.HasWideRange ? Levin<TNumber>.Sum(term, bits, mass * epsilon) : Ball<TNumber>.Unknown;
            }
        }

        return GiveUp<TNumber>(context, Diverges);
    }

    private static Ball<TNumber> GiveUp<TNumber>(EvaluationContext context, string reason)
        where TNumber : struct, IComplex<TNumber>
    {
        context.Failure = reason;
        return Ball<TNumber>.Unknown;
    }
}
