namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Suggestions for misspelt words.</summary>
internal static class Spelling
{
    /// <summary>Beyond a slip in every so many letters, a word is another word.</summary>
    private const int LettersPerSlip = 3;

    /// <summary>The nearest of the words, or null where none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> words)
    {
        var allowed = Math.Min(word.Length / LettersPerSlip, LettersPerSlip);
        return words.Where(other => Math.Abs(other.Length - word.Length) <= allowed)
            .Select(other => (Word: other, Slips: Slips(word.ToUpperInvariant(), other.ToUpperInvariant())))
            .Where(candidate => candidate.Slips <= allowed)
            .OrderBy(candidate => candidate.Slips)
            .Select(candidate => candidate.Word)
            .FirstOrDefault();
    }

    /// <summary>The Damerau–Levenshtein distance: letters added, dropped, changed or swapped.</summary>
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0 ? i + j
                    : i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] && a[i - 1] != b[j - 1]
                        ? slips[i - 2, j - 2] + 1
                    : Math.Min(
                        Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1,
                        slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
            }
        }

        return slips[a.Length, b.Length];
    }
}
