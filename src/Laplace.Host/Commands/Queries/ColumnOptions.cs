using System.Text.Json.Nodes;

namespace Laplace.Host.Commands.Queries;

/// <summary>The options that choose a table's columns, and the line that says which were taken.</summary>
internal static class ColumnOptions
{
    /// <summary>The line lists so many columns in one role.</summary>
    private const int MostListed = 4;

    public static readonly Option Time =
        new("--time-column", "NAME", "The column of times; or DATE,CLOCK for two.");
    public static readonly Option Frequency =
        new("--frequency-column", "NAME", "The column of frequencies, in Hz unless it has a unit.");
    public static readonly Option S = new("--s-column", "NAME", "The column of s; or RE,IM for two.");
    public static readonly Option Error =
        new("--error-column", "NAME", "The standard deviation of each value, up to a factor, to weight it by.");
    private static readonly Option Imaginary =
        new("--imaginary-column", "NAME", "The imaginary parts, where --column has the real ones.");
    private static readonly Option Phase =
        new("--phase-column", "NAME", "The phases, where --column has magnitudes or decibels.");
    private static readonly Option Format =
        new("--time-format", "NAME", "dmy, mdy or ymd for dates; h:mm or mm:ss for a clock.");

    public static readonly ImmutableArray<Option> OfTimes = [Time, Format, DataOptions.Step];
    public static readonly ImmutableArray<Option> OfParts = [Imaginary, Phase];

    public static ColumnChoice Of(Query query)
    {
        query.Forbid(query.Has(Imaginary) ? [Phase] : [], $"cannot go with {Imaginary.Name}");
        query.Forbid(query.Has(S) ? [Frequency] : [], $"cannot go with {S.Name}");
        return new([.. query.Texts(DataOptions.Column)])
        {
            Time = query.Text(Time),
            Frequency = query.Text(Frequency),
            S = query.Text(S),
            Imaginary = query.Text(Imaginary),
            Phase = query.Text(Phase),
            Error = query.Text(Error),
            Step = DataOptions.StepOf(query),
            TimeFormat = query.Choice(
                Format,
                ("dmy", TimeFormat.DayFirst),
                ("mdy", TimeFormat.MonthFirst),
                ("ymd", TimeFormat.YearFirst),
                ("h:mm", TimeFormat.HoursMinutes),
                ("mm:ss", TimeFormat.MinutesSeconds)),
        };
    }

    /// <summary>The signals of the first table that has the chosen columns.</summary>
    public static SignalFile Signals(Query query, DataFile file)
    {
        var choice = Of(query);
        return SignalFile.Read(DataOptions.TableOf(query, file, choice.AreIn, choice.Step is null), choice, query.Note);
    }

    /// <summary>Such as "columns: time 'Time (s)'; value 'CH1', 'CH2'".</summary>
    public static Detail Taken(ImmutableArray<(string Role, Column Column)> roles) => new Detail.Structured(
        "columns",
        string.Join("; ", roles.GroupBy(role => role.Role, role => role.Column)
            .Select(columns => $"{columns.Key} {Table.Describe([.. columns], MostListed)}")),
        new JsonArray(
        [
            .. roles.Select(role => new JsonObject
            {
                ["role"] = role.Role,
                ["name"] = role.Column.Name,
                ["number"] = role.Column.Position,
            }),
        ]));
}
