namespace Laplace.Host.Commands.Applications;

/// <summary>The lines on stability that <c>poles</c> and <c>matrix</c> share.</summary>
internal static class StabilityDetails
{
    /// <summary>A verdict in words, and the conditions under which it holds.</summary>
    public static Detail[] Of(StabilityVerdict verdict) =>
    [
        new Detail.Words("stability", verdict.Kind switch
        {
            Stability.Stable => "stable",
            Stability.Marginal => "marginal",
            Stability.Unstable => "unstable",
            _ => "undecided",
        }),
        .. verdict.Conditions.IsEmpty ? [] : (Detail[])[new Detail.Formulas("stability needs", verdict.Conditions)],
    ];
}
