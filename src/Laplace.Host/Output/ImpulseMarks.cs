namespace Laplace.Host.Output;

/// <summary>The impulses of a function of time, which no sample of it shows.</summary>
internal static class ImpulseMarks
{
    /// <summary>
    /// The arrows of a train are drawn for so many of its terms, and labelled only while they are few.
    /// </summary>
    private const int MostInTrain = 200, MostLabelled = 8;

    /// <summary>
    /// An arrow for each impulse up to the last point, as tall as the curve and labelled with its weight.
    /// </summary>
    /// <param name="f">The function, with values for its parameters.</param>
    /// <param name="time">Its variable.</param>
    /// <param name="times">The points of the curve, in order.</param>
    /// <param name="values">Its values.</param>
    public static ImmutableArray<Mark> Of(Expr f, string time, double[] times, IEnumerable<double> values)
    {
        if (!f.Contains(IsImpulse))
        {
            return [];
        }

        // Points that start one step after 0 stand for a range from 0.
        var first = times[0] - (times[1] - times[0]);
        var height = values.Where(double.IsFinite).Select(Math.Abs).Append(0).Max() is > 0 and var tallest
            ? tallest
            : 1;
        var impulses = Terms(f).Select(term => Located(term, time))
            .Where(impulse => impulse.Time >= first - Math.Abs(times[^1]) * 1e-9 && impulse.Time <= times[^1])
            .Where(impulse => double.IsFinite(impulse.Weight) && impulse.Weight != 0)
            .GroupBy(impulse => impulse.Time)
            .ToArray();
        return [.. impulses.Select(same => new Mark(
            MarkKind.Impulse,
            same.Key,
            Math.Sign(same.First().Weight) * height,
            impulses.Length > MostLabelled ? "" : string.Join(", ", same.Select(
                impulse => $"{NumberText.Brief(impulse.Weight, digits: 3)} δ{new string('′', impulse.Order)}"))))];
    }

    private static bool IsImpulse(Expr x) => x.View is ExprView.Call(Head.Delta, _);

    /// <summary>The products that hold an impulse, with sums and the start of each series written out.</summary>
    private static IEnumerable<Expr> Terms(Expr x) => !x.Contains(IsImpulse) ? [] : x.View switch
    {
        ExprView.Sum => x.Parts.SelectMany(Terms),
        ExprView.Product when x.Parts.First(factor => factor.Contains(IsImpulse)) is var holder =>
            Terms(holder).Select(term => term * (x / holder)),
        ExprView.Call(Head.Sum, [var term, var index, var from, var to]) => Enumerable.Range(0, MostInTrain)
            .TakeWhile(k => to == Expr.Infinity || (from + k - to).Approximate().Real <= 0)
            .SelectMany(k => Terms(term.Substitute(index.Names[0], from + k))),
        _ => IsImpulse(x) ? [x] : [],
    };

    private static (double Time, double Weight, int Order) Located(Expr term, string time)
    {
        var impulse = IsImpulse(term) ? term : term.Parts.First(IsImpulse);
        var (slope, order) = (impulse.Parts[0].Differentiate(time), (int)impulse.Parts[1].Approximate().Real);
        var place = slope == 0 ? Expr.Infinity : -impulse.Parts[0].Substitute(time, 0) / slope;
        var weight = (term / impulse).Substitute(time, place).Approximate().Real / Math.Abs(slope.Approximate().Real);
        return (place.Approximate().Real, weight, order);
    }
}
