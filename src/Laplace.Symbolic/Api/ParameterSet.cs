namespace Laplace.Symbolic;

/// <summary>
/// A function as one Meijer-G term: Factor · G^{m,n}_{p,q}(Scale · v^Power | An, Ap; Bm, Bq), for a variable v with
/// Re v &gt; 0. The phase of v^Power is not reduced. Parameters are real, and the scale is positive. Each set carries
/// all that it needs in <see cref="Conditions"/>, and hands that on to the sets that are made from it.
/// </summary>
public sealed class ParameterSet : IEquatable<ParameterSet>
{
    /// <summary>The multiplication formula makes each list this many times longer at most.</summary>
    internal const int LargestOrder = 64;

    /// <summary>The set with these lists, as in DLMF 16.17.1.</summary>
    /// <param name="an">a₁ … aₙ.</param>
    /// <param name="ap">aₙ₊₁ … a_p.</param>
    /// <param name="bm">b₁ … b_m.</param>
    /// <param name="bq">b_{m+1} … b_q.</param>
    /// <param name="scale">A positive constant; 1 by default. An open sign becomes a condition.</param>
    /// <param name="power">A fraction other than 0, with parts up to 64; 1 by default.</param>
    /// <param name="factor">A constant times a power of the variable; 1 by default.</param>
    /// <param name="variable">The name of the variable.</param>
    /// <exception cref="ArgumentException">The parts make no G function. The message names the cause.</exception>
    public ParameterSet(
        IEnumerable<Expr> an,
        IEnumerable<Expr> ap,
        IEnumerable<Expr> bm,
        IEnumerable<Expr> bq,
        Expr? scale = null,
        Expr? power = null,
        Expr? factor = null,
        string variable = "t")
    {
        var lists = new GParameters(Expr.Items(an), Expr.Items(ap), Expr.Items(bm), Expr.Items(bq));
        Variable = Lexicon.RequireName(variable);
        Term = PlainTerm.Of(factor ?? One, lists, scale ?? One, power ?? One, new(variable));
        Conditions = Term.Conditions([], out var fault) ?? throw new ArgumentException(fault);
    }

    internal ParameterSet(PlainTerm term, string variable, ImmutableArray<Expr> conditions, Expr? abscissa) =>
        (Term, Variable, Conditions, Abscissa) = (term, variable, conditions, abscissa);

    /// <summary>The number of parameters in <see cref="Bm"/>.</summary>
    public int M => Bm.Length;

    /// <summary>The number of parameters in <see cref="An"/>.</summary>
    public int N => An.Length;

    /// <summary>The number of upper parameters.</summary>
    public int P => Term.G.P;

    /// <summary>The number of lower parameters.</summary>
    public int Q => Term.G.Q;

    /// <summary>a₁ … aₙ.</summary>
    public ImmutableArray<Expr> An => Term.G.An;

    /// <summary>aₙ₊₁ … a_p.</summary>
    public ImmutableArray<Expr> Ap => Term.G.Ap;

    /// <summary>b₁ … b_m.</summary>
    public ImmutableArray<Expr> Bm => Term.G.Bm;

    /// <summary>b_{m+1} … b_q.</summary>
    public ImmutableArray<Expr> Bq => Term.G.Bq;

    /// <summary>The positive constant in the argument of G.</summary>
    public Expr Scale => Term.Scale;

    /// <summary>The power of the variable in the argument of G: a fraction other than 0.</summary>
    public Expr Power => Num(Term.Power);

    /// <summary>What multiplies G: a constant times a power of the variable.</summary>
    public Expr Factor => Term.Factor(new(Variable));

    /// <summary>The name of the variable.</summary>
    public string Variable { get; }

    /// <summary>All that the parameters must meet, with the assumptions under which the set was found.</summary>
    public ImmutableArray<Expr> Conditions { get; }

    /// <summary>
    /// For a set from <see cref="Forward"/>, it is the transform where Re v is above this, which is 0 or more. Null
    /// for any other.
    /// </summary>
    public Expr? Abscissa { get; }

    /// <summary>The set as a formula with <c>meijerg</c>.</summary>
    public Expr Formula => Term.ToExpr(new(Variable));

    internal PlainTerm Term { get; }

    /// <summary>
    /// The set of a function of a positive variable, confirmed by its values; or the reason why none was found. Of
    /// the options, the assumptions, values, tables and timeout apply.
    /// </summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static ParameterSetResult Of(
        Expr function, string variable = "t", TransformOptions? options = null, CancellationToken cancel = default) =>
        SetNames.SetOf(Expr.Scalar(function), new(Lexicon.RequireName(variable)), options ?? new(), cancel);

    /// <summary>
    /// The same function in named functions, as far as it has names, for a positive variable or right of
    /// <see cref="Abscissa"/>. Of the options, the tables and timeout apply.
    /// </summary>
    public Rewritten ToNamed(TransformOptions? options = null, CancellationToken cancel = default) =>
        SetNames.NameOf(this, options ?? new(), cancel);

    /// <summary>The Laplace transform by the closure formula, or the condition of that formula which fails.</summary>
    /// <exception cref="ArgumentException">The new variable is no name, or is a parameter of the set.</exception>
    public ParameterSetResult Forward(string variable = "s") => SetClosure.Forward(this, Unused(variable));

    /// <summary>
    /// The inverse transform by the closure formula, or the condition of that formula which fails, as one does
    /// where the inverse holds an impulse.
    /// </summary>
    /// <exception cref="ArgumentException">The new variable is no name, or is a parameter of the set.</exception>
    public ParameterSetResult Inverse(string variable = "t") => SetClosure.Inverse(this, Unused(variable));

    /// <summary>
    /// The same function with each list and the power so many times larger, by Gauss's multiplication formula.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is not from 1 to 64.</exception>
    public ParameterSet MultiplyOrder(int order)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, LargestOrder);
        return With(PlainTerm.Of(Term.Over(T).Multiplied(order), T));
    }

    /// <summary>The same function with G of the reciprocal argument (DLMF 16.19.1).</summary>
    public ParameterSet InvertArgument() => With(PlainTerm.Of(Term.Over(T).Oriented(-Term.Power.Sign), T));

    /// <summary>
    /// The same function with every parameter raised by a constant c, and the factor divided by the cth power of the
    /// argument (DLMF 16.19.2).
    /// </summary>
    /// <exception cref="ArgumentException">The shift holds the variable, or is not finite.</exception>
    public ParameterSet ShiftParameters(Expr shift)
    {
        PlainTerm.RequireConstant(Expr.Scalar(shift), new(Variable));
        return Checked(Term.Shifted(shift), Conditions, Abscissa);
    }

    /// <summary>The set with a value in place of a parameter.</summary>
    /// <exception cref="ArgumentException">The value breaks a condition, or holds the variable.</exception>
    public ParameterSet Substitute(string name, Expr value)
    {
        ArgumentNullException.ThrowIfNull(name);
        PlainTerm.RequireConstant(Expr.Scalar(value), new(Variable));
        if (name == Variable)
        {
            throw new ArgumentException($"{name} is the variable. For a value of the function, use At.", nameof(name));
        }

        Expr Put(Expr x) => x.Substitute(name, value);
        if (value.HasI && Formula.Names.Contains(name))
        {
            throw new ArgumentException($"Parameters are real, and {value} may not be.", nameof(value));
        }

        return Checked(Term.Map(Put), Conditions.Select(Put), Abscissa is null ? null : Put(Abscissa));
    }

    /// <summary>The value at a point with a positive real part, right of any <see cref="Abscissa"/>.</summary>
    /// <exception cref="ArgumentException">A parameter has no value.</exception>
    public Estimate At(Complex point, CancellationToken cancel = default)
    {
        var (formula, edge) = (Formula, Abscissa ?? Zero);
        Evaluator.RequireValues(List([formula, edge]), new(Variable));
        if (!Complex.IsFinite(point))
        {
            return Estimate.AtNoFinitePoint;
        }

        return point.Real > edge.Approximate().Real
            ? formula.EvaluateAt(Variable, [Expr.FromComplex(point)], null, cancel)[0].Estimate
            : Estimate.Withheld($"The set holds only where Re {Variable} > {edge}.");
    }

    /// <summary>Whether all parts are the same. Different sets can be the same function.</summary>
    public bool Equals(ParameterSet? other) =>
        Variable == other?.Variable
        && Term.AsList() == other.Term.AsList()
        && Abscissa == other.Abscissa
        && Conditions.SequenceEqual(other.Conditions);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ParameterSet);

    /// <inheritdoc/>
    public override int GetHashCode() => Term.AsList().GetHashCode();

    /// <summary>The formula, with its half-plane and conditions.</summary>
    public override string ToString()
    {
        var needs = Conditions.Select(condition => condition.ToString());
        var all = string.Join(", ", Abscissa is null ? needs : needs.Prepend($"Re {Variable} > {Abscissa}"));
        return all == "" ? $"{Formula}" : $"{Formula} for {all}";
    }

    private ParameterSet With(PlainTerm term) => new(term, Variable, Conditions, Abscissa);

    private ParameterSet Checked(PlainTerm term, IEnumerable<Expr> facts, Expr? abscissa) =>
        new(term, Variable, term.Conditions(facts, out var fault) ?? throw new ArgumentException(fault), abscissa);

    private string Unused(string variable) =>
        List([Term.AsList(), .. Conditions]).Has(new(Lexicon.RequireName(variable)))
            ? throw new ArgumentException($"{variable} is a parameter of the set. Name another variable.")
            : variable;
}
