namespace Laplace.Symbolic;

/// <summary>Reads equations as students type them, where the text may not say what the variable and the unknowns are.</summary>
internal static class EquationText
{
    /// <summary>The letters that unknowns go by, in the order in which one is guessed to be such.</summary>
    private const string UnknownLetters = "yxzvuiqwf";

    /// <summary>
    /// The equations and conditions as one list. An unknown that is never differentiated or called, as y in x' = y, x + y = 1, is guessed.
    /// </summary>
    /// <exception cref="SyntaxException">The text is no list of formulas.</exception>
    public static Reading Read(string text, ReadingSettings settings)
    {
        var reading = Parser.ReadList(text, settings);
        var time = new Symbol(settings.Variables[0]);
        var missing = reading.Formula.Parts.Count(x => x.Has(time) || !x.Contains(node => node is Unknown))
            - reading.Formula.Nodes().OfType<Unknown>().DistinctBy(unknown => unknown.Name).Count();
        string[] guessed =
        [
            .. reading.Formula.Names.Where(name =>
                name != time.Name && UnknownLetters.Contains(name[0]) && name[1..].All(c => c == '_' || char.IsAsciiDigit(c)))
                .OrderBy(name => (name.Length > 1, UnknownLetters.IndexOf(name[0]))).Take(missing),
        ];
        reading = guessed is [] ? reading : Parser.ReadList(text, settings with { Functions = [.. guessed] });
        return reading with { Notes = [.. reading.Notes, .. guessed.Select(name => $"{name} is taken to be an unknown function.")] };
    }

    /// <summary>Whether the equations are in x, as y'' + y = sin x is: t is nowhere, and x is no unknown.</summary>
    public static bool IsInX(string text)
    {
        var words = Lexer.Split(text).ConvertAll(token => token.Text);
        return !words.Any(word => word is "t" or [_, 't'] or "dt2")
            && words.Any(word => word is "x" or "dx" or "dx2" or "xe" or "sinx" or "cosx")
            && !Enumerable.Range(0, words.Count - 1).Any(k =>
                words[k] == "x" && (words[k + 1] is "'" || (words[k + 1] == "(" && words[k + 2] == "0")
                || (k > 1 && words[k - 2] is "diff" or "caputo")));
    }
}
