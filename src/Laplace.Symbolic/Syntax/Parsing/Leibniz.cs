using System.Text.RegularExpressions;

namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Respells dy/dt, d²y/dt² and \frac{d^2y}{dt^2} with primes, and d/dt as diff.</summary>
internal static partial class Leibniz
{
    /// <summary>The tokens of \frac{d^{2}y(t)}{dt^{2}}, and a few more.</summary>
    private const int LongestSpelling = 24;

    private const string Order = @"(?:\^?(?<n>\d)|\^[({](?<n>\d)[)}])?",
        Top = "d" + Order + @"(?<y>\p{L}\w*)?(?<at>\(\w\))?",
        Bottom = @"d(?<x>\p{L})" + Order;

    public static List<Token> Respell(List<Token> tokens, ImmutableArray<string> variables)
    {
        for (var k = 0; k < tokens.Count; k++)
        {
            if (!(tokens[k].Is(@"\frac") && k + 2 < tokens.Count ? tokens[k + 2] : tokens[k]).Text.StartsWith('d'))
            {
                continue;
            }

            var window = tokens.GetRange(k, Math.Min(LongestSpelling, tokens.Count - k));
            var match = Derivative().Match(string.Concat(window.Select(token => token.Text)));
            var count = Enumerable.Range(1, window.Count)
                .FirstOrDefault(n => window.Take(n).Sum(token => token.Text.Length) == match.Length);
            var (name, orders) =
                (match.Groups["y"].Value, match.Groups["n"].Captures.Select(order => order.Value[0] - '0').ToArray());
            if (count > 0
                && match.Success
                && variables.Contains(match.Groups["x"].Value)
                && !Vocabulary.IsFunction(window[0].Text)
                && (orders is [] || (orders is [var above, var below] && above == below && name != "")))
            {
                var spelling = name == ""
                    ? "diff"
                    : name + new string('\'', orders is [] ? 1 : orders[0]) + match.Groups["at"].Value;
                tokens.RemoveRange(k, count);
                tokens.InsertRange(
                    k,
                    Lexer.Split(spelling)[..^1].Select(
                        token => token with { Start = window[0].Start, End = window[count - 1].End }));
            }
        }

        return tokens;
    }

    [GeneratedRegex(@"^(?:" + Top + "/" + Bottom + @"|\\frac\{" + Top + @"\}\{" + Bottom + @"\})")]
    private static partial Regex Derivative();
}
