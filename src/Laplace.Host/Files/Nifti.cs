using System.Buffers.Binary;

namespace Laplace.Host.Files;

/// <summary>A NIfTI-1 or NIfTI-2 image in one file: a volume of voxels for each time, x fastest.</summary>
internal sealed class Nifti : IDisposable
{
    // No scanner comes near this, and it keeps a block of series within an array.
    private const int LongestAxis = 1 << 24;

    private readonly NiftiHeader header;
    private readonly Stream stream;
    private readonly long offset;
    private readonly (int Size, Func<ReadOnlySpan<byte>, double> Read) type;

    /// <exception cref="InvalidDataException">
    /// It is no time series, its numbers are of an unknown type, or it is cut short.
    /// </exception>
    public Nifti(DataFile file, CancellationToken cancel)
    {
        header = new(file.Start);
        long[] sizes = [.. Enumerable.Range(1, 7).Select(k => k <= header.Length(0) ? header.Length(k) : 1)];
        if (!header.HasVoxels)
        {
            throw new InvalidDataException(
                "It is the header of a .hdr and .img pair. Convert the pair to one .nii file.");
        }

        if (sizes.Min() < 1 || sizes.Max() > LongestAxis || sizes[3] < 2 || sizes[4..].Max() > 1)
        {
            var size = string.Join(" x ", sizes.Take((int)Math.Clamp(header.Length(0), 3, sizes.Length)));
            throw new InvalidDataException($"Its size is {size}, which is no series of volumes in time.");
        }

        (Shape, Frames) = ([.. sizes[..3].Select(size => (int)size)], (int)sizes[3]);
        (type, offset) = (TypeOf(header.DataType), (long)Math.Clamp(header.DataOffset, header.Size + 4, int.MaxValue));
        var length = offset + (double)Shape[0] * Shape[1] * Shape[2] * Frames * type.Size;
        stream = file.Seekable((long)length, cancel);
        if (stream.Length < length)
        {
            var found = stream.Length;
            Dispose();
            throw new InvalidDataException($"It is cut short: its header promises {length} bytes, and it has {found}.");
        }
    }

    public ImmutableArray<int> Shape { get; }

    public int Frames { get; }

    /// <summary>The repetition time in seconds; null where the header has none.</summary>
    public double? RepetitionTime =>
        header.Step(4) is > 0 and < double.MaxValue and var step ? step / UnitsPerSecond : null;

    /// <summary>The time of the first volume, in seconds.</summary>
    public double Start =>
        SpectralUnit is null && double.IsFinite(header.TimeOffset) ? header.TimeOffset / UnitsPerSecond : 0;

    /// <summary>The unit of a fourth axis that is no time; else null.</summary>
    public string? SpectralUnit => header.TimeUnit switch { 32 => "Hz", 40 => "ppm", 48 => "rad/s", _ => null };

    private long Voxels => (long)Shape[0] * Shape[1] * Shape[2];

    /// <summary>The code 16 is the millisecond, and 24 the microsecond.</summary>
    private double UnitsPerSecond => header.TimeUnit switch { 16 => 1e3, 24 => 1e6, _ => 1 };

    public static bool IsOne(ReadOnlySpan<byte> start) => NiftiHeader.IsOne(start);

    /// <summary>
    /// The size of a voxel along an axis from 0 to 2, in the image's own unit; 1 where the header has none.
    /// </summary>
    public double VoxelSize(int axis) =>
        Math.Abs(header.Step(axis + 1)) is > 0 and < double.MaxValue and var size ? size : 1;

    /// <summary>The scaled series of some successive voxels, one after another.</summary>
    public double[] Series(long first, int count)
    {
        // A slope of 0 or NaN means that the numbers are not scaled.
        var (slope, intercept) = header.Slope is var given && double.IsNormal(given)
            ? (given, double.IsFinite(header.Intercept) ? header.Intercept : 0)
            : (1, 0);
        var (series, bytes) = (new double[count * Frames], new byte[count * type.Size]);
        for (var frame = 0; frame < Frames; frame++)
        {
            stream.Position = offset + (frame * Voxels + first) * type.Size;
            stream.ReadExactly(bytes);
            for (var voxel = 0; voxel < count; voxel++)
            {
                series[voxel * Frames + frame] =
                    slope * type.Read(InOrder(bytes.AsSpan(voxel * type.Size, type.Size))) + intercept;
            }
        }

        return series;
    }

    public void Dispose() => stream.Dispose();

    private static (int, Func<ReadOnlySpan<byte>, double>) TypeOf(int code) => code switch
    {
        2 => (1, bytes => bytes[0]),
        4 => (2, bytes => BinaryPrimitives.ReadInt16LittleEndian(bytes)),
        8 => (4, bytes => BinaryPrimitives.ReadInt32LittleEndian(bytes)),
        16 => (4, bytes => BinaryPrimitives.ReadSingleLittleEndian(bytes)),
        64 => (8, BinaryPrimitives.ReadDoubleLittleEndian),
        256 => (1, bytes => (sbyte)bytes[0]),
        512 => (2, bytes => BinaryPrimitives.ReadUInt16LittleEndian(bytes)),
        768 => (4, bytes => BinaryPrimitives.ReadUInt32LittleEndian(bytes)),
        1024 => (8, bytes => BinaryPrimitives.ReadInt64LittleEndian(bytes)),
        1280 => (8, bytes => BinaryPrimitives.ReadUInt64LittleEndian(bytes)),
        _ => throw new InvalidDataException(
            $"Its voxels are of data type {code}. Only integers and real numbers of up to 64 bits can be read."),
    };

    private Span<byte> InOrder(Span<byte> number)
    {
        if (header.IsSwapped)
        {
            number.Reverse();
        }

        return number;
    }
}
