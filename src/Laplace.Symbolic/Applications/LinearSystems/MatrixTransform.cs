using System.Collections.Concurrent;

namespace Laplace.Symbolic;

/// <summary>
/// Transforms of matrices, which are written as lists of rows: <c>[[0, 1], [-2, -3]]</c>. An answer is a matrix of
/// answers.
/// The resolvent and the exponential are formulas up to 8 by 8, and values beyond.
/// </summary>
public static class MatrixTransform
{
    /// <summary>
    /// Up to this size the resolvent and the exponential are exact. Beyond it nobody could read them.
    /// </summary>
    internal const int MaxExactSize = 8;

    /// <summary>The transform of each entry.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer[][] Forward(
        Expr matrix, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        return Map(RowsOf(matrix), entry => LaplaceTransform.Forward(entry, options, cancel));
    }

    /// <summary>The inverse transform of each entry.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer[][] Inverse(
        Expr matrix, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        return Map(RowsOf(matrix), entry => LaplaceTransform.Inverse(entry, options, cancel));
    }

    /// <summary>(sI − A)⁻¹, the transform of e^(tA), which has values wherever s is no eigenvalue.</summary>
    /// <exception cref="ArgumentException">A is no square matrix of constants.</exception>
    public static Answer[][] Resolvent(
        Expr matrix, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        var scope = new Scope(options, cancel);
        var a = Square(matrix, scope);
        if (ExactResolvent(a, scope) is not { } resolvent)
        {
            return Numerically(a, "elimination", DenseMatrices.Resolvent, _ => null);
        }

        var isInverse = IsResolvent(resolvent, a, scope);
        return Map(resolvent, Answer (entry) =>
            new ClosedForm(entry, "elimination", scope.ValuesOf(entry, scope.Frequency, _ => null))
            {
                WhyUnverified = isInverse ? null : "The product with sI - A could not be confirmed.",
            });
    }

    /// <summary>e^(tA), for t ≥ 0.</summary>
    /// <exception cref="ArgumentException">A is no square matrix of constants.</exception>
    public static Answer[][] Exponential(
        Expr matrix, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        var scope = new Scope(options, cancel);
        var a = Square(matrix, scope);
        return ExactResolvent(a, scope) is { } resolvent ? Map(resolvent, scope.Inverse)
            : Numerically(
                a,
                "scaling and squaring",
                (m, t, stop) => DenseMatrices.Exponential(m, t.Real, stop),
                Inverted.Objection);
    }

    /// <summary>Whether the solutions of x' = Ax decay, stay bounded or grow.</summary>
    /// <exception cref="ArgumentException">A is no square matrix of constants.</exception>
    public static StabilityVerdict StabilityOf(
        Expr matrix, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        var scope = new Scope(options, cancel);
        var a = Square(matrix, scope);
        if (ExactResolvent(a, scope) is not { } resolvent)
        {
            return new(DenseMatrices.StabilityOf(Numbers(a), cancel), []);
        }

        // A root is repeated in the denominator of an entry only where A is defective.
        return scope.Guard(
            () =>
            {
                Expr[] entries =
                    [.. resolvent.SelectMany(row => row).Select(entry => CommonRoots.Apart(entry, scope.Frequency))];
                var generators = new Generators(entries);
                return RouthTest.OfResolvent([.. entries.Select(entry => generators.Read(entry))], scope);
            },
            _ => new(Stability.Undecided, []));
    }

    /// <summary>Whether (sI − A)·R = I at one s of no special kind, and one sample of the parameters.</summary>
    private static bool IsResolvent(Expr[][] resolvent, Expr[][] a, Scope scope)
    {
        // Far above the rounding of a product of this size, and far below any slip in the elimination.
        const double Agreement = 1e-8;
        var sample = scope.Guard(() => scope.Sample(a.SelectMany(row => row)), _ => []);
        sample[scope.Frequency] = Num(7, 11) + I * Num(17, 13);
        Expr Residual(int row, int column)
        {
            var timesA = Add(a.Select((_, k) => a[row][k] * resolvent[k][column]));
            return scope.Frequency * resolvent[row][column] - timesA - (row == column ? One : Zero);
        }

        return Indices(a).SelectMany(row => row)
            .All(at => Residual(at.Row, at.Column).Replace(sample).Approximate().Magnitude < Agreement);
    }

    private static TResult[][] Map<TEntry, TResult>(TEntry[][] matrix, Func<TEntry, TResult> map) =>
        [.. matrix.Select(row => row.Select(map).ToArray())];

    private static (int Row, int Column)[][] Indices(Expr[][] matrix) =>
        [.. matrix.Select((row, i) => row.Select((_, j) => (i, j)).ToArray())];

    /// <summary>A plain list is one row.</summary>
    private static Expr[][] RowsOf(Expr matrix)
    {
        Expr[][] rows = matrix is not ListOf ? []
            : matrix.Parts.All(row => row is ListOf) ? [.. matrix.Parts.Select(row => row.Parts.ToArray())]
            : [[.. matrix.Parts]];
        return rows is [[_, ..], ..]
            && rows.All(row => row.Length == rows[0].Length && !row.Any(entry => entry is ListOf or Relation)) ? rows
            : throw new ArgumentException(
                "A matrix is a list of rows of one length, such as [[0, 1], [-2, -3]] or [0 1; -2 -3].");
    }

    private static Expr[][] Square(Expr matrix, Scope scope) => RowsOf(scope.Bind(matrix)) switch
    {
        var rows when rows.Length != rows[0].Length =>
            throw new ArgumentException($"The matrix must be square, but it is {rows.Length} by {rows[0].Length}."),
        _ when matrix.Has(scope.Time) || matrix.Has(scope.Frequency) =>
            throw new ArgumentException($"The matrix must not hold {scope.Time} or {scope.Frequency}."),
        var rows => rows,
    };

    private static Expr[][]? ExactResolvent(Expr[][] a, Scope scope)
    {
        if (a.Length > MaxExactSize || scope.Options.Method == TransformMethod.Numeric)
        {
            return null;
        }

        Expr[][] Shifted() =>
            Map(Indices(a), at => (at.Row == at.Column ? scope.Frequency : Zero) - a[at.Row][at.Column]);
        return scope.Guard(() => Map(Elimination.Inverse(Shifted(), scope)!, Factored.Of), Expr[][]? (_) => null);
    }

    private static Complex[][] Numbers(Expr[][] a) => Map(a, entry =>
        entry.Approximate() is var value && Complex.IsFinite(value) ? value : throw new ArgumentException(
            $"The matrix is too large for a formula, so each entry must be a finite number, which {entry} is not."));

    /// <summary>The entries share the matrix that is computed for each point.</summary>
    private static Answer[][] Numerically(
        Expr[][] a, string method, Func<Complex[][], Complex, CancellationToken, Func<int, int, Estimate>> compute,
        Func<Complex, string?> objection)
    {
        var numbers = Numbers(a);
        var known = new ConcurrentDictionary<Complex, Func<int, int, Estimate>>();
        DecimalValue Entry(int row, int column, Complex z, CancellationToken cancel) => objection(z) is { } reason
            ? DecimalValue.Withheld(reason, method)
            : DecimalValue.Of(known.GetOrAdd(z, _ => compute(numbers, z, cancel))(row, column), method);
        ComputedValues ValuesOf(int row, int column) =>
            new((points, cancel) => points.Select(point => Entry(row, column, point.Approximate(), cancel)));
        return Map(Indices(a), Answer (at) =>
            new Numerical("No formula was sought for a matrix of this size.", method, ValuesOf(at.Row, at.Column)));
    }
}
