namespace Laplace.Symbolic.Analysis;

/// <summary>Exact bounds on a real function that does not settle, such as log(2 + cos x).</summary>
internal sealed record Oscillation(Expr Low, Expr High)
{
    /// <summary>The bounds for all values of x; null where none are known.</summary>
    public static Oscillation? Of(Expr f, Symbol x, Assumptions facts)
    {
        Oscillation? Within(Expr part) => Of(part, x, facts);
        bool IsReal(Expr part) => !facts.SignOf(part).HasFlag(Sign.NonReal);
        return f switch
        {
            _ when !f.Has(x) => IsReal(f) ? new(f, f) : null,
            Sum => f.Parts.Select(Within).Aggregate(Plus),
            Product => f.Parts.Select(Within).Aggregate(Times),
            Call(Head.Sin or Head.Cos or Head.Sign, [var u]) when IsReal(u) => new(MinusOne, One),
            Call(Head.Heaviside, _) => new(Zero, One),
            Call(Head.Mod, [var whole, { IsPositive: true } period]) when !period.Has(x) =>
                new(Zero, whole.IsInteger && period.IsInteger ? period - 1 : period),
            Call(Head.Log, [var u]) when Within(u) is { } range && facts.Proves(Greater(range.Low, Zero)) =>
                new(Log(range.Low), Log(range.High)),
            Call(Head.Abs, [var u]) when Within(u) is { } range => new(Zero, range.Size),
            Power(Number({ Sign: < 0, Abs: var size }), { IsInteger: true }) when size == 1 => new(MinusOne, One),
            Power(Constant("e"), var u) when Within(u) is { } range => new(Exp(range.Low), Exp(range.High)),
            Power(var u, { SmallInteger: > 0 and int n }) when Within(u) is { } range => n % 2 == 0
                ? new(Zero, Pow(range.Size, n))
                : new(Pow(range.Low, n), Pow(range.High, n)),
            _ => null,
        };
    }

    private Expr Size => Head.Max.Of(-Low, High);

    private static Oscillation? Plus(Oscillation? a, Oscillation? b) =>
        a is null || b is null ? null : new(a.Low + b.Low, a.High + b.High);

    private static Oscillation? Times(Oscillation? a, Oscillation? b)
    {
        if (a is null || b is null)
        {
            return null;
        }

        Expr[] corners = [a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High];
        return new(corners.Aggregate((x, y) => Head.Min.Of(x, y)), corners.Aggregate((x, y) => Head.Max.Of(x, y)));
    }
}
