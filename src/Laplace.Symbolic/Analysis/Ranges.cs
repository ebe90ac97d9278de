namespace Laplace.Symbolic.Analysis;

/// <summary>Encloses all the values that a formula takes while its symbols run over ranges.</summary>
/// <param name="symbols">The free symbols of the formulas.</param>
internal sealed class Ranges(params Symbol[] symbols)
{
    // The cost of one node.
    private const int NodeSteps = 6;

    // The relative error of the quick form of a function.
    private const double QuickError = 1e-11;

    // Beyond this argument, and the square of each parameter, a function is within its leading term and this many
    // times the order of the rest.
    private const double LargeArgumentFrom = 10, RestMultiple = 8;

    private readonly Dictionary<Expr, Enclosure> constants = [];
    private readonly Dictionary<Expr, (Expr Lead, Expr Remainder)?> expansions = [];

    /// <summary>The range of a formula of one real variable over a stretch.</summary>
    public Enclosure Over(Expr x, double from, double to) => Of(x, new Interval(from, to));

    /// <param name="x">The formula.</param>
    /// <param name="values">The range of each symbol.</param>
    public Enclosure Of(Expr x, params ReadOnlySpan<Enclosure> values)
    {
        if (x.SymbolMask != 0)
        {
            return Compute(x, values);
        }

        return constants.TryGetValue(x, out var known) ? known : constants[x] = Compute(x, []);
    }

    private static Enclosure Rounded(Complex z) => Enclosure.Around(z, 4 * Tolerance.Rounding * z.Magnitude);

    private static Enclosure OfNumber(Rational x)
    {
        var value = x.ToDouble();
        if (x.IsZero || (x.Denominator.IsPowerOfTwo && x.BitLength < HardwareComplex.Precision))
        {
            return value;
        }

        var log = BigInteger.Log(BigInteger.Abs(x.Numerator)) - BigInteger.Log(x.Denominator);
        return Enclosure.Real(Interval.Inexact(value, value), new(log - QuickError, log + QuickError));
    }

    private Enclosure Compute(Expr x, ReadOnlySpan<Enclosure> values)
    {
        Budget.Spend(NodeSteps);
        switch (x)
        {
            case Number(var value):
                return OfNumber(value);
            case Constant:
                return Rounded(x.Approximate());
            case Symbol symbol:
                return Array.IndexOf(symbols, symbol) is >= 0 and var index ? values[index] : Enclosure.Unknown;
            case Sum or Product:
                var total = Of(x.Parts[0], values);
                foreach (var part in x.Parts.AsSpan(1..))
                {
                    total = x is Sum ? total + Of(part, values) : total * Of(part, values);
                }

                return total;
            case Power(Constant("e"), var exponent):
                return Of(exponent, values).Exp;
            case Power(var @base, { SmallInteger: { } whole }):
                return Of(@base, values).Pow(whole);
            case Power(var @base, var exponent):
                return Of(@base, values).Pow(Of(exponent, values));
            case Call(Head.Piecewise, var parts):
                return OfPiecewise(parts, values);
            case Call { Function.Numeric: not null } call:
                return OfCall(call, values);
            default:
                return Enclosure.Unknown;
        }
    }

    private Enclosure OfPiecewise(ImmutableArray<Expr> parts, ReadOnlySpan<Enclosure> values)
    {
        if (parts.Length < 2)
        {
            return parts.IsEmpty ? 0 : Of(parts[0], values);
        }

        if (parts[1] is not Relation condition || Of(condition.Margin, values) is not { IsReal: true, Re: var margin })
        {
            return Enclosure.Unknown;
        }

        var signs = (margin.Low < 0 ? Sign.Negative : 0)
            | (margin.ContainsZero ? Sign.Zero : 0)
            | (margin.High > 0 ? Sign.Positive : 0);
        return (signs & condition.Accepted) == 0 ? OfPiecewise(parts[2..], values)
            : (signs & ~condition.Accepted) == 0 ? Of(parts[0], values)
            : Of(parts[0], values).Hull(OfPiecewise(parts[2..], values));
    }

    private Enclosure OfCall(Call call, ReadOnlySpan<Enclosure> values)
    {
        Span<Enclosure> arguments = stackalloc Enclosure[call.Parts.Length];
        for (var k = 0; k < arguments.Length; k++)
        {
            arguments[k] = Of(call.Parts[k], values);
        }

        if (FunctionRanges.Of(call.Function, arguments) is { } range)
        {
            return range;
        }

        if (call.SymbolMask == 0)
        {
            var value = call.Approximate();
            return Enclosure.Around(value, QuickError * value.Magnitude);
        }

        return ByExpansion(call, arguments, values) ?? FunctionRanges.Coarse(call.Function, arguments);
    }

    private Enclosure? ByExpansion(Call call, ReadOnlySpan<Enclosure> arguments, ReadOnlySpan<Enclosure> values)
    {
        var least = LargeArgumentFrom;
        foreach (var parameter in arguments[..^1])
        {
            least += parameter.IsReal ? parameter.Re.Pow(2).High : double.PositiveInfinity;
        }

        if (!arguments[^1].IsReal || !(arguments[^1].Re.Low >= least))
        {
            return null;
        }

        if (!expansions.TryGetValue(call, out var expansion))
        {
            expansions[call] = expansion = LargeArgument.Of(call);
        }

        if (expansion is not var (lead, rest))
        {
            return null;
        }

        // The rest grows with the parameters as their square at most, or like a gamma function of them.
        var multiple = RestMultiple * least;
        return Of(lead, values) + Of(rest, values).Abs * new Interval(-multiple, multiple);
    }
}
