namespace Laplace.Host.Tests;

public class LayoutTests
{
    private const int Width = 120;

    [Fact]
    public void No_line_is_wider_than_120_columns()
    {
        Assert.NotEmpty(SourceFile.All);
        ArchitectureTests.AssertNone(
            from file in SourceFile.All
            from line in file.Text.Split('\n').Index()
            where line.Item.TrimEnd('\r').EnumerateRunes().Count() > Width
            select $"{file.Path}:{line.Index + 1}");
    }
}
