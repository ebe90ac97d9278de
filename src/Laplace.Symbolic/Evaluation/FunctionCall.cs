namespace Laplace.Symbolic;

/// <summary>A call of a named function, or of pFq or G.</summary>
internal sealed class FunctionCall(NumericFunction function, bool isSpecial, long leastBits) : Routine
{
    // The relative error of the quick form of a special function.
    private const double QuickError = 4e-13;

    // Only a number longer than this can lie so near a simple one that short floats lose the difference.
    private const int ShortNumber = 24;

    public static FunctionCall Elementary(NumericFunction function) => new(function, isSpecial: false, leastBits: 0);

    public static FunctionCall Special(NumericFunction function, ImmutableArray<Expr> parameters) =>
        new(function, isSpecial: true, BitsToTellApart(parameters));

    public static bool MayHideAnOffset(Expr parameter) => parameter.NumericTerm.BitLength > 2 * ShortNumber;

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, Effort effort)
    {
        if (bits < leastBits) return _ => Ball<TNumber>.Unknown;
        var values = new Complex[8];
        var isQuick = isSpecial && effort.IsRough && typeof(TNumber) == typeof(HardwareComplex);
        return isQuick ? Quick : x => function.Enclose<TNumber>(x, effort.IsRough, effort.Cancel);

        // The effect of the arguments' errors is a guess, good for functions that vary like a power or an exponential.
        Ball<TNumber> Quick(Ball<TNumber>[] x)
        {
            effort.Step(isCheap: false);
            var relative = QuickError;
            if (values.Length < x.Length) values = new Complex[x.Length];
            for (var k = 0; k < x.Length; k++)
            {
                values[k] = x[k].Rough;
                if (!x[k].IsExact) relative += 4 * (x[k].Radius + x[k].Radius / x[k].Mid.Size).ToDouble();
            }

            if (!(relative < 1e-6)) return function.Enclose<TNumber>(x, effort.IsRough, effort.Cancel);
            var value = function.Quick(values.AsSpan(0, x.Length));
            return new(TNumber.From(value, bits), relative * value.Size() + 1e-305);
        }
    }

    /// <summary>
    /// The evaluators take parameters whose sum or difference is half-whole within rounding to be exactly so. A tiny offset from that
    /// can carry the dominant term, as in ₁F₁(1/3 + 10⁻²⁰; 1/3; −100), so a precision that would hide one gives no value.
    /// </summary>
    private static long BitsToTellApart(ImmutableArray<Expr> parameters)
    {
        if (!parameters.Any(MayHideAnOffset)) return 0;
        var offsets = from x in parameters
                      from y in parameters
                      from both in (Expr[])[x - y, x + y]
                      where both is Number
                      let rest = (2 * both.Coefficient + Rational.Half).FractionalPart - Rational.Half
                      where !rest.IsZero
                      select rest.Denominator.GetBitLength() - BigInteger.Abs(rest.Numerator).GetBitLength();
        return offsets.DefaultIfEmpty().Max() is > ShortNumber and var bits ? bits + HardwareComplex.Precision : 0;
    }
}
