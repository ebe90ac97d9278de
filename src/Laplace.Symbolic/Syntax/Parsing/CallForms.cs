namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Brings a call to its canonical arguments, from the forms that other systems use, and refuses any other shape.
/// </summary>
/// <param name="scalar">An argument that must be no list.</param>
/// <param name="error">The error for a cause.</param>
/// <param name="note">Takes a note on a reading that could have been another.</param>
/// <param name="variable">The variable of a convolution.</param>
internal sealed class CallForms(
    Func<Expr, Expr> scalar, Func<string, Exception> error, Action<string> note, Symbol variable)
{
    public const int HighestDerivative = 100;

    public const string InfiniteOperand =
        "inf is no number to compute with. It may stand as a limit of a sum, an integral or a range.";

    /// <summary>Repeated derivatives can double in size at each order.</summary>
    private const int LargestDerivative = 20_000;

    /// <summary>
    /// piecewise(value, condition, …, otherwise), where a condition may be a list that must all hold; null for another
    /// shape.
    /// </summary>
    public static Expr? Piecewise(ImmutableArray<Expr> x)
    {
        if (Intervals.InOrder(x) is { } ordered)
        {
            return ordered;
        }

        const int LargestNest = 100_000;
        ImmutableArray<Expr> rest = x.Length % 2 == 1 ? [x[^1]] : [];
        for (var k = x.Length / 2 * 2 - 2; k >= 0; k -= 2)
        {
            if (x[k + 1] is Symbol("True" or "true" or "otherwise"))
            {
                rest = [x[k]];
                continue;
            }

            var (value, conditions) = (x[k], x[k + 1] is ListOf all ? all.Parts : [x[k + 1]]);
            if (conditions.IsEmpty || !conditions.All(condition => condition is Relation))
            {
                return null;
            }

            foreach (var condition in conditions[1..])
            {
                value = Head.Piecewise.Of([value, condition, .. rest]);
            }

            rest = value.Size <= LargestNest ? [value, conditions[0], .. rest]
                : throw new TooLargeException("the piecewise function has too many cases.");
        }

        return Head.Piecewise.Of(rest);
    }

    /// <summary>The first case that holds is taken, so t &gt; 1 after t &gt; 0 is never reached.</summary>
    private Expr WithNoteOnHidden(ImmutableArray<Expr> x, Expr cases)
    {
        Expr[] conditions = [.. x.Where((part, k) => k % 2 == 1 && part is Relation)];
        var (first, hidden) = conditions.Zip(conditions.Skip(1))
            .FirstOrDefault(pair => Assumptions.None.And(pair.Second).Proves(pair.First));
        if (hidden is not null)
        {
            note($"The case {hidden} is never reached, since {first} comes first. Give each case both its ends.");
        }

        return cases;
    }

    /// <summary>A pulse of height 1 that rises from one time to the next and falls to the third.</summary>
    public static Expr Triangle(Expr from, Expr peak, Expr to, Expr x)
    {
        Expr Slope(Expr start, Expr end, Expr foot) => start == end
            ? Zero
            : (x - foot) / (peak - foot) * (Heaviside(x - start) - Heaviside(x - end));
        return Slope(from, peak, from) + Slope(peak, to, to);
    }

    public Expr Apply(string word, ImmutableArray<Expr> x) => (Vocabulary.FunctionOf(word)!, x) switch
    {
        ("hyper", [var a, var b, var z]) => Head.Hyper.Of(Parameters(a), Parameters(b), scalar(z)),
        ("meijerg", [ListOf([ListOf, ListOf]) a, ListOf([ListOf, ListOf]) b, _, ..]) when x.Length <= 4 =>
            Head.MeijerG.Of([a.Map(Parameters), b.Map(Parameters), .. x[2..].Select(scalar)]),
        ("meijerg", [ListOf, ListOf, ListOf, ListOf, var z]) => Apply(word, [List(x[..2]), List(x[2..4]), z]),
        ("meijerg", _) => throw error("meijerg is written meijerg([[a…], [a…]], [[b…], [b…]], z)."),
        ("foxwright", [ListOf a, ListOf b, var z]) when a.Parts.Concat(b.Parts).All(pair => pair is ListOf([_, _])) =>
            Head.FoxWright.Of(a.Map(Parameters), b.Map(Parameters), scalar(z)),
        ("foxwright", _) => throw error("foxwright is written foxwright([[a, A], …], [[b, B], …], z)."),
        ("piecewise", [Call(Head.Piecewise or Head.Heaviside, _) only]) => only,
        ("piecewise", [ListOf(var pieces), ..]) when pieces is [_, ..] && pieces.All(IsOverInterval) =>
            Apply(word, [.. pieces.SelectMany(piece => OverInterval(piece, x is [_, Symbol name] ? name : variable))]),
        ("conv" or "convolve", [ListOf([_, _, ..]) first, ListOf second]) =>
            ForeignCalls.Convolved(Parameters(first), Parameters(second)),
        ("piecewise", [ListOf([ListOf([_, _]), ..] cases), ..]) when x.Length <= 2 =>
            Apply(word, [.. cases.SelectMany(c => c.Parts), .. x[1..]]),
        ("piecewise", [ListOf([not Relation, _]), ..]) =>
            Apply(word, [.. x.SelectMany(c => c is ListOf ? c.Parts : [c])]),
        ("piecewise", [Relation or ListOf([Relation, ..]), not Relation, ..]) =>
            Apply(word, [.. x.Select((part, k) => (k ^ 1) < x.Length ? x[k ^ 1] : part)]),
        ("piecewise", _) =>
            x.Length >= 2 && Piecewise([.. x.Select((part, k) => k % 2 == 0 ? scalar(part) : part)]) is { } cases
                ? WithNoteOnHidden(x, cases)
                : throw error("piecewise is written piecewise(value, condition, …, otherwise)."),
        ("sum" or "integral" or "diff", [var f, ListOf({ Length: > 1 } limits)]) => Apply(word, [f, .. limits]),
        (var name, _) => Scalars(word, name, [.. x.Select(scalar)]),
    };

    /// <summary>A count of arguments, in words.</summary>
    public static string Arguments(int count) => count == 1 ? "1 argument" : $"{count} arguments";

    private static Expr Call(string name, params ImmutableArray<Expr> arguments) => Function.Named(name).Of(arguments);

    private static int ScopeOf(string name) => Vocabulary.IsRewritten(name) ? 0 : Function.Named(name).Scope;

    /// <summary>The arguments of a call that binds i or e, which were read as constants.</summary>
    private static ImmutableArray<Expr> WithFreshName(ImmutableArray<Expr> x, int scope)
    {
        var fresh = Traversal.FreshSymbol("k", Traits.None, [.. x]);
        return [.. x.Select((part, k) => k < scope ? part.Replace(x[1], fresh) : part)];
    }

    /// <summary>Sage writes a piece as [(from, to), value].</summary>
    private static bool IsOverInterval(Expr piece) =>
        piece is ListOf([ListOf([not (Relation or ListOf), not (Relation or ListOf)]), not (Relation or ListOf)]);

    private static Expr[] OverInterval(Expr piece, Expr name)
    {
        var (from, to) = (piece.Parts[0].Parts[0], piece.Parts[0].Parts[1]);
        Expr[] bounds = [new Relation(name, ">=", from), new Relation(name, "<", to)];
        var finite = List(bounds.Where(bound => !bound.Parts[1].IsInfinite));
        return [piece.Parts[1], finite.Parts.IsEmpty ? new Symbol("otherwise") : finite];
    }

    private Exception NoName(string word) => error($"the second argument of {word} must be a name.");

    /// <summary>Wolfram's Legendre functions are cut along |x| > 1 unless their type is given (DLMF 14.23).</summary>
    private Expr Ferrers(string word, ImmutableArray<Expr> x)
    {
        var (n, m, z) = (x[0], x.Length == 3 ? x[1] : Zero, x[^1]);
        var turn = Log(z - 1) - Log(1 - z);
        var value = word == "LegendreP" ? Head.LegendreP.Of(n, m, z) * Pow(z - 1, m / 2) / Pow(1 - z, m / 2)
            : m.IsZero ? Head.LegendreQ.Of(n, m, z) + Head.Legendre.Of(n, z) * turn / 2
            : throw error("LegendreQ[n, m, x] is not supported. For the cut along x < 1, write legendreq(n, m, x).");
        return Noted(
            value, $"{word} is read as Ferrers' function. For the cut along x < 1, write it in small letters.");
    }

    private Expr Scalars(string word, string name, ImmutableArray<Expr> x) => (name, x) switch
    {
        ("exp", [var z]) when z != Infinity => Exp(z),
        (not ("sum" or "integral" or "min" or "max"), _) when x.Any(argument => argument.IsInfinite) =>
            throw error(InfiniteOperand),
        ("sqrt", [var z]) => Sqrt(z),
        ("cbrt", [var z]) => Pow(z, Num(1, 3)),
        ("pow" or "power", [var z, var exponent]) => Pow(z is Symbol("E") ? E : z, exponent),
        ("subscript", [Symbol(var stem), Symbol or Number({ IsInteger: true, Sign: >= 0 })]) =>
            new Symbol($"{stem}_{x[1]}"),
        ("rational", [var p, var q]) => p / q,
        ("eq" or "ne", [var left, var right]) => new Relation(left, name == "eq" ? "==" : "!=", right),
        ("log10" or "log_10" or "lg", [var z]) => Log(z) / Log(10),
        ("log2" or "log_2", [var z]) => Log(z) / Log(2),
        ("log", [{ SymbolMask: not 0 } z, { SymbolMask: 0 } @base]) =>
            Noted(Log(z) / Log(@base), $"{word}(x, b) is read as the logarithm of x to the base b."),
        ("log", [var @base, var z]) =>
            Noted(Log(z) / Log(@base), $"{word}(b, x) is read as the logarithm of x to the base b."),
        ("sinc", [var z]) => Noted(z.IsZero ? One : Sin(z) / z, "sinc(x) is read as sin(x)/x, with no factor pi."),
        ("ramp", [var z]) => z * Heaviside(z),
        ("rectangularpulse", [var from, var to, var z]) => Heaviside(z - from) - Heaviside(z - to),
        ("triangularpulse", [var from, var peak, var to, var z]) => Triangle(from, peak, to, z),
        ("triangularpulse", [var from, var to, var z]) => Triangle(from, (from + to) / 2, to, z),
        ("triangularpulse" or "unittriangle" or "heavisidelambda" or "tri" or "triangle", [var z]) =>
            Triangle(MinusOne, Zero, One, z),
        ("sincpi", [var z]) => z.IsZero ? One : Sin(Pi * z) / (Pi * z),
        ("asec" or "arcsec", [var z]) => Head.Acos.Of(1 / z),
        ("acsc" or "arccsc" or "arccosec", [var z]) => Head.Asin.Of(1 / z),
        ("asech" or "arcsech" or "arsech", [var z]) => Head.Acosh.Of(1 / z),
        ("acsch" or "arccsch" or "arcsch", [var z]) => Head.Asinh.Of(1 / z),
        (['b', 'e', 's', 's', 'e', 'l', '_', var kind, var order], [var z]) => Call($"bessel{kind}", order - '0', z),
        ("rectpuls", [var z, var width]) => Heaviside(z + width / 2) - Heaviside(z - width / 2),
        ("rectangularpulse" or "unitbox" or "heavisidepi" or "rect" or "rectangle" or "rectpuls", [var z]) =>
            Heaviside(z + OneHalf) - Heaviside(z - OneHalf),
        ("atan", [var across, var up]) when word == "ArcTan" => Head.Atan2.Of(up, across),
        ("heaviside", [var z, Number]) => Heaviside(z),
        ("delta", [Number order, not Number and var z]) => Scalars(word, name, [z, order]),
        ("delta", [_, Number({ IsInteger: false } or { Sign: < 0 })]) =>
            throw error("the order of an impulse must be 0, 1, 2, …"),
        ("gamma", [var a, var z]) => Call(word is "γ" ? "lowergamma" : "uppergamma", a, z),
        ("gamma", [var a, { IsZero: true }, var z]) => Call("lowergamma", a, z),
        ("digamma", [var n, var z]) => Call("polygamma", n, z),
        ("polygamma", [var z]) => Call("digamma", z),
        ("expint" or "expintegral_e1", [var z]) => Call("expint", One, z),
        ("mittagleffler", [var alpha, var z]) => Call(name, alpha, One, z),
        ("legendrep", [var n, var z]) => Head.Legendre.Of(n, z),
        ("legendrep" or "legendreq", [var n, var m, { SmallInteger: 3 }, var z]) => Call(name, n, m, z),
        ("legendrep" or "legendreq", [_, _] or [_, _, _]) when word is "LegendreP" or "LegendreQ" => Ferrers(word, x),
        ("legendreq", [var n, var z]) => Head.LegendreQ.Of(n, Zero, z),
        ("hyp0f1" or "hypergeometric0f1", [var b, var z]) => Head.Hyper.Of(List([]), List([b]), z),
        ("hyp1f1" or "hypergeometric1f1" or "kummerm" or "kummer_m", [var a, var b, var z]) =>
            Head.Hyper.Of(List([a]), List([b]), z),
        ("hyp2f1" or "hypergeometric2f1", [var a, var b, var c, var z]) => Head.Hyper.Of(List([a, b]), List([c]), z),
        ("min" or "max", { Length: > 2 and <= Parser.DeepestNesting }) =>
            x[1..].Aggregate(x[0], (extreme, next) => Call(name, extreme, next)),
        ("conv" or "convolve" or "convolution", [var f, var g]) => Convolution(f, g),
        (_, [_, Constant("i" or "e"), _, ..]) when ScopeOf(name) is > 0 and var scope =>
            Counted(word, Function.Named(name), WithFreshName(x, scope)),
        (_, [_, not Symbol, _, ..]) when ScopeOf(name) > 0 => throw NoName(word),
        ("diff", [_, not (Symbol or Number), ..]) => throw NoName(word),
        ("diff", [var f]) => Derivative(f, variable, One),
        ("diff", [var f, Number order]) => Derivative(f, variable, order),
        ("diff", [var f, Symbol by, ..]) when x.Skip(1).All(by.Equals) => Derivative(f, by, x.Length - 1),
        ("diff", [var f, Symbol by, var order]) => Derivative(f, by, order),
        ("diff", _) => throw error("diff is written diff(f, t) or diff(f, t, n)."),
        _ => Counted(word, Vocabulary.IsRewritten(name) ? null : Function.Named(name), x),
    };

    private Expr Counted(string word, Function? function, ImmutableArray<Expr> x) =>
        function is not null
        && (x.Length == function.Arity || (function.Optional is not null && x.Length == function.Arity - 1))
            ? function.Of(x)
        : throw error(function switch
        {
            null => $"{word} does not take {Arguments(x.Length)}.",
            { Optional: null } => $"{word} takes {Arguments(function.Arity)}, not {x.Length}.",
            _ => $"{word} takes {function.Arity - 1} or {Arguments(function.Arity)}, not {x.Length}.",
        });

    private ListOf Parameters(Expr x) => List(x is ListOf ? x.Parts.Select(scalar) : [scalar(x)]);

    private Expr Convolution(Expr f, Expr g)
    {
        var r = Traversal.FreshSymbol("r", Traits.None, f, g);
        return Head.Integral.Of(f.Replace(variable, variable - r) * g.Replace(variable, r), r, Zero, variable);
    }

    private Expr Derivative(Expr f, Symbol by, Expr order)
    {
        if (order is not Number)
        {
            return Head.Diff.Of(f, by, order);
        }

        var count = order.SmallInteger is >= 0 and <= HighestDerivative and int n ? n
            : throw error(
                $"the order of a derivative must be a whole number from 0 to {HighestDerivative}. "
                    + "For a fractional one, use caputo.");
        for (var k = 0; k < count; k++)
        {
            f = f.Size <= LargestDerivative ? f.Derivative(by) : throw error("the derivative is too large.");
        }

        return f;
    }

    private Expr Noted(Expr value, string reading)
    {
        note(reading);
        return value;
    }
}
