namespace Laplace.Host.Plots;

internal enum MarkKind
{
    /// <summary>A cross.</summary>
    Pole,

    /// <summary>A ring.</summary>
    Zero,

    /// <summary>An arrow from the axis.</summary>
    Impulse,
}
