namespace Laplace.Host.Commands.Queries;

/// <summary>The options that name a data file and say how to read it.</summary>
internal static class DataOptions
{
    public static readonly Option Data =
        new("--data", "FILE", "Samples in place of a formula: CSV, TSV, text, xlsx or NIfTI; - is standard input.");
    public static readonly Option Column =
        new("--column", "NAMES", "The signal in the file, by name or number; for a transform also several, or all.");
    public static readonly Option Sheet = new("--sheet", "NAME", "The sheet of a workbook.");
    public static readonly Option Decimal = new("--decimal", "MARK", "comma or point, where the file leaves it open.");
    public static readonly Option Step = new("--dt", "STEP", "The time between rows, where no column has the times.");

    private static readonly Option Block = new("--block", "N", "The table of a file that holds several, from 1.");

    public static readonly ImmutableArray<Option> OfTable = [Sheet, Block, Decimal];
    public static readonly ImmutableArray<Option> All = [Data, Column, .. OfTable];

    /// <summary>The file's name for messages and titles.</summary>
    public static string NameOf(Query query) =>
        query.Text(Data) is { } path and not "-" ? Path.GetFileName(path) : "standard input";

    /// <summary>Reads a file that takes the place of a formula.</summary>
    public static T Read<T>(Query query, Func<DataFile, T> read) =>
        query.Has(Data) && query.Operands is [var stray, ..]
            ? throw new ArgumentException(
                $"{Data.Name} takes the place of a formula, and {UserText.Quoted(stray)} belongs to no option.")
            : Open(query, read);

    /// <summary>Opens the file, and puts its name before any complaint about what it holds.</summary>
    public static T Open<T>(Query query, Func<DataFile, T> read)
    {
        var path = query.Text(Data) ?? throw query.WrongOperands();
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

    /// <summary>The table that the query names, or else the first that suits it.</summary>
    public static Table TableOf(
        Query query, DataFile file, Func<Table, bool>? suits = null, bool restartsDivide = false)
    {
        var mark = query.Choice(Decimal, ("comma", ','), ("point", '.'));
        var choice = new TableChoice(query.Text(Sheet), query.Integer(Block, 1, int.MaxValue), mark)
        {
            Suits = suits ?? (_ => true),
            RestartsDivide = restartsDivide,
        };
        return Nifti.IsOne(file.Start)
            ? throw new InvalidDataException($"It is an image, and {query.Command.Name} takes a table.")
            : DataTableReader.Read(file, choice, query.Note, query.Cancel);
    }

    public static Nifti ImageOf(Query query, DataFile file)
    {
        query.Forbid(OfTable, "is for a table, not for an image");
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
        ?? (image.SpectralUnit is { } unit
            ? throw new InvalidDataException(
                $"Its fourth axis is in {unit}, so it holds spectra and no times. To take it as time, "
                    + $"give {Step.Name}.")
            : image.RepetitionTime)
        ?? throw new InvalidDataException($"It has no repetition time. Give one with {Step.Name}.");
}
