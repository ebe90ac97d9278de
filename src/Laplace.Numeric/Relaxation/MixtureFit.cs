namespace Laplace.Numeric.Relaxation;

/// <summary>
/// Fits components by Levenberg–Marquardt steps, after each of which the areas are solved for exactly (variable
/// projection). Every parameter has a normal prior, which settles what the data leave open.
/// </summary>
internal sealed class MixtureFit(ReducedSystem system, double noise, bool isSigned)
{
    /// <summary>The prior's standard deviation of a log width: widths from 0.05 to 2 are within two of them.</summary>
    public const double LogWidthSpread = 0.9;

    // Parameters of a component: its area, centre and log width.
    private const int Parameters = 3;

    // Widths from a thousandth to two decades.
    private const double LeastLogWidth = -7, MostLogWidth = 1.5;

    // Centres stay this far inside the grid, so that the grid holds most of each component.
    private const double Inset = 0.5;

    // A step that lowers χ² by less than this changes no parameter by a tenth of its error.
    private const double Settled = 0.005;
    private const int MostSteps = 100;

    // The damping is a share of the diagonal. It falls after a step that gains, and rises after one that does not.
    private const double FirstDamping = 1e-5, DampingFactor = 6, MostDamping = 1e3;

    // The kernels change over a unit of ln τ, so no longer step can be trusted.
    private const double LongestStep = 1;

    // Of a difference quotient.
    private const double Nudge = 1e-4;

    private readonly LogGrid grid = system.Grid;
    private readonly double[] scratch = new double[system.Grid.Count];

    private double Middle => (grid.Start + grid.End) / 2;

    private double CenterSpread => (grid.End - grid.Start) / 2;

    /// <summary>The best mixture near a start. Components whose area falls to 0 are dropped.</summary>
    public Mixture Fit(IEnumerable<Component> start, double[]? values = null)
    {
        values ??= system.Values;
        var state = WithBestAreas([.. start.Select(Bounded)], values);
        var (curvature, descent) = NormalEquations(state);
        for (var (step, damping) = (0, FirstDamping); step < MostSteps && damping < MostDamping; step++)
        {
            var next = WithBestAreas(Moved(state.Components, curvature, descent, damping), values);
            var gain = state.Cost - next.Cost;
            if (!(gain > 0))
            {
                damping = Math.Max(damping * DampingFactor, gain > -Settled ? MostDamping : 0);
                continue;
            }

            (state, damping) = (next, damping / DampingFactor);
            (curvature, descent) = NormalEquations(state);
            if (gain < Settled && damping < FirstDamping)
            {
                break;
            }
        }

        var squares = system.Leftover + Vectors.Dot(state.Residual, state.Residual);
        var volume = (Cholesky.Of(curvature)?.LogDeterminant ?? double.PositiveInfinity) / 2
            + state.Components.Length * Math.Log(CenterSpread * LogWidthSpread);
        return new(state.Components, squares, -state.Cost / 2 - volume);
    }

    /// <summary>The values that a component of area 1 gives.</summary>
    public double[] Response(double center, double logWidth)
    {
        Array.Clear(scratch);
        grid.AddEquivalent(scratch, 1, center, Math.Exp(logWidth));
        return system.Response(scratch);
    }

    private Component Bounded(Component part) => part with
    {
        Center = Math.Clamp(part.Center, grid.Start + Inset, grid.End - Inset),
        LogWidth = Math.Clamp(part.LogWidth, LeastLogWidth, MostLogWidth),
    };

    private Component[] Moved(Component[] components, Matrix curvature, double[] descent, double damping)
    {
        var (damped, step) = (curvature.Copy(), descent.ToArray());
        for (var i = 0; i < step.Length; i++)
        {
            // The areas are solved for anyway, so damping them would only hold the others back.
            damped[i, i] *= i % Parameters == 0 ? 1 : 1 + damping;
        }

        if (Cholesky.Of(damped) is not { } factor)
        {
            return components;
        }

        factor.Solve(step);
        var share = LongestStep / step.Where((_, i) => i % Parameters > 0).Append(LongestStep).Max(Math.Abs);
        return [.. components.Select((part, k) => Bounded(part with
        {
            Center = part.Center + share * step[Parameters * k + 1],
            LogWidth = part.LogWidth + share * step[Parameters * k + 2],
        }))];
    }

    /// <summary>
    /// The prior of an area has the deviation 1, the size of the signal, so the ridge is the variance.
    /// </summary>
    private State WithBestAreas(Component[] components, double[] values)
    {
        var responses = Array.ConvertAll(components, part => Response(part.Center, part.LogWidth));
        var gram = Gram(responses);
        var areas = Array.ConvertAll(responses, response => Vectors.Dot(response, values));
        if (isSigned)
        {
            for (var k = 0; k < areas.Length; k++)
            {
                gram[k, k] += noise * noise;
            }

            Cholesky.Of(gram)?.Solve(areas);
        }
        else
        {
            areas = new NonnegativeQuadratic(gram, noise * noise).Solve(areas, 0);
        }

        var (kept, residual, cost) = (new List<int>(), values.ToArray(), 0.0);
        for (var k = 0; k < areas.Length; k++)
        {
            if (areas[k] != 0)
            {
                var (center, width) = Deviations(components[k]);
                kept.Add(k);
                Vectors.AddScaled(residual, -areas[k], responses[k]);
                cost += areas[k] * areas[k] + center * center + width * width;
            }
        }

        return new(
            [.. kept.Select(k => components[k] with { Area = areas[k] })],
            [.. kept.Select(k => responses[k])],
            residual,
            cost + Vectors.Dot(residual, residual) / (noise * noise));
    }

    /// <summary>Half the Gauss–Newton Hessian of the cost, and half its slope downhill.</summary>
    private (Matrix Curvature, double[] Descent) NormalEquations(State state)
    {
        var slopes = new List<double[]>();
        foreach (var (part, response) in state.Components.Zip(state.Responses))
        {
            slopes.Add([.. response]);
            slopes.Add(Slope(Response(part.Center + Nudge, part.LogWidth), response, part.Area));
            slopes.Add(Slope(Response(part.Center, part.LogWidth + Nudge), response, part.Area));
        }

        slopes.ForEach(slope => Vectors.Scale(slope, 1 / noise));
        var curvature = Gram(slopes);
        double[] descent = [.. slopes.Select(slope => Vectors.Dot(slope, state.Residual) / noise)];
        foreach (var (k, part) in state.Components.Index())
        {
            var (center, width) = Deviations(part);
            AddPrior(Parameters * k, part.Area, 1);
            AddPrior(Parameters * k + 1, center, CenterSpread);
            AddPrior(Parameters * k + 2, width, LogWidthSpread);
        }

        return (curvature, descent);

        void AddPrior(int i, double deviation, double spread)
        {
            curvature[i, i] += 1 / (spread * spread);
            descent[i] -= deviation / spread;
        }

        static double[] Slope(double[] nudged, double[] response, double area)
        {
            Vectors.AddScaled(nudged, -1, response);
            Vectors.Scale(nudged, area / Nudge);
            return nudged;
        }
    }

    /// <summary>How far a component is from the priors' means, in their standard deviations.</summary>
    private (double Center, double Width) Deviations(Component part) =>
        ((part.Center - Middle) / CenterSpread, (part.LogWidth - part.ExpectedLogWidth) / LogWidthSpread);

    private static Matrix Gram(IReadOnlyList<double[]> rows)
    {
        var gram = new Matrix(rows.Count, rows.Count);
        for (var i = 0; i < rows.Count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                gram[i, j] = gram[j, i] = Vectors.Dot(rows[i], rows[j]);
            }
        }

        return gram;
    }

    /// <summary>The cost is χ² of the reduced equations plus that of the priors.</summary>
    private sealed record State(Component[] Components, double[][] Responses, double[] Residual, double Cost);
}
