using PrettyPrompt.Consoles;

namespace Laplace.Host.Repl;

/// <summary>
/// Hands the editor one key at a time. It would take keys that arrive together for a paste and drop the Enter at their
/// end, which joins lines that were typed ahead or sent over a slow link.
/// </summary>
internal sealed class KeyByKeyConsole : SystemConsole, IConsole
{
    private bool isInEscapeSequence;

    bool IConsole.KeyAvailable => isInEscapeSequence && KeyAvailable;

    ConsoleKeyInfo IConsole.ReadKey(bool intercept)
    {
        var key = ReadKey(intercept);
        isInEscapeSequence = key.Key == ConsoleKey.Escape || (isInEscapeSequence && KeyAvailable);
        return key;
    }
}
