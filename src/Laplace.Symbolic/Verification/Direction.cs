namespace Laplace.Symbolic.Verification;

/// <summary>Which member of a pair is the claim.</summary>
internal enum Direction
{
    /// <summary>F is: it must equal the integral of f on the whole half-plane.</summary>
    Forward,

    /// <summary>f is: its integral must equal F on some stretch of the real axis, which determines it.</summary>
    Inverse,
}
