namespace Laplace.Numeric;

/// <summary>
/// Fourier analysis on SO(3): f̂ˡ = ∫ f(R)·Dˡ(R) dR, and f(R) = Σ (2l + 1)·tr(f̂ˡ·Dˡ(R⁻¹)), where the whole group has
/// measure 1.
/// R(α, β, γ) = Z(α)·X(β)·Z(γ), each factor a turn of the frame. Entry [l + m, l + n] of a matrix belongs to the orders
/// m and n.
/// </summary>
public static class RotationFourier
{
    /// <summary>The highest band limit. Its grid has 256³ points.</summary>
    public static int MaxBandLimit => 127;

    /// <summary>
    /// The axes α, β and γ on which degrees up to a limit are analysed exactly. Samples run through γ fastest.
    /// </summary>
    /// <exception cref="ArgumentException">The limit is not from 0 to <see cref="MaxBandLimit"/>.</exception>
    public static ImmutableArray<GridAxis> Grid(int bandLimit)
    {
        var count = 2 * (Checked(bandLimit) + 1);
        return [
            new(0, 2 * Math.PI / count, count),
            new(Math.PI / (2 * count), Math.PI / count, count),
            new(0, 2 * Math.PI / count, count),
        ];
    }

    /// <summary>The unitary matrix Dˡ(R), with Dˡₘₙ = e^(imα)·i^(n−m)·dˡₘₙ(β)·e^(inγ).</summary>
    /// <exception cref="ArgumentException">
    /// The degree is not from 0 to <see cref="MaxBandLimit"/>, or an angle is not finite.
    /// </exception>
    public static Complex[,] Wigner(int degree, double alpha, double beta, double gamma)
    {
        if (!double.IsFinite(alpha) || !double.IsFinite(beta) || !double.IsFinite(gamma))
        {
            throw new ArgumentException("The Euler angles must be finite.");
        }

        var matrix = Square(Checked(degree));
        foreach (var (m, n) in Orders(degree))
        {
            var turn = Complex.FromPolarCoordinates(1, m * alpha + n * gamma);
            matrix[degree + m, degree + n] = turn * Phase(m, n) * Reduced(m, n, beta, degree)[degree];
        }

        return matrix;
    }

    /// <summary>The matrix f̂ˡ of each degree from 0 to the limit, from samples on its <see cref="Grid"/>.</summary>
    /// <exception cref="ArgumentException">
    /// The limit is out of its range, or the samples do not fill its grid.
    /// </exception>
    public static Complex[][,] Analyze(ReadOnlySpan<Complex> samples, int bandLimit, CancellationToken cancel = default)
    {
        var tilts = Grid(bandLimit)[1];
        var (count, spectrum) = (tilts.Count, Enumerable.Range(0, bandLimit + 1).Select(Square).ToArray());
        if (samples.Length != count * count * count)
        {
            throw new ArgumentException(
                $"The grid of band limit {bandLimit} has {count}³ points, not {samples.Length}.", nameof(samples));
        }

        var (sum, slice) = (new FourierSum(count, 1), new Complex[count][]);
        for (var b = 0; b < count; b++)
        {
            cancel.ThrowIfCancellationRequested();
            for (var a = 0; a < count; a++)
            {
                slice[a] = samples.Slice((a * count + b) * count, count).ToArray();
            }

            sum.Apply(slice);
            var weight = FejerWeight(tilts[b], count) / (2 * count * count);
            foreach (var (m, n) in Orders(bandLimit))
            {
                var term = weight * Phase(m, n) * slice[FourierSum.Slot(m, count)][FourierSum.Slot(n, count)];
                var d = Reduced(m, n, tilts[b], bandLimit);
                for (var l = LeastDegree(m, n); l <= bandLimit; l++)
                {
                    spectrum[l][l + m, l + n] += term * d[l];
                }
            }
        }

        return spectrum;
    }

    /// <summary>The inverse of <see cref="Analyze"/>: the samples on the grid of the highest degree given.</summary>
    /// <exception cref="ArgumentException">
    /// There are no matrices or too many, or one has the wrong size for its degree.
    /// </exception>
    public static Complex[] Synthesize(IReadOnlyList<Complex[,]> spectrum, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        if (spectrum.Where((matrix, l) => matrix?.GetLength(0) != 2 * l + 1 || matrix.GetLength(1) != 2 * l + 1).Any())
        {
            throw new ArgumentException("The matrix of degree l must have 2l + 1 rows and columns.");
        }

        var (bandLimit, tilts) = (spectrum.Count - 1, Grid(spectrum.Count - 1)[1]);
        var (count, sum) = (tilts.Count, new FourierSum(tilts.Count, -1));
        var samples = new Complex[count * count * count];
        new Job(null, cancel).For(count, b =>
        {
            Complex[][] slice = [.. Enumerable.Range(0, count).Select(_ => new Complex[count])];
            foreach (var (m, n) in Orders(bandLimit))
            {
                var (total, d) = (Complex.Zero, Reduced(m, n, tilts[b], bandLimit));
                for (var l = LeastDegree(m, n); l <= bandLimit; l++)
                {
                    total += (2 * l + 1) * d[l] * spectrum[l][l + m, l + n];
                }

                slice[FourierSum.Slot(m, count)][FourierSum.Slot(n, count)] = total * Complex.Conjugate(Phase(m, n));
            }

            sum.Apply(slice);
            for (var a = 0; a < count; a++)
            {
                slice[a].CopyTo(samples, (a * count + b) * count);
            }
        });
        return samples;
    }

    internal static Complex[,] Square(int degree) => new Complex[2 * degree + 1, 2 * degree + 1];

    internal static IEnumerable<(int M, int N)> Orders(int degree) =>
        from m in Enumerable.Range(-degree, 2 * degree + 1)
        from n in Enumerable.Range(-degree, 2 * degree + 1)
        select (m, n);

    private static int Checked(int degree) =>
        degree >= 0 && degree <= MaxBandLimit
            ? degree
            : throw new ArgumentException($"The degrees on SO(3) run from 0 to {MaxBandLimit}.");

    private static int LeastDegree(int m, int n) => Math.Max(Math.Abs(m), Math.Abs(n));

    private static Complex Phase(int m, int n) => FourierSum.Turn((n - m) / 4.0);

    /// <summary>
    /// Fejér's first rule for ∫ g(β)·sin β dβ, which is exact for polynomials in cos β of a degree under the count.
    /// </summary>
    private static double FejerWeight(double beta, int count) =>
        2.0 / count * (1 - 2 * Enumerable.Range(1, count / 2).Sum(j => Math.Cos(2 * j * beta) / (4 * j * j - 1)));

    /// <summary>
    /// Wigner's dˡₘₙ(β) for each l up to a degree, by the recurrence of the Jacobi polynomials, which is stable upward.
    /// </summary>
    private static double[] Reduced(int m, int n, double beta, int degree)
    {
        var (d, least, apart) = (new double[degree + 1], LeastDegree(m, n), Math.Abs(m - n));
        var ((sin, cos), binomial) = (Math.SinCos(beta / 2), 1.0);
        for (var k = 1; k <= apart; k++)
        {
            binomial *= (2.0 * least - apart + k) / k;
        }

        d[least] = Math.Sqrt(binomial) * Math.Pow(m > n ? -sin : sin, apart) * Math.Pow(cos, 2 * least - apart);
        var (x, lower) = (Math.Cos(beta), 0.0);
        for (var l = least; l < degree; l++)
        {
            var next = l + 1.0;
            var coupling = Math.Sqrt((next * next - m * m) * (next * next - n * n)) / next;
            d[l + 1] = ((2 * l + 1) * (x - (l == 0 ? 0 : m * n / (l * next))) * d[l] - lower) / coupling;
            lower = coupling * d[l];
        }

        return d;
    }
}
