namespace Laplace.Symbolic.Applications;

/// <summary>Gauss–Jordan elimination over the rational functions of whatever the entries hold.</summary>
internal static class Elimination
{
    /// <summary>The inverse of a square matrix; null where it is singular.</summary>
    public static Expr[][]? Inverse(Expr[][] matrix, Scope scope)
    {
        var size = matrix.Length;
        var (rows, pivots, _) =
            Reduce(
                [.. matrix.Select((row, i) => (Expr[])[.. row, .. row.Select((_, j) => i == j ? One : Zero)])],
                size,
                scope);
        return pivots.Count < size ? null : [.. rows.Select(row => row[size..])];
    }

    /// <summary>
    /// Solves formulas = 0 that are linear in the symbols. Symbols that stay free are not in the answer; null where
    /// there is none.
    /// The answer is the only one where the determinant is not zero.
    /// </summary>
    public static (Dictionary<Symbol, Expr> Values, Expr Determinant)? Solve(
        IEnumerable<Expr> formulas, Symbol[] symbols, Scope scope)
    {
        var zeros = symbols.ToDictionary(symbol => symbol, _ => Zero);
        var (rows, pivots, determinant) = Reduce([.. formulas.Select(x =>
            (Expr[])[.. symbols.Select(symbol => x.Derivative(symbol)), x.Replace(zeros)])], symbols.Length, scope);
        return !rows.Skip(pivots.Count).All(row => scope.IsZero(row[^1])) ? null : (
            pivots.Index().ToDictionary(
                pivot => symbols[pivot.Item],
                pivot => -rows[pivot.Index][^1] - Add(
                    symbols.Select((symbol, j) => pivots.Contains(j) ? Zero : rows[pivot.Index][j] * symbol))),
            determinant);
    }

    /// <summary>
    /// The reduced rows, and for each of the first the column of its pivot, which is among the first so many.
    /// </summary>
    private static (Expr[][] Rows, List<int> Pivots, Expr Determinant) Reduce(Expr[][] matrix, int columns, Scope scope)
    {
        var generators = new Generators([.. matrix.SelectMany(row => row)]);
        var rows = Array.ConvertAll(matrix, row => Array.ConvertAll(row, generators.Read));
        var (pivots, determinant) = (new List<int>(), (Fraction)1);
        for (var column = 0; column < columns; column++)
        {
            var top = pivots.Count;
            var found = Enumerable.Range(top, rows.Length - top)
                .FirstOrDefault(i => !scope.IsZero(rows[i][column].Numerator.ToExpr()), -1);
            if (found < 0)
            {
                continue;
            }

            determinant *= rows[found][column];
            var scale = rows[found][column].Inverse;
            var pivot = Array.ConvertAll(rows[found], entry => entry * scale);
            (rows[found], rows[top]) = (rows[top], pivot);
            for (var i = 0; i < rows.Length; i++)
            {
                Budget.Check();
                var factor = rows[i][column];
                rows[i] = i == top || factor.IsZero
                    ? rows[i]
                    : [.. rows[i].Select((entry, j) => entry - factor * pivot[j])];
            }

            pivots.Add(column);
        }

        return (
            Array.ConvertAll(rows, row => Array.ConvertAll(row, entry => entry.ToExpr())),
            pivots,
            determinant.ToExpr());
    }
}
