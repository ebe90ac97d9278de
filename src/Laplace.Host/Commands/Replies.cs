namespace Laplace.Host;

/// <summary>Turns the library's answers into replies.</summary>
internal static class Replies
{
    /// <summary>The formula, and the values that the query asks for.</summary>
    /// <param name="query">The query.</param>
    /// <param name="answer">Its answer.</param>
    /// <param name="variable">The variable of the answer, such as s.</param>
    /// <param name="name">The name of the answer, such as F(s).</param>
    public static Reply Of(Query query, Answer answer, string variable, string name) => (answer, query.Points) switch
    {
        (ClosedForm closed, var points) => WithValues(
            new(Status.Closed)
            {
                Result = new(name, closed.Formula),
                Region = closed.Abscissa is { } abscissa ? new($"Re {variable}", abscissa, "abscissa") : new(variable, 0),
                Conditions = closed.Conditions,
                IsVerified = closed.IsVerified,
                Method = closed.Method,
                Steps = query.Has(SearchingOptions.Steps) ? closed.Steps : [],
                Notes = closed.WhyUnverified is { } why ? [why] : [],
            },
            points is null ? [] : [PointOptions.Tabulate(query, points, closed, variable, name)]),
        (Numerical numerical, { } points) => WithValues(
            new(Status.Numeric) { Method = numerical.Method, Notes = query.Has(SearchingOptions.Numeric) ? [] : [numerical.Reason] },
            [PointOptions.Tabulate(query, points, numerical, variable, name)]),
        (Numerical numerical, null) => Reply.None($"{numerical.Reason} For values, give {PointOptions.At.Name}."),
        _ => Reply.None(((NoTransform)answer).Reason),
    };

    /// <summary>Adds values, and says why any are missing. With no formula and no value there is no answer.</summary>
    public static Reply WithValues(Reply reply, ImmutableArray<ValueTable> tables)
    {
        const int MostReasons = 3;
        var reasons = tables.SelectMany(table => table.Reasons()).Distinct().Take(MostReasons).ToArray();
        var methods = tables.SelectMany(table => table.Decimals ?? []).Where(value => value.HasValue).Select(value => value.Method).Distinct().ToArray();
        return reply.Status != Status.Numeric ? reply with { Tables = tables, Notes = [.. reply.Notes, .. reasons] }
            : !tables.Any(table => table.HasAnyValue()) ? reply with { Status = Status.None, Tables = tables, Message = string.Join(" ", reasons) }
            : reply with
            {
                Tables = tables,
                Notes = [.. reply.Notes, .. reasons],
                Method = reply.Method is null || methods is [] ? reply.Method : string.Join(", ", methods),
            };
    }
}
