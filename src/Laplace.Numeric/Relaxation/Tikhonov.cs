namespace Laplace.Numeric.Relaxation;

/// <summary>Spectra of any shape: the areas x that minimise the squared residuals plus ridge·‖x‖².</summary>
internal sealed class Tikhonov
{
    // Under this share of the largest entry, a ridge or a slope is lost in the rounding of the normal equations.
    private const double Rounding = 1e-14;

    // The strongest ridge that fits may raise χ² by this much, which is about its own scatter over the dozen numbers
    // that a decay determines.
    private const double AllowedRise = 6;

    // They find the logarithm of that ridge to an eighth.
    private const int Bisections = 8;

    private readonly ReducedSystem system;
    private readonly bool isSigned;
    private readonly Matrix gram;
    private readonly double largest;

    public Tikhonov(ReducedSystem system, bool isSigned)
    {
        (this.system, this.isSigned, gram) = (system, isSigned, system.Design * system.Design.Transposed());
        largest = Math.Max(gram.Entries.Max(), Tolerance.Underflow);
        Closest = Solver(0)(system.Values);
        LeastSquares = system.Squares(Closest);
    }

    /// <summary>The spectrum with no ridge: a few spikes.</summary>
    public double[] Closest { get; }

    public double LeastSquares { get; }

    /// <summary>The equations that <see cref="Closest"/> leaves over to judge the noise by.</summary>
    public int Spare
    {
        get
        {
            // A signed fit has no zeros to count. It uses about so many numbers for each factor of e in time.
            const double NumbersPerUnit = 1.5;
            var used = isSigned
                ? (int)Math.Min(NumbersPerUnit * (system.Grid.End - system.Grid.Start), system.Values.Length)
                : Closest.Count(area => area > 0);
            return Math.Max(1, system.Count - used - system.Terms.Length);
        }
    }

    /// <summary>The fit at one ridge, as a function of the values.</summary>
    public Func<double[], double[]> Solver(double ridge)
    {
        ridge = Math.Max(ridge, Rounding * largest);
        if (!isSigned)
        {
            var quadratic = new NonnegativeQuadratic(gram, ridge);
            return values =>
            {
                var linear = Correlations(values);
                return quadratic.Solve(linear, Rounding * linear.Max(Math.Abs));
            };
        }

        var ridged = gram.Copy();
        for (var j = 0; j < ridged.Rows; j++)
        {
            // Rounding adds up over the rows of a factor that has them all.
            ridged[j, j] += Math.Max(ridge, ridged.Rows * Rounding * largest);
        }

        var factor = Cholesky.Of(ridged)!;
        return values =>
        {
            var areas = Correlations(values);
            factor.Solve(areas);
            return areas;
        };
    }

    /// <summary>The strongest ridge whose spectrum fits as well as the noise allows.</summary>
    public double StrongestRidge(double noise)
    {
        // Without the constraint, each number that the closest fit takes from the noise is given back.
        var rise = AllowedRise + (isSigned ? system.Count - Spare : 0);
        var (low, high) = (Rounding * largest, largest);
        for (var step = 0; step < Bisections; step++)
        {
            var middle = Math.Sqrt(low * high);
            var fits = system.Squares(Solver(middle)(system.Values)) <= LeastSquares + rise * noise * noise;
            (low, high) = fits ? (middle, high) : (low, middle);
        }

        return low;
    }

    private double[] Correlations(double[] values)
    {
        var correlations = new double[gram.Rows];
        for (var j = 0; j < correlations.Length; j++)
        {
            correlations[j] = Vectors.Dot(system.Design.Row(j), values);
        }

        return correlations;
    }
}
