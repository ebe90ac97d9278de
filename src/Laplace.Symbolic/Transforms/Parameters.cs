namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The passage between the user's plain symbols and the engine's symbols with traits. Parameters are real. One whose
/// sign matters and is not given is taken as positive, and a degree with a name such as n as a whole number; both are
/// reported as conditions.
/// </summary>
internal sealed class Parameters
{
    private readonly Dictionary<Symbol, Expr> inward = [];
    private readonly Dictionary<Symbol, Expr> outward = [];
    private readonly Assumptions given;

    public Parameters(Expr formula, Symbol variable, Assumptions given)
    {
        var plain = new Symbol(variable.Name);
        var degrees = formula.Nodes()
            .Where(node => DegreeOf(node) is not null && node.Has(plain))
            .SelectMany(node => DegreeOf(node)!.FreeSymbols())
            .Where(symbol => symbol.Name is "j" or "k" or "l" or "m" or "n" or "N")
            .ToArray();
        var scales = (variable == S && PartialFractions.IsRational(formula, plain)
            ? []
            : SignedParameters.In(formula, plain))
            .Distinct().Where(symbol => symbol != plain);
        var compound = variable == S ? CompoundScale(formula, plain, given) : null;
        Taken = given.Consistent([
            .. degrees.SelectMany(n => (Expr[])[Head.Integer.Of(n), new Relation(n, ">=", Zero)]),
            .. compound is var (scale, _) ? [Relations.Solved(Greater(scale, 0))] : (Expr[])[],
            .. scales.Where(symbol => symbol != compound?.Symbol || formula.Nodes().Count(symbol.Equals) > 1)
                .Select(symbol => Greater(symbol, 0))]);
        this.given = given;
        var facts = given.And(Taken);
        foreach (var symbol in List([formula, .. given.Facts]).FreeSymbols().Where(symbol => symbol != plain))
        {
            // A negative parameter is minus a positive one.
            var sign = facts.SignOf(symbol) == Sign.Negative ? MinusOne : One;
            inward[symbol] =
                sign * new Symbol(symbol.Name, facts.TraitsOf(symbol) | (sign.IsOne ? 0 : Traits.Positive));
            outward[(Symbol)inward[symbol].Monic] = sign * symbol;
        }

        if (compound is var (sum, name))
        {
            // The sum becomes a positive symbol of its own, so that the constructors know its sign.
            var (slope, offset) = sum.Linear(name)!.Value;
            var stand = new Symbol(name.Name + "′", Traits.Positive);
            inward[name] = (stand - offset.Replace(inward)) / slope;
            outward[stand] = sum;
        }

        inward[plain] = variable;
        Facts = new([.. facts.Facts.Select(In)]);
    }

    /// <summary>The facts that were taken for granted, over plain symbols.</summary>
    public ImmutableArray<Expr> Taken { get; }

    /// <summary>All the facts, over the engine's symbols.</summary>
    public Assumptions Facts { get; }

    public Expr In(Expr x) => x.Replace(inward);

    /// <summary>
    /// Over plain symbols, with the roots of positive factors put under one sign and Γ(n+1) of a whole n as a
    /// factorial.
    /// </summary>
    public Expr Out(Expr x) => x switch
    {
        Symbol symbol => outward.GetValueOrDefault(symbol) ?? new Symbol(symbol.Name.TrimEnd(Symbol.Mark)),
        Call(Head.Gamma, [{ IsInteger: true } n]) => Head.Factorial.Of(Out(n - 1)),
        Power(Power(var inner, { IsReal: true } first), var second) when Facts.SignOf(inner) == Sign.Positive =>
            Out(Pow(inner, first * second)),
        Call(Head.Abs, [var inner]) when Facts.SignOf(inner) is Sign.Positive or Sign.NonNegative => Out(inner),
        Product => Mul(x.Parts.GroupBy(factor => factor is Power(var @base, not Number({ IsInteger: true }) and var e)
            && CanShareASign(@base, x) ? (e.LooksNegative ? -e : e) : One)
            .Select(group =>
                group.Key.IsOne || group.Count() == 1 ? Mul(group.Select(Out)) : UnderOneSign(group.Key, [.. group]))),
        _ => x.Map(Out),
    };

    /// <summary>
    /// The conditions to report: those that no given fact and no other condition implies, in the form a person would
    /// write.
    /// </summary>
    public ImmutableArray<Expr> Conditions(IEnumerable<Expr> needed)
    {
        var all = Taken.Concat(
            needed.Where(condition => !Facts.Proves(condition)).Select(condition => Relations.Solved(Out(condition))))
            .Distinct().ToList();
        foreach (var condition in all.ToArray().Reverse())
        {
            if (given.And(all.Where(other => other != condition)).Proves(condition))
            {
                all.Remove(condition);
            }
        }

        return [.. all];
    }

    /// <summary>The degree of an orthogonal polynomial, or of a power of a wave, which is real only if whole.</summary>
    private static Expr? DegreeOf(Expr node) => node switch
    {
        Call(Head.Laguerre or Head.Hermite or Head.Legendre or Head.ChebyshevT or Head.ChebyshevU
            or Head.Gegenbauer or Head.Jacobi, [var degree, ..]) => degree,
        Power(Call(Head.Sin or Head.Cos, _), var exponent) => exponent,
        _ => null,
    };

    /// <summary>
    /// A root or a logarithm of a transform has no cut along the positive axis, so the leading coefficient under it is
    /// positive. This is the first such coefficient that is a sum, and a symbol in which it is linear.
    /// </summary>
    private static (Expr Scale, Symbol Symbol)? CompoundScale(Expr image, Symbol s, Assumptions given)
    {
        var sums =
            from node in image.Nodes()
            where node is Power(_, not Number({ IsInteger: true })) or Call(Head.Log, _)
            let radicand = node.Parts[0]
            where radicand.Has(s) && PartialFractions.IsRational(radicand, s)
            let lead = radicand.ExpandIn(s)
                .Collect(factor => factor.Has(s))
                .MaxBy(term => term.Key.ExponentOf(s).Coefficient)
            let coefficient = lead.Coefficient.Expand()
            where coefficient is Sum && given.Decide(Greater(coefficient, 0)) != false
            where !coefficient.Terms.All(term => !term.LooksNegative)
            from symbol in coefficient.FreeSymbols()
            where coefficient.Linear(symbol) is (Number, _)
            select ((Expr, Symbol)?)(coefficient, symbol);
        return sums.FirstOrDefault();
    }

    /// <summary>
    /// Positive bases can, and beside them the one sum in t whose sign is open. Sums in s keep their own branch cuts.
    /// </summary>
    private static bool CanShareASign(Expr @base, Expr product) => @base is Symbol { IsPositive: true }
        || (@base is Sum && @base.Has(T)
            && (@base.IsPositive
                || product.Parts.Count(
                    f => f is Power(Sum { IsPositive: false }, not Number({ IsInteger: true }))) == 1));

    private Expr UnderOneSign(Expr exponent, Expr[] powers)
    {
        // 1/√x and √(1/x) differ where x is negative, so a base of open sign stays upright.
        exponent = (powers.FirstOrDefault(power => !power.Base.IsPositive)
            ?? powers.MinBy(power => power.Exponent != exponent)!).Exponent;
        var (joined, apart) =
            (Mul(powers.Select(power => Pow(Out(power.Base), power.Exponent / exponent))), Mul(powers.Select(Out)));
        return Cost.Least(Pow(joined, Out(exponent)), Pow(joined.Expand(), Out(exponent)), apart);
    }
}
