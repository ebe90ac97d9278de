namespace Laplace.Host.Files;

/// <summary>The signals in a table.</summary>
internal static class SignalFile
{
    /// <exception cref="InvalidDataException">The choice is unclear, a cell is bad, or a time comes twice.</exception>
    public static ImmutableArray<Recording> Read(Table table, SignalChoice choice, Action<string> note)
    {
        if (table.Columns is [{ Name: "" } first, _, _, ..]
            && (table.RowNumbers.Count == 1 || Table.TimeNames.Contains(Column.KeyOf(first.Label(0)))))
        {
            throw new InvalidDataException(
                "Its samples run along a row. Transpose it, so that each signal is a column.");
        }

        var clock = TimeColumn(table, choice, note);
        var (times, order) = choice.Step is { } step
            ? EvenTimes(table, step, clock, note)
            : SortedTimes(table, clock!, note);
        return [.. ValueColumns(table, choice.Columns, clock, note)
            .Select(columns => Assemble(table, columns, times, order, note))];
    }

    private static Column? TimeColumn(Table table, SignalChoice choice, Action<string> note)
    {
        var found = choice.TimeColumn is { } name ? table.Find(name)
            : table.Named(Table.TimeNames) ?? table.Columns.FirstOrDefault(column => column.HoldsTimestamps);
        if (found is not null || choice.Step is not null)
        {
            return found;
        }

        if (table.Columns.Where(column => column.HoldsData).ToArray() is not [var first, _, ..]
            || !MostlyRises(first.Reals()))
        {
            throw new InvalidDataException(
                "It has no column of times. Give the time between rows with --dt, "
                    + "or name the column with --time-column.");
        }

        if (first.Name != "" || table.Columns.Length > 2)
        {
            note($"Took {Table.Describe([first])} as the time.");
        }

        return first;

        // A few rows out of order are reported by their numbers later, and values that merely drift upwards are no
        // times.
        static bool MostlyRises(double[] times)
        {
            const int RowsForEachFall = 20, FewRows = 4;
            var falls = times.Zip(times.Skip(1)).Count(pair => pair.Second <= pair.First);
            return falls <= times.Length / RowsForEachFall + (times.Length > FewRows ? 1 : 0);
        }
    }

    private static (double[], int[]) EvenTimes(Table table, double step, Column? unused, Action<string> note)
    {
        if (unused is not null)
        {
            note($"The times come from --dt, not from {Table.Describe([unused])}.");
        }

        int[] order = [.. Enumerable.Range(0, table.RowNumbers.Count)];
        var numbers = table.RowNumbers;
        if (order.Skip(1).Where(i => numbers[i] > numbers[i - 1] + 1).Select(i => numbers[i] - 1).ToArray()
            is [_, ..] blank)
        {
            note($"No time passes in {Row.Listed(blank)}, where there are no data. Write NaN for a missing sample.");
        }

        return (Array.ConvertAll(order, i => i * step), order);
    }

    /// <summary>The times in increasing order, and the index of the row of each.</summary>
    private static (double[], int[]) SortedTimes(Table table, Column clock, Action<string> note)
    {
        var all = clock.HoldsTimestamps ? clock.Seconds() : clock.Reals();
        if (clock.HoldsTimestamps)
        {
            note("Time is in seconds after the earliest timestamp.");
        }

        var order =
            table.Present([.. Enumerable.Range(0, all.Length)], index => !double.IsNaN(all[index]), "the time", note);
        if (order.Skip(1).Where((index, k) => all[index] < all[order[k]]).ToArray() is [var early, ..])
        {
            note(clock.HoldsClockTimes
                ? throw clock.Fault(
                    early, "the clock runs backwards. If it passes midnight, put the date before it in the same column")
                : $"Sorted the rows by time, since row {table.RowNumbers[early]} is earlier than the one before it.");
            order = [.. order.OrderBy(index => all[index])];
        }

        var repeat =
            Enumerable.Range(1, Math.Max(0, order.Length - 1)).FirstOrDefault(k => all[order[k]] == all[order[k - 1]]);
        return repeat == 0 ? (Array.ConvertAll(order, index => all[index]), order)
            : throw clock.Fault(order[repeat],
                $"the time is the same as in row {table.RowNumbers[order[repeat - 1]]}. Remove one of the two, "
                    + "or average them");
    }

    private static IEnumerable<(Column Re, Column? Im)> ValueColumns(
        Table table, ImmutableArray<string> wanted, Column? clock, Action<string> note)
    {
        // Beside named columns, one with no name is a data frame's index.
        var isNamed = table.Columns.Any(column => column.Name != "");
        Column[] others =
        [
            .. table.Columns.Where(column => column != clock && column is { HoldsData: true, HoldsTimestamps: false })
                .Where(column => column.Name != "" || !isNamed),
        ];
        switch (wanted, others)
        {
            case ([] or ["all"], []):
                throw new InvalidDataException("It has no column of values.");
            case (["all"], _) or ([], [_]):
                return others.Select(column => (column, default(Column)));
            case ([_, ..], _):
                return wanted.SelectMany(Separated).Select(name => (table.Find(name), default(Column)));
            case var _ when table.Named("re", "real") is { } re && table.Named("im", "imag", "imaginary") is { } im:
                return [(re, im)];
            case var _ when table.Named("value") is { } value:
                note($"Read the column {UserText.Quoted(value.Name)}. Choose others with --column.");
                return [(value, null)];
            default:
                throw new InvalidDataException(
                    $"It has several columns of values: {Table.Describe(others)}. Choose with --column NAME, "
                        + "or give --column all.");
        }

        // A name may itself hold a comma.
        string[] Separated(string names) =>
            table.Columns.Any(column => column.Name == names)
                ? [names]
                : names.Split(',', StringSplitOptions.TrimEntries);
    }

    private static Recording Assemble(
        Table table, (Column Re, Column? Im) columns, double[] times, int[] order, Action<string> note)
    {
        var (re, im) = columns.Im is null ? columns.Re.Numbers() : (columns.Re.Reals(), columns.Im.Reals());
        var kept = table.Present(order, HasValue, Table.Describe([columns.Re]), note);
        return kept.Length < 2
            ? throw new InvalidDataException(
                $"A signal needs at least two samples, and {Table.Describe([columns.Re])} has {kept.Length}.")
            : new(
                columns.Im is null ? columns.Re.Title : "f",
                kept == order ? times : [.. times.Where((_, k) => HasValue(order[k]))],
                Array.ConvertAll(kept, index => re[index]),
                im is null ? null : Array.ConvertAll(kept, index => im[index]));

        bool HasValue(int index) => !double.IsNaN(re[index]) && !double.IsNaN(im?[index] ?? 0);
    }
}
