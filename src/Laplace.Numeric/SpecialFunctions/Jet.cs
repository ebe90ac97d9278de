namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// Arithmetic in place on truncated power series in ε, lowest coefficient first. Multiple poles are expanded with them.
/// </summary>
internal static class Jet<T> where T : struct, IComplex<T>
{
    public static Ball<T>[] Constant(Ball<T> value, int length)
    {
        var jet = new Ball<T>[length];
        jet[0] = value;
        return jet;
    }

    public static void Multiply(Span<Ball<T>> jet, ReadOnlySpan<Ball<T>> by)
    {
        for (int i = jet.Length - 1; i >= 0; i--)
        {
            var sum = jet[i] * by[0];
            for (int j = 1; j <= i; j++)
            {
                sum += jet[i - j] * by[j];
            }

            jet[i] = sum;
        }
    }

    public static void Divide(Span<Ball<T>> jet, ReadOnlySpan<Ball<T>> by)
    {
        for (int i = 0; i < jet.Length; i++)
        {
            var rest = jet[i];
            for (int j = 1; j <= i; j++)
            {
                rest -= jet[i - j] * by[j];
            }

            jet[i] = rest / by[0];
        }
    }

    /// <summary>
    /// Multiplies by x + ε. Where x is zero the factor ε is left out, and the caller keeps count of it.
    /// </summary>
    public static void MultiplyByLinear(Span<Ball<T>> jet, Ball<T> x)
    {
        if (x.IsZero)
        {
            return;
        }

        for (int i = jet.Length - 1; i > 0; i--)
        {
            jet[i] = jet[i] * x + jet[i - 1];
        }

        jet[0] *= x;
    }

    /// <summary>Replaces ε by −ε.</summary>
    public static void Reflect(Span<Ball<T>> jet)
    {
        for (int i = 1; i < jet.Length; i += 2)
        {
            jet[i] = -jet[i];
        }
    }

    /// <summary>The jet of f with f(0) = value, given the jet of f′/f, whose missing coefficients are zero.</summary>
    public static Ball<T>[] FromLogDerivative(Ball<T> value, ReadOnlySpan<Ball<T>> slope, int length)
    {
        var jet = Constant(value, length);
        for (int i = 1; i < length; i++)
        {
            var sum = slope[0] * jet[i - 1];
            for (int j = 1; j < Math.Min(i, slope.Length); j++)
            {
                sum += slope[j] * jet[i - 1 - j];
            }

            jet[i] = i == 1 ? sum : sum / i;
        }

        return jet;
    }
}
