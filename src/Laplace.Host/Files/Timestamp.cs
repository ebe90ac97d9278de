using System.Globalization;
using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>
/// Dates and clock times. One with no offset is taken as UTC, so that this machine's zone never matters.
/// </summary>
internal static partial class Timestamp
{
    private static readonly string[] Clocks = ["", " H:mm", " H:mm:ss.FFFFFFF", " h:mm tt", " h:mm:ss.FFFFFFF tt"];

    public static bool IsOne(string text) =>
        Ticks(text, dayFirst: true) is not null || Ticks(text, dayFirst: false) is not null;

    public static bool IsClockTime(string text) => ClockTime().IsMatch(text);

    /// <summary>
    /// The ticks of a date, or of a clock time since midnight. Only a date with slashes and its year last depends on
    /// the order.
    /// </summary>
    public static long? Ticks(string text, bool dayFirst)
    {
        if (ClockTime().Match(text) is { Success: true, Groups: var parts })
        {
            var seconds = 3600 * Of(parts["hours"]) + 60 * Of(parts["minutes"]) + Of(parts["seconds"]);
            return (long)(seconds * TimeSpan.TicksPerSecond);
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
            (_, var mark) when dayFirst || mark == "." => $"d'{mark}'M'{mark}'{new string('y', date["last"].Length)}",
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

    [GeneratedRegex(@"^(?<hours>[0-9]{1,6}):(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]([.,][0-9]{1,12})?))?$")]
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
