namespace Laplace.Host.Commands.Applications;

internal static class SolveCommand
{
    private static readonly Option History =
        new("--history", "FORMULA", "The unknowns for t < 0, which a delayed term reaches back to (0).");

    public static readonly Command Command = new(
        "solve", "EQUATIONS CONDITIONS", "The solution of linear differential, integral, delay or difference equations",
        [.. PointOptions.Line, History, .. ParameterOptions.All, .. MethodOptions.All, .. SolveWithSamples.Options],
        [
            "\"y'' + 4y = u(t-1)\" \"y(0)=0\" \"y'(0)=0\"",
            "\"x' = 2x - 3y\" \"y' = y - 2x\" \"x(0)=8\" \"y(0)=3\"",
            "\"y = t + integral(sin(t-r) y(r), r, 0, t)\"",
            "\"y(n+2) = y(n+1) + y(n)\" \"y(0)=0\" \"y(1)=1\"",
        ],
        Run)
    {
        Asks = QueryKind.Solve,
    };

    private static Reply Run(Query query)
    {
        var text = query.Operands.Length > 0 ? string.Join(", ", query.Operands) : throw query.WrongOperands();
        var (options, isDiscrete) = OptionsFor(query, text);
        var t = options.TimeVariable;
        var history = query.Text(History) is { } past ? query.Read(past, t) : null;
        if (DataOptions.AreGiven(query, forFormula: [], forSamples: SolveWithSamples.Options))
        {
            return new SolveWithSamples(query, text, options, history).Run();
        }

        var equations = query.Accept(LinearEquations.Read(text, query.Settings([t])), text);
        NameNotes.OnNames(query, equations, t);
        query.Forbid(isDiscrete ? [History] : [], "is for delay equations. Give earlier terms as conditions: y(-1)=2");
        var solution = isDiscrete
            ? ZTransform.Solve(equations.Parts, options, query.Cancel)
            : LinearEquations.Solve(equations.Parts, history, options, query.Cancel);
        if (solution.UsesHistory && !query.Has(History))
        {
            query.Note($"The unknowns are taken as 0 for {t} < 0. For another past, give {History.Name}.");
        }

        if (solution.FirstIndex is { } origin and not 0 && !solution.Transforms.IsEmpty)
        {
            query.Note($"The transform is that of the sequence from {t} = {origin} on.");
        }

        if (solution.Functions.Values.FirstOrDefault() is { } first)
        {
            query.DefaultTo(() => solution.FirstIndex is { } index
                ? DefaultPoints.ForSequence(index)
                : DefaultPoints.ForInverse(query, first));
        }

        (Answer, string)[] unknowns = [.. solution.Functions.Select(unknown => (unknown.Value, $"{unknown.Key}({t})"))];
        var reply = solution.Refusal is { } refusal ? Reply.None(refusal) : AnswerReply.Of(query, unknowns, t);
        return reply with
        {
            Inputs = [.. equations.Parts.SelectMany(x => x.Entries).Select(equation => new Labelled("", equation))],
            Workings = solution.Transforms.IsEmpty ? [] :
            [
                new Detail.Formulas("transformed", solution.TransformedEquations),
                new Detail.Formulas("solved", solution.Transforms),
            ],
            Region = solution.FirstIndex is { } start ? new(t, start) { IsClosed = true } : reply.Region,
            Notes = [.. reply.Notes, .. solution.Notes],
        };
    }

    /// <summary>
    /// The options with the variables that the text suggests, and whether it holds difference equations.
    /// </summary>
    private static (TransformOptions Options, bool IsDiscrete) OptionsFor(Query query, string text)
    {
        var (options, suggested) = (MethodOptions.Of(query), LinearEquations.VariableOf(text));
        var isDiscrete = suggested is "n" or "k";
        if (query.Has(ParameterOptions.Names))
        {
            isDiscrete = (isDiscrete && options.TimeVariable == suggested)
                || (options.FrequencyVariable == "z" && !text.Contains('\'', StringComparison.Ordinal));
            var frequency = isDiscrete && options.FrequencyVariable == "s" ? "z" : options.FrequencyVariable;
            return (options with { FrequencyVariable = frequency }, isDiscrete);
        }

        if (suggested != "t" && !isDiscrete)
        {
            query.Note($"The variable is taken to be {suggested}. "
                + $"For {suggested} as a parameter, give {ParameterOptions.Names.Name} t,s.");
        }

        return (options with { TimeVariable = suggested, FrequencyVariable = isDiscrete ? "z" : "s" }, isDiscrete);
    }
}
