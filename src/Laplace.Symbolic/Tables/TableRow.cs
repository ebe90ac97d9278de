namespace Laplace.Symbolic.Tables;

/// <summary>
/// A line of a table: a family of identities, with its conditions and its source. Its symbols end in
/// <see cref="Symbol.Mark"/>.
/// </summary>
internal abstract record TableRow(Expr Left, Expr Right, ImmutableArray<Expr> Conditions, string Source)
{
    /// <summary>The argument in rows about functions, which stands for any monomial.</summary>
    public static readonly Symbol X = Symbol.Marked("x", Traits.Positive);

    /// <summary>The line as it was written.</summary>
    public required string Text { get; init; }

    /// <summary>The source in brackets, for a derivation.</summary>
    public string Citation => Source == "" ? "" : $" ({Source})";

    /// <summary>
    /// The conditions on the parameters at these values, or null where the row asks for x &gt; 0 and x has a minus
    /// sign.
    /// An x of unknown sign passes, since the identities continue analytically.
    /// </summary>
    public IEnumerable<Expr>? ConditionsAt(Dictionary<Symbol, Expr> values) =>
        Conditions.Any(condition => condition.Has(X))
            && (values[X].HasI ? ComplexParts.RealPart(values[X].Expand()) : values[X]).SeemsNegative
            ? null
            : Conditions.Where(condition => !condition.Has(X)).Select(condition => condition.Replace(values));

    /// <summary>
    /// function = <see cref="Factor"/> · <see cref="General"/>, a hyper or meijerg of c·x^k. It is read in both
    /// directions.
    /// </summary>
    public sealed record Form(Expr Left, Expr Right, ImmutableArray<Expr> Conditions, string Source)
        : TableRow(Left, Right, Conditions, Source)
    {
        public Expr General { get; } = Right.Factors.Single(factor => factor is Call(Head.Hyper or Head.MeijerG, _));

        public Expr Factor => field ??= Right / General;

        /// <summary>The lengths of the lists of parameters.</summary>
        public int[] Shape => field ??= General is Call(Head.Hyper, _)
            ? [.. General.Parts[..2].Select(list => list.Parts.Length)]
            : [.. General.Parts[..2].SelectMany(row => row.Parts).Select(list => list.Parts.Length)];

        public Pattern Pattern { get; } = new(Left, X);
    }

    /// <summary>function -> other functions, tried where the function itself leads nowhere.</summary>
    public sealed record Rewrite(Expr Left, Expr Right, ImmutableArray<Expr> Conditions, string Source)
        : TableRow(Left, Right, Conditions, Source);

    /// <summary>f(t) &lt;-&gt; F(s), for what is no Meijer-G function.</summary>
    public sealed record Pair(Expr Left, Expr Right, Expr Abscissa, ImmutableArray<Expr> Conditions, string Source)
        : TableRow(Left, Right, Conditions, Source)
    {
        public Pattern Original { get; } = new(Left, T);

        public Pattern Image { get; } = new(Right, S);
    }
}
