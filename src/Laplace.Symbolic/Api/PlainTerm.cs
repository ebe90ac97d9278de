namespace Laplace.Symbolic.Api;

/// <summary>
/// Coefficient · v^Exponent · G(Scale · v^Power). No part holds the variable, so the term can move between the user's
/// names and the engine's, and no constructor can merge a root of v with one of a parameter.
/// </summary>
internal sealed record PlainTerm(Expr Coefficient, Expr Exponent, GParameters G, Expr Scale, Rational Power)
{
    /// <summary>Beyond this power, v^Power winds past the negative axis while Re v &gt; 0.</summary>
    private const int WindingPower = 2;

    /// <summary>The parts of a term whose factor is a constant times a power of the variable.</summary>
    public static PlainTerm Of(GTerm term, Symbol variable)
    {
        var (coefficient, exponent) = term.Factor.Monomial(variable)!.Value;
        return new(coefficient, exponent, term.G, term.Scale, term.Power);
    }

    /// <summary>The term of a caller's parts.</summary>
    /// <exception cref="ArgumentException">A part has the wrong form.</exception>
    public static PlainTerm Of(Expr factor, GParameters g, Expr scale, Expr power, Symbol variable)
    {
        const int Largest = ParameterSet.LargestOrder;
        if (power is not Number({ IsZero: false } ratio)
            || BigInteger.Max(ratio.Abs.Numerator, ratio.Denominator) > Largest)
        {
            throw new ArgumentException(
                $"The power must be a fraction other than 0 with parts up to {Largest}, not {power}.");
        }

        var (coefficient, exponent) = Expr.Scalar(factor).Monomial(variable)
            ?? throw new ArgumentException($"The factor must be a constant times a power of {variable}, not {factor}.");
        foreach (var part in g.Lists.SelectMany(list => list).Concat([coefficient, exponent, scale]))
        {
            RequireConstant(part, variable);
        }

        return new(coefficient, exponent, g, scale, ratio);
    }

    /// <exception cref="ArgumentException">It is no finite constant.</exception>
    public static void RequireConstant(Expr x, Symbol variable)
    {
        if (x.Has(variable) || x is ListOf or Relation || x.IsInfinite || x.HasUndefined)
        {
            throw new ArgumentException($"A parameter set needs a finite constant here, free of {variable}, not {x}.");
        }
    }

    public Expr Factor(Symbol variable) => Coefficient * Pow(variable, Exponent);

    public GTerm Over(Symbol variable) => new(Factor(variable), G, Scale, Power);

    /// <summary>The formula, with a winding argument kept as a base and a power.</summary>
    public Expr ToExpr(Symbol variable)
    {
        var root = Num(1 / Power.Abs);
        return Factor(variable) * (Power.Abs > WindingPower
            ? G.At(Pow(Scale, root) * Pow(variable, Power.Sign), root)
            : G.At(Scale * Pow(variable, Num(Power))));
    }

    /// <summary>All the parts as one formula.</summary>
    public Expr AsList() => List([Coefficient, Exponent, Scale, Num(Power), .. G.Lists.Select(list => List(list))]);

    public PlainTerm Map(Func<Expr, Expr> change) =>
        new(change(Coefficient), change(Exponent), G.Map(change), change(Scale), Power);

    /// <summary>G(z | a; b) = z^(−c) G(z | a + c; b + c).</summary>
    public PlainTerm Shifted(Expr c) => this with
    {
        Coefficient = Coefficient * Pow(Scale, -c),
        Exponent = Exponent - Num(Power) * c,
        G = G.Map(parameter => parameter + c),
    };

    /// <summary>
    /// The facts that are still open, and what the term needs beyond them: a positive scale, a finite factor, and
    /// poles that a contour can separate. Null, with the fault, where one of them fails.
    /// </summary>
    public ImmutableArray<Expr>? Conditions(IEnumerable<Expr> facts, out string? fault)
    {
        var known = Assumptions.None;
        fault = Scale.HasI ? $"The scale must be positive, not {Scale}." : Collision();
        foreach (var condition in fault is null ? facts.Append(Relations.Solved(Greater(Scale, 0))) : [])
        {
            var holds = condition.HasUndefined ? false : known.Decide(condition);
            fault ??= holds == false ? $"The parameter set needs {condition}, which does not hold." : null;
            known = holds is null ? known.And(condition) : known;
        }

        if (fault is not null)
        {
            return null;
        }

        if (Domain.Conditions(ToExpr(T), known, One, T) is not { } defined)
        {
            fault = "The parameter set has no value: it divides by zero, or meets a pole.";
            return null;
        }

        return known.And(known.Consistent(defined.Select(Relations.Solved))).Facts;
    }

    /// <summary>The poles of Γ(b − u) and Γ(1 − a + u) meet where a − b is 1, 2, … (DLMF 16.17.1).</summary>
    private string? Collision() => (
        from a in G.An
        from b in G.Bm
        where (a - b).Expand() is Number({ IsInteger: true, Sign: > 0 })
        select $"G is not defined: {a} of An exceeds {b} of Bm by a whole number.").FirstOrDefault();
}
