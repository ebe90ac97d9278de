namespace Laplace.Symbolic.Course;

/// <summary>Rewrites a function that is given in pieces as g₀ + Σ (gₖ − gₖ₋₁) u(t − cₖ).</summary>
internal static class StepForm
{
    /// <summary>Null where the pieces do not meet at times whose order is known.</summary>
    public static Expr? Of(Expr f, Assumptions facts, Worksheet sheet)
    {
        if (f.Expand(HasStep).Terms.All(term => IsInStepForm(term, facts)))
        {
            return f;
        }

        var stepped = f.Rewrite(node => node switch
        {
            Call(Head.Abs, [var x]) when x.Has(PlainT) => x * (2 * Heaviside(x) - 1),
            Call { Function.Steps: { } steps } when node.Has(PlainT) => steps(node.Parts),
            _ => node,
        });
        var edges = stepped.Nodes().Where(node => node is Call(Head.Heaviside, _) && node.Has(PlainT)).Distinct()
            .ToDictionary(step => step, step => Edge(step, facts));
        if (edges.ContainsValue(null) || Ordered(edges.Values.Select(edge => edge!.Value.Time), facts) is not { } times)
        {
            return null;
        }

        Expr Piece(int passed) => stepped.Rewrite(node => edges.GetValueOrDefault(node) is var (time, rises)
            ? (Array.IndexOf(times, time) < passed == rises ? One : Zero)
            : node);
        Expr[] pieces = [.. Enumerable.Range(0, times.Length + 1).Select(Piece)];
        Expr[] gates = [One, .. times.Select(time => Heaviside(PlainT - time)), Zero];
        var windows = pieces.Select((piece, k) => Written.Factors(piece, Written.Terms(gates[k], -gates[k + 1])));
        Expr[] jumps = [.. pieces.Select((piece, k) => k == 0 ? piece : piece - pieces[k - 1])];
        sheet.Add(
            "Write the function with unit steps",
            Written.Equal(
                f, Written.Terms(windows), Written.Terms(jumps.Select((jump, k) => Written.Factors(jump, gates[k])))));
        return Add(jumps.Select((jump, k) => jump * gates[k]));
    }

    public static bool HasStep(Expr x) => x.CallsOn(PlainT, Head.Heaviside, Head.Delta);

    private static bool IsInStepForm(Expr term, Assumptions facts) => term.Nodes()
        .Where(node => node is Call { Function.Steps: not null } or Call(Head.Abs or Head.Heaviside, _))
        .Where(node => node.Has(PlainT))
        .ToArray() switch
    {
        [] => true,
        [Call(Head.Heaviside, [var x]) step] => term.Factors.Contains(step)
            && x.Linear(PlainT) is ({ IsOne: true }, var offset) && facts.Proves(Greater(Zero, offset)),
        _ => false,
    };

    private static (Expr Time, bool Rises)? Edge(Expr step, Assumptions facts) =>
        step.Parts[0].Linear(PlainT) is var (slope, offset) && facts.Decide(Greater(slope, Zero)) is { } rises
            ? (-offset / slope, rises)
            : null;

    /// <summary>The times after 0 in rising order; null where that is open.</summary>
    public static Expr[]? Ordered(IEnumerable<Expr> times, Assumptions facts)
    {
        Expr[] later = [.. times.Distinct().Where(time => facts.Decide(Greater(time, Zero)) != false)];
        Expr[] sorted = [.. later.OrderBy(time => later.Count(other => facts.Proves(Greater(time, other))))];
        return sorted.Prepend(Zero).Zip(sorted).All(pair => facts.Proves(Greater(pair.Second, pair.First)))
            ? sorted
            : null;
    }
}
