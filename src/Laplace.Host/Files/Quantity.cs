using System.Text.RegularExpressions;

namespace Laplace.Host.Files;

/// <summary>The values in one column, or in two that hold the parts of complex numbers.</summary>
/// <param name="First">The values, their real parts, or their magnitudes.</param>
/// <param name="Second">Their imaginary parts or phases.</param>
/// <param name="IsPolar">Whether the columns are magnitude and phase.</param>
internal sealed partial record Quantity(Column First, Column? Second = null, bool IsPolar = false)
{
    /// <summary>What the names of the two parts share, such as Z or S21.</summary>
    public string Stem { get; private init; } = "";

    public string Title => Second is null ? First.Title : Stem == "" ? "f" : Stem;

    /// <summary>What each column was taken for.</summary>
    public IEnumerable<(string Role, Column Column)> Roles => (Second, IsPolar) switch
    {
        (null, _) => [("value", First)],
        (_, false) => [("real part", First), (IsNegated(Second) ? "minus imaginary part" : "imaginary part", Second)],
        _ =>
        [
            (IsInDecibels ? "decibels" : "magnitude", First),
            ($"{(IsNegated(Second) ? "minus " : "")}phase in {(IsInDegrees(Second) ? "degrees" : "radians")}", Second),
        ],
    };

    private bool IsInDecibels => Decibels().IsMatch($"{First.Name} {First.Unit}");

    /// <summary>The pairs among some columns, by their names; real and imaginary parts first.</summary>
    public static Quantity[] PairsIn(IReadOnlyList<Column> columns) =>
        [.. Pairs(columns, RealPart(), ImaginaryPart(), false), .. Pairs(columns, Magnitude(), Phase(), true)];

    /// <summary>The values that a name stands for: a column, or the pair with that stem.</summary>
    /// <exception cref="InvalidDataException">There are none.</exception>
    public static Quantity Named(Table table, string name, ColumnChoice choice)
    {
        var pair = Array.Find(
            PairsIn(table.Numeric), pair => pair.Stem.Equals(name, StringComparison.OrdinalIgnoreCase));
        return pair is not null && !table.Columns.Any(column => column.Name == name)
            ? pair
            : Chosen(table, table.Find(name), choice);
    }

    /// <summary>A column with the second part that the user chose, if any.</summary>
    public static Quantity Chosen(Table table, Column first, ColumnChoice choice) =>
        choice.Imaginary is { } imaginary ? new(first, table.Find(imaginary))
        : choice.Phase is { } phase ? new(first, table.Find(phase), IsPolar: true)
        : new(first);

    /// <summary>The numbers, with NaN for a missing one. The imaginary parts are null for real values.</summary>
    public (double[] Re, double[]? Im) Numbers()
    {
        if (Second is null)
        {
            return First.Numbers();
        }

        var factor = (IsNegated(Second) ? -1 : 1)
            * (IsPolar && IsInDegrees(Second) ? Math.PI / 180 : Unit.Ratio(Second.Unit, IsPolar ? "rad" : First.Unit));
        var (first, second) = (First.Reals(), Array.ConvertAll(Second.Reals(), part => factor * part));
        if (!IsPolar)
        {
            return (first, second);
        }

        var sizes = IsInDecibels ? Array.ConvertAll(first, level => Math.Pow(10, level / 20)) : first;
        return (
            [.. sizes.Zip(second, (size, angle) => size * Math.Cos(angle))],
            [.. sizes.Zip(second, (size, angle) => size * Math.Sin(angle))]);
    }

    public Complex[] ComplexNumbers()
    {
        var (re, im) = Numbers();
        return [.. re.Select((part, index) => new Complex(part, im?[index] ?? 0))];
    }

    private static bool IsNegated(Column column) => column.Name is ['-' or '−', ..];

    /// <summary>A phase with no unit is in degrees if it passes a whole turn of radians.</summary>
    private static bool IsInDegrees(Column phase) =>
        !$"{phase.Name} {phase.Unit}".Contains("rad", StringComparison.OrdinalIgnoreCase)
        && (Degrees().IsMatch($"{phase.Name} {phase.Unit}") || phase.Reals().Any(angle => Math.Abs(angle) > Math.Tau));

    /// <summary>A first part goes with the second part of the same stem, or else with the only one.</summary>
    private static IEnumerable<Quantity> Pairs(IReadOnlyList<Column> columns, Regex first, Regex second, bool isPolar)
    {
        var seconds = Parts(second, columns);
        var firsts = Parts(first, columns.Except(seconds.Select(part => part.Column)));
        return from part in firsts
               let other = Array.Find(seconds, other => other.Stem == part.Stem).Column
                   ?? (firsts.Length == 1 && seconds is [var only] ? only.Column : null)
               where other is not null
               select new Quantity(part.Column, other, isPolar) { Stem = part.Stem };

        static (Column Column, string Stem)[] Parts(Regex pattern, IEnumerable<Column> columns) =>
        [
            .. from column in columns
               let match = pattern.Match(column.Name.TrimStart('-', '−', ' '))
               where match.Success
               select (column, Unit.IsOne(match.Groups["stem"].Value) ? "" : match.Groups["stem"].Value),
        ];
    }

    // A part is named by a word before its stem, as in Re(Z) and ReS11, or after it, as in Zreal, S21_re and Z'.
    private const string StemAfter = @"((?i: part)?[ _]?\(?(?<stem>(?<=[ _(])\w+|(?<=[a-z])[A-Z]\w*)|(?!\p{L}))";
    private const string StemBefore = @"(?<stem>\p{L}[0-9]*|\w+?(?=[ _.:]))[ _.:]?";

    [GeneratedRegex($@"^(?i:real|re){StemAfter}|^{StemBefore}((?i:real|re)(?!\p{{L}})|['′](?!['′]))")]
    private static partial Regex RealPart();

    [GeneratedRegex($@"^(?i:imaginary|imag|im){StemAfter}|^{StemBefore}((?i:imag|img|im)(?!\p{{L}})|['′]{{2}}|[""″])")]
    private static partial Regex ImaginaryPart();

    [GeneratedRegex($@"^(?i:magnitude|mag|modulus|mod|amplitude|amp|gain|abs|db){StemAfter}|^\|(?<stem>\w+)\|"
        + $@"|^{StemBefore}(?i:magnitude|mag|mod|amplitude|abs|db)(?!\p{{L}})|^(?<stem>\w+) ?[(\[/]dB")]
    private static partial Regex Magnitude();

    [GeneratedRegex($@"^(?i:phase|phi|angle|ang|arg|theta|φ|θ){StemAfter}"
        + $@"|^{StemBefore}(?i:phase|phz|angle|ang|deg)(?!\p{{L}})|^(?<stem>\w+) ?[(\[/](deg|°)[)\]]?$")]
    private static partial Regex Phase();

    [GeneratedRegex(@"(?<![A-Za-z])(dB|db|DB)(?![a-z])")]
    private static partial Regex Decibels();

    [GeneratedRegex("deg|[°º]", RegexOptions.IgnoreCase)]
    private static partial Regex Degrees();
}
