namespace Laplace.Symbolic.Analysis;

/// <summary>
/// A set of complex numbers: a box, and the range of log|z|. The second does not overflow, so e^(3t)·e^(−4t) is seen to
/// be small at any t. The result of an operation contains its result at all members.
/// </summary>
internal readonly record struct Enclosure
{
    private Enclosure(Interval re, Interval im, Interval logSize)
    {
        var modulus = im.IsZero ? re.Abs
            : Interval.Inexact(double.Hypot(re.Abs.Low, im.Abs.Low), double.Hypot(re.Abs.High, im.Abs.High));
        LogSize = logSize.Meet(modulus.Log);
        (Re, Im) = (re, im);
        if (!modulus.IsBounded || (im.IsZero && re.Low == 0 != (re.High == 0)))
        {
            var size = LogSize.Exp;
            var disc = new Interval(-size.High, size.High);
            Re = re.Meet(!im.IsZero ? disc : re.Low >= 0 ? size : re.High <= 0 ? -size : disc);
            Im = im.Meet(disc);
        }
    }

    /// <summary>Any number at all, or none.</summary>
    public static Enclosure Unknown { get; } = new(Interval.Line, Interval.Line, Interval.Line);

    public Interval Re { get; }

    public Interval Im { get; }

    public Interval LogSize { get; }

    public bool IsReal => Im.IsZero;

    public bool IsZero => Re.IsZero && Im.IsZero;

    public bool MayBeZero => double.IsNegativeInfinity(LogSize.Low);

    public bool IsBounded => LogSize.High < double.PositiveInfinity;

    public Enclosure Abs => IsReal ? new(Re.Abs, 0, LogSize) : new(LogSize.Exp, 0, LogSize);

    public Enclosure TimesI => new(-Im, Re, LogSize);

    public Enclosure Exp => IsReal ? new(Re.Exp, 0, Re) : Polar(Re, Im);

    public Enclosure Log => new(LogSize, Phase, Interval.Line);

    private Interval Phase
    {
        get
        {
            if (IsReal)
            {
                return Re.Low >= 0 ? 0
                    : Re.High < 0 ? Interval.Inexact(Math.PI, Math.PI)
                    : Interval.Inexact(0, Math.PI);
            }

            if (Re.Low <= 0 && Im.ContainsZero)
            {
                return Interval.Inexact(-Math.PI, Math.PI);
            }

            return Interval.Inexact(Math.Atan2(Im.Low, Re.Low), Math.Atan2(Im.High, Re.High))
                .Hull(Interval.Inexact(Math.Atan2(Im.Low, Re.High), Math.Atan2(Im.High, Re.Low)));
        }
    }

    public static implicit operator Enclosure(Interval real) => new(real, 0, Interval.Line);

    public static implicit operator Enclosure(double real) => new Interval(real, real);

    public static Enclosure operator -(Enclosure x) => new(-x.Re, -x.Im, x.LogSize);

    public static Enclosure operator -(Enclosure x, Enclosure y) => x + -y;

    public static Enclosure operator +(Enclosure x, Enclosure y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        var (large, small) = x.LogSize.Low >= y.LogSize.Low ? (x.LogSize, y.LogSize) : (y.LogSize, x.LogSize);
        var sharesSign =
            x.IsReal && y.IsReal && ((x.Re.Low >= 0 && y.Re.Low >= 0) || (x.Re.High <= 0 && y.Re.High <= 0));

        // Where the box contains the sum it is the sharper of the two, so a factor of 2 is no loss here.
        var least = sharesSign ? large.Low : large.Low > small.High + 1 ? large.Low - 1 : double.NegativeInfinity;
        return new(x.Re + y.Re, x.Im + y.Im, new(least, Math.Max(large.High, small.High) + 1));
    }

    public static Enclosure operator *(Enclosure x, Enclosure y) => x.IsZero || y.IsZero ? 0
        : new Enclosure(x.Re * y.Re - x.Im * y.Im, x.Re * y.Im + x.Im * y.Re, x.LogSize + y.LogSize);

    /// <summary>A computed number with its error.</summary>
    public static Enclosure Around(Complex z, double radius) => !Complex.IsFinite(z) ? Unknown : new(
        new Interval(z.Real - radius, z.Real + radius),
        z.Imaginary == 0 ? 0 : new Interval(z.Imaginary - radius, z.Imaginary + radius),
        Interval.Line);

    /// <summary>Real numbers in a range, of which the size is known too.</summary>
    public static Enclosure Real(Interval range, Interval logSize) => new(range, 0, logSize);

    public Enclosure Hull(Enclosure other) => new(Re.Hull(other.Re), Im.Hull(other.Im), LogSize.Hull(other.LogSize));

    public Enclosure Pow(int exponent) =>
        IsReal ? new(Re.Pow(exponent), 0, LogSize * exponent) : Polar(LogSize * exponent, Phase * exponent);

    public Enclosure Pow(Enclosure exponent) => IsZero && exponent.Re.Low > 0 ? 0 : (exponent * Log).Exp;

    private static Enclosure Polar(Interval logSize, Interval phase) =>
        new(logSize.Exp * phase.Cos, logSize.Exp * phase.Sin, logSize);
}
