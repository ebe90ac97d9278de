using System.Globalization;
using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>
/// Dates and clock times. One with no offset is taken as UTC, so that this machine's zone never matters.
/// </summary>
internal static partial class Timestamp
{
    private static readonly string[] Clocks = ["", " H:mm", " H:mm:ss.FFFFFFF", " h:mm tt", " h:mm:ss.FFFFFFF tt"];

    public static bool IsOne(string text) => OrdersOf(text).Any(order => Ticks(text, order) is not null);

    public static bool IsClockTime(string text) => ClockTime().IsMatch(text);

    /// <summary>Whether it is such as 10:30, which may be hours and minutes or minutes and seconds.</summary>
    public static bool HasTwoParts(string text) =>
        ClockTime().Match(text) is { Success: true, Groups: var parts }
        && !(parts["third"].Success || parts["fraction"].Success || parts["half"].Success);

    public static bool IsDayAlone(string text) =>
        !text.Contains(':', StringComparison.Ordinal) || text.TrimEnd('0', ':', '.').EndsWith(' ');

    /// <summary>The orders in which a date of this form may be written. With points the day comes first.</summary>
    public static TimeFormat[] OrdersOf(string text) => DateFirst().Match(text).Groups switch
    {
        var date when date["first"].Length is 0 or 4 || date["mark"].Value == "." => [TimeFormat.DayFirst],
        var date when date["last"].Length == 4 => [TimeFormat.DayFirst, TimeFormat.MonthFirst],
        _ => [TimeFormat.DayFirst, TimeFormat.MonthFirst, TimeFormat.YearFirst],
    };

    /// <summary>
    /// The ticks of a date, or of a clock time since midnight. The format settles what it leaves open.
    /// </summary>
    public static long? Ticks(string text, TimeFormat format)
    {
        if (ClockTime().Match(text) is { Success: true, Groups: var parts })
        {
            var (first, second, fraction) = (Of(parts["first"]), Of(parts["second"]), Of(parts["fraction"]));
            var hours = parts["half"].Value is [var half, ..] ? (first % 12) + (half is 'P' or 'p' ? 12 : 0) : first;
            var startsWithHours = parts["third"].Success
                || parts["half"].Success
                || (format != TimeFormat.MinutesSeconds && !parts["fraction"].Success);
            var seconds = startsWithHours ? (3600 * hours) + (60 * second) + Of(parts["third"]) : (60 * first) + second;
            return (long)((seconds + fraction) * TimeSpan.TicksPerSecond);
        }

        if (DateFirst().Match(text) is not { Success: true, Groups: var date })
        {
            return MonthByName().IsMatch(text)
                && DateTimeOffset.TryParse(
                    text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var named)
                ? named.UtcTicks
                : null;
        }

        var pattern = (date["first"].Length, date["mark"].Value) switch
        {
            (4, var mark) => $"yyyy'{mark}'M'{mark}'d",
            (_, var mark) when format == TimeFormat.YearFirst => $"yy'{mark}'M'{mark}'d",
            (_, var mark) when format == TimeFormat.DayFirst =>
                $"d'{mark}'M'{mark}'{new string('y', date["last"].Length)}",
            (_, var mark) => $"M'{mark}'d'{mark}'{new string('y', date["last"].Length)}",
        };
        var tidy = ExcessDigits()
            .Replace(text.Replace(" UTC", "Z", StringComparison.Ordinal).Replace('T', ' ').Replace(',', '.'), "");
        string[] formats = [.. Clocks.SelectMany(clock => (string[])[$"{pattern}{clock}K", $"{pattern}{clock} K"])];
        return DateTimeOffset.TryParseExact(
            tidy, formats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.UtcTicks
            : null;

        static decimal Of(Group part) =>
            part.Success ? decimal.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex("^(?<first>[0-9]{1,6}):(?<second>[0-5][0-9])(:(?<third>[0-5][0-9]))?(?<fraction>[.,][0-9]{1,12})?"
        + @"(\s?(?<half>[AaPp])\.?[Mm]\.?)?$")]
    private static partial Regex ClockTime();

    [GeneratedRegex(
        @"^(?<first>[0-9]{4}|[0-9]{1,2})(?<mark>[-/.])[0-9]{1,2}\k<mark>(?<last>[0-9]{4}|[0-9]{1,2})($|[ T])")]
    private static partial Regex DateFirst();

    // Such as "Mar 1, 2024" and "01-Mar-2024".
    [GeneratedRegex(@"^([0-9]{1,2}[- ][A-Za-z]{3,9}|[A-Za-z]{3,9} [0-9]{1,2}),?[- ][0-9]{4}")]
    private static partial Regex MonthByName();

    // A tick is the seventh digit of a second.
    [GeneratedRegex(@"(?<=:[0-9]{2}\.[0-9]{7})[0-9]+")]
    private static partial Regex ExcessDigits();
}
