using System.Runtime.CompilerServices;

namespace Laplace.Numeric;

/// <summary>A complex number in each lane of a vector.</summary>
internal readonly record struct Lanes(Vector<double> Re, Vector<double> Im)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes TimesPlus(Lanes factor, Lanes addend) => new(
        Vector.MultiplyAddEstimate(Re, factor.Re, Vector.MultiplyAddEstimate(Im, -factor.Im, addend.Re)),
        Vector.MultiplyAddEstimate(Re, factor.Im, Vector.MultiplyAddEstimate(Im, factor.Re, addend.Im)));

    /// <summary>Writes as many lanes as there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<Complex> values, int first) => Store(Re, Im, values[first..]);

    private static void Store(Vector<double> re, Vector<double> im, Span<Complex> values)
    {
        for (int j = 0; j < Vector<double>.Count && j < values.Length; j++) values[j] = new(re[j], im[j]);
    }
}
