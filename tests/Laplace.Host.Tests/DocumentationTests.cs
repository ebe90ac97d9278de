using System.Text.RegularExpressions;
using Laplace.Symbolic;

namespace Laplace.Host.Tests;

/// <summary>
/// Runs the examples of the READMEs and docs/. A console block has <c>$ laplace …</c> lines, perhaps after <c>echo …
/// |</c>, and a repl block has <c>&gt; …</c> lines; each is followed by its standard output. The table of transforms is
/// written from its first column.
/// With UPDATE_EXAMPLES=1 the pages are rewritten to match.
/// </summary>
[Collection(nameof(DocumentationTests))]
[CollectionDefinition(nameof(DocumentationTests), DisableParallelization = true)]
public partial class DocumentationTests
{
    internal static readonly string Root = RootAbove(AppContext.BaseDirectory);

    public static TheoryData<string> Pages =>
    [
        "README.md",
        "examples/README.md",
        "packaging/README.md",
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(page => Path.GetRelativePath(Root, page)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_print_what_the_page_shows(string page)
    {
        var written = File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n");
        var printed = InScratchCopy(() => Block().Replace(written, block =>
            block.Groups["kind"].Value == "repl"
                ? $"```repl\n{Session(block.Groups["body"].Value)}```"
                : $"```console\n{Shell(block.Groups["body"].Value)}```"));
        printed = Path.GetFileName(page) == "transforms.md"
            ? TableRow().Replace(printed, row => Transformed(Expr.Parse(row.Groups["f"].Value))) : printed;
        if (Environment.GetEnvironmentVariable("UPDATE_EXAMPLES") == "1")
        {
            File.WriteAllText(Path.Combine(Root, page), printed);
        }

        Assert.Equal(written, printed);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_a_file_and_a_heading(string page)
    {
        var path = Path.Combine(Root, page);
        Assert.All(Link().Matches(File.ReadAllText(path)), link =>
        {
            var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
            var target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, file);
            Assert.True(Path.Exists(target), $"{link} leads to no file.");
            Assert.True(anchor == "" || Anchors(target).Contains(anchor), $"{link} leads to no heading.");
        });
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page)
        .Where(line => line.StartsWith('#'))
        .Select(line => string.Concat(line.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')))
        .Select(heading => heading.Trim().Replace(' ', '-').ToLowerInvariant());

    private static string Transformed(Expr f)
    {
        var answer = Assert.IsType<ClosedForm>(LaplaceTransform.Forward(f));
        Assert.True(answer.IsVerified, $"{f}");
        var conditions = string.Join(", ", answer.Conditions.Select(condition => $"`{condition}`"));
        return $"| `{f}` | `{answer.Formula}` | {answer.Abscissa} | {conditions} |";
    }

    private static string RootAbove(string folder) =>
        File.Exists(Path.Combine(folder, "Laplace.sln")) ? folder : RootAbove(Directory.GetParent(folder)!.FullName);

    private static IEnumerable<string> Prompted(string body, string prompt) =>
        body.Split('\n').Where(line => line.StartsWith(prompt, StringComparison.Ordinal));

    private static string Shell(string body) => string.Concat(Prompted(body, "$ ").Select(line =>
    {
        string[] words = [.. ShellWord()
            .Matches(line[2..])
            .Select(word => LineSyntax.Unquoted(word.Value))
            .TakeWhile(word => word != "#")];
        var ran = words switch
        {
            ["laplace", "<", var file] => Ran.With(File.ReadAllText(file)),
            ["laplace", .. var args] => Ran.Command(args),
            ["echo", var input, "|", "laplace", .. var args] => Ran.With(input, args),
            _ => throw new InvalidDataException($"A console block holds only runs of laplace, not: {line}"),
        };
        Assert.True(ran.Code != 2, $"{line}\n{ran.Error}");
        return $"{line}\n{ran.Out}";
    }));

    private static string Session(string body)
    {
        var session = new Session();
        return string.Concat(Prompted(body, "> ").Select(line =>
        {
            using var output = new StringWriter { NewLine = "\n" };
            var turn = Statements.Execute(session, line[2..], width: 72, CancellationToken.None);
            Assert.True(turn.ExitCode == 0, $"{line}\n{turn.Reply?.Message}");
            PromptLoop.Show(turn, new(TextReader.Null, output, TextWriter.Null));
            session = turn.Session;
            return $"{line}\n{output}";
        }));
    }

    /// <summary>
    /// Works in a temporary folder that holds the repository's examples and tables, so that no example writes into the
    /// repository.
    /// </summary>
    private static string InScratchCopy(Func<string> work)
    {
        var (scratch, before) = (Directory.CreateTempSubdirectory("laplace-docs-"), Environment.CurrentDirectory);
        try
        {
            var folders = Directory.GetDirectories(Root)
                .Where(folder => Path.GetFileName(folder) is "examples" or "tables" or "docs");
            foreach (var file in
                folders.SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)))
            {
                var copy = new FileInfo(Path.Combine(scratch.FullName, Path.GetRelativePath(Root, file)));
                copy.Directory!.Create();
                File.Copy(file, copy.FullName);
            }

            Environment.CurrentDirectory = scratch.FullName;
            return work();
        }
        finally
        {
            Environment.CurrentDirectory = before;
            scratch.Delete(recursive: true);
        }
    }

    [GeneratedRegex("```(?<kind>console|repl)\n(?<body>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<=\[[^\[\]]+\]\()(?<file>[\w./-]*[./][\w-]+/?)?(#(?<anchor>[\w-]+))?(?=\))")]
    private static partial Regex Link();

    [GeneratedRegex(@"^\| `(?<f>[^`]*)`.*$", RegexOptions.Multiline)]
    private static partial Regex TableRow();

    [GeneratedRegex("""
        "[^"]*"|'[^']*'|\S+
        """)]
    private static partial Regex ShellWord();
}
