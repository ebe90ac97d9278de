namespace Laplace.Numeric.Recovery;

/// <summary>One family fitted to the data at its best strength: a member of the ensemble.</summary>
internal sealed record Member(SignalFamily Family, Ridge Ridge, Ridge.Level Level, double LogWeight)
{
    /// <summary>
    /// The log of this member's share of belief before the data, which unlike the evidence is not tempered.
    /// </summary>
    public double LogShare { get; init; }

    public static Member Fit(SignalFamily family, Matrix design, Observations data, double charge = 0)
    {
        var ridge = new Ridge(design, data);
        var level = ridge.Best();
        return new(family, ridge, level, level.LogEvidence - charge);
    }

    public double[] Mean() => Ridge.Mean(Level.Strength);

    public double[] Values(double[] places) => Family.Values(places, new(Mean(), 1, Ridge.Unknowns)).Entries;
}
