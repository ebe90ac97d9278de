namespace Laplace.Numeric;

/// <summary>The error that a caller can use: either bound will do.</summary>
internal readonly record struct Tolerance(double Relative, double Absolute = 0)
{
    /// <summary>The unit roundoff of a double.</summary>
    public const double Rounding = 1.0 / (1L << HardwareComplex.Precision);

    /// <summary>Sizes below this count as zero, which leaves room to scale them before doubles underflow.</summary>
    public const double Underflow = 1e-290;

    /// <summary>Whatever one pass in hardware floats gives, even no value.</summary>
    public static Tolerance FirstPass => new(double.PositiveInfinity, double.PositiveInfinity);
}

/// <summary>A function of one complex variable, as quadrature and inversion see it. One thread uses an instance.</summary>
internal abstract class Callable
{
    /// <summary>Whether the function knows its own error, and can lower it with longer floats.</summary>
    public abstract bool IsLong { get; }

    /// <summary>The value in doubles, as near the tolerance as the function can come. It has no value on overflow.</summary>
    public abstract Estimate At(Complex z, Tolerance tolerance);

    /// <summary>The value in long floats, to a relative error of 2^−bits or the absolute one, as far as the function can.</summary>
    public abstract Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute);
}

/// <summary>A function in doubles, which is taken to be right to a few roundings.</summary>
internal sealed class DelegateCallable(Func<Complex, Complex> function, CancellationToken cancel) : Callable
{
    private const double Roundings = 4;

    public override bool IsLong => false;

    public override Estimate At(Complex z, Tolerance tolerance)
    {
        cancel.ThrowIfCancellationRequested();
        var value = function(z);
        return new(value, Roundings * Tolerance.Rounding * (Math.Abs(value.Real) + Math.Abs(value.Imaginary)));
    }

    public override Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute) =>
        At(z.ToComplex(), default) is { HasValue: true } found
            ? new(BigComplex.From(found.Value, bits), found.Error)
            : Ball<BigComplex>.Unknown;
}

/// <summary>Conversions between balls and estimates.</summary>
internal static class Enclosures
{
    extension<T>(Ball<T> ball) where T : struct, IComplex<T>
    {
        /// <summary>The ball in doubles, with the error of that rounding.</summary>
        public Estimate ToEstimate()
        {
            var rounding = typeof(T) == typeof(HardwareComplex) ? default : ball.Mid.Size * Tolerance.Rounding;
            var error = ball.Radius + rounding;
            return ball.IsKnown
                ? new(ball.Rough, error.IsTiny ? error.ToDouble() + 1e-320 : error.ToDouble())
                : new(Complex.NaN, double.PositiveInfinity);
        }

        public Ball<BigComplex> ToBig() => ball.IsKnown ? new(ball.Mid.ToBig(), ball.Radius) : Ball<BigComplex>.Unknown;

        /// <summary>Whether the error is within either bound.</summary>
        public bool Meets(Magnitude relative, Magnitude absolute) =>
            ball.IsKnown && (ball.Radius <= ball.Mid.Size * relative || ball.Radius <= absolute);
    }

    /// <summary>The modulus, faster than <see cref="Complex.Magnitude"/> and as safe from overflow.</summary>
    public static double Size(this Complex z) => Magnitude.Hypot(z.Real, z.Imaginary).ToDouble();
}
