using static Laplace.Symbolic.Syntax.Parsing.TokenRuns;

namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Respells what is said in words or in a table of cases: "t for t &lt; 1, 0 otherwise", "if t &lt; 1 then t else 0",
/// "sin t from 0 to pi", "{1, t &lt; 2; 0, t > 2}", "f convolved with g", and "with y = 1 when t = 0".
/// </summary>
internal sealed class Sentences(ReadingSettings settings, Action<string> note)
{
    private static readonly string[] ConditionWords =
        ["if", "elif", "elseif", "for", "when", "while", "provided", "from", "on"];

    private string Time => settings.Variables[0];

    public List<Token> Respell(List<Token> tokens)
    {
        var hasWords = Enumerable.Range(0, tokens.Count).Any(k => Clauses.IsKeyword(tokens, k));
        return hasWords || tokens.Exists(IsComparison) ? [.. Level(tokens[..^1], true, 0), tokens[^1]] : tokens;
    }

    private static bool IsComparison(Token token) => token.Text is "<" or "<=" or ">" or ">=" or "in";

    /// <summary>The tokens within one pair of brackets.</summary>
    /// <param name="tokens">Those tokens.</param>
    /// <param name="needsNoWords">Whether commas alone make cases here. Among arguments they do not.</param>
    /// <param name="depth">The brackets around them.</param>
    private List<Token> Level(List<Token> tokens, bool needsNoWords, int depth)
    {
        var inner = depth < Parser.DeepestNesting ? WithBracketsRespelled(tokens, depth) : tokens;
        var hasWords = inner.Outermost().Any(k => Clauses.IsKeyword(inner, k));
        if (!hasWords && !needsNoWords)
        {
            return inner;
        }

        var clauses = WithConvolutions(Clauses.Of(inner));
        clauses = settings.IsEquation ? WithPointsPutIn(clauses) : clauses;
        List<Token> respelled = [];
        for (var k = 0; k < clauses.Count;)
        {
            var lead = clauses[k].Lead;
            var isPlain = lead.TrueForAll(token => token.Kind == TokenKind.Mark) && lead.Count <= 1;
            var body = Cases(clauses, ref k);
            var isSeparate = respelled is not [] && body is not [] && lead is not [];
            respelled.AddRange(isPlain && body is not [] ? lead : isSeparate ? [lead[0].Mark(",")] : []);
            respelled.AddRange(body);
        }
        return respelled;
    }

    private List<Token> WithBracketsRespelled(List<Token> tokens, int depth)
    {
        List<Token> respelled = [];
        foreach (var k in tokens.Outermost())
        {
            var end = tokens[k].Nesting > 0 ? tokens.Partner(k) : k;
            var isTable = tokens[k].Is("{") && (depth == 0 || k > 0) && tokens.TextAt(k - 1) is not ("," or "_");
            respelled.Add(tokens[k]);
            respelled.AddRange(end > k ? [.. Level(tokens[(k + 1)..end], isTable, depth + 1), tokens[end]] : []);
        }
        return respelled;
    }

    private List<Clause> WithConvolutions(List<Clause> clauses)
    {
        while (clauses.FindIndex(clause => clause.Follows("convolved")) is > 0 and var k)
        {
            var (word, (label, left)) = (clauses[k].Lead[0], Sides(clauses[k - 1].Body));
            List<Token> call = [.. Spelled("conv(", word), .. left, word.Mark(","), .. clauses[k].Body, word.Mark(")")];
            clauses[k - 1] = clauses[k - 1] with { Body = [.. label, .. call] };
            clauses.RemoveAt(k);
            note("All before \"convolved with\" is convolved with all after it. For a part, write conv(f, g).");
        }
        return clauses;
    }

    /// <summary>"y = 1 and y' = 0 when t = 0" gives y(0) and y'(0).</summary>
    private List<Clause> WithPointsPutIn(List<Clause> clauses)
    {
        var all = clauses.SelectMany(clause => clause.Body).ToList();
        var varying = all
            .Where((_, k) => all.TextAt(k + 1) == "'")
            .Select(token => token.Text)
            .Append(Time)
            .ToHashSet();
        bool IsValue(Clause clause) => Sides(clause.Body) is ([{ Kind: TokenKind.Name }, .. var primes, _], var value)
            && primes.TrueForAll(token => token.Is("'")) && !value.Exists(token => varying.Contains(token.Text));

        for (var k = 1; k < clauses.Count; k++)
        {
            if (clauses[k].Body is not [var name, { Text: "==" } sign, .. var point] || name.Text != Time
                || !IsValue(clauses[k - 1]))
            {
                continue;
            }
            for (var j = k - 1; j > 0 && IsValue(clauses[j]); j--)
            {
                var place = clauses[j].Body.FindIndex(token => token.Is("=="));
                var end = clauses[j].Body[place - 1];
                clauses[j].Body.InsertRange(place, [end.Mark("("), .. point, sign.Mark(")")]);
                j = clauses[j].Follows("with", "given", "where") ? 0 : j;
            }
            clauses.RemoveAt(k--);
        }
        return clauses;
    }

    /// <summary>The tokens up to and with the last sign of equality, and those after it.</summary>
    private static (List<Token> Label, List<Token> Value) Sides(List<Token> body) =>
        body.PlacesOf("==") is [.., var last] ? (body[..(last + 1)], body[(last + 1)..]) : ([], body);

    private bool IsCondition(Clause clause) => clause.Body is not []
        && ((clause.Follows(ConditionWords) && !clause.Follows("then"))
            || (clause.Body.Outermost().Any(k => IsComparison(clause.Body[k]))
                && clause.Body.Exists(token => settings.IsVariable(token.Text))
                && clause.Body.PlacesOf("==") is []));

    /// <summary>
    /// The function whose cases start at a clause, or else that clause alone. The place moves past it.
    /// </summary>
    private List<Token> Cases(List<Clause> clauses, ref int k)
    {
        var (first, start) = (clauses[k], k);
        var (label, value) = IsCondition(first) ? ([], []) : Sides(first.Body);
        var isConditionFirst = value is [];
        k += IsCondition(first) ? 0 : 1;

        List<List<Token>> parts = [];
        while (k < clauses.Count && IsCondition(clauses[k]))
        {
            var condition = Condition(clauses, ref k);
            var next = k < clauses.Count ? NextValue(clauses[k], label) : null;
            k += next is null ? 0 : 1;
            parts.AddRange([isConditionFirst ? next ?? [] : value, condition]);
            value = isConditionFirst ? [] : next ?? [];
            if (next is null)
            {
                break;
            }
        }
        if (isConditionFirst && parts is not [] && k < clauses.Count && NextValue(clauses[k], label) is { } otherwise)
        {
            (value, k) = (otherwise, k + 1);
        }

        var isRange = settings.IsEquation && parts is [_, _] && value is [];
        if (isRange && parts[1] is [_, var name, { Text: ">" or ">=" }, { Text: "0" }, _] && name.Text == Time)
        {
            return first.Body;
        }
        if (parts is [] || parts.Exists(part => part is []) || (isRange && !IsForcing(label, clauses[start + 1])))
        {
            k = start + 1;
            return first.Body;
        }
        if (parts.Count == 2 && value is [] && !clauses[start + 1].Follows("provided"))
        {
            note("The function is taken to be 0 outside the range that is given.");
        }
        var word = clauses[k - 1].Body[^1];
        var function = clauses[start + 1].Follows("provided") ? "provided(" : "piecewise(";
        var arguments = parts
            .Append(value)
            .Where(part => part is not [])
            .SelectMany(part => part.Prepend(word.Mark(",")));
        var call = Spelled(function, parts[0][0] with { End = parts[0][0].Start });
        return [.. label, .. call, .. arguments.Skip(1), word.Mark(")")];
    }

    /// <summary>
    /// One range after an equation may only say where it holds, unless a word ties it to the right side.
    /// </summary>
    private static bool IsForcing(List<Token> label, Clause range) =>
        range.Follows(ConditionWords) && label is not [_, .., { Kind: TokenKind.Number }, { Text: ")" }, _];

    /// <summary>
    /// The value of a further case, which may repeat the label; null where the clause is something else.
    /// </summary>
    private List<Token>? NextValue(Clause clause, List<Token> label)
    {
        var (own, value) = Sides(clause.Body);
        var isSame = own is [] || own.Select(token => token.Text).SequenceEqual(label.Select(token => token.Text));
        return isSame && value is not [] && !IsCondition(clause) ? value : null;
    }

    /// <summary>The conditions from a clause on that must all hold, in brackets.</summary>
    private List<Token> Condition(List<Clause> clauses, ref int k)
    {
        var place = clauses[k].Body[0] with { End = clauses[k].Body[0].Start };
        List<Token> all = [place.Mark("("), .. Range(clauses[k++])];
        for (; k < clauses.Count && IsCondition(clauses[k]) && !clauses[k].Follows(ConditionWords); k++)
        {
            all.AddRange([place.Mark("&"), .. Range(clauses[k])]);
        }
        return [.. all, all[^1].Mark(")")];
    }

    /// <summary>A comparison, from "t in [a, b)", "on [a, b]" and "from a to b" too.</summary>
    private List<Token> Range(Clause clause)
    {
        var body = clause.Body is [_, { Text: "in" }, .. var interval] ? interval : clause.Body;
        var (from, to) = body.FindIndex(token => token.Text == "to") is > 0 and var word && clause.Follows("from")
            ? (Sides(body[..word]).Value, Sides(body[(word + 1)..]).Value)
            : body.OpensList(0) && body.Partner(0) == body.Count - 1 && body[1..^1].PlacesOf(",") is [var comma]
                ? (body[1..(comma + 1)], body[(comma + 2)..^1])
                : (null, null);
        return from is null || to is null ? body : [.. from, .. Spelled($" <= {Time} < ", body[0]), .. to];
    }
}
