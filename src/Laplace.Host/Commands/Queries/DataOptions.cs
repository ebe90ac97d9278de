namespace Laplace.Host.Commands.Queries;

/// <summary>The options that name a data file and say how to read it.</summary>
internal static class DataOptions
{
    public static readonly Option Data =
        new("--data", "FILE", "Samples in place of a formula: CSV, TSV, text, xlsx or NIfTI-1; - is standard input.");
    public static readonly Option Column =
        new("--column", "NAMES", "The signal in the file, by name or number; for a transform also several, or all.");
    public static readonly Option Sheet = new("--sheet", "NAME", "The sheet of a workbook.");
    public static readonly Option Decimal = new("--decimal", "MARK", "comma or point, where the file leaves it open.");
    public static readonly Option Step = new("--dt", "STEP", "The time between rows, where no column has the times.");

    public static readonly ImmutableArray<Option> All = [Data, Column, Sheet, Decimal];

    /// <summary>The file's name for messages and titles.</summary>
    public static string NameOf(Query query) =>
        query.Text(Data) is { } path and not "-" ? Path.GetFileName(path) : "standard input";

    /// <summary>Opens the file, and puts its name before any complaint about what it holds.</summary>
    public static T Read<T>(Query query, Func<DataFile, T> read)
    {
        var path = query.Text(Data) ?? throw query.WrongOperands();
        if (query.Operands is [var stray, ..])
        {
            throw new ArgumentException(
                $"{Data.Name} takes the place of a formula, and {UserText.Quoted(stray)} belongs to no option.");
        }

        if (query.Has(PointOptions.Digits))
        {
            query.Note($"Sampled data are worked in double precision, whatever {PointOptions.Digits.Name} says.");
        }

        return DataFile.Named(NameOf(query), () =>
        {
            using var file = path != "-" ? DataFile.Open(path)
                : query.Workspace.OpenInput is { } open ? new(open())
                : throw new ArgumentException("Standard input holds the queries here, so the data must be in a file.");
            return read(file);
        });
    }

    /// <summary>
    /// Whether samples are given in place of a formula. The options of the one are refused with the other.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An option does not apply, or a data file stands in the place of the formula.
    /// </exception>
    public static bool AreGiven(Query query, IEnumerable<Option> forFormula, IEnumerable<Option> forSamples)
    {
        if (query.Has(Data))
        {
            query.Forbid(
                [.. forFormula, MethodOptions.Steps, MethodOptions.Table], "is for a formula, not for samples");
            return true;
        }

        if (query.Operands is [var path]
            && Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX" or ".NII" or ".GZ")
        {
            throw new ArgumentException(
                $"{UserText.Quoted(path)} is no formula. To read samples from a file, put {Data.Name} before it.");
        }

        query.Forbid(forSamples, $"is for samples, which {Data.Name} names");
        return false;
    }

    public static Table TableOf(Query query, DataFile file) =>
        DataTableReader.Read(
            file, query.Text(Sheet), query.Choice(Decimal, ("comma", ','), ("point", '.')), query.Note, query.Cancel);

    public static Nifti ImageOf(Query query, DataFile file)
    {
        query.Forbid([Sheet, Decimal], "is for a table, not for an image");
        return new(file, query.Cancel);
    }

    /// <summary>The time between rows; null where the query gives none.</summary>
    public static double? StepOf(Query query) =>
        query.Real(Step) is (null or > 0) and var step
            ? step
            : throw new ArgumentException($"{Step.Name} must be positive.");

    /// <summary>The time between an image's volumes.</summary>
    public static double StepOf(Query query, Nifti image) =>
        StepOf(query)
        ?? image.RepetitionTime
        ?? throw new InvalidDataException($"It has no repetition time. Give one with {Step.Name}.");
}
