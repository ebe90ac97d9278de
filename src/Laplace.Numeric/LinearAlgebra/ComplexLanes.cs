using System.Runtime.CompilerServices;

namespace Laplace.Numeric.LinearAlgebra;

/// <summary>As many complex numbers as a vector register has lanes.</summary>
internal readonly record struct ComplexLanes(Vector<double> Re, Vector<double> Im)
{
    public static int Count => Vector<double>.Count;

    public Vector<double> SquaredMagnitude => Re * Re + Im * Im;

    public Complex this[int lane] => new(Re[lane], Im[lane]);

    /// <summary>The first numbers of a list; the last one fills the lanes that are left.</summary>
    public static ComplexLanes Load(ReadOnlySpan<Complex> numbers)
    {
        Span<double> re = stackalloc double[Count], im = stackalloc double[Count];
        for (var lane = 0; lane < Count; lane++)
        {
            var number = numbers[Math.Min(lane, numbers.Length - 1)];
            (re[lane], im[lane]) = (number.Real, number.Imaginary);
        }

        return new(new(re), new(im));
    }

    /// <summary>Writes as many lanes as there is room for, from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<Complex> values, int first) => Store(Re, Im, values[first..]);

    public static ComplexLanes Select(Vector<long> mask, ComplexLanes chosen, ComplexLanes other) =>
        new(Vector.ConditionalSelect(mask, chosen.Re, other.Re), Vector.ConditionalSelect(mask, chosen.Im, other.Im));

    public ComplexLanes Exp()
    {
        var (sin, cos) = Vector.SinCos(Im);
        var size = Vector.Exp(Re);
        return new(size * cos, size * sin);
    }

    public ComplexLanes Reciprocal() => new(Re / SquaredMagnitude, -Im / SquaredMagnitude);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes TimesPlus(ComplexLanes factor, ComplexLanes addend) => new(
        Vector.MultiplyAddEstimate(Re, factor.Re, Vector.MultiplyAddEstimate(Im, -factor.Im, addend.Re)),
        Vector.MultiplyAddEstimate(Re, factor.Im, Vector.MultiplyAddEstimate(Im, factor.Re, addend.Im)));

    /// <summary>Σ coefficients[k]·zᵏ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Polynomial(ReadOnlySpan<double> coefficients)
    {
        Vector<double> re = default, im = default;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            (re, im) = (
                Vector.MultiplyAddEstimate(re, Re, Vector.MultiplyAddEstimate(-im, Im, Vector.Create(coefficients[k]))),
                Vector.MultiplyAddEstimate(re, Im, im * Re));
        }

        return new(re, im);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, double factor) => new(a.Re * factor, a.Im * factor);

    // The parts are passed by value, so that the caller's lanes can stay in registers.
    private static void Store(Vector<double> re, Vector<double> im, Span<Complex> values)
    {
        for (var lane = 0; lane < Count && lane < values.Length; lane++)
        {
            values[lane] = new(re[lane], im[lane]);
        }
    }
}
