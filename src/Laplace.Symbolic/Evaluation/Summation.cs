namespace Laplace.Symbolic;

/// <summary>
/// A finite or infinite sum. Its operands are the first index, the free symbols of the term, and the last index if there is one.
/// </summary>
internal sealed class Summation(Tape term, int inputs) : Routine
{
    // Terms that are added one by one in an infinite sum and in a finite one, and the same in a rough pass.
    private const int SeriesTerms = 100_000, FiniteTerms = 10_000_000, RoughSeriesTerms = 700, RoughFiniteTerms = 3000;

    // A series has ended after so many negligible terms in a row, which is more than the gaps in sin(kπ/n) for small n.
    private const int QuietTerms = 8;

    // A series that starts with so many zeros is taken for zero.
    private const int LeadingZeros = 256;

    public static (Routine, IEnumerable<Expr>) Of(Expr term, Symbol index, Expr first, Expr last)
    {
        if (first == MinusInfinity)
        {
            var mirrored = term.Replace(index, -index);
            return last == Infinity
                ? Of(term + mirrored * Heaviside(index - OneHalf), index, Zero, Infinity)
                : Of(mirrored, index, -last, Infinity);
        }

        // A train of delays ends where its step does. One more term is taken, so the rounding of this limit does no harm.
        if (last == Infinity && term.Factors.Select(factor => factor is Call("heaviside", [var x]) ? x.Linear(index) : null)
                .FirstOrDefault(line => line?.Slope.IsNegative == true) is var (slope, offset))
        {
            last = 1 - offset / slope;
        }

        var symbols = Inputs(term, index);
        return (new Summation(new(term, symbols), symbols.Length), [first, .. symbols.Skip(1), .. last == Infinity ? (Expr[])[] : [last]]);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, Effort effort)
    {
        var machine = new Machine<TNumber>(term, bits, effort);
        return x =>
        {
            var first = x[0];
            Ball<TNumber> Term(int k)
            {
                x[0] = first + k;
                return machine.Run(x.AsSpan(0, inputs));
            }

            return x.Length > inputs ? Finite(Term, x[^1] - first, effort) : Infinite(Term, bits, effort);
        };
    }

    private static Ball<TNumber> Finite<TNumber>(Func<int, Ball<TNumber>> term, Ball<TNumber> span, Effort effort)
        where TNumber : struct, IComplex<TNumber>
    {
        var count = (span.NearInteger() ?? Math.Floor(span.Rough.Real)) + 1;
        if (count > (effort.IsRough ? RoughFiniteTerms : FiniteTerms)) return GiveUp<TNumber>(effort, "The sum has too many terms.");
        Ball<TNumber> sum = 0;
        for (var k = 0; k < count && sum.IsKnown; k++) sum += term(k);

        // A limit such as floor(t) may be in doubt by a whole step.
        return span.Radius <= 0.25 ? sum
            : span.Radius <= 1.5 ? sum.Widen(term((int)count).Bound + (count > 0 ? term((int)count - 1).Bound : default))
            : Ball<TNumber>.Unknown;
    }

    private static Ball<TNumber> Infinite<TNumber>(Func<int, Ball<TNumber>> term, int bits, Effort effort)
        where TNumber : struct, IComplex<TNumber>
    {
        Ball<TNumber> sum = 0;
        Magnitude mass = default, recent = default, epsilon = Magnitude.Of(1, -bits);
        var most = effort.IsRough ? RoughSeriesTerms : SeriesTerms;
        for (int k = 0, quiet = 0; k < most; k++)
        {
            var next = term(k);
            if (!next.IsKnown) return next;
            (sum, mass) = (sum + next, mass + next.Mid.Size);

            // Terms that fall like 1/k² leave k times the last one.
            var rest = next.Mid.Size * (k + 1.0);
            (quiet, recent) = rest <= mass * epsilon + sum.Radius ? (quiet + 1, Magnitude.Max(recent, rest)) : (0, default);
            if (quiet >= (mass.IsZero ? LeadingZeros : QuietTerms)) return sum.Widen(recent);
            if (k != LeadingZeros || quiet > 0) continue;

            // A look at the last term that would be taken tells whether going on can succeed.
            if (term(most) is { IsKnown: true } last && last.Mid.Size * (double)most >= mass * epsilon * 1e3)
            {
                if (effort.IsRough || !Levin<TNumber>.Suits(term, k)) break;
                return TNumber.HasWideRange ? Levin<TNumber>.Sum(term, bits) : Ball<TNumber>.Unknown;
            }
        }

        return GiveUp<TNumber>(effort, "The series diverges, or converges too slowly to be summed.");
    }

    private static Ball<TNumber> GiveUp<TNumber>(Effort effort, string reason) where TNumber : struct, IComplex<TNumber>
    {
        effort.Failure = reason;
        return Ball<TNumber>.Unknown;
    }

    /// <summary>Levin's u-transform (DLMF 3.9.13), for terms that fall like a power of the index.</summary>
    private static class Levin<TNumber> where TNumber : struct, IComplex<TNumber>
    {
        /// <summary>
        /// Whether the terms fall like one power, with one sign or alternating, and fast enough for the series to converge.
        /// </summary>
        public static bool Suits(Func<int, Ball<TNumber>> term, int k)
        {
            double Power(int n) => (term(n).Mid.Size / term(2 * n).Mid.Size).Log2;
            Complex ratio = (term(k + 1) / term(k)).Rough, next = (term(k + 2) / term(k + 1)).Rough;
            double near = Power(16 * k), far = Power(256 * k);
            return (ratio - next).Size() < 0.01 && Math.Abs(near - far) < 0.02 * far && far > ((ratio - 1).Size() > 0.5 ? 0.01 : 1.01);
        }

        /// <summary>The transform of one order, and for its error the distance to that of two thirds the order.</summary>
        public static Ball<TNumber> Sum(Func<int, Ball<TNumber>> term, int bits)
        {
            var sum = Transform(term, bits / 4);
            return sum.Widen((sum.Mid - Transform(term, bits / 6).Mid).Size * 16);
        }

        private static Ball<TNumber> Transform(Func<int, Ball<TNumber>> term, int order)
        {
            // The first terms are added as they are, since they may be zero or irregular.
            const int Head = 4;
            Ball<TNumber> partial = 0, above = 0, below = 0;
            for (var k = 0; k < Head; k++) partial += term(k);
            var binomial = partial.Lift(1);
            for (var j = 0; j <= order; j++)
            {
                var next = term(Head + j);
                var weight = binomial * BallMath<TNumber>.Pow(next.Lift(Head + j + 1), order - 2) / next;
                partial += next;
                (above, below, binomial) = (above + weight * partial, below + weight, binomial * (j - order) / (j + 1));
            }

            return above / below;
        }
    }
}
