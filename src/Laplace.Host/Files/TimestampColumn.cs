namespace Laplace.Host.Files;

/// <summary>Reads a column of dates or clock times in the one format that suits all its cells.</summary>
internal static class TimestampColumn
{
    /// <summary>Seconds after the earliest, with NaN for a missing one.</summary>
    /// <param name="columns">One column, or one of dates and one of times of day.</param>
    /// <param name="given">The format, where the user has named it.</param>
    /// <param name="note">Takes remarks on what was guessed.</param>
    /// <exception cref="InvalidDataException">A cell is no timestamp, or the format is in doubt.</exception>
    public static double[] Seconds(Column[] columns, TimeFormat? given, Action<string> note)
    {
        var ticks = columns
            .Select(column => column.HoldsClockTimes
                ? Read(column, ClockFormat(column, columns.Length > 1 ? TimeFormat.HoursMinutes : given, note))
                : Dates(column, given, note))
            .Aggregate((days, clock) => [.. days.Zip(clock, (day, time) => day + (time % TimeSpan.TicksPerDay))]);
        var earliest = ticks.Min();
        return Array.ConvertAll(ticks, tick => (double?)(tick - earliest) / TimeSpan.TicksPerSecond ?? double.NaN);
    }

    private static TimeFormat ClockFormat(Column column, TimeFormat? given, Action<string> note)
    {
        var heading = $"{column.Name} {column.Unit}".ToLowerInvariant();
        if (given is TimeFormat.HoursMinutes or TimeFormat.MinutesSeconds)
        {
            return given.Value;
        }

        if (Mentions("h:m") || Mentions("hr:m") || !Texts(column).Any(Timestamp.HasTwoParts))
        {
            return TimeFormat.HoursMinutes;
        }

        // 59:30 may go on as 1:00:00.
        if (Mentions("m:s") || Mentions("min:s") || !Texts(column).All(Timestamp.HasTwoParts))
        {
            return TimeFormat.MinutesSeconds;
        }

        note($"Read {UserText.Quoted(Texts(column).Last())} as hours and minutes. "
            + "For minutes and seconds, give --time-format mm:ss.");
        return TimeFormat.HoursMinutes;

        bool Mentions(string format) => heading.Contains(format, StringComparison.Ordinal);
    }

    private static long?[] Dates(Column column, TimeFormat? given, Action<string> note)
    {
        var first = Texts(column).First();
        var formats = given is TimeFormat.DayFirst or TimeFormat.MonthFirst or TimeFormat.YearFirst
            ? [given.Value]
            : Timestamp.OrdersOf(first);
        var readings = formats.Select(format => (Format: format, Ticks: TryRead(column, format)))
            .Where(reading => FirstBad(column, reading.Ticks) < 0)
            .ToArray();
        if (readings is [])
        {
            return Read(column, formats.MaxBy(format => FirstBad(column, TryRead(column, format))));
        }

        // Samples that are logged with the time of day seldom come a year apart.
        var shortest = readings.MinBy(reading => reading.Ticks.Max() - reading.Ticks.Min());
        var rivals = Array.FindAll(readings, reading => !Offsets(reading.Ticks).SequenceEqual(Offsets(shortest.Ticks)));
        if (rivals.All(rival => IsInOrder(shortest.Ticks) && !IsInOrder(rival.Ticks)))
        {
            return shortest.Ticks;
        }

        if (first.Contains(':', StringComparison.Ordinal) && rivals.All(rival => IsYearly(rival.Ticks)))
        {
            var order = shortest.Format == TimeFormat.YearFirst ? "first" : "last";
            note($"Read {UserText.Quoted(first)} with its year {order}. For another order, give --time-format.");
            return shortest.Ticks;
        }

        var other = readings.Any(reading => reading.Format == TimeFormat.YearFirst) ? "month or the year" : "month";
        throw column.Fault(
            Array.FindIndex(shortest.Ticks, tick => tick is not null),
            $"in {UserText.Quoted(first)} the day cannot be told from the {other}. Give --time-format dmy, mdy or ymd");

        static bool IsInOrder(long?[] ticks) => ticks.OfType<long>().SequenceEqual(ticks.OfType<long>().Order());
    }

    private static IEnumerable<long?> Offsets(long?[] ticks)
    {
        var earliest = ticks.Min();
        return ticks.Select(tick => tick - earliest);
    }

    private static bool IsYearly(long?[] ticks)
    {
        DateTime[] days = [.. ticks.OfType<long>().Select(tick => new DateTime(tick).Date).Distinct()];
        return days.DistinctBy(day => day.Year).Count() == days.Length;
    }

    private static IEnumerable<string> Texts(Column column) =>
        Enumerable.Range(0, column.Count).Where(index => !column.IsMissing(index)).Select(column.Label);

    private static long?[] TryRead(Column column, TimeFormat format) =>
        [.. Enumerable.Range(0, column.Count).Select(index => Timestamp.Ticks(column.Label(index), format))];

    private static int FirstBad(Column column, long?[] ticks) =>
        Enumerable.Range(0, ticks.Length).FirstOrDefault(index => ticks[index] is null && !column.IsMissing(index), -1);

    private static long?[] Read(Column column, TimeFormat format)
    {
        var ticks = TryRead(column, format);
        var bad = FirstBad(column, ticks);
        return bad < 0
            ? ticks
            : throw column.Fault(bad, $"{UserText.Quoted(column.Label(bad))} is not a date or time like the others");
    }
}
