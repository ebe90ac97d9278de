namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Solves the equations in s, inverts, fits the conditions at other points, and checks by substitution.
/// </summary>
internal sealed class EquationSolver
{
    private const string Method = Conclusion.Method;

    private readonly EquationProblem problem;
    private readonly Scope scope;
    private readonly EquationImage image;
    private readonly InitialValues initial;
    private readonly List<Expr> conditions;

    /// <exception cref="RefusalException">A term or a condition is of an unsupported kind.</exception>
    public EquationSolver(EquationProblem problem, Scope scope)
    {
        (this.problem, this.scope) = (problem, scope);
        image = new(problem, scope);
        initial = new(problem, image.Starts, scope);
        conditions = [.. image.Conditions, .. initial.Needs];
    }

    private Symbol Time => scope.Time;

    /// <summary>The scope with all that the steps so far have needed.</summary>
    private Scope Narrowed => scope.Assuming(conditions);

    /// <exception cref="RefusalException">The problem has no solution, or none that this method finds.</exception>
    public EquationSolution Solve()
    {
        var inverse = Elimination.Inverse([.. image.Rows.Select(row => row.Coefficients)], scope)
            ?? throw new RefusalException(
                "The equations contradict or repeat one another, so they do not determine the unknowns.");
        Side[] sides = [.. image.Rows.Select(row => SideOf(row.Initial.Replace(initial.Given), row.Forcing))];
        var unknowns = problem.Unknowns.Select(problem.Capital).ToArray();
        var remainders = Array.ConvertAll(sides, side => Formal(side.Remainder));
        ImmutableArray<Expr> transformed = [.. image.Rows.Select((row, i) =>
            new Relation(Dot(row.Coefficients, unknowns), "==", Shown(sides[i].Image + remainders[i])))];
        ImmutableArray<Expr> solved = [.. inverse.Select((row, i) =>
            new Relation(unknowns[i], "==", Shown(ImageOf(row, sides) + Dot(row, remainders))))];
        var names = string.Join(", ", unknowns.AsEnumerable());
        var opening = new Lazy<ImmutableArray<DerivationStep>>(() =>
        [
            .. new EquationSteps(problem, initial).Of(
                image.Rows,
                [.. sides.Zip(
                    remainders, (side, rest) => ((side.Forcing?.Formula ?? Zero) + rest, side.Forcing?.Steps ?? []))]),
            new($"Collect {names}", null, transformed is [var equation] ? equation : List(transformed)),
            new($"Solve for {names}", null, solved is [var solution] ? solution : List(solved)),
        ]);
        var functions = Finish(within => PartsOf(inverse, sides, within), opening);
        return new()
        {
            UsesHistory = image.UsesHistory,
            TransformedEquations = transformed,
            Transforms = solved,
            Functions = ImmutableSortedDictionary.CreateRange(
                StringComparer.Ordinal, problem.Unknowns.Zip(functions, KeyValuePair.Create)),
        };
    }

    private static Expr Dot(Expr[] row, IEnumerable<Expr> column) =>
        Add(row.Zip(column, (left, right) => left * right));

    private Expr ImageOf(Expr[] responses, Side[] sides) =>
        Dot(responses, sides.Select(side => side.Image)).Tidy(scope.Frequency);

    /// <summary>
    /// The initial terms with the transform of as much of the forcing as has one in closed form, and the rest of it.
    /// </summary>
    private Side SideOf(Expr start, Expr forcing)
    {
        var concrete = Add(forcing.Terms.Where(term => !term.HasUnknown));
        var answer = concrete.IsZero ? null : Narrowed.Symbolically().Forward(concrete);
        conditions.AddRange((answer as ClosedForm)?.Conditions ?? []);
        return answer switch
        {
            ClosedForm closed => new(start + closed.Formula, forcing - concrete, closed),
            NoTransform none => throw new RefusalException($"The forcing cannot be transformed. {none.Reason}"),
            _ when concrete.Terms.All(Impulses.OccurIn) => new(start, forcing, null),
            _ => Untransformed(start, forcing),
        };
    }

    /// <summary>A side in which only the impulses are transformed, since no quadrature could sample them.</summary>
    private Side Untransformed(Expr start, Expr forcing)
    {
        var impulses = Add(forcing.Terms.Where(Impulses.OccurIn));
        var side = SideOf(start, impulses);
        return side with { Remainder = side.Remainder + forcing - impulses };
    }

    /// <summary>
    /// The unknowns. Where the inverse has no formula, a convolution with forcing that has no endless jumps gives
    /// values faster than a contour does, and can be fitted to conditions.
    /// </summary>
    private Part[] PartsOf(Expr[][] inverse, Side[] sides, Scope within)
    {
        var parts = Array.ConvertAll(inverse, row => PartOf(row, sides, within));
        var forcing = List(image.Rows.Select(row => row.Forcing));
        if (parts.All(part => part.Formula is not null)
            || !scope.Options.SeeksFormula
            || forcing.Calls(Head.Floor, Head.Ceiling, Head.Mod, Head.Sum, Head.Abs, Head.Sign)
            || !inverse.SelectMany(row => row).All(response => PartialFractions.IsRational(response, scope.Frequency)))
        {
            return parts;
        }

        Side[] plain = [.. image.Rows.Select(row => Untransformed(row.Initial.Replace(initial.Given), row.Forcing))];
        return scope.Guard(() => Array.ConvertAll(inverse, row => PartOf(row, plain, within)), _ => parts);
    }

    /// <summary>
    /// One unknown: the inverse of its image, plus each remainder of forcing convolved with the response to an impulse.
    /// </summary>
    private Part PartOf(Expr[] responses, Side[] sides, Scope within)
    {
        var x = ImageOf(responses, sides);
        var answer = within.Inverse(x);
        var convolved = Add(responses.Zip(sides, (response, side) =>
            response.IsZero || side.Remainder.IsZero ? Zero : Convolution(response, side.Remainder, within)));
        conditions.AddRange((answer as ClosedForm)?.Conditions ?? []);
        return answer switch
        {
            NoTransform none =>
                throw new RefusalException($"{Shown(x)} is the transform of no function. {none.Reason}"),
            ClosedForm closed => new(closed.Formula + convolved, convolved.IsZero ? closed : null),
            _ when convolved.IsZero => new(null, (Transformed)answer),
            _ => throw NoFormula(),
        };
    }

    private Expr Convolution(Expr response, Expr forcing, Scope within)
    {
        var green = within.Symbolically().Inverse(response) as ClosedForm ?? throw NoFormula();
        conditions.AddRange(green.Conditions);
        var (regular, lag) = (
            Impulses.RegularPart(green.Formula), Traversal.FreshSymbol("r", Traits.None, green.Formula, forcing, Time));
        var direct = ((green.Formula - regular) / Delta(Time)).Expand();
        return direct.Has(Time) ? throw NoFormula()
            : direct * forcing
                + Head.Integral.Of(regular.Replace(Time, Time - lag) * forcing.Replace(Time, lag), lag, Zero, Time);
    }

    private Transformed[] Finish(Func<Scope, Part[]> partsWithin, Lazy<ImmutableArray<DerivationStep>> opening)
    {
        var elsewhere = initial.Elsewhere;
        var parts = partsWithin(Narrowed);
        if (parts.Any(part => part.Formula is null))
        {
            return elsewhere is [] && parts.All(part => part.Answer is not null)
                ? [.. parts.Select(part => Unfitted(part.Answer!))]
                : throw new RefusalException(
                    "No formula was found for the solution, and without one only initial values can be fitted.");
        }

        var (formulas, fitted) = Fit(parts, elsewhere, scope.Options.RootDigits);
        var verdict = new SubstitutionCheck(problem, Narrowed, formulas).Of(initial.AsGiven(fitted));

        var digits = scope.FinerDigits;
        var finer = new Lazy<Expr[]>(() => Fit(partsWithin(Narrowed.WithFinerRoots()), elsewhere, digits).Formulas,
            LazyThreadSafetyMode.PublicationOnly);
        ComputedValues Values(int i) => new((points, cancel) => parts[i].Answer is { } answer && elsewhere is []
            ? answer.Evaluate(points, cancel)
            : scope.Guard(
                () => scope.ValuesOf(
                    finer.Value[i], Time, Inverted.Objection, finer.Value[i] == formulas[i] ? null : digits)
                    .Evaluate(points, cancel),
                reason => [.. points.Select(_ => DecimalValue.Withheld(reason, Method))]));
        Lazy<ImmutableArray<DerivationStep>> Steps(int i) => new(() =>
            [.. opening.Value, .. ClosingSteps(problem.Unknowns[i], parts[i], fitted).Select(step => step.Map(Shown))]);
        return [.. formulas.Select((formula, i) => Concluded(formula, verdict, parts[i], Values(i), Steps(i)))];
    }

    private IEnumerable<DerivationStep> ClosingSteps(string name, Part part, Dictionary<Symbol, Expr> fitted)
    {
        var sheet = new Worksheet();
        var general = Written.Equal(new Unknown(name, 0, Time), part.Formula!);
        sheet.Add("Invert, by the convolution theorem", part.Answer is null ? [general] : []);
        sheet.Add(EquationSteps.Fit, fitted.Select(value => Written.Equal(value.Key, Factored.Of(value.Value))));
        return [.. (part.Answer as ClosedForm)?.Steps ?? [], .. sheet.Steps];
    }

    private Transformed Concluded(
        Expr formula,
        Verdict verdict,
        Part part,
        ComputedValues values,
        Lazy<ImmutableArray<DerivationStep>> steps) => verdict switch
        {
            Verdict.Refuted(var reason) => throw new RefusalException(reason),
            _ when part.Answer is null && !formula.HasUnknown =>
                new Numerical(
                    "No formula was found, so the forcing is convolved with the response to an impulse.",
                    "quadrature",
                    values),
            _ => new ClosedForm(Shown(formula), Method, values)
            {
                Conditions = [.. scope.Plain(conditions).Select(Shown)],
                WhyUnverified = verdict.WhyUnchecked,
                LazySteps = steps,
            },
        };

    /// <summary>An unknown of a system that could not be put back into it, since another has no formula.</summary>
    private Transformed Unfitted(Transformed answer) => answer is not ClosedForm closed ? answer
        : new ClosedForm(Shown(closed.Formula), Method, closed.Source)
        {
            Conditions = [.. scope.Plain(conditions).Select(Shown)],
            WhyUnverified = closed.WhyUnverified,
        };

    private (Expr[] Formulas, Dictionary<Symbol, Expr> Values) Fit(Part[] parts, Expr[] elsewhere, int digits)
    {
        var formulas = Array.ConvertAll(parts, part => part.Formula ?? throw NoFormula());
        var fit = new ConditionFit(problem, formulas, Narrowed);
        var values = fit.Constants(elsewhere, initial.Symbols);
        var fitted = elsewhere is [] ? formulas : fit.With(values, digits);
        var defined =
            Domain.Conditions(List(fitted), Narrowed.Assumptions, List(problem.Equations), Time) ?? throw NoFormula();
        conditions.AddRange(fit.Needs.Concat(defined).Where(condition => Narrowed.Decide(condition) != true).ToArray());
        return (fitted, values);
    }

    private Expr Shown(Expr x) => initial.Shown(x);

    /// <summary>The transform of forcing that has no formula, in name only.</summary>
    private Expr Formal(Expr forcing) =>
        Add(forcing.Terms.Select(term => term.Separate(Time)).Select(term => term.Constant * (
            term.Varying is Unknown(var name, 0, var at) && at == Time ? problem.Capital(name)
            : Head.Integral.Of(term.Varying * Exp(-scope.Frequency * Time), Time, Zero, Infinity))));

    private static RefusalException NoFormula() =>
        new("Neither the forcing nor the response to an impulse has a usable formula.");

    /// <summary>
    /// The right side of an equation in s: Image + L{Remainder}. The image holds the transform Forcing.
    /// </summary>
    private sealed record Side(Expr Image, Expr Remainder, ClosedForm? Forcing);

    /// <summary>An unknown as a formula, as the answer of one inversion, or both.</summary>
    private sealed record Part(Expr? Formula, Transformed? Answer);
}
