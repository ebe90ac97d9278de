using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Symbolic.Analysis;

/// <summary>The ranges of the named functions over ranges of their arguments.</summary>
internal static class FunctionRanges
{
    // Γ has its least positive value here, and that is its logarithm, rounded down (DLMF 5.4(iii)).
    private const double GammaMinimumAt = 1.4616321449683623, LeastLogGamma = -0.1215;

    // The relative error of MathNet's erfc and log Γ.
    private const double LibraryError = 1e-12;

    private static Interval Unit => new(-1, 1);

    /// <summary>A range that shrinks to a point with the arguments; null where none is known.</summary>
    public static Enclosure? Of(Function function, ReadOnlySpan<Enclosure> arguments)
    {
        var z = arguments[0];
        return function.Head switch
        {
            Head.Log => z.Log,
            Head.Abs => z.Abs,
            Head.Re => z.Re,
            Head.Im => z.Im,
            Head.Sin => Sin(z),
            Head.Cos => Cos(z),
            Head.Tan => Sin(z) * Cos(z).Pow(-1),
            Head.Cot => Cos(z) * Sin(z).Pow(-1),
            Head.Sec => Cos(z).Pow(-1),
            Head.Csc => Sin(z).Pow(-1),
            Head.Sinh => Sinh(z),
            Head.Cosh => Cosh(z),
            Head.Sech => Cosh(z).Pow(-1),
            Head.Csch => Sinh(z).Pow(-1),
            _ when !z.IsReal || !arguments[^1].IsReal => null,
            _ when arguments.Length == 1 => OfReal(function.Head, z.Re),
            _ => OfReals(function.Head, z, arguments[^1]),
        };
    }

    /// <summary>A bound that holds for all real arguments (DLMF 10.14.1, 6.2(ii), 7.2(iii)), or no bound.</summary>
    public static Enclosure Coarse(Function function, ReadOnlySpan<Enclosure> arguments) =>
        (function.Head, arguments[^1]) switch
        {
            _ when !arguments[0].IsReal || !arguments[^1].IsReal => Enclosure.Unknown,
            (Head.BesselJ, var x) when arguments[0].Re.Low >= 0 && x.Re.Low >= 0 => Unit,
            (Head.BesselI, var x) when arguments[0].Re.Low >= 0 && x.Re.Low >= 0 => x.Exp * Unit.Abs,
            (Head.FresnelS or Head.FresnelC, _) => Unit,
            (Head.Si, _) => Unit * 2,
            _ => Enclosure.Unknown,
        };

    private static Enclosure? OfReal(Head head, Interval x) => head switch
    {
        Head.Heaviside => new Interval(x.Low >= 0 ? 1 : 0, x.High >= 0 ? 1 : 0),
        Head.Sign => new Interval(Math.Sign(x.Low), Math.Sign(x.High)),
        Head.Floor => Floor(x),
        Head.Ceiling => -Floor(-x),
        Head.Tanh => x.Monotone(Math.Tanh),
        Head.Coth => x.Monotone(Math.Tanh).Reciprocal,
        Head.Atan => x.Monotone(Math.Atan),
        Head.Acot => x.Reciprocal.Monotone(Math.Atan),
        Head.Asinh => x.Monotone(Math.Asinh),
        Head.Asin when x.Abs.High <= 1 => x.Monotone(Math.Asin),
        Head.Acos when x.Abs.High <= 1 => x.Monotone(Math.Acos),
        Head.Atanh when x.Abs.High <= 1 => x.Monotone(Math.Atanh),
        Head.Acosh when x.Low >= 1 => x.Monotone(Math.Acosh),
        Head.Erf => Library(x.Monotone(Erf)),
        Head.Erfc => Complementary(x),
        Head.Gamma => GammaOf(x),
        Head.Factorial => GammaOf(x + 1),
        Head.LogGamma => GammaOf(x)?.Log,
        _ => null,
    };

    private static Enclosure? OfReals(Head head, Enclosure x, Enclosure y) => head switch
    {
        Head.Max => Larger(x, y),
        Head.Min => -Larger(-x, -y),
        Head.Mod when Floor(x.Re * y.Re.Reciprocal) is var count && count.Low == count.High => x - y * count,
        Head.Mod => y.Re.Hull(0),
        Head.Binomial => GammaOf(x.Re + 1) * GammaOf(y.Re + 1)?.Pow(-1) * GammaOf(x.Re - y.Re + 1)?.Pow(-1),
        Head.Beta => GammaOf(x.Re) * GammaOf(y.Re) * GammaOf(x.Re + y.Re)?.Pow(-1),
        _ => null,
    };

    private static Interval Floor(Interval x) => new(Math.Floor(x.Low), Math.Floor(x.High));

    private static Interval Library(Interval x) => x * new Interval(1 - LibraryError, 1 + LibraryError);

    private static Enclosure Larger(Enclosure x, Enclosure y) =>
        x.Re.Low >= y.Re.High ? x : y.Re.Low >= x.Re.High ? y : Enclosure.Real(
            new(Math.Max(x.Re.Low, y.Re.Low), Math.Max(x.Re.High, y.Re.High)),
            new(double.NegativeInfinity, Math.Max(x.LogSize.High, y.LogSize.High)));

    private static Enclosure Sin(Enclosure z) => z.IsReal ? z.Re.Sin : -Sinh(z.TimesI).TimesI;

    private static Enclosure Cos(Enclosure z) => z.IsReal ? z.Re.Cos : Cosh(z.TimesI);

    private static Enclosure Sinh(Enclosure z) =>
        z.IsReal && z.Re.Monotone(Math.Sinh) is { IsBounded: true } range ? range : (z.Exp - (-z).Exp) * 0.5;

    private static Enclosure Cosh(Enclosure z) => z.IsReal
        ? Enclosure.Real(z.Re.Abs.Monotone(Math.Cosh), z.Re.Abs + new Interval(-1, 0))
        : (z.Exp + (-z).Exp) * 0.5;

    /// <summary>For x ≥ 0, erfc x lies between e^(−x²) and that over 2x + 2 (DLMF 7.8.2, 7.8.3).</summary>
    private static Enclosure Complementary(Interval x) => Enclosure.Real(
        Library(x.Monotone(Erfc)).Above(0),
        x.Low >= 0 ? -x.Pow(2) - (x * 2 + 2).Log.Hull(0) : Interval.Line);

    private static Enclosure? GammaOf(Interval x)
    {
        if (!(x.Low > 0))
        {
            return null;
        }

        var log = x.Monotone(y => double.IsFinite(y) ? GammaLn(y) : y);
        log = x.Low < GammaMinimumAt && x.High > GammaMinimumAt ? log.Hull(LeastLogGamma) : log;
        return ((Enclosure)(Library(log) + Unit * LibraryError)).Exp;
    }
}
