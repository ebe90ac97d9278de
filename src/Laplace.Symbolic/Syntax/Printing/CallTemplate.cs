using System.Text;

namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// The form of a call in another notation: a name, or a text with #1, #2, … for the arguments. After " ; " comes the
/// form for a call whose optional argument has its default.
/// </summary>
internal static class CallTemplate
{
    public static string Fill(
        string template, Shown.Applied call, Func<Shown, string> spell, Func<string, IEnumerable<Shown>, string> apply)
    {
        var forms = template.Split(" ; ");
        var form = call.OmitsOptional ? forms[^1] : forms[0];
        if (!form.Contains('#', StringComparison.Ordinal))
        {
            return apply(
                form,
                call.OmitsOptional ? call.Arguments.RemoveAt(call.Function.Optional!.Value.Position) : call.Arguments);
        }

        var pieces = form.Split('#');
        return pieces[1..].Aggregate(new StringBuilder(pieces[0]), (text, piece) =>
            text.Append(spell(call.Arguments[piece[0] - '1'])).Append(piece[1..])).ToString();
    }

    /// <summary>The cases of a piecewise function, and its value otherwise.</summary>
    public static ((Shown Value, Shown Condition)[] Cases, Shown Otherwise) CasesOf(ImmutableArray<Shown> x) =>
        (
            [.. Enumerable.Range(0, x.Length / 2).Select(k => (x[2 * k], x[2 * k + 1]))],
            x.Length % 2 == 1 ? x[^1] : new Shown.Digits("0"));
}
