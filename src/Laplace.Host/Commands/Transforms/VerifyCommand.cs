using System.Text.Json.Nodes;

namespace Laplace.Host.Commands.Transforms;

internal static class VerifyCommand
{
    private static readonly Option Seed = new("--seed", "N", "The seed of the random points and parameters (0).");

    public static readonly Command Command = new(
        "verify", "f(t) [F(s)]", "A property-based check of a pair, or of the engine on one f",
        [.. ParameterOptions.All, Seed, MethodOptions.Timeout],
        ["\"t sin t\" \"2s/(s^2+1)^2\"", "\"exp(-a t) besselj(0, t)\" --seed 7"],
        Run);

    private static Reply Run(Query query)
    {
        if (query.Operands.Length is not (1 or 2))
        {
            throw query.WrongOperands();
        }

        var (options, seed) = (MethodOptions.Of(query), query.Seed(Seed));
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var f = query.FunctionOf(t, query.Operands[0]);
        var image = query.Operands is [_, var text] ? query.FunctionOf(s, text) : null;
        var results = image is null
            ? Verifier.Laws(f, options, seed, query.Cancel)
            : [Verifier.Pair(f, image, options, seed, query.Cancel)];
        if (image is not null && options.DefaultSigns(f, image) is [_, ..] signs)
        {
            query.Note($"The pair is tested only for {string.Join(", ", signs)}. "
                + $"For other signs, give {ParameterOptions.Assume.Name}.");
        }

        var failure = results.FirstOrDefault(result => result.Status == PropertyStatus.Fails);
        var holds = failure is null && results.Any(result => result.Status == PropertyStatus.Holds);
        return new(holds ? Status.Numeric : Status.None)
        {
            Inputs = [new($"f({t})", f), .. image is null ? (Labelled[])[] : [new($"F({s})", image)]],
            Details = [.. results.Select(Verdict)],
            IsVerified = holds ? true : null,
            Message = holds ? null
                : failure is null ? $"Nothing could be tested: {results[0].Detail}"
                : $"The {failure.Name} test found a counterexample.",
        };
    }

    private static Detail Verdict(PropertyResult result)
    {
        var (status, joint) = result.Status switch
        {
            PropertyStatus.Holds => ("holds", " "),
            PropertyStatus.Fails => ("fails", result.Counterexample is null ? ". " : " "),
            _ => ("skipped", ": "),
        };
        return new Detail.Structured(
            result.Name,
            status + joint + result.Detail,
            new JsonObject { ["status"] = status, ["detail"] = result.Detail });
    }
}
