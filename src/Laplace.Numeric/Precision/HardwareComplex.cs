using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>Two hardware floats, as an <see cref="IComplex{T}"/>.</summary>
internal readonly record struct HardwareComplex(double Re, double Im) : IComplex<HardwareComplex>
{
    public const int Precision = 53;

    public static bool HasWideRange => false;

    public int Bits => Precision;

    public Magnitude Epsilon => 1.0 / (1L << Precision);

    public Magnitude Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Magnitude.Hypot(Re, Im);
    }

    public bool IsReal => Im == 0;

    public int RealSign => Re > 0 ? 1 : Re < 0 ? -1 : 0;

    public HardwareComplex RealPart => Re;

    public HardwareComplex ImaginaryPart => Im;

    public static implicit operator HardwareComplex(double x) => new(x, 0);

    public static implicit operator HardwareComplex(Complex x) => new(x.Real, x.Imaginary);

    public static HardwareComplex operator +(HardwareComplex x, HardwareComplex y) => new(x.Re + y.Re, x.Im + y.Im);

    public static HardwareComplex operator -(HardwareComplex x, HardwareComplex y) => new(x.Re - y.Re, x.Im - y.Im);

    public static HardwareComplex operator -(HardwareComplex x) => new(-x.Re, -x.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HardwareComplex operator *(HardwareComplex x, HardwareComplex y) =>
        new(x.Re * y.Re - x.Im * y.Im, x.Re * y.Im + x.Im * y.Re);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static HardwareComplex operator /(HardwareComplex x, HardwareComplex y) =>
        y.Im == 0 ? new(x.Re / y.Re, x.Im == 0 ? 0 : x.Im / y.Re) : x.ToComplex() / y.ToComplex();

    public static HardwareComplex From(Complex x, int bits) => x;

    public static HardwareComplex From(BigComplex x, int bits) => x.ToComplex();

    public static HardwareComplex Pi(int bits) => Math.PI;

    public static HardwareComplex Exp(HardwareComplex x)
    {
        double size = Math.Exp(x.Re);
        if (x.Im == 0 || size == 0)
        {
            return size;
        }

        var (sin, cos) = Math.SinCos(x.Im);
        return new(size * cos, size * sin);
    }

    public static HardwareComplex Log(HardwareComplex x) =>
        x.Im == 0
            ? new(Math.Log(Math.Abs(x.Re)), x.Re < 0 ? Math.PI : 0)
            : new(Math.Log(x.Size.ToDouble()), Math.Atan2(x.Im, x.Re));

    public static HardwareComplex Sqrt(HardwareComplex x) =>
        x.Im != 0 ? Complex.Sqrt(x.ToComplex())
        : x.Re < 0 ? new(0, Math.Sqrt(-x.Re))
        : new HardwareComplex(Math.Sqrt(x.Re), 0);

    public static (HardwareComplex Sin, HardwareComplex Cos) SinCosOfRealPart(HardwareComplex x) => Math.SinCos(x.Re);

    public static HardwareComplex Floor(HardwareComplex x) => Math.Floor(x.Re);

    public HardwareComplex TimesI() => new(-Im, Re);

    public HardwareComplex Scale(int power) => Magnitude.Of(1, power) is { IsPlain: true, Fraction: var factor }
        ? new(Re * factor, Im * factor)
        : new(Math.ScaleB(Re, power), Math.ScaleB(Im, power));

    public Complex ToComplex() => new(Re, Im);

    public BigComplex ToBig() => ToComplex();
}
