namespace Laplace.Numeric.Inversion;

/// <summary>
/// Euler's acceleration as a window: the last terms of a series take the weights w_j = 2^(−N) Σ_{m ≥ j} C(N, m).
/// On terms that turn by θ from one to the next, it shrinks the truncation error by cos(θ/2)^N.
/// </summary>
internal static class EulerWeights
{
    /// <summary>
    /// The weights for j = N/2 − half + 1, …, N/2 + half. Those before are taken as 1 and those after as 0.
    /// </summary>
    public static T[] Of<T>(double halfOrder, int half, int bits) where T : struct, IComplex<T>
    {
        var weights = new T[2 * half];
        T binomial = T.From(Complex.One, bits), tail = 0;
        for (int m = 1; m <= half; m++)
        {
            weights[half + m - 1] = binomial = binomial * Math.Max(halfOrder - m + 1, 0) / (halfOrder + m);
        }

        for (int j = 2 * half - 1; j >= half; j--)
        {
            weights[j] = tail += weights[j];
        }

        var total = tail.Scale(1) + 1;
        for (int j = half; j < 2 * half; j++)
        {
            weights[2 * half - 1 - j] = 1 - (weights[j] /= total);
        }

        return weights;
    }
}
