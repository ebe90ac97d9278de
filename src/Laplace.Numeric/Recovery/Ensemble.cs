namespace Laplace.Numeric.Recovery;

/// <summary>
/// Signals that fit the data, drawn from the members in proportion to their weights. Each is a member's fit plus a draw
/// of what the data leave open, so their spread includes what no sample can see.
/// </summary>
internal sealed class Ensemble
{
    // Signals come in pairs with opposite deviations, so that chance moves neither the mean nor the median.
    private const int Pairs = 300;

    // No family is the truth, and the evidence is too sure of the least wrong one, the more so the more numbers it has
    // fitted.
    // Its logarithm is divided by one for every so many degrees of freedom, and likewise where they are too few to tell
    // shapes apart.
    // These constants and the next were set on simulated signals.
    private const double FreedomPerDegree = 8, LeastTemperature = 1.3, MostTemperature = 8, FewestNumbers = 3;

    // Where the data say little, a few steps fit almost any signal, and nonnegativity favours the tamest members.
    // Unless they trail by this much, the members of one piece keep a place in the band at the weights that the data
    // alone give them.
    private const double DecisiveLead = 60;
    private const int HedgedPairs = 110;

    // For the same reason the draws are widened: a little for the noise, and as far as the temperature for what the
    // prior fills in.
    private const double NoiseWidening = 1.5, MostPriorWidening = 2.5;

    // The posterior of log λ is sampled on a grid this fine.
    private const double StrengthStep = 0.05;

    // Nonnegativity is costly to weigh, so only so many members are tried against it, and two where they are large.
    private const int Contenders = 40, ManyUnknowns = 400;

    private readonly (SignalFamily Family, Matrix Signals)[] groups;

    public Ensemble(IReadOnlyList<Member> members, TimeMesh mesh, bool nonnegative, int seed, Job job)
    {
        var random = new Random(seed);
        var best = members.MaxBy(member => member.LogWeight)!;
        var degrees = Math.Max(FewestNumbers, best.Ridge.Freedom(best.Level.Strength)) / FreedomPerDegree;
        var temperature = Math.Clamp(Math.Max(degrees, 1 / degrees), LeastTemperature, MostTemperature);
        Member[] rivals = [.. members.Where(member => member.Family is SmoothFamily)];
        var isBold = nonnegative || best.Family is PiecewiseFamily { Breaks.IsEmpty: false };
        var hedged = isBold && best.LogWeight - rivals.Max(rival => rival.LogWeight) < DecisiveLead ? HedgedPairs : 0;
        if (nonnegative)
        {
            var candidates =
                members.OrderByDescending(Belief).Take(best.Ridge.Unknowns > ManyUnknowns ? 2 : Contenders);
            var common = random.Next();
            members = job.Unreported.Map([.. candidates], member =>
                member with { LogWeight = member.LogWeight + Nonnegativity.LogChance(member, mesh, common) });
        }

        var shares = Apportion(members, Belief, Pairs - hedged).Concat(Apportion(rivals, Belief, hedged))
            .CountBy(member => member)
            .Select(share => (Member: share.Key, Pairs: share.Value, Seed: random.Next()));
        var widening = Math.Min(temperature, MostPriorWidening);
        groups = job.Map([.. shares], share =>
        {
            var constraint = nonnegative ? new Nonnegativity(share.Member, mesh) : null;
            return (share.Member.Family, Draw(share.Member, share.Pairs, widening, constraint, new Random(share.Seed)));
        });

        double Belief(Member member) => member.LogWeight / temperature + member.LogShare;
    }

    /// <summary>Row i holds every signal at places[i].</summary>
    public Matrix Values(double[] places)
    {
        var (values, column) = (new Matrix(places.Length, 2 * Pairs), 0);
        foreach (var (family, signals) in groups)
        {
            family.Values(places, signals).CopyTo(values.SliceColumns(column, signals.Rows));
            column += signals.Rows;
        }

        return values;
    }

    private static Matrix Draw(Member member, int pairs, double priorWidening, Nonnegativity? constraint, Random random)
    {
        var signals = new Matrix(2 * pairs, member.Ridge.Unknowns);
        var (strength, mean) = (0.0, Array.Empty<double>());
        foreach (var (pair, level) in
            Apportion([.. member.Ridge.Levels(StrengthStep)], level => level.LogEvidence, pairs).Index())
        {
            (strength, mean) = (level.Strength, level.Strength == strength ? mean : member.Ridge.Mean(level.Strength));
            var deviation = member.Ridge.Deviation(
                level.Strength, priorWidening * level.Amplitude, NoiseWidening * level.Noise, random);
            for (var side = 0; side < 2; side++)
            {
                var signal = signals.Row(2 * pair + side);
                mean.CopyTo(signal);
                Vectors.AddScaled(signal, side == 0 ? 1 : -1, deviation);
                constraint?.Impose(signal);
            }
        }

        return signals;
    }

    /// <summary>So many picks at even steps of the cumulative weight (systematic resampling).</summary>
    private static IEnumerable<T> Apportion<T>(IReadOnlyList<T> items, Func<T, double> logWeight, int count)
    {
        var top = items.Max(logWeight);
        double[] weights = [.. items.Select(item => Math.Exp(logWeight(item) - top))];
        var (step, passed, index) = (weights.Sum() / count, 0.0, 0);
        for (var pick = 0; pick < count; pick++)
        {
            while (passed + weights[index] < (pick + 0.5) * step)
            {
                passed += weights[index++];
            }

            yield return items[index];
        }
    }
}
