namespace Laplace.Host.Files;

/// <summary>What a date such as 01/02/03, or a time such as 10:30, leaves open.</summary>
internal enum TimeFormat
{
    DayFirst,
    MonthFirst,
    YearFirst,
    HoursMinutes,
    MinutesSeconds,
}
