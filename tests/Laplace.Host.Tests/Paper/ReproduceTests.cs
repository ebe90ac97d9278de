using Laplace.Paper;

namespace Laplace.Host.Tests;

public class ReproduceTests : ScratchTests
{
    [Fact]
    public void Every_check_passes_and_the_folder_holds_the_table_and_just_the_figures_that_it_shows()
    {
        var ran = Ran.Command("reproduce", "--out", PathOf("new/paper"), "--runs", "3");
        Assert.True(ran.Code == 0, ran.Error);
        var table = File.ReadAllLines(PathOf("new/paper/results.md"));
        Assert.Equal(
            table.Where(line => line.StartsWith('!'))
                .Select(line => line[(line.LastIndexOf('(') + 1)..^1])
                .Append("results.md")
                .Order(),
            Folder.GetFiles("*", SearchOption.AllDirectories).Select(file => file.Name).Order());
        Assert.All((string[])["1.1", "5.1", "5.2", "5.3", "A", "E", "F"], section =>
            Assert.Contains(table, line =>
                line.StartsWith($"| {section} |", StringComparison.Ordinal)
                && line.EndsWith("| passed |", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_section_depends_on_the_seed_alone()
    {
        var alone = Reproduction.Run(4, ["E"]).Findings;
        Assert.Equal(alone, Reproduction.Run(4, ["A", "E"]).Findings.Where(finding => finding.Section == "E"));
        Assert.NotEqual(alone.ToArray(), Reproduction.Run(5, ["E"]).Findings.ToArray());
    }

    [Fact]
    public void A_panel_with_no_legend_is_drawn()
    {
        using MemoryStream rising = new(), falling = new();
        ChartPicture.Write(
            rising, new Chart.Panels("", "", new ChartPanel("", "x", "y", new Trace("", [0, 1], [0, 1]))));
        ChartPicture.Write(
            falling, new Chart.Panels("", "", new ChartPanel("", "x", "y", new Trace("", [0, 1], [1, 0]))));
        Assert.NotEqual(rising.ToArray(), falling.ToArray());
    }

    [Fact]
    public void A_failed_check_exits_with_1_and_is_named()
    {
        var reply = ReproduceCommand.Verdict(
            [new("A", "Good", "", "0", true), new("A", "Plain", "", "5", null), new("A", "Bad", "", "7", false)]);
        Assert.Equal((1, "Accuracy checks failed. Bad: 7."), (reply.ExitCode, reply.Message));
    }

    [Fact]
    public void Bad_input_writes_nothing()
    {
        AssertRefused("The sections", "reproduce", "--out", PathOf("paper"), "--section", "9");
        AssertRefused("--out FOLDER", "reproduce");
        AssertRefused("it is a file", "reproduce", "--out", Save("kept", "file"));
        File.CreateSymbolicLink(PathOf("results.md"), PathOf("file"));
        AssertRefused("it is a link", "reproduce", "--out", Folder.FullName);
        Assert.Equal(("kept", 2), (File.ReadAllText(PathOf("file")), Folder.GetFileSystemInfos().Length));
    }
}
