namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// Formulas that stay as they are written, for the lines of a derivation: the canonical form would turn 2² into 4 and
/// reorder A/s + B/(s + 1). Each is an unknown function with a name that nobody can type.
/// </summary>
internal static class Written
{
    public const string TransformName = "L°", InverseName = "L⁻¹°";
    public const string TermsName = "terms°", FactorsName = "factors°", OverName = "over°", PowerName = "power°";

    /// <summary>L{f}.</summary>
    public static Expr Transform(Expr f) => new Unknown(TransformName, 0, f);

    /// <summary>L⁻¹{F}.</summary>
    public static Expr Inverse(Expr image) => new Unknown(InverseName, 0, image);

    /// <summary>A sum in this order, without its zeros.</summary>
    public static Expr Terms(params IEnumerable<Expr> terms) =>
        Joined(TermsName, [.. terms.Where(term => !term.IsZero)], Zero);

    /// <summary>A product in this order, without its ones.</summary>
    public static Expr Factors(params IEnumerable<Expr> factors) =>
        factors.Contains(Zero) ? Zero : Joined(FactorsName, [.. factors.Where(factor => !factor.IsOne)], One);

    public static Expr Over(Expr above, Expr below) =>
        below.IsOne || above.IsZero ? above : new Unknown(OverName, 0, List([above, below]));

    public static Expr Power(Expr @base, Expr exponent) =>
        exponent.IsOne ? @base : exponent.IsZero ? One : new Unknown(PowerName, 0, List([@base, exponent]));

    /// <summary>a = b = c, without a side that would print as the one before it does.</summary>
    public static Expr Equal(params Expr[] sides) => sides
        .Where((side, k) => k == 0 || side.ToString() != sides[k - 1].ToString())
        .Reverse()
        .Aggregate((right, left) => new Relation(left, "==", right));

    /// <summary>The canonical formula that a written one stands for. Transforms stay as they are.</summary>
    public static Expr Value(Expr x) => x.Rewrite(node => node switch
    {
        Unknown(TermsName, _, var terms) => Add(terms.Parts.AsSpan()),
        Unknown(FactorsName, _, var factors) => Mul(factors.Parts.AsSpan()),
        Unknown(OverName, _, ListOf([var above, var below])) => above / below,
        Unknown(PowerName, _, ListOf([var @base, var exponent])) => Pow(@base, exponent),
        _ => node,
    });

    /// <summary>The layout of a written formula; null for any other unknown function.</summary>
    public static Shown? LaidOut(Unknown x, Func<Expr, Shown> layOut) => (x.Name, x.Argument.Parts) switch
    {
        (TransformName or InverseName, _) => new Shown.Transform(x.Name == InverseName, layOut(x.Argument)),
        (TermsName, var terms) => new Shown.Terms(
            [.. terms.Select(layOut).SelectMany(term => term is Shown.Terms(var items) ? items : [AsTerm(term)])]),
        (FactorsName, var factors) => Product([.. factors.Select(layOut)]),
        (OverName, [var above, var below]) => Quotient(AsTerm(layOut(above)), AsTerm(layOut(below))),
        (PowerName, [var @base, var exponent]) => new Shown.Raised(layOut(@base), layOut(exponent)),
        _ => null,
    };

    private static Expr Joined(string name, Expr[] parts, Expr empty) =>
        parts switch { [] => empty, [var only] => only, _ => new Unknown(name, 0, List(parts)) };

    private static Shown.Quotient AsTerm(Shown x) => x as Shown.Quotient ?? new(false, [x], []);

    /// <summary>The factors of a term that needs no brackets among others, or else the term as one factor.</summary>
    private static ImmutableArray<Shown> Spread(Shown.Quotient term) => term is (false, var above, []) ? above : [term];

    private static Shown.Quotient Product(ImmutableArray<Shown> factors)
    {
        var first = AsTerm(factors[0]);
        var leading = first is (_, [Shown.Digits("1")], []) ? [] : Spread(first with { IsNegative = false });
        return new(first.IsNegative, [.. leading, .. factors[1..].SelectMany(factor => Spread(AsTerm(factor)))], []);
    }

    private static Shown.Quotient Quotient(Shown.Quotient above, Shown.Quotient below) =>
        new(above.IsNegative, Spread(above with { IsNegative = false }), Spread(below));
}
