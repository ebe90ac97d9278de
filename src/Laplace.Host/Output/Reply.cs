namespace Laplace.Host.Output;

/// <summary>What a command answers, before it is written as text or JSON.</summary>
internal sealed record Reply(Status Status)
{
    /// <summary>The cause, where there is no answer.</summary>
    public string? Message { get; init; }

    /// <summary>The text and the column of a syntax error.</summary>
    public (string Text, int Column)? SyntaxFault { get; init; }

    /// <summary>The input as it was read.</summary>
    public ImmutableArray<Labelled> Inputs { get; init; } = [];

    /// <summary>Stages on the way, which are shown before the result.</summary>
    public ImmutableArray<Detail> Workings { get; init; } = [];

    public ImmutableArray<DerivationStep> Steps { get; init; } = [];

    public Labelled? Result { get; init; }

    /// <summary>The unknown functions of an equation, each under a label such as y(t).</summary>
    public ImmutableArray<Labelled> Solution { get; init; } = [];

    /// <summary>Where the formula holds.</summary>
    public Region? Region { get; init; }

    public ImmutableArray<Expr> Conditions { get; init; } = [];

    /// <summary>Whether the formula passed its check; null where there is nothing to check.</summary>
    public bool? IsVerified { get; init; }

    /// <summary>Whether that check was a proof.</summary>
    public bool IsProved { get; init; }

    public string? Method { get; init; }

    /// <summary>Further findings.</summary>
    public ImmutableArray<Detail> Details { get; init; } = [];

    /// <summary>The values: one table, or one for each unknown or entry, over the same points.</summary>
    public ImmutableArray<ValueTable> Tables { get; init; } = [];

    /// <summary>Whether the values went to a file, so that text leaves them out.</summary>
    public bool ValuesWentToFile { get; init; }

    /// <summary>False where the values are only for JSON, files and pictures.</summary>
    public bool ListsValues { get; init; } = true;

    /// <summary>The picture, where it shows more than the values.</summary>
    public Figure? Figure { get; init; }

    /// <summary>What the values are of, for a picture's title, where no formula says it.</summary>
    public string? Subject { get; init; }

    /// <summary>Remarks for standard error.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>
    /// How many of the notes, from the first, say how the input was read. They come before the answer.
    /// </summary>
    public int ReadingNotes { get; init; }

    /// <summary>How the answer is shortened for display. What the REPL remembers stays exact.</summary>
    public Func<Expr, Expr> Rounded { get; init; } = formula => formula;

    public Notation Notation { get; init; }

    /// <summary>Whether decimals were typed, so that formulas show decimals.</summary>
    public bool HasDecimals { get; init; }

    /// <summary>The result, or else the unknowns.</summary>
    public ImmutableArray<Labelled> Answers => Result is null ? Solution : [Result];

    /// <summary>The workings that the steps do not show again.</summary>
    public IEnumerable<Detail> OwnWorkings => Workings.Where(detail => detail is not Detail.Formulas(_, var values)
        || values.Except(Steps.SelectMany(step => step.After?.Entries ?? [])).Any());

    public int ExitCode => Status switch { Status.None => 1, Status.Error => 2, _ => 0 };

    public static Reply None(string cause) => new(Status.None) { Message = cause };

    public static Reply Error(string cause) => new(Status.Error) { Message = cause };

    public string Spell(Expr formula) => formula.Format(Notation, HasDecimals).Text;

    /// <summary>Adds values, and says why any are missing. With no formula and no value there is no answer.</summary>
    public Reply WithValues(params ImmutableArray<ValueTable> tables)
    {
        const int MostReasons = 3;
        var reasons = tables.SelectMany(table => table.Reasons()).Distinct().Take(MostReasons).ToArray();
        if (Status == Status.Numeric && !tables.Any(table => table.HasAnyValue()))
        {
            return this with { Status = Status.None, Tables = tables, Message = string.Join(" ", reasons) };
        }

        // The values know the methods that gave them, which may not be the one that was planned.
        var methods = string.Join(", ", tables.SelectMany(table => table.Methods()).Distinct());
        var method = Status == Status.Numeric && Method is not null && methods != "" ? methods : Method;
        return this with { Tables = tables, Notes = [.. Notes, .. reasons], Method = method };
    }

    /// <summary>The formulas that make up the answer.</summary>
    public IEnumerable<Expr> Formulas() =>
    [
        .. new[] { Result?.Formula, Region?.Lower, Region?.Upper }.OfType<Expr>(),
        .. Solution.Select(unknown => unknown.Formula),
        .. Conditions,
        .. Details.OfType<Detail.Formula>().Select(detail => detail.Value).OfType<Expr>(),
        .. Details.OfType<Detail.Formulas>().SelectMany(detail => detail.Values),
    ];
}
