namespace Laplace.Host.Commands.Samples;

/// <summary><c>transform --data</c>: the surface of sampled signals.</summary>
internal static class TransformOfSamples
{
    /// <summary>
    /// Samples that start so many times their range after 0 may be a spreadsheet's day numbers, or seconds since 1970.
    /// </summary>
    private const double FarStart = 100;

    /// <summary>The values of all signals together that are held in memory at once.</summary>
    private const int MostValues = 2 * PointOptions.MostPoints;

    private static readonly Option Voxel =
        new("--voxel", "I,J,K", "One voxel of a NIfTI image, counted from 0. Without it all go to --out FILE.npy.");

    public static readonly ImmutableArray<Option> Options =
        [.. DataOptions.All, .. ColumnOptions.OfParts, .. ColumnOptions.OfTimes, Voxel, .. FitMethod.Options];

    public static Reply Run(Query query) => DataOptions.Read(query, file =>
    {
        var method = FitMethod.Of(query);
        if (query.Points is null && !Exports.AreWanted(query))
        {
            throw new ArgumentException(
                "Say where the transform is wanted: give --at, or --re and --im, "
                    + "or --out or --plot for a grid that suits the samples.");
        }

        if (!Nifti.IsOne(file.Start))
        {
            query.Forbid([Voxel], "is for a NIfTI image");
            var (signals, roles) = ColumnOptions.Signals(query, file);
            var reply = Of(query, signals, method);
            return reply with { Details = reply.Details.Insert(1, ColumnOptions.Taken(roles)) };
        }

        query.Forbid(
            [DataOptions.Column, .. ColumnOptions.OfParts, .. ColumnOptions.OfTimes.Remove(DataOptions.Step)],
            $"is for a table. In an image, choose with {Voxel.Name}");
        using var image = DataOptions.ImageOf(query, file);
        var step = DataOptions.StepOf(query, image);
        double[] times = [.. Enumerable.Range(0, image.Frames).Select(frame => image.Start + frame * step)];
        return query.Text(Voxel) is { } voxel ? Of(query, [OneVoxel(image, times, voxel)], method)
            : SurfaceArray.IsAllThatIsWanted(query) ? SurfaceArray.OfVolume(query, image, times, method)
            : throw new ArgumentException(
                $"The image has {string.Join(" x ", image.Shape)} voxels. Choose one with {Voxel.Name} I,J,K, "
                + "or send all to --out FILE.npy, with no plot.");
    });

    /// <summary>A file or a picture shows no errors, so a note says where they exceed the values.</summary>
    private static IEnumerable<string> Swamped(Estimate[] values)
    {
        // Far below the largest values, F is as good as 0 and its own size does not matter.
        const double Slight = 0.01;
        Estimate[] known = [.. values.Where(value => value.HasValue)];
        var floor = Slight * known.Select(value => value.Value.Magnitude).DefaultIfEmpty().Max();
        if (Array.FindAll(known, value => value.Error > Math.Max(floor, value.Value.Magnitude)) is [_, ..] swamped)
        {
            var worst = swamped.MaxBy(value => value.Error);
            yield return $"The error bound exceeds the value at {swamped.Length} of {values.Length} points, "
                + $"and reaches {NumberText.Brief(worst.Error, 2)} "
                + $"where |F| is {NumberText.Brief(worst.Value.Magnitude, 2)}. "
                + "The samples may be too far apart, or noisy (--smooth), or have edges (--method monotone).";
        }
    }

    private static Recording OneVoxel(Nifti image, double[] times, string text)
    {
        var indices = Array.ConvertAll(text.Split(','), part => int.TryParse(part, out var index) ? index : -1);
        if (indices is not [var i, var j, var k]
            || indices.Zip(image.Shape).Any(pair => pair.First < 0 || pair.First >= pair.Second))
        {
            var last = string.Join(',', image.Shape.Select(size => size - 1));
            throw new ArgumentException(
                $"{Voxel.Name} takes three indices from 0,0,0 to {last}, not {UserText.Quoted(text)}.");
        }

        var series = image.Series(i + image.Shape[0] * (j + (long)image.Shape[1] * k), 1);
        return Array.FindIndex(series, value => !double.IsFinite(value)) is >= 0 and var frame
            ? throw new InvalidDataException($"Voxel {text} has no finite value in volume {frame}, counted from 0.")
            : new($"voxel {text}", times, series);
    }

    private static Reply Of(Query query, ImmutableArray<Recording> signals, FitMethod method)
    {
        var times = signals.MaxBy(signal => signal.Times.Length)!.Times;
        var points = query.Points ?? DefaultPoints.ForSamples(query, times);
        if (times[0] < 0)
        {
            query.Note("The integral runs over all the samples, those before t = 0 included.");
        }

        if (times[0] > FarStart * (times[^1] - times[0]))
        {
            var start = NumberText.Brief(times[0]);
            query.Note($"The samples start at t = {start}, so F has the factor exp(-{start}*s). "
                + "If these are dates, write them as 2024-01-31 12:00:00.");
        }

        if (signals.Length > 1 && SurfaceArray.IsAllThatIsWanted(query)
            && signals.All(signal => signal.Im is null && signal.Times == times))
        {
            return SurfaceArray.OfSignals(query, signals, points, method);
        }

        if ((long)signals.Length * points.Values.Length > MostValues)
        {
            throw new ArgumentException(
                $"That is more than {MostValues} values. Only --out FILE.npy takes so many, "
                    + "of real signals with nothing missing.");
        }

        using var progress = new ProgressLine("Transforming");
        var surfaces = signals
            .Select((signal, k) =>
                method.Transform(signal, points.Values, new ProgressPart(progress, k, signals.Length), query))
            .ToArray();
        var (s, sampling) = (ParameterOptions.Variables(query).Frequency, FitMethod.Sampling(times));
        var name = method.OfDerivative ? $"L[f']({s})" : $"F({s})";
        var reply = new Reply(Status.Numeric)
        {
            Method = string.Join(", ", surfaces.Select(surface => surface.Method).Distinct()),
            Notes = [.. Swamped([.. surfaces.SelectMany(surface => surface.Values)])],
            Details = surfaces is [{ Noise: { } noise }] ? [sampling, new Detail.Real("noise", noise)] : [sampling],
            Subject = signals is [var only] ? $"{DataOptions.NameOf(query)}: {only.Name}" : DataOptions.NameOf(query),
        };
        return reply.WithValues(
            [
                .. signals.Zip(surfaces, (signal, surface) =>
                    points.Table(s, signals.Length > 1 ? signal.Name : name, surface.Values)),
            ]);
    }
}
