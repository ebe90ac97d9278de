using System.Text.RegularExpressions;

namespace Laplace.Host.Tests;

/// <summary>A C# file of the repository. Compiled code does not tell the folder of a type, so the sources do.</summary>
/// <param name="Path">The path from the root, with forward slashes.</param>
/// <param name="Text">The content.</param>
internal sealed partial record SourceFile(string Path, string Text)
{
    public static string Root { get; } = RootAbove(new(AppContext.BaseDirectory));

    public static ImmutableArray<SourceFile> All { get; } =
    [
        .. from top in (string[])["src", "tests", "examples"]
           from file in Directory.EnumerateFiles($"{Root}/{top}", "*.cs", SearchOption.AllDirectories)
           let path = System.IO.Path.GetRelativePath(Root, file).Replace('\\', '/')
           where !path.Split('/').Any(part => part is "bin" or "obj")
           select new SourceFile(path, File.ReadAllText(file)),
    ];

    /// <summary>The folder within its project.</summary>
    public string Folder => string.Join('/', Path.Split('/')[2..^1]);

    public string Namespace => NamespaceLine().Match(Text).Groups["name"].Value;

    /// <summary>The outermost types.</summary>
    public IEnumerable<(string Name, bool IsPublic)> Types => Declaration().Matches(Text)
        .Select(match => (match.Groups["name"].Value, match.Groups["access"].Value == "public"));

    public static IEnumerable<SourceFile> Of(string project) =>
        All.Where(file => file.Path.StartsWith($"src/{project}/", StringComparison.Ordinal));

    private static string RootAbove(DirectoryInfo folder) =>
        File.Exists($"{folder.FullName}/Laplace.sln") ? folder.FullName : RootAbove(folder.Parent!);

    [GeneratedRegex(@"^namespace (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(
        @"^(?<access>public|internal) (\w+ )*(class|struct|record|interface|enum|delegate \S+) (?<name>\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
