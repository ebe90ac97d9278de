namespace Laplace.Numeric.LinearAlgebra;

/// <summary>A = L·Lᵀ for a positive definite A that gains and loses one row and column at a time.</summary>
internal sealed class Cholesky(int capacity)
{
    private readonly Matrix lower = new(capacity, capacity);

    public int Size { get; private set; }

    public double LogDeterminant => 2 * Enumerable.Range(0, Size).Sum(i => Math.Log(lower[i, i]));

    /// <summary>The factor of a whole matrix; null where rounding leaves it indefinite.</summary>
    public static Cholesky? Of(Matrix matrix)
    {
        var factor = new Cholesky(matrix.Rows);
        for (var i = 0; i < matrix.Rows; i++)
        {
            if (!factor.TryAppend(matrix.Row(i)[..(i + 1)]))
            {
                return null;
            }
        }

        return factor;
    }

    /// <summary>Adds a last row of A, given up to its diagonal, unless that would make A indefinite.</summary>
    public bool TryAppend(ReadOnlySpan<double> entries)
    {
        var row = lower.Row(Size)[..Size];
        entries[..Size].CopyTo(row);
        SolveLower(row);
        var square = entries[Size] - Vectors.Dot(row, row);
        if (!(square > 0))
        {
            return false;
        }

        lower[Size, Size] = Math.Sqrt(square);
        Size++;
        return true;
    }

    /// <summary>The later rows move up, and Givens rotations of the columns make them triangular again.</summary>
    public void RemoveAt(int index)
    {
        Size--;
        Span<double> cosines = stackalloc double[Size - index], sines = stackalloc double[Size - index];
        for (var i = index; i < Size; i++)
        {
            lower.Row(i + 1)[..(i + 2)].CopyTo(lower.Row(i));
            var row = lower.Row(i)[index..];
            var last = i - index;
            for (var k = 0; k < last; k++)
            {
                (row[k], row[k + 1]) =
                    (cosines[k] * row[k] + sines[k] * row[k + 1], cosines[k] * row[k + 1] - sines[k] * row[k]);
            }

            var length = Math.Sqrt(row[last] * row[last] + row[last + 1] * row[last + 1]);
            (cosines[last], sines[last]) = (row[last] / length, row[last + 1] / length);
            row[last] = length;
        }
    }

    /// <summary>x ← A⁻¹·x.</summary>
    public void Solve(Span<double> x)
    {
        SolveLower(x);
        for (var i = Size - 1; i >= 0; i--)
        {
            x[i] /= lower[i, i];
            Vectors.AddScaled(x[..i], -x[i], lower.Row(i)[..i]);
        }
    }

    private void SolveLower(Span<double> x)
    {
        for (var i = 0; i < Size; i++)
        {
            x[i] = (x[i] - Vectors.Dot(x[..i], lower.Row(i))) / lower[i, i];
        }
    }
}
