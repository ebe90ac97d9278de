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
            node is Call(Head.Piecewise or Head.Sign, _) call && node.Has(t)
                ? call.Function.Steps!(node.Parts)
                : node))];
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
        var narrowed = scope.Assuming(later);
        if ((StepForm.Ordered(starts, narrowed.Assumptions) ?? throw OpenOrder(starts)) is not [_, ..] times)
        {
            return null;
        }

        Unknown[] values = [.. terms.SelectMany(term => InitialValues.Before(term.Y)).Distinct()];
        var initial = new InitialValues(problem, values, scope);
        var conclusion = new Conclusion(problem, initial, scope);
        conclusion.Require(later);
        var formulas = new SwitchedEquations(problem, stepped, times, narrowed).Formulas(values, initial, conclusion);
        return new() { Functions = conclusion.Fitted(formulas, initial.Symbols) };
    }

    private static bool IsStep(Expr x, Symbol t) =>
        x is Call(Head.Heaviside, [var argument]) && argument.Linear(t) is (Number { IsZero: false }, _);

    private static Expr StartOf(Expr step, Symbol t) =>
        step.Parts[0].Linear(t) is var (slope, offset) ? -offset / slope : Undefined;

    private static RefusalException OpenOrder(IEnumerable<Expr> times) =>
        new($"The order of the times {string.Join(", ", times.Distinct())} is open. Give it as an assumption.");

    private Expr[] Formulas(Unknown[] starts, InitialValues initial, Conclusion conclusion)
    {
        // Each interval has a y(0) of its own, so one that the whole problem leaves open goes by another name.
        var open = starts.ToDictionary(
            InitialValues.SymbolOf,
            Expr (start) => Traversal.FreshSymbol($"{start.Name}_{start.Order}", Traits.None, [.. equations]));
        var state = Array.ConvertAll(starts, start => initial.Filled(start).Replace(open));
        List<Expr[]> pieces = [];
        for (var k = 0; k <= times.Length; k++)
        {
            var piece = Piece(k, starts.Zip(state, (start, value) => new Relation(start, "==", value)), conclusion);
            pieces.Add(piece);
            state = k == times.Length ? state : Array.ConvertAll(starts, start =>
                AtEnd(piece[problem.Unknowns.IndexOf(start.Name)].Slope(Time, start.Order), times[k]));
        }

        Expr Joined(int i) => Head.Piecewise.Of(
            [.. times.SelectMany((time, k) => (Expr[])[pieces[k][i], new Relation(Time, "<", time)]), pieces[^1][i]]);
        var named = open.ToDictionary(pair => (Symbol)pair.Value, Expr (pair) => pair.Key);
        return [.. problem.Unknowns.Select((_, i) => Joined(i).Replace(named))];
    }

    /// <summary>The unknowns once so many of the times have passed, and until the next.</summary>
    private Expr[] Piece(int passed, IEnumerable<Expr> conditions, Conclusion conclusion)
    {
        var from = passed == 0 ? Zero : times[passed - 1];
        Expr[] local =
            [.. equations.Select(x => new Relation(CountedFrom(from, Within(x, passed)), "==", Zero)), .. conditions];
        conclusion.Step(
            passed == 0 ? $"Until {Time} = {times[0]}" : $"From {Time} = {from}, with time counted from there", local);
        var solution = new EquationSolver(new(local, Zero, scope), scope.Symbolically()).Solve();
        bool IsTooLate(Expr node) => passed < times.Length && IsStep(node, Time)
            && scope.Decide(Greater(times[passed], StartOf(node, Time))) == false;
        return [.. problem.Unknowns.Select(name => conclusion
            .Using(solution.Functions[name], $"No formula was found from {Time} = {from} on.")
            .Replace(Time, Time - from)
            .Rewrite(node => IsTooLate(node) ? Value(node, hasPassed: false) : node))];
    }

    /// <summary>An equation as it stands once so many of the times have passed.</summary>
    private Expr Within(Expr equation, int passed) => equation.Rewrite(node =>
        IsStep(node, Time) && StartOf(node, Time) is var start && Array.IndexOf(times, start) is var place
        && (place >= 0 || start.IsZero)
            ? Value(node, place < passed)
            : node);

    private Expr CountedFrom(Expr start, Expr equation) => equation.Replace(Time, Time + start)
        .Rewrite(node => node is Unknown && problem.HoldsUnknown(node) ? node.With([Time]) : node);

    private Expr Value(Expr step, bool hasPassed) =>
        hasPassed == step.Parts[0].Linear(Time)!.Value.Slope.IsPositive ? One : Zero;

    /// <summary>The limit from the left, so that an impulse at a switch belongs to the next interval.</summary>
    private Expr AtEnd(Expr formula, Expr time) => Impulses.RegularPart(formula)
        .Rewrite(node => !IsStep(node, Time) ? node : Value(
            node, scope.Decide(Greater(time, StartOf(node, Time))) ?? throw OpenOrder([time, StartOf(node, Time)])))
        .Replace(Time, time);
}
