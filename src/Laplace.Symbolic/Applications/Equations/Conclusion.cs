namespace Laplace.Symbolic.Applications.Equations;

/// <summary>Makes the answer of a solver whose formulas are all that it knows of the unknowns.</summary>
/// <param name="problem">The problem.</param>
/// <param name="initial">Its initial values.</param>
/// <param name="scope">The scope.</param>
internal sealed class Conclusion(EquationProblem problem, InitialValues initial, Scope scope)
{
    public const string Method = "laplace";

    private readonly List<Expr> needs = [.. initial.Needs];

    /// <summary>The derivation so far, each part to be worked out when it is asked for.</summary>
    private readonly List<Func<IEnumerable<DerivationStep>>> steps = [];

    public void Require(IEnumerable<Expr> conditions) => needs.AddRange(conditions);

    public void Step(string explanation, params IEnumerable<Expr> equations)
    {
        var sheet = new Worksheet();
        sheet.Add(explanation, equations);
        steps.Add(() => sheet.Steps);
    }

    /// <summary>The formula of a partial answer, whose conditions and steps become those of the whole.</summary>
    /// <exception cref="RefusalException">It has none.</exception>
    public Expr Using(Answer answer, string refusal)
    {
        var closed = answer as ClosedForm ?? throw new RefusalException(refusal);
        needs.AddRange(closed.Conditions);
        steps.Add(() => closed.Steps);
        return closed.Formula;
    }

    /// <summary>Fits the conditions at other points, and puts the formulas back into the equations.</summary>
    /// <param name="general">A formula for each unknown.</param>
    /// <param name="constants">The symbols in them that conditions may fix.</param>
    public ImmutableSortedDictionary<string, Transformed> Fitted(Expr[] general, Symbol[] constants)
    {
        var fit = new ConditionFit(problem, general, scope.Assuming(needs));
        var values = fit.Constants(initial.Elsewhere, constants);
        var formulas = initial.Elsewhere is [] ? general : fit.With(values, scope.Options.RootDigits);
        Step(EquationSteps.Fit, values.Select(value => Written.Equal(value.Key, Factored.Of(value.Value))));
        needs.AddRange(fit.Needs);
        var verdict = new SubstitutionCheck(problem, scope.Assuming(needs), formulas).Of(initial.AsGiven(values));
        return Of(formulas, verdict, formula => scope.ValuesOf(formula, scope.Time, Inverted.Objection));
    }

    /// <exception cref="RefusalException">The verdict refutes the formulas.</exception>
    public ImmutableSortedDictionary<string, Transformed> Of(
        Expr[] formulas, Verdict verdict, Func<Expr, IValueSource> valuesOf)
    {
        if (verdict is Verdict.Refuted(var reason))
        {
            throw new RefusalException(reason);
        }

        needs.AddRange(Domain.Conditions(List(formulas), scope.Assumptions, List(problem.Equations), scope.Time) ?? []);
        var derivation = new Lazy<ImmutableArray<DerivationStep>>(
            () => [.. steps.SelectMany(part => part()).Select(step => step.Map(initial.Shown))]);
        var answers = formulas.Select(Transformed (formula) =>
            new ClosedForm(initial.Shown(formula), Method, valuesOf(formula))
            {
                Conditions = [.. scope.Plain(needs).Select(initial.Shown)],
                WhyUnverified = verdict.WhyUnchecked,
                LazySteps = derivation,
            });
        return ImmutableSortedDictionary.CreateRange(
            StringComparer.Ordinal, problem.Unknowns.Zip(answers, KeyValuePair.Create));
    }
}
