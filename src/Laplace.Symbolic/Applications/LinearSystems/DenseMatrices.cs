using Dense = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace Laplace.Symbolic.Applications.LinearSystems;

/// <summary>Functions of large matrices in doubles. One bound on the 2-norm of the error serves every entry.</summary>
internal static class DenseMatrices
{
    private const double Rounding = 2.3e-16;

    /// <summary>At a norm of 1/2, the Taylor series is exact to rounding after so many terms.</summary>
    private const int TaylorTerms = 15;

    /// <summary>After so many squarings the error of rounding has outgrown any entry.</summary>
    private const int MostSquarings = 52;

    /// <summary>(sI − A)⁻¹. With the residual R = I − (sI − A)X, the error is at most ‖X‖‖R‖/(1 − ‖R‖).</summary>
    public static Func<int, int, Estimate> Resolvent(Complex[][] a, Complex s, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var shifted = s * Identity(a.Length) - Dense.Build.DenseOfRowArrays(a);
        var inverse = shifted.Inverse();
        var size = Norm(inverse);
        var residual = (Identity(a.Length) - shifted * inverse).FrobeniusNorm()
            + ProductRounding(a.Length) * size * (Norm(shifted) + s.Magnitude);
        return Entries(
            inverse,
            residual < 1 ? size * residual / (1 - residual) : double.NaN,
            "The point is an eigenvalue, or too near one.");
    }

    /// <summary>e^(tA), by scaling and squaring.</summary>
    public static Func<int, int, Estimate> Exponential(Complex[][] a, double t, CancellationToken cancel)
    {
        var scaled = t * Dense.Build.DenseOfRowArrays(a);
        var squarings = (int)Math.Clamp(Math.Ceiling(Math.Log2(2 * Norm(scaled))), 0, MostSquarings + 1);
        var (power, error) = Squares(scaled * Math.ScaleB(1, -squarings), cancel).ElementAt(squarings);
        var hasDigits = squarings <= MostSquarings && error <= Norm(power);

        // Entries that underflow are off by up to the least double.
        return Entries(
            power, hasDigits ? error + double.Epsilon : double.NaN, "Rounding leaves no correct digit at this time.");
    }

    /// <summary>
    /// A is stable if some e^(tA) has a norm below 1, and unstable if one has a trace above the size of A. Computed
    /// eigenvalues prove neither, since those of a defective matrix move by a root of the rounding.
    /// </summary>
    public static Stability StabilityOf(Complex[][] a, CancellationToken cancel)
    {
        var matrix = Dense.Build.DenseOfRowArrays(a);
        return Squares(matrix / Math.Max(2 * Norm(matrix), double.Epsilon / Rounding), cancel).Take(MostSquarings)
            .Select(step => Norm(step.Power) + step.Error < 1 ? Stability.Stable
                : step.Power.Trace().Magnitude > a.Length * (1 + step.Error) ? Stability.Unstable
                : Stability.Undecided)
            .FirstOrDefault(verdict => verdict != Stability.Undecided, Stability.Undecided);
    }

    /// <summary>e^B, e^(2B), e^(4B), … for ‖B‖ ≤ 1/2, each with a bound on its error.</summary>
    private static IEnumerable<(Dense Power, double Error)> Squares(Dense small, CancellationToken cancel)
    {
        var (identity, rounding) = (Identity(small.RowCount), ProductRounding(small.RowCount));
        var power =
            Enumerable.Range(1, TaylorTerms).Reverse().Aggregate(identity, (tail, k) => identity + small * tail / k);
        for (var error = 4 * rounding; ; power *= power)
        {
            cancel.ThrowIfCancellationRequested();
            yield return (power, error);
            var norm = Norm(power);
            error = (2 * norm + error) * error + rounding * norm * norm;
        }
    }

    /// <summary>The relative error of a product of matrices, whose roundings add up as at random.</summary>
    private static double ProductRounding(int size) => 2 * Rounding * Math.Sqrt(size + 1);

    /// <summary>
    /// An upper bound on the 2-norm, from ‖X‖₂⁴ ≤ ‖(X*X)²‖₁. It is tight for a rotation, where the 1-norm of X would
    /// overstate the growth of errors at every squaring.
    /// </summary>
    private static double Norm(Dense x)
    {
        var scale = x.L1Norm();
        if (scale == 0 || !double.IsFinite(scale))
        {
            return scale;
        }

        var gram = (x / scale).ConjugateTransposeThisAndMultiply(x / scale);
        return scale * Math.Pow((gram * gram).L1Norm(), 0.25);
    }

    private static Dense Identity(int size) => Dense.Build.DenseIdentity(size);

    private static Func<int, int, Estimate> Entries(Dense matrix, double error, string failure) =>
        (i, j) => double.IsFinite(error) ? new(matrix[i, j], error) : Estimate.Withheld(failure);
}
