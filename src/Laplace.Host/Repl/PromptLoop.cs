using PrettyPrompt;

namespace Laplace.Host.Repl;

/// <summary>The program when it is given no arguments: a prompt, or with redirected input a script.</summary>
internal static class PromptLoop
{
    private const string PromptText = "> ";

    /// <summary>The line editor needs so many columns for its menu.</summary>
    private const int NarrowestEditor = 20;

    /// <summary>A cancelled query is given so long to stop, and is then left behind.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    public static int Run(Terminal terminal)
    {
        if (!terminal.IsInteractive)
        {
            return RunScript(terminal);
        }

        terminal.Print(["Laplace. Type a formula in t or s, or help. Ctrl-D leaves."]);
        if (terminal.Width < NarrowestEditor || Environment.GetEnvironmentVariable("TERM") is "dumb"
            || (!OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("TERM") is null or ""))
        {
            RunPlain(terminal);
        }
        else
        {
            RunEditor(terminal).GetAwaiter().GetResult();
        }

        return 0;
    }

    public static void Show(Turn turn, Terminal terminal)
    {
        foreach (var inner in turn.Inner)
        {
            Show(inner, terminal);
        }

        if (turn.Reply is { } reply)
        {
            ReplyOutput.Write(reply, turn.AsJson, terminal);
        }

        terminal.Print(turn.Lines);
    }

    /// <summary>Runs every line, even after one fails, and gives the worst exit code.</summary>
    private static int RunScript(Terminal terminal)
    {
        var (session, code) = (new Session(), 0);
        for (var number = 1; !session.HasEnded && terminal.In.ReadLine() is { } line; number++)
        {
            if (number == 1 && Script.VersionFault(line) is { } fault)
            {
                return ReplyOutput.Write(Reply.Error(fault), asJson: false, terminal);
            }

            var turn = Statements.Execute(session, line, terminal.Width, CancellationToken.None);
            var located = turn is { Reply.Message: { } message, AsJson: false }
                ? turn with { Reply = turn.Reply with { Message = $"Line {number}: {message}" } }
                : turn;
            Show(located, terminal);
            (session, code) = (turn.Session, Math.Max(code, turn.ExitCode));
        }

        return code;
    }

    private static async Task RunEditor(Terminal terminal)
    {
        var editor = new Editor();
        await using var prompt = new Prompt(HistoryFile(), editor, new KeyByKeyConsole(), new(prompt: PromptText));
        while (!editor.Session.HasEnded)
        {
            var typed = await prompt.ReadLineAsync();
            editor.Session = typed.IsSuccess
                ? Interact(editor.Session, typed.Text, terminal, typed.CancellationToken)
                : editor.Session;
        }
    }

    /// <summary>For a terminal that cannot show the editor.</summary>
    private static void RunPlain(Terminal terminal)
    {
        for (var session = new Session(); !session.HasEnded;)
        {
            CancellationTokenSource? running = null;
            Console.CancelKeyPress += Cancel;
            terminal.Out.Write(PromptText);
            terminal.Out.Flush();
            var line = terminal.In.ReadLine() ?? "quit";

            // Made after the line is read, so that Ctrl-C at the prompt cancels nothing.
            using var interrupt = running = new();
            session = Interact(session, line, terminal, interrupt.Token);
            Console.CancelKeyPress -= Cancel;

            void Cancel(object? sender, ConsoleCancelEventArgs press)
            {
                press.Cancel = true;
                running?.Cancel();
            }
        }
    }

    /// <summary>
    /// Runs what was typed or pasted, on a thread of its own so that Ctrl-C always brings the prompt back.
    /// </summary>
    private static Session Interact(Session session, string text, Terminal terminal, CancellationToken cancel)
    {
        // Twice the usual stack of the main thread, so that whatever the command line answers is answered here.
        const int StackSize = 1 << 24;
        foreach (var line in text.Split('\n', '\r').TakeWhile(_ => !cancel.IsCancellationRequested))
        {
            var (before, width) = (session, terminal.Width);
            var work = new TaskCompletionSource<Turn>();
            new Thread(
                () => work.SetResult(Statements.Execute(before, line, width, cancel)),
                StackSize)
            { IsBackground = true }.Start();
            WaitHandle.WaitAny([((IAsyncResult)work.Task).AsyncWaitHandle, cancel.WaitHandle]);
            var turn = work.Task.Wait(Patience, CancellationToken.None) && !cancel.IsCancellationRequested
                ? work.Task.Result
                : new(session, Reply.None("Cancelled."));
            Show(turn, terminal);
            session = turn.Session;
        }

        return session;
    }

    /// <summary>The file that keeps the history between runs; null where none can be written.</summary>
    private static string? HistoryFile()
    {
        try
        {
            var data = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);
            var path = data == ""
                ? null
                : Path.Combine(Directory.CreateDirectory(Path.Combine(data, "laplace")).FullName, "history");
            using var writable = path is null
                ? null
                : File.Open(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
            return path;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
