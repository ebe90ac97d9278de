using MathNet.Numerics.LinearAlgebra;
using ComplexVector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;
using RealVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Laplace.Symbolic;

/// <summary>
/// MathNet vectors and matrices in and out. A vector is a list, and a matrix a list of rows. Each double becomes its
/// shortest decimal, as in <see cref="Expr.FromDouble"/>.
/// </summary>
public static class Matrices
{
    /// <summary>The vector as a list.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An entry is not finite.</exception>
    public static Expr ToExpr(this RealVector vector) =>
        List((vector ?? throw new ArgumentNullException(nameof(vector))).Select(Expr.FromDouble));

    /// <inheritdoc cref="ToExpr(RealVector)"/>
    public static Expr ToExpr(this ComplexVector vector) =>
        List((vector ?? throw new ArgumentNullException(nameof(vector))).Select(Expr.FromComplex));

    /// <summary>The matrix as a list of rows, which <see cref="MatrixTransform"/> takes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An entry is not finite.</exception>
    public static Expr ToExpr(this Matrix<double> matrix) =>
        List((matrix ?? throw new ArgumentNullException(nameof(matrix))).EnumerateRows().Select(ToExpr));

    /// <inheritdoc cref="ToExpr(Matrix{double})"/>
    public static Expr ToExpr(this Matrix<Complex> matrix) =>
        List((matrix ?? throw new ArgumentNullException(nameof(matrix))).EnumerateRows().Select(ToExpr));

    /// <summary>A list of constants, each rounded to doubles.</summary>
    /// <exception cref="ArgumentException">It is no list, or an entry has no finite value.</exception>
    public static ComplexVector ToVector(this Expr list)
    {
        ArgumentNullException.ThrowIfNull(list);
        return list is ListOf([_, ..] entries)
            ? CreateVector.DenseOfEnumerable(entries.Select(ValueOf))
            : throw new ArgumentException($"A vector is a list such as [1, 2], not {list}.", nameof(list));
    }

    /// <summary>A list of rows of constants, each rounded to doubles.</summary>
    /// <exception cref="ArgumentException">It is no matrix, or an entry has no finite value.</exception>
    public static Matrix<Complex> ToMatrix(this Expr rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return rows is ListOf([var first, ..] all) && all.All(row => row.Parts.Length == first.Parts.Length)
            ? CreateMatrix.DenseOfRowVectors(all.Select(ToVector))
            : throw new ArgumentException($"A matrix is a list of rows of one length, not {rows}.", nameof(rows));
    }

    /// <summary>
    /// The values of a matrix of answers at one point, with their error bounds. An entry that has no value there, or
    /// no transform, is NaN with an infinite error.
    /// </summary>
    /// <exception cref="ArgumentException">The rows differ in length, or a parameter has no value.</exception>
    public static (Matrix<Complex> Values, Matrix<double> Errors) At(
        this Answer[][] answers, Complex point, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(answers);
        if (answers is not [[_, ..] first, ..] || answers.Any(row => row?.Length != first.Length))
        {
            throw new ArgumentException("A matrix has rows of one length.", nameof(answers));
        }

        Estimate Value(Answer entry) =>
            (entry as Transformed)?.At([point], cancel) is [{ HasValue: true } value] ? value : Estimate.Unknown;

        var values = Array.ConvertAll(answers, row => Array.ConvertAll(row, Value));
        return (
            CreateMatrix.Dense(values.Length, first.Length, (i, j) => values[i][j].Value),
            CreateMatrix.Dense(values.Length, first.Length, (i, j) => values[i][j].Error));
    }

    private static Complex ValueOf(Expr entry) => Expr.Scalar(entry).Evaluate().Estimate is { HasValue: true } value
        ? value.Value
        : throw new ArgumentException($"The entry {entry} has no value within the range of a double.");
}
