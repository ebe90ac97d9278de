using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>
/// A named number above or beside a table, such as <c>Sample Interval, 1e-3</c> or <c>rate = 2 kHz</c>.
/// </summary>
internal sealed partial record Setting(string Name, double Value, string Unit)
{
    /// <summary>The seconds between samples, where this is an increment, or a sampling rate in a known unit.</summary>
    public double? Step =>
        Value <= 0 ? null
        : Increment().IsMatch(Key) ? Value * (Files.Unit.Seconds(Unit) ?? 1)
        : Rate().IsMatch(Key) ? 1 / (Value * (Unit == "" ? 1 : Files.Unit.Rate(Unit)))
        : null;

    /// <summary>The time of the first sample, where this gives it.</summary>
    public double? Start => Origin().IsMatch(Key) ? Value * (Files.Unit.Seconds(Unit) ?? 1) : null;

    private string Key => string.Concat(Column.KeyOf(Name).Where(char.IsLetterOrDigit));

    /// <summary>The settings of some rows: a name with its number after it, or with its number below it.</summary>
    public static IEnumerable<Setting> In(IReadOnlyList<Row> rows) =>
        rows.Select(row => NameThenNumber().Match(string.Join(' ', row.Cells)))
            .Where(match => match.Success)
            .Select(match => Of(match.Groups["name"].Value, match.Groups["number"].Value, match.Groups["unit"].Value))
            .Concat(rows.Zip(rows.Skip(1)).SelectMany(
                pair => pair.First.Cells.Skip(1).Select((name, k) => Of(name, pair.Second[k + 1], ""))))
            .OfType<Setting>();

    private static Setting? Of(string name, string number, string unit) =>
        (Cell.Number(number, '.') ?? Cell.Number(number, ',')) is { } value && name != ""
            ? new(name, value.Real, unit != "" ? unit : Files.Unit.InName(name))
            : null;

    [GeneratedRegex(@"^(?<name>\p{L}[^:=]{0,40}?) ?[:= ] *(?<number>[+-]?[0-9][0-9.,]*([eE][+-]?[0-9]+)?)"
        + @" ?(?<unit>\p{L}*)(/s)?( |$)")]
    private static partial Regex NameThenNumber();

    [GeneratedRegex("^((x|time)?(incr|increment)|(sample|sampling|time)?(interval)|(sample|sampling)(period|time)"
        + "|dt|delta[xt]|timestep|dwell(time)?)$")]
    private static partial Regex Increment();

    [GeneratedRegex("^((sample|sampling|scan)(rate|frequency|freq)|fs)$")]
    private static partial Regex Rate();

    [GeneratedRegex("^(start|[xt]0|x(zero|origin|start))$")]
    private static partial Regex Origin();
}
