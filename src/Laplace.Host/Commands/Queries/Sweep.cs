namespace Laplace.Host.Commands.Queries;

/// <summary>A list of values in <c>--let</c>. The query is answered for each, and gives one curve for each.</summary>
internal static class Sweep
{
    private const int MostValues = 1000;

    /// <summary>The command's reply, over the sweep if the query has one.</summary>
    /// <exception cref="ArgumentException">The sweep is bad, or the query asks for no values.</exception>
    public static Reply Run(Query query)
    {
        var texts = query.Texts(ParameterOptions.Let).ToArray();
        var bindings = texts.SelectMany(Items).ToList();
        var sweeps = bindings.Select(binding => Of(query, binding)).ToList();
        var place = sweeps.FindIndex(sweep => sweep is not null);
        if (place < 0)
        {
            return query.Command.Run(query);
        }

        var (name, values) = sweeps[place]!.Value;
        if (bindings.Count(binding => binding.Split('=')[0].Trim() == name) > 1)
        {
            throw new ArgumentException($"{name} is swept, so {ParameterOptions.Let.Name} can give it no other value.");
        }

        Require(query, values.Length, isAlone: sweeps.FindLastIndex(sweep => sweep is not null) == place);
        Query With(params string[] binding) =>
            query.With(ParameterOptions.Let, [.. bindings[..place], .. binding, .. bindings[(place + 1)..]]);
        var replies = new List<Reply>();
        var points = query.Points;
        foreach (var value in values)
        {
            var each = With($"{name}={value}");
            each.Points = points;
            replies.Add(Failures.Guarded(() => query.Command.Run(each)));
            query.Adopt(each);
            points = each.Points;
            if (replies[^1] is { ExitCode: not 0, Tables.IsEmpty: true } failure)
            {
                return failure with { Message = $"For {name} = {value}: {failure.Message}" };
            }

            if (replies[^1].Tables.IsEmpty)
            {
                throw new ArgumentException(query.Command.AllOptions.Any(x => x.Name == PointOptions.At.Name)
                    ? $"A sweep of {name} gives values, so it needs {PointOptions.At.Name}."
                    : $"This command takes one value of {name} at a time.");
            }
        }

        var tables = replies.Zip(values, (reply, value) => reply.Tables.Select(table => table with
        {
            Name = $"{table.Name} at {name}={value}",
        }));
        var general = replies.All(reply => reply.Status == Status.Closed) ? General(With(), name, values) : null;
        var whole = general ?? new Reply(Status.Numeric)
        {
            Inputs = replies[0].Inputs,
            Method = replies[0].Status == Status.Closed ? "formula" : replies[0].Method,
            Notes = [.. replies.SelectMany(reply => reply.Notes).Take(1)],
        };
        return whole.WithValues([.. tables.SelectMany(each => each)]);
    }

    private static void Require(Query query, int count, bool isAlone)
    {
        var problem = count switch
        {
            _ when !isAlone => $"{ParameterOptions.Let.Name} sweeps one parameter at a time.",
            0 or > MostValues => $"A sweep takes from 1 to {MostValues} values.",
            _ when (long)count * (query.Points?.Values.Length ?? 1) > PointOptions.MostPoints =>
                $"That is more than the {PointOptions.MostPoints} values that one query may ask for.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }

    /// <summary>The formula with the parameter open, if there is one whose conditions all the values meet.</summary>
    private static Reply? General(Query open, string name, string[] values)
    {
        open.Points = null;
        open.TakesDefaultPoints = false;
        var reply = Failures.Guarded(() => open.Command.Run(open));
        var none = new TransformOptions();
        bool Meets(string value) => reply.Conditions.All(condition =>
            none.Decide(condition.Substitute(name, open.Constant(value, ParameterOptions.Let))) == true);
        return reply.Status == Status.Closed && values.All(Meets) ? reply : null;
    }

    /// <summary>The name and the values of a binding that is a flat list, a linspace or a logspace.</summary>
    private static (string Name, string[] Values)? Of(Query query, string binding)
    {
        if (binding.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var text])
        {
            return null;
        }

        if (Spacing.Of(query, ParameterOptions.Let, text) is { } points)
        {
            var shown = points.Values.Take(MostValues + 1);
            return (
                name,
                [.. shown.Select(z => z.Imaginary == 0 ? NumberText.Shortest(z.Real) : $"{Expr.FromComplex(z)}")]);
        }

        return text is ['[', .. var inner, ']'] && !inner.AsSpan().ContainsAny('[', ']', ';')
            ? (name, [.. Items(inner).Distinct()])
            : null;
    }

    /// <summary>The parts between the commas that stand outside all brackets.</summary>
    private static IEnumerable<string> Items(string text)
    {
        var (depth, start) = (0, 0);
        for (var k = 0; k <= text.Length; k++)
        {
            depth += k == text.Length ? 0 : text[k] is '(' or '[' or '{' ? 1 : text[k] is ')' or ']' or '}' ? -1 : 0;
            if (k == text.Length || (depth == 0 && text[k] == ','))
            {
                if (text[start..k].Trim() is not "" and var item)
                {
                    yield return item;
                }

                start = k + 1;
            }
        }
    }
}
