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

    public int Count => plain.Count;

    /// <summary>The unit from its name or from the row below that; empty where it has none.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The name without its unit, in lower case: "time" for "Time (ms)".</summary>
    public string Key { get; } = KeyOf(name);

    /// <summary>False for a column of labels, or an empty one.</summary>
    public bool HoldsData =>
        plain.Exists(value => !double.IsNaN(value)) || texts.Values.Take(SampledTexts).Any(Cell.IsData);

    public bool IsEmpty => FirstText is null && plain.TrueForAll(double.IsNaN);

    public bool IsSparse => 2 * plain.Count(double.IsNaN) > Count;

    public bool HoldsPlainNumbers => !plain.Exists(double.IsNaN);

    /// <summary>Whether it has dates, all with no time of day or at midnight.</summary>
    public bool HoldsDaysAlone => HoldsTimestamps && texts.Values.All(Timestamp.IsDayAlone);

    public bool HoldsTimestamps => FirstText is { } first && Timestamp.IsOne(first);

    public bool HoldsClockTimes => FirstText is { } first && Timestamp.IsClockTime(first);

    public bool HasDecimalComma =>
        texts.Values.Any(text => Cell.Number(text, '.') is null && Cell.Number(text, ',') is not null);

    /// <summary>Whether its table has decimal commas, which make 1.234 a thousand and more.</summary>
    public bool StandsBesideCommas { get; set; }

    private string? FirstText => texts.Values.FirstOrDefault(text => !Cell.IsMissing(text));

    public static string KeyOf(string name) => name.Split('(', '[', '/')[0].Trim().ToLowerInvariant();

    /// <summary>The numbers of one column, or of a column of real parts and one of imaginary parts.</summary>
    public static Complex[] ComplexNumbers(Column[] columns)
    {
        var (re, im) = columns is [var real, var imaginary] ? (real.Reals(), imaginary.Reals()) : columns[0].Numbers();
        return [.. re.Select((part, index) => new Complex(part, im?[index] ?? 0))];
    }

    /// <param name="cell">The text.</param>
    /// <param name="isNumber">Whether the file stores it as a number, which no decimal mark can change.</param>
    public void Add(string cell, bool isNumber)
    {
        if (isNumber)
        {
            plain.Add(Cell.Plain(cell) ?? double.NaN);
            return;
        }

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

    public InvalidDataException Fault(int index, string cause) =>
        new($"Row {rowNumbers[index]}, {(name == "" ? Title : $"column {UserText.Quoted(name)}")}: {cause}.");

    public bool IsMissing(int index) => double.IsNaN(plain[index]) && Cell.IsMissing(Label(index));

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
            (_, null, _) when StandsBesideCommas => ',',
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
