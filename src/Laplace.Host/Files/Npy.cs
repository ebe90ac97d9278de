using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Laplace.Host.Files;

/// <summary>
/// An array of complex numbers in NumPy's .npy format, version 1.0, in C order. Its parts may be written in any order.
/// </summary>
internal sealed class Npy
{
    private const int Alignment = 64, Preamble = 10, NumberSize = 16;

    private readonly Stream stream;
    private readonly long start;

    public Npy(Stream stream, params IEnumerable<int> shape)
    {
        var description = $"{{'descr': '{(BitConverter.IsLittleEndian ? '<' : '>')}c16', 'fortran_order': False, "
            + "'shape': "
            + $"({string.Concat(shape.Select(size => $"{size}, "))}), }}";
        (this.stream, start) = (stream, (Preamble + description.Length + Alignment) / Alignment * Alignment);
        byte[] header =
            [
                0x93,
                .. "NUMPY"u8,
                1,
                0,
                0,
                0,
                .. Encoding.ASCII.GetBytes(description.PadRight((int)start - Preamble - 1) + "\n"),
            ];
        BinaryPrimitives.WriteUInt16LittleEndian(header.AsSpan(Preamble - 2), (ushort)(start - Preamble));
        stream.Write(header);
    }

    /// <summary>Writes numbers from a place in the flattened array on.</summary>
    public void Write(long place, ReadOnlySpan<Complex> numbers)
    {
        stream.Position = start + place * NumberSize;
        stream.Write(MemoryMarshal.AsBytes(numbers));
    }
}
