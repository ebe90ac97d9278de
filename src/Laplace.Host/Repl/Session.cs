namespace Laplace.Host.Repl;

/// <summary>
/// All that the REPL remembers. A statement gives a new session, so one that fails leaves the old one whole.
/// </summary>
internal sealed record Session
{
    /// <summary>
    /// A definition may be built from others without end, so its size is bounded as that of typed text is.
    /// </summary>
    private const int LargestDefinition = 50_000;

    /// <summary>
    /// The depth to which typed text may nest, and so definitions too. A bracket takes two levels of a tree.
    /// </summary>
    private const int DeepestNesting = 100, DeepestTree = 2 * DeepestNesting;

    /// <summary>The names of the last result.</summary>
    public static readonly ImmutableArray<string> LastResult = ["%", "ans"];

    /// <summary>The definitions as they were made. A name in one may have been defined since.</summary>
    public ImmutableDictionary<string, Definition> Definitions { get; private init; } =
        ImmutableDictionary<string, Definition>.Empty;

    /// <summary>The definitions with all defined names put in, and the lasting options.</summary>
    public Workspace Workspace { get; private init; } = Workspace.Empty;

    /// <summary>The statements that succeeded, which replay to this session.</summary>
    public ImmutableList<string> Transcript { get; init; } = [];

    public bool HasEnded { get; init; }

    /// <summary>The number of files that are being loaded, one within another.</summary>
    public int Loading { get; init; }

    /// <summary>A query with no words, through which the session's text is read.</summary>
    public Query BlankQuery() => new(TransformCommand.Command, [], Workspace, CancellationToken.None);

    public Session With(IEnumerable<(Option Option, string Value)> settings) =>
        this with { Workspace = Workspace with { Settings = [.. settings] } };

    /// <exception cref="ArgumentException">The definition holds its own name, or is too large.</exception>
    public Session Define(string name, Definition definition) => With(Definitions.SetItem(name, definition));

    public Session Forget(string name) => With(Definitions.Remove(name));

    /// <summary>Makes a formula the last result. One too large to use again leaves none.</summary>
    public Session Remember(Definition result)
    {
        try
        {
            return With(Definitions.SetItems(LastResult.Select(name => KeyValuePair.Create(name, result))));
        }
        catch (Exception tooLarge) when (tooLarge is ArgumentException or FormatException)
        {
            return With(Definitions.RemoveRange(LastResult));
        }
    }

    /// <summary>The one formula that a reply gives, as a definition; null where it gives none or several.</summary>
    public Definition? ResultOf(Reply reply) =>
        (reply.Result ?? (reply.Solution is [var only] ? only : null)) is var (_, formula)
            ? new(formula, VariableOf(formula), reply.HasDecimals)
            : null;

    /// <summary>The variable, t or s, whose place an argument takes when the formula is called.</summary>
    public string? VariableOf(Expr formula)
    {
        var (t, s) = ParameterOptions.Variables(BlankQuery());
        return formula.Names.FirstOrDefault(name => name == t || name == s);
    }

    private Session With(ImmutableDictionary<string, Definition> definitions)
    {
        var resolved = new Dictionary<string, Definition>();
        foreach (var name in definitions.Keys.Order(StringComparer.Ordinal))
        {
            Resolve(name, []);
        }

        return this with { Definitions = definitions, Workspace = Workspace with { Definitions = resolved } };

        Definition Resolve(string name, ImmutableList<string> waiting)
        {
            if (resolved.TryGetValue(name, out var known))
            {
                return known;
            }

            if (waiting.Contains(name))
            {
                throw new ArgumentException($"{name} cannot be defined in terms of itself.");
            }

            if (waiting.Count > DeepestNesting)
            {
                throw new ArgumentException($"The definitions are nested more than {DeepestNesting} deep.");
            }

            var definition = definitions[name];
            var inner = definition.Value.Names
                .Where(other => other != definition.Argument && definitions.ContainsKey(other))
                .ToDictionary(other => other, other => Resolve(other, waiting.Add(name)));
            var value = definition.Value.Substitute(inner.ToDictionary(pair => pair.Key, pair => pair.Value.Value));
            var hasDecimals = definition.HasDecimals || inner.Values.Any(other => other.HasDecimals);
            return resolved[name] = value.Size <= LargestDefinition && Depth(value) <= DeepestTree
                ? new(value, definition.Argument, hasDecimals)
                : throw new ArgumentException($"The formula for {name} is too large.");
        }

        static int Depth(Expr x) => x.Parts.IsEmpty ? 0 : 1 + x.Parts.Max(Depth);
    }
}
