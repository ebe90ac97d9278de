namespace Laplace.Host.Output;

/// <summary>Writes tables of values in the layouts of docs/surface-files.md.</summary>
internal static class ValueFile
{
    /// <param name="file">A .csv, .tsv or .npy file.</param>
    /// <param name="tables">The values, all at the same points.</param>
    /// <param name="isSurface">
    /// Whether they are written as a surface: over s, whatever the variable's name, and with no errors.
    /// </param>
    public static void Write(OutputFile file, ImmutableArray<ValueTable> tables, bool isSurface)
    {
        if (file.Extension == ".npy")
        {
            file.Write(stream => WriteArray(stream, tables));
        }
        else
        {
            Csv.Write(file, Rows(tables, isSurface));
        }
    }

    private static void WriteArray(Stream stream, ImmutableArray<ValueTable> tables)
    {
        var size = tables[0].Points.Length;
        var shape = ValueTable.ShapeOf(tables[0].Grid, size);
        var array = new Npy(stream, tables.Length > 1 ? [tables.Length, .. shape] : shape);
        foreach (var (index, table) in tables.Index())
        {
            array.Write((long)index * size, table.Numbers());
        }
    }

    private static IEnumerable<IEnumerable<string>> Rows(ImmutableArray<ValueTable> tables, bool isSurface)
    {
        var (first, variable) = (tables[0], isSurface ? "s" : tables[0].Variable);
        var hasComplexValues = tables.Any(table => !table.IsReal());
        var hasComplexPoints = first.Grid is not null
            || first.Points.Any(point => point.Imaginary != 0)
            || (isSurface && hasComplexValues);
        var isPair = hasComplexPoints || hasComplexValues;
        (string Name, bool IsShown,
            Func<ValueTable, int, (string Re, string Im, string Error), string> Text)[] columns =
        [
            (hasComplexPoints ? $"{variable}_re" : variable, true, (table, k, _) =>
                NumberText.Shortest(table.Points[k].Real)),
            ($"{variable}_im", hasComplexPoints, (table, k, _) => NumberText.Shortest(table.Points[k].Imaginary)),
            (isPair ? "re" : "value", true, (_, _, text) => text.Re),
            ("im", isPair, (_, _, text) => text.Im),
            ("error", !isSurface, (_, _, text) => text.Error),
            ("lower", first.Band is not null, (table, k, _) => Edge(table.Band?.Lower[k])),
            ("upper", first.Band is not null, (table, k, _) => Edge(table.Band?.Upper[k])),
            ("signal", tables.Length > 1, (table, _, _) => Csv.Guarded(table.Name)),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        var rows = from table in tables
                   from k in Enumerable.Range(0, table.Points.Length)
                   let text = table.TextAt(k) ?? ("", "", "")
                   select shown.Select(column => column.Text(table, k, text));
        return rows.Prepend(shown.Select(column => column.Name));
    }

    private static string Edge(double? edge) =>
        edge is { } known && !double.IsNaN(known) ? NumberText.Shortest(known) : "";
}
