namespace Laplace.Host.Commands.Samples;

/// <summary>The surfaces of many signals, streamed to a .npy file a block at a time.</summary>
internal static class SurfaceArray
{
    /// <summary>A block's samples and values together take about so many bytes.</summary>
    private const int BlockBytes = 1 << 26;

    public static bool IsAllThatIsWanted(Query query) =>
        Exports.OutOf(query)?.Extension == ".npy" && !query.Has(Exports.Plot);

    public static Reply OfSignals(Query query, ImmutableArray<Recording> signals, Points points, FitMethod method) =>
        Write(
            query, signals[0].Times, points, method, [signals.Length], index => index,
            (first, count) => [.. signals.Skip((int)first).Take(count).SelectMany(signal => signal.Re)]);

    /// <summary>The image runs through x fastest, and the array, indexed [x, y, z, …], through z.</summary>
    public static Reply OfVolume(Query query, Nifti image, double[] times, FitMethod method)
    {
        var (width, height, depth) = (image.Shape[0], image.Shape[1], image.Shape[2]);
        return Write(
            query, times, query.Points ?? DefaultPoints.ForSamples(query, times), method, image.Shape,
            voxel => (voxel % width * height + voxel / width % height) * depth + voxel / width / height, image.Series);
    }

    /// <summary>
    /// The signals make an array of the given shape. <c>read</c> gives the samples of some successive ones, and
    /// <c>placeOf</c> the place of one in that array.
    /// </summary>
    private static Reply Write(
        Query query, double[] times, Points points, FitMethod method, ImmutableArray<int> shape,
        Func<long, long> placeOf, Func<long, int, double[]> read)
    {
        const int BytesOfComplex = 16;
        var (file, size, undefined) = (Exports.OutOf(query)!, points.Values.Length, 0);
        var total = shape.Aggregate(1L, (product, side) => product * side);
        var block = (int)Math.Clamp(BlockBytes / BytesOfComplex / (size + times.Length), 1, total);
        var (surfaces, batch) =
            (new Complex[block * size], method.IsPlain(times) ? new SplineBatch(times, method.Degree) : null);
        int[] whole = [.. shape, .. ValueTable.ShapeOf(points.Grid, size)];
        using var progress = new ProgressLine("Transforming");
        file.Write(stream =>
        {
            var array = new Npy(stream, whole);
            for (var first = 0L; first < total; first += block)
            {
                var count = (int)Math.Min(block, total - first);
                Transform(read(first, count), count);
                progress.Report((double)(first + count) / total);
                for (var k = 0; k < count; k++)
                {
                    array.Write(placeOf(first + k) * size, surfaces.AsSpan(k * size, size));
                    undefined += surfaces.AsSpan(k * size, size).ContainsNonFinite() ? 1 : 0;
                }
            }
        });

        Detail[] grid = query.Points is null && points.Grid is var (re, im) ? [Axis("re", re), Axis("im", im)] : [];
        return new(Status.Numeric)
        {
            Method = method.Name,
            Details = [
                FitMethod.Sampling(times),
                .. grid,
                Detail.Shape("shape", whole),
                .. Exports.Written(Exports.Out, file),
            ],
            ValuesWentToFile = true,
            Notes = undefined == 0 ? []
                : [$"{undefined} of the surfaces hold NaN or infinity: a sample is not finite, "
                    + "or a value is too large for a double."],
        };

        void Transform(double[] samples, int count)
        {
            if (batch is not null)
            {
                batch.Transform(samples, points.Values, surfaces.AsMemory(0, count * size), query.Cancel);
                return;
            }

            var cores = new ParallelOptions
            {
                CancellationToken = query.Cancel,
                MaxDegreeOfParallelism = Environment.ProcessorCount
            };
            Parallel.For(0, count, cores, k =>
            {
                var series = samples[(k * times.Length)..((k + 1) * times.Length)];
                var values = Array.TrueForAll(series, double.IsFinite)
                    ? method.Transform(method.Fit(times, series, query.Cancel), points.Values, null, query.Cancel)
                    : Array.ConvertAll(points.Values, _ => Complex.NaN);
                values.CopyTo(surfaces, k * size);
            });
        }

        static Detail Axis(string name, double[] axis) =>
            Detail.Axis(
                name,
                $"{axis.Length} values from {NumberText.Shortest(axis[0])} to {NumberText.Shortest(axis[^1])}",
                axis);
    }

    private static bool ContainsNonFinite(this Span<Complex> values)
    {
        foreach (var value in values)
        {
            if (!Complex.IsFinite(value))
            {
                return true;
            }
        }

        return false;
    }
}
