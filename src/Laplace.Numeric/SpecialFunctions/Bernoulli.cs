namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The Bernoulli numbers B₂, B₄, … at one kind of precision, remembered as far as they have been asked for.
/// </summary>
internal static class Bernoulli<T> where T : struct, IComplex<T>
{
    private static volatile Ball<T>[] known = [];

    /// <summary>
    /// How far from the poles an argument must be for Stirling's series and its kin to reach the precision. A seventh
    /// of the bits is enough; long floats go further because Bernoulli numbers cost them more than shifts do.
    /// </summary>
    public static double Reach(int bits) => bits / (T.HasWideRange ? 4.0 : 7.0);

    /// <summary>B₂ₖ, for k from 1.</summary>
    public static Ball<T> Even(int k, int bits)
    {
        var table = known;
        if (table.Length < k || table[0].Bits < bits)
        {
            int count = Math.Max(k + k / 4, Math.Max(bits / 8, 16)), kept = table.Length > 0 ? table[0].Bits : 0;
            known = table = Tabulate(count, Math.Max(bits + bits / 4, kept));
        }

        return T.HasWideRange ? Ball<T>.Rounded(T.From(table[k - 1].Mid.ToBig(), bits), default, 2) : table[k - 1];
    }

    /// <summary>B₂ₖ = (−1)^(k−1) 2k Tₖ / (4^k (4^k − 1)), from the tangent numbers (Brent and Harvey 2011).</summary>
    private static Ball<T>[] Tabulate(int count, int bits)
    {
        var tangent = new BigInteger[count + 1];
        tangent[1] = 1;
        for (int k = 2; k <= count; k++)
        {
            tangent[k] = (k - 1) * tangent[k - 1];
        }

        var table = new Ball<T>[count];
        for (int k = 1; k <= count; k++)
        {
            for (int j = k; j <= count && k > 1; j++)
            {
                tangent[j] = (j - k) * tangent[j - 1] + (j - k + 2) * tangent[j];
            }

            var value = BigFloat.FromRatio(
                (k % 2 == 1 ? 2 : -2) * k * tangent[k], (BigInteger.One << (2 * k)) - 1, bits)
                .Scale(-2 * k);
            table[k - 1] = Ball<T>.Rounded(T.From(value, bits), default, 2);
        }

        return table;
    }
}
