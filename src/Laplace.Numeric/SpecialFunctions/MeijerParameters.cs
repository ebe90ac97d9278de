namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The parameters of G^{m,n}_{p,q}(z | a; b), whose integrand is
/// Π_{j≤m} Γ(b_j − s) Π_{j≤n} Γ(1 − a_j + s) z^s / (Π_{j>m} Γ(1 − b_j + s) Π_{j>n} Γ(a_j − s)).
/// </summary>
internal readonly record struct MeijerParameters<T>(
    int M, int N, Ball<T>[] A, Ball<T>[] B) where T : struct, IComplex<T>
{
    public int P => A.Length;

    public int Q => B.Length;

    /// <summary>The series of residues runs in powers of Sign · z.</summary>
    public int Sign => (P - M - N) % 2 == 0 ? 1 : -1;

    /// <summary>The parameters that give the same value at 1/z (DLMF 16.19.1).</summary>
    public MeijerParameters<T> Inverted() =>
        new(N, M, Array.ConvertAll(B, b => 1 - b), Array.ConvertAll(A, a => 1 - a));

    /// <summary>Without the gamma functions that cancel in the integrand (DLMF 16.19.3).</summary>
    public MeijerParameters<T> Reduced()
    {
        for (int i = 0; i < P; i++)
        {
            for (int j = i < N ? M : 0; j < (i < N ? Q : M); j++)
            {
                if (!A[i].Mid.Equals(B[j].Mid))
                {
                    continue;
                }

                Ball<T>[] a = [.. A[..i], .. A[(i + 1)..]], b = [.. B[..j], .. B[(j + 1)..]];
                return new MeijerParameters<T>(j < M ? M - 1 : M, i < N ? N - 1 : N, a, b).Reduced();
            }
        }

        return this;
    }
}
