using System.Runtime.CompilerServices;

namespace Laplace.Symbolic;

/// <summary>The words of the input syntax, for editors and prompts: completion, highlighting and help.</summary>
public static class Lexicon
{
    /// <summary>The functions and constants in their own spelling.</summary>
    public static IEnumerable<string> Words => Vocabulary.Words;

    /// <summary>
    /// Whether the word is free to name a variable or a parameter: one word that starts with a letter, has its Greek
    /// letters spelled out, and is no constant or function. Functions such as gamma and Ci are names too.
    /// </summary>
    public static bool IsName(string word) =>
        !IsConstant(word)
        && (!IsFunction(word) || Vocabulary.IsAlsoParameter(word))
        && word is [var first, ..]
        && char.IsLetter(first)
        && IsOneWord(word);

    /// <summary>Whether the word is any spelling of a function.</summary>
    public static bool IsFunction(string word) => Vocabulary.IsFunction(NotNull(word));

    /// <summary>Whether the word is any spelling of a constant.</summary>
    public static bool IsConstant(string word) => Vocabulary.ConstantOf(NotNull(word)) is not null;

    /// <summary>Whether the word is the name of a Greek letter, which is never read as a product.</summary>
    public static bool IsGreek(string word) => Vocabulary.IsGreek(NotNull(word));

    /// <summary>The numbers, names and marks of a text, each in its ASCII spelling.</summary>
    /// <exception cref="SyntaxException">The text holds a character that is not read.</exception>
    public static ImmutableArray<string> Split(string text) =>
        [.. Lexer.Split(NotNull(text)).Where(token => token.Kind != TokenKind.End).Select(token => token.Text)];

    /// <summary>The candidate that a misspelt word most likely means; null where none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) =>
        Spelling.Nearest(NotNull(word), NotNull(candidates));

    /// <summary>A sentence on the arguments and other spellings of a named function; null for another word.</summary>
    public static string? Describe(string word)
    {
        if (Vocabulary.FunctionOf(NotNull(word)) is not { } name || Vocabulary.IsRewritten(name))
        {
            return null;
        }

        var function = Function.Named(name);
        var count = function.Arity == Function.Variadic
            ? "any number of arguments"
            : CallForms.Arguments(function.Arity);
        var aliases = function.Aliases.Replace(" ", ", ", StringComparison.Ordinal);
        return aliases == "" ? $"{name} takes {count}." : $"{name} takes {count}. It is also read as {aliases}.";
    }

    /// <exception cref="ArgumentException">The word is no name.</exception>
    internal static string RequireName(
        string word, [CallerArgumentExpression(nameof(word))] string? parameter = null) =>
            IsName(NotNull(word, parameter)) ? word : throw new ArgumentException(
                $"'{word}' is no name. A name is one word that starts with a letter, such as x, tau or k_1, "
                    + "and is no constant or function.",
                parameter);

    private static bool IsOneWord(string word)
    {
        try
        {
            return Lexer.Split(word) is [{ Kind: TokenKind.Name } token, _] && token.Text == word;
        }
        catch (SyntaxException)
        {
            return false;
        }
    }

    private static TValue NotNull<TValue>(
        TValue value, [CallerArgumentExpression(nameof(value))] string? parameter = null) =>
        value ?? throw new ArgumentNullException(parameter);
}
