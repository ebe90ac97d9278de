namespace Laplace.Host.Files;

/// <summary>The tables of docs/extensions.md: samples on a rotation group, and their spectra.</summary>
internal static class HarmonicsFile
{
    /// <summary>The samples in the grid's order, and the length of an axis.</summary>
    public static (Complex[] Samples, int Count) Samples(
        Table table, string[] angles, Func<int, ImmutableArray<GridAxis>> gridOf)
    {
        var values = Values(table, angles);
        var (axes, points) = GridFile.Locate(table, angles);
        foreach (var (name, found, wanted) in angles.Zip(axes, gridOf(axes[0].Count)))
        {
            var miss = found.ToArray().Zip(wanted.ToArray()).Max(pair => Math.Abs(pair.First - pair.Second));
            if (found.Count != wanted.Count || miss > GridFile.Slack * wanted.Step)
            {
                var (start, step) = (NumberText.Brief(wanted.Start), NumberText.Brief(wanted.Step));
                throw new InvalidDataException(
                    $"Its {name} must take {wanted.Count} values in radians, from {start} in steps of {step}.");
            }
        }

        Array.Sort(points, values);
        return (values, axes[0].Count);
    }

    /// <summary>The coefficients that the table lists, each under its whole indices.</summary>
    public static (double[] Key, Complex Value)[] Terms(Table table, string[] keys, int largest)
    {
        var (values, seen) = (Values(table, keys), new HashSet<string>());
        var indices = Array.ConvertAll(keys, key => Indices(table.Find(key)));
        return [.. values.Select((value, row) => (NewKey(row), value))];

        double[] NewKey(int row) =>
            Array.ConvertAll(indices, column => column[row]) is var key && seen.Add(string.Join(' ', key))
                ? key
                : throw table.Find(keys[0]).Fault(row, "this coefficient is given twice");

        // Adding 0 turns −0 into 0, so that both are one key.
        double[] Indices(Column column) => [.. column.Reals()
            .Select((index, row) => double.IsInteger(index) && Math.Abs(index) <= largest
                ? index + 0.0
                : throw column.Fault(row, $"a whole number of a size up to {largest} is needed"))];
    }

    private static Complex[] Values(Table table, string[] keys)
    {
        string[] parts = table.Named("value") is not null ? ["value"] : ["re", "im"];
        GridFile.AllowOnly(table, [.. keys, .. parts]);
        return Column.ComplexNumbers(Array.ConvertAll(parts, part => table.Find(part).Complete()));
    }
}
