using System.Globalization;

namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Reads formulas by recursive descent. From loosest to tightest: <c>and</c>, comparisons, sums, products (written or
/// implied, left to right), signs, powers, factorials. What a name means is decided by <see cref="NameReader"/>.
/// </summary>
internal sealed class Parser
{
    public const int LongestText = 100_000;

    /// <summary>Every pass over a tree recurses, and this depth is safe on the smallest thread stacks.</summary>
    public const int DeepestNesting = 100;

    /// <summary>Shorthand such as ramp(x) repeats its argument, so a short text can stand for a huge tree.</summary>
    private const int LargestTree = 2 * LongestText;

    /// <summary>A literal is held exactly, so its exponent costs as many digits.</summary>
    private const int LargestExponent = 10_000;

    private readonly TokenStream input;
    private readonly NameReader names;
    private int depth, writtenOutDigits;

    // Whether the next power is a factor of an exponent with no brackets, which ends before a function: e^-tsin(t).
    private bool isInBareExponent;

    // Within |…| a bar closes, and within a row of [1 2; 3 4], with no commas, a space ends an entry.
    private (bool Bars, bool Row) within;

    private Parser(string text, ReadingSettings settings)
    {
        input = text.Length <= LongestText ? new(text, settings)
            : throw new SyntaxException($"the formula is longer than {LongestText} characters.", text, LongestText);
        names = new(this, input, settings);
    }

    /// <summary>Whether [1 2 1] is a row of three entries, as it is among the arguments of tf.</summary>
    public bool ReadsRows { get; set; }

    /// <summary>Whether the current token begins a further factor of an implied product.</summary>
    public bool AtFactor => !(within.Row && !input.IsTight) && input.Current switch
    {
        { Kind: TokenKind.Name } => !names.AtDifferential,
        { Kind: TokenKind.Number } => input[-1].Kind != TokenKind.Number || input[-2].Is("^"),
        { Text: "(" or "[" or "{" or "√" or @"\frac" or @"\binom" or @"\lfloor" or @"\lceil" or @"\int" or @"\sum" } =>
            true,
        var token => token.Is("|") && !within.Bars,
    };

    /// <exception cref="SyntaxException">The text is no formula.</exception>
    public static Expr Parse(string text) => Read(text, ReadingSettings.Default).Formula;

    /// <exception cref="SyntaxException">The text is no formula.</exception>
    public static Reading Read(string text, ReadingSettings settings) => new Parser(text, settings).Whole(parser =>
    {
        parser.names.SkipLabel();
        var isGroup = parser.input.Current.Is("{");
        var formula = parser.Conjunction();

        // Braces around one formula only group it. Without LaTeX, two pairs are a matrix.
        while (isGroup && formula is ListOf([var only]) && (only is not ListOf || text.Contains('\\')))
        {
            formula = only;
        }

        return formula;
    });

    /// <summary>Reads formulas, equations or conditions between commas or semicolons, as one list.</summary>
    /// <exception cref="SyntaxException">The text is no such list.</exception>
    public static Reading ReadList(string text, ReadingSettings settings) =>
        new Parser(text, settings with { IsEquation = true }).Whole(parser =>
    {
        List<Expr> items = [];
        do
        {
            items.Add(parser.Conjunction());
        }
        while ((parser.input.Take(",") || parser.input.Take(";")) && parser.input.Current.Kind != TokenKind.End);
        return List(items);
    });

    /// <summary>
    /// A value for arithmetic. [x] and {x} are brackets there, and a condition is 1 where it holds, as in MATLAB.
    /// </summary>
    public Expr Scalar(Expr x, Token start) => x switch
    {
        ListOf([var only]) => Scalar(only, start),
        Relation or ListOf([Relation, ..]) when CallForms.Piecewise([One, x, Zero]) is { } indicator => indicator,
        ListOf => throw input.Error("a list cannot stand here.", start),
        _ => x,
    };

    public Expr Sum()
    {
        var start = input.Current;
        var first = Term();
        List<Expr>? terms = null;
        while (input.Current is { Kind: TokenKind.Mark, Text: "+" or "-" }
            && !(within.Row && !input.IsTight && input[1].Start == input.Current.End))
        {
            var (sign, next) = (input.Next(), input.Current);
            var term = Operand(Term(), next);
            (terms ??= [Operand(first, start)]).Add(sign.Text == "-" ? -term : term);
        }

        var sum = terms is null ? first : Add(terms);
        return input.Current.Is(@"\over") ? Operand(sum, start) / Denominator() : sum;
    }

    /// <summary>All that follows \over in its group.</summary>
    private Expr Denominator()
    {
        var over = input.Next();
        Descend();
        var below = Operand(Sum(), over);
        depth--;
        return below;
    }

    public Expr Term()
    {
        var start = input.Current;
        var first = Signed();
        List<Expr>? factors = null;
        for ((Token Start, Expr Value)? divisor = null; input.Current.Is("*") || input.Current.Is("/") || AtFactor;)
        {
            var sign = input.Current;
            var divides = input.Take("/");
            var isImplied = !divides && !input.Take("*") && input.IsTight;
            var next = input.Current;
            var factor = Operand(Signed(), next);
            var joinsDivisor = isImplied && divisor is var (_, below) && IsPolynomialInS(below)
                && IsPolynomialInS(factor);
            if (sign.Is("*") && input.Typed(sign) is "∗" or @"\ast"
                && names.IsVarying(factor) && names.IsVarying(factors?[^1] ?? first))
            {
                input.Note($"{input.Typed(sign)} is read as a product. For a convolution, write conv(f, g).");
            }

            (factors ??= [Operand(first, start)]).Add(divides || joinsDivisor ? Pow(factor, MinusOne) : factor);
            if (isImplied && divisor is var (before, _))
            {
                input.Note($"In …/{input.TypedSince(before)}, the last factor " + (joinsDivisor
                    ? "divides too. To multiply by it, write * before it."
                    : "multiplies. To divide by it, use brackets."));
            }
            divisor = divides ? (next, factor) : joinsDivisor ? divisor : null;
        }
        return factors is null ? first : Mul(factors);
    }

    /// <summary>Nobody who types 1/s(s + 1) means (s + 1)/s.</summary>
    private static bool IsPolynomialInS(Expr x) => x.Has(PlainS) && !x.Contains(node => node.Has(PlainS)
        && node is not (Symbol or Expressions.Sum or Product or Expressions.Power(_, { SmallInteger: > 0 })));

    public Expr Signed()
    {
        Descend();
        var start = input.Current;
        var value = input.Take("-") ? -Scalar(Signed(), start) : input.Take("+") ? Signed() : Power();
        depth--;
        return value;
    }

    /// <summary>The exponent after a caret, or the subscript of a LaTeX operator.</summary>
    public Expr Script() =>
        input.Current is var start && start.Is("{") ? Scalar(Primary(), start) : Scalar(Signed(), start);

    /// <summary>The items between the current bracket and its partner.</summary>
    public ImmutableArray<Expr> Bracketed()
    {
        var (opening, outer) = (input.Next(), within);
        var closing = opening.Text switch { "(" => ")", "[" => "]", _ => "}" };
        var hasRows = closing == "]" && input.BracketHolds(";", 0);
        within = (false, (hasRows || (ReadsRows && closing == "]")) && !input.BracketHolds(",", 0));
        List<Expr> rows = [], items = [];
        while (!input.Current.Is(closing) && input.Current.Kind != TokenKind.End)
        {
            items.Add(Conjunction());
            if (hasRows && (input.Take(";") || input.Current.Is(closing)))
            {
                rows.Add(List(items));
                items.Clear();
            }
            else if (!input.Take(",") && !within.Row)
            {
                break;
            }
        }

        input.Close(closing, opening);
        within = outer;
        return [.. rows, .. items];
    }

    public Expr Primary()
    {
        Descend();
        var start = input.Current;
        var value = start switch
        {
            { Kind: TokenKind.Number } => names.ReadUnitStep() ?? Literal(input.Next()),
            { Kind: TokenKind.Name } => names.Read(),
            { Text: "(" } =>
                Bracketed() is var items && items is [var only] && !input[-2].Is(",") ? only : new ListOf(items),
            { Text: "[" or "{" } => new ListOf(Bracketed()),
            { Text: "|" } => Head.Abs.Of(Enclosed("|")),
            { Text: @"\lfloor" } => Head.Floor.Of(Enclosed(@"\rfloor")),
            { Text: @"\lceil" } => Head.Ceiling.Of(Enclosed(@"\rceil")),
            _ when input.Take("√") => Radical(start),
            _ when input.Take(@"\frac") => Group() / Group(),
            _ when input.Take(@"\binom") => Head.Binomial.Of(Group(), Group()),
            { Text: @"\int" or @"\sum" } => names.ReadLatexOperator(),
            _ => throw input.Unexpected("a number, a name or a bracket"),
        };
        depth--;
        return value.Size <= LargestTree
            ? value
            : throw input.Error("the formula is too large once it is written out.", start);
    }

    private Reading Whole(Func<Parser, Expr> read)
    {
        try
        {
            var formula = input.Current.Kind == TokenKind.End
                ? throw input.Error("the formula is empty.", input.Current)
                : read(this);
            input.Take(";");
            return input.Current.Kind == TokenKind.End ? new(formula, input.Notes, input.HasDecimals)
                : throw (input.Current.Text is ")" or "]" or "}"
                    ? input.Error($"'{input.Current.Text}' closes nothing.", input.Current)
                    : input.Unexpected("an operator"));
        }
        catch (TooLargeException tooLarge)
        {
            throw input.Error(tooLarge.Message, input[-1]);
        }
    }

    /// <summary>
    /// A formula, a comparison, or the list of comparisons that <c>0 &lt; t &lt; 1</c> and <c>p and q</c> stand for.
    /// </summary>
    private Expr Conjunction()
    {
        var start = input.Current;
        var left = Sum();
        List<Expr>? all = null;
        for (var isCompared = false; ; isCompared = true)
        {
            if (input.Current is { Kind: TokenKind.Mark, Text: "<" or "<=" or ">" or ">=" or "==" or "!=" })
            {
                var (comparison, next) = (input.Next().Text, input.Current);
                var right = Scalar(Sum(), next);
                (all ??= []).Add(new Relation(Scalar(left, start), comparison, right));
                left = right;
                continue;
            }

            if (input.Take("&"))
            {
                Descend();
                all = [.. isCompared ? all! : Conditions(left), .. Conditions(Conjunction())];
                depth--;
            }

            return all switch { null => left, [var only] => only, _ => List(all) };
        }

        static IEnumerable<Expr> Conditions(Expr x) => x is ListOf ? x.Parts : [x];
    }

    private Expr Power()
    {
        var (start, endsAtFunction) = (input.Current, isInBareExponent);
        isInBareExponent = false;
        if (names.ReadLeadingFactor() is { } leading)
        {
            return endsAtFunction && names.AtFunction ? leading : leading * Scalar(Signed(), start);
        }

        var value = Primary();
        while (input.Current.Text is ".diff" or ".subs")
        {
            value = names.ReadMethod(value);
        }

        if (input.Take("!"))
        {
            value = input.Current.Is("!") ? throw input.Error("the double factorial is not known.", input.Current)
                : Head.Factorial.Of(Operand(value, start));
        }

        if (!input.Take("^"))
        {
            return value;
        }

        value = value is Symbol("E") ? E : Operand(value, start);
        var isBare = value == E && input[input.Current.Text is "-" or "+" ? 1 : 0].Text is not ("(" or "{" or "[");
        var (isCaret, hasBrackets) = (input.Typed(input[-1]) == "^", input.Current.Nesting > 0);
        var exponent = isBare ? BareExponent(start) : Script();
        exponent = isCaret && !hasBrackets && input[-1].Nesting == 0 ? WithDivisor(exponent, value, start) : exponent;
        if (isCaret && !hasBrackets && exponent is Number && (value is Number || value == E) && value != 10
            && input.IsTight && names.IsVariable(input[input.Current.Is("*") && value == E ? 1 : 0]))
        {
            input.Note($"The exponent of {input.TypedSince(start)} ends there. To take in the variable, use brackets.");
        }

        return Pow(value, value == E && exponent == MinusInfinity ? exponent : Operand(exponent, start));
    }

    /// <summary>
    /// Nobody who types e^-2t means t/e², so the exponent runs on to a space, an operator or a function.
    /// </summary>
    private Expr BareExponent(Token start)
    {
        List<Expr> factors = [];
        do
        {
            isInBareExponent = true;
            factors.Add(Script());
        }
        while (input.IsTight && AtFactor && (names.IsVarying(factors[^1]) || names.IsVarying(factors[0])
            ? input.Current.Kind == TokenKind.Name && !names.AtFunction && !input[1].Is("(")
            : input.Current.Text is "(" or "|" or "√" || (input.Current.Kind == TokenKind.Name && !names.AtFunction)));
        if (factors.Count > 1)
        {
            input.Note($"{input.TypedSince(start)} is read as {Exp(Mul(factors))}.");
        }

        return Mul(factors);
    }

    /// <summary>
    /// A divisor right after an exponent with no brackets. It belongs to the exponent in t^1/2, since nobody writes a
    /// first power, and in e^-t/RC and e^-t/tau, where it is a time constant. Elsewhere it divides the power.
    /// </summary>
    private Expr WithDivisor(Expr exponent, Expr @base, Token start)
    {
        var (slash, next) = (input.Current, input[1]);
        if (!slash.Is("/") || !input.IsTight || next.Start != slash.End || input[2].Is("^"))
        {
            return exponent;
        }

        var isDecay = @base == E && input.Typed(start) == "e" && exponent.Has(names.Variable) && !exponent.Has(PlainS);
        var divisor = names.DivisorAhead();
        var isRoot = exponent.SmallInteger is 1 or -1 && next.Kind == TokenKind.Number && @base != E
            && next.Text.All(char.IsAsciiDigit) && names.IsVarying(@base);
        if (isRoot || (isDecay && divisor is "RC" or "R*C" or "L/R" or ['T' or 'τ', ..] or ['t', 'a', 'u', ..]))
        {
            input.Next();
            exponent /= Operand(Primary(), next);
            input.Note(
                $"{input.TypedSince(start)} is read as {Pow(@base, exponent)}. To divide the power, bracket it.");
        }
        else if ((isDecay && divisor is not null) || (exponent.SmallInteger % 2 is 1 or -1 && next.Text == "2"))
        {
            var typed = input.TypedSince(start);
            input.Note($"In {typed}/{divisor}, the whole power is divided. "
                + $"To divide the exponent, write {typed.Insert(typed.LastIndexOf('^') + 1, "(")}/{divisor}).");
        }
        return exponent;
    }

    private Expr Enclosed(string closing)
    {
        var (opening, outer) = (input.Next(), within);
        within = (closing == "|", false);
        var inside = Operand(Sum(), opening);
        input.Close(closing, opening);
        within = outer;
        return inside;
    }

    /// <summary>
    /// The algebra would cancel inf as it does any name, and make 0 of inf − inf, so inf is no operand.
    /// </summary>
    private Expr Operand(Expr x, Token start) =>
        Scalar(x, start) is { IsInfinite: false } operand
            ? operand
            : throw input.Error(CallForms.InfiniteOperand, start);

    /// <summary>√x, or \sqrt[n]{x}.</summary>
    private Expr Radical(Token start)
    {
        var index = input.Current.Is("[") ? Group() : 2;
        return Pow(Operand(Primary(), start), 1 / index);
    }

    /// <summary>An argument of a LaTeX command, which is one digit where it has no braces.</summary>
    private Expr Group()
    {
        if (input.Current is { Kind: TokenKind.Number, Text: [_, >= '0' and <= '9', ..] }
            || (input.Current is { Kind: TokenKind.Name, Text: [_, >= 'A' and <= 'z' and not '_'] word }
                && input.Typed(input.Current) == word && word != "pi"))
        {
            input.Cut(1);
        }

        var start = input.Current;
        return Operand(Primary(), start);
    }

    private Expr Literal(Token token)
    {
        var text = token.Text.AsSpan();
        var (mark, exponent) = (text.IndexOfAny('e', 'E'), 0);
        if (mark >= 0 && !(int.TryParse(text[(mark + 1)..], CultureInfo.InvariantCulture, out exponent)
            && exponent is >= -LargestExponent and <= LargestExponent))
        {
            throw input.Error($"the exponent of a number may be at most {LargestExponent} in size.", token);
        }

        if ((writtenOutDigits += Math.Abs(exponent)) > LongestText)
        {
            throw input.Error($"the numbers have more than {LongestText} digits once they are written out.", token);
        }

        if (mark >= 0
            && input.Current.Kind == TokenKind.Name
            && input.IsTight
            && input.Current.Text is not ("i" or "j"))
        {
            input.Note($"{token.Text} is read as a number. For a power of e, write e^(…).");
        }

        text = mark < 0 ? text : text[..mark];
        if (text.IndexOf('.') is >= 0 and var point)
        {
            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        Rational value = BigInteger.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);
        value = exponent == 0 ? value : value * Rational.PowerOf(10, exponent);
        input.HasDecimals |= !value.IsInteger;
        return Num(value);
    }

    /// <summary>Each bracket passes here twice, once for its sign and once for its content.</summary>
    private void Descend()
    {
        if (++depth > 2 * DeepestNesting + 2)
        {
            throw input.Error($"the formula is nested more than {DeepestNesting} deep.", input.Current);
        }
    }
}
