namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Differential equations whose coefficients switch between constants at given times. Each interval is solved with its
/// time counted from its start, and from the values at which the one before ended.
/// </summary>
internal sealed class SwitchedEquations(EquationProblem problem, Expr[] equations, Expr[] times, Scope scope)
{
    private Symbol Time => scope.Time;

    /// <summary>Null for equations of any other kind.</summary>
    public static EquationSolution? Solve(EquationProblem problem, Scope scope)
    {
        var t = scope.Time;
        if (!problem.Equations.Any(x => x.CallsOn(t, Head.Heaviside, Head.Piecewise, Head.Sign)))
        {
            return null;
        }

        Expr[] stepped = [.. problem.Equations.Select(x => x.Rewrite(node =>
            node is Call(Head.Piecewise or Head.Sign, _) call && node.Has(t) ? call.Function.Steps!(node.Parts) : node))];
        var forms = Array.ConvertAll(stepped, problem.AsLinear);
        var terms = forms.SelectMany(form => form?.Terms ?? []).ToArray();
        var steps = List(terms.Select(term => term.Coefficient)).Nodes().Where(node => IsStep(node, t)).ToArray();
        var isSwitched = terms.All(term =>
            term.Y.Argument == t && !term.Coefficient.Rewrite(node => IsStep(node, t) ? Pi : node).Has(t));
        if (forms.Contains(null) || !isSwitched)
        {
            return null;
        }

        // A time that nobody placed is taken to be after 0.
        Expr[] starts = [.. steps.Select(step => StartOf(step, t))];
        Expr[] later = [.. starts.Select(start => Greater(start, Zero)).Where(fact => scope.Decide(fact) is null)];
        scope = scope.Assuming(later);
        var times = StepForm.Ordered(starts, scope.Assumptions) ?? throw OpenOrder(starts);
        return times is [] ? null : new SwitchedEquations(problem, stepped, times, scope).Solve(terms.Select(term => term.Y), later);
    }

    private static bool IsStep(Expr x, Symbol t) =>
        x is Call(Head.Heaviside, [var argument]) && argument.Linear(t) is (Number { IsZero: false }, _);

    private static Expr StartOf(Expr step, Symbol t) =>
        step.Parts[0].Linear(t) is var (slope, offset) ? -offset / slope : Undefined;

    private static RefusalException OpenOrder(IEnumerable<Expr> times) =>
        new($"The order of the times {string.Join(", ", times.Distinct())} is open. Give it as an assumption.");

    private EquationSolution Solve(IEnumerable<Unknown> derivatives, Expr[] needs)
    {
        Unknown[] starts = [.. derivatives.SelectMany(InitialValues.Before).Distinct()];
        var initial = new InitialValues(problem, starts, scope);
        var conclusion = new Conclusion(problem, initial, scope);
        conclusion.Require(needs);
        var state = Array.ConvertAll(starts, start => initial.Filled(start));
        List<Expr[]> pieces = [];
        foreach (var (k, from) in times.Prepend(Zero).Index())
        {
            Expr[] local =
            [
                .. equations.Select(x => new Relation(Within(x, k).Replace(Time, Time + from), "==", Zero)),
                .. starts.Zip(state, (start, value) => new Relation(start, "==", value)),
            ];
            conclusion.Step(k == 0 ? $"Until {Time} = {times[0]}" : $"From {Time} = {from}, with time counted from there", local);
            var solution = new EquationSolver(new(local, Zero, scope), scope.Symbolically()).Solve();
            pieces.Add([.. problem.Unknowns.Select(name => conclusion
                .Using(solution.Functions[name], $"No formula was found from {Time} = {from} on.")
                .Replace(Time, Time - from))]);
            state = k == times.Length ? state : Array.ConvertAll(starts, start =>
                Before(pieces[k][problem.Unknowns.IndexOf(start.Name)].Slope(Time, start.Order), times[k]));
        }

        var formulas = problem.Unknowns.Select((_, i) => Head.Piecewise.Of(
            [.. times.SelectMany((time, k) => (Expr[])[pieces[k][i], new Relation(Time, "<", time)]), pieces[^1][i]]));
        return new() { Functions = conclusion.Fitted([.. formulas], initial.Symbols) };
    }

    /// <summary>An equation as it stands once so many of the times have passed.</summary>
    private Expr Within(Expr equation, int passed) => equation.Rewrite(node =>
        IsStep(node, Time) && StartOf(node, Time) is var start && Array.IndexOf(times, start) is var place
        && (place >= 0 || start.IsZero)
            ? Value(node, place < passed)
            : node);

    private Expr Value(Expr step, bool hasPassed) =>
        hasPassed == step.Parts[0].Linear(Time)!.Value.Slope.IsPositive ? One : Zero;

    /// <summary>The limit from the left, so that an impulse at a switch belongs to the next interval.</summary>
    private Expr Before(Expr formula, Expr time) => Impulses.RegularPart(formula)
        .Rewrite(node => !IsStep(node, Time) ? node : Value(
            node, scope.Decide(Greater(time, StartOf(node, Time))) ?? throw OpenOrder([time, StartOf(node, Time)])))
        .Replace(Time, time);
}
