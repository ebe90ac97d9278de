namespace Laplace.Host.Files;

/// <summary>The header that the option line of a Touchstone file, such as <c># GHz S MA R 50</c>, stands for.</summary>
internal static class Touchstone
{
    private const int OnePort = 3, TwoPorts = 9;
    private const double UsualOhms = 50;

    /// <summary>Null where no row above the numbers is an option line.</summary>
    /// <exception cref="InvalidDataException">The network has over two ports.</exception>
    public static Header? HeaderOf(IReadOnlyList<Row> above, Block block)
    {
        if (above.FirstOrDefault(IsOptionLine) is not { } line)
        {
            return null;
        }

        // What the line leaves out is GHz, S and MA.
        var words = Words(line);
        var unit = Array.Find(words, word => Unit.Hertz(word) is not null) ?? "GHZ";
        var kind = Array.Find(words, IsKind) ?? "S";
        string[] parts = words.Contains("RI") ? ["Re({0})", "Im({0})"]
            : words.Contains("DB") ? ["Mag({0}) [dB]", "Phase({0}) [deg]"]
            : ["Mag({0})", "Phase({0}) [deg]"];

        // More ports take several lines for each frequency, and only the first has an odd number of cells.
        var isWrapped = block.Runs.Any(run => run.First.Cells.TakeWhile(Cell.IsData).Count() % 2 == 0);
        string[] entries = (block.Runs[0].First.Cells.TakeWhile(Cell.IsData).Count(), isWrapped) switch
        {
            (OnePort, false) => ["11"],
            (TwoPorts, false) when above.Any(row => row.Cells.Contains("12_21")) => ["11", "12", "21", "22"],
            (TwoPorts, false) => ["11", "21", "12", "22"],
            _ => throw new InvalidDataException(
                "A Touchstone file is read with one or two ports, and one line for each frequency. "
                + "Save the ports that you need as .s1p or .s2p."),
        };
        var names = from entry in entries
                    from part in parts
                    select part.Replace("{0}", kind + entry, StringComparison.Ordinal);
        return new([$"frequency ({unit[..^2]}Hz)", .. names], line);
    }

    /// <summary>
    /// The impedance of a port. Version 1 gives Z and Y in units of the reference resistance R, and a reflection is
    /// S = (Z − R)/(Z + R).
    /// </summary>
    public static CurveFile AsImpedance(CurveFile curve, Table table, Action<string> note)
    {
        if (table.Above.FirstOrDefault(IsOptionLine) is not { } line)
        {
            return curve;
        }

        var reference = Cell.Plain(Words(line).SkipWhile(word => word != "R").ElementAtOrDefault(1) ?? "") ?? UsualOhms;
        var unit = table.Above.Any(row => Words(row) is ["[VERSION]", ..]) ? 1 : reference;
        Func<Complex, Complex>? convert = curve.Stem switch
        {
            "S11" or "S22" => reflection => reference * (1 + reflection) / (1 - reflection),
            ['Z', ..] => impedance => unit * impedance,
            "Y11" or "Y22" => admittance => unit / admittance,
            _ => null,
        };
        note(convert is null
            ? $"{curve.Stem} is no impedance, and was fitted as it stands."
            : $"{curve.Stem} was converted to ohms, with a reference of {NumberText.Shortest(reference)}.");
        return convert is null ? curve : curve with { Values = [.. curve.Values.Select(convert)] };
    }

    private static string[] Words(Row row) =>
        string.Join(' ', row.Cells).ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsKind(string word) => word is "S" or "Y" or "Z" or "G" or "H";

    private static bool IsOptionLine(Row row) =>
        row.IsComment
        && Words(row) is var words
        && words.Any(word => word is "RI" or "MA" or "DB" or "R")
        && words.Any(IsKind)
        && words.All(word =>
            word is "RI" or "MA" or "DB" or "R" or "HZ" or "KHZ" or "MHZ" or "GHZ" || IsKind(word)
                || Cell.IsData(word));
}
