namespace Laplace.Host.Tests;

/// <summary>
/// The layers of docs/architecture.md, from the lowest. Folders in one entry may not use one another.
/// </summary>
internal static class Layers
{
    public static readonly ImmutableDictionary<string, string[]> ByProject = new Dictionary<string, string[]>
    {
        ["Laplace.Numeric"] =
        [
            "Precision", "Execution", "LinearAlgebra", "SpecialFunctions", "Quadrature", "Splines", "Inversion",
            "Relaxation", "Recovery", "Extensions",
        ],
        ["Laplace.Symbolic"] =
        [
            "Expressions", "Syntax", "Algebra", "Analysis", "Evaluation", "Tables", "Rules", "Course", "MeijerG",
            "Forward Inverse Verification", "Transforms", "Applications", "Api",
        ],
        ["Laplace.Host"] =
        [
            "Files", "Plots", "Output", "Commands/Queries", "Commands/Samples",
            "Commands/Transforms Commands/Applications Commands/Paper", "Commands", "Repl", "",
        ],
    }.ToImmutableDictionary();

    /// <summary>The calls upward that are allowed, from a type to a folder or to a type.</summary>
    public static readonly ImmutableArray<(string From, string To)> Upward =
    [
        // A formula is read, built with checks and printed through its own members.
        ("Expr", "Syntax"),
    ];

    /// <summary>The layer that a folder lies in, and its height; null where it lies in none.</summary>
    public static (string Name, int Height)? Of(string project, string folder) => (
        from entry in ByProject[project].Index()
        from name in entry.Item.Split(' ')
        where folder == name || folder.StartsWith(name + "/", StringComparison.Ordinal)
        orderby name.Length descending
        select ((string, int)?)(name, entry.Index)).FirstOrDefault();
}
