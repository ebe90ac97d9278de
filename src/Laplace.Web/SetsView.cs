namespace Laplace.Web;

/// <summary>The functions of a reply as Meijer-G parameter sets.</summary>
internal static class SetsView
{
    public static JsonObject Of(Reply reply)
    {
        var functions = reply.Inputs.Concat(reply.Answers).SelectMany(Function.Of);
        return new() { ["sets"] = ReplyView.Array(functions, function => Of(function, reply)) };
    }

    private static JsonObject Of(Function function, Reply reply)
    {
        var options = new TransformOptions { Assumptions = reply.Conditions };
        var one = ParameterSet.Of(function.Formula, function.Variable, options);
        var sum = one.HasValue ? null : SumOfSets(function, options);
        var formula = one.HasValue ? one.Value.Formula : sum?.Formula;
        var conditions = (one.HasValue ? one.Value.Conditions : sum?.Conditions ?? []).Except(reply.Conditions);
        return new()
        {
            ["label"] = function.Label,
            ["math"] = formula is null ? null : ReplyView.MathOf(formula, reply),
            ["conditions"] = ReplyView.Array(conditions, condition => ReplyView.Typeset(condition, reply)),
            ["orders"] = one.HasValue ? Orders(one.Value) : null,
        };
    }

    private static Rewritten? SumOfSets(Function function, TransformOptions options) =>
        function.Formula.ToMeijerG(options) is { IsVerified: true } sum
        && sum.Formula.Contains(node => node.View is ExprView.Call(Head.MeijerG, _)) ? sum : null;

    private static string Orders(ParameterSet set) => $"m = {set.M}, n = {set.N}, p = {set.P}, q = {set.Q}";
}
