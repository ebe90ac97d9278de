using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>The time of each row of a table, with NaN for a missing one.</summary>
/// <param name="Columns">Those that gave the times, or that would have: none, one, or a date and a clock.</param>
/// <param name="Times">The times.</param>
/// <param name="IsEven">Whether they come from a step, and not from the columns.</param>
internal sealed partial record TimeAxis(Column[] Columns, double[] Times, bool IsEven = false)
{
    // A few rows out of order are reported by their numbers later, and values that merely drift upwards are no times.
    private const int RowsForEachFall = 20, FewRows = 4;

    public IEnumerable<(string Role, Column Column)> Roles => IsEven ? [] : Columns.Select(column => ("time", column));

    /// <exception cref="InvalidDataException">Nothing gives the times, or a cell is bad.</exception>
    public static TimeAxis Of(Table table, ColumnChoice choice, Action<string> note)
    {
        Column[] free = [.. table.Numeric.Where(column => !choice.Claims(column))];
        var named = choice.Time is { } names ? Array.ConvertAll(table.Separated(names), table.Find) : Named(free);
        if (choice.Step is { } given)
        {
            if (named is not [])
            {
                note($"The times come from --dt, not from {Table.Describe(named)}.");
            }

            return Even(table, named, 0, given, note);
        }

        var columns = named is [] ? Unnamed(free, table, choice) : named;
        var isUntimed = named is [] && (columns is [] || IsCounter(columns[0]));
        var source = isUntimed ? table.Settings.FirstOrDefault(setting => setting.Step is not null) : null;
        if (source is { Step: { } step })
        {
            var start = table.Settings.Select(setting => setting.Start).FirstOrDefault(time => time is not null) ?? 0;
            note($"The times start at {NumberText.Brief(start)} and go in steps of {NumberText.Brief(step)}, "
                + $"by {UserText.Quoted(source.Name)} in the header.");
            return Even(table, columns, start, step, note);
        }

        switch (columns)
        {
            case []:
                throw new InvalidDataException(
                    "It has no column of times. Give the time between rows with --dt, "
                    + "or name the column with --time-column.");
            case [{ HoldsTimestamps: false } only]:
                return new(columns, only.Reals());
            case [_] or [{ HoldsTimestamps: true }, { HoldsTimestamps: true }]:
                note("Time is in seconds after the earliest timestamp.");
                return new(columns, TimestampColumn.Seconds(columns, choice.TimeFormat, note));
            default:
                throw new InvalidDataException(
                    "--time-column takes one column, or one of dates and one of clock times.");
        }
    }

    /// <summary>Whether a column only numbers the rows, from 0 or 1.</summary>
    public static bool IsCounter(Column column) =>
        column.HoldsPlainNumbers
        && column.Reals() is [0 or 1, _, ..] numbers
        && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    /// <summary>Whether a column numbers the rows, and its name says so.</summary>
    public static bool IsIndex(Column column) => IndexName().IsMatch(column.Key) && IsCounter(column);

    /// <summary>
    /// The first of some columns, or the second where the first numbers the rows and the second rises.
    /// </summary>
    public static Column? First(IReadOnlyList<Column> columns, bool hasValues) =>
        columns is [var first, var second, ..]
        && (hasValues || columns.Count > 2)
        && IsCounter(first)
        && (first.Name == "" || IsIndex(first))
        && Falls(second) == 0
            ? second
            : columns.Count > (hasValues ? 0 : 1) ? columns[0] : null;

    private static Column[] Named(Column[] columns)
    {
        var stamps = Array.FindAll(columns, column => column.HoldsTimestamps);
        var date = Array.Find(stamps, column => column.HoldsDaysAlone);
        var clock = Array.Find(stamps, column => column.HoldsClockTimes || column.Key == "time");

        // A capital T is a temperature, unless its unit says otherwise.
        var found = Table.TimeNames.SelectMany(key => columns.Where(column => column.Key == key))
            .Concat(columns.Where(column => TimeWord().IsMatch(column.Name) || HasTimeUnit(column)).Where(MostlyRises))
            .Where(column => !column.Name.StartsWith('T') || column.Key != "t" || HasTimeUnit(column))
            .Where(column => !Unit.IsTemperature(column.Unit))
            .Concat(stamps)
            .FirstOrDefault();
        var isHalfOfPair = date is not null && clock is not null && date != clock && (found == date || found == clock);
        return isHalfOfPair ? [date!, clock!] : found is null ? [] : [found];

        static bool HasTimeUnit(Column column) => Unit.Seconds(column.Unit) is not null;
    }

    private static Column[] Unnamed(Column[] free, Table table, ColumnChoice choice)
    {
        var first = choice.Values is ["all"] && free is [{ Name: "" } unnamed, _, ..]
            ? unnamed
            : First(free, hasValues: free.Length < table.Numeric.Length);
        var capital = Array.Find(free, column => column.Name == "T");
        return new[] { first, capital }
            .OfType<Column>()
            .Where(column => !Unit.IsTemperature(column.Unit) && !FrequencyAxis.IsOne(column) && MostlyRises(column))
            .Take(1)
            .ToArray();
    }

    private static TimeAxis Even(Table table, Column[] unused, double start, double step, Action<string> note)
    {
        var numbers = table.RowNumbers;
        int[] blank = [.. numbers.Skip(1).Where((number, i) => number > numbers[i] + 1).Select(number => number - 1)];
        if (blank is not [])
        {
            note($"No time passes in {Row.Listed(blank)}, where there are no data. Write NaN for a missing sample.");
        }

        return new(unused, [.. numbers.Select((_, i) => start + (i * step))], IsEven: true);
    }

    private static bool MostlyRises(Column column) =>
        column.HoldsTimestamps || Falls(column) <= (column.Count / RowsForEachFall) + (column.Count > FewRows ? 1 : 0);

    private static int Falls(Column column)
    {
        var (times, imaginary) = column.Numbers();
        return imaginary is null ? times.Zip(times.Skip(1)).Count(pair => pair.Second <= pair.First) : times.Length;
    }

    [GeneratedRegex(@"(?<!\p{L})(time|elapsed|lag|tau|delay)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWord();

    [GeneratedRegex(@"^(#|i|k|n|no\.?|nr\.?|pt|point|index|idx|row|record|sample|sequence|number)$")]
    private static partial Regex IndexName();
}
