namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Decides what a name is: a constant, a parameter, a known or unknown function, or several of them run together.
/// </summary>
internal sealed class NameReader(Parser parser, TokenStream input, ReadingSettings settings)
{
    private readonly Clues clues = new(input, settings);
    private int openIntegrals;

    /// <summary>Whether the current token is the dx that ends a LaTeX integral.</summary>
    public bool AtDifferential => openIntegrals > 0 && input.Current.Text is ['d'] or ['d', _];

    public bool AtFunction => input.Current.Text is "e" or "%e" || Vocabulary.TakesBareArgument(input.Current.Text)
        || (input[1].Text is "(" or "["
            && (input.Current.Text is "u" or "H" or "θ" || Vocabulary.IsFunction(input.Current.Text)))
        || clues.FusedFunction(input.Current.Text) > 0;

    private Symbol Variable => new(settings.Variables[0]);

    /// <summary>Drops a leading <c>f(t) =</c> or <c>F =</c>.</summary>
    public void SkipLabel()
    {
        var length = input[1].Is("(") && input[2].Kind == TokenKind.Name && input[3].Is(")") ? 5 : 2;
        if (!settings.IsEquation && input.Current.Kind == TokenKind.Name && input[length - 1].Is("==")
            && input.Typed(input[length - 1]) != "==" && !Vocabulary.IsFunction(input.Current.Text))
        {
            for (var k = 0; k < length; k++)
            {
                input.Next();
            }
        }
    }

    /// <summary>
    /// The first factor of a word that is a product, as at, Ts, te^t and tsin(t) are; null for any other token.
    /// </summary>
    public Expr? ReadLeadingFactor()
    {
        if (input.Current is not { Kind: TokenKind.Name, Text: [var first, _, ..] word }
            || !char.IsLetter(first)
            || IsTaken(word))
        {
            return null;
        }

        var rest = word[1..];
        var isCalled = input[1].Is("(") && input[1].Start == input.Current.End;
        var isProduct = settings.IsVariable(rest)
            ? !(isCalled && clues.HasPlainArgument(1)) && Vocabulary.ConstantOf(word) is null
            : rest is "e" or "te" ? input[1].Is("^") && (settings.IsVariable(word[..1]) || clues.IsExponentVarying())
            : rest is "u" or "H" ? isCalled && settings.IsVariable(word[..1])
            : Vocabulary.TakesBareArgument(rest) ? isCalled || settings.IsVariable(word[..1])
            : settings.IsVariable(word[..1]) && clues.FusedFunction(rest) > 0;
        if (!isProduct || Vocabulary.IsFunction(word))
        {
            return null;
        }

        input.Note(
            $"{word} is read as {first}*{rest}."
                + (settings.IsVariable(rest) ? $" For one name, write {first}_{rest}." : ""));
        input.Cut(1);
        return Plain(input.Next());
    }

    public Expr Read()
    {
        if (!IsTaken(input.Current.Text) && clues.FusedFunction(input.Current.Text) is > 0 and var length)
        {
            input.Note($"{input.Current.Text} is read as "
                + $"{input.Current.Text[..length]}({input.Current.Text[length..]}).");
            input.Cut(length);
        }

        var token = input.Next();
        var (name, primes) = (token.Text, 0);
        while (input.Take("'"))
        {
            primes++;
        }

        var isCalled = input.Current.Is("(") && (input.IsTight || name is "u" or "θ");
        return settings.Definitions?.GetValueOrDefault(name) is { } defined ? Defined(token, defined, primes, isCalled)
            : clues.IsFunction(name) ? Declared(token, primes, isCalled)
            : name == "Derivative" && input.Current.Is("[") && input[2].Is("]") && input[3].Is("[")
                ? WolframDerivative(token)
            : IsKnownCall(name) ? Known(token, primes)
            : isCalled && !settings.IsVariable(name) ? Called(token)
            : input.Current.Is("[")
                && input.IsTight
                && !settings.IsVariable(name)
                && Vocabulary.ConstantOf(name) is null
                ? SquareCalled(token)
            : primes > 0 ? throw input.Error($"{name} is the variable, and has no derivative.", token)
            : Plain(token);
    }

    /// <summary>\int_a^b g dr and \sum_{k=a}^b g.</summary>
    public Expr ReadLatexOperator()
    {
        var token = input.Next();
        var from = input.Take("_") ? parser.Primary() : throw input.Unexpected("'_' and a lower limit");
        var to = input.Take("^")
            ? parser.Scalar(parser.Primary(), token)
            : throw input.Unexpected("'^' and an upper limit");
        if (token.Text == @"\sum")
        {
            return from is ListOf([Relation(var index, "==", var first)])
                ? Apply(token with { Text = "sum" }, [parser.Term(), index, first, to])
                : throw input.Error("the lower limit of a sum is written {k=0}.", token);
        }

        openIntegrals++;
        var integrand = parser.Sum();
        var differential = AtDifferential ? input.Next().Text : throw input.Unexpected("the d that ends the integral");
        openIntegrals--;
        return Apply(token with { Text = "integral" },
            [integrand, differential == "d" ? parser.Primary() : new Symbol(differential[1..]), from, to]);
    }

    public bool IsVarying(Expr x) => settings.Variables.Any(name => x.Has(new Symbol(name)));

    private bool IsTaken(string name) =>
        settings.IsVariable(name) || clues.IsFunction(name) || settings.Definitions?.ContainsKey(name) == true;

    private Expr Plain(Token token)
    {
        var name = token.Text;
        var followsNumber = input[-2].Kind == TokenKind.Number && input[-2].End == token.Start;
        return settings.IsVariable(name) ? new Symbol(name)
            : settings.Definitions?.GetValueOrDefault(name) is { } defined ? defined.Value
            : name == settings.ImaginaryUnit || (name is "j" or "I" && followsNumber) ? I
            : Vocabulary.ConstantOf(name) is { } constant ? constant
            : name[0] == '%'
                ? throw input.Error(
                    name == "%" ? "there is no last result for % to stand for." : $"{name} is not known.", token)
            : Vocabulary.IsFunction(name) && !Vocabulary.IsAlsoParameter(name)
                ? throw input.Error($"{name} is a function, and needs its arguments in brackets.", token)
            : input.Typed(token).StartsWith('\\')
                && !input.Typed(token).Contains('{')
                && !Vocabulary.IsGreek(name.Split('_')[0])
                ? throw input.Error($"the LaTeX command {input.Typed(token)} is not known.", token)
            : new Symbol(name);
    }

    /// <summary>
    /// A defined name, which may be called: f(t − 1), G(2). After one with no argument, a bracket is a factor.
    /// </summary>
    private Expr Defined(Token token, Definition definition, int primes, bool isCalled)
    {
        var value = definition.Value;
        var variable = definition.Argument is { } argumentName ? new Symbol(argumentName) : null;
        input.HasDecimals |= definition.HasDecimals;
        value = primes == 0 ? value : Derived(token, value, variable ?? Variable, primes);
        return isCalled && variable is not null ? value.Replace(variable, Argument(token)) : value;
    }

    private Unknown Declared(Token token, int primes, bool isCalled)
    {
        // y^(4) is the fourth derivative in an equation, where a power would be nonlinear.
        if (settings.IsEquation && primes == 0 && input.Current.Is("^") && input[1].Is("(") && input[3].Is(")")
            && int.TryParse(input[2].Text, out var order) && order <= CallForms.HighestDerivative)
        {
            input.Next();
            parser.Bracketed();
            input.Note($"{input.TypedSince(token)} is read as a derivative.");
            (primes, isCalled) = (order, input.Current.Is("(") && input.IsTight);
        }

        return new(token.Text, primes, isCalled || input.Current.Is("[") && input.IsTight ? Argument(token) : Variable);
    }

    /// <summary>Derivative[n][f][x].</summary>
    private Expr WolframDerivative(Token token)
    {
        var order = Argument(token).SmallInteger is >= 0 and <= CallForms.HighestDerivative and int n ? n
            : throw input.Error("the order must be a whole number.", token);
        var opening = input.Next();
        var function = input.Current.Kind == TokenKind.Name ? input.Next() : throw input.Unexpected("a function");
        input.Close("]", opening);
        return Vocabulary.IsFunction(function.Text)
            ? Known(function, order)
            : new Unknown(function.Text, order, Argument(function));
    }

    private bool IsKnownCall(string name) => !settings.IsVariable(name) && (Vocabulary.TakesBareArgument(name)
        || (input.Current.Text is "(" or "[" or "{"
            && (name == "D" ? input.Current.Is("[") : Vocabulary.IsFunction(name))
            && !IsBetaFactor(name))
        || (input.Current.Is("^") && Vocabulary.IsFunction(name) && !Vocabulary.IsAlsoParameter(name)));

    /// <summary>beta(s + 1), with no comma, is a product.</summary>
    private bool IsBetaFactor(string name) => name == "beta" && !input.BracketHolds(",", 1);

    private Expr Known(Token token, int primes)
    {
        var power = input.Take("^") ? (input.Take("-") ? -1 : 1) * parser.Scalar(parser.Primary(), token) : One;
        if (power == MinusOne && Vocabulary.IsFunction("arc" + token.Text))
        {
            (token, power) = (token with { Text = "arc" + token.Text }, One);
        }

        if (token.Text is "Asin" or "Acos")
        {
            input.Note($"{token.Text} is read as the inverse function. For an amplitude, write A*{token.Text[1..]}.");
        }

        var arguments = input.Current.Text is "(" or "[" or "{" ? parser.Bracketed() : [BareArgument(token)];
        if (primes > 0 && arguments is [var argument])
        {
            var x = Traversal.FreshSymbol("x", Traits.None, argument);
            return Pow(Derived(token, Apply(token, [x]), x, primes).Replace(x, parser.Scalar(argument, token)), power);
        }

        var call = primes == 0
            ? Apply(token, arguments)
            : throw input.Error("only a function of one argument can carry a prime.", token);
        return power.IsOne ? call : Pow(parser.Scalar(call, token), power);
    }

    /// <summary>The argument of <c>sin 2 pi t</c>, which ends at the variable or before the next function.</summary>
    private Expr BareArgument(Token function)
    {
        List<Expr> factors = parser.AtFactor || input.Current.Is("-") || input.Current.Is("|")
            ? [parser.Scalar(parser.Signed(), function)]
            : throw input.Error($"{function.Text} is a function, and needs an argument.", function);
        while (!IsVarying(factors[^1]) && parser.AtFactor && !AtFunction)
        {
            factors.Add(parser.Scalar(parser.Signed(), function));
        }

        return Mul(factors);
    }

    /// <summary>
    /// A name with a bracket that is no known function: a step, a Bessel function, an unknown function or a factor.
    /// </summary>
    private Expr Called(Token token)
    {
        var name = token.Text;
        if (!Clues.IsShort(name) && Vocabulary.ConstantOf(name) is null)
        {
            throw UnknownFunction(token);
        }

        if (Vocabulary.ShortForm(name, input.Typed(token)) is { } form
            && (name is "u" or "θ" || name[0] == 'J' || clues.HoldsTime()))
        {
            return form(Argument(token));
        }

        if (clues.IsCall(name) && (Vocabulary.ConstantOf(name) is null || name is "i" or "e"))
        {
            return new Unknown(name, 0, Argument(token));
        }

        if (Vocabulary.ConstantOf(name) is null)
        {
            input.Note($"{name}(…) is read as the product {name}*(…).");
        }

        return Plain(token);
    }

    /// <summary>
    /// A name with a square bracket that is no known function: Round[t] is an error, f[t] a call and K[s + 1] a
    /// product.
    /// </summary>
    private Expr SquareCalled(Token token) =>
        string.Concat(token.Text.TakeWhile(char.IsLetter)) is var stem && !Clues.IsShort(stem)
            ? throw UnknownFunction(token)
        : token.Text is "u" or "θ" ? Heaviside(Argument(token))
        : !settings.IsVariable(input[1].Text) || !input[2].Is("]") ? Plain(token)
        : Vocabulary.ShortForm(token.Text, input.Typed(token)) is { } form && clues.HoldsTime() ? form(Argument(token))
        : new Unknown(token.Text, 0, Argument(token));

    private Expr Argument(Token function) =>
        input.Current.Text is "(" or "[" && parser.Bracketed() is [var argument] ? parser.Scalar(argument, function)
        : throw UnknownFunction(function);

    private SyntaxException UnknownFunction(Token token) => input.Error(
        $"{token.Text} is not a known function. "
        + (Vocabulary.Nearest(token.Text) is { } near
            ? $"Did you mean {near}?"
            : $"For a product, write {token.Text}*(…)."),
        token);

    private Expr Derived(Token token, Expr x, Symbol by, int order) =>
        Apply(token with { Text = "diff" }, [x, by, order]);

    private Expr Apply(Token token, ImmutableArray<Expr> arguments) =>
        new CallForms(x => parser.Scalar(x, token), cause => input.Error(cause, token), input.Note, Variable)
            .Apply(token.Text, arguments);
}
