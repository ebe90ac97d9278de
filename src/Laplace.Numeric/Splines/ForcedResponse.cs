namespace Laplace.Numeric;

/// <summary>The response of a linear, time-invariant system at rest to a sampled input.</summary>
public static class ForcedResponse
{
    // The pairs of a sample and a time, and the different delays between them, that one call may work through.
    private const long MostPairs = 400_000_000;
    private const int MostDelays = 2_000_000;

    // Delays that agree to this share of the latest time differ only by rounding, and are computed once.
    private const double SameDelay = 1e-14;

    // The step response is looked at so often to find its total variation.
    private const int Looks = 2000;

    /// <summary>
    /// The input is the broken line through its samples, and 0 outside them. That is a sum of two steps and of ramps,
    /// so the response is exact however stiff the system is. The error allows for a curve or an edge between samples.
    /// </summary>
    /// <param name="times">The times of the samples, which increase from 0 or later.</param>
    /// <param name="values">The input at each.</param>
    /// <param name="step">The responses to a unit step at some positive times.</param>
    /// <param name="ramp">The same for the input t.</param>
    /// <param name="at">The times at which the response is wanted.</param>
    /// <exception cref="ArgumentException">The samples are bad, or they and the times are too many.</exception>
    public static Estimate[] At(
        ReadOnlySpan<double> times,
        ReadOnlySpan<double> values,
        Func<double[], Estimate[]> step,
        Func<double[], Estimate[]> ramp,
        ReadOnlySpan<double> at)
    {
        ArgumentNullException.ThrowIfNull(step);
        ArgumentNullException.ThrowIfNull(ramp);
        var (t, f, wanted) = (times.ToArray(), SampleTimes.From(times).Checked(values), at.ToArray());
        if (t[0] < 0 || !Array.TrueForAll(wanted, double.IsFinite))
        {
            throw new ArgumentException(
                "An input starts at t = 0 or later, and its response is taken at finite times.");
        }

        if ((long)t.Length * wanted.Length > MostPairs)
        {
            throw TooMany();
        }

        double[] slopes =
            [0, .. Enumerable.Range(1, t.Length - 1).Select(k => (f[k] - f[k - 1]) / (t[k] - t[k - 1])), 0];
        double[] bends = [.. slopes.Zip(slopes.Skip(1), (before, after) => after - before)];
        var latest = wanted.Append(t[1]).Max();

        // At the last sample itself the input has not yet dropped to 0.
        var steps = Superposed([t[0], t[^1]], [f[0], -f[^1]], step, wanted, latest);
        var ramps = Superposed(t, bends, ramp, wanted, latest);

        var (stretches, variation) = (ChordErrors.Over(t, f, latest / Looks), Variation(step, latest));
        return [.. Enumerable.Range(0, wanted.Length).Select(Total)];

        Estimate Total(int k) =>
            !steps[k].HasValue ? steps[k]
            : !ramps[k].HasValue ? ramps[k]
            : new(steps[k].Value + ramps[k].Value, steps[k].Error + ramps[k].Error + PassedOn(wanted[k]));

        // The system passes on an error of the input times the variation of its step response over those delays.
        double PassedOn(double time) => stretches.TakeWhile(stretch => stretch.From < time).Sum(stretch =>
            stretch.Error * (Until(time - stretch.From, Math.Ceiling) - Until(time - stretch.To, Math.Floor)));

        double Until(double delay, Func<double, double> round) =>
            variation[(int)Math.Clamp(round(Looks * delay / latest), 0, Looks)];
    }

    private static ArgumentException TooMany() =>
        new("The samples and the times make too many different delays. Ask for fewer times, "
            + "or for those of the samples.");

    /// <summary>Σ sizes[j]·response(time − starts[j]) over the starts before each time.</summary>
    private static Estimate[] Superposed(
        double[] starts, double[] sizes, Func<double[], Estimate[]> response, double[] times, double latest)
    {
        Dictionary<long, int> places = [];
        List<double> delays = [];
        foreach (var time in times)
        {
            for (var j = 0; j < starts.Length && Key(time - starts[j]) > 0; j++)
            {
                if (sizes[j] != 0 && places.TryAdd(Key(time - starts[j]), delays.Count))
                {
                    delays.Add(delays.Count < MostDelays ? time - starts[j] : throw TooMany());
                }
            }
        }

        var responses = response([.. delays]);
        return Array.ConvertAll(times, time =>
        {
            var (sum, error) = (Complex.Zero, 0.0);
            for (var j = 0; j < starts.Length && Key(time - starts[j]) > 0; j++)
            {
                var term = sizes[j] == 0 ? new(0, 0) : responses[places[Key(time - starts[j])]];
                if (!term.HasValue)
                {
                    return term;
                }

                sum += sizes[j] * term.Value;
                error += Math.Abs(sizes[j])
                    * (term.Error + (SameDelay * latest / (time - starts[j]) * term.Value.Magnitude));
            }

            return new Estimate(sum, error);
        });

        long Key(double delay) => (long)Math.Round(delay / latest / SameDelay);
    }

    /// <summary>The total variation of the step response up to each look.</summary>
    private static double[] Variation(Func<double[], Estimate[]> step, double latest)
    {
        var (variation, before) = (new double[Looks + 1], Complex.Zero);
        foreach (var (k, value) in step([.. Enumerable.Range(1, Looks).Select(k => latest * k / Looks)]).Index())
        {
            var now = value.HasValue ? value.Value : before;
            (variation[k + 1], before) = (variation[k] + (now - before).Magnitude, now);
        }

        return variation;
    }
}
