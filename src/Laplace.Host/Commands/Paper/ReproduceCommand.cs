using System.Text.Json.Nodes;

namespace Laplace.Host.Commands.Paper;

/// <summary><c>reproduce</c>: the paper's experiments, as figures and a report in one folder.</summary>
internal static class ReproduceCommand
{
    private const int MostRuns = 10_000;
    private const string ReportName = "results.md";

    private static readonly Option Out =
        new("--out", "FOLDER", "The folder for the figures and the report. It is made if it is missing.");
    private static readonly Option Section =
        new("--section", "NAMES", "Only these, such as 5.1,A. There are 1.1, 5.1, 5.2, 5.3, A, E and F.");
    private static readonly Option Runs = new("--runs", "N", "How often section 5.2 repeats Algorithm 1 (100).");
    private static readonly Option Seed = new("--seed", "N", "The seed of all experiments (0).");

    public static readonly Command Command = new(
        "reproduce", "--out FOLDER", "The paper's experiments: its figures, and its claims beside what is measured",
        [Out, Section, Runs, Seed], ["--out paper", "--out paper --section 5.3 --seed 1"], Run);

    /// <summary>The reply for these findings: no answer where a check failed.</summary>
    public static Reply Verdict(ImmutableArray<Finding> findings, params ImmutableArray<Detail> details)
    {
        var passed = findings.Count(finding => finding.Passed == true);
        string[] failed =
            [.. findings.Where(finding => finding.Passed == false)
                .Select(finding => $"{finding.Quantity}: {finding.Measured}.")];
        var reply = failed is []
            ? new(Status.Numeric)
            : Reply.None($"Accuracy checks failed. {string.Join(' ', failed)}");
        var checks = new Detail.Structured(
            "checks",
            $"{passed} passed, {failed.Length} failed",
            new JsonObject { ["passed"] = passed, ["failed"] = failed.Length });
        return reply with { Details = [checks, .. details] };
    }

    private static Reply Run(Query query)
    {
        var folder = query.Operands is [] && query.Text(Out) is { Length: > 0 } path
            ? path
            : throw query.WrongOperands();
        var (seed, runs) =
            (query.Seed(Seed), query.Integer(Runs, Reproduction.LeastRuns, MostRuns) ?? Reproduction.PaperRuns);
        var sections =
            Reproduction.Checked(query.Text(Section)?.ToUpperInvariant().Split(',', StringSplitOptions.TrimEntries));
        if (File.Exists(folder))
        {
            throw new IOException($"Cannot write into {folder}: it is a file.");
        }

        // A folder that cannot take the report, or a machine that cannot draw, is found before the long work.
        Directory.CreateDirectory(folder);
        var report = FileIn(folder, ReportName);
        Picture.RequireLibraryAndFont();

        using var progress = new ProgressLine("Reproducing");
        var result = Reproduction.Run(seed, sections, runs, progress, query.Cancel);
        foreach (var (chart, file) in
            result.Charts.Select(chart => (chart, FileIn(folder, $"{chart.Name}.png"))).ToArray())
        {
            file.Write(stream => ChartPicture.Write(stream, chart));
        }

        report.WriteLines(Report(result, seed));
        return Verdict(
            result.Findings, new Detail.Real("figures", result.Charts.Length), new Detail.Words("report", report.Name));
    }

    /// <summary>Writing through a link would change a file outside the folder.</summary>
    private static OutputFile FileIn(string folder, string name) =>
        Path.Combine(folder, name) is var path && new FileInfo(path).LinkTarget is null
        ? new(path)
        : throw new IOException($"Cannot write {path}: it is a link, and only files in the folder itself are written.");

    private static IEnumerable<string> Report(Reproduction result, int seed) =>
    [
        "# The paper's experiments",
        "",
        $"Seed {seed}. A check tests this program's accuracy, not the paper's claim.",
        "",
        "| Section | Quantity | The paper | Measured | Check |",
        "|---|---|---|---|---|",
        .. result.Findings.Select(finding => Row(
            finding.Section, finding.Quantity, finding.Claim, finding.Measured,
            finding.Passed switch { true => "passed", false => "FAILED", null => "" })),
        .. result.Charts.SelectMany(chart => (string[])["", $"![{chart.Title}]({chart.Name}.png)"]),
    ];

    private static string Row(params string[] cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";
}
