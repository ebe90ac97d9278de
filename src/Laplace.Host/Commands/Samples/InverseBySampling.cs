namespace Laplace.Host.Commands.Samples;

/// <summary>
/// <c>inverse FORMULA --method randomized</c> or <c>paper</c>: samples the formula's surface, and recovers f from that.
/// </summary>
internal static class InverseBySampling
{
    /// <summary>A signal with no end is recovered on so many times the latest time asked for.</summary>
    private const double Overshoot = 2.5;

    /// <summary>Re s times the support's length. For a signal with no end, e^(−30) hides what lies beyond.</summary>
    private static readonly ImmutableArray<double> LinesForEndless = [30, 33, 38], LinesForFinite = [0.5, 2, 5];

    /// <summary>
    /// The step of Im s times the support's length: well inside the 2π at which the signal would overlap its aliases.
    /// </summary>
    private const double Spacing = 2;

    /// <summary>An attempt with a band this narrow, as a share of the values, ends the search.</summary>
    private const double Narrow = 1e-4;

    /// <summary>The largest Im s times the support's length, in the order that they are tried.</summary>
    private static readonly ImmutableArray<double> Reaches = [240, 900];

    public static Reply Run(Query query, Expr image, TransformOptions options)
    {
        if (query.Has(PointOptions.Digits))
        {
            query.Note($"Recovery works in double precision, whatever {PointOptions.Digits.Name} says.");
        }

        // A formula's samples cannot show a singularity far from them, so the usual methods place them and check the
        // result.
        var answer = LaplaceTransform.Inverse(image, options, query.Cancel);
        if (answer is not Transformed usual)
        {
            return Reply.None(((NoTransform)answer).Reason);
        }

        var (method, formula) = (new RecoveryMethod(query), ParameterOptions.Bind(query, image));
        var points = query.Points
            ?? (method.GivenSupport is { } given
                ? DefaultPoints.ForRecovery(given, 0)
                : DefaultPoints.ForInverse(query, answer));
        var times = RecoveryMethod.TimesOf(points);
        var support = method.GivenSupport ?? (0, times.Max() > 0 ? Overshoot * times.Max() : 1);
        var growth = method.GivenSupport is null ? Growth(usual, support.To, query.Cancel) : 0;
        var best = Try(Reaches[0]);
        if (best.Doubt > Narrow && !method.IsAsPrinted && Try(Reaches[1]) is var wider && wider.Doubt < best.Doubt)
        {
            best = wider;
        }

        var values = RecoveryMethod.Widened(best.Values, usual.At(points.Values, query.Cancel));
        var reply = new Reply(Status.Numeric)
        {
            Method = method.Name,
            Details = RecoveryMethod.Findings(best.Signal),
            Notes = values.SequenceEqual(best.Values)
                ? []
                : [$"Where the band misses the value by {usual.Method}, the error was widened to hold it."],
        };
        var t = options.TimeVariable;
        return reply.WithValues(points.Table(t, $"f({t})", values) with { Band = RecoveryMethod.BandOf(best.Pooled) });

        // F(s + α) is the transform of e^(−αt)·f(t).
        Attempt Try(double reach)
        {
            Complex[] grid =
            [
                .. from re in method.GivenSupport is null ? LinesForEndless : LinesForFinite
                   from k in Enumerable.Range(0, (int)(reach / Spacing) + 1)
                   select new Complex(re, k * Spacing) / (support.To - support.From),
            ];
            var shifted = Points.Of(Array.ConvertAll(grid, s => s + growth)).AllExact();
            var surface = formula.EvaluateAt(options.FrequencyVariable, shifted, null, query.Cancel);
            SurfaceSample[] samples = [.. grid.Zip(surface).Where(pair => pair.Second.Estimate.HasValue)
                .Select(pair => new SurfaceSample(pair.First, pair.Second.Estimate.Value))];
            if (samples.Any(
                sample => sample.S.Imaginary == 0 && Math.Abs(sample.Value.Imaginary) > Narrow * sample.Value.Magnitude)
                && formula.Contains(Expr.I.Equals))
            {
                throw new NotSupportedException(
                    "This F is complex on the real axis, and the recovery of a formula is for real signals only.");
            }

            var signal = method.IsAsPrinted ? method.AsPrinted(samples, support) : method.Regularised(samples, support);
            RecoveredValue[] pooled =
                [.. signal.At(times, cancel: query.Cancel)
                    .Zip(times, (value, time) => Scaled(value, Math.Exp(growth * time)))];
            return new(signal, pooled, method.Pooled(pooled));
        }
    }

    /// <summary>
    /// The rate at which f grows from the first half of the support to the second; 0 where the lines of s lie right of
    /// it anyway.
    /// </summary>
    private static double Growth(Transformed f, double end, CancellationToken cancel)
    {
        const int Looks = 6;

        // Growth by e^4 over the support is far inside the e^(−30) of those lines.
        const double Harmless = 4;
        var sizes = Array.ConvertAll(
            f.At([.. Enumerable.Range(1, 2 * Looks).Select(k => end * k / (2 * Looks))], cancel),
            value => value.HasValue ? value.Value.Magnitude : 0);
        var exponent = 2 * Math.Log(sizes[Looks..].Max() / sizes[..Looks].Max());
        return exponent is > Harmless and < double.PositiveInfinity ? exponent / end : 0;
    }

    private static RecoveredValue Scaled(RecoveredValue value, double factor) =>
        new(factor * value.Mean, factor * value.Median, factor * value.Lower, factor * value.Upper);

    private sealed record Attempt(RecoveredSignal Signal, RecoveredValue[] Pooled, Estimate[] Values)
    {
        /// <summary>
        /// A formula's samples have no noise, so a residual above this means a singularity among them or a tail beyond
        /// the support.
        /// </summary>
        private const double Exact = 1e-9;

        /// <summary>
        /// The band as a share of the values, at most 1; and above 1 where the samples are not fitted.
        /// </summary>
        public double Doubt => Signal.Residual > Exact ? 1 + Signal.Residual
            : Values.Sum(value => value.Error)
                / Values.Sum(value => value.Value.Magnitude + value.Error + double.Epsilon);
    }
}
