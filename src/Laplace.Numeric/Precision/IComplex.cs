namespace Laplace.Numeric.Precision;

/// <summary>
/// A complex number at some precision, over which an algorithm is written once: <see cref="HardwareComplex"/>,
/// <see cref="DoubleDoubleComplex"/> or <see cref="BigComplex"/>. A result has the larger precision of its operands.
/// Branches are principal, and a zero imaginary part of either sign lies on the real axis.
/// </summary>
internal interface IComplex<T> : IEquatable<T> where T : struct, IComplex<T>
{
    /// <summary>Whether exponents reach beyond those of a double.</summary>
    static abstract bool HasWideRange { get; }

    /// <summary>The precision: one operation errs by about 2^−Bits of its result.</summary>
    int Bits { get; }

    /// <summary>2^−Bits.</summary>
    Magnitude Epsilon { get; }

    /// <summary>The modulus.</summary>
    Magnitude Size { get; }

    bool IsReal { get; }

    /// <summary>The sign of the real part.</summary>
    int RealSign { get; }

    T RealPart { get; }

    T ImaginaryPart { get; }

    static abstract implicit operator T(double x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator -(T x);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    /// <summary>
    /// A hardware number, exactly, to be worked on at the given precision where the type has a choice.
    /// </summary>
    static abstract T From(Complex x, int bits);

    /// <summary>A long number, rounded to the given precision where the type has a choice.</summary>
    static abstract T From(BigComplex x, int bits);

    static abstract T Pi(int bits);

    static abstract T Exp(T x);

    static abstract T Log(T x);

    static abstract T Sqrt(T x);

    /// <summary>The sine and cosine of the real part.</summary>
    static abstract (T Sin, T Cos) SinCosOfRealPart(T x);

    /// <summary>The greatest integer not above the real part.</summary>
    static abstract T Floor(T x);

    T TimesI();

    /// <summary>This times 2^power.</summary>
    T Scale(int power);

    Complex ToComplex();

    BigComplex ToBig();
}
