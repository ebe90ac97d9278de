namespace Laplace.Host.Commands.Transforms;

/// <summary>The commands that give another form of a formula.</summary>
internal static class RewriteCommands
{
    private static readonly ImmutableArray<Option> Options =
        [ParameterOptions.Assume, ParameterOptions.Let, MethodOptions.Timeout, MethodOptions.Table];

    public static readonly Command MeijerG = new(
        "meijerg",
        "FORMULA",
        "The formula as Meijer-G parameter sets",
        Options,
        ["\"besselj(nu, x)\"", "\"exp(-x) besselk(0, x)\""],
        query => Run(query, (formula, options) => formula.ToMeijerG(options, query.Cancel)));

    public static readonly Command Simplify = new(
        "simplify", "FORMULA", "The formula in named functions, collected and cancelled", Options,
        ["\"meijerg([[],[]],[[0],[1/2]], x^2/4)\"", "\"hyper([1,2],[3],x)\""],
        query => Run(query, (formula, options) => formula.Simplify(options, query.Cancel)));

    private static Reply Run(Query query, Func<Expr, TransformOptions, Rewritten?> rewrite)
    {
        var formula = query.Formula();
        var reply = rewrite(formula, MethodOptions.Of(query)) is { } result
            ? new Reply(Status.Closed)
            {
                Result = new("", result.Formula),
                Conditions = result.Conditions,
                IsVerified = result.IsVerified,
            }
            : Reply.None($"No Meijer-G form of {formula} is known.");
        return reply with { Inputs = [new("", formula)] };
    }
}
