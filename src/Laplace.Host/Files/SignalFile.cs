namespace Laplace.Host.Files;

/// <summary>The signals in a table, and what each of its columns was taken for.</summary>
internal sealed record SignalFile(ImmutableArray<Recording> Signals, ImmutableArray<(string Role, Column Column)> Roles)
{
    /// <exception cref="InvalidDataException">The choice is unclear, a cell is bad, or a time comes twice.</exception>
    public static SignalFile Read(Table table, ColumnChoice choice, Action<string> note)
    {
        if (table.Columns is [{ Name: "" } first, _, _, ..]
            && (table.RowNumbers.Count == 1 || Table.TimeNames.Contains(Column.KeyOf(first.Label(0)))))
        {
            throw new InvalidDataException(
                "Its samples run along a row. Transpose it, so that each signal is a column.");
        }

        var axis = TimeAxis.Of(table, choice, note);
        var order = Sorted(table, axis, note);
        var times = Array.ConvertAll(order, index => axis.Times[index]);
        var signals = ValueColumns.Of(table, choice, axis.Columns, note);
        return new(
            [.. signals.Select(signal => Assemble(table, signal, times, order, note))],
            [.. axis.Roles, .. signals.SelectMany(signal => signal.Roles)]);
    }

    /// <summary>The indices of the rows, in the order of their times.</summary>
    private static int[] Sorted(Table table, TimeAxis axis, Action<string> note)
    {
        var all = axis.Times;
        var order =
            table.Present([.. Enumerable.Range(0, all.Length)], index => !double.IsNaN(all[index]), "the time", note);
        if (axis is not { IsEven: false, Columns: [var clock, ..] })
        {
            return order;
        }

        if (order.Skip(1).Where((index, k) => all[index] < all[order[k]]).ToArray() is [var early, ..])
        {
            note(clock.HoldsClockTimes
                ? throw clock.Fault(early, "the clock runs backwards. If it passes midnight, add a column of dates")
                : $"Sorted the rows by time, since row {table.RowNumbers[early]} is earlier than the one before it.");
            order = [.. order.OrderBy(index => all[index])];
        }

        var repeat =
            Enumerable.Range(1, Math.Max(0, order.Length - 1)).FirstOrDefault(k => all[order[k]] == all[order[k - 1]]);
        return repeat == 0 ? order : throw clock.Fault(
            order[repeat],
            $"the time is the same as in row {table.RowNumbers[order[repeat - 1]]}. Remove one of the two, "
                + "or average them; if the rows are evenly spaced, give --dt");
    }

    private static Recording Assemble(Table table, Quantity signal, double[] times, int[] order, Action<string> note)
    {
        var (re, im) = signal.Numbers();
        var kept = table.Present(order, HasValue, Table.Describe([signal.First]), note);
        return kept.Length < 2
            ? throw new InvalidDataException(
                $"A signal needs at least two samples, and {Table.Describe([signal.First])} has {kept.Length}.")
            : new(
                signal.Title,
                kept == order ? times : [.. times.Where((_, k) => HasValue(order[k]))],
                Array.ConvertAll(kept, index => re[index]),
                im is null ? null : Array.ConvertAll(kept, index => im[index]));

        bool HasValue(int index) => !double.IsNaN(re[index]) && !double.IsNaN(im?[index] ?? 0);
    }
}
