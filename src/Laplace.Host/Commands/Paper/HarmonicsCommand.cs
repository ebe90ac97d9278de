namespace Laplace.Host.Commands.Paper;

/// <summary><c>harmonics</c>: Fourier analysis and synthesis on SO(2) and SO(3).</summary>
internal static class HarmonicsCommand
{
    /// <summary>Synthesis on the circle writes two rows for each degree.</summary>
    private const int HighestCircleDegree = 1_000_000;

    private static readonly Option Group = new("--group", "NAME", "so2 or so3.");
    private static readonly Option BandLimit =
        new("--band-limit", "L", "The highest degree kept; with --inverse, the degree whose grid is written.");

    private static readonly string[] Angle = ["theta"], EulerAngles = ["alpha", "beta", "gamma"];
    private static readonly string[] Degree = ["l"], DegreeAndOrders = ["l", "m", "n"];

    public static readonly Command Command = new(
        "harmonics",
        "--data FILE --group NAME --out FILE",
        "Fourier analysis or synthesis on the rotation groups SO(2) and SO(3)",
        [.. GridOptions.Input, Group, GridOptions.Inverse, BandLimit, GridOptions.Out],
        [
            "--data circle.csv --group so2 --out spectrum.csv",
            "--data spectrum.csv --group so3 --inverse --band-limit 7 --out samples.csv",
        ],
        Run);

    private static Reply Run(Query query)
    {
        var isCircle = query.Choice(Group, ("so2", true), ("so3", false))
            ?? throw new ArgumentException($"Choose a {Group.Name}: {Group.Summary}");
        var file = GridOptions.OutOf(query);
        var limit = query.Integer(BandLimit, 0, isCircle ? HighestCircleDegree : RotationFourier.MaxBandLimit);
        var result = DataOptions.Read(query, data =>
            (DataOptions.TableOf(query, data), isCircle, query.Has(GridOptions.Inverse)) switch
            {
                (var table, true, false) => AnalyzeCircle(table, limit),
                (var table, true, true) => SynthesizeCircle(table, limit),
                (var table, false, false) => AnalyzeRotations(table, limit, query.Cancel),
                (var table, false, true) => SynthesizeRotations(table, limit, query.Cancel),
            });
        GridFile.Write(
            file,
            [.. result.Keys, "re", "im"],
            result.Rows.Select(row => (double[])[.. row.Key, row.Value.Real, row.Value.Imaginary]));
        return new(Status.Numeric)
        {
            Details =
            [
                new Detail.Real("band limit", result.BandLimit),
                new Detail.Real("mean square", result.MeanSquare),
                .. Exports.Written(GridOptions.Out, file),
            ],
        };
    }

    private static Result AnalyzeCircle(Table table, int? limit)
    {
        var (samples, count) = HarmonicsFile.Samples(table, Angle, CircleGrid);
        var highest = Kept(limit, count / 2);
        return Spectrum(Degree, highest, CircleFourier.Analyze(samples)
            .Select((value, k) => (Key: (double[])[k - count / 2], value))
            .Where(row => Math.Abs(row.Key[0]) <= highest));
    }

    private static Result AnalyzeRotations(Table table, int? limit, CancellationToken cancel)
    {
        var (samples, count) =
            HarmonicsFile.Samples(table, EulerAngles, count => RotationFourier.Grid(Math.Max(0, count / 2 - 1)));
        var (highest, spectrum) = (Kept(limit, count / 2 - 1), RotationFourier.Analyze(samples, count / 2 - 1, cancel));
        return Spectrum(DegreeAndOrders, highest, Enumerable.Range(0, highest + 1).SelectMany(l =>
            Orders(l)
                .Select(order => ((double[])[l, order.M, order.N], spectrum[l][l + order.M, l + order.N]))));
    }

    private static Result SynthesizeCircle(Table table, int? limit)
    {
        var terms = HarmonicsFile.Terms(table, Degree, limit ?? HighestCircleDegree);

        // The shortest grid that tells the degrees apart. It is the one that they came from.
        var count = 2 * limit + 1 ?? (int)terms.Max(term => Math.Max(2 * term.Key[0] + 1, -2 * term.Key[0]));
        var coefficients = new Complex[count];
        Array.ForEach(terms, term => coefficients[(int)term.Key[0] + count / 2] = term.Value);
        var angles = CircleGrid(count)[0];
        var rows = CircleFourier.Synthesize(coefficients).Select((value, k) => ((double[])[angles[k]], value));
        return Spectrum(Angle, count / 2, terms) with { Rows = rows };
    }

    private static Result SynthesizeRotations(Table table, int? limit, CancellationToken cancel)
    {
        var terms = HarmonicsFile.Terms(table, DegreeAndOrders, limit ?? RotationFourier.MaxBandLimit);
        var highest = limit ?? (int)Math.Max(0, terms.Max(term => term.Key[0]));
        Complex[][,] spectrum = [.. Enumerable.Range(0, highest + 1).Select(l => new Complex[2 * l + 1, 2 * l + 1])];
        foreach (var (row, (key, value)) in terms.Index())
        {
            var (l, m, n) = ((int)key[0], (int)key[1], (int)key[2]);
            var matrix = Math.Max(Math.Abs(m), Math.Abs(n)) <= l
                ? spectrum[l]
                : throw table.Find("l").Fault(row, "m and n must lie between -l and l");
            matrix[l + m, l + n] = value;
        }

        var grid = RotationFourier.Grid(highest);
        var rotations =
            from a in grid[0].ToArray()
            from b in grid[1].ToArray()
            from c in grid[2].ToArray()
            select (double[])[
                a,
                b,
                c
            ];
        return Spectrum(EulerAngles, highest, terms) with
        {
            Rows = rotations.Zip(RotationFourier.Synthesize(spectrum, cancel)),
        };
    }

    private static IEnumerable<(int M, int N)> Orders(int l) =>
        from m in Enumerable.Range(-l, 2 * l + 1) from n in Enumerable.Range(-l, 2 * l + 1) select (m, n);

    private static ImmutableArray<GridAxis> CircleGrid(int count) => [new(0, Math.Tau / count, count)];

    private static int Kept(int? limit, int highest) =>
        limit > highest
            ? throw new InvalidDataException($"Its grid shows degrees up to {highest} only.")
            : limit ?? highest;

    /// <summary>By Parseval's identity, each coefficient counts with the dimension of its representation.</summary>
    private static Result Spectrum(string[] keys, int bandLimit, IEnumerable<(double[] Key, Complex Value)> terms) =>
        new(
            keys,
            terms,
            bandLimit,
            terms.Sum(term => (term.Key is [var l, _, _] ? 2 * l + 1 : 1) * Math.Pow(term.Value.Magnitude, 2)));

    private sealed record Result(
        string[] Keys, IEnumerable<(double[] Key, Complex Value)> Rows, int BandLimit, double MeanSquare);
}
