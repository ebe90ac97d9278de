using MathNet.Numerics.Distributions;

namespace Laplace.Numeric.Recovery;

/// <summary>
/// The problems min ‖D·c − y‖² + λ²‖c‖² for all λ at once. One bidiagonalisation of [y D] (Golub and Kahan, 1965) makes
/// each cost no more than its length (Eldén, 1977). With c ~ N(0, τ²) and noise of deviation σ = λ·τ, the solution is
/// the posterior mean.
/// </summary>
internal sealed class Ridge
{
    private readonly Observations data;
    private readonly Matrix reflectors;

    // B has diagonal[i] at (i, i) and below[i] at (i + 1, i), and y has become (first, 0, 0, …).
    private readonly double[] diagonal, below;
    private readonly double first;

    public Ridge(Matrix design, Observations data)
    {
        var steps = Math.Min(design.Rows, design.Columns);
        (this.data, reflectors, diagonal, below) = (data, design.Copy(), new double[steps + 1], new double[steps]);
        double[] left = [.. data.Values], combination = new double[design.Columns];
        first = Vectors.MakeReflector(left);
        for (var k = 0; k < steps; k++)
        {
            var mixed = combination.AsSpan(k);
            mixed.Clear();
            for (var i = k; i < design.Rows; i++)
            {
                Vectors.AddScaled(mixed, left[i], reflectors.Row(i)[k..]);
            }

            var right = reflectors.Row(k)[k..];
            Vectors.AddScaled(right, -left[k], mixed);
            diagonal[k] = Vectors.MakeReflector(right);
            for (var i = k + 1; i < design.Rows; i++)
            {
                var row = reflectors.Row(i)[k..];
                Vectors.AddScaled(row, -left[i], mixed);
                Vectors.Reflect(row, right);
                left[i] = row[0];
            }

            below[k] = Vectors.MakeReflector(left.AsSpan(k + 1));
        }

        Norm = diagonal.Concat(below).Max(Math.Abs);
    }

    /// <summary>One strength and what it implies.</summary>
    /// <param name="Strength">λ.</param>
    /// <param name="LogEvidence">
    /// The log of the marginal likelihood, up to a constant: the score of predicting each sample from those before it,
    /// in any order.
    /// </param>
    /// <param name="Noise">σ.</param>
    /// <param name="LogVolume">½ log det(I + DᵀD/λ²), the charge for the freedom that the fit has used.</param>
    public readonly record struct Level(double Strength, double LogEvidence, double Noise, double LogVolume)
    {
        public double Amplitude => Noise / Strength;
    }

    /// <summary>The largest singular value of D, to within a factor of two.</summary>
    public double Norm { get; }

    public int Unknowns => reflectors.Columns;

    private int Steps => below.Length;

    /// <summary>
    /// Strengths from the rounding error up to those that leave no signal, a step of natural logarithm apart.
    /// </summary>
    public IEnumerable<Level> Levels(double step)
    {
        // At ten times the norm, a hundredth of the signal is left.
        const double Strongest = 10;
        for (var strength = data.Rounding * Norm; strength < Strongest * Norm; strength *= Math.Exp(step))
        {
            yield return At(strength);
        }
    }

    /// <summary>The strength with the most evidence.</summary>
    public Level Best()
    {
        // The evidence has no maximum narrower than the first step of log λ, and is level within the last.
        const double CoarseStep = 2, FinestStep = 0.03;
        var best = Levels(CoarseStep).MaxBy(level => level.LogEvidence);
        for (var step = CoarseStep / 2; step > FinestStep; step /= 2)
        {
            Level[] around =
            [
                best,
                At(best.Strength * Math.Exp(step)),
                At(Math.Max(best.Strength / Math.Exp(step), data.Rounding * Norm)),
            ];
            best = around.MaxBy(level => level.LogEvidence);
        }

        return best;
    }

    public Level At(double strength)
    {
        var (squares, logVolume) = Eliminate(strength, [first], [], [], []);
        squares += data.Leftover;

        // Rounding errors are not independent, so they are allowed for as if each equation had the error of all
        // together.
        var variance = Math.Max(squares / data.Count, Math.Pow(data.Rounding, 2));
        return new(
            strength,
            -squares / variance / 2 - data.Count * Math.Log(variance) / 2 - logVolume,
            Math.Sqrt(variance),
            logVolume);
    }

    /// <summary>The trace of the hat matrix: how many numbers the data determine.</summary>
    public double Freedom(double strength)
    {
        // The trace is the derivative of the log volume by −log λ, which is wanted to two digits.
        const double Step = 0.01;
        return (At(strength).LogVolume - At(strength * Math.Exp(Step)).LogVolume) / Step;
    }

    /// <summary>‖D·c − y‖ over all the samples, as a share of ‖y‖.</summary>
    public double Residual(double strength)
    {
        var penalty = Math.Pow(strength * Vectors.Norm(Mean(strength)), 2);
        return Math.Sqrt(data.Leftover + Math.Max(0, Eliminate(strength, [first], [], [], []).Squares - penalty));
    }

    public double[] Mean(double strength) => ToCoefficients(Solve(strength, [first]));

    /// <summary>
    /// A draw from the posterior less its mean: a draw from the prior, less what its own noisy data would reveal of it.
    /// </summary>
    public double[] Deviation(double strength, double amplitude, double noise, Random random)
    {
        double[] prior = new double[Unknowns], seen = new double[Steps + 1];
        for (var i = 0; i < Unknowns; i++)
        {
            prior[i] = amplitude * Normal.Sample(random, 0, 1);
        }

        for (var i = 0; i <= Steps; i++)
        {
            var image = (i < Steps ? diagonal[i] * prior[i] : 0) + (i > 0 ? below[i - 1] * prior[i - 1] : 0);
            seen[i] = image + noise * Normal.Sample(random, 0, 1);
        }

        Vectors.AddScaled(prior, -1, Solve(strength, seen));
        return ToCoefficients(prior);
    }

    /// <summary>A matrix S for which SᵀS is the posterior covariance of c, up to the factor σ².</summary>
    public Matrix CovarianceRoot(double strength)
    {
        var root = new Matrix(Unknowns, Unknowns);
        double[] pivots = new double[Steps], above = new double[Steps];
        Eliminate(strength, [], pivots, above, new double[Steps]);
        for (var j = 0; j < Unknowns; j++)
        {
            var column = new double[Unknowns];
            column[j] = j < Steps ? 1 : 1 / strength;
            ToCoefficients(BackSubstitute(pivots, above, column)).CopyTo(root.Row(j));
        }

        return root;
    }

    private double[] Solve(double strength, ReadOnlySpan<double> right)
    {
        double[] pivots = new double[Steps], above = new double[Steps], solution = new double[Unknowns];
        Eliminate(strength, right, pivots, above, solution);
        return BackSubstitute(pivots, above, solution);
    }

    private double[] BackSubstitute(double[] pivots, double[] above, double[] z)
    {
        for (var i = Steps - 1; i >= 0; i--)
        {
            z[i] = (z[i] - (i + 1 < Steps ? above[i] * z[i + 1] : 0)) / pivots[i];
        }

        return z;
    }

    private double[] ToCoefficients(double[] z)
    {
        for (var k = Steps - 1; k >= 0; k--)
        {
            Vectors.Reflect(z.AsSpan(k), reflectors.Row(k)[k..]);
        }

        return z;
    }

    /// <summary>
    /// Rotates [B; λI] to an upper bidiagonal matrix, and the right-hand side (padded with zeros) with it. The factors
    /// are kept where there is room for them. Returns the least value of the objective, and Σ log(pivot/λ).
    /// </summary>
    private (double Squares, double LogVolume) Eliminate(
        double strength, ReadOnlySpan<double> right, Span<double> pivots, Span<double> above, Span<double> rotated)
    {
        // Logarithms are slow, so factors of up to 1e17 are gathered while the product is safe.
        const double SafeProduct = 1e250;
        var (lead, carried, squares, logVolume, volume) = (diagonal[0], right.IsEmpty ? 0 : right[0], 0.0, 0.0, 1.0);
        for (var i = 0; i < Steps; i++)
        {
            var dampedSquare = lead * lead + strength * strength;
            var (damped, pivot) = (Math.Sqrt(dampedSquare), Math.Sqrt(dampedSquare + below[i] * below[i]));
            squares += carried * carried * (strength * strength / dampedSquare);
            carried *= lead / damped;
            var (cos, sin, next) = (damped / pivot, below[i] / pivot, i + 1 < right.Length ? right[i + 1] : 0);
            if (!pivots.IsEmpty)
            {
                (pivots[i], above[i], rotated[i]) = (pivot, sin * diagonal[i + 1], cos * carried + sin * next);
            }

            (lead, carried, volume) = (cos * diagonal[i + 1], cos * next - sin * carried, volume * (pivot / strength));
            if (volume > SafeProduct)
            {
                (logVolume, volume) = (logVolume + Math.Log(volume), 1);
            }
        }

        return (squares + carried * carried, logVolume + Math.Log(volume));
    }
}
