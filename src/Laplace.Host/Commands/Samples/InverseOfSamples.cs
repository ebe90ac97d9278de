using System.Text.Json.Nodes;

namespace Laplace.Host.Commands.Samples;

/// <summary><c>inverse --data</c>: a signal and its band, from samples of its transform.</summary>
internal static class InverseOfSamples
{
    /// <summary>A fit that leaves this share of the samples' norm has found nothing.</summary>
    private const double Unexplained = 0.98;

    private static readonly Option IsComplex =
        new("--complex", null, "The signal is complex. Each s needs its mirror image in the real axis.");

    public static readonly ImmutableArray<Option> Options =
    [
        .. DataOptions.All,
        .. ColumnOptions.OfParts,
        ColumnOptions.Error,
        ColumnOptions.S,
        ColumnOptions.Frequency,
        IsComplex,
    ];

    public static Reply Run(Query query)
    {
        var method = new RecoveryMethod(query);
        var support = method.GivenSupport ?? throw new ArgumentException(
            $"Recovery needs the times outside which the signal is zero, such as {RecoveryMethod.Support.Name} 0:10.");
        var givenTimes = query.Points is { } given ? RecoveryMethod.TimesOf(given) : null;
        var choice = ColumnOptions.Of(query);
        var (samples, roles) = DataOptions.Read(query, file => SurfaceFile.Read(
            DataOptions.TableOf(query, file, table => SurfaceFile.IsOne(table, choice)), choice, query.Note));
        var isOnRealAxis = Array.TrueForAll(samples, sample => sample.S.Imaginary == 0);
        var parts = query.Has(IsComplex) ? RealAndImaginary(samples)
            : isOnRealAxis ? OnRealAxis(query, samples, method.Settings.Nonnegative)
            : [samples];
        var signals = Array.ConvertAll(parts, part => method.Regularised(part, support));
        if (Array.TrueForAll(signals, signal => signal.Residual > Unexplained))
        {
            return Reply.None(method.Settings.Nonnegative
                ? "No nonnegative signal on this support explains the samples. If their sign is reversed, leave out "
                    + "--nonnegative, or use the command spectrum, which finds the sign."
                : "No signal on this support explains the samples: "
                    + $"they are noise, or the signal lies outside {RecoveryMethod.Support.Name}.");
        }

        var shown = method.IsAsPrinted ? Array.ConvertAll(parts, part => method.AsPrinted(part, support)) : signals;
        var points = query.Points ?? (query.Has(RecoveryMethod.LogTime)
            ? DefaultPoints.Logarithmic(support, samples.Max(sample => sample.S.Magnitude))
            : DefaultPoints.ForRecovery(support, signals[0].DegreesOfFreedom));
        var times = givenTimes ?? RecoveryMethod.TimesOf(points);
        var values = Joined(shown);
        if (method.IsAsPrinted)
        {
            query.Note("Algorithm 1 is not regularised, and its spread is no error estimate. "
                + "The errors also cover its distance from the regularised recovery.");
            values = RecoveryMethod.Widened(values, Joined(signals));
        }

        var reply = new Reply(Status.Numeric)
        {
            Method = method.Name,
            Details =
            [
                ColumnOptions.Taken(roles),
                .. RecoveryMethod.Findings(shown[0]),
                Undetermined(signals, query.Cancel),
            ],
            Notes =
            [
                .. signals.SelectMany(signal => Warnings(signal, parts[0].Count(sample => sample.Weight > 0))),
                .. isOnRealAxis ? Resolution(signals[0]) : [],
            ],
            Subject = $"recovered from {DataOptions.NameOf(query)}",
        };
        var t = ParameterOptions.Variables(query).Time;
        var band = shown is [var real]
            ? RecoveryMethod.BandOf(real.At(times, cancel: query.Cancel))
            : default((double[], double[])?);
        return reply.WithValues(points.Table(t, $"f({t})", values) with { Band = band });

        Estimate[] Joined(RecoveredSignal[] byPart) =>
            byPart.Select(part => part.Pooled(times, query.Cancel)).Aggregate((re, im) =>
                [
                    .. re.Zip(im, (a, b) =>
                        new Estimate(a.Value + Complex.ImaginaryOne * b.Value, double.Hypot(a.Error, b.Error))),
                ]);
    }

    /// <summary>The stretches of time about which the samples say next to nothing.</summary>
    private static Detail Undetermined(RecoveredSignal[] signals, CancellationToken cancel)
    {
        var stretches = signals.SelectMany(signal => signal.Undetermined(cancel)).ToArray();
        var phrases =
            stretches.Select(stretch => $"{NumberText.Brief(stretch.From)} to {NumberText.Brief(stretch.To)}");
        return new Detail.Structured(
            "undetermined", string.Join(", ", phrases.DefaultIfEmpty("none")),
            new JsonArray([.. stretches.Select(stretch => new JsonArray(stretch.From, stretch.To))]));
    }

    private static IEnumerable<string> Warnings(RecoveredSignal signal, int given)
    {
        // Noise of half the samples' size is rarer than a wrong support.
        const double PoorFit = 0.5;
        if (!signal.ResidualIsNoise || signal.Residual > PoorFit)
        {
            yield return "The values and their band cannot be trusted: "
                + "no real signal on this support fits the samples as noise would allow. "
                + $"The signal may reach outside {RecoveryMethod.Support.Name}, or be complex ({IsComplex.Name}).";
        }

        if (signal.SamplesUsed < given)
        {
            yield return $"{signal.SamplesUsed} of the {given} samples were used. The others are outliers, "
                + "or beyond the limits of size and frequency.";
        }
    }

    /// <summary>
    /// At real s the transform passes the frequency ω in ln t with the gain √(π/cosh πω), so noise hides all above
    /// ω = ln(2π/residual²)/π (McWhirter and Pike, 1978).
    /// </summary>
    private static string[] Resolution(RecoveredSignal signal)
    {
        var ratio = Math.Exp(Math.PI * Math.PI / Math.Log(Math.Tau / Math.Pow(Math.Min(signal.Residual, 1), 2)));
        return signal.Residual == 0 ? [] :
        [
            "Samples at real s with this noise cannot tell one peak from two within a factor of about "
                + $"{NumberText.Brief(ratio, 2)} in t. The command spectrum lists relaxation times with their errors.",
        ];
    }

    /// <summary>
    /// A real signal has a real transform at real s, so an imaginary part there is noise, a phase or a signal.
    /// </summary>
    private static SurfaceSample[][] OnRealAxis(Query query, SurfaceSample[] samples, bool isNonnegative)
    {
        // Neighbouring values of a transform are more correlated than this, and those of noise less. Under this share
        // of the real part, the imaginary one is rounding.
        const double Correlated = 0.5, Rounding = 1e-12;
        double[] parts = [.. samples.OrderBy(sample => sample.S.Real).Select(sample => sample.Value.Imaginary)];
        if (parts is [] || parts.Max(Math.Abs) <= Rounding * samples.Max(sample => sample.Value.Magnitude))
        {
            return [samples];
        }

        if (parts.Zip(parts.Skip(1), (a, b) => a * b).Sum() < Correlated * parts.Sum(part => part * part))
        {
            query.Note($"The imaginary parts look like noise, and were left out. To keep them, give {IsComplex.Name}.");
            return [samples];
        }

        if (!isNonnegative)
        {
            query.Note("F has an imaginary part at real s, so the signal is complex.");
            return RealAndImaginary(samples);
        }

        var phase =
            samples.Aggregate(Complex.Zero, (sum, sample) => sum + (sample.Value.Magnitude * sample.Value)).Phase;
        query.Note(
            $"F has a phase of {NumberText.Brief(double.RadiansToDegrees(phase), 3)} degrees, which was taken out.");
        var turn = Complex.FromPolarCoordinates(1, -phase);
        return [[.. samples.Select(sample => sample with { Value = turn * sample.Value })]];
    }

    /// <summary>For f = u + iv, U(s) = (F(s) + conj F(conj s))/2 and V(s) = (F(s) − conj F(conj s))/2i.</summary>
    private static SurfaceSample[][] RealAndImaginary(SurfaceSample[] samples)
    {
        // Mirror images may differ by the rounding of a range.
        const double Rounding = 1e-12;
        var lines = samples.ToLookup(sample => sample.S.Real);
        var pairs = (
            from sample in samples
            where sample.S.Imaginary >= 0
            from mirror in lines[sample.S.Real].Where(other => AreMirrored(sample.S, other.S)).Take(1)
            let weighted = sample with { Weight = Math.Min(sample.Weight, mirror.Weight) }
            select (Sample: weighted, Mirror: Complex.Conjugate(mirror.Value))).ToArray();

        // Each pair uses two samples, so fewer than half of those off the axis have a mirror image.
        if (pairs.Count(pair => pair.Sample.S.Imaginary > 0) < samples.Count(sample => sample.S.Imaginary != 0) / 4)
        {
            throw new ArgumentException(
                $"{IsComplex.Name} needs F at each s and at its conjugate, as a grid such as --im -3:0.1:3 gives.");
        }

        return
        [
            [.. pairs.Select(pair => pair.Sample with { Value = (pair.Sample.Value + pair.Mirror) / 2 })],
            [
                .. pairs.Select(
                    pair => pair.Sample with { Value = (pair.Sample.Value - pair.Mirror) / new Complex(0, 2) }),
            ],
        ];

        static bool AreMirrored(Complex upper, Complex lower) =>
            Math.Abs(lower.Imaginary + upper.Imaginary) <= Rounding * upper.Imaginary;
    }
}
