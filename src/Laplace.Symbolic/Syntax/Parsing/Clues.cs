namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>What the tokens around a name tell of its meaning. Nothing here moves the reader's place.</summary>
internal sealed class Clues
{
    /// <summary>
    /// Letters that name functions by custom, so that y(t − 1) is a call where K(s + 1) is a product.
    /// </summary>
    private const string FunctionLetters = "fghqvxyzFGHQUVXYZ";

    private readonly TokenStream input;
    private readonly ReadingSettings settings;
    private readonly HashSet<string> functions, calledPlainly = [];
    private bool? hasRamps;

    public Clues(TokenStream input, ReadingSettings settings)
    {
        (this.input, this.settings, functions) = (input, settings, [.. settings.Functions]);
        for (var k = 0; k < input.All.Count; k++)
        {
            if (input[k] is not { Kind: TokenKind.Name, Text: var name } || settings.IsVariable(name))
            {
                continue;
            }

            if (HasPlainArgument(k + 1))
            {
                calledPlainly.Add(name);
            }

            if (IsDifferentiated(k) || (settings.IsEquation && IsCalledAsUnknown(k)))
            {
                functions.Add(name);
            }
        }
    }

    /// <summary>Whether the name looks like a parameter's, and not like a misspelt function's.</summary>
    public static bool IsShort(string name) =>
        name.Length <= 2 || Vocabulary.IsGreek(name) || name.Any(c => c == '_' || char.IsAsciiDigit(c));

    /// <summary>Whether the name is an unknown function throughout the text, even where it has no argument.</summary>
    public bool IsFunction(string name) => functions.Contains(name);

    /// <summary>Whether the bracket that opens here is the name's argument, and not a factor.</summary>
    public bool IsCall(string name) => HasPlainArgument(0) || calledPlainly.Contains(name)
        || (FunctionLetters.Contains(name[0])
            && name[1..].All(c => c == '_' || char.IsAsciiDigit(c))
            && name[^1] != '0' && !IsRise() && (name[0] is 'f' or 'g' or 'y' or 'F' or 'G' or 'Y' || !IsCurvedSum()));

    /// <summary>Whether the bracket that opens here holds one term, which nobody brackets in a product.</summary>
    public bool HoldsOneTerm() => !IsSum(input.Enclosed());

    /// <summary>Whether r is called with a delay somewhere, as the ramps in r(t) − r(t − 1) are.</summary>
    public bool HasRamps() => hasRamps ??= !settings.IsEquation && Enumerable.Range(-input.Position, input.All.Count)
        .Any(k => input[k].Text == "r" && input[k + 1].Is("(") && input[k + 2].Text == "t" && input[k + 3].Is("-"));

    private static bool IsSum(List<Token> tokens) =>
        tokens.PlacesOf("+").Concat(tokens.PlacesOf("-")).Any(place => place > 0);

    /// <summary>
    /// Whether the bracket that opens here is a sum in which the variable stands twice, as in q(1/s + 1/s²).
    /// </summary>
    private bool IsCurvedSum() => input.Enclosed() is var inside && IsSum(inside)
        && inside.Count(token => settings.IsVariable(token.Text)) > 1;

    /// <summary>Whether a round or square bracket with one token in it opens so far ahead.</summary>
    private bool IsSingle(int ahead) => (input[ahead].Text, input[ahead + 2].Text) is ("(", ")") or ("[", "]");

    /// <summary>
    /// Whether the bracket so far ahead holds just a variable or a number, which nobody brackets in a product.
    /// </summary>
    public bool HasPlainArgument(int ahead) => IsSingle(ahead)
        && (input[ahead + 1] is { Kind: TokenKind.Number } or { Text: "t" or "s" }
            || settings.IsVariable(input[ahead + 1].Text));

    /// <summary>
    /// Whether the exponent after the current name starts with a minus or soon holds a variable, as that of e does.
    /// </summary>
    public bool IsExponentVarying() => input[2].Text is "(" or "{"
        ? input[3].Is("-") || Enumerable.Range(3, 3).Any(EndsInVariable)
        : input[2].Is("-") || EndsInVariable(2) || (input[3].Start == input[2].End && EndsInVariable(3));

    /// <summary>
    /// Whether the bracket that opens here holds time before any function: H(t − 1), but not H(s) or I0(1 − e^−t).
    /// </summary>
    public bool HoldsTime() => Enumerable.Range(1, Parser.DeepestNesting).Select(k => input[k])
        .TakeWhile(token => !token.Is(")") && token.Text is not ("e" or "exp" or "sin" or "cos"))
        .Any(token => token is { Kind: TokenKind.Name, Text: "t" or [_, 't'] }
            || (token.Text != "s" && token.Text == settings.Variables[0]));

    /// <summary>
    /// The length of the function's name in a word such as sint, cos2t or sinwt; 0 for any other word.
    /// </summary>
    public int FusedFunction(string word)
    {
        if (word.Length < 3 || !settings.IsVariable(word[^1..]) || Vocabulary.IsFunction(word))
        {
            return 0;
        }

        var stem = word[..^1].TrimEnd("0123456789".ToCharArray());
        return Vocabulary.TakesBareArgument(stem) ? stem.Length
            : stem.Length == word.Length - 1 && Vocabulary.TakesBareArgument(stem[..^1]) ? stem.Length - 1
            : 0;
    }

    private bool EndsInVariable(int ahead) =>
        input[ahead] is { Kind: TokenKind.Name, Text: { Length: <= 2 } name } && settings.IsVariable(name[^1..]);

    /// <summary>
    /// Whether the bracket that opens here starts as in V(1 − e^−t) or F(1 − cos t), where the letter is an amplitude.
    /// </summary>
    private bool IsRise() =>
        input[1].Kind == TokenKind.Number
        && input[2].Text is "+" or "-"
        && (input[3].Text == "e" || Vocabulary.IsFunction(input[3].Text));

    /// <summary>Whether the name so far ahead carries a prime, or stands alone in diff or caputo.</summary>
    private bool IsDifferentiated(int ahead)
    {
        var name = input[ahead].Text;
        return input[ahead + 1].Is("'")
            ? !Vocabulary.IsFunction(name) || (Vocabulary.IsAlsoParameter(name) && name is not ("delta" or "δ"))
            : input[ahead + 1].Is(".diff")
                || (input[ahead - 2].Text is "diff" or "caputo" or "Derivative" && input[ahead - 1].Is("(")
                    && (input[ahead + 1].Is(",") ? input[ahead + 2].Text != name : input[ahead + 1].Is(")")));
    }

    /// <summary>
    /// Whether the name so far ahead is called as in y(0) or y(r). u(t) alone is still the step, and J0(r) Bessel's.
    /// </summary>
    private bool IsCalledAsUnknown(int ahead)
    {
        var (token, argument) = (input[ahead], input[ahead + 2]);
        if (!IsSingle(ahead + 1) || input[ahead + 1].Start != token.End
            || !IsShort(token.Text) || Vocabulary.IsFunction(token.Text) || token.Text == "pi")
        {
            return false;
        }

        var isShortForm = Vocabulary.ShortForm(token.Text, input.Typed(token)) is not null;
        return !(isShortForm && (token.Text[0] == 'J' || settings.IsVariable(argument.Text)))
            && (argument.Text == "0"
                || (argument.Kind == TokenKind.Name && Vocabulary.ConstantOf(argument.Text) is null));
    }
}
