namespace Laplace.Numeric.Splines;

/// <summary>The function that is 1 on [0, 1], of which steps and B-splines are made.</summary>
internal static class UnitBox
{
    // Below this |s| the first neglected term of the series is under the rounding error.
    private const double Tiny = 1e-8;

    /// <summary>∫₀¹ e^(−st) dt = (1 − e^(−s))/s, with no cancellation near s = 0 or s = 2πik.</summary>
    public static Complex Transform(Complex s)
    {
        if (Math.Abs(s.Real) + Math.Abs(s.Imaginary) < Tiny)
        {
            return 1 - s / 2;
        }

        var (sin, cos) = Math.SinCos(s.Imaginary / 2);
        var decay = Math.Exp(-s.Real);
        var rest = Math.Abs(s.Real) < 1 ? 2 * Math.Sinh(s.Real / 2) * Math.Sqrt(decay) : 1 - decay;
        return new Complex(rest + 2 * decay * sin * sin, 2 * decay * sin * cos) / s;
    }
}
