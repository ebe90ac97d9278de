namespace Laplace.Symbolic.Transforms;

/// <summary>The values of an inverse by numerical inversion of F. At an impulse there is none.</summary>
internal sealed class InversionValues(Request request) : IValueSource
{
    // With more digits than this, the series of a formula is as quick as a contour.
    private const int MostQuickDigits = 40;

    /// <summary>Whether the values of this inverse formula may cost more than those of numerical inversion.</summary>
    public static bool CanStandIn(Request request, Expr formula, int points)
    {
        var isCostly = formula.Calls(Head.Integral, Head.FoxWright)
            || formula.Contains(node => node is Call(Head.Sum, [.., { IsInfinite: true }]))
            || (points > Inverter.FewTimes && formula.Calls(Head.MittagLeffler, Head.MeijerG, Head.Hyper));
        return isCostly && request.Function.FreeSymbols() is [{ Name: "s" }] && !request.Function.HasUnknown;
    }

    /// <summary>Whether F, but for a delay, is inverted on the short contour.</summary>
    public bool IsQuick(int? digits)
    {
        var undelayed =
            request.Function.Factors.Where(factor => factor.Base != E || factor.Exponent.Linear(PlainS) is null);
        return !(digits > MostQuickDigits) && SectorAnalysis.Of(Mul(undelayed), PlainS) is not null;
    }

    public Estimate[] At(Complex[] points, CancellationToken cancel) =>
        Array.ConvertAll(
            Invert(points, k => Expr.FromDouble(points[k].Real), null, cancel), value => value.ToEstimate());

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Expr[] exact = [.. points];
        Evaluator.RequireConstants(exact);
        var (digits, name) = (request.Options.Digits, ClassicalMethods.Name(request.InversionMethod));
        var values = Invert(Array.ConvertAll(exact, point => point.Approximate()), k => exact[k], digits, cancel);
        return [.. Array.ConvertAll(values, inverted => inverted.IsKnown && !(digits is null && inverted.IsInDoubles)
            ? DecimalValue.Of(inverted.Value, digits, name)
            : DecimalValue.Of(inverted.ToEstimate(), name))];
    }

    private Inverted[] Invert(Complex[] points, Func<int, Expr> exact, int? digits, CancellationToken cancel)
    {
        request.RequireValues(request.Function, PlainS);
        var results =
            Array.ConvertAll(points, t => Inverted.Objection(t) is { } reason ? Inverted.Withheld(reason) : default);
        using var budget = Evaluator.BudgetFor(points.Length, digits, cancel);
        var (image, context) = (Differentiation.Pin(request.Function), new EvaluationContext());
        var valid = Array.FindAll([.. Enumerable.Range(0, points.Length)], k => results[k].Reason is null);

        void Solve(DelayedPiece[] pieces, int[] indices)
        {
            if (indices.Length == 0)
            {
                return;
            }

            try
            {
                var inverter =
                    new FormulaInverter(
                        pieces,
                        PlainS,
                        Array.ConvertAll(indices, k => points[k].Real),
                        j => exact(indices[j]),
                        context);
                var values = inverter.Values(digits, request.InversionMethod);
                for (var j = 0; j < indices.Length; j++)
                {
                    results[indices[j]] = values[j];
                }
            }
            catch (TooLargeException error)
            {
                foreach (var k in indices)
                {
                    results[k] = Inverted.Withheld(error.Message);
                }
            }
        }

        // Early times need few terms of a train of delays, so they are split even where late ones cannot be.
        for (var early = valid; early.Length > 0;)
        {
            var latest = early.Max(k => points[k].Real);
            if (DelayedPieces.Of(image, PlainS, latest, context) is { } pieces)
            {
                Solve(pieces, early);

                // Several pieces may have singularities that their sum has not.
                valid = Array.FindAll(
                    valid, k => points[k].Real > latest || (pieces.Length > 1 && !results[k].IsKnown));
                break;
            }

            early = Array.FindAll(early, k => points[k].Real < latest / 2);
        }

        Solve([DelayedPieces.Whole(image)], valid);
        return results;
    }
}
