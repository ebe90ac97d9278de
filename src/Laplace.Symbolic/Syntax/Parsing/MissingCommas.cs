namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Parts equations that run into each other, as y(0)=2 y'(0)=0 do. y(0) = y'(0) = 0 stays a chain.</summary>
internal static class MissingCommas
{
    public static List<Token> Insert(List<Token> tokens, string text, Action<string> note)
    {
        var signs = tokens.PlacesOf("==");
        var cuts = signs.Zip(signs.Skip(1))
            .Select(pair => (Start: pair.First + 1, Middle: tokens[(pair.First + 1)..pair.Second]))
            .Select(run => run.Start + CutIn(run.Middle))
            .OfType<int>()
            .ToArray();
        foreach (var cut in cuts.Reverse())
        {
            tokens.Insert(cut, new(TokenKind.Mark, ",", tokens[cut].Start, tokens[cut].Start));
        }
        if (cuts is [var first, ..])
        {
            var next = tokens.Skip(first).First(token => token.Is("=="));
            note($"A new equation is taken to start at {text[tokens[first].Start..next.Start].Trim()}. "
                + "Put commas between equations.");
        }
        return tokens;
    }

    /// <summary>Where the left side of the next equation starts, in the tokens between two signs of equality.</summary>
    private static int? CutIn(List<Token> middle)
    {
        int[] places = [.. middle.Outermost()];
        if (places.Any(k => middle[k].Text is "," or ";" or "&" || Clauses.IsKeyword(middle, k)))
        {
            return null;
        }

        bool IsSpaced(int k) => middle[k - 1].End < middle[k].Start;
        var joints = places.Where(k => k > 0 && middle[k - 1].EndsOperand && !Vocabulary.IsFunction(middle[k - 1].Text)
            && middle[k].Kind is TokenKind.Name or TokenKind.Number).ToArray();
        var lastName = joints.LastOrDefault(k => middle[k].Kind == TokenKind.Name
            && places.Where(after => after > k).All(after => middle[after].Text is "'" or "(" or "[" or "^" or "_")
            && (IsSpaced(k) || k < middle.Count - 1));
        var derivative =
            joints.FirstOrDefault(k => IsSpaced(k) && middle[k..].Any(token => token.Text is "'" or "diff"));
        var spaced = joints.FirstOrDefault(IsSpaced);
        var startsEarlier = derivative > 0 && derivative < lastName && !IsSpaced(lastName);
        return (startsEarlier ? derivative : lastName > 0 ? lastName
            : derivative > 0 ? derivative
            : spaced) is > 0 and var cut
            ? cut
            : null;
    }
}
