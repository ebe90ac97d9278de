namespace Laplace.Numeric.Precision;

/// <summary>Conversions between balls and estimates.</summary>
internal static class Enclosures
{
    // More than what a value and its error lose when they are rounded to subnormal doubles.
    private const double Subnormal = 1e-320;

    extension<T>(Ball<T> ball) where T : struct, IComplex<T>
    {
        /// <summary>The ball in doubles, with the error of that rounding.</summary>
        public Estimate ToEstimate()
        {
            var error = typeof(T) == typeof(HardwareComplex)
                ? ball.Radius
                : ball.Radius + ball.Mid.Size * Tolerance.Rounding;
            return ball.IsKnown
                ? new(ball.Rough, error.IsTiny ? error.ToDouble() + Subnormal : error.ToDouble())
                : Estimate.Unknown;
        }

        public Ball<BigComplex> ToBig() => ball.IsKnown ? new(ball.Mid.ToBig(), ball.Radius) : Ball<BigComplex>.Unknown;

        /// <summary>Whether the error is within either bound.</summary>
        public bool Meets(Magnitude relative, Magnitude absolute) =>
            ball.IsKnown && (ball.Radius <= ball.Mid.Size * relative || ball.Radius <= absolute);
    }

    /// <summary>The modulus, faster than <see cref="Complex.Magnitude"/> and as safe from overflow.</summary>
    public static double Size(this Complex z) => Magnitude.Hypot(z.Real, z.Imaginary).ToDouble();
}
