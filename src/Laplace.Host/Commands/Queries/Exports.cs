using System.Globalization;

namespace Laplace.Host;

/// <summary><c>--out</c> and <c>--plot</c>, which send the values of any query to files.</summary>
internal static class Exports
{
    public static readonly Option Out = new("--out", "FILE", "Write the values to a .csv, .tsv or .npy file.");
    public static readonly Option Plot = new("--plot", "FILE", "Draw the values in a .png, .svg or .html file.");

    public static bool AreWanted(Query query) => query.Has(Out) || query.Has(Plot);

    public static OutputFile? OutOf(Query query) => FileOf(query, Out, ".csv", ".tsv", ".npy");

    /// <summary>Checks the files, runs the query, and writes them. Values that went to a file are not printed as text too.</summary>
    public static Reply Around(Query query, Func<Query, Reply> run)
    {
        var (values, picture) = (OutOf(query), FileOf(query, Plot, ".png", ".svg", ".html"));
        var isListed = query.Points is { Grid: null };
        var reply = run(query);
        if (!AreWanted(query) || reply.ExitCode != 0 || reply.Details.Any(detail => detail.Name == "out"))
        {
            return reply;
        }

        if (reply.Tables is not [{ Variable: not "" } table, ..])
        {
            throw new ArgumentException($"There are no values to write or draw. Give the points with {PointOptions.At.Name}.");
        }

        // The picture can be refused, so it is made before anything is written.
        using var drawing = new MemoryStream();
        if (picture?.Extension == ".html")
        {
            HtmlPage.Write(drawing, ReplyFigure.Of(reply));
        }
        else if (picture is not null)
        {
            Picture.Write(drawing, ReplyFigure.Of(reply), asSvg: picture.Extension == ".svg");
        }

        query.Cancel.ThrowIfCancellationRequested();
        var isSurface = query.Command.Name == "transform" || table.Variable == ParameterOptions.Variables(query).Frequency;
        values?.Write(stream => Write(stream, values.Extension, reply.Tables, isSurface));
        picture?.Write(drawing.WriteTo);
        return reply with
        {
            Details = [.. reply.Details, .. Written("out", values), .. Written("plot", picture)],
            HidesValues = values is not null || !isListed,
        };

        static Detail[] Written(string name, OutputFile? file) => file is null ? [] : [new Detail.Words(name, file.Name)];
    }

    /// <summary>The axes of an array of values: Re and Im for a grid, or the one of a list.</summary>
    public static int[] ShapeOf((double[] Re, double[] Im)? grid, int count) => grid is var (re, im) ? [re.Length, im.Length] : [count];

    /// <summary>A number for a sentence.</summary>
    public static string Brief(double number) => number.ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static OutputFile? FileOf(Query query, Option option, params string[] extensions) => query.Text(option) is not { } path ? null
        : extensions.Contains(Path.GetExtension(path).ToLowerInvariant())
            ? new(path, query.Texts(DataOptions.Data).Select(input => input == "-" ? "/dev/stdin" : input))
        : throw new ArgumentException(
            $"{option.Name} takes a file whose name ends in {string.Join(", ", extensions[..^1])} or {extensions[^1]}, "
                + $"not {Query.Quoted(path)}.");

    private static void Write(Stream stream, string extension, ImmutableArray<ValueTable> tables, bool isSurface)
    {
        if (extension != ".npy")
        {
            Csv.Write(stream, extension == ".tsv" ? '\t' : ',', Rows(tables, isSurface));
            return;
        }

        var size = tables[0].Points.Length;
        var array = new Npy(stream, [.. tables.Length > 1 ? [tables.Length] : (int[])[], .. ShapeOf(tables[0].Grid, size)]);
        foreach (var (index, table) in tables.Index())
        {
            array.Write((long)index * size, Array.ConvertAll(table.Values, value => value.HasValue ? value.Value : Complex.NaN));
        }
    }

    /// <summary>The layouts of docs/surface-files.md. A surface has no column of errors.</summary>
    private static IEnumerable<IEnumerable<string>> Rows(ImmutableArray<ValueTable> tables, bool isSurface)
    {
        var (first, variable) = (tables[0], isSurface ? "s" : tables[0].Variable);
        var hasComplexValues = tables.Any(table => !table.IsReal());
        var hasComplexPoints = first.Grid is not null || first.Points.Any(point => point.Imaginary != 0) || (isSurface && hasComplexValues);
        var isPair = hasComplexPoints || hasComplexValues;
        (string Name, bool IsShown, Func<ValueTable, int, (string Re, string Im, string Error), string> Text)[] columns =
        [
            (hasComplexPoints ? $"{variable}_re" : variable, true, (table, k, _) => ValueTable.Shortest(table.Points[k].Real)),
            ($"{variable}_im", hasComplexPoints, (table, k, _) => ValueTable.Shortest(table.Points[k].Imaginary)),
            (isPair ? "re" : "value", true, (_, _, text) => text.Re),
            ("im", isPair, (_, _, text) => text.Im),
            ("error", !isSurface, (_, _, text) => text.Error),
            ("lower", first.Band is not null, (table, k, _) => ValueTable.Shortest(table.Band!.Value.Lower[k])),
            ("upper", first.Band is not null, (table, k, _) => ValueTable.Shortest(table.Band!.Value.Upper[k])),
            ("signal", tables.Length > 1, (table, _, _) => Csv.Guarded(table.Name)),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        var rows = from table in tables
                   from k in Enumerable.Range(0, table.Points.Length)
                   let text = table.TextAt(k) ?? ("", "", "")
                   select shown.Select(column => column.Text(table, k, text));
        return rows.Prepend(shown.Select(column => column.Name));
    }

    /// <summary>Whether no value has an imaginary part beyond its error, or beyond rounding where the error is a fit's.</summary>
    public static bool IsReal(this ValueTable table)
    {
        const double Rounding = 1e-13;
        var largest = table.Values.Max(value => value.HasValue ? value.Value.Magnitude : 0);
        return table.Values.All(value => !(Math.Abs(value.Value.Imaginary) > Math.Min(value.Error, Rounding * largest)));
    }
}
