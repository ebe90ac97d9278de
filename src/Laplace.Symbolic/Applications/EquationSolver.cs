namespace Laplace.Symbolic;

/// <summary>Solves the equations in s, inverts, fits the conditions at other points, and checks by substitution.</summary>
internal sealed class EquationSolver(EquationProblem problem, Scope scope)
{
    private const string Method = "laplace";
    private const int PlainDigits = 17;

    /// <summary>A fraction with a larger denominator is a rounded root, since nobody types so many digits.</summary>
    private const long RoundedDenominator = 1_000_000_000_000;

    private readonly EquationImage image = new(problem, scope);
    private readonly List<Expr> conditions = [];

    private Symbol Time => scope.Time;

    /// <summary>The scope with all that the steps so far have needed.</summary>
    private Scope Narrowed => scope.Assuming(conditions);

    /// <exception cref="RefusalException">The problem has no solution, or none that this method finds.</exception>
    public EquationSolution Solve()
    {
        conditions.AddRange(image.Conditions);
        var (given, elsewhere) = InitialValues();
        var forcing = image.Rows.Select(row => Split(row.Forcing)).ToArray();
        var right = image.Rows.Select((row, i) => row.Initial.Replace(given) + forcing[i].Image).ToArray();
        var inverse = Elimination.Inverse([.. image.Rows.Select(row => row.Coefficients)], scope)
            ?? throw new RefusalException("The equations contradict or repeat one another, so they do not determine the unknowns.");
        var images = Array.ConvertAll(inverse, row => Add(row.Select((entry, j) => entry * right[j])).Tidy(scope.Frequency));
        var unknowns = problem.Unknowns.Select(name => Capital(name)).ToArray();
        Part[] Parts(Scope within) => [.. images.Select((x, i) => PartOf(x, inverse[i].Zip(forcing, (entry, f) => (entry, f.Remainder)), within))];
        return new()
        {
            UsesHistory = image.UsesHistory,
            TransformedEquations = [.. image.Rows.Select((row, i) => new Relation(
                Add(row.Coefficients.Select((c, j) => c * unknowns[j])), "==", Shown(right[i] + Formal(forcing[i].Remainder))))],
            Transforms = [.. images.Select((x, i) => new Relation(
                unknowns[i], "==", Shown(x + Add(inverse[i].Select((entry, j) => entry * Formal(forcing[j].Remainder))))))],
            Functions = problem.Unknowns.Zip(Finish(Parts, given, elsewhere)).ToImmutableSortedDictionary(pair => pair.First, pair => pair.Second, StringComparer.Ordinal),
        };
    }

    /// <summary>The initial values that the conditions at 0 fix, and the conditions that must wait for the solution.</summary>
    private (Dictionary<Symbol, Expr> Given, Expr[] Elsewhere) InitialValues()
    {
        if (problem.Conditions.FirstOrDefault(x => x.Expand(problem.HoldsUnknown).Terms.Any(term =>
                term.Factors.Where(problem.HoldsUnknown).ToArray() is not ([] or [Unknown { Argument: not Constant("inf") }]))) is { } unusable)
        {
            throw new RefusalException($"The condition {unusable} = 0 is not linear in values of the unknowns at finite points.");
        }

        var named = problem.Conditions.Select(x => image.InitialValues.Aggregate(x, (formula, value) => formula.Replace(value.Value, value.Key))).ToArray();
        var given = Elimination.Solve(named.Where(x => !problem.HoldsUnknown(x)), [.. image.InitialValues.Keys], scope)
            ?? throw new RefusalException("The initial values contradict one another.");
        return (given, [.. named.Where(problem.HoldsUnknown).Select(x => x.Replace(given))]);
    }

    /// <summary>The transform of as much of the forcing as has one in closed form, and the rest.</summary>
    private (Expr Image, Expr Remainder) Split(Expr forcing)
    {
        var concrete = Add(forcing.Terms.Where(term => !term.Contains(node => node is Unknown)));
        var answer = concrete.IsZero ? null : LaplaceTransform.Forward(concrete, Narrowed.Options with { Method = TransformMethod.Automatic }, scope.Cancel);
        conditions.AddRange((answer as ClosedForm)?.Conditions ?? []);
        return answer switch
        {
            ClosedForm closed => (closed.Formula, forcing - concrete),
            NoTransform none => throw new RefusalException($"The forcing cannot be transformed. {none.Reason}"),
            _ when concrete.Terms.Any(Impulses.OccurIn) && Add(concrete.Terms.Where(Impulses.OccurIn)) is var impulses && impulses != concrete =>
                Split(impulses) is var (known, rest) ? (known, forcing - impulses + rest) : default,
            _ => (Zero, forcing),
        };
    }

    /// <summary>One unknown: the inverse of its image, plus each forcing that has no image convolved with the response to an impulse.</summary>
    private Part PartOf(Expr x, IEnumerable<(Expr Response, Expr Forcing)> rest, Scope within)
    {
        var answer = within.Inverse(x);
        var convolved = Add(rest.Where(pair => !pair.Forcing.IsZero && !pair.Response.IsZero).Select(pair => Convolution(pair.Response, pair.Forcing, within)));
        conditions.AddRange((answer as ClosedForm)?.Conditions ?? []);
        return answer switch
        {
            NoTransform none => throw new RefusalException($"The solution in {scope.Frequency}, {Shown(x)}, is the transform of no function. {none.Reason}"),
            ClosedForm closed => new(closed.Formula + convolved, convolved.IsZero ? closed : null),
            _ when convolved.IsZero => new(null, (Transformed)answer),
            _ => throw NoFormula(),
        };
    }

    private Expr Convolution(Expr response, Expr forcing, Scope within)
    {
        var green = LaplaceTransform.Inverse(response, within.Options with { Method = TransformMethod.Automatic }, scope.Cancel) as ClosedForm ?? throw NoFormula();
        conditions.AddRange(green.Conditions);
        var (regular, lag) = (Impulses.RegularPart(green.Formula), Traversal.FreshSymbol("r", Traits.None, green.Formula, forcing, Time));
        var direct = ((green.Formula - regular) / Delta(Time)).Expand();
        return direct.Has(Time) ? throw NoFormula()
            : direct * forcing + SignalFn.Integral.Of(regular.Replace(Time, Time - lag) * forcing.Replace(Time, lag), lag, Zero, Time);
    }

    private Transformed[] Finish(Func<Scope, Part[]> partsWithin, Dictionary<Symbol, Expr> given, Expr[] elsewhere)
    {
        var parts = partsWithin(Narrowed);
        if (parts.Any(part => part.Formula is null))
        {
            return elsewhere is [] && parts.All(part => part.Answer is not null) ? [.. parts.Select(part => Unfitted(part.Answer!))]
                : throw new RefusalException("No formula was found for the solution, and without one only initial values can be fitted.");
        }

        var (formulas, fitted) = Fit(parts, elsewhere, scope.Options.Digits ?? PlainDigits);
        var verdict = new SubstitutionCheck(problem, Narrowed, formulas).Of(
            image.InitialValues.ToDictionary(value => (Unknown)value.Value, value => given.GetValueOrDefault(value.Key)?.Replace(fitted)));

        // Decimal roots are found again to more digits than the values show.
        var digits = Math.Min((scope.Options.Digits ?? PlainDigits) + PointValues.ExtraRootDigits, Evaluator.MostDigits);
        var finer = new Lazy<Expr[]>(() => Fit(partsWithin(new(Narrowed.Options with { Digits = digits }, scope.Cancel)), elsewhere, digits).Formulas);
        ComputedValues Values(int i) => new((points, cancel) => parts[i].Answer is { } answer && elsewhere is []
            ? answer.Evaluate(points, cancel)
            : scope.Guard(
                () => scope.ValuesOf(finer.Value[i], Time, Inverted.Objection, finer.Value[i] == formulas[i] ? null : digits).Evaluate(points, cancel),
                reason => [.. points.Select(_ => DecimalValue.Withheld(reason, Method))]));
        return [.. formulas.Select((formula, i) => Concluded(formula, verdict, parts[i], Values(i)))];
    }

    private Transformed Concluded(Expr formula, Verdict verdict, Part part, ComputedValues values) => verdict switch
    {
        Verdict.Refuted(var reason) => throw new RefusalException(reason),
        _ when part.Answer is null && !formula.Contains(node => node is Unknown) =>
            new Numerical("The forcing has no transform in closed form, so it is convolved with the response to an impulse.", "quadrature", values),
        _ => new ClosedForm(Shown(formula), Method, values)
        {
            Conditions = [.. scope.Plain(conditions).Select(Shown)],
            WhyUnverified = (verdict as Verdict.Unchecked)?.Reason,
            Steps = [.. ((part.Answer as ClosedForm)?.Steps ?? []).Select(step => step with
            {
                Before = step.Before is null ? null : Shown(step.Before),
                After = step.After is null ? null : Shown(step.After),
            })],
        },
    };

    /// <summary>An unknown of a system that could not be put back into it, since another has no formula.</summary>
    private Transformed Unfitted(Transformed answer) => answer is not ClosedForm closed ? answer
        : new ClosedForm(Shown(closed.Formula), Method, new ComputedValues((points, cancel) => closed.Evaluate(points, cancel)))
        {
            Conditions = [.. scope.Plain(conditions).Select(Shown)],
            WhyUnverified = closed.WhyUnverified,
        };

    /// <summary>Finds the free initial values from the conditions at other points.</summary>
    private (Expr[] Formulas, Dictionary<Symbol, Expr> Values) Fit(Part[] parts, Expr[] elsewhere, int digits)
    {
        var formulas = Array.ConvertAll(parts, part => part.Formula ?? throw NoFormula());
        if (elsewhere is [])
        {
            return (formulas, []);
        }

        var values = Elimination.Solve(elsewhere.Select(x => x.Rewrite(node => ValueOf(node, formulas))), [.. image.InitialValues.Keys], Narrowed)
            ?? throw new RefusalException("No solution of the equations meets all the conditions.");
        conditions.AddRange(values.Values.SelectMany(value => value.Terms).SelectMany(term => term.Factors)
            .Where(factor => factor.Exponent.LooksNegative && factor.Base != E).Select(factor => NonZero(factor.Base)).Where(condition => Narrowed.Decide(condition) != true).ToArray());
        return (Array.ConvertAll(formulas, formula => HasDecimalRoots(formula) ? InDecimals(formula.Replace(values), digits) : formula.Replace(values).Tidy(Time)), values);
    }

    private static bool HasDecimalRoots(Expr formula) => formula.Contains(node => node is Number({ Denominator: var below }) && below > RoundedDenominator);

    /// <summary>Constants that are built from decimal roots are decimals too.</summary>
    private Expr InDecimals(Expr formula, int digits) => Add(formula.Expand().Collect(factor => factor.SymbolMask != 0).Select(term =>
    {
        // An exponential holds its constant factor in its exponent.
        var offset = term.Key.Factors.FirstOrDefault(factor => factor.Base == E)?.Exponent.Terms.Where(part => part.SymbolMask == 0) ?? [];
        return (Key: term.Key / Exp(Add(offset)), Coefficient: term.Coefficient * Exp(Add(offset)));
    }).GroupBy(term => term.Key, term => term.Coefficient).Select(like =>
        like.Key * (Add(like).Evaluate(digits, scope.Cancel) is { HasValue: true } value ? Parser.Parse(value.Re!) + I * Parser.Parse(value.Im!) : Add(like))));

    /// <summary>For a node such as y'(1), its value by the formulas.</summary>
    private Expr ValueOf(Expr node, Expr[] formulas)
    {
        if (node is not Unknown(var name, var order, var point) || !problem.Unknowns.Contains(name))
        {
            return node;
        }

        var formula = formulas[problem.Unknowns.IndexOf(name)];
        if (Narrowed.Decide(Greater(Zero, point)) == true && formula.Contains(part => part.Has(Time) && !IsEntire(part)))
        {
            throw new RefusalException($"{node} lies before {Time} = 0, where this solution does not hold.");
        }

        var value = Impulses.RegularPart(formula.Derivative(Time, order)).Replace(Time, point).Rewrite(part =>
            part is Call("heaviside", [var x]) && Narrowed.Decide(new Relation(x, ">=", Zero)) is { } isOn ? (isOn ? One : Zero) : part);
        return value.Contains(Undefined.Equals) ? throw new RefusalException($"The solution is singular where {node} is given.") : value;

        static bool IsEntire(Expr x) => x is Symbol or Sum or Product or Power(Constant("e"), _) or Power(_, { SmallInteger: > 0 }) or Call("sin" or "cos" or "sinh" or "cosh", _);
    }

    private Expr Shown(Expr x) => x.Replace(image.InitialValues);

    /// <summary>Y(s) for y.</summary>
    private Unknown Capital(string name) => new(
        char.ToUpperInvariant(name[0]) + name[1..] is var capital && capital != name && !problem.Unknowns.Contains(capital)
        && !problem.Equations.Any(x => x.Has(new(capital))) ? capital : name + "_hat",
        0, scope.Frequency);

    /// <summary>The transform of forcing that has no formula, in name only.</summary>
    private Expr Formal(Expr forcing) => Add(forcing.Terms.Select(term => term.Separate(Time)).Select(term => term.Constant * (
        term.Varying is Unknown(var name, 0, var at) && at == Time ? Capital(name)
        : SignalFn.Integral.Of(term.Varying * Exp(-scope.Frequency * Time), Time, Zero, Infinity))));

    private static RefusalException NoFormula() => new("Neither the forcing nor the response to an impulse has a usable formula.");

    /// <summary>An unknown as a formula, as the answer of one inversion, or both.</summary>
    private sealed record Part(Expr? Formula, Transformed? Answer);
}
