namespace Laplace.Symbolic;

/// <summary>
/// The passage between the user's plain symbols and the engine's symbols with traits. Parameters are real. One whose sign matters and
/// is not given is taken as positive, and one that is a degree as a whole number; both are reported as conditions.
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
            .Where(node => node is Call("laguerre" or "hermite" or "legendre" or "chebyshevt" or "chebyshevu", _) && node.Has(plain))
            .SelectMany(call => call.Parts[0].FreeSymbols()).ToArray();
        var scales = (variable == S && PartialFractions.IsRational(formula, plain) ? [] : SignedParameters.In(formula, plain))
            .Distinct().Where(symbol => symbol != plain);
        Taken = [.. ((Expr[])[
            .. degrees.SelectMany(n => (Expr[])[SignalFn.Integer.Of(n), new Relation(n, ">=", Zero)]),
            .. scales.Where(symbol => given.SignOf(symbol).HasFlag(Sign.Positive)).Select(symbol => Greater(symbol, 0))])
            .Where(fact => !given.Proves(fact)).Distinct()];
        this.given = given;
        var facts = given.And(Taken);
        foreach (var symbol in List([formula, .. given.Facts]).FreeSymbols().Where(symbol => symbol != plain))
        {
            // A negative parameter is minus a positive one.
            var sign = facts.SignOf(symbol) == Sign.Negative ? MinusOne : One;
            inward[symbol] = sign * new Symbol(symbol.Name, facts.TraitsOf(symbol) | (sign.IsOne ? 0 : Traits.Positive));
            outward[(Symbol)inward[symbol].Monic] = sign * symbol;
        }

        inward[plain] = variable;
        Facts = new([.. facts.Facts.Select(In)]);
    }

    /// <summary>The facts that were taken for granted, over plain symbols.</summary>
    public ImmutableArray<Expr> Taken { get; }

    /// <summary>All the facts, over the engine's symbols.</summary>
    public Assumptions Facts { get; }

    public Expr In(Expr x) => x.Replace(inward);

    /// <summary>Over plain symbols, with the roots of positive factors put under one sign and Γ(n+1) of a whole n as a factorial.</summary>
    public Expr Out(Expr x) => x switch
    {
        Symbol symbol => outward.GetValueOrDefault(symbol) ?? new Symbol(symbol.Name.TrimEnd(Symbol.Mark)),
        Call("gamma", [{ IsInteger: true } n]) => Function.Named("factorial").Of(Out(n - 1)),
        Power(Power(var inner, { IsReal: true } first), var second) when Facts.SignOf(inner) == Sign.Positive =>
            Out(Pow(inner, first * second)),
        Call("abs", [var inner]) when Facts.SignOf(inner) is Sign.Positive or Sign.NonNegative => Out(inner),
        Product => Mul(x.Parts.GroupBy(factor => factor is Power(var @base, not Number({ IsInteger: true }) and var e)
            && CanShareASign(@base, x) ? (e.LooksNegative ? -e : e) : One)
            .Select(group => group.Key.IsOne || group.Count() == 1 ? Mul(group.Select(Out)) : UnderOneSign(group.Key, [.. group]))),
        _ => x.Map(Out),
    };

    /// <summary>
    /// The conditions to report: those that no given fact and no other condition implies, in the form a person would write.
    /// </summary>
    public ImmutableArray<Expr> Conditions(IEnumerable<Expr> needed)
    {
        var all = Taken.Concat(needed.Where(condition => !Facts.Proves(condition)).Select(condition => Solved(Out(condition))))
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

    /// <summary>A relation that is linear in one symbol, as a bound on that symbol; any other, with no minus signs.</summary>
    private static Expr Solved(Expr condition)
    {
        // 1/x has the sign of x.
        if (condition is Relation { Operator: not "==", Margin: { Monic: Power(var divisor, { SmallInteger: -1 }) } quotient } reciprocal)
        {
            return Solved(new Relation(quotient.Coefficient.Sign * divisor, reciprocal.Operator == "!=" ? "!=" : ">", Zero));
        }

        if (condition is not Relation relation || relation.Margin.Expand() is var margin && margin is Number)
        {
            return condition;
        }

        margin = Sums.Scale(margin, 1 / (margin.Terms.Count(term => term is not Number) == 1
            ? margin.Terms[0].Coefficient.Abs
            : Sums.Content(margin)));
        var comparison = relation.Operator.Replace('<', '>');
        var (left, right) = (Add(margin.Terms.Where(term => !term.LooksNegative && term is not Number)),
            -Add(margin.Terms.Where(term => term.LooksNegative || term is Number)));
        return left.IsZero ? new Relation(right - Num(right.NumericTerm), comparison.Replace('>', '<'), Num(-right.NumericTerm))
            : new Relation(left, comparison, right);
    }

    /// <summary>Positive bases can, and beside them the one sum in t whose sign is open. Sums in s keep their own branch cuts.</summary>
    private static bool CanShareASign(Expr @base, Expr product) => @base is Symbol { IsPositive: true }
        || (@base is Sum && @base.Has(T)
            && (@base.IsPositive || product.Parts.Count(f => f is Power(Sum { IsPositive: false }, not Number({ IsInteger: true }))) == 1));

    private Expr UnderOneSign(Expr exponent, Expr[] powers)
    {
        // 1/√x and √(1/x) differ where x is negative, so a base of open sign stays upright.
        exponent = (powers.FirstOrDefault(power => !power.Base.IsPositive) ?? powers.MinBy(power => power.Exponent != exponent)!).Exponent;
        var (joined, apart) = (Mul(powers.Select(power => Pow(Out(power.Base), power.Exponent / exponent))), Mul(powers.Select(Out)));
        return Cost.Least(Pow(joined, Out(exponent)), Pow(joined.Expand(), Out(exponent)), apart);
    }
}
