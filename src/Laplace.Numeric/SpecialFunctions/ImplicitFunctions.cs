namespace Laplace.Numeric.SpecialFunctions;

/// <summary>Functions that an equation defines: a close first guess, then Newton's method.</summary>
internal static class ImplicitFunctions<T> where T : struct, IComplex<T>
{
    // Each step doubles the digits, so this is ample at any precision.
    private const int MostSteps = 60;

    // A step bounds the error only if it is below this share of the distance over which the slope changes.
    private const double LinearShare = 1.0 / 16;

    // Below this size W(z) is near z, and within it of the branch point near the first terms of its series.
    private const double Small = 0.25;

    /// <summary>The principal branch of w·e^w = z. On its cut z &lt; −1/e it is the limit from above.</summary>
    public static Ball<T> LambertW(Ball<T> z)
    {
        if (z.IsZero)
        {
            return z;
        }

        var square = (BallMath<T>.Exp(z.Lift(1)) * z + 1).Scale(1);
        if (square.Mid.Size * LinearShare <= square.Radius * 4 && square.Bound <= Small)
        {
            return z.Lift(-1).Widen(square.Bound.Sqrt() * 2);
        }

        var root = BallMath<T>.Sqrt(square);
        var guess = z.Bound <= Small ? z
            : root.Bound <= 2 * Small ? root * (1 - root / 3) - 1
            : Winitzki(root);
        return Newton(
            guess, w => (w - z * BallMath<T>.Exp(-w)) / (w + 1), w => Magnitude.Min((w + 1).Mid.Size, 1));
    }

    /// <summary>The kth positive zero of J_ν, for real ν > −1.</summary>
    public static Ball<T> BesselJZero(Ball<T> order, Ball<T> index)
    {
        if (!order.IsReal || !(order.Rough.Real > -1) || index.NearInteger() is not (> 0 and int k))
        {
            return Ball<T>.Unknown;
        }

        return Newton(order.Lift(NearBesselZero(order.Rough.Real, k)), Step, x => Magnitude.Min(x.Mid.Size, 1));

        Ball<T> Step(Ball<T> x)
        {
            var value = Bessel<T>.J(order, x).RealPart;
            return value / (order / x * value - Bessel<T>.J(order + 1, x).RealPart);
        }
    }

    /// <summary>W to one percent on the whole plane, from y = √(2ez + 2) (Winitzki 2003).</summary>
    private static Ball<T> Winitzki(Ball<T> y)
    {
        var log = BallMath<T>.Log(1 + 0.8842 * y).Scale(1);
        var logLog = BallMath<T>.Log(1 + 0.9294 * BallMath<T>.Log(1 + 0.5106 * y));
        return (log - logLog - 1.213) / (1 + 1 / (log + 4.688));
    }

    /// <summary>
    /// Within a few hundredths of a period of the zero, so that none is taken for another. For ν > 1 Debye's phase
    /// √(x² − ν²) − ν·acos(ν/x) is (k − 1/4)π (DLMF 10.19.6). Otherwise it is McMahon's expansion (10.21.19), or the
    /// series of the first zero at ν = −1 (Piessens 1984).
    /// </summary>
    private static double NearBesselZero(double nu, int k)
    {
        var x = (k + nu / 2 - 0.25) * Math.PI;
        if (nu <= 1)
        {
            return k == 1 && nu < 0 ? Math.Sqrt(nu + 1) * (nu + 5) / 2 : x - (4 * nu * nu - 1) / (8 * x);
        }

        for (var step = 0; step < MostSteps; step++)
        {
            var root = Math.Sqrt((x - nu) * (x + nu));
            x -= (root - nu * Math.Acos(nu / x) - (k - 0.25) * Math.PI) * x / root;
        }

        return x;
    }

    /// <param name="guess">The first point.</param>
    /// <param name="step">f/f′.</param>
    /// <param name="scale">The distance over which f′ changes by as much as itself.</param>
    private static Ball<T> Newton(Ball<T> guess, Func<Ball<T>, Ball<T>> step, Func<Ball<T>, Magnitude> scale)
    {
        for (var count = 0; count < MostSteps && guess.IsKnown; count++)
        {
            var x = new Ball<T>(guess.Mid, default);
            var move = step(x);
            guess = x - move;
            if (move.MayBeZero || move.IsNegligibleIn(x))
            {
                return move.Bound <= scale(x) * LinearShare ? guess.Widen(move.Bound) : Ball<T>.Unknown;
            }
        }

        return Ball<T>.Unknown;
    }
}
