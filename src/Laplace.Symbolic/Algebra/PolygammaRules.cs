namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Brings the digamma and polygamma functions of a formula together (DLMF 5.5.2, 5.5.4, 5.15.5, 5.15.6).
/// </summary>
internal static class PolygammaRules
{
    /// <summary>
    /// Arguments further apart are not linked, since the fractions would be longer than the functions.
    /// </summary>
    private const int LongestShift = 8;

    private static readonly Symbol Y = Symbol.Marked("y");

    /// <summary>Each ψ(x + n) through the one with the least n, by ψ(x + 1) = ψ(x) + 1/x.</summary>
    public static Expr Aligned(Expr x)
    {
        var arguments = Arguments(x);
        return Restated(x, y => arguments.Where(other => (y - other).SmallInteger is > 0 and <= LongestShift)
            .MinBy(other => other.NumericTerm) is { } least
                ? Shifted(Y - (y - least), (y - least).SmallInteger!.Value)
                : null);
    }

    /// <summary>
    /// Each ψ(n − x) through ψ(x), by ψ(1 − x) = ψ(x) + π cot(πx). Conjugate pairs give coth and tanh.
    /// </summary>
    public static Expr Reflected(Expr x)
    {
        var arguments = Arguments(x);
        Expr? Mirror(Expr y)
        {
            var partner = arguments.TakeWhile(other => other != y)
                .FirstOrDefault(other => (y + other).SmallInteger is >= -LongestShift and <= LongestShift);
            if (partner is null)
            {
                return null;
            }

            var n = (y + partner).SmallInteger!.Value;
            var reflected = Head.Digamma.Of(n - Y) + Pi * Cos(Pi * (n - Y)) / Sin(Pi * (n - Y));
            return Shifted(Y - (n - 1), n - 1).Replace(Head.Digamma.Of(Y - (n - 1)), reflected);
        }

        return Restated(x, Mirror).Rewrite(OfImaginaryAngle);
    }

    private static Expr[] Arguments(Expr x) =>
        [
            .. x.Nodes()
                .Where(node => node is Call(Head.Digamma or Head.Polygamma, _))
                .Select(node => node.Parts[^1])
                .Distinct()
        ];

    /// <summary>
    /// The rule gives another form of ψ(Y) for an argument, and its derivatives give those of polygamma.
    /// </summary>
    private static Expr Restated(Expr x, Func<Expr, Expr?> rule) => x.Rewrite(node => node switch
    {
        Call(Head.Digamma, [var y]) when rule(y) is { } form => At(form, y),
        Call(Head.Polygamma, [{ SmallInteger: > 0 and int n }, var y]) when rule(y) is { } form =>
            At(form.Derivative(Y, n), y),
        _ => node,
    });

    private static Expr At(Expr form, Expr y) =>
        form.Replace(Y, y).Rewrite(node => node is Call ? node.Map(argument => argument.Expand()) : node);

    /// <summary>ψ(x + n) through ψ(x).</summary>
    private static Expr Shifted(Expr x, int n) => Head.Digamma.Of(x) + (n >= 0
        ? Add(Enumerable.Range(0, n).Select(j => 1 / (x + j)))
        : -Add(Enumerable.Range(1, -n).Select(j => 1 / (x - j))));

    private static Expr OfImaginaryAngle(Expr x) => x switch
    {
        Call(Head.Sin, [var angle]) when angle.Factors.Contains(I) => I * Head.Sinh.Of(angle / I),
        Call(Head.Cos, [var angle]) when angle.Factors.Contains(I) => Head.Cosh.Of(angle / I),
        _ => x,
    };
}
