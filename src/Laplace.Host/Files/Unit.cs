using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>Units as the headers of files spell them.</summary>
internal static partial class Unit
{
    /// <summary>The unit in a name such as "Time (ms)", "Z [Ohm]", "freq/Hz" or "time_ms"; else empty.</summary>
    public static string InName(string name) => AtEnd().Match(name).Groups["unit"].Value.Trim();

    public static bool IsOne(string text) =>
        Seconds(text) is not null || Hertz(text) is not null || IsTemperature(text) || Other().IsMatch(text);

    public static bool IsTemperature(string unit) => Temperature().IsMatch(unit);

    /// <summary>The seconds in a unit of time; null for any other.</summary>
    public static double? Seconds(string unit) => unit switch
    {
        "S" or "mS" or "uS" or "µS" or "μS" or "H" => null,
        _ when Second().Match(unit) is { Success: true } match =>
            Prefix(match.Groups["prefix"].Value.ToLowerInvariant()),
        _ => unit.ToLowerInvariant() switch
        {
            "min" or "mins" or "minutes" => TimeSpan.SecondsPerMinute,
            "h" or "hr" or "hrs" or "hours" => TimeSpan.SecondsPerHour,
            "day" or "days" => TimeSpan.SecondsPerDay,
            _ => null,
        },
    };

    /// <summary>The cycles a second in a unit of frequency; null for any other.</summary>
    public static double? Hertz(string unit) =>
        unit.ToLowerInvariant() is "rad/s" or "rad/sec" or "rad s-1" ? 1 / Math.Tau
        : unit.ToLowerInvariant() is "rpm" or "cpm" or "1/min" or "min-1" ? 1.0 / TimeSpan.SecondsPerMinute
        : Cycles().Match(unit) is { Success: true } match ? Prefix(match.Groups["prefix"].Value)
        : null;

    /// <summary>The samples a second in a unit such as kHz, kS/s or MSPS; null for any other.</summary>
    public static double? Rate(string unit) =>
        Hertz(unit) ?? (Samples().Match(unit) is { Success: true } match ? Prefix(match.Groups["prefix"].Value) : null);

    /// <summary>The size of one unit in another, by their prefixes; 1 where either is unknown.</summary>
    public static double Ratio(string unit, string other) =>
        (Prefixed().Match(unit), Prefixed().Match(other)) is ({ Success: true } first, { Success: true } second)
            ? Prefix(first.Groups["prefix"].Value) / Prefix(second.Groups["prefix"].Value)
            : 1;

    private static double Prefix(string prefix) => prefix switch
    {
        "p" => 1e-12,
        "n" => 1e-9,
        "u" or "µ" or "μ" => 1e-6,
        "m" => 1e-3,
        "k" or "K" => 1e3,
        "M" => 1e6,
        "G" or "g" => 1e9,
        "T" => 1e12,
        _ => 1,
    };

    [GeneratedRegex(@"(\((?<unit>[^()]*)\)|\[(?<unit>[^\[\]]*)\]|(/|, ?| in )(?<unit>[^()\[\],]{1,12})"
        + @"|_(?<unit>[mun]?s|sec|min|[kMG]?[Hh]z|deg|rad|d[Bb]))$")]
    private static partial Regex AtEnd();

    [GeneratedRegex("^(?<prefix>[pnuµμm]?)(s|sec|secs|second|seconds)$", RegexOptions.IgnoreCase)]
    private static partial Regex Second();

    [GeneratedRegex("^(?<prefix>[kKMG]?)(?i:s|sa|sps|samples?|pts|points)(/s(ec)?)?$")]
    private static partial Regex Samples();

    [GeneratedRegex("^(?<prefix>[pnuµμmkKMG]?)(V|A|Pa|Ω|Ω|rad|(?i:ohms?|volts?))$")]
    private static partial Regex Prefixed();

    [GeneratedRegex("^(?<prefix>[mkKMGgT]?)(?i:hz|hertz)$")]
    private static partial Regex Cycles();

    [GeneratedRegex(@"^([°º℃℉] ?[CF]?|(?i:deg\.? ?[CF]|celsius|kelvin)|m?K|C)$")]
    private static partial Regex Temperature();

    [GeneratedRegex(@"^(-|#|%|a\.u\.|dBm?|deg|rad|[pnuµμmkM]?(V|Pa|Ω|(?i:volts?|ohms?|amps?|amperes?))|[pnuµμm]A"
        + "|(?i:(hh?|hr|mm?|min)(:(mm?|min|ss?|sec))+))$")]
    private static partial Regex Other();
}
