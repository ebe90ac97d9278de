using System.Globalization;

namespace Laplace.Host;

/// <summary>The values of one function at a query's points.</summary>
/// <param name="Variable">The name of the points, such as s; empty for the one value of a constant.</param>
/// <param name="Name">The name of the values, such as F(s).</param>
/// <param name="Points">The points, in order.</param>
/// <param name="Values">A value for each.</param>
internal sealed record ValueTable(string Variable, string Name, Complex[] Points, Estimate[] Values)
{
    /// <summary>The same values in all their digits and range, where they were computed so.</summary>
    public ImmutableArray<DecimalValue>? Decimals { get; init; }

    /// <summary>The axes, where the points are a grid. They run through Im fastest.</summary>
    public (double[] Re, double[] Im)? Grid { get; init; }

    /// <summary>The edges of a recovery's 95% band at each point.</summary>
    public (double[] Lower, double[] Upper)? Band { get; init; }

    public static string Shortest(double x) => Tidy((x + 0.0).ToString("R", CultureInfo.InvariantCulture));

    /// <summary>A complex number in the output syntax.</summary>
    public static string Joined(string re, string im) => (re, im) switch
    {
        (_, "0") => re,
        ("0", _) => $"{im}*i",
        (_, ['-', .. var size]) => $"{re} - {size}*i",
        _ => $"{re} + {im}*i",
    };

    /// <summary>One value in decimal; null where it is withheld.</summary>
    public (string Re, string Im, string Error)? TextAt(int index) => Decimals?[index] is { } text
        ? text.HasValue ? (text.Re!, text.Im!, text.Error!) : null
        : Values[index] is { HasValue: true } estimate
            ? (Digits(estimate.Value.Real), Digits(estimate.Value.Imaginary), RoundedUp(estimate.Error))
            : null;

    /// <summary>Why values are withheld, each reason once.</summary>
    public IEnumerable<string> Reasons() => Enumerable.Range(0, Values.Length)
        .Where(k => !(Decimals?[k].HasValue ?? Values[k].HasValue))
        .Select(k => Values[k].Reason ?? "No value can be computed here.")
        .Distinct();

    public bool HasAnyValue() => Decimals?.Any(value => value.HasValue) ?? Values.Any(value => value.HasValue);

    private static string Digits(double x) => Tidy((x + 0.0).ToString("G17", CultureInfo.InvariantCulture));

    // Two digits round down by at most a twentieth.
    private static string RoundedUp(double error) =>
        Tidy(Math.Min(1.05 * error, double.MaxValue).ToString("G2", CultureInfo.InvariantCulture));

    private static string Tidy(string number) => number.IndexOf('E', StringComparison.Ordinal) is >= 0 and var mark
        ? string.Create(
            CultureInfo.InvariantCulture, $"{number.AsSpan(0, mark)}e{int.Parse(number.AsSpan(mark + 1), CultureInfo.InvariantCulture)}")
        : number;
}
