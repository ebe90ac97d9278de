namespace Laplace.Host;

internal enum Status
{
    Closed,
    Numeric,
    None,
    Error,
}

/// <summary>What a command answers, before it is written as text or JSON.</summary>
internal sealed record Reply(Status Status)
{
    /// <summary>The cause, where there is no answer.</summary>
    public string? Message { get; init; }

    /// <summary>The text and the column of a syntax error.</summary>
    public (string Text, int Column)? Fault { get; init; }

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

    public string? Method { get; init; }

    /// <summary>Further findings.</summary>
    public ImmutableArray<Detail> Details { get; init; } = [];

    /// <summary>The values: one table, or one for each unknown or entry, over the same points.</summary>
    public ImmutableArray<ValueTable> Tables { get; init; } = [];

    /// <summary>Whether text leaves the values out, since they went to a file.</summary>
    public bool HidesValues { get; init; }

    /// <summary>What the values are of, for a picture's title, where no formula says it.</summary>
    public string? Subject { get; init; }

    /// <summary>Remarks for standard error.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    public Notation Notation { get; init; }

    /// <summary>Whether decimals were typed, so that formulas show decimals.</summary>
    public bool HasDecimals { get; init; }

    public int ExitCode => Status switch { Status.None => 1, Status.Error => 2, _ => 0 };

    public static Reply None(string cause) => new(Status.None) { Message = cause };

    public static Reply Error(string cause) => new(Status.Error) { Message = cause };

    public string Spell(Expr formula) => formula.Format(Notation, HasDecimals).Text;

    /// <summary>The formulas that make up the answer.</summary>
    public IEnumerable<Expr> Formulas() => ((Expr?[])[Result?.Formula, Region?.Lower, Region?.Upper]).OfType<Expr>()
        .Concat(Solution.Select(unknown => unknown.Formula))
        .Concat(Conditions)
        .Concat(Details.SelectMany(detail =>
            detail switch { Detail.Formula(_, { } x) => [x], Detail.Formulas(_, var all) => all, _ => [] }));
}

/// <summary>A formula, printed as <c>F(s) = …</c>, or alone where the label is empty.</summary>
internal sealed record Labelled(string Label, Expr Formula);

/// <summary>
/// Lower &lt; quantity &lt; Upper, for a quantity such as Re s. The keys name the bounds in JSON, where they appear there.
/// </summary>
internal sealed record Region(string Quantity, Expr Lower, string? LowerKey = null, Expr? Upper = null, string? UpperKey = null);

/// <summary>A line <c>name: value</c> in text, and a field in JSON.</summary>
internal abstract record Detail(string Name)
{
    public sealed record Words(string Name, string Text) : Detail(Name);

    public sealed record Figure(string Name, double Value) : Detail(Name);

    /// <summary>A formula, or null where none exists.</summary>
    public sealed record Formula(string Name, Expr? Value) : Detail(Name);

    public sealed record Formulas(string Name, ImmutableArray<Expr> Values) : Detail(Name);
}
