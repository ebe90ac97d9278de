namespace Laplace.Numeric.Precision;

/// <summary>A complex number of any precision and range, or NaN.</summary>
internal readonly record struct BigComplex(BigFloat Re, BigFloat Im) : IComplex<BigComplex>
{
    public static BigComplex NaN => new(BigFloat.NaN, BigFloat.NaN);

    public static bool HasWideRange => true;

    public int Bits => Math.Max(Re.Precision, Im.Precision);

    public Magnitude Epsilon => Magnitude.Of(1, -Bits);

    public Magnitude Size
    {
        get
        {
            if (IsReal)
            {
                return Re.Size;
            }

            Magnitude re = Re.Size, im = Im.Size;
            return (re * re + im * im).Sqrt();
        }
    }

    public bool IsNaN => Re.IsNaN || Im.IsNaN;

    public bool IsZero => Re.IsZero && Im.IsZero;

    public bool IsReal => Im.IsZero;

    public int RealSign => Re.Sign;

    public BigComplex RealPart => Re.WithPrecision(Bits);

    public BigComplex ImaginaryPart => Im.WithPrecision(Bits);

    public static implicit operator BigComplex(double x) => new(x, default);

    public static implicit operator BigComplex(Complex x) => new(x.Real, x.Imaginary);

    public static implicit operator BigComplex(BigFloat x) => new(x, default);

    public static BigComplex operator +(BigComplex x, BigComplex y)
    {
        int bits = Math.Max(x.Bits, y.Bits);
        return new(x.Re.WithPrecision(bits) + y.Re, x.IsReal && y.IsReal ? default : x.Im.WithPrecision(bits) + y.Im);
    }

    public static BigComplex operator -(BigComplex x, BigComplex y) => x + -y;

    public static BigComplex operator -(BigComplex x) => new(-x.Re, -x.Im);

    public static BigComplex operator *(BigComplex x, BigComplex y)
    {
        if (x.IsReal && y.IsReal)
        {
            return x.Re.WithPrecision(Math.Max(x.Bits, y.Bits)) * y.Re;
        }

        x = x.WithPrecision(Math.Max(x.Bits, y.Bits));
        return y.IsReal ? new(x.Re * y.Re, x.Im * y.Re) : new(x.Re * y.Re - x.Im * y.Im, x.Re * y.Im + x.Im * y.Re);
    }

    public static BigComplex operator /(BigComplex x, BigComplex y)
    {
        y = y.WithPrecision(Math.Max(x.Bits, y.Bits));
        return y.IsReal ? new(x.Re / y.Re, x.IsReal ? default : x.Im / y.Re) : x * y.Conjugate() / y.Norm();
    }

    public static BigComplex From(Complex x, int bits) => ((BigComplex)x).WithPrecision(bits);

    public static BigComplex From(BigComplex x, int bits) => x.WithPrecision(bits);

    public static BigComplex Pi(int bits) => Constants.Pi(bits);

    public static BigFloat Abs(BigComplex x) =>
        x.IsReal ? BigFloat.Abs(x.RealPart.Re) : BigMath.Sqrt(x.WithPrecision(x.Bits).Norm());

    public static BigComplex Exp(BigComplex x)
    {
        var size = BigMath.Exp(x.RealPart.Re);
        if (x.IsReal || size.IsZero)
        {
            return size;
        }

        var (sin, cos) = BigMath.SinCos(x.ImaginaryPart.Re);
        return new(size * cos, size * sin);
    }

    public static BigComplex Log(BigComplex x) => new(BigMath.Log(Abs(x)), BigMath.Atan2(x.Im, x.Re));

    public static BigComplex Sqrt(BigComplex x)
    {
        if (x.IsReal)
        {
            return x.RealSign < 0 ? new BigComplex(default, BigMath.Sqrt(Abs(x))) : BigMath.Sqrt(Abs(x));
        }

        var larger = BigMath.Sqrt((Abs(x) + BigFloat.Abs(x.Re)).Scale(-1));
        var smaller = x.Im / larger.Scale(1);
        return x.RealSign >= 0 ? new(larger, smaller) : x.Im.Sign > 0 ? new(smaller, larger) : new(-smaller, -larger);
    }

    public static (BigComplex Sin, BigComplex Cos) SinCosOfRealPart(BigComplex x) => BigMath.SinCos(x.RealPart.Re);

    public static BigComplex Floor(BigComplex x) => BigFloat.Floor(x.RealPart.Re);

    public BigComplex WithPrecision(int bits) => new(Re.WithPrecision(bits), Im.WithPrecision(bits));

    public BigComplex Conjugate() => new(Re, -Im);

    public BigComplex TimesI() => new(-Im, Re);

    public BigComplex Scale(int power) => new(Re.Scale(power), Im.Scale(power));

    public Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());

    public BigComplex ToBig() => this;

    public override string ToString() => $"({Re}, {Im})";

    private BigFloat Norm() => Re * Re + Im * Im;
}
