namespace Laplace.Host;

/// <summary><c>transform --data</c>: the surface of sampled signals.</summary>
internal static class TransformOfSamples
{
    /// <summary>Samples that start so many times their range after 0 may be a spreadsheet's day numbers, or seconds since 1970.</summary>
    private const double FarStart = 100;

    public static readonly Option Step = new("--dt", "STEP", "The time between rows, where no column has the times.");
    public static readonly Option TimeColumn = new("--time-column", "NAME", "The column of times.");
    public static readonly Option Voxel =
        new("--voxel", "I,J,K", "One voxel of a NIfTI image, counted from 0. Without it all go to --out FILE.npy.");
    public static readonly Option Degree = new("--degree", "N", "The degree of the spline, from 1 to 7 (4).");
    public static readonly Option Smooth = new("--smooth", null, "Fit a smoothing spline, its strength chosen by cross-validation.");
    public static readonly Option Derivative = new("--derivative", null, "Transform the signal's derivative.");

    public static readonly ImmutableArray<Option> All = [.. DataOptions.All, Step, TimeColumn, Voxel, Degree, Smooth, Derivative];

    public static Reply Run(Query query) => DataOptions.Read(query, file =>
    {
        var method = FitMethod.Of(query);
        var step = query.Real(Step);
        if (step <= 0) throw new ArgumentException($"{Step.Name} must be positive.");
        if (query.Points is null && !Exports.AreWanted(query))
        {
            throw new ArgumentException("Say where the transform is wanted: give --at, or --re and --im, "
                + "or --out or --plot for a grid that suits the samples.");
        }

        if (!Nifti.IsOne(file.Start))
        {
            DataOptions.Forbid(query, [Voxel], "is for a NIfTI image");
            var choice = new SignalChoice([.. query.Texts(DataOptions.Column)], query.Text(TimeColumn), step);
            return Of(query, SignalFile.Read(DataOptions.TableOf(query, file), choice, query.Note), method);
        }

        DataOptions.Forbid(query, [DataOptions.Column, TimeColumn], $"is for a table. In an image, choose with {Voxel.Name}");
        using var image = new Nifti(file, query.Cancel);
        var repetition = step ?? image.RepetitionTime
            ?? throw new InvalidDataException($"It has no repetition time. Give one with {Step.Name}.");
        double[] times = [.. Enumerable.Range(0, image.Frames).Select(frame => image.Start + frame * repetition)];
        return query.Text(Voxel) is { } voxel
            ? Of(query, [OneVoxel(image, times, voxel)], method)
            : SurfaceArray.OfVolume(query, image, times, method);
    });

    /// <summary>Such as "250 samples, t from 0 to 498".</summary>
    public static Detail Sampling(double[] times) =>
        new Detail.Words("signal", $"{times.Length} samples, t from {Exports.Brief(times[0])} to {Exports.Brief(times[^1])}");

    private static Signal OneVoxel(Nifti image, double[] times, string text)
    {
        var indices = Array.ConvertAll(text.Split(','), part => int.TryParse(part, out var index) ? index : -1);
        if (indices is not [var i, var j, var k] || indices.Zip(image.Shape).Any(pair => pair.First < 0 || pair.First >= pair.Second))
        {
            throw new ArgumentException(
                $"{Voxel.Name} takes three indices from 0,0,0 to {string.Join(',', image.Shape.Select(size => size - 1))}, "
                    + $"not {Query.Quoted(text)}.");
        }

        var series = image.Series(i + image.Shape[0] * (j + (long)image.Shape[1] * k), 1);
        return Array.FindIndex(series, value => !double.IsFinite(value)) is >= 0 and var frame
            ? throw new InvalidDataException($"Voxel {text} has no finite value in volume {frame}, counted from 0.")
            : new($"voxel {text}", times, series);
    }

    private static Reply Of(Query query, ImmutableArray<Signal> signals, FitMethod method)
    {
        var times = signals.MaxBy(signal => signal.Times.Length)!.Times;
        var points = query.Points ?? DefaultPoints.ForSamples(query, times);
        if (times[0] < 0)
        {
            query.Note("The integral runs over all the samples, those before t = 0 included.");
        }

        if (times[0] > FarStart * (times[^1] - times[0]))
        {
            query.Note(
                $"The samples start at t = {Exports.Brief(times[0])}, so F has the factor exp(-{Exports.Brief(times[0])}*s). "
                    + "If these are dates, write them as 2024-01-31 12:00:00.");
        }

        if (signals.Length > 1 && SurfaceArray.IsAllThatIsWanted(query)
            && signals.All(signal => signal.Im is null && signal.Times == times))
        {
            return SurfaceArray.OfSignals(query, signals, points, method);
        }

        if ((long)signals.Length * points.Values.Length > 2 * PointOptions.MostPoints)
        {
            throw new ArgumentException(
                $"That is more than {2 * PointOptions.MostPoints} values. Only --out FILE.npy takes so many, "
                    + "of real signals with nothing missing.");
        }

        using var progress = new ProgressLine("Transforming");
        var job = new Job(progress, query.Cancel);
        var surfaces = signals.Select((signal, k) =>
            method.Transform(signal, points.Values, job.Stage((double)k / signals.Length, (k + 1.0) / signals.Length), query.Note))
                .ToArray();
        var name = method.OfDerivative ? "L[f'](s)" : "F(s)";
        var reply = new Reply(Status.Numeric)
        {
            Method = method.Name,
            Details = [Sampling(times), .. surfaces is [{ Noise: { } noise }] ? [new Detail.Figure("noise", noise)] : (Detail[])[]],
            Subject = signals is [var only] ? $"{DataOptions.NameOf(query)}: {only.Name}" : DataOptions.NameOf(query),
        };
        return AnswerReply.WithValues(reply,
            [.. signals.Zip(surfaces, (signal, surface) => points.Table("s", signals.Length > 1 ? signal.Name : name, surface.Values))]);
    }
}
