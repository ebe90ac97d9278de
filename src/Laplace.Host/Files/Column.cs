namespace Laplace.Host.Files;

/// <summary>
/// One column of a table. Plain numbers are kept as such, and any other text until the column is asked for.
/// </summary>
/// <param name="name">Its name in the header, or empty.</param>
/// <param name="position">Its place, from 1.</param>
/// <param name="rowNumbers">The file's number of each row, shared by all columns.</param>
/// <param name="decimalMark">The mark that the user gave, and the one that is usual with the file's separator.</param>
internal sealed class Column(string name, int position, List<int> rowNumbers, (char? Given, char? Usual) decimalMark)
{
    /// <summary>So many cells of text without a number among them make a column of labels.</summary>
    private const int SampledTexts = 100;

    private readonly List<double> plain = [];

    /// <summary>
    /// The cells that are not plain numbers, and those such as 1.234 that would be others with a decimal comma.
    /// </summary>
    private readonly Dictionary<int, string> texts = [];

    private int? firstWithPoint;

    public string Name => name;

    public string Title => name == "" ? $"column {position}" : name;

    public int Position => position;

    /// <summary>The name without its unit, in lower case: "time" for "Time (ms)".</summary>
    public string Key { get; } = KeyOf(name);

    /// <summary>False for a column of labels, or an empty one.</summary>
    public bool HoldsData =>
        plain.Exists(value => !double.IsNaN(value)) || texts.Values.Take(SampledTexts).Any(Cell.IsData);

    public bool HoldsTimestamps => FirstText is { } first && Timestamp.IsOne(first);

    public bool HoldsClockTimes => FirstText is { } first && Timestamp.IsClockTime(first);

    private string? FirstText => texts.Values.FirstOrDefault(text => !Cell.IsMissing(text));

    public static string KeyOf(string name) => name.Split('(', '[', '/')[0].Trim().ToLowerInvariant();

    /// <summary>The numbers of one column, or of a column of real parts and one of imaginary parts.</summary>
    public static Complex[] ComplexNumbers(Column[] columns)
    {
        var (re, im) = columns is [var real, var imaginary] ? (real.Reals(), imaginary.Reals()) : columns[0].Numbers();
        return [.. re.Select((part, index) => new Complex(part, im?[index] ?? 0))];
    }

    public void Add(string cell)
    {
        var (value, point) = (Cell.Plain(cell), cell.IndexOf('.', StringComparison.Ordinal));
        var mayBeGrouped =
            point is > 0 and <= 4 && point == cell.Length - 4 && (decimalMark.Given ?? decimalMark.Usual) != '.';
        if ((value is null && cell != "") || (mayBeGrouped && Cell.Number(cell, ',') is not null))
        {
            texts[plain.Count] = cell;
        }
        else if (point >= 0)
        {
            firstWithPoint ??= plain.Count;
        }

        plain.Add(value ?? double.NaN);
    }

    /// <summary>The cell as a label.</summary>
    public string Label(int index) =>
        texts.TryGetValue(index, out var text) ? text
        : double.IsNaN(plain[index]) ? ""
        : NumberText.Shortest(plain[index]);

    /// <summary>This column, where it has no gap.</summary>
    /// <exception cref="InvalidDataException">A value is missing.</exception>
    public Column Complete() =>
        Enumerable.Range(0, plain.Count).FirstOrDefault(IsMissing, -1) is >= 0 and var gap
            ? throw Fault(gap, "a finite number is needed")
            : this;

    /// <summary>
    /// The numbers, with NaN for a missing one. The imaginary parts are null where the column is real.
    /// </summary>
    /// <exception cref="InvalidDataException">A cell is no number, or its decimal mark is in doubt.</exception>
    public (double[] Re, double[]? Im) Numbers()
    {
        var (re, im, mark) = (plain.ToArray(), default(double[]), DecimalMark());
        foreach (var (index, text) in texts.Where(pair => !Cell.IsMissing(pair.Value)))
        {
            var number = Cell.Number(text, mark)
                ?? throw Fault(
                    index,
                    $"{UserText.Quoted(text)} is not a finite number with a decimal "
                        + $"{(mark == ',' ? "comma" : "point")}");
            re[index] = number.Real;
            if (number.Imaginary != 0)
            {
                (im ??= new double[re.Length])[index] = number.Imaginary;
            }
        }

        return (re, im);
    }

    public double[] Reals() =>
        Numbers() is var (re, im) && im is null
            ? re
            : throw Fault(Array.FindIndex(im!, part => part != 0), "a real number is needed");

    /// <summary>Timestamps as seconds after the earliest, with NaN for a missing one.</summary>
    /// <exception cref="InvalidDataException">
    /// A cell is no timestamp, or day and month cannot be told apart.
    /// </exception>
    public double[] Seconds()
    {
        int[] present = [.. Enumerable.Range(0, plain.Count).Where(index => !IsMissing(index))];
        var dayFirst = Array.ConvertAll(present, index => Timestamp.Ticks(Label(index), dayFirst: true));

        // A date that starts with its year has one reading, and is not read twice.
        var monthFirst = Array.ConvertAll(
            present,
            index => Label(index) is [_, _, _, _, '-', ..] ? null : Timestamp.Ticks(Label(index), dayFirst: false));
        long[][] readings =
            [.. new[] { dayFirst, monthFirst }.Where(ticks => !ticks.Contains(null)).Select(FromEarliest)];
        if (readings is [])
        {
            var bad = present[Math.Max(Array.IndexOf(dayFirst, null), Array.IndexOf(monthFirst, null))];
            throw Fault(bad, $"{UserText.Quoted(Label(bad))} is not a date or time like the others");
        }

        if (!readings[0].SequenceEqual(readings[^1]))
        {
            var first = UserText.Quoted(Label(present[0]));
            throw Fault(present[0], $"in {first} the day cannot be told from the month. Write dates as 2024-01-31");
        }

        var seconds = Enumerable.Repeat(double.NaN, plain.Count).ToArray();
        foreach (var (index, ticks) in present.Zip(readings[0]))
        {
            seconds[index] = (double)ticks / TimeSpan.TicksPerSecond;
        }

        return seconds;

        static long[] FromEarliest(long?[] ticks) =>
            ticks.Min() is { } earliest ? Array.ConvertAll(ticks, tick => tick!.Value - earliest) : [];
    }

    public InvalidDataException Fault(int index, string cause) =>
        new($"Row {rowNumbers[index]}, {(name == "" ? Title : $"column {UserText.Quoted(name)}")}: {cause}.");

    private bool IsMissing(int index) => double.IsNaN(plain[index]) && Cell.IsMissing(Label(index));

    /// <summary>
    /// A cell such as 0,5 or 1.25 can be read one way only, and decides for the column. 1,234 alone decides nothing.
    /// </summary>
    private char DecimalMark()
    {
        var readings = texts.Select(
            pair => (Index: pair.Key, Point: Cell.Number(pair.Value, '.'), Comma: Cell.Number(pair.Value, ',')))
            .ToArray();
        var point = firstWithPoint ?? First((_, asPoint, asComma) => asPoint is not null && asComma is null);
        var comma = First((_, asPoint, asComma) => asPoint is null && asComma is not null);
        var doubtful =
            First((text, asPoint, asComma) => asPoint is not null && asPoint != asComma && text.AsSpan().Contains(','));
        return (decimalMark.Given, point, comma) switch
        {
            (',', { } at, _) => throw Fault(at, "it has a decimal point, not a comma"),
            ({ } given, _, _) => given,
            (_, { } at, { } other) =>
                throw Fault(
                    other,
                    $"{UserText.Quoted(texts[other])} has a decimal comma, "
                        + $"but row {rowNumbers[at]} has a decimal point"),
            (_, _, not null) => ',',
            (_, null, _) when doubtful is { } at => decimalMark.Usual == ',' ? ',' : throw Fault(
                at, $"the comma in {UserText.Quoted(texts[at])} may mark decimals or thousands. "
                    + "Give --decimal comma or --decimal point"),
            _ => '.',
        };

        int? First(Func<string, Complex?, Complex?, bool> test) =>
            readings.Where(cell => test(texts[cell.Index], cell.Point, cell.Comma))
                .Select(cell => (int?)cell.Index)
                .FirstOrDefault();
    }
}
