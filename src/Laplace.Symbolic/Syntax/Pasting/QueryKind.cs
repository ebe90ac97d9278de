namespace Laplace.Symbolic;

/// <summary>What a query asks for.</summary>
public enum QueryKind
{
    /// <summary>The Laplace transform of a formula.</summary>
    Transform,

    /// <summary>The inverse Laplace transform.</summary>
    Inverse,

    /// <summary>The solution of equations.</summary>
    Solve,

    /// <summary>The Z-transform of a sequence.</summary>
    ZTransform,

    /// <summary>The inverse Z-transform.</summary>
    InverseZTransform,
}
