namespace Laplace.Host.Files;

/// <summary>Finds the columns of numbers in text or a workbook, among whatever else the file holds.</summary>
internal static class DataTableReader
{
    /// <summary>A table is read whole. An image is not, and has no such limit.</summary>
    private const int MostMegabytes = 512;

    /// <summary>So many tables of a file are tried for one that suits the query, and listed in a note.</summary>
    private const int MostTried = 6;

    /// <exception cref="InvalidDataException">There are no numbers, or a row does not fit the others.</exception>
    public static Table Read(DataFile file, TableChoice choice, Action<string> note, CancellationToken cancel)
    {
        var bytes = file.ReadAll(MostMegabytes, "A table");
        if (Workbook.IsOne(bytes))
        {
            return From(Workbook.Rows(bytes, choice.Sheet, note), choice, null, note, cancel);
        }

        var text = choice.Sheet is null ? new DelimitedText(bytes, choice.DecimalMark)
            : throw new InvalidDataException($"It is no workbook, so it has no sheet {UserText.Quoted(choice.Sheet)}.");
        if (text.IsLegacy)
        {
            note("The file is not UTF-8, so its names were read as Windows-1252. "
                + "A column can also be chosen by its number.");
        }

        return From(text.Rows(), choice, text.Separator, note, cancel);
    }

    private static Table From(
        IEnumerable<Row> rows, TableChoice choice, char? separator, Action<string> note, CancellationToken cancel)
    {
        var runs = RowRun.Of(rows, cancel);
        var blocks = Block.Find(runs, choice.RestartsDivide);
        if (blocks is [])
        {
            throw new InvalidDataException(runs is [] ? "It is empty." : "It has no rows of numbers.");
        }

        if (choice.Block > blocks.Length)
        {
            throw new InvalidDataException($"It has no table {choice.Block}, only {blocks.Length}: {Listed(blocks)}.");
        }

        var index = choice.Block - 1
            ?? (blocks is [_] ? 0 : Enumerable.Range(0, Math.Min(MostTried, blocks.Length)).FirstOrDefault(Suits));
        if (choice.Block is null && blocks.Length > 1)
        {
            note($"Read table {index + 1} of {blocks.Length} ({Listed(blocks)}). Choose another with --block.");
        }

        return Read(index, note);

        bool Suits(int index)
        {
            try
            {
                return choice.Suits(Read(index, _ => { }));
            }
            catch (InvalidDataException)
            {
                return false;
            }
        }

        Table Read(int index, Action<string> note)
        {
            var (block, above) = (blocks[index], Above(rows, blocks, index));
            var header = HeaderOf(rows, blocks, index);
            int?[] read = [header.Source?.Number, header.Units?.Number];
            NoteSkipped(above.Where(row => !read.Contains(row.Number)), "above the data", note);
            var table = Fill(rows, block, header, (choice.DecimalMark, separator), note, cancel);
            if (index == blocks.Length - 1)
            {
                NoteSkipped(
                    runs.Select(run => run.First).Where(row => row.Number > block.Last), "below the data", note);
            }

            var beside = block.Runs.Where(run => run.IsLabelled && !block.Longest.IsLabelled).Select(run => run.First);
            return table with
            {
                Settings = Setting.In([.. above, .. beside]),
                Above = above,
            };
        }
    }

    private static string Listed(Block[] blocks) =>
        "rows " + UserText.Listed([.. blocks.Select(block => $"{block.First} to {block.Last}")], MostTried);

    private static Row[] Above(IEnumerable<Row> rows, Block[] blocks, int index) =>
    [
        .. rows.TakeWhile(row => row.Number < blocks[index].First)
            .Where(row => index == 0 || row.Number > blocks[index - 1].Last),
    ];

    /// <summary>A table with no header of its own has that of the first, if they are as wide.</summary>
    private static Header HeaderOf(IEnumerable<Row> rows, Block[] blocks, int index)
    {
        var (above, block) = (Above(rows, blocks, index), blocks[index]);
        var header = Touchstone.HeaderOf(above, block) ?? Header.Of(above, block);
        return header.Source is null && index > 0 && blocks[0].Width == block.Width
            ? HeaderOf(rows, blocks, 0)
            : header;
    }

    private static Table Fill(
        IEnumerable<Row> rows,
        Block block,
        Header header,
        (char? DecimalMark, char? Separator) marks,
        Action<string> note,
        CancellationToken cancel)
    {
        var decimalMark = (marks.DecimalMark, marks.Separator switch { ';' => ',', ',' => '.', _ => default(char?) });
        List<int> numbers = [];
        List<Row> remarks = [];
        ImmutableArray<Column> columns =
        [
            .. header.Names.Select((name, k) => new Column(name, k + 1, numbers, decimalMark)
            {
                Unit = header.Units?[k].Trim('(', ')', '[', ']') is { Length: > 0 } unit ? unit : Unit.InName(name),
            }),
        ];
        var (key, last) = (block.Longest.Key, block.Last);
        foreach (var row in rows.SkipWhile(row => row.Number < block.First).TakeWhile(row => row.Number <= last))
        {
            cancel.ThrowIfCancellationRequested();

            // Text in place of a single number is a bad value, since leaving it out would move all later times.
            if (row.IsComment || (!block.IsOneColumn && !Cell.LooksLikeData(row[key]) && IsRemark(row)))
            {
                remarks.Add(row);
                continue;
            }

            // A remark beside the data is no cell of the table, but a number there may be the half of another.
            if (row.IsNumber is null && Cell.LooksLikeData(row[columns.Length]))
            {
                throw new InvalidDataException(
                    $"Row {row.Number} has {row.Cells.Length} cells, but the table has {columns.Length} columns.");
            }

            // Between spaces, a row that is too short does not show which of its values is missing.
            var isShort = marks.Separator == ' ' && row.Cells.Length < block.Width;
            numbers.Add(row.Number);
            for (var k = 0; k < columns.Length; k++)
            {
                columns[k].Add(isShort && k > key ? "" : row[k], row.IsNumber?.ElementAtOrDefault(k) ?? false);
            }
        }

        NoteSkipped(remarks, "among the data", note);
        foreach (var column in columns.Any(column => column.HasDecimalComma) ? columns : [])
        {
            column.StandsBesideCommas = true;
        }
        return new(columns, numbers);

        bool IsRemark(Row row) =>
            !row.Cells.All(Cell.IsMissing)
            && (row.Cells.Length > columns.Length || !row.Cells.Skip(key).Any(Cell.LooksLikeData));
    }

    private static void NoteSkipped(IEnumerable<Row> rows, string place, Action<string> note)
    {
        if (rows.Where(row => !row.IsComment).Select(row => row.Number).ToArray() is [_, ..] skipped)
        {
            note($"Skipped {Row.Listed(skipped)} {place}.");
        }
    }
}
