namespace Laplace.Symbolic.Tables;

/// <summary>
/// A built-in row, which is parsed when a search first needs it. Its text tells which searches cannot need it, so a
/// cold query parses a few rows and not all.
/// </summary>
internal sealed class ListedRow((int Line, string Text, string Source) statement)
{
    private string[]? ofX, ofT, ofS;

    /// <summary>Threads that race here build equal rows, and all get the first.</summary>
    public TableRow Row => field ?? Interlocked.CompareExchange(ref field, Parse(), null) ?? field;

    /// <summary>The lengths of the lists of parameters in the last hyper or meijerg.</summary>
    public int[] Shape => field ??= ShapeOf(statement.Text);

    /// <summary>
    /// Whether a side in this variable may have these functions of it, or else none but the logarithm. Pairs are
    /// written in t and s, and the other rows in x.
    /// </summary>
    public bool MayHave(string[] functions, char variable)
    {
        var written = variable switch
        {
            't' => ofT ??= FunctionsOf(statement.Text, variable),
            's' => ofS ??= FunctionsOf(statement.Text, variable),
            _ => ofX ??= FunctionsOf(statement.Text.Split('=', 2)[0], variable),
        };
        return functions.Length == 0 ? written is [] or ["log"] : Array.TrueForAll(functions, written.Contains);
    }

    /// <summary>Whether the row begins with a call of this function.</summary>
    public bool Restates(Function function) =>
        statement.Text.StartsWith(function.Name, StringComparison.Ordinal)
        && statement.Text[function.Name.Length] == '(';

    /// <summary>The names before those brackets that contain the variable. exp and sqrt are powers.</summary>
    private static string[] FunctionsOf(string text, char variable)
    {
        var (open, names) = (new List<string>(), new List<string>());
        for (int k = 0, start = 0; k <= text.Length; k++)
        {
            if (k < text.Length && char.IsAsciiLetterOrDigit(text[k]))
            {
                continue;
            }

            if (k == start + 1 && text[start] == variable)
            {
                names.AddRange(open.FindAll(name => name is not ("" or "exp" or "sqrt") && !names.Contains(name)));
            }

            if (k < text.Length && text[k] == '(')
            {
                open.Add(text[start..k]);
            }
            else if (k < text.Length && text[k] == ')')
            {
                open.RemoveAt(open.Count - 1);
            }

            start = k + 1;
        }

        return [.. names];
    }

    private static int[] ShapeOf(string text)
    {
        var lengths = new List<int>();
        var rest = text.AsSpan(text.IndexOf('=', StringComparison.Ordinal));
        while (rest.IndexOf(']') is >= 0 and var end)
        {
            if (rest[..end].LastIndexOf('[') is >= 0 and var start)
            {
                lengths.Add(end == start + 1 ? 0 : rest[start..end].Count(',') + 1);
            }

            rest = rest[(end + 1)..];
        }

        return [.. lengths];
    }

    private TableRow Parse()
    {
        using var exempt = Budget.Exempt();
        return TableReader.Row(statement);
    }
}
