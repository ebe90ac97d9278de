namespace Laplace.Host.Output;

/// <summary>A reply for people to read.</summary>
internal static class TextOutput
{
    /// <summary>So much of the text is shown on each side of a syntax error.</summary>
    private const int Context = 36;

    /// <summary>More tables than this are too wide for one row, and take a row each.</summary>
    private const int MostSideBySide = 3;

    public static void Write(Reply reply, Terminal terminal)
    {
        // All lines are made first, so that a formula that cannot be spelled leaves no half answer.
        // A program that reads the text finds each formula on one line.
        var width = terminal.IsInteractive || reply.Notation == Notation.Pretty ? terminal.Width : int.MaxValue;
        var lines = Lines(reply, new(reply, width)).ToList();
        Remark(Remarks(reply).Take(reply.ReadingNotes), terminal);
        foreach (var line in lines)
        {
            terminal.Out.WriteLine(UserText.Harmless(line));
        }

        terminal.Out.Flush();
        Remark(Remarks(reply).Skip(reply.ReadingNotes), terminal);
    }

    /// <summary>Rows of cells, padded to columns.</summary>
    public static IEnumerable<string> Columns(IReadOnlyList<string[]> rows)
    {
        var widths =
            Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length) + 2).ToArray();
        return rows.Select(row => string.Concat(row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }

    private static void Remark(IEnumerable<string> remarks, Terminal terminal)
    {
        foreach (var line in terminal.IsInteractive ? remarks.SelectMany(terminal.Wrapped) : remarks)
        {
            terminal.Error.WriteLine(UserText.Harmless(line));
        }
    }

    private static IEnumerable<string> Lines(Reply reply, FormulaLines formulas) =>
    [
        .. reply.Inputs.SelectMany(formulas.OfInput),
        .. reply.OwnWorkings.SelectMany(formulas.OfDetail),
        .. reply.Steps.SelectMany(formulas.OfStep),
        .. reply.Answers.SelectMany(formulas.OfAnswer),
        .. Validity(reply, formulas.Inline) is { Length: > 0 } validity ? [validity] : (string[])[],
        .. reply.Details.SelectMany(detail => formulas.OfDetail(detail).Concat(TableOf(detail))),
        .. reply.Status == Status.None || reply.ValuesWentToFile || !reply.ListsValues ? [] : Values(reply.Tables),
    ];

    private static IEnumerable<string> TableOf(Detail detail) =>
        detail is Detail.Structured { Rows: [_, ..] rows } ? Columns(rows) : [];

    private static IEnumerable<string> Remarks(Reply reply)
    {
        foreach (var note in reply.Notes)
        {
            yield return $"note: {note}";
        }

        if (reply.Message is { } message)
        {
            yield return reply.Status == Status.Error ? $"error: {message}" : message;
        }

        if (reply.SyntaxFault is ({ Length: > 0 } text, var column))
        {
            var (from, to) = (Math.Max(0, column - 1 - Context), Math.Min(text.Length, column + Context));
            yield return $" {(from > 0 ? '…' : ' ')}{text[from..to]}{(to < text.Length ? "…" : "")}";
            yield return new string(' ', column + 1 - from) + "^";
        }
    }

    /// <summary>Such as "for Re s > -a, nu > -1 (verified)".</summary>
    private static string Validity(Reply reply, Func<Expr, string> spell)
    {
        var conditions = reply.Conditions.Select(spell);
        string[] needs = [.. reply.Region is { } region ? conditions.Prepend(Bounds(region, spell)) : conditions];
        var check = reply.Status == Status.Numeric && reply.Method is { } method ? $"(values by {method})"
            : reply.IsVerified switch { true => "(verified)", false => "(unchecked)", null => "" };
        return (needs is [] ? check : $"for {string.Join(", ", needs)} {check}").TrimEnd();
    }

    private static string Bounds(Region region, Func<Expr, string> spell) =>
        (region.Lower == -Expr.Infinity, region.Upper == Expr.Infinity ? null : region.Upper) switch
        {
            (true, null) => $"all {region.Quantity.Split(' ')[^1]}",
            (false, null) => $"{region.Quantity} {(region.IsClosed ? ">=" : ">")} {spell(region.Lower)}",
            (true, var upper) => $"{region.Quantity} < {spell(upper)}",
            (false, var upper) => $"{spell(region.Lower)} < {region.Quantity} < {spell(upper)}",
        };

    private static IEnumerable<string> Values(ImmutableArray<ValueTable> tables) => tables switch
    {
        [] => [],
        [{ Variable: "" }, ..] => tables.Select(table =>
            Cells(table, 0) is [var value, var error] && error is not ("0" or "")
                ? $"{value} ± {error}"
                : Cells(table, 0)[0]),
        [var first, ..] when tables.Length > MostSideBySide => Columns(
        [
            [first.Variable, "entry", "value", "error"],
            .. first.Points.SelectMany(
                (point, k) => tables.Select(table => Row(point, [table.Name, .. Cells(table, k)]))),
        ]),
        [var first, ..] => Columns(
        [
            [first.Variable, .. tables.SelectMany(table => (string[])[table.Name, "error"])],
            .. first.Points.Select((point, k) => Row(point, tables.SelectMany(table => Cells(table, k)))),
        ]),
    };

    private static string[] Row(Complex point, IEnumerable<string> cells) => [NumberText.Shortest(point), .. cells];

    private static string[] Cells(ValueTable table, int index) =>
        table.TextAt(index) is var (re, im, error) ? [NumberText.Joined(re, im), error] : ["none", ""];
}
