namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Other systems' calls for transfer functions, choices and substitutions. Their names are free for parameters, and
/// are calls only before a bracket of the right kind.
/// </summary>
/// <param name="scalar">An argument that must be no list.</param>
/// <param name="error">The error for a cause.</param>
/// <param name="s">The variable of a transfer function.</param>
internal sealed class ForeignCalls(Func<Expr, Expr> scalar, Func<string, Exception> error, Symbol s)
{
    public static bool IsSystem(string word) => word is "tf" or "TransferFunction" or "lti" or "zpk" or "ZerosPolesGain"
        or "TransferFunctionModel" or "feedback" or "series" or "parallel";

    public static bool TakesSeveral(string word) => IsSystem(word) || word is "subs" or "Subs" or "at" or "eval"
        or "If" or "if" or "ifelse" or "where" or "Which" or "And" or "provided";

    public static bool TakesOne(string word) => word is "poly" or "Boole" or "mpf" or "float" or "sym" or "array";

    public Expr Apply(string word, ImmutableArray<Expr> x) => (word, x) switch
    {
        ("TransferFunctionModel", [ListOf([var above, var below]), Symbol variable]) =>
            (scalar(above) / scalar(below)).Replace(variable, s),
        ("TransferFunctionModel", [var model, Symbol variable]) => scalar(model).Replace(variable, s),
        ("TransferFunction", [not ListOf and var above, not ListOf and var below, Symbol variable]) =>
            (above / below).Replace(variable, s),
        ("tf" or "TransferFunction" or "lti", [var above, var below, .. var options]) =>
            Polynomial(above) / Polynomial(below) * Delay(word, options),
        ("zpk" or "ZerosPolesGain", [var zeros, var poles, var gain, .. var options]) =>
            scalar(gain) * WithRoots(zeros) / WithRoots(poles) * Delay(word, options),
        ("feedback", [var path, var back]) => Loop(path, back, MinusOne),
        ("feedback", [var path, var back, { SmallInteger: 1 or -1 } sign]) => Loop(path, back, sign),
        ("series", [var first, not Symbol and var second]) => scalar(first) * scalar(second),
        ("parallel", [var first, var second]) when first.Has(s) || second.Has(s) => scalar(first) + scalar(second),
        ("poly", [ListOf roots]) => roots.Parts.Aggregate<Expr, Expr>(
            List([One]), (product, root) => Convolved(product, List([One, -scalar(root)]))),
        ("mpf" or "float" or "sym" or "array" or "S", [var only]) => only,
        ("subs" or "Subs" or "eval", [var f, Symbol name, var value]) => scalar(f).Replace(name, scalar(value)),
        ("subs" or "at" or "eval", [var f, Relation(Symbol name, "==", var value)]) => scalar(f).Replace(name, value),
        ("subs", [Relation(Symbol name, "==", var value), var f]) => scalar(f).Replace(name, value),
        ("Boole", [var condition]) => scalar(condition),
        ("And", _) => List(x.SelectMany(condition => condition is ListOf ? condition.Parts : [condition])),
        ("provided", [{ IsOne: true }, Relation(var argument, ">=", { IsZero: true }), { IsZero: true }]) =>
            Heaviside(argument),
        ("provided", _) => Cases(word, x),
        ("If" or "if" or "ifelse" or "where", [var condition, var value, .. { Length: <= 1 } otherwise]) =>
            Cases(word, [value, condition, .. otherwise]),
        ("Which", _) when x.Length % 2 == 0 => Cases(word, [.. x.Select((_, k) => x[k ^ 1])]),
        _ => throw error(IsSystem(word)
            ? $"{word} is not read with these arguments. Write tf([1], [1 2 1]), zpk([], [-1 -1], 1) or a formula in s."
            : $"{word} is not read with these arguments."),
    };

    /// <summary>The coefficients of the product of two polynomials.</summary>
    public static ListOf Convolved(Expr first, Expr second) => List(
        Enumerable.Range(0, Math.Max(first.Parts.Length + second.Parts.Length - 1, 0)).Select(n => Add(first.Parts
            .Select((c, k) => (uint)(n - k) < second.Parts.Length ? c * second.Parts[n - k] : Zero))));

    private Expr Cases(string word, ImmutableArray<Expr> x) =>
        CallForms.Piecewise([.. x.Select((part, k) => k % 2 == 0 ? scalar(part) : part)])
        ?? throw error($"{word} needs a comparison, such as t < 1.");

    private Expr Loop(Expr path, Expr back, Expr sign) => scalar(path) / (1 - sign * scalar(path) * scalar(back));

    private Expr[] Entries(Expr x) => x is ListOf ? [.. x.Parts.Select(scalar)] : [scalar(x)];

    /// <summary>Coefficients run from the highest power down.</summary>
    private Expr Polynomial(Expr coefficients) => Add(Entries(coefficients).Reverse().Select((c, k) => c * Pow(s, k)));

    /// <summary>Conjugate roots are multiplied out, so that the result is real.</summary>
    private Expr WithRoots(Expr roots) => Mul(Entries(roots).GroupBy(root => root.HasI)
        .Select(group => Mul(group.Select(root => s - root)) is var product && group.Key ? product.Expand() : product));

    private Expr Delay(string word, ImmutableArray<Expr> options) => options switch
    {
        [] => One,
        [Relation(Symbol name, "==", var value), .. var rest] => Delay(word, [name, value, .. rest]),
        [Symbol(var name), var delay, .. var rest]
            when name.ToUpperInvariant() is "INPUTDELAY" or "OUTPUTDELAY" or "IODELAY" =>
            (s.Name == "z" ? Pow(s, -scalar(delay)) : Exp(-scalar(delay) * s)) * Delay(word, rest),
        [Symbol("dt" or "Ts"), var period, .. var rest] => Delay(word, [period, .. rest]),
        [Number period, .. var rest] => period.IsZero || s.Name == "z"
            ? Delay(word, rest)
            : throw error($"{word} with a sample time is a function of z. For its sequence, use ztransform --inverse."),
        _ => throw error($"of the options of {word}, only InputDelay, OutputDelay and IODelay are read."),
    };
}
