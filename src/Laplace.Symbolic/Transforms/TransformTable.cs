namespace Laplace.Symbolic;

/// <summary>
/// Table rows of your own, which are tried before the built-in ones. Every row has passed a numerical check.
/// </summary>
public sealed class TransformTable
{
    /// <summary>Several times the built-in tables; checking that many takes seconds.</summary>
    private const int MostRows = 2000;

    private TransformTable(ImmutableArray<TableRow> rows) => Rows = rows;

    /// <summary>The number of rows.</summary>
    public int Count => Rows.Length;

    internal ImmutableArray<TableRow> Rows { get; }

    /// <summary>
    /// Reads rows such as <c>t*exp(-a*t) &lt;-&gt; 1/(s + a)^2 for s &gt; -a</c>, and checks each of them.
    /// </summary>
    /// <exception cref="FormatException">
    /// A line is no row, or its row fails the check or cannot be checked. The message names the line.
    /// </exception>
    public static TransformTable Parse(string text, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var rows = TableReader.Read(text).Take(MostRows + 1).ToArray();
        if (rows.Length > MostRows)
        {
            throw new FormatException($"a table holds at most {MostRows} rows.");
        }

        foreach (var (line, row) in rows)
        {
            var fault = RowCheck.Check(row, cancel) switch
            {
                Verdict.Refuted(var reason) => $"the row fails the numerical check. {reason}",
                Verdict.Unchecked(var reason) => $"the row cannot be checked. {reason}",
                _ => null,
            };
            if (fault is not null)
            {
                throw new FormatException($"line {line}: {fault}");
            }
        }

        return new([.. rows.Select(entry => entry.Row)]);
    }

    /// <summary>The number of rows, in words.</summary>
    public override string ToString() => Count == 1 ? "1 table row" : $"{Count} table rows";

    internal static Handbook HandbookOf(TransformOptions options) =>
        options.Tables.IsDefaultOrEmpty ? Handbook.BuiltIn : new([.. options.Tables.SelectMany(table => table.Rows)]);
}
