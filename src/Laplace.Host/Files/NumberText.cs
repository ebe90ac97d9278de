using System.Globalization;

namespace Laplace.Host.Files;

/// <summary>Numbers as text, the same in every culture. Adding 0 to a number turns −0 into 0.</summary>
internal static class NumberText
{
    /// <summary>The fewest digits that read back as the same double.</summary>
    public static string Shortest(double x) => x == 0 ? "0" : Formatted(x, "R");

    /// <summary>A number for a sentence or a label.</summary>
    public static string Brief(double x, int digits = 6) => Formatted(x + 0.0, $"G{digits}");

    public static string Shortest(Complex z) => Joined(Shortest(z.Real), Shortest(z.Imaginary));

    /// <summary>A complex number in the output syntax.</summary>
    public static string Joined(string re, string im) => (re, im) switch
    {
        (_, "0") => re,
        ("0", _) => $"{im}*i",
        (_, ['-', .. var size]) => $"{re} - {size}*i",
        _ => $"{re} + {im}*i",
    };

    /// <summary>The exponent is written e-7, where .NET writes E-07.</summary>
    private static string Formatted(double x, string format)
    {
        var invariant = CultureInfo.InvariantCulture;
        var text = x.ToString(format, invariant);
        var mark = text.IndexOf('E', StringComparison.Ordinal);
        return mark < 0
            ? text
            : string.Create(invariant, $"{text.AsSpan(0, mark)}e{int.Parse(text.AsSpan(mark + 1), invariant)}");
    }
}
