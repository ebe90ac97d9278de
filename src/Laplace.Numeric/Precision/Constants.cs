namespace Laplace.Numeric.Precision;

/// <summary>
/// Mathematical constants to any number of bits. Each is remembered at the highest precision asked for so far.
/// </summary>
internal static class Constants
{
    private const int GuardBits = 32;

    private static readonly Remembered KnownPi =
        new(bits => 16 * ArcOfReciprocal(5, -1, bits) - 4 * ArcOfReciprocal(239, -1, bits));
    private static readonly Remembered KnownLog2 = new(bits => 2 * ArcOfReciprocal(3, 1, bits));
    private static readonly Remembered KnownEulerGamma = new(BrentMcMillan);

    public static BigFloat Pi(int bits) => KnownPi.At(bits);

    public static BigFloat E(int bits) => BigMath.Exp(BigFloat.Of(1, 0, bits));

    public static BigFloat Log2(int bits) => KnownLog2.At(bits);

    public static BigFloat EulerGamma(int bits) => KnownEulerGamma.At(bits);

    /// <summary>In fixed point, atan(1/n) for the sign −1 and atanh(1/n) for +1.</summary>
    private static BigInteger ArcOfReciprocal(int n, int sign, int bits)
    {
        BigInteger power = (BigInteger.One << bits) / n, sum = 0;
        for (int k = 1; !power.IsZero; k += 2, power /= sign * n * n)
        {
            sum += power / k;
        }

        return sum;
    }

    /// <summary>
    /// γ = Σ H_k (n^k/k!)² / Σ (n^k/k!)² − log n + O(e^(−4n)), with n a power of two (Brent and McMillan 1980).
    /// </summary>
    private static BigInteger BrentMcMillan(int bits)
    {
        int twos = (int)Math.Ceiling(Math.Log2(bits * Math.Log(2) / 4 + 1));
        BigInteger weighted = -twos * Log2(bits).ToFixedPoint(bits),
            plain = BigInteger.One << bits,
            top = weighted,
            bottom = plain;
        for (long k = 1; !plain.IsZero; k++)
        {
            plain = (plain << (2 * twos)) / (k * k);
            weighted = ((weighted << (2 * twos)) / k + plain) / k;
            (top, bottom) = (top + weighted, bottom + plain);
        }

        return (top << bits) / bottom;
    }

    private sealed class Remembered(Func<int, BigInteger> inFixedPoint)
    {
        // A reference is replaced whole, so threads need no lock.
        private volatile Tuple<BigFloat>? known;

        public BigFloat At(int bits)
        {
            var best = known;
            if (best is null || best.Item1.Precision < bits + GuardBits)
            {
                int generous = bits + bits / 4 + 2 * GuardBits;
                known = best = new(BigFloat.Of(inFixedPoint(generous + GuardBits), -generous - GuardBits, generous));
            }

            return best.Item1.WithPrecision(bits);
        }
    }
}
