namespace Laplace.Symbolic.Evaluation;

/// <summary>A call of a named function, or of pFq or G.</summary>
internal sealed class FunctionCall(NumericFunction function, bool isSpecial, long leastBits) : Routine
{
    // The relative error of the quick form of a special function.
    private const double QuickError = 4e-13;

    // An offset of fewer bits than the first shows in doubles. One whose size is not known is sought with the second.
    private const int PlainOffsetBits = 24, UnknownOffsetBits = 450;

    public static FunctionCall Elementary(NumericFunction function) => new(function, isSpecial: false, leastBits: 0);

    public static FunctionCall Special(NumericFunction function, ImmutableArray<Expr> parameters) =>
        new(function, isSpecial: true, BitsToTellApart(parameters));

    /// <summary>
    /// Whether a constant could lie so near a simple one that doubles lose the difference. Short fractions cannot.
    /// </summary>
    public static bool MayHideAnOffset(Expr parameter) =>
        parameter.Contains(node => node is Call or Power or Number({ BitLength: > 2 * PlainOffsetBits }));

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        if (bits < leastBits)
        {
            return _ => Ball<TNumber>.Unknown;
        }

        var values = new Complex[8];
        var isQuick = isSpecial && context.IsRough && typeof(TNumber) == typeof(HardwareComplex);
        return isQuick ? Quick : x => function.Enclose<TNumber>(x, context.IsRough);

        // The effect of the arguments' errors is a guess, good for functions that vary like a power or an exponential.
        Ball<TNumber> Quick(Ball<TNumber>[] x)
        {
            var relative = QuickError;
            if (values.Length < x.Length)
            {
                values = new Complex[x.Length];
            }

            for (var k = 0; k < x.Length; k++)
            {
                values[k] = x[k].Rough;
                if (!x[k].IsExact)
                {
                    relative += 4 * (x[k].Radius + x[k].Radius / x[k].Mid.Size).ToDouble();
                }
            }

            if (!(relative < 1e-6))
            {
                return function.Enclose<TNumber>(x, context.IsRough);
            }

            var value = function.Quick(values.AsSpan(0, x.Length));
            return new(TNumber.From(value, bits), relative * value.Size() + 1e-305);
        }
    }

    /// <summary>
    /// The evaluators take parameters whose sum or difference is half-whole within rounding to be exactly so. A tiny
    /// offset from that can carry the dominant term, as in ₁F₁(1/3 + 10⁻²⁰; 1/3; −100), so a precision that would hide
    /// one gives no value.
    /// <see cref="WholeOffsets{T}"/> guards in the same way against what rounded numbers can show; this needs the exact
    /// parameters.
    /// </summary>
    private static long BitsToTellApart(ImmutableArray<Expr> parameters)
    {
        if (!parameters.Any(MayHideAnOffset))
        {
            return 0;
        }

        var constants = parameters.Where(x => x.SymbolMask == 0).ToArray();
        return constants.SelectMany(x => constants.SelectMany(y => (Expr[])[x - y, x + y]))
            .Select(BitsToShow)
            .DefaultIfEmpty()
            .Max();
    }

    private static long BitsToShow(Expr x)
    {
        var twice = 2 * x.Approximate();
        var nearest = Math.Round(twice.Real);
        if (!((twice - nearest).Magnitude < Math.ScaleB(1, -PlainOffsetBits)))
        {
            return 0;
        }

        return (2 * x - Expr.FromDouble(nearest)) switch
        {
            { IsZero: true } => 0,
            Number(var offset) =>
                HardwareComplex.Precision + offset.Denominator.GetBitLength() - offset.Abs.Numerator.GetBitLength(),
            _ => HardwareComplex.Precision + UnknownOffsetBits,
        };
    }
}
