using System.Runtime.InteropServices;

namespace Laplace.Numeric.Execution;

/// <summary>
/// Asks Linux for 2 MB pages under a large output. With 4 KB pages, the first write to fresh memory costs several times
/// the arithmetic that fills it. It is a hint: no value changes, and a refusal is ignored.
/// </summary>
internal static partial class LargePages
{
    private const int PageBytes = 1 << 21, AdviseHugePages = 14;

    public static unsafe void Request(Span<Complex> memory)
    {
        fixed (Complex* first = memory)
        {
            var start = ((nuint)first + PageBytes - 1) / PageBytes * PageBytes;
            var end = (nuint)(first + memory.Length) / PageBytes * PageBytes;
            if (OperatingSystem.IsLinux() && end > start)
            {
                _ = Advise(start, end - start, AdviseHugePages);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint start, nuint length, int advice);
}
