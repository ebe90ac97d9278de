namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The derivative of a function with steps and floors. The impulse at a jump weighs what the whole function jumps by,
/// which the chain rule gets right only where the function is linear in the step.
/// </summary>
internal static class Jumps
{
    public static bool OccurIn(Expr x, Symbol by)
    {
        if (!x.Has(by) || IsOperator(x))
        {
            return x is Call(Head.Sum, [var term, ..]) && x.Has(by) && OccurIn(term, by);
        }

        if (x is Call(Head.Heaviside or Head.Floor, _) or Call { Function.Steps: not null } && !IsPhase(x))
        {
            return true;
        }

        foreach (var part in x.Parts)
        {
            if (OccurIn(part, by))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A floor jumps for ever in both directions, so its derivative is left unevaluated. With
    /// <paramref name="isOneSided"/> it is the sum of the jumps after 0.
    /// </summary>
    public static Expr Derivative(Expr x, Symbol by, bool isOneSided)
    {
        // The jumps of a series may meet those of its cofactor, so that goes under the sign.
        if (x.Factors.FirstOrDefault(factor => IsOperator(factor) && OccurIn(factor, by)) is { } series)
        {
            var k = Traversal.FreshSymbol("k", Traits.None, x);
            var term = x / series * series.Parts[0].Replace(series.Parts[1], k);
            var each =
                Add(term.Expand(sum => sum.Calls(Head.Sum)).Terms.Select(part => Derivative(part, by, isOneSided)));
            return Head.Sum.Of(each, k, series.Parts[2], series.Parts[3]);
        }

        if (x.Expand(sum => sum.Calls(Head.Sum)) is Sum opened && opened != x)
        {
            return Add(opened.Parts.Select(part => Derivative(part, by, isOneSided)));
        }

        var f = InSteps(x, by);
        var switches = Switches(f, by).Distinct().ToArray();
        if (f.Contains(node => IsOperator(node) && OccurIn(node, by))
            || switches.Any(change => change is Call(Head.Floor, [var u]) && (!isOneSided || u.Linear(by) is null)))
        {
            return Head.Diff.Of(x, by, One);
        }

        // Where several switch at once, the whole jump is the sum of those that they make one after another.
        var impulses = switches.Select((change, k) => Impulse(
            switches.Index().Where(other => other.Index != k)
                .Aggregate(f, (g, other) => g.Replace(other.Item, OneSided(other.Item, by, isAfter: other.Index < k))),
            change,
            by));
        return Calculus.Rules(f, by, (part, _) => part.Derivative(by)) + Add(impulses);
    }

    /// <summary>The sign of a complex number turns, and does not jump.</summary>
    private static bool IsPhase(Expr x) => x is Call(Head.Sign, [{ HasI: true }]);

    private static bool IsOperator(Expr x) =>
        x is Call(Head.Sum or Head.Integral or Head.Diff or Head.Caputo or Head.Delta, _);

    /// <summary>Every function that jumps, as steps and as floors of rising arguments.</summary>
    private static Expr InSteps(Expr x, Symbol by) => x switch
    {
        _ when !x.Has(by) || IsOperator(x) => x,
        Call { Function.Steps: { } steps } when !IsPhase(x) => InSteps(steps(x.Parts), by),
        Call(Head.Floor, [var u]) when u.Linear(by)?.Slope.SeemsNegative == true => -Head.Floor.Of(-u) - 1,
        _ => x.Map(part => InSteps(part, by)),
    };

    private static IEnumerable<Expr> Switches(Expr x, Symbol by) => !x.Has(by) || IsOperator(x) ? []
        : x.Parts.SelectMany(part => Switches(part, by)).Concat(x is Call(Head.Heaviside or Head.Floor, _) ? [x] : []);

    /// <summary>The same switch, with the value at its edge that it has just after it, or just before.</summary>
    private static Expr OneSided(Expr change, Symbol by, bool isAfter)
    {
        var u = change.Parts[0];
        return u.Linear(by) is not var (slope, _) || slope.SeemsNegative != isAfter ? change
            : change is Call(Head.Floor, _) ? Head.Ceiling.Of(u) - 1
            : Head.Piecewise.Of(One, Greater(u, Zero));
    }

    private static Expr Impulse(Expr f, Expr change, Symbol by)
    {
        var u = change.Parts[0];
        if (change is Call(Head.Floor, _))
        {
            var (slope, offset) = u.Linear(by)!.Value;
            var k = Traversal.FreshSymbol("k", Traits.Integer, f);
            var time = (k - offset) / slope;
            var height = (f.Replace(change, k) - f.Replace(change, k - 1)).Replace(by, time).Expand();
            return Head.Sum.Of(height * Delta(by - time), k, Head.Floor.Of(offset) + 1, Infinity);
        }

        var jump = f.Replace(change, One) - f.Replace(change, Zero);
        var atEdge = u.Linear(by) is var (rate, start) ? jump.Replace(by, -start / rate) : jump.Replace(u, Zero);
        return (atEdge.HasUndefined ? jump : atEdge) * Delta(u) * u.Slope(by);
    }
}
