namespace Laplace.Symbolic.Tables;

/// <summary>Finds the values of a row's symbols, one at a time, from equations pattern = value.</summary>
internal static class Unifier
{
    public static bool IsRowSymbol(Expr x) => x is Symbol { Name: [.., Symbol.Mark] };

    /// <summary>The values that satisfy all the equations, or null.</summary>
    public static Dictionary<Symbol, Expr>? Solve(IEnumerable<(Expr Pattern, Expr Value)> equations)
    {
        var (values, open) = (new Dictionary<Symbol, Expr>(), equations.ToList());
        for (var progress = true; progress;)
        {
            progress = false;
            for (var k = 0; k < open.Count; k++)
            {
                var (pattern, value) = (open[k].Pattern.Replace(values), open[k].Value);
                var unknowns = pattern.FreeSymbols().Where(IsRowSymbol).ToArray();
                if (unknowns.Length == 0 && pattern != value && !(pattern - value).Vanishes())
                {
                    return null;
                }

                if (unknowns is [var unknown] && Isolate(unknown, pattern, value) is { } found)
                {
                    values[unknown] = found;
                }

                if (unknowns.All(values.ContainsKey))
                {
                    open.RemoveAt(k--);
                    progress = true;
                }
            }
        }

        return open.Count == 0 ? values : null;
    }

    /// <summary>Solves a linear equation, or a power of a positive unknown.</summary>
    public static Expr? Isolate(Symbol unknown, Expr pattern, Expr value) =>
        pattern.Linear(unknown) is var (slope, offset) ? (value - offset) / slope
        : pattern.Monomial(unknown) is var (constant, exponent)
            && value / constant is var power && (exponent == MinusOne || !power.SeemsNegative)
            ? AnyRoot(power, 1 / exponent)
            : null;

    /// <summary>A root in which √(a²) is a, since the rows that take one depend only on its power.</summary>
    private static Expr AnyRoot(Expr x, Expr exponent)
    {
        var whole = Mul(x.Factors.Where(f => f is Power && (f.Exponent * exponent).IsInteger));
        return Mul(whole.Factors.Select(f => Pow(f.Base, f.Exponent * exponent))) * Pow(x / whole, exponent);
    }
}
