namespace Laplace.Host.Commands.Queries;

/// <summary>Turns the library's answers into replies.</summary>
internal static class AnswerReply
{
    /// <summary>
    /// Beyond so many points, values are computed and printed in doubles, unless digits are asked for.
    /// </summary>
    private const int MostExactPoints = 1000;

    /// <summary>The formula, and the values that the query asks for.</summary>
    /// <param name="query">The query.</param>
    /// <param name="answer">Its answer.</param>
    /// <param name="variable">The variable of the answer, such as s.</param>
    /// <param name="name">The name of the answer, such as F(s).</param>
    public static Reply Of(Query query, Answer answer, string variable, string name) =>
        Of(query, [(answer, name)], variable) is var reply && reply.Solution is [var only]
            ? reply with { Result = only, Solution = [] }
            : reply;

    /// <summary>A matrix of answers as one formula, with a table of values for each entry.</summary>
    public static Reply Of(Query query, Answer[][] matrix, string variable, string name)
    {
        var reply = Of(
            query,
            [.. matrix.SelectMany((row, i) => row.Select((entry, j) => (entry, $"{name}[{i + 1},{j + 1}]")))],
            variable,
            splits: false);
        var rows = reply.Solution.Select(entry => entry.Formula).Chunk(matrix[0].Length).Select(Expr.List);
        return reply with
        {
            Result = reply.Status == Status.Closed ? new(name, Expr.List([.. rows])) : null,
            Solution = [],
        };
    }

    /// <summary>Several named answers, as a solution. It is a formula only if each of them is.</summary>
    /// <param name="query">The query.</param>
    /// <param name="answers">The answers.</param>
    /// <param name="variable">Their variable.</param>
    /// <param name="splits">Whether each is split into its damping cases, where it has such.</param>
    public static Reply Of(Query query, (Answer Answer, string Name)[] answers, string variable, bool splits = true)
    {
        if (answers.Select(part => part.Answer).OfType<NoTransform>().FirstOrDefault() is { } refusal)
        {
            return Reply.None(refusal.Reason);
        }

        var numerical = answers.Select(part => part.Answer).OfType<Numerical>().FirstOrDefault();
        if (query.Points is not { } points)
        {
            return numerical is null
                ? Closed(query, answers, variable, splits)
                : Reply.None($"{numerical.Reason} For values, give {PointOptions.At.Name}.");
        }

        if ((long)points.Values.Length * answers.Length > PointOptions.MostPoints)
        {
            throw new ArgumentException(
                $"That is more than the {PointOptions.MostPoints} values that one query may ask for.");
        }

        var reply = numerical is null
            ? Closed(query, answers, variable, splits)
            : new(Status.Numeric)
            {
                Method = numerical.Method,
                Notes = query.Has(MethodOptions.Numeric) ? [] : [numerical.Reason],
            };
        return reply.WithValues(
            [.. answers.Select(part => Tabulate(query, points, (Transformed)part.Answer, variable, part.Name))]);
    }

    private static ValueTable Tabulate(Query query, Points points, Transformed answer, string variable, string name) =>
        points.Values.Length > MostExactPoints && !query.Has(PointOptions.Digits)
            ? points.Table(variable, name, answer.At(points.Values, query.Cancel))
            : points.Table(variable, name, answer.Evaluate(points.AllExact(), query.Cancel));

    private static Reply Closed(Query query, (Answer Answer, string Name)[] answers, string variable, bool splits)
    {
        var forms = Array.ConvertAll(answers, part => (ClosedForm)part.Answer);
        var options = new TransformOptions { TimeVariable = variable, FrequencyVariable = variable + "_" };
        var cases = Array.ConvertAll(forms, form => splits && Textbook.DampingCases(form, options) is not []
            ? Textbook.DampingCases(form, options with { Assumptions = ParameterOptions.Assumptions(query) })
            : []);
        var conditions = forms.SelectMany((form, k) => cases[k].FirstOrDefault()?.OtherConditions ?? form.Conditions);
        var rounding = OutputOptions.RoundingOf(query);
        return new(Status.Closed)
        {
            Solution = [.. forms.Select((form, k) => new Labelled(answers[k].Name, form.Formula) { Cases = cases[k] })],
            Rounded = rounding ?? (formula => formula),
            HasDecimals = rounding is not null,
            Region = ClosedForm.CommonAbscissa(forms) is { } abscissa
                ? new($"Re {variable}", abscissa, "abscissa")
                : new(variable, 0),
            Conditions = [.. conditions.Distinct()],
            IsVerified = forms.All(form => form.IsVerified),
            IsProved = forms.All(form => form.IsProved),
            Method = forms[0].Method,
            Steps = query.Has(MethodOptions.Steps) ? [.. forms.SelectMany(form => form.Steps).Distinct()] : [],
            Notes = [.. forms.Select(form => form.WhyUnverified).OfType<string>()],
        };
    }
}
