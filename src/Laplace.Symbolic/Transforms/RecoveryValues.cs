namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The last link of the inverse's chain: randomized recovery, for every time where it is asked for by name, and
/// otherwise for the times at which the contour method's series does not settle.
/// </summary>
/// <remarks>
/// Samples of F near the real axis cannot show a fast oscillation or a far pole. So a recovered value is held against
/// the contour method: at its own time, or else at times on both sides of it.
/// </remarks>
internal sealed class RecoveryValues(Request request) : IValueSource
{
    // Each unsettled time costs the contour method its four neighbours, which are slow for the same cause.
    private const int MostUnsettled = 8;

    // A jump or a singularity within this share of a time cannot be told from one at that time.
    private const double SameTime = 1e-8;

    // With no contour value to compare, the band may be this share of the largest value nearby.
    private const double WidestBand = 1e-3;

    // The neighbours of a time, as multiples of it. The series settles at this distance from a jump.
    private static readonly ImmutableArray<double> Neighbours = [0.9, 0.98, 1.02, 1.1];

    private readonly InversionValues contour = new(request);

    private bool IsAskedFor =>
        request.Options.Method is TransformMethod.Randomized or TransformMethod.RandomizedAsPrinted;

    /// <summary>The name of the method that a query's values come from, unless they name another.</summary>
    public string Method => IsAskedFor ? RecoveryName : ClassicalMethods.Name(request.InversionMethod);

    private string RecoveryName =>
        request.Options.Method == TransformMethod.RandomizedAsPrinted
            ? "Algorithm 1 as printed"
            : "randomized recovery";

    public Estimate[] At(Complex[] points, CancellationToken cancel)
    {
        var values = contour.At(points, cancel);
        foreach (var (index, value) in Recover(points, values, cancel))
        {
            values[index] = value.Estimate;
        }

        return values;
    }

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        var values = contour.Evaluate(points, cancel).ToArray();
        var references = Array.ConvertAll(values, value => value.Estimate);
        if (IsAskedFor || references.Any(IsUnsettled))
        {
            foreach (var (index, value) in Recover([.. points.Select(t => t.Approximate())], references, cancel))
            {
                values[index] = value;
            }
        }

        return [.. values];
    }

    /// <summary>Any other reason for a missing value says that none exists, or that F cannot be inverted.</summary>
    private static bool IsUnsettled(Estimate value) => value.Reason == RealInverter.NotSmooth;

    /// <summary>The values that take the place of the contour method's, each with its index.</summary>
    public List<(int Index, DecimalValue Value)> Recover(
        Complex[] points, Estimate[] references, CancellationToken cancel)
    {
        if (request.InversionMethod != InversionMethod.Automatic)
        {
            return [];
        }

        var indices = Enumerable.Range(0, points.Length);
        var beside = NeighbourValues(points, indices.Where(k => IsUnsettled(references[k])), cancel);
        int[] chosen = [.. indices.Where(k => beside.ContainsKey(k) || (IsAskedFor && references[k].HasValue))];
        if (chosen is [])
        {
            return [];
        }

        var times = Array.ConvertAll(chosen, k => points[k].Real);
        if (new FormulaRecovery(request, looks => Contour(looks, cancel)).For(times, cancel) is not { } signal)
        {
            const string Reason = "The recovery of a formula needs an F that is real on the real axis, and has values.";
            return IsAskedFor ? [.. chosen.Select(k => (k, DecimalValue.Withheld(Reason, RecoveryName)))] : [];
        }

        var (values, bands) = (signal.Pooled(times, cancel), signal.At(times, cancel: cancel));
        return
        [
            .. from j in Enumerable.Range(0, chosen.Length)
               let k = chosen[j]
               let value = references[k].HasValue
                   ? values[j].Covering(references[k])
                   : Confirmed(signal, times[j], beside[k], cancel)
               where value is not null
               select (k, DecimalValue.Of(value.Value, RecoveryName) with
               {
                   Band = (bands[j].Lower, bands[j].Upper),
                   Recovery = signal,
               }),
        ];
    }

    /// <summary>The contour method's values beside each unsettled time, where it has them all.</summary>
    private Dictionary<int, Estimate[]> NeighbourValues(
        Complex[] points, IEnumerable<int> unsettled, CancellationToken cancel) => unsettled
        .Take(MostUnsettled)
        .Select(k => (Index: k, Values: Contour(Around(points[k].Real), cancel)))
        .TakeWhile(time => time.Values.All(value => value.HasValue))
        .ToDictionary();

    /// <summary>The value where the signal is continuous, and agrees with the contour method on both sides.</summary>
    private static Estimate? Confirmed(RecoveredSignal signal, double time, Estimate[] beside, CancellationToken cancel)
    {
        var close = signal.Pooled([time, time * (1 - SameTime), time * (1 + SameTime)], cancel);
        var value = close[0].Covering(close[1]).Covering(close[2]);
        var misses = signal.Pooled(Around(time), cancel).Zip(beside, (own, other) => own.Covering(other).Error);
        var error = value.Error + misses.Max();
        var isNarrow = error <= WidestBand * beside.Max(other => other.Value.Magnitude);
        return isNarrow && signal.Residual <= FormulaRecovery.ExactResidual ? new(value.Value, error) : null;
    }

    private static double[] Around(double time) => [.. Neighbours.Select(share => share * time)];

    private Estimate[] Contour(double[] times, CancellationToken cancel) =>
        contour.At(Array.ConvertAll(times, t => new Complex(t, 0)), cancel);
}
