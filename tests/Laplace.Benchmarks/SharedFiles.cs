namespace Laplace.Benchmarks;

/// <summary>
/// Inputs that are kept beside the repository, in ../shared, or in the folder that LAPLACE_SHARED names.
/// </summary>
internal static class SharedFiles
{
    /// <summary>
    /// The path of a file such as data/sine.csv; null, with a line that says so, where it is missing.
    /// </summary>
    public static string? Find(string name)
    {
        var path =
            Path.Combine(Environment.GetEnvironmentVariable("LAPLACE_SHARED") ?? Path.Combine("..", "shared"), name);
        if (File.Exists(path))
        {
            return path;
        }

        Console.WriteLine($"{path} is missing, so its benchmark is left out.");
        return null;
    }
}
