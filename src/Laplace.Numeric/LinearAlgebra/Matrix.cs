namespace Laplace.Numeric.LinearAlgebra;

/// <summary>
/// A view of a dense real matrix. Slices and transposes share their entries, so it stays inside a kernel.
/// </summary>
internal readonly record struct Matrix(
    double[] Entries, int Offset, int Rows, int Columns, int RowStride, int ColumnStride)
{
    public Matrix(int rows, int columns) : this(new double[checked(rows * columns)], rows, columns) { }

    public Matrix(double[] rowByRow, int rows, int columns) : this(rowByRow, 0, rows, columns, columns, 1) { }

    public ref double this[int row, int column] => ref Entries[Offset + row * RowStride + column * ColumnStride];

    public Matrix Transposed() => new(Entries, Offset, Columns, Rows, ColumnStride, RowStride);

    /// <summary>A row of a matrix that is not a transpose.</summary>
    public Span<double> Row(int row) => Entries.AsSpan(Offset + row * RowStride, Columns);

    public Matrix Slice(int row, int rows, int column, int columns) =>
        this with { Offset = Offset + row * RowStride + column * ColumnStride, Rows = rows, Columns = columns };

    public Matrix SliceRows(int row, int rows) => Slice(row, rows, 0, Columns);

    public Matrix SliceColumns(int column, int columns) => Slice(0, Rows, column, columns);

    public Matrix Copy()
    {
        var copy = new Matrix(Rows, Columns);
        CopyTo(copy);
        return copy;
    }

    public void CopyTo(Matrix target)
    {
        for (var i = 0; i < Rows; i++)
        {
            for (var j = 0; j < Columns; j++)
            {
                target[i, j] = this[i, j];
            }
        }
    }

    /// <summary>Adds a·b to this matrix, which is not a transpose.</summary>
    public void AddProduct(Matrix a, Matrix b) => MatrixProduct.Add(a, b, Entries.AsSpan(Offset), RowStride);

    public static Matrix operator *(Matrix a, Matrix b)
    {
        var product = new Matrix(a.Rows, b.Columns);
        product.AddProduct(a, b);
        return product;
    }
}
