using Pairs = System.Collections.Immutable.ImmutableStack<(Laplace.Symbolic.Expr Pattern, Laplace.Symbolic.Expr Value)>;

namespace Laplace.Symbolic.Tables;

/// <summary>A formula to be matched, with its <see cref="NormalForm"/>.</summary>
internal sealed class Subject(Expr formula, NormalForm form)
{
    public Expr Formula { get; } = formula;

    public NormalForm Form { get; } = form;

    public Expr Normal => field ??= Form.Of(Formula);
}

/// <summary>
/// The subject is <paramref name="Cofactor"/> times the pattern's key term at these values. The cofactor is
/// c·v^p·e^(λv).
/// </summary>
internal sealed record Match(Dictionary<Symbol, Expr> Values, Expr Cofactor);

/// <summary>
/// One side of a table row, ready to be matched. Its factors are matched until every symbol has a value; then the
/// subject is divided by the pattern at those values, and what is left must be a monomial times an exponential. Of a
/// sum, the largest term is the key.
/// </summary>
internal sealed class Pattern
{
    private readonly Symbol variable;
    private readonly Lazy<(Expr[] Keys, Expr? Power)> parts;

    /// <param name="side">The formula.</param>
    /// <param name="variable">
    /// t or s, which stand for themselves, or the row's x, which stands for any monomial.
    /// </param>
    public Pattern(Expr side, Symbol variable)
    {
        (Side, this.variable) = (side, variable);
        var terms = side.Expand(
            sum => sum.Contains(node => node is Call or Power(Constant("e"), _) && node.Has(variable))).Terms;
        Key = terms.MaxBy(term =>
            (term.HasFunctionOf(variable), term.Separate(variable).Varying.Size))!;
        Others = Add(terms.Remove(Key).AsSpan());
        Signature = SignatureOf(Key, variable);
        parts = new(Analyse);
    }

    public Expr Side { get; }

    public Expr Key { get; }

    /// <summary>The terms besides the key.</summary>
    public Expr Others { get; }

    /// <summary>The names of the functions of the variable, which a subject must share.</summary>
    public string Signature { get; }

    public static string SignatureOf(Expr x, Symbol variable) =>
        string.Join(' ', x.Nodes().OfType<Call>().Where(call => call.Has(variable))
            .Select(call => call.Function.Name).Distinct().Order(StringComparer.Ordinal));

    public IEnumerable<Match> Matches(Subject subject)
    {
        var (v, (keys, power)) = (subject.Form.Variable, parts.Value);
        var start = power is null ? Pairs.Empty : Pairs.Empty.Push((power, subject.Normal.ExponentOf(v)));
        foreach (var equations in Assign(keys, Units(subject.Normal, v, topLevel: true), v, start))
        {
            if (Unifier.Solve(equations.Reverse()) is { } values && !WithSizes(values).Any(HasWrongSign)
                && subject.Normal / subject.Form.Of(Key.Replace(values)) is var cofactor && Cofactors.Is(cofactor, v))
            {
                yield return new(WithSizes(values), cofactor);
            }
        }
    }

    /// <summary>
    /// The factors to be matched one by one: a squared function counts twice, and an exponential once for each term.
    /// </summary>
    private static ImmutableArray<Expr> Units(Expr normal, Symbol v, bool topLevel) =>
    [
        .. normal.Factors.Where(factor => factor.Has(v) && factor.Base != v).SelectMany(factor => factor switch
        {
            Power(Constant("e"), var exponent) =>
                exponent.Terms.Where(term => term.Has(v) && !(topLevel && term.Linear(v) is not null))
                    .Select(term => new Power(E, term)),
            Power(Call call, { SmallInteger: 2 }) => [call, call],
            _ => (IEnumerable<Expr>)[factor],
        }),
    ];

    /// <summary>
    /// A symbol that the row takes as positive does not match −k. A difference may yet be positive, and becomes a
    /// condition.
    /// </summary>
    private bool HasWrongSign(KeyValuePair<Symbol, Expr> binding) =>
        binding.Key != variable && binding.Key.IsNonNegative && binding.Value is not Sum && binding.Value.SeemsNegative;

    /// <summary>Where this side is even in a positive symbol, a value of either sign counts by its size.</summary>
    private Dictionary<Symbol, Expr> WithSizes(Dictionary<Symbol, Expr> values) => values.ToDictionary(
        binding => binding.Key,
        binding => binding is { Key.IsNonNegative: true, Value: { IsReal: true, IsNonNegative: false } }
            && binding.Key != variable
            && Side.Replace(binding.Key, -binding.Key) == Side
                ? Head.Abs.Of(binding.Value)
                : binding.Value);

    private (Expr[] Keys, Expr? Power) Analyse()
    {
        using var exempt = Budget.Exempt();
        var normal = new NormalForm(variable, Ascending: variable != S).Of(Key);
        var (keys, bound) = (new List<Expr>(), new HashSet<Symbol>());
        bool BindsMore(Expr x) =>
            x.FreeSymbols().Where(Unifier.IsRowSymbol).Aggregate(false, (more, symbol) => bound.Add(symbol) || more);
        var units = Units(normal, variable, topLevel: !Unifier.IsRowSymbol(variable));
        keys.AddRange(
            units.OrderBy(unit => unit.Base switch { Call(Head.Heaviside, _) => 3, Call => 0, ListOf => 1, _ => 2 })
                .ThenByDescending(unit => unit.Size).Where(BindsMore));
        return ([.. keys], normal.ExponentOf(variable) is var power && BindsMore(power) ? power : null);
    }

    /// <summary>Every way to give each pattern a candidate of its own.</summary>
    private IEnumerable<Pairs> Assign(
        ArraySegment<Expr> patterns, ImmutableArray<Expr> candidates, Symbol v, Pairs known) =>
            patterns.Count == 0
            ? [known]
            : candidates.SelectMany((candidate, k) =>
                Factor(patterns[0], candidate, v, known)
                    .SelectMany(more => Assign(patterns[1..], candidates.RemoveAt(k), v, more)));

    private IEnumerable<Pairs> Factor(Expr pattern, Expr subject, Symbol v, Pairs known) =>
        (pattern.Base, subject.Base) switch
        {
            (Constant("e"), Constant("e")) => Term(pattern.Exponent, subject.Exponent, v, known),
            (Call first, Call second) when first.Function != second.Function => [],
            (Call, Call) or (ListOf, ListOf) when pattern.Base.Parts.Length == subject.Base.Parts.Length =>
                pattern.Base.Parts.Append(pattern.Exponent).Zip(subject.Base.Parts.Append(subject.Exponent))
                    .Aggregate((IEnumerable<Pairs>)[known], (ways, pair) =>
                        ways.SelectMany(way => Term(pair.First, pair.Second, v, way))),
            _ => [],
        };

    private IEnumerable<Pairs> Term(Expr pattern, Expr subject, Symbol v, Pairs known)
    {
        var (patterns, candidates) = (Units(pattern, variable, topLevel: false), Units(subject, v, topLevel: false));
        var (wanted, found) = (pattern.ExponentOf(variable), subject.ExponentOf(v));
        if (patterns.Length != candidates.Length || wanted.IsZero != found.IsZero)
        {
            return [];
        }

        var (left, right) = (pattern.Separate(variable).Constant, subject.Separate(v).Constant);
        return Assign(patterns.ToArray(), candidates, v, Unifier.IsRowSymbol(variable)
            ? known.Push((left * Pow(variable, wanted), right * Pow(v, found)))
            : known.Push((wanted, found)).Push((left, right)));
    }
}
