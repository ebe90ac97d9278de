namespace Laplace.Symbolic.Evaluation;

/// <summary>One-sided limits, from values at distances that shrink doubly fast.</summary>
internal static class Limit
{
    // The last distance is 2^(−64·bits), at which u^(1/30) has vanished.
    private const int Squarings = 7;

    // It keeps the distance clear of the zeros of whatever is periodic in 1/u.
    private const double Mantissa = 0.7371;

    // The first distance lies so many bits below the accuracy, and values get half as many more.
    private const int GuardBits = 8;

    // Values that change by this factor from one distance to the next are taken to vanish, or once huge, to diverge.
    private const double Steep = 1e6, Huge = 1e30;

    /// <summary>
    /// The limit of the formula as its variable falls to zero, to a relative error of 2^−bits; unknown where the values
    /// do not settle.
    /// </summary>
    public static Ball<BigComplex> AtZero(Expr formula, Symbol variable, int bits, EvaluationContext context)
    {
        var compiled = new CompiledFormula(formula, variable, context);
        var (previous, negligible) = (Ball<BigComplex>.Unknown, Magnitude.Of(1, -2 * bits));
        for (var k = 0; k < Squarings; k++)
        {
            var distance = ((BigComplex)Mantissa).Scale(-(bits + GuardBits) << k);
            var absolute = negligible * (previous.IsKnown ? previous.Bound : negligible);
            var value = compiled.At(distance, bits + GuardBits / 2, absolute);
            if (!value.IsKnown)
            {
                break;
            }

            if (previous.IsKnown)
            {
                var change = (value - previous).Bound;
                if (change <= value.Mid.Size * Magnitude.Of(1, -bits))
                {
                    return value.Widen(change);
                }

                var vanishes = value.Bound <= previous.Bound * (1 / Steep) + negligible * negligible
                    || (value.MayBeZero && previous.MayBeZero);
                if (value.Bound <= negligible && vanishes)
                {
                    return new(0, value.Bound);
                }

                if (value.Mid.Size >= previous.Bound * Steep && value.Mid.Size >= Huge)
                {
                    break;
                }
            }

            previous = value;
        }

        return Ball<BigComplex>.Unknown;
    }
}
