using System.Text.RegularExpressions;
using static Laplace.Symbolic.Syntax.Pasting.SourceText;

namespace Laplace.Symbolic.Syntax.Pasting;

/// <summary>Takes the equations and conditions out of dsolve, DSolve, desolve, ode2 and their kin.</summary>
internal static partial class SolverCall
{
    public static Question Of(string name, List<string> arguments)
    {
        if (name is "ic1" or "ic2")
        {
            return WithMaximaValues(arguments);
        }

        var question = new Question("") { Kind = QueryKind.Solve };
        List<string> equations = [.. Items(arguments[0]).Select(item => IsEquation(item) ? item : $"{item} = 0")];
        List<string> unknowns = [], values = [];
        foreach (var argument in arguments.Skip(1))
        {
            var option = Option().Match(argument);
            var (key, items) = (option.Groups["key"].Value, Items(argument[option.Length..]));
            if (option.Success && key is not ("ics" or "ivar" or "dvar" or "func" or "vars"))
            {
                continue;
            }

            var conditions = items.Select(AsCondition).OfType<string>().ToArray();
            equations.AddRange(conditions);
            if (conditions is not [])
            {
                continue;
            }

            if (key == "ics" || (items is [_, _, ..] && !char.IsLetter(items[0].FirstOrDefault())))
            {
                values = items;
            }
            else if (key == "ivar"
                || ((unknowns is not [] || argument[0] == '\'') && items is [var first, ..] && IsName(first)))
            {
                question = question with { Variable = items[0] == "laplace" ? question.Variable : items[0] };
            }
            else
            {
                unknowns = [.. items.Select(item => AsCall(item)?.Name ?? item)];
                question =
                    question with { Variable = items.Select(AsCall).FirstOrDefault()?.Arguments.FirstOrDefault() };
            }
        }
        // Four of Sage's numbers for an equation of second order are two points, each with its value.
        var given = values is [var from, var start, var to, var end] && unknowns is [var y]
            && !ThirdOrder().IsMatch(arguments[0])
            ? [$"{y}({from}) = {start}", $"{y}({to}) = {end}"]
            : SageValues(unknowns, values);
        return question with { Text = string.Join(", ", [.. equations, .. given]) };
    }

    private static bool IsEquation(string item) => Outline(item).Contains('=') || AsCall(item)?.Name is "Eq" or "Equal";

    /// <summary>An equation, or an entry y(0): 1 of SymPy's dictionary; null for anything else.</summary>
    private static string? AsCondition(string item) => IsEquation(item) ? item
        : Split(item, ":") is [var place, var value] ? $"{place} = {value}"
        : null;

    /// <summary>Sage lists the point, and then the derivatives of one unknown there or the values of several.</summary>
    private static IEnumerable<string> SageValues(List<string> unknowns, List<string> values) => values.Skip(1).Select(
        (value, k) => (unknowns.Count > 1 && k < unknowns.Count
            ? unknowns[k]
            : unknowns.FirstOrDefault("y") + new string('\'', k)) + $"({values[0]}) = {value}");

    /// <summary>ic2(ode2(…), t = 0, y = 1, 'diff(y, t) = 0).</summary>
    private static Question WithMaximaValues(List<string> arguments)
    {
        var sides = arguments.Skip(1).Select(argument => Split(argument, "=")).ToList();
        if (PastedCall.Of(arguments[0]) is not { Kind: QueryKind.Solve } general
            || sides.Count < 2 || sides.Exists(side => side.Count != 2))
        {
            throw new SyntaxException(
                "write ic2(ode2(equation, y, t), t = 0, y = 1, 'diff(y, t) = 0).", arguments[0], 0);
        }
        var values = SageValues([sides[1][0]], sides.ConvertAll(side => side[1]));
        return general with { Text = string.Join(", ", values.Prepend(general.Text)) };
    }

    [GeneratedRegex(@",\s*3\s*\)|(?<x>,\s*\w+)\k<x>\k<x>\)")]
    private static partial Regex ThirdOrder();

    [GeneratedRegex(@"^(?<key>[A-Za-z]\w{2,})\s*(?:=(?!=)|->)\s*")]
    private static partial Regex Option();
}
