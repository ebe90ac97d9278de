namespace Laplace.Symbolic.Evaluation;

/// <summary>One-sided limits, from values at distances that shrink doubly fast.</summary>
internal static class Limit
{
    // The last distance is 2^(−64·bits), at which u^(1/30) has vanished.
    private const int Squarings = 7;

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
            // The mantissa keeps the distance clear of the zeros of whatever is periodic in 1/u.
            var distance = ((BigComplex)0.7371).Scale(-(bits + 8) << k);
            var value = compiled.At(distance, bits + 4, negligible * (previous.IsKnown ? previous.Bound : negligible));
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

                var vanishes = value.Bound <= previous.Bound * 1e-6 + negligible * negligible
                    || (value.MayBeZero && previous.MayBeZero);
                if (value.Bound <= negligible && vanishes)
                {
                    return new(0, value.Bound);
                }

                if (value.Mid.Size >= previous.Bound * 1e6 && value.Mid.Size >= 1e30)
                {
                    break;
                }
            }

            previous = value;
        }

        return Ball<BigComplex>.Unknown;
    }
}
