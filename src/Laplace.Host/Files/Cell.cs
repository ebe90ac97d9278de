using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>What the text of one cell can be.</summary>
internal static partial class Cell
{
    private static readonly SearchValues<char> Numerals = SearchValues.Create("0123456789+-.,eE:/T ");

    /// <summary>A finite number as programs write it, with a decimal point.</summary>
    public static double? Plain(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>A real or complex number, where the other of point and comma may group thousands.</summary>
    public static Complex? Number(string text, char decimalMark)
    {
        // The Unicode minus, and the full-width forms of East Asian input.
        text = string.Concat(
            text.Select(c => c switch { '−' => '-', >= '！' and <= '～' => (char)(c - '！' + '!'), _ => c }));
        if (Real(text, decimalMark) is { } real)
        {
            return real;
        }

        // A circuit simulator writes (-3dB,45°).
        if (PolarForm().Match(text) is { Success: true, Groups: var polar })
        {
            return (Plain(polar["level"].Value), Plain(polar["angle"].Value)) is ({ } level, { } angle)
                ? Complex.FromPolarCoordinates(Math.Pow(10, level / 20), double.DegreesToRadians(angle))
                : null;
        }

        return ComplexForm().Match(text.Replace(" ", "", StringComparison.Ordinal))
            is { Success: true, Groups: var parts }
            && (parts["re"].Success ? Real(parts["re"].Value, decimalMark) : 0) is { } re
            && Real(parts["im"].Value, decimalMark) is { } im
            ? new(re, im)
            : null;
    }

    /// <summary>The marks that programs leave where they have no value, spreadsheet errors among them.</summary>
    public static bool IsMissing(string text) =>
        text.ToUpperInvariant() is "" or "NAN" or "-NAN" or "NA" or "N/A" or "NULL" or "NONE" or "-" or "." or "?"
            || SpreadsheetError().IsMatch(text);

    public static bool StartsWithSpreadsheetError(string line) => SpreadsheetError().IsMatch(line);

    /// <summary>Whether the text is a number or a time in any of the accepted forms.</summary>
    public static bool IsData(string text) =>
        Plain(text) is not null
        || Number(text, '.') is not null
        || Number(text, ',') is not null
        || Timestamp.IsOne(text);

    /// <summary>The same, judged in most cells by their characters alone, which is far quicker.</summary>
    public static bool LooksLikeData(string text) => text switch
    {
        [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..] when !text.AsSpan().ContainsAnyExcept(Numerals) => true,
        _ => text.Any(char.IsDigit) && IsData(text),
    };

    private static double? Real(string text, char decimalMark)
    {
        var grouped = Grouped().Match(text);
        var digits = grouped.Success && grouped.Groups["group"].Value is [var mark] && mark != decimalMark
            ? text.Replace(mark.ToString(), "", StringComparison.Ordinal)
            : text;

        // Fortran writes its exponents with a D.
        return digits.Contains(decimalMark == ',' ? '.' : ',', StringComparison.Ordinal) ? null
            : Plain(digits.Replace(',', '.').Replace('D', 'e').Replace('d', 'e'));
    }

    [GeneratedRegex(
        @"^[+-]?[1-9][0-9]{0,2}(?<group>[.,' \u00a0\u202f])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^\(?((?<re>[+-]?[0-9.,]{1,400}([eE][+-]?[0-9]+)?)(?=[+-]))?"
        + @"(?<im>[+-]?[0-9.,]{1,400}([eE][+-]?[0-9]+)?)\*?(i|j|im|I)\)?$")]
    private static partial Regex ComplexForm();

    [GeneratedRegex(@"^\((?<level>[^d]{1,40})dB, ?(?<angle>[^°]{1,40})°\)$")]
    private static partial Regex PolarForm();

    [GeneratedRegex(@"^#(N/A|NV|DIV/0!|VALUE!|WERT!|REF!|NAME\?|NUM!|NULL!)")]
    private static partial Regex SpreadsheetError();
}
