using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>A complex number of about 31 digits in the range of a double. Real operands take a shorter path.</summary>
internal readonly record struct DoubleDoubleComplex(DoubleDouble Re, DoubleDouble Im) : IComplex<DoubleDoubleComplex>
{
    /// <summary>The pair holds 106 bits, and an operation errs by up to eight units of the last.</summary>
    public const int Precision = 103;

    public static bool HasWideRange => false;

    public int Bits => Precision;

    public Magnitude Epsilon => 1.0 / (1L << 53) / (1L << (Precision - 53));

    public Magnitude Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Magnitude.Hypot(Re.High, Im.High);
    }

    public bool IsReal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Im.High == 0;
    }

    public int RealSign => Re.High > 0 ? 1 : Re.High < 0 ? -1 : 0;

    public DoubleDoubleComplex RealPart => new(Re, 0);

    public DoubleDoubleComplex ImaginaryPart => new(Im, 0);

    public static implicit operator DoubleDoubleComplex(double x) => new(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleComplex operator +(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(x.Re + y.Re, y.IsReal ? x.Im : x.Im + y.Im);

    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x, DoubleDoubleComplex y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x) => new(-x.Re, -x.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleComplex operator *(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        y.IsReal ? new(x.Re * y.Re, x.IsReal ? 0 : x.Im * y.Re) : Product(x, y);

    public static DoubleDoubleComplex operator /(DoubleDoubleComplex x, DoubleDoubleComplex y)
    {
        if (y.IsReal)
        {
            return new(x.Re / y.Re, x.IsReal ? 0 : x.Im / y.Re);
        }

        var (unit, twos) = y.Normalised();
        return (x * new DoubleDoubleComplex(unit.Re, -unit.Im) / new DoubleDoubleComplex(unit.Norm(), 0)).Scale(-twos);
    }

    public static DoubleDoubleComplex From(Complex x, int bits) => new(x.Real, x.Imaginary);

    public static DoubleDoubleComplex From(BigComplex x, int bits) =>
        new(DoubleDouble.From(x.Re), DoubleDouble.From(x.Im));

    public static DoubleDoubleComplex Pi(int bits) => new(DoubleDouble.Pi, 0);

    public static DoubleDoubleComplex Exp(DoubleDoubleComplex x)
    {
        var size = x.Re.High == 0 ? 1 : DoubleDouble.Exp(x.Re);
        if (x.IsReal || size.High == 0)
        {
            return new(size, 0);
        }

        var (sin, cos) = DoubleDouble.SinCos(x.Im);
        return new(size * cos, size * sin);
    }

    public static DoubleDoubleComplex Log(DoubleDoubleComplex x)
    {
        var angle = DoubleDouble.Atan2(x.Im, x.Re);
        return new(DoubleDouble.Log(x.Modulus()), angle);
    }

    public static DoubleDoubleComplex Sqrt(DoubleDoubleComplex x)
    {
        if (x.IsReal)
        {
            return x.RealSign < 0 ? new(0, DoubleDouble.Sqrt(-x.Re)) : new(DoubleDouble.Sqrt(x.Re), 0);
        }

        var larger = DoubleDouble.Sqrt((x.Modulus() + (x.RealSign < 0 ? -x.Re : x.Re)).Scale(-1));
        var smaller = x.Im / larger.Scale(1);
        return x.RealSign >= 0 ? new(larger, smaller) : x.Im.High > 0 ? new(smaller, larger) : new(-smaller, -larger);
    }

    public static (DoubleDoubleComplex Sin, DoubleDoubleComplex Cos) SinCosOfRealPart(DoubleDoubleComplex x)
    {
        var (sin, cos) = DoubleDouble.SinCos(x.Re);
        return (new(sin, 0), new(cos, 0));
    }

    public static DoubleDoubleComplex Floor(DoubleDoubleComplex x) => new(DoubleDouble.Floor(x.Re), 0);

    public DoubleDoubleComplex TimesI() => new(-Im, Re);

    public DoubleDoubleComplex Scale(int power) => new(Re.Scale(power), Im.Scale(power));

    public Complex ToComplex() => new(Re.High, Im.High);

    public BigComplex ToBig() => new(Re.ToBig(), Im.ToBig());

    private static DoubleDoubleComplex Product(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        x.IsReal ? new(x.Re * y.Re, x.Re * y.Im) : new(x.Re * y.Re - x.Im * y.Im, x.Re * y.Im + x.Im * y.Re);

    private DoubleDouble Norm() => Re * Re + Im * Im;

    private DoubleDouble Modulus()
    {
        if (IsReal)
        {
            return RealSign < 0 ? -Re : Re;
        }

        var (unit, twos) = Normalised();
        return DoubleDouble.Sqrt(unit.Norm()).Scale(twos);
    }

    /// <summary>Takes out a power of two, so that squares neither overflow nor underflow.</summary>
    private (DoubleDoubleComplex Unit, int Twos) Normalised()
    {
        int twos = Math.Clamp(Math.ILogB(Math.Max(Math.Abs(Re.High), Math.Abs(Im.High))), -1100, 1100);
        return (Scale(-twos), twos);
    }
}
