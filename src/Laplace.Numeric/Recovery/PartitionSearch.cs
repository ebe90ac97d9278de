namespace Laplace.Numeric.Recovery;

/// <summary>
/// One random walk among partitions. It starts from a random one, proposes to add a break, drop one or change a degree,
/// slides the breaks to where they fit by Gauss–Newton steps, and keeps what raises the evidence. The budget counts
/// arithmetic and not time, so a seed gives the same walk on any machine.
/// </summary>
internal sealed class PartitionSearch(Observations exact, PartitionScheme scheme, Member smooth, int seed, Job job)
{
    // Arithmetic for one walk, about a fifth of a second's worth, and what a fit costs besides its matrix products.
    private const double MostOperations = 4e9, FitOverhead = 1.5e6;

    // A walk ends early after this many proposals in a row that gain nothing.
    private const int Patience = 30;

    // The budget buys no walk to more breaks, and sliding that has not settled by then is creeping along a valley.
    private const int MostBreaks = 24, MostSlides = 30;

    // An odd walk starts from the best of so many random partitions, two of each size.
    private const int RandomStarts = 10;

    // The arithmetic of a fit: for each node and piece in its design, and for each entry of a bidiagonalisation's step.
    private const double RestrictionCost = 10, ReflectionCost = 16;

    // Precise data give the evidence narrow maxima, so a walk first sees them as if they had these levels of noise.
    // Every third walk starts from the coarser one.
    private const double CoarseBlur = 1e-2, FirstBlur = 1e-3;
    private static readonly ImmutableArray<double> LaterBlurs = [1e-4, 1e-6, 1e-9];

    // A blur under so many times the noise changes nothing.
    private const double LeastBlur = 3;

    // Walks start from pieces that are nearly straight, that hold two cycles over the support, or six.
    private static readonly ImmutableArray<double> FirstRates = [2, 12, 40];

    // A proposal changes a rate by up to this factor either way.
    private const double RateFactor = 4;

    // A step that overshoots is tried again at this share of its length.
    private const double ShortStep = 0.25;

    // Beforehand, each break makes a partition e² times less likely, and lies anywhere within this distance.
    private const double BreakCharge = 2, BreakRange = 0.2;

    // The same for each rate that the walk has chosen freely.
    private const double RateCharge = 1.5;

    // Pieces can tailor the prior to a smooth signal, which gains about this much for each degree of freedom. A real
    // break gains far more.
    private const double TailoringCharge = 1;

    // Samples up to the largest phase do not resolve a shorter piece.
    private const double ShortestPiece = 1e-4;

    // A step that gains less log evidence than this is within the noise.
    private const double LeastGain = 0.3;

    // Variants of the final partition with one more random break, which stand for the jumps that the data cannot rule
    // out.
    private const int Variants = 4;

    // A walk that ends this far behind the best smooth member would get no share of the ensemble.
    private const double HopelessGap = 100;

    private readonly Random random = new(seed);
    private readonly double[] steepest = SteepestPlaces(smooth, exact.Mesh);
    private readonly double noise = smooth.Level.Noise, rival = smooth.LogWeight;
    private readonly Observations exact = exact;

    // The observations as the present stage sees them, blurred or not.
    private Observations data = exact;
    private double spent, allowed;

    /// <summary>The member where the walk ends, and its variants.</summary>
    public IEnumerable<Member> Run(int number)
    {
        double[] blurs =
        [
            .. LaterBlurs.Prepend(number % 3 == 0 ? CoarseBlur : FirstBlur).Where(blur => blur > LeastBlur * noise),
            exact.Rounding,
        ];
        Fitted? best = null;
        foreach (var (stage, blur) in blurs.Index())
        {
            // Terms this far below the noise make no difference.
            const double BelowNoise = 1e-2;
            var precision = Math.Max(exact.Rounding, BelowNoise * Math.Max(blur, noise));
            (data, allowed) = (exact with { Rounding = blur }, MostOperations * (stage + 2) / (blurs.Length + 1));
            best = Walk(
                best is null ? Start(number, precision) : Slide(Fit(best.Family with { Precision = precision })));
        }

        if (best!.Member.LogWeight < rival - HopelessGap)
        {
            return [];
        }

        var places = RandomPartition.Draw(scheme, Variants + 1, random.Next());
        var variants = places.Select(at => Split(best.Family, at)).OfType<PiecewiseFamily>();
        return [.. variants.Select(Fit).Prepend(best).Select(Finish)];
    }

    /// <summary>
    /// Even walks break where the smooth fit is steepest, and odd ones at random, each with the number of breaks that
    /// fits best.
    /// </summary>
    private Fitted Start(int number, double precision)
    {
        var rate = FirstRates[number / 2 % FirstRates.Length];
        var partitions = number % 2 == 0
            ? Enumerable.Range(0, steepest.Length + 1).Select(count => steepest.Take(count).Order().ToArray())
            : Enumerable.Range(1, RandomStarts)
                .Select(pieces => RandomPartition.Draw(scheme, 1 + pieces / 2, random.Next()));
        return Slide(partitions.Where(AreApart).TakeWhile((_, i) => i == 0 || spent < allowed / 2).DefaultIfEmpty([])
            .Select(
                breaks => Slide(Fit(new([.. breaks], [.. Enumerable.Repeat(rate, breaks.Length + 1)], precision)), 1))
            .MaxBy(fit => fit.Member.LogWeight)!);
    }

    private Fitted Walk(Fitted best)
    {
        for (var idle = 0; idle < Patience && spent < allowed; idle++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (Propose(best.Family) is not { } proposal)
            {
                continue;
            }

            // A change of degree that does not gain at once will not gain by sliding.
            var next = Fit(proposal);
            next = proposal.Breaks.Length != best.Family.Breaks.Length || next.Member.LogWeight > best.Member.LogWeight
                ? Slide(next)
                : next;
            if (next.Member.LogWeight > best.Member.LogWeight)
            {
                (best, idle) = (next, next.Member.LogWeight > best.Member.LogWeight + 1 ? 0 : idle);
            }
        }

        return best;
    }

    /// <summary>
    /// A new break at random or at a steep place, one break fewer, a piece made constant, or other rates.
    /// </summary>
    private PiecewiseFamily? Propose(PiecewiseFamily family)
    {
        // A constant piece that is to vary again starts from one radian over the support.
        const double LeastRate = 1;
        var (piece, factor) = (random.Next(family.Rates.Length), Math.Pow(RateFactor, 2 * random.NextDouble() - 1));
        // The kinds of proposal, in tenths.
        return random.Next(10) switch
        {
            0 or 1 => Split(family, RandomPartition.Draw(scheme, 3, random.Next())[random.Next(2)]),
            2 or 3 when steepest.Length > 0 =>
                Split(family, steepest[(int)(steepest.Length * Math.Pow(random.NextDouble(), 2))]),
            4 or 5 when piece > 0 =>
                family with
                {
                    Breaks = family.Breaks.RemoveAt(piece - 1),
                    Rates = family.Rates.RemoveAt(piece - random.Next(2)),
                },
            6 when family.Rates[piece] > 0 => family with { Rates = family.Rates.SetItem(piece, 0) },
            7 => family with { Rates = [.. family.Rates.Select(rate => rate == 0 ? 0 : Changed(rate))] },
            _ => family with { Rates = family.Rates.SetItem(piece, Changed(family.Rates[piece])) },
        };

        double Changed(double rate) => Math.Min(Math.Max(rate, LeastRate) * factor, data.Mesh.HighestFrequency / 2);
    }

    private static PiecewiseFamily? Split(PiecewiseFamily family, double at)
    {
        var piece = family.Breaks.Count(other => other < at);
        var breaks = family.Breaks.Insert(piece, at);
        return breaks.Length <= MostBreaks && AreApart(breaks)
            ? family with { Breaks = breaks, Rates = family.Rates.Insert(piece, family.Rates[piece]) }
            : null;
    }

    private Fitted Fit(PiecewiseFamily family)
    {
        var design = family.Design(data);
        return new(family, design, Solve(family, design));
    }

    private Member Solve(PiecewiseFamily family, Matrix design)
    {
        double rank = data.Rank, columns = design.Columns;
        spent += FitOverhead
            + rank * data.Mesh.Nodes.Length * (RestrictionCost * family.Rates.Length + columns / family.Rates.Length)
            + ReflectionCost * rank * columns * Math.Min(rank, columns);
        return Member.Fit(family, design, data, Charge(family));
    }

    /// <summary>Moves the breaks by Gauss–Newton steps while that raises the evidence.</summary>
    private Fitted Slide(Fitted fit, int slides = MostSlides)
    {
        for (var slide = 0; slide < slides && fit.Family.Breaks.Length > 0 && spent < allowed; slide++)
        {
            var movable = Movable(fit, _ => BreakRange);
            var (family, step, before) = ((PiecewiseFamily)movable.Family, movable.Mean(), fit);

            // At a kink the full step goes only half way, so a step that gains is tried at twice the length.
            fit = Better(fit, 1);
            fit = Better(fit, ReferenceEquals(fit, before) ? ShortStep : 2);
            if (fit.Member.LogWeight < before.Member.LogWeight + LeastGain)
            {
                break;
            }

            Fitted Better(Fitted best, double share) =>
                family.MovedBreaks(step, share) is var breaks && AreApart(breaks)
                && Fit(before.Family with { Breaks = [.. breaks] }) is var moved
                && moved.Member.LogWeight > best.Member.LogWeight
                    ? moved
                    : best;
        }

        return fit;
    }

    /// <summary>
    /// The fit in which each break may move within a range. Moving a jump of height J by δ adds an impulse of size
    /// −J·δ.
    /// </summary>
    private Member Movable(Fitted fit, Func<(double Value, double Slope), double> range)
    {
        var movements = from jump in fit.Family.Jumps(fit.Member.Mean())
                        let shift = range(jump) / fit.Member.Level.Amplitude
                        select (-jump.Value * shift, shift);
        var family = fit.Family with { Movements = [.. movements] };
        return Solve(family, family.WithImpulses(fit.Design, data));
    }

    /// <summary>
    /// The member whose breaks are as uncertain as the data leave them, and which pays for having chosen them.
    /// </summary>
    private Member Finish(Fitted fit)
    {
        // A moved break is an impulse only as far as the jump stays the same, which at a kink is no distance.
        var movable = Movable(
            fit,
            jump => Math.Abs(jump.Value) < BreakRange * Math.Abs(jump.Slope)
                ? Math.Abs(jump.Value / jump.Slope)
                : BreakRange);
        var (family, ridge, level) = (fit.Family, fit.Member.Ridge, fit.Member.Level);
        var placing = movable.Ridge.At(level.Strength).LogVolume - level.LogVolume;
        var tailoring = family.Breaks.IsEmpty ? 0 : TailoringCharge * ridge.Freedom(level.Strength);
        return movable with { LogWeight = level.LogEvidence - placing - tailoring, LogShare = -Charge(family) };
    }

    private static double Charge(PiecewiseFamily family) =>
        BreakCharge * family.Breaks.Length + RateCharge * family.Rates.Where(rate => rate > 0).Distinct().Count();

    private static bool AreApart(IReadOnlyList<double> breaks) =>
        breaks.Append(1).Zip(breaks.Prepend(0), (right, left) => right - left).All(length => length >= ShortestPiece);

    /// <summary>
    /// Where the best smooth member is locally steepest, the steepest first: a smoothed jump shows there.
    /// </summary>
    private static double[] SteepestPlaces(Member smooth, TimeMesh mesh)
    {
        var count = mesh.Nodes.Length;
        var values = smooth.Values([.. Enumerable.Range(0, count + 1).Select(i => (double)i / count)]);
        double[] slopes = [.. Enumerable.Range(0, count).Select(i => Math.Abs(values[i + 1] - values[i]))];
        var peaks = Enumerable.Range(1, count - 2).Where(i => slopes[i] > slopes[i - 1] && slopes[i] >= slopes[i + 1]);
        return [.. peaks.OrderByDescending(i => slopes[i]).Take(MostBreaks).Select(i => (i + 0.5) / count)];
    }

    private sealed record Fitted(PiecewiseFamily Family, Matrix Design, Member Member);
}
