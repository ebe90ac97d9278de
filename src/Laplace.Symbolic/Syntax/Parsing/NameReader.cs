namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Decides what a name is: a constant, a parameter, a known or unknown function, or several of them run together.
/// </summary>
internal sealed class NameReader(Parser parser, TokenStream input, ReadingSettings settings)
{
    /// <summary>
    /// A longer name before a bracket is no run of parameters, such as RLC, but a function of another system.
    /// </summary>
    private const int LongestProductName = 4;

    private readonly Clues clues = new(input, settings);
    private int openIntegrals;

    /// <summary>Whether the current token is the dx that ends a LaTeX integral.</summary>
    public bool AtDifferential => openIntegrals > 0 && input.Current.Text is ['d'] or ['d', _];

    public bool AtFunction => input.Current.Text is "e" or "%e" || Vocabulary.TakesBareArgument(input.Current.Text)
        || (input[1].Text is "(" or "["
            && (input.Current.Text is "u" or "H" or "θ" || Vocabulary.IsFunction(input.Current.Text)))
        || clues.FusedFunction(input.Current.Text) > 0;

    public Symbol Variable => new(settings.Variables[0]);

    /// <summary>Drops a leading <c>f(t) =</c> or <c>F =</c>.</summary>
    public void SkipLabel()
    {
        var length = input[1].Is("(") && input[2].Kind == TokenKind.Name && input[3].Is(")") ? 5 : 2;
        if (!settings.IsEquation && input.Current.Kind == TokenKind.Name && input[length - 1].Is("==")
            && input.Typed(input[length - 1]) != "==" && !Vocabulary.IsFunction(input.Current.Text))
        {
            if (length > 2 && input.Current.Text is [var first, _] name && settings.IsVariable($"{first}"))
            {
                input.Note($"{name}(…) is taken as a label. For {first}*{name[1]}(…), divide the formula by {first}.");
            }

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
        if (isCalled && ForeignCalls.TakesSeveral(word) && input.BracketHolds(",", 2))
        {
            return null;
        }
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
            : IsForeignCall(name) ? Foreign(token)
            : name is "J" or "I" or "K" or "Y" or "u" or "H" && input.Current.Is("_") ? Subscripted(token)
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

    /// <summary>\int_a^b g dr and \sum_{k=a}^b g, with the limits in either order.</summary>
    public Expr ReadLatexOperator()
    {
        var token = input.Next();
        var early = input.Take("^") ? Limit() : null;
        var from = input.Take("_") ? Limit() : throw input.Unexpected("'_' and a lower limit");
        if (token.Text == @"\sum" && from is ListOf([Relation(var k, ">=", var least)]) && !input.Current.Is("^"))
        {
            (from, early) = (List([new Relation(k, "==", least)]), early ?? Infinity);
        }

        var to = parser.Scalar(
            early ?? (input.Take("^") ? Limit() : throw input.Unexpected("'^' and an upper limit")), token);
        if (token.Text == @"\sum")
        {
            return from is ListOf([Relation(var index, "==", var first)])
                ? Apply(token with { Text = "sum" }, [parser.Term(), index, first, to])
                : throw input.Error("the lower limit of a sum is written {k=0}.", token);
        }

        openIntegrals++;
        var integrand = AtDifferential ? One : parser.Sum();
        var differential = AtDifferential ? input.Next().Text : throw input.Unexpected("the d that ends the integral");
        openIntegrals--;
        var variable = differential == "d" ? parser.Primary() : new Symbol(differential[1..]);
        return Apply(token with { Text = "integral" }, [integrand, variable, from, to]);
    }

    /// <summary>f.diff(t) and f.subs(t, 0).</summary>
    public Expr ReadMethod(Expr receiver)
    {
        var token = input.Next();
        ImmutableArray<Expr> arguments = [receiver, .. parser.Bracketed()];
        return token.Is(".diff")
            ? Apply(token with { Text = "diff" }, arguments)
            : Calls(token).Apply("subs", arguments);
    }

    /// <summary>The step 1(t − c) of control theory; null where the current number is not its 1.</summary>
    public Expr? ReadUnitStep()
    {
        if (input.Current.Text != "1" || !input[1].Is("(") || input[1].Start != input.Current.End
            || input[2].Text != Variable.Name || Variable == PlainS || input[3].Text is not (")" or "-")
            || input[-1].Text is "/" or "^" or "_" or @"\frac"
            || (input[-1].Text is "-" or "+" && input[-2].Is("^")))
        {
            return null;
        }

        var token = input.Next();
        var step = Heaviside(Argument(token));
        input.Note($"{input.TypedSince(token)} is read as the step {step}. For a product, leave the 1 out.");
        return step;
    }

    /// <summary>
    /// The text of the name, number or bracket after the current slash; null where it holds a variable.
    /// </summary>
    public string? DivisorAhead()
    {
        var tokens = input[1].Is("(")
            ? Enumerable.Range(2, Parser.DeepestNesting)
                .Select(k => input[k])
                .TakeWhile(token => !token.Is(")"))
                .ToList()
            : [input[1]];
        return tokens.Exists(token => settings.IsVariable(token.Text) || Vocabulary.IsFunction(token.Text))
            ? null
            : string.Concat(tokens.Select(token => token.Text));
    }

    /// <summary>A limit with no braces is one letter, so that ∫_0^tf(r) dr and ∫_0^t (…) dr are read.</summary>
    private Expr Limit()
    {
        if (input.Current is not { Kind: TokenKind.Name, Text: var word })
        {
            return parser.Primary();
        }

        if (word.Length > 1 && settings.IsVariable(word[..1]) && input.Typed(input.Current) == word
            && char.IsLetter(word[1]) && !Vocabulary.IsGreek(word))
        {
            input.Cut(1);
        }

        return Plain(input.Next());
    }

    private ForeignCalls Calls(Token token) => new(
        x => parser.Scalar(x, token),
        cause => input.Error(cause, token),
        new(settings.Variables[^1] is "t" or "n" or "x" or "" ? "s" : settings.Variables[^1]));

    private bool IsForeignCall(string name) => input.Current.Text is "(" or "[" && input.IsTight
        && (ForeignCalls.TakesOne(name)
            || (ForeignCalls.TakesSeveral(name) && input.BracketHolds(",", 1))
            || (name == "S" && !settings.IsEquation && input[1].Kind == TokenKind.Number && input[3].Is("/")));

    private Expr Foreign(Token token)
    {
        var outer = parser.ReadsRows;
        parser.ReadsRows = outer || ForeignCalls.IsSystem(token.Text) || token.Text == "poly";
        var arguments = parser.Bracketed();
        parser.ReadsRows = outer;
        return Calls(token).Apply(token.Text, arguments);
    }

    /// <summary>J_{1/2}(t) and u_{2\pi}(t), whose subscript is a formula.</summary>
    private Expr Subscripted(Token token)
    {
        input.Next();
        var subscript = parser.Scalar(parser.Primary(), token);
        var argument = Argument(token);
        return token.Text is "u" or "H"
            ? Heaviside(argument - subscript)
            : Function.Named("bessel" + token.Text.ToLowerInvariant()).Of(subscript, argument);
    }

    /// <summary>A word between spaces is more likely prose than a parameter.</summary>
    private void NoteIfWord(Token token)
    {
        var name = token.Text;
        var isWord = name is "of" or "is" or "to" or "in" or "on" or "by" or "or" or "as"
            || (!Clues.IsShort(name) && name[1..].All(char.IsAsciiLetterLower) && input.Typed(token) == name);
        var isApart = (input[-2].EndsOperand && input[-2].End < token.Start)
            || (!input.IsTight && input.Current is { Kind: TokenKind.Name or TokenKind.Number } or { Nesting: > 0 });
        if (isWord && isApart)
        {
            input.Note($"The word {name} is read as a parameter, and multiplies what stands beside it.");
        }
    }

    public bool IsVariable(Token token) => settings.IsVariable(token.Text);

    public bool IsVarying(Expr x) => settings.Variables.Any(name => x.Has(new Symbol(name)));

    private bool IsTaken(string name) =>
        settings.IsVariable(name) || clues.IsFunction(name) || settings.Definitions?.ContainsKey(name) == true;

    private Expr Plain(Token token)
    {
        var name = token.Text;
        if (!IsTaken(name) && Vocabulary.ConstantOf(name) is null)
        {
            NoteIfWord(token);
        }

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
        if (settings.IsEquation && primes == 0 && RaisedOrder() is { } order)
        {
            input.Note($"{input.TypedSince(token)} is read as a derivative.");
            (primes, isCalled) = (order, input.Current.Is("(") && input.IsTight);
        }

        return new(token.Text, primes, isCalled || input.Current.Is("[") && input.IsTight ? Argument(token) : Variable);
    }

    /// <summary>Takes ^(4) or ^{(4)}, and gives the number; null where something else follows.</summary>
    private int? RaisedOrder()
    {
        var open = input[1].Is("{") && input[5].Is("}") ? 2 : 1;
        if (!input.Current.Is("^") || !input[open].Is("(") || !input[open + 2].Is(")")
            || !int.TryParse(input[open + 1].Text, out var order) || order > CallForms.HighestDerivative)
        {
            return null;
        }

        input.Next();
        parser.Bracketed();
        return order;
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
        || (input.Current.Is("^") && Vocabulary.IsFunction(name) && !Vocabulary.IsAlsoParameter(name))
            || (input.Current.Is("^") && name is "delta" or "δ" && input[1].Is("{") && input[2].Is("(")));

    /// <summary>beta(s + 1), with no comma, is a product.</summary>
    private bool IsBetaFactor(string name) => name == "beta" && !input.BracketHolds(",", 1);

    private Expr Known(Token token, int primes)
    {
        primes += Vocabulary.FunctionOf(token.Text) == "delta" ? RaisedOrder() ?? 0 : 0;
        token = input.Typed(token) == @"\gamma" ? token with { Text = "γ" } : token;
        var power = input.Take("^") ? (input.Take("-") ? -1 : 1) * parser.Scalar(parser.Primary(), token) : One;
        if (power == MinusOne && Vocabulary.IsFunction("arc" + token.Text))
        {
            (token, power) = (token with { Text = "arc" + token.Text }, One);
        }

        if (token.Text is "Asin" or "Acos" or "Asec")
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

        var isWave = Vocabulary.FunctionOf(function.Text) is "sin" or "cos" or "sinh" or "cosh" or "tan" or "exp";
        if (!factors.Exists(IsVarying) && StarsReachVariable())
        {
            while (isWave && !IsVarying(factors[^1]) && (input.Current.Text is "*" or "/" || parser.AtFactor))
            {
                var divides = !input.Take("*") && input.Take("/");
                factors.Add(Pow(parser.Scalar(parser.Signed(), function), divides ? MinusOne : One));
            }

            input.Note($"The argument of {function.Text} is read as {Mul(factors)}. For another, use brackets.");
        }
        else if (input.Current.Text is "/" && input.IsTight && IsVarying(factors[^1]) && DivisorAhead() is { } divisor)
        {
            input.Note($"In {input.TypedSince(function)}/{divisor}, the whole function is divided. "
                + $"To divide its argument, write {function.Text}({Mul(factors)}/{divisor}).");
        }

        return Mul(factors);
    }

    /// <summary>
    /// Whether a product of numbers and parameters follows that ends in the variable, as in sin 2*pi*t and
    /// sin pi/2 t.
    /// </summary>
    private bool StarsReachVariable() => input.Current.Text is "*" or "/" && Enumerable
        .Range(1, Parser.DeepestNesting)
        .TakeWhile(k => input[k] switch
        {
            { Kind: TokenKind.Mark, Text: var mark } => mark is "*" or "/",
            { Kind: TokenKind.Name, Text: var name } =>
                name != "e" && !Vocabulary.IsFunction(name) && !(input[k - 1].Is("/") && settings.IsVariable(name)),
            var token => token.Kind == TokenKind.Number,
        })
        .Any(k => settings.IsVariable(input[k].Text));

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

        if (ShortCall(token) is { } known)
        {
            return known;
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

    /// <summary>A step, a ramp or a Bessel function by its letter; null where the name is none here.</summary>
    private Expr? ShortCall(Token token)
    {
        var name = token.Text;
        if (name == "r" && clues.HasRamps() && input[1].Text == "t")
        {
            input.Note("r(…) is read as the unit ramp. For a product, write r*(…).");
            return Apply(token with { Text = "ramp" }, [Argument(token)]);
        }

        if (Vocabulary.ShortForm(name, input.Typed(token)) is not { } form)
        {
            return null;
        }

        // I_1(s) and Y_1(s) are transforms of unknown functions, and K_0(s + 1) is a gain with a zero.
        var isCylinder = name[0] is 'I' or 'K' or 'Y' or 'E';
        var isPlain = clues.HasPlainArgument(0);
        var isOneTerm = isCylinder && clues.HoldsOneTerm() && (!isPlain || (name[0] == 'K' && input[1].Text == "s"));
        if (!(name is "u" or "θ" || name[0] == 'J' || clues.HoldsTime() || isOneTerm))
        {
            if (isCylinder && isPlain && !settings.IsEquation && name[0] != 'E')
            {
                input.Note($"{name} is read as an unknown function. "
                    + $"For Bessel's, write {form(new Symbol(input[1].Text))}.");
            }

            return null;
        }

        var call = form(Argument(token));
        if (isCylinder && isPlain && name[0] is 'I' or 'Y' && name[^1] is not ('0' or '1'))
        {
            input.Note($"{input.TypedSince(token)} is read as {call}.");
        }

        return call;
    }

    /// <summary>
    /// A name with a square bracket that is no known function: Round[t] is an error, f[t − 1] a call and K[s + 1] a
    /// product.
    /// </summary>
    private Expr SquareCalled(Token token)
    {
        if (!Clues.IsShort(string.Concat(token.Text.TakeWhile(char.IsLetter))))
        {
            throw UnknownFunction(token);
        }

        // In A[u(t) − u(t − 1)] and V[1 − e^−t], the bracket groups a factor.
        var isGroup = input.Enclosed().Exists(inner => inner.Nesting > 0 || inner.Is("^"));
        return (!isGroup || token.Text is "u" or "θ" || clues.HoldsOneTerm()) && ShortCall(token) is { } known ? known
            : !isGroup && clues.IsCall(token.Text) ? new Unknown(token.Text, 0, Argument(token))
            : Factor(token, isNoted: !isGroup);
    }

    private Expr Factor(Token token, bool isNoted)
    {
        if (isNoted)
        {
            input.Note($"{token.Text}[…] is read as the product {token.Text}*(…).");
        }

        return Plain(token);
    }

    private Expr Argument(Token function) =>
        input.Current.Text is "(" or "[" && parser.Bracketed() is [var argument] ? parser.Scalar(argument, function)
        : throw UnknownFunction(function);

    private SyntaxException UnknownFunction(Token token)
    {
        var name = token.Text;
        var hasSeveral = input.Current.Nesting > 0 ? input.BracketHolds(",", 1) : input[-1].Nesting < 0;
        var cause = QueryCalls.KindOf(name) is not null
            ? $"{name}(…) is a whole query, and cannot be part of a formula."
            : Vocabulary.Nearest(name) is { } near ? $"{name} is not a known function. Did you mean {near}?"
            : hasSeveral && Clues.IsShort(name) ? $"{name} is an unknown function, and can have only one argument."
            : hasSeveral || name.Length > LongestProductName ? $"{name} is not a known function."
            : $"{name} is not a known function. For a product, write {name}*(…).";
        return input.Error(cause, token);
    }

    private Expr Derived(Token token, Expr x, Symbol by, int order) =>
        Apply(token with { Text = "diff" }, [x, by, order]);

    private Expr Apply(Token token, ImmutableArray<Expr> arguments) =>
        new CallForms(x => parser.Scalar(x, token), cause => input.Error(cause, token), input.Note, Variable)
            .Apply(token.Text, arguments);
}
