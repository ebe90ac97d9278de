namespace Laplace.Numeric.Relaxation;

/// <summary>A spectrum that is a sum of components, and how well it fits.</summary>
/// <param name="Components">The components.</param>
/// <param name="Squares">The sum of squared residuals over all the samples.</param>
/// <param name="LogEvidence">The log of its marginal likelihood by Laplace's approximation, up to a constant.</param>
internal sealed record Mixture(Component[] Components, double Squares, double LogEvidence)
{
    /// <summary>The areas to compute with.</summary>
    public double[] Equivalent(LogGrid grid)
    {
        var areas = new double[grid.Count];
        Array.ForEach(Components, part => grid.AddEquivalent(areas, part.Area, part.Center, part.Width));
        return areas;
    }

    /// <summary>The areas to show.</summary>
    public double[] Drawn(LogGrid grid)
    {
        var areas = new double[grid.Count];
        Array.ForEach(Components, part => grid.AddDrawn(areas, part.Area, part.Center, part.Width));
        return areas;
    }
}
