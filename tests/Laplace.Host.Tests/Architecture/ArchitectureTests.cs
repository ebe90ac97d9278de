using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace Laplace.Host.Tests;

public class ArchitectureTests
{
    public static TheoryData<string> Projects => [.. Layers.ByProject.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_folder_is_a_layer(string project) => AssertNone(
        SourceFile.Of(project).Where(file => Layers.Of(project, file.Folder) is null).Select(file => file.Path));

    [Theory]
    [MemberData(nameof(Projects))]
    public void Public_types_take_the_namespace_of_the_project_and_others_that_of_the_folder(string project) =>
        AssertNone(
            from file in SourceFile.Of(project)
            where file.Types.Any()
            let ofFolder = $"{project}.{file.Folder.Replace('/', '.')}".TrimEnd('.')
            from type in file.Types
            where file.Namespace != (type.IsPublic ? project : ofFolder)
            select $"{file.Path}: {type.Name}");

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_run_down_the_layers(string project)
    {
        var places = (
            from file in SourceFile.Of(project)
            from type in file.Types
            let layer = Layers.Of(project, file.Folder)
            where layer is not null
            select (Key: $"{file.Namespace}.{type.Name}", Place: (Type: type.Name, Layer: layer.Value)))
            .ToLookup(entry => entry.Key, entry => entry.Place);
        var references = (
            from type in new ArchLoader().LoadAssembly(AssemblyOf(project)).Build().Types
            from source in places[OutermostName(type)]
            from dependency in type.Dependencies
            where dependency.Target is not GenericParameter
            from target in places[OutermostName(dependency.Target)]
            where source.Layer.Name != target.Layer.Name
            select (Source: source, Target: target)).Distinct().ToArray();

        Assert.NotEmpty(references);
        AssertNone(
            from reference in references
            let source = reference.Source
            let target = reference.Target
            where target.Layer.Height >= source.Layer.Height
            where !Layers.Upward.Contains((source.Type, target.Layer.Name))
            where !Layers.Upward.Contains((source.Type, target.Type))
            select $"{source.Layer.Name}/{source.Type} -> {target.Layer.Name}/{target.Type}");
    }

    [Theory]
    [InlineData("Laplace.Numeric")]
    [InlineData("Laplace.Paper")]
    [InlineData("Laplace.Symbolic")]
    public void The_program_sees_only_the_public_API(string project) => Assert.DoesNotContain(
        AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>(),
        friend => friend.AssemblyName is "laplace" or "Laplace.FsCheck");

    internal static void AssertNone(IEnumerable<string> faults)
    {
        var lines = string.Join('\n', faults.Order(StringComparer.Ordinal));
        Assert.True(lines == "", lines);
    }

    private static Assembly AssemblyOf(string project) =>
        Assembly.Load(project == "Laplace.Host" ? "laplace" : project);

    /// <summary>A nested type belongs to the type around it, and type arguments are dropped.</summary>
    private static string OutermostName(IType type) => type.FullName.Split('+', '/', '`', '<', '[', '&')[0];
}
