using System.Text;
using System.Text.RegularExpressions;

namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Parts the names in equations that run into an unknown: the products ky, RCv' and k1x1, and the derivatives Dy, D2y.
/// </summary>
/// <param name="text">The equations and conditions.</param>
/// <param name="list">They, as read with every name whole.</param>
/// <param name="settings">The settings of that reading.</param>
internal sealed partial class JoinedNames(string text, Expr list, ReadingSettings settings)
{
    private readonly Unknown[] unknowns = [.. list.Nodes().OfType<Unknown>()];
    private readonly Symbol time = new(settings.Variables[0]);

    /// <summary>The text with those names written apart, and a note for each.</summary>
    /// <exception cref="SyntaxException">D stands alone as an operator.</exception>
    public (string Text, string[] Notes) Parted()
    {
        // Where derivatives are written in another way, D is a constant.
        var hasOperator = !unknowns.Any(y => y.Order > 0 && y.Argument.Has(time)) && !list.Calls(Head.Caputo);
        string[] names = [.. list.Names.Concat(unknowns.Select(y => y.Name)).Distinct()];
        var readings = names.ToDictionary(
            name => name, name => (hasOperator ? AsDerivative(name) : null) ?? AsProduct(name, names));
        var (parted, end) = (new StringBuilder(), 0);
        foreach (var token in Leibniz.Respell(Lexer.Split(text), settings.Variables)
            .Where(word => word.Text == text[word.Start..word.End]))
        {
            if (hasOperator && token.Text == "D" && names.Contains("D") && !list.Calls(Head.Integral))
            {
                throw new SyntaxException(
                    "the operator D is not read. Write derivatives as y' and y'', or Dy and D2y.", text, token.Start);
            }

            if (readings.GetValueOrDefault(token.Text) is { } reading)
            {
                parted.Append(text[end..token.Start]).Append(reading);
                end = token.End;
            }
        }

        return (
            parted.Append(text[end..]).ToString(),
            [.. readings.Select(pair => NoteOn(pair.Key, pair.Value)).OfType<string>()]);
    }

    private string? NoteOn(string name, string? reading) => reading is not null
        ? $"{name} is read as {reading.Replace(' ', '*')}. "
            + $"For one name, write {name.Insert(Product().Match(name).Groups["unknown"].Index, "_")}."
        : unknowns.FirstOrDefault(y => name.EndsWith(y.Name, StringComparison.Ordinal)) is { Name: var end }
            && name[..^end.Length] is [.., not '_'] stem && !Vocabulary.IsGreek(name) && IsSpare(name)
            ? $"{name} is read as one name. For a product, write {stem}*{end}."
        : null;

    private static string? AsDerivative(string name) => Derivative().Match(name) is { Success: true, Groups: var parts }
        ? parts["unknown"].Value + new string('\'', parts["order"].Value is [var digit] ? digit - '0' : 1)
        : null;

    private static string? EndOf(string name) =>
        !Vocabulary.IsGreek(name) && Product().Match(name) is { Success: true } match
            ? match.Groups["unknown"].Value
            : null;

    private string? AsProduct(string name, string[] names)
    {
        if (EndOf(name) is not { } end || unknowns.Any(y => y.Name == name && y.Argument.IsZero))
        {
            return null;
        }

        // vx is an unknown of its own in x' = vx, vx' = -x. In my'' + ky = 0 only the shared letter tells what the
        // unknown is.
        var sharing = names.Where(other => other == end || EndOf(other) == end).ToArray();
        var isProduct = IsUnknown(end) ? IsSpare(name)
            : EquationText.UnknownLetters.Contains(end[0]) && sharing.Length > 1
                && unknowns.Any(y => sharing.Contains(y.Name))
                && !unknowns.Any(y => sharing.Contains(y.Name) && y.Argument.IsZero);
        return isProduct ? $"{name[..^end.Length]} {end}" : null;
    }

    /// <summary>Whether the equations can do without the name as an unknown.</summary>
    private bool IsSpare(string name) => !IsUnknown(name) || EquationText.MissingUnknowns(list, time) < 0;

    private bool IsUnknown(string name) => unknowns.Any(y => y.Name == name);

    [GeneratedRegex(@"^D(?<order>[1-9]?)(?<unknown>\p{L}[0-9]*)$")]
    private static partial Regex Derivative();

    /// <summary>A coefficient is a letter, perhaps numbered, or two capitals, as RC is.</summary>
    [GeneratedRegex(@"^(?:\p{L}(?:_?[0-9]+)?|\p{Lu}{2})(?<unknown>\p{L}(?:_?[0-9]+)?)$")]
    private static partial Regex Product();
}
