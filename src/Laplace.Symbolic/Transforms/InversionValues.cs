namespace Laplace.Symbolic;

internal static class InversionValues
{
    public static string? Objection(Complex t) => t is { Imaginary: 0, Real: >= 0 } ? null : "An inverse transform has values only at real times from 0 on.";
}
