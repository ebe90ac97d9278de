using System.Buffers.Binary;

namespace Laplace.Host.Files;

/// <summary>The fields of a NIfTI-1 or NIfTI-2 header, at the offsets of the standard, in either byte order.</summary>
internal sealed class NiftiHeader
{
    public const int MostBytes = SecondSize;

    private const int FirstSize = 348, SecondSize = 540;

    private readonly byte[] bytes;
    private readonly bool isSecond;

    public NiftiHeader(ReadOnlySpan<byte> start)
    {
        (bytes, isSecond) = (start.ToArray(), IsSecond(start));
        IsSwapped = BinaryPrimitives.ReadInt32LittleEndian(start) != Size;
    }

    public bool IsSwapped { get; }

    public int Size => isSecond ? SecondSize : FirstSize;

    /// <summary>False for the header of a .hdr and .img pair.</summary>
    public bool HasVoxels => bytes[isSecond ? 5 : FirstSize - 3] == '+';

    public int DataType => BinaryPrimitives.ReadInt16LittleEndian(Field(isSecond ? 12 : 70, 2));

    public double DataOffset => isSecond ? BinaryPrimitives.ReadInt64LittleEndian(Field(168, 8)) : Real(108, 0);

    public double Slope => Real(112, 176);

    public double Intercept => Real(116, 184);

    public double TimeOffset => Real(136, 216);

    /// <summary>Bits 3 to 5 of xyzt_units.</summary>
    public int TimeUnit => (isSecond ? Field(500, 4)[0] : bytes[123]) & 0x38;

    public static bool IsOne(ReadOnlySpan<byte> start) =>
        IsSecond(start)
        || (start.Length >= FirstSize && start[..FirstSize] is [.., (byte)'n', (byte)'+' or (byte)'i', (byte)'1', 0]);

    /// <summary>dim[k]: the number of axes for k = 0, and then the length of each.</summary>
    public long Length(int k) => isSecond
        ? BinaryPrimitives.ReadInt64LittleEndian(Field(16 + (8 * k), 8))
        : BinaryPrimitives.ReadInt16LittleEndian(Field(40 + (2 * k), 2));

    /// <summary>pixdim[k]: the step along an axis, from k = 1.</summary>
    public double Step(int k) => Real(76 + (4 * k), 104 + (8 * k));

    private static bool IsSecond(ReadOnlySpan<byte> start) =>
        start is { Length: SecondSize } and [_, _, _, _, (byte)'n', (byte)'+' or (byte)'i', (byte)'2', 0, ..];

    private double Real(int inFirst, int inSecond) => isSecond
        ? BinaryPrimitives.ReadDoubleLittleEndian(Field(inSecond, 8))
        : BinaryPrimitives.ReadSingleLittleEndian(Field(inFirst, 4));

    private byte[] Field(int at, int size) =>
        IsSwapped ? [.. bytes[at..(at + size)].Reverse()] : bytes[at..(at + size)];
}
