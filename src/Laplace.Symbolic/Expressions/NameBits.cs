namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The bits by which a node shows what it contains, so that most searches of a tree end at its root. The first three
/// are exact. Functions share the others.
/// </summary>
internal static class NameBits
{
    public const ulong ImaginaryUnit = 1, Undefined = 2, UnknownFunction = 4;

    /// <summary>The bits of all known functions.</summary>
    public const ulong AnyHead = ~7UL;

    private const int FirstShared = 3, Shared = 64 - FirstShared;

    public static ulong OfConstant(string name) => name switch
    {
        "i" => ImaginaryUnit,
        "undefined" => Undefined,
        _ => 0,
    };

    public static ulong Of(Head head) => 1UL << (FirstShared + (int)head % Shared);

    public static ulong Of(ReadOnlySpan<Head> heads)
    {
        ulong bits = 0;
        foreach (var head in heads)
        {
            bits |= Of(head);
        }

        return bits;
    }
}
