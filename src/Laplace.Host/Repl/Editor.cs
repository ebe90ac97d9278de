using System.Text.RegularExpressions;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Laplace.Host.Repl;

/// <summary>Highlighting, completion and Ctrl-D for the line that is being typed.</summary>
internal sealed partial class Editor : PromptCallbacks
{
    private bool isMenuOpen;

    /// <summary>The session whose names are offered.</summary>
    public Session Session { get; set; } = new();

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
    [
        (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) =>
            Task.FromResult(text == "" ? new KeyPressCallbackResult("quit", null) : null)),
    ];

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text, CancellationToken cancellationToken)
    {
        var spans = from word in Word().Matches(text)
                    let color = ColorOf(word.Value)
                    where color is not null
                    select new FormatSpan(word.Index, word.Length, color.Value);
        return Task.FromResult<IReadOnlyCollection<FormatSpan>>([.. spans]);
    }

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text, int caret, CancellationToken cancellationToken)
    {
        var start = StartOfWord(text[..caret]);
        return Task.FromResult(new TextSpan(start, caret - start));
    }

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>(
            [.. Completions(text[..spanToBeReplaced.Start], text[spanToBeReplaced.Start..caret])
                .Select(word => new CompletionItem(word))]);

    // Tab types what all completions share. Where that is nothing, it opens the menu, as Ctrl-Space does.
    protected override Task<KeyPress> TransformKeyPressAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult(keyPress.ConsoleKeyInfo.Key != ConsoleKey.Tab || isMenuOpen ? keyPress
            : Continuation(text[..caret]) is [_, ..] rest ? new(new('\0', ConsoleKey.Insert, true, false, false), rest)
            : new(new(' ', ConsoleKey.Spacebar, false, false, control: true)));

    protected override Task CompletionWindowOpenedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(isMenuOpen = true);

    protected override Task CompletionWindowClosedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(isMenuOpen = false);

    // Names in formulas are a letter or two, so a menu that opened by itself would be in the way.
    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult(false);

    /// <summary>The characters with which every completion of the last word goes on.</summary>
    internal string Continuation(string text)
    {
        var start = StartOfWord(text);
        var words = Completions(text[..start], text[start..]).ToArray();
        var shared = words.Select(word => word.AsSpan().CommonPrefixLength(words[0])).DefaultIfEmpty().Min();
        return words is [] ? "" : words[0][(text.Length - start)..shared];
    }

    /// <summary>The words that may follow the text and begin so.</summary>
    internal IEnumerable<string> Completions(string before, string start)
    {
        if (FileName().Match(before + start) is { Success: true } file && file.Index == before.Length)
        {
            return Files(start);
        }

        var command = before.Split(' ', '=')
            .Select(word => word == "plot" ? PlotStatement.Command : Catalogue.Find(word))
            .FirstOrDefault(found => found is not null);
        IEnumerable<string> words = start.StartsWith("--", StringComparison.Ordinal)
            ? (command ?? TransformCommand.Command).AllOptions.Select(option => option.Name)
            : before.Trim() == command?.Name && !command.Kinds.IsEmpty ? command.Kinds
            : [.. command is null ? Statements.Keywords : [], .. Session.Definitions.Keys, .. Lexicon.Words];
        return words.Where(word => word.StartsWith(start, StringComparison.Ordinal)).Distinct();
    }

    private static int StartOfWord(string text) => FileName().Match(text) is { Success: true } file
        ? file.Index
        : Word().Matches(text).FirstOrDefault(word => word.Index + word.Length == text.Length)?.Index ?? text.Length;

    /// <summary>The files and folders whose paths begin so. Hidden ones are offered once their dot is typed.</summary>
    private static string[] Files(string start)
    {
        var name = Path.GetFileName(start);
        var folder = start[..^name.Length];
        try
        {
            return [.. new DirectoryInfo(folder == "" ? "." : folder).EnumerateFileSystemInfos()
                .Where(entry => entry.Name.StartsWith(name, StringComparison.Ordinal))
                .Where(entry => (name != "" || entry.Name[0] != '.') && !entry.Name.Any(char.IsControl))
                .Select(entry => folder + entry.Name + (entry is DirectoryInfo ? "/" : ""))
                .Order(StringComparer.Ordinal)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    private AnsiColor? ColorOf(string word) =>
        Statements.Keywords.Contains(word) ? AnsiColor.Magenta
        : word.StartsWith("--", StringComparison.Ordinal) ? AnsiColor.Yellow
        : Session.Definitions.ContainsKey(word) ? AnsiColor.Green
        : char.IsAsciiDigit(word[0]) || Lexicon.IsConstant(word) ? AnsiColor.Blue
        : Lexicon.IsFunction(word) ? AnsiColor.Cyan
        : null;

    [GeneratedRegex(@"--[a-z]*|\p{L}\w*|[0-9][0-9.]*|%")]
    private static partial Regex Word();

    /// <summary>The last word, where a file's name is due.</summary>
    [GeneratedRegex(@"(?<=(?:^\s*(?:load|save)|\s--(?:data|out|plot|table))\s+)(?!\s)(?:(?!\s--).)*$")]
    private static partial Regex FileName();
}
