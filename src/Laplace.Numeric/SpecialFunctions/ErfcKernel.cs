namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// e^(z²)·erfc(z) for Re z ≥ 0 in doubles and double-doubles. It is the trapezoid rule on (z/π) ∫ e^(−x²)/(z² + x²) dx
/// (DLMF 7.7.1), with the residue of the pole that the rule passes (Al Azah and Chandler-Wilde 2021). Its error bound
/// is measured against long floats.
/// </summary>
internal static class ErfcKernel<T> where T : struct, IComplex<T>
{
    // Squares stay within a double, and the error of the argument is followed to first order.
    private const double Largest = 1e60, LargestDoubt = 1e-6;

    // Twice the largest error that was measured, in roundings.
    private const double Roundings = 12;

    // The rule errs by e^(−π²/Step²), and ends where e^(−x²) is as small.
    private static readonly double Step = typeof(T) == typeof(HardwareComplex) ? 15.0 / 32 : 11.0 / 32;

    // The squares of the multiples of half a step, and e^(−x²) there.
    private static readonly (T Square, T Weight)[] Nodes = T.HasWideRange ? [] : ListNodes();

    public static bool Serves(in Ball<T> z) => !T.HasWideRange && z.Bound <= Largest && z.Radius <= LargestDoubt;

    public static Ball<T> Scaled(in Ball<T> ball)
    {
        var (z, rough) = (ball.Mid, ball.Rough);
        Budget.Spend(Nodes.Length * Budget.StepsAt<T>(z.Bits));

        // Of the whole and the half-whole multiples of the step, those are taken that keep clear of the pole.
        bool isOnWhole = Math.Abs(rough.Imaginary) / Step % 1 is > 0.25 and < 0.75;
        T square = z * z, sum = 0, pi = T.Pi(z.Bits);
        for (int k = Nodes.Length - (isOnWhole ? 2 : 1); k >= 0; k -= 2)
        {
            var term = Nodes[k].Weight / (square + Nodes[k].Square);
            sum += k == 0 ? term.Scale(-1) : term;
        }

        var value = sum * z * (2 * Step) / pi;
        if (rough.Real < Math.PI / Step && Math.Abs(rough.Imaginary) < 2 * Math.PI / Step)
        {
            var turn = T.Exp(z * pi / (Step / 2));
            value += T.Exp(square).Scale(1) / (isOnWhole ? 1 - turn : 1 + turn);
        }

        // The slope is 2z·value − 2/√π, which is below this multiple of the value.
        double slope = 3 / (0.5 + rough.Size());
        return new(value, value.Size * (z.Epsilon * Roundings + ball.Radius * slope));
    }

    private static (T, T)[] ListNodes()
    {
        var nodes = new (T, T)[2 * (int)Math.Ceiling(Math.PI / (Step * Step))];
        for (int k = 0; k < nodes.Length; k++)
        {
            var square = T.From(new Complex(k * Step / 2 * (k * Step / 2), 0), 0);
            nodes[k] = (square, T.Exp(-square));
        }

        return nodes;
    }
}
