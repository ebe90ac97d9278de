namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Puts a solution back into its equations, at sample parameters and times. It uses no rule of the transform.
/// </summary>
internal sealed class SubstitutionCheck(EquationProblem problem, Scope scope, Expr[] formulas)
{
    private const int Digits = 9;

    /// <summary>
    /// The residual that is allowed, against the sizes of the terms: well above their rounding, and far below any slip.
    /// </summary>
    private const double Tolerance = 1e-6;

    /// <summary>
    /// What decimal roots may leave of terms that should cancel, against their amplitudes: four of their 17 digits.
    /// </summary>
    private const double Rounding = 1e-13;

    /// <summary>
    /// One early enough for the transients of a circuit, and two of order one. None is a round number, where a step
    /// could be.
    /// </summary>
    private static readonly double[] Times = [0.000_271, 0.371, 2.317];

    private Symbol Time => scope.Time;

    /// <param name="initial">
    /// Each initial value that the solution used, and what it was given as; null where it is free.
    /// </param>
    public Verdict Of(Dictionary<Unknown, Expr?> initial)
    {
        var sample =
            scope.Sample([.. formulas, .. problem.Equations, problem.History, .. initial.Values.OfType<Expr>()]);
        var solution = Array.ConvertAll(formulas, formula => WithForcing(formula.Replace(sample)));
        var equations = problem.Equations.Select(equation => WithForcing(equation.Replace(sample))).ToArray();
        if (solution.Any(Impulses.OccurIn) && List(equations).Calls(Head.Integral, Head.Caputo))
        {
            return new Verdict.Unchecked(
                "The solution holds an impulse, so it could not be put back into the integral.");
        }

        // An impulse at 0 makes the solution jump away from its values at 0⁻.
        var isKicked =
            List(equations).Contains(node => node is Call(Head.Delta, [var at, _]) && at.Replace(Time, Zero).IsZero);
        foreach (var (y, value) in initial.Where(pair => pair.Value is not null && !isKicked))
        {
            var start = scope.AtZero(Derivative(solution, y), Time, Digits).Estimate;
            var wanted = value!.Replace(sample).Approximate();
            if (start.HasValue && (start.Value - wanted).Magnitude
                > start.Error + Tolerance * wanted.Magnitude + Rounding * Amplitude(Derivative(solution, y), Zero))
            {
                return new Verdict.Refuted(
                    $"The initial value {y} = {value} is inconsistent with the equations, which make it jump at once.");
            }
        }

        var lastStep = List(equations).Nodes()
            .Select(
                node => node is Call(Head.Heaviside or Head.Delta, _) or Unknown ? node.Parts[0].Linear(Time) : null)
            .Select(line => line is var (slope, offset) ? (-offset / slope).Approximate().Real : 0)
            .Where(double.IsFinite)
            .Append(0)
            .Max();
        Expr[] times =
            [.. Times.Concat(lastStep > 0 ? [1.0371 * lastStep, 2.317 * lastStep] : []).Select(Expr.FromDouble)];
        var history = problem.History.Replace(sample);
        var results = equations.Select(equation =>
            Holds([.. equation.Terms.Select(term => Substituted(term, solution, history))], times)).ToArray();
        return results.Contains(false)
            ? new Verdict.Refuted("A solution was found, but it failed when it was put back into the equations.")
            : results.Contains(null) ? new Verdict.Unchecked("The solution could not be put back into the equations.")
            : new Verdict.Verified();
    }

    /// <summary>
    /// The size that the formula would have if none of its terms cancelled, and no wave were at a node.
    /// </summary>
    private double Amplitude(Expr x, Expr time) => x switch
    {
        Sum => x.Parts.Sum(term => Amplitude(term, time)),
        Product => x.Parts.Aggregate(1.0, (size, factor) => size * Amplitude(factor, time)),
        Call(Head.Sin or Head.Cos, _) => 1,
        Call(Head.Sinh, [var argument]) => Amplitude(Exp(argument) + Exp(-argument), time),
        Call(Head.Piecewise, _) => x.Parts.Where(part => part is not Relation).Sum(part => Amplitude(part, time)),
        Call(Head.Integral, _) => 0,
        _ => x.Approximate(new Dictionary<Symbol, Expr> { [Time] = time }).Magnitude is var size
            && double.IsFinite(size)
            ? size
            : 0,
    };

    /// <summary>
    /// Whether the terms add up to zero at every time at which they have values; null where there is no such time.
    /// </summary>
    private bool? Holds(Expr[] terms, Expr[] times)
    {
        var values = terms.Select(term => term.EvaluateAt(Time.Name, times, Digits, scope.Cancel)).ToArray();
        var sums = times.Select((time, k) => (Time: time, Terms: values.Select(term => term[k].Estimate).ToArray()))
            .Where(row => row.Terms.All(value => value.HasValue)).ToArray();
        return sums is [] ? null : sums.All(row =>
            row.Terms.Aggregate(Complex.Zero, (sum, term) => sum + term.Value).Magnitude
                - row.Terms.Sum(term => term.Error + Tolerance * term.Value.Magnitude) is var excess
            && (excess <= 0 || excess <= Rounding * terms.Sum(term => Amplitude(term, row.Time))));
    }

    /// <summary>Any forcing that is only named is given a formula.</summary>
    private Expr WithForcing(Expr x) =>
        x.Rewrite(node => node is Unknown(var name, var order, var at) && !problem.Unknowns.Contains(name)
            ? (Cos(Time) + (int)name[0] * Time / 100).Derivative(Time, order).Replace(Time, at)
            : node);

    private Expr Derivative(Expr[] solution, Unknown y) =>
        Impulses.RegularPart(solution[problem.Unknowns.IndexOf(y.Name)]).Slope(Time, y.Order);

    private Expr Substituted(Expr term, Expr[] solution, Expr history) =>
        Impulses.RegularPart(term).Rewrite(node => node switch
        {
            Unknown y when y.Argument.Linear(Time) is ({ IsOne: true }, { SymbolMask: 0, IsZero: false }) =>
                Head.Piecewise.Of(
                    Derivative(solution, y).Replace(Time, y.Argument), Greater(y.Argument, Zero),
                    history.Derivative(Time, y.Order).Replace(Time, y.Argument)),
            Unknown y => Derivative(solution, y).Replace(Time, y.Argument),
            Call(Head.Caputo, [var inner, var order]) => CaputoDerivative.Of(inner, order, Time) ?? node,
            _ => node,
        });
}
