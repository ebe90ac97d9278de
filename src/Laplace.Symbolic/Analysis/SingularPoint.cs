namespace Laplace.Symbolic.Analysis;

/// <summary>A set of numbers at which a function is singular.</summary>
internal enum SingularSet
{
    Zero,
    Whole,

    /// <summary>0, −1, −2, …, the poles of Γ.</summary>
    WholeUpToZero,
}

/// <summary>A function may be singular where the value lies in the set. This is the one table of such places.</summary>
/// <param name="Value">A formula in the function's arguments.</param>
/// <param name="Set">The set.</param>
/// <param name="IsInfinite">Whether the function is sure to have no value there.</param>
/// <param name="HasCut">Whether a branch cut may start there, and run where the value is negative.</param>
internal sealed record SingularPoint(Expr Value, SingularSet Set, bool IsInfinite, bool HasCut)
{
    /// <summary>Those of all parts of a formula that move with the variable.</summary>
    public static IEnumerable<SingularPoint> In(Expr formula, Symbol variable) => formula.Nodes()
        .Where(node => node.Has(variable))
        .SelectMany(Of)
        .Where(point => point.Value.Has(variable))
        .Distinct();

    /// <summary>
    /// Those of the outermost function (DLMF 4.14, 4.23, 4.37, 5.2, 6.2, 8.2, 10.2, 11.2, 13.2, 14.2, 16.2, 16.17,
    /// 19.2, 25.11, 25.12).
    /// </summary>
    public static IEnumerable<SingularPoint> Of(Expr x) => x switch
    {
        Power(Constant, _) or Power(_, { SmallInteger: > 0 }) => [],
        Power(var @base, var exponent) => [new(@base, SingularSet.Zero, exponent.SeemsNegative, !exponent.IsInteger)],

        Call(Head.Tan or Head.Sec, [var z]) => [Pole(Cos(z))],
        Call(Head.Cot or Head.Csc, [var z]) => [Pole(Sin(z))],
        Call(Head.Tanh or Head.Sech, [var z]) => [Pole(Head.Cosh.Of(z))],
        Call(Head.Coth or Head.Csch, [var z]) => [Pole(Head.Sinh.Of(z))],
        Call(Head.Mod, [_, var period]) => [Pole(period)],

        Call(Head.Log or Head.Ei or Head.Ci or Head.Chi or Head.BesselK or Head.BesselY, [.., var z]) =>
            [Branch(z, isInfinite: true)],
        Call(Head.ExpInt, [var n, var z]) => [Branch(z, isInfinite: !(n - 1).IsPositive)],
        Call(Head.UpperGamma, [var a, var z]) => [Branch(z, isInfinite: !a.IsPositive)],
        Call(Head.BesselJ or Head.BesselI or Head.StruveH or Head.StruveL, [_, var z]) => [Branch(z)],
        Call(Head.HyperU or Head.WhittakerW, [.., var z]) => [Branch(z)],
        Call(Head.Legendre or Head.ChebyshevT or Head.ChebyshevU, [{ IsInteger: false }, var z]) => [Branch(1 + z)],

        Call(Head.Atan or Head.Acot or Head.Asinh, [var z]) => [Branch(1 + z * z)],
        Call(Head.Asin or Head.Acos, [var z]) => [Branch(1 - z), Branch(1 + z)],
        Call(Head.Acosh, [var z]) => [Branch(z - 1), Branch(z + 1)],
        Call(Head.Atanh, [var z]) => [Branch(1 - z, isInfinite: true), Branch(1 + z, isInfinite: true)],
        Call(Head.Acoth, [var z]) => [Branch(z - 1, isInfinite: true), Branch(z + 1, isInfinite: true)],
        Call(Head.EllipK, [var m]) => [Branch(1 - m, isInfinite: true)],
        Call(Head.EllipE or Head.Polylog, [.., var z]) => [Branch(1 - z)],

        Call(Head.Gamma or Head.Digamma or Head.Polygamma, [.., var z]) => [PolesOfGamma(z)],
        Call(Head.LogGamma, [var z]) => [PolesOfGamma(z) with { HasCut = true }],
        Call(Head.Factorial, [var n]) => [PolesOfGamma(n + 1)],

        // The gamma functions of the divisor cancel these poles where k or n − k is whole.
        Call(Head.Binomial, [var n, { IsInteger: false }]) => [PolesOfGamma(n + 1) with { IsInfinite = false }],
        Call(Head.Beta, var parts) => parts.Select(PolesOfGamma),
        Call(Head.LowerGamma, [var a, var z]) => [PolesOfGamma(a), Branch(z)],
        Call(Head.Zeta, [var order, var shift]) => [Pole(order - 1), PolesOfGamma(shift)],
        Call(Head.WhittakerM, [_, var m, var z]) => [PolesOfGamma(2 * m + 1), Branch(z)],
        Call(Head.Hyper, [ListOf(var upper), ListOf(var lower), var z]) => OfSeries(upper, lower, z),
        Call(Head.MeijerG, [ListOf([var an, var ap]), ListOf([var bm, var bq]), var z, var root]) =>
            OfMeijerG(an.Parts, ap.Parts, bm.Parts, bq.Parts, z, root),
        _ => [],
    };

    private static SingularPoint Pole(Expr x) => new(x, SingularSet.Zero, IsInfinite: true, HasCut: false);

    private static SingularPoint Branch(Expr x, bool isInfinite = false) =>
        new(x, SingularSet.Zero, isInfinite, HasCut: true);

    private static SingularPoint PolesOfGamma(Expr x) =>
        new(x.Expand(), SingularSet.WholeUpToZero, IsInfinite: true, HasCut: false);

    /// <summary>A lower parameter divides by zero unless an upper one ends the series first.</summary>
    private static IEnumerable<SingularPoint> OfSeries(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z)
    {
        static bool EndsBefore(Expr a, Expr b) => a.IsInteger && (-a).IsNonNegative && (a - b).IsNonNegative;
        var poles = lower.Where(b => !upper.Any(a => EndsBefore(a, b))).Select(PolesOfGamma);
        return upper.Length > lower.Length ? poles.Append(Branch(1 - z)) : poles;
    }

    /// <summary>
    /// No contour separates poles that collide. The differential equation is singular at 0, and for p = q at
    /// (−1)^(p − m − n).
    /// </summary>
    private static IEnumerable<SingularPoint> OfMeijerG(
        ImmutableArray<Expr> an,
        ImmutableArray<Expr> ap,
        ImmutableArray<Expr> bm,
        ImmutableArray<Expr> bq,
        Expr z,
        Expr root)
    {
        var points = an.SelectMany(a => bm.Select(b => PolesOfGamma(1 - a + b))).Append(Branch(z));
        return an.Length + ap.Length == bm.Length + bq.Length
            ? points.Append(Branch(1 - Pow(MinusOne, ap.Length - bm.Length) * Pow(z, 1 / root)))
            : points;
    }
}
