namespace Laplace.Host;

/// <summary>The options that name a data file and say how to read it.</summary>
internal static class DataOptions
{
    public static readonly Option Data =
        new("--data", "FILE", "Samples in place of a formula: CSV, TSV, text, xlsx or NIfTI-1; - is standard input.");
    public static readonly Option Column =
        new("--column", "NAMES", "The signal in the file, by name or number; for a transform also several, or all.");
    public static readonly Option Sheet = new("--sheet", "NAME", "The sheet of a workbook.");
    public static readonly Option Decimal = new("--decimal", "MARK", "comma or point, where the file leaves it open.");

    public static readonly ImmutableArray<Option> All = [Data, Column, Sheet, Decimal];

    /// <summary>The file's name for messages and titles.</summary>
    public static string NameOf(Query query) => query.Text(Data) is { } path and not "-" ? Path.GetFileName(path) : "standard input";

    /// <summary>Opens the file, and puts its name before any complaint about what it holds.</summary>
    public static T Read<T>(Query query, Func<DataFile, T> read)
    {
        if (query.Operands.Count > 0)
        {
            throw new ArgumentException(
                $"Give a formula or {Data.Name}, not both. {Query.Quoted(query.Operands[0])} belongs to no option.");
        }

        if (query.Has(PointOptions.Digits))
        {
            query.Note($"Sampled data are worked in double precision, whatever {PointOptions.Digits.Name} says.");
        }

        try
        {
            using var file = query.Text(Data) is { } path and not "-" ? DataFile.Open(path)
                : new(query.Workspace.Input?.Invoke()
                    ?? throw new ArgumentException("Standard input holds the queries here, so the data must be in a file."));
            return read(file);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"{NameOf(query)}: {fault.Message}", fault);
        }
    }

    public static Table TableOf(Query query, DataFile file) =>
        Table.Read(file.ReadAll(), query.Text(Sheet), query.Choice(Decimal, ("comma", ','), ("point", '.')), query.Note, query.Cancel);

    /// <summary>An option that would be ignored is an error.</summary>
    public static void Forbid(Query query, IEnumerable<Option> options, string reason)
    {
        if (options.FirstOrDefault(query.Has) is { } option)
        {
            throw new ArgumentException($"{option.Name} {reason}.");
        }
    }
}
