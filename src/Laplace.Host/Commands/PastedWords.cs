namespace Laplace.Host.Commands;

/// <summary>
/// A command line whose operand may be another system's whole call, restated as the command line that asks the same.
/// </summary>
/// <param name="Command">The command that the text asks for.</param>
/// <param name="Words">Its operand and options.</param>
/// <param name="Notes">What was taken otherwise than the command line said.</param>
internal sealed record PastedWords(Command Command, string[] Words, string[] Notes)
{
    /// <summary>The letters that books use in place of t, of s, and of the index n.</summary>
    private static readonly string[] Times = ["x"], Frequencies = ["p", "S", "z"], Indices = ["k"];

    public static Command CommandFor(QueryKind kind) => kind switch
    {
        QueryKind.Transform => TransformCommand.Command,
        QueryKind.Inverse => InverseCommand.Command,
        QueryKind.Solve => SolveCommand.Command,
        _ => ZTransformCommand.Command,
    };

    public static PastedWords Of(Command command, string[] words, Workspace workspace)
    {
        var (operands, options) = Arguments.Of(command, words);
        var isInverseZ = options.Any(given => given.Option == ZTransformCommand.Inverse);
        if ((isInverseZ ? QueryKind.InverseZTransform : command.Asks) is not { } asked
            || operands.IsEmpty
            || (operands.Length > 1 && asked != QueryKind.Solve))
        {
            return new(command, words, []);
        }

        var pasted = PastedQuery.Read(string.Join(", ", operands), asked);
        var kind = pasted.Kind ?? asked;
        var meant = kind == asked ? command : CommandFor(kind);
        List<string> notes = kind == asked || meant == command
            ? []
            : [$"The text asks for {Description(kind)}, so that is given."];
        var names = workspace.Settings.Concat(options).Any(given => given.Option == ParameterOptions.Names)
            ? null
            : Variables(pasted, kind, () => new(command, words, workspace, CancellationToken.None), notes);
        var kept = options.Where(given => given.Option != ZTransformCommand.Inverse)
            .Select(given => given.Option.Value is null ? given.Option.Name : $"{given.Option.Name}={given.Value}");
        string?[] restated =
        [
            pasted.Text,
            kind == QueryKind.InverseZTransform ? ZTransformCommand.Inverse.Name : null,
            names is null ? null : $"{ParameterOptions.Names.Name}={names}",
            pasted.Point is null ? null : $"{PointOptions.At.Name}={pasted.Point}",
            .. pasted.Assumptions.Select(fact => $"{OptionFor(fact).Name}={fact}"),
            .. kept,
        ];
        return new(meant, [.. restated.OfType<string>()], [.. notes]);
    }

    private static Option OptionFor(string fact) =>
        fact.Split('=') is [var name, _] && Lexicon.IsName(name.Trim())
            ? ParameterOptions.Let
            : ParameterOptions.Assume;

    private static string Description(QueryKind kind) => kind switch
    {
        QueryKind.Transform => "a Laplace transform",
        QueryKind.Inverse => "an inverse Laplace transform",
        QueryKind.Solve => "the solution of equations",
        QueryKind.ZTransform => "a Z-transform",
        _ => "an inverse Z-transform",
    };

    /// <summary>The value for --variables; null where the usual two will do.</summary>
    private static string? Variables(PastedQuery pasted, QueryKind kind, Func<Query> query, List<string> notes)
    {
        var (time, frequency) = kind is QueryKind.ZTransform or QueryKind.InverseZTransform ? ("n", "z") : ("t", "s");
        var isInverse = kind is QueryKind.Inverse or QueryKind.InverseZTransform;
        var (usual, usualResult) = isInverse ? (frequency, time) : (time, frequency);
        var variable = pasted.Variable ?? Guessed(pasted.Text, kind, query, time, frequency);
        if (pasted.Variable is null && variable is not null)
        {
            var other = variable == "z" ? " For a sequence, use ztransform --inverse." : "";
            notes.Add($"The variable is taken to be {variable}. "
                + $"For {variable} as a parameter, give {ParameterOptions.Names.Name} {time},{frequency}.{other}");
        }

        variable ??= usual;
        var result = pasted.ResultVariable ?? (variable != usualResult ? usualResult : isInverse ? "x" : "p");
        return (variable, result) == (usual, usualResult) ? null
            : isInverse ? $"{result},{variable}"
            : $"{variable},{result}";
    }

    /// <summary>The one customary letter in a formula that has neither of the usual variables.</summary>
    private static string? Guessed(string text, QueryKind kind, Func<Query> read, params string[] usual)
    {
        var letters = kind switch
        {
            QueryKind.Transform => Times,
            QueryKind.Inverse => Frequencies,
            QueryKind.ZTransform => Indices,
            _ => [],
        };
        var tokens = letters.Any(letter => text.Contains(letter, StringComparison.Ordinal)) ? Lexicon.Split(text) : [];
        if (tokens.Intersect(usual).Any() || !tokens.Intersect(letters).Any())
        {
            return null;
        }

        var query = read();
        var names = Expr.Read(text, query.Settings([.. usual])).Formula.Names;
        var candidates = names.Intersect(letters).Except(ParameterOptions.Values(query).Keys).ToArray();
        return candidates is [var only] && !names.Intersect(usual).Any() ? only : null;
    }
}
