namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// A point on the Riemann surface of the logarithm: its phase is that of the value plus so many whole turns.
/// </summary>
internal readonly record struct WoundPoint<T>(Ball<T> Value, int Turns) where T : struct, IComplex<T>
{
    public double Phase => PrincipalPhase(Value) + Math.Tau * Turns;

    /// <summary>The point over the value whose phase is nearest the one given.</summary>
    public static WoundPoint<T> Near(Ball<T> value, double phase) =>
        new(value, (int)Math.Round((phase - PrincipalPhase(value)) / Math.Tau));

    public WoundPoint<T> Inverted() => Near(1 / Value, -Phase);

    /// <summary>
    /// The logarithm. Left of the imaginary axis it is taken from −z, since the surface has no cut there.
    /// </summary>
    public Ball<T> Log() => Value.RealSign < 0 ? BallMath<T>.Log(-Value) + (Value.Pi * HalfTurns).TimesI()
        : Turns == 0 ? BallMath<T>.Log(Value) : BallMath<T>.Log(Value) + (Value.Pi * HalfTurns).TimesI();

    /// <summary>The power of this point after so many further half turns.</summary>
    public Ball<T> Pow(Ball<T> power, int halfTurns = 0)
    {
        if (power.ExactInteger() is { } whole)
        {
            return BallMath<T>.Pow(halfTurns % 2 == 0 ? Value : -Value, whole);
        }

        var plain = BallMath<T>.Pow(Value.RealSign < 0 ? -Value : Value, power);
        return HalfTurns + halfTurns == 0 ? plain : plain * BallMath<T>.ExpIPi(power * (HalfTurns + halfTurns));
    }

    /// <summary>The half turns from the right half-plane to this point.</summary>
    private int HalfTurns => 2 * Turns + (Value.RealSign >= 0 ? 0 : Value.ImaginarySign < 0 ? -1 : 1);

    private static double PrincipalPhase(Ball<T> x)
    {
        var unit = T.HasWideRange && x.IsKnown && !x.IsZero
            ? (x.Mid / T.From(BigComplex.Abs(x.Mid.ToBig()), 0)).ToComplex()
            : x.Rough;
        return Math.Atan2(Math.CopySign(unit.Imaginary, x.ImaginarySign), unit.Real);
    }
}
