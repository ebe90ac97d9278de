using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Laplace.Numeric.LinearAlgebra;

/// <summary>
/// The matrix product, blocked for the caches as Goto and van de Geijn (2008) describe, on the widest vectors that the
/// machine has.
/// It runs on the calling thread, and each entry is summed in one fixed order.
/// </summary>
internal static class MatrixProduct
{
    // Six rows by two vectors keep twelve sums and their operands in sixteen registers.
    private const int TileRows = 6;

    // A block of b is 512 kB, which stays in the second-level cache while the rows of a pass over it.
    private const int BlockDepth = 256, BlockColumns = 256;

    /// <summary>The width of the vectors in use.</summary>
    public static int VectorBits =>
        Vector512.IsHardwareAccelerated ? 512 : Vector.IsHardwareAccelerated ? 64 * Vector<double>.Count : 64;

    /// <summary>
    /// Adds a·b to the matrix whose rows start <paramref name="stride"/> apart in <paramref name="target"/>.
    /// </summary>
    public static void Add(Matrix a, Matrix b, Span<double> target, int stride)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(a.Columns, b.Rows);
        if (Vector512.IsHardwareAccelerated)
        {
            Add<WideLanes, Vector512<double>>(a, b, target, stride);
        }
        else
        {
            Add<NativeLanes, Vector<double>>(a, b, target, stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add<TLanes, TVector>(Matrix a, Matrix b, Span<double> target, int stride)
        where TLanes : ILanes<TVector> where TVector : struct
    {
        var width = 2 * Unsafe.SizeOf<TVector>() / sizeof(double);
        var packed = ArrayPool<double>.Shared.Rent(BlockDepth * BlockColumns);
        Span<double> edge = stackalloc double[TileRows * width];
        for (var column = 0; column < b.Columns; column += BlockColumns)
        {
            for (var k = 0; k < b.Rows; k += BlockDepth)
            {
                var block =
                    b.Slice(k, Math.Min(BlockDepth, b.Rows - k), column, Math.Min(BlockColumns, b.Columns - column));
                Pack(block, packed, width);
                for (var row = 0; row < a.Rows; row += TileRows)
                {
                    var strip = a.Slice(row, Math.Min(TileRows, a.Rows - row), k, block.Rows);
                    for (var j = 0; j < block.Columns; j += width)
                    {
                        var panel =
                            MemoryMarshal.Cast<double, TVector>(packed.AsSpan(j * block.Rows, width * block.Rows));
                        var corner = target[(row * stride + column + j)..];
                        var columns = Math.Min(width, block.Columns - j);
                        if (strip.Rows == TileRows && columns == width)
                        {
                            AddTile<TLanes, TVector>(strip, panel, corner, stride);
                            continue;
                        }

                        edge.Clear();
                        AddTile<TLanes, TVector>(strip, panel, edge, width);
                        for (var i = 0; i < strip.Rows; i++)
                        {
                            Vectors.AddScaled(corner.Slice(i * stride, columns), 1, edge.Slice(i * width, columns));
                        }
                    }
                }
            }
        }

        ArrayPool<double>.Shared.Return(packed);
    }

    /// <summary>Lays a block out in panels of one tile's width, padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(Matrix block, Span<double> packed, int width)
    {
        for (var j = 0; j < block.Columns; j += width)
        {
            var columns = Math.Min(width, block.Columns - j);
            for (var k = 0; k < block.Rows; k++)
            {
                var line = packed.Slice(j * block.Rows + k * width, width);
                if (block.ColumnStride == 1 && columns == width)
                {
                    block.Row(k).Slice(j, width).CopyTo(line);
                    continue;
                }

                for (var i = 0; i < line.Length; i++)
                {
                    line[i] = i < columns ? block[k, j + i] : 0;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTile<TLanes, TVector>(
        Matrix strip, ReadOnlySpan<TVector> panel, Span<double> tile, int stride)
        where TLanes : ILanes<TVector> where TVector : struct
    {
        // A short strip repeats its last row, whose sums the caller drops. Reading the far corner checks the strip's
        // bounds once.
        _ = strip[strip.Rows - 1, strip.Columns - 1];
        nint last = strip.Rows - 1, down = strip.RowStride, across = strip.ColumnStride;
        nint r1 = Math.Min(1, last) * down, r2 = Math.Min(2, last) * down, r3 = Math.Min(3, last) * down;
        nint r4 = Math.Min(4, last) * down, r5 = last * down, at = 0;
        ref var origin = ref strip[0, 0];
        TVector p0 = default, p1 = default, p2 = default, p3 = default, p4 = default, p5 = default;
        TVector q0 = default, q1 = default, q2 = default, q3 = default, q4 = default, q5 = default;
        for (var k = 0; k < panel.Length - 1; k += 2, at += across)
        {
            ref var a = ref Unsafe.Add(ref origin, at);
            TVector left = panel[k], right = panel[k + 1];
            TLanes.Accumulate(a, left, right, ref p0, ref q0);
            TLanes.Accumulate(Unsafe.Add(ref a, r1), left, right, ref p1, ref q1);
            TLanes.Accumulate(Unsafe.Add(ref a, r2), left, right, ref p2, ref q2);
            TLanes.Accumulate(Unsafe.Add(ref a, r3), left, right, ref p3, ref q3);
            TLanes.Accumulate(Unsafe.Add(ref a, r4), left, right, ref p4, ref q4);
            TLanes.Accumulate(Unsafe.Add(ref a, r5), left, right, ref p5, ref q5);
        }

        AddLine<TLanes, TVector>(tile, p0, q0);
        AddLine<TLanes, TVector>(tile[stride..], p1, q1);
        AddLine<TLanes, TVector>(tile[(2 * stride)..], p2, q2);
        AddLine<TLanes, TVector>(tile[(3 * stride)..], p3, q3);
        AddLine<TLanes, TVector>(tile[(4 * stride)..], p4, q4);
        AddLine<TLanes, TVector>(tile[(5 * stride)..], p5, q5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLine<TLanes, TVector>(Span<double> line, TVector left, TVector right)
        where TLanes : ILanes<TVector> where TVector : struct
    {
        var vectors = MemoryMarshal.Cast<double, TVector>(line);
        TLanes.Accumulate(1, left, right, ref vectors[0], ref vectors[1]);
    }

    private interface ILanes<TVector>
    {
        /// <summary>p += a·left and q += a·right.</summary>
        static abstract void Accumulate(double a, TVector left, TVector right, ref TVector p, ref TVector q);
    }

    private readonly struct WideLanes : ILanes<Vector512<double>>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Accumulate(
            double a, Vector512<double> left, Vector512<double> right, ref Vector512<double> p, ref Vector512<double> q)
        {
            var factor = Vector512.Create(a);
            p = Vector512.MultiplyAddEstimate(factor, left, p);
            q = Vector512.MultiplyAddEstimate(factor, right, q);
        }
    }

    private readonly struct NativeLanes : ILanes<Vector<double>>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Accumulate(
            double a, Vector<double> left, Vector<double> right, ref Vector<double> p, ref Vector<double> q)
        {
            var factor = Vector.Create(a);
            p = Vector.MultiplyAddEstimate(factor, left, p);
            q = Vector.MultiplyAddEstimate(factor, right, q);
        }
    }
}
