namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The parameters whose sign a formula needs: those in an argument or a base that holds the variable. Any sign will do
/// for a coefficient, an exponent, an order, a rate or a frequency.
/// </summary>
internal static class SignedParameters
{
    /// <summary>The formula is over plain symbols. The variable itself may be among the answers.</summary>
    public static IEnumerable<Symbol> In(Expr x, Symbol variable)
    {
        IEnumerable<Symbol> Within(Expr part) => In(part, variable);
        bool IsRate(Expr argument) => variable.Name == "t" && argument.Linear(variable) is not null;
        bool IsPole(Expr divisor) => variable.Name == "s" && !divisor.Contains(node => node.Base == E);
        return x switch
        {
            Sum or Product or ListOf => x.Parts.SelectMany(Within),
            Power(var @base, Number({ IsInteger: true } n)) when n.Sign > 0 || !@base.Has(variable) || IsPole(@base) =>
                Within(@base),
            Power(Constant("e"), var exponent) =>
                exponent.ExpandIn(variable).Terms.Where(term => term.Has(variable) && !IsRate(term))
                    .SelectMany(term => term.Monomial(variable) is var (scale, _) ? scale.FreeSymbols() : Within(term)),
            Power(var @base, var exponent) =>
                Within(exponent).Concat(x.Has(variable) || @base is not Sum ? Bases(@base) : []),
            _ when !x.Has(variable) => [],
            Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, [var angle]) when IsRate(angle) => [],
            Call(Head.Sum, [var term, var index, ..]) => Within(term).Where(symbol => symbol != index),
            Call(Head.Integral, [var term, Symbol bound, ..]) =>
                Within(term).Concat(In(term, bound)).Where(symbol => symbol != bound),
            Call(Head.Caputo or Head.Diff, [var f, ..]) => Within(f),
            Call(Head.Mod or Head.Min or Head.Max, _) => x.FreeSymbols(),
            Call(Head.Piecewise, var parts) =>
                parts.SelectMany(part => part is Relation ? part.FreeSymbols() : Within(part)),
            _ => x.Parts.Where(part => part.Has(variable)).SelectMany(Bases),
        };
    }

    /// <summary>The symbols of a formula, but for those that are only exponents.</summary>
    private static IEnumerable<Symbol> Bases(Expr x) =>
        x is Symbol symbol ? [symbol] : x is Power(not Constant, _) ? Bases(x.Base) : x.Parts.SelectMany(Bases);
}
