using static System.FormattableString;

namespace Laplace.Numeric.Quadrature;

/// <summary>Why an integral has no value.</summary>
internal enum Obstacle
{
    /// <summary>f is not integrable at some time, so no s will do.</summary>
    NotIntegrable,

    /// <summary>The integrand does not decay at this s.</summary>
    NoDecay,

    /// <summary>The integrand decays, but only after too many samples.</summary>
    TooLong,

    /// <summary>f lacks a value, or cannot be followed.</summary>
    Unresolved,
}

/// <summary>An obstacle, and the time at which it was met.</summary>
internal sealed record QuadratureFailure(Obstacle Obstacle, double Time, string Reason)
{
    public static QuadratureFailure NotIntegrableAt(double t) =>
        new(Obstacle.NotIntegrable, t, NotIntegrableAt(Invariant($"{t:G6}")));

    public static string NotIntegrableAt(string time) =>
        $"The function is not integrable at {time}, so it has no Laplace transform.";

    public static QuadratureFailure NoValueAt(double t) =>
        new(Obstacle.Unresolved, t, Invariant($"The function has no value that can be computed near {t:G6}."));

    public static QuadratureFailure NoDecayBy(double t) => new(
        Obstacle.NoDecay,
        t,
        "The integrand does not decay fast enough, so the integral does not converge absolutely here, or only just.");

    public static QuadratureFailure TooLongBy(double t) =>
        new(Obstacle.TooLong, t, "The function oscillates too long before it dies away; a larger Re s would do.");
}
