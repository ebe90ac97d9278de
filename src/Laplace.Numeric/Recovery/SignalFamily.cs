namespace Laplace.Numeric.Recovery;

/// <summary>
/// Signals on the unit interval as sums of basis functions, scaled so that independent coefficients of one size give a
/// plausible signal.
/// </summary>
internal abstract record SignalFamily
{
    /// <summary>Row i holds each basis function at places[i].</summary>
    public abstract Matrix Basis(double[] places);

    /// <summary>Row i holds each signal at places[i], where a signal is a row of coefficients.</summary>
    public abstract Matrix Values(double[] places, Matrix coefficients);
}
