namespace Laplace.Symbolic;

/// <summary>How a transform is to be found.</summary>
public enum TransformMethod
{
    /// <summary>A formula if one is found, else the numerical method that suits the function.</summary>
    Automatic,

    /// <summary>As <see cref="Automatic"/>, but polynomials times exponentials go through Meijer-G too.</summary>
    MeijerG,

    /// <summary>No search for a formula: quadrature, or the inversion method that suits the function.</summary>
    Numeric,

    /// <summary>Inversion by the series of Valsa and Brančík with Euler acceleration.</summary>
    ValsaBrancik,

    /// <summary>Inversion on Talbot's contour.</summary>
    Talbot,

    /// <summary>Inversion on a hyperbolic contour.</summary>
    Hyperbola,

    /// <summary>Inversion by the continued fraction of de Hoog, Knight and Stokes.</summary>
    DeHoog,

    /// <summary>Inversion from real s alone, by the sum of Gaver and Stehfest.</summary>
    Stehfest,

    /// <summary>Saitoh's reproducing-kernel formula over real s, by its singular system. It gives up to about seven digits.</summary>
    ReproducingKernel,
}

/// <summary>What a transform is given besides the function.</summary>
public sealed record TransformOptions
{
    /// <summary>Facts about parameters: relations such as <c>a &gt; 0</c>, and <c>integer(n)</c>.</summary>
    public ImmutableArray<Expr> Assumptions { get; init; } = [];

    /// <summary>Values for parameters, which are put in before the transform is sought.</summary>
    public IReadOnlyDictionary<string, Expr> Values { get; init; } = ImmutableDictionary<string, Expr>.Empty;

    /// <summary>The method.</summary>
    public TransformMethod Method { get; init; }

    /// <summary>The correct digits wanted of values at exact points and of decimal roots; null for those of a double.</summary>
    public int? Digits { get; init; }

    /// <summary>The time allowed for the search for a formula, after which the numerical method takes over.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Table rows of your own, which are tried before the built-in ones.</summary>
    public ImmutableArray<TransformTable> Tables { get; init; } = [];

    /// <summary>The name of the variable of f.</summary>
    public string TimeVariable { get; init; } = "t";

    /// <summary>The name of the variable of F.</summary>
    public string FrequencyVariable { get; init; } = "s";
}
