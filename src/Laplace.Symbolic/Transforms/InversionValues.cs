namespace Laplace.Symbolic;

/// <summary>The values of an inverse by numerical inversion of F. At an impulse there is none.</summary>
internal sealed class InversionValues(Request request) : IValueSource
{
    private static readonly Symbol Frequency = new("s");

    private string Name => ClassicalMethods.Name(request.InversionMethod);

    public Estimate[] At(Complex[] points, CancellationToken cancel) =>
        Array.ConvertAll(Invert(points, k => Expr.FromDouble(points[k].Real), null, cancel), value => value.ToEstimate());

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        var digits = request.Options.Digits;
        return [.. Invert([.. points.Select(point => point.Approximate())], k => points[k], digits, cancel).Select(inverted =>
            inverted.Value.IsKnown ? DecimalValue.Of(inverted.Value, digits, Name) : DecimalValue.Withheld(inverted.ToEstimate().Reason!, Name))];
    }

    private Inverted[] Invert(Complex[] points, Func<int, Expr> exact, int? digits, CancellationToken cancel)
    {
        request.RequireValues(request.Function, "s");
        var results = Array.ConvertAll(points, t => Inverted.Objection(t) is { } reason ? Inverted.Withheld(reason) : default);
        var (image, effort) = (Differentiation.Pin(request.Function), Effort.ForValues(points.Length, digits, cancel));
        int[] valid = [.. Enumerable.Range(0, points.Length).Where(k => results[k].Reason is null)];
        if (valid.Length == 0) return results;

        Inverted[] Solve(DelayedPiece[] pieces, int[] indices)
        {
            try
            {
                return new FormulaInverter(pieces, Frequency, [.. indices.Select(k => points[k].Real)], j => exact(indices[j]), effort).Values(digits, request.InversionMethod);
            }
            catch (TooLargeException error)
            {
                return [.. indices.Select(_ => Inverted.Withheld(error.Message))];
            }
        }

        var pieces = DelayedPieces.Of(image, Frequency, valid.Max(k => points[k].Real), effort);
        foreach (var (k, value) in valid.Zip(Solve(pieces, valid))) results[k] = value;

        // The pieces may have singularities that their sum has not.
        int[] failed = pieces is [var only] && only == DelayedPieces.Whole(image) ? [] : Array.FindAll(valid, k => !results[k].Value.IsKnown);
        foreach (var (k, value) in failed.Zip(failed.Length == 0 ? [] : Solve([DelayedPieces.Whole(image)], failed)))
        {
            results[k] = value.Value.IsKnown ? value : results[k];
        }

        return results;
    }
}
