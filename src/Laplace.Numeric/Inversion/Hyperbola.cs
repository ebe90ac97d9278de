namespace Laplace.Numeric.Inversion;

/// <summary>
/// The contour z(u) = Size·(1 − sin α·cosh u + i·cos α·sinh u) about the vertex of a sector, and the step of the
/// trapezoid rule in u. With the sector's angle π/2 + δ, the rule errs by e^(−2π(δ − α)/h) and by e^(Size·t − 2πα/h)
/// (Weideman and Trefethen 2007). Every other node alone reaches the accuracy, so their change bounds the error.
/// </summary>
internal readonly record struct Hyperbola(double Size, double Tilt, double Step, double Nats)
{
    // The contour crosses the axis at this many times 1/t, and for long floats at this share of the nats. Rounding
    // errors grow by its exponential.
    private const double LeastCrossing = 1.1, CrossingShare = 1.0 / 30;

    // The share of the sector that the strip of the rule covers. F may be large at the very edge.
    private const double UsedShare = 0.96;

    // The tilt as a share of the opening δ. It is above a half, since e^(Size·t) spoils the side towards the vertical.
    private const double TiltShare = 0.53;

    /// <summary>The least crossing of the axis, times t, for an accuracy of e^(−nats).</summary>
    public static double CrossingFor(double nats) => Math.Max(LeastCrossing, CrossingShare * nats);

    /// <param name="opening">δ.</param>
    /// <param name="crossing">Where the contour crosses the axis, times the latest time.</param>
    /// <param name="latest">The greatest time.</param>
    /// <param name="nats">The accuracy, relative to the size of the integrand.</param>
    public static Hyperbola Of(double opening, double crossing, double latest, double nats)
    {
        double tilt = TiltShare * UsedShare * opening, size = crossing / (1 - Math.Sin(tilt));
        double towardsVertical = tilt / (nats + size - crossing);
        double towardsEdge = (UsedShare * opening - tilt) / (nats + crossing);
        return new(size / latest, tilt, Math.PI * Math.Min(towardsVertical, towardsEdge), nats);
    }

    /// <summary>The node of an index, and z′(u)/i there.</summary>
    public (T Node, T Slope) At<T>(int index, T sin, T cos) where T : struct, IComplex<T>
    {
        var up = T.Exp(T.From(new Complex(Step, 0), sin.Bits) * index);
        T cosh = (up + 1 / up).Scale(-1), sinh = (up - 1 / up).Scale(-1);
        return ((1 - sin * cosh + (cos * sinh).TimesI()) * Size, (cos * cosh + (sin * sinh).TimesI()) * Size);
    }
}
