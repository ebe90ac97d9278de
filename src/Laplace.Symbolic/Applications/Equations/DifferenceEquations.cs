using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Linear difference equations with constant coefficients, by the Z-transform. They hold from the first index that a
/// condition names.
/// </summary>
internal sealed class DifferenceEquations
{
    /// <summary>A longer memory gives a polynomial whose roots say nothing.</summary>
    private const int HighestOrder = 100;

    /// <summary>The solution is put back into the equations at so many indices beyond their order.</summary>
    private const int CheckedTerms = 8;

    /// <summary>What decimal roots and doubles may leave of an equation, against its terms.</summary>
    private const double Tolerance = 1e-9;

    private readonly EquationProblem problem;
    private readonly Scope scope;

    /// <summary>The equations, written so that they hold for n = 0, 1, 2, …</summary>
    private readonly ((Unknown Y, Expr Coefficient)[] Terms, Expr Forcing)[] rows;

    /// <summary>The index at which the transformed sequences start.</summary>
    private readonly int origin;

    /// <exception cref="RefusalException">The equations are of another kind.</exception>
    public DifferenceEquations(EquationProblem problem, Scope scope)
    {
        (this.problem, this.scope) = (problem, scope);
        var shifts = problem.Equations.SelectMany(x => Linear(x).Terms).Select(term => ShiftOf(term.Y)).ToArray();
        var named = List(problem.Conditions).Nodes().OfType<Unknown>().Select(IndexOf).ToArray();
        var first = named.Any(index => index >= 0) ? named.Min() : named.Append(shifts.Min()).Min();
        origin = Math.Max(first, 0);
        rows = [.. problem.Equations.Select(x => Linear(x.Replace(Index, Index + first - shifts.Min())))];
    }

    private Symbol Index => scope.Time;

    private Symbol Z => scope.Frequency;

    public EquationSolution Solve()
    {
        var sequences = rows
            .SelectMany(row => row.Terms)
            .Select(term => term.Y)
            .Distinct()
            .OrderByDescending(Lead)
            .ToArray();
        var initial =
            new InitialValues(problem, sequences.SelectMany(y => Dropped(y).Select(term => term.Value)), scope);
        var conclusion = new Conclusion(problem, initial, scope);
        conclusion.Step(
            $"Shift theorem: a step ahead multiplies the transform by {Z}, less the terms that drop out",
            sequences.Select(y => Equal(new Unknown("Z", 0, y), ImageOf(y), initial.Filled(ImageOf(y)))));

        var unknowns = problem.Unknowns.Select(problem.Capital).ToArray();
        Expr[] Coefficients((Unknown Y, Expr Coefficient)[] terms) => [.. problem.Unknowns.Select(name =>
            Add(terms.Where(term => term.Y.Name == name).Select(term => term.Coefficient * Pow(Z, Lead(term.Y)))))];
        Expr Early((Unknown Y, Expr Coefficient)[] terms) =>
            initial.Filled(Add(terms.Select(term => term.Coefficient * EarlyTerms(term.Y))));
        var matrix = Array.ConvertAll(rows, row => Coefficients(row.Terms));
        var rights = Array.ConvertAll(rows, row => (Forcing(row.Forcing, conclusion) - Early(row.Terms)).Tidy(Z));
        var inverse = Elimination.Inverse(matrix, scope)
            ?? throw new RefusalException("The equations contradict or repeat one another.");
        var images = Array.ConvertAll(inverse, row => Add(row.Zip(rights, (entry, right) => entry * right)).Tidy(Z));
        ImmutableArray<Expr> transformed = [.. matrix.Select((row, i) =>
            initial.Shown(Equal(Add(row.Zip(unknowns, (entry, y) => entry * y)), rights[i])))];
        ImmutableArray<Expr> solved = [.. unknowns.Zip(images, (y, image) => initial.Shown(Equal(y, image)))];
        conclusion.Step($"The equation in {Z}", transformed);
        conclusion.Step("Solve it", solved);

        var general = Array.ConvertAll(images, image => conclusion
            .Using(ZTransform.Inverse(image, scope.Options, scope.Cancel), $"No sequence was found for {image}.")
            .Replace(Index, Index - origin));
        var (values, _) =
            Elimination.Solve(initial.Elsewhere.Select(x => Substituted(x, general)), initial.Symbols, scope)
            ?? throw new RefusalException("No solution of the equations meets all the conditions.");
        conclusion.Step(EquationSteps.Fit, values.Select(value => Equal(value.Key, Factored.Of(value.Value))));
        var formulas = Array.ConvertAll(general, x => values.Count == 0 ? x : x.Replace(values).Tidy(Index));
        return new()
        {
            Functions = conclusion.Of(
                formulas,
                Check(formulas, x => initial.Filled(x).Replace(values)),
                formula => Sequences.ValuesOf(formula, origin, scope)),
            TransformedEquations = transformed,
            Transforms = solved,
            FirstIndex = origin,
        };
    }

    private static int IndexOf(Unknown value) => value is { Order: 0, Argument.SmallInteger: { } index }
        ? index
        : throw new RefusalException($"{value} is no term of a sequence, whose indices are whole numbers.");

    private ((Unknown Y, Expr Coefficient)[] Terms, Expr Forcing) Linear(Expr equation) =>
        problem.AsLinear(equation) is { } form && !form.Terms.Any(term => term.Coefficient.Has(Index))
            ? form
            : throw new RefusalException(
                $"{equation} = 0 is not linear with constant coefficients, as the Z-transform needs.");

    private int ShiftOf(Unknown y) =>
        y.Order == 0 && (y.Argument - Index).SmallInteger is { } shift && Math.Abs(shift - origin) <= HighestOrder
            ? shift
            : throw new RefusalException($"In {y} the index is not {Index} plus a whole number up to {HighestOrder}.");

    /// <summary>By how many steps a term is ahead of the transformed sequence.</summary>
    private int Lead(Unknown y) => ShiftOf(y) - origin;

    /// <summary>
    /// Z{w(n + k)} = zᵏW − Σ w(j) z^(k−j) over 0 ≤ j &lt; k; for k &lt; 0 the terms before 0 are added.
    /// </summary>
    private IEnumerable<(Unknown Value, Expr Weight)> Dropped(Unknown y) =>
        Enumerable.Range(Math.Min(Lead(y), 0), Math.Abs(Lead(y)))
            .Select(j => (new Unknown(y.Name, 0, origin + j), -Math.Sign(Lead(y)) * Pow(Z, Lead(y) - j)));

    private Expr ImageOf(Unknown y) => Pow(Z, Lead(y)) * problem.Capital(y.Name) + EarlyTerms(y);

    private Expr EarlyTerms(Unknown y) => Add(Dropped(y).Select(term => term.Value * term.Weight));

    private Expr Forcing(Expr sequence, Conclusion conclusion) => sequence.IsZero ? Zero : conclusion.Using(
        ZTransform.Forward(sequence, scope.Options, scope.Cancel).Answer,
        $"The forcing {sequence} has no Z-transform in closed form.");

    private Expr Substituted(Expr x, Expr[] formulas) => x.Rewrite(node =>
        node is Unknown y && problem.Unknowns.Contains(y.Name) && IndexOf(y) >= origin
            ? formulas[problem.Unknowns.IndexOf(y.Name)].Replace(Index, y.Argument)
            : node);

    /// <summary>Puts the formulas into the conditions and the first equations, at sample parameters.</summary>
    private Verdict Check(Expr[] formulas, Func<Expr, Expr> withInitialValues)
    {
        var count = CheckedTerms + rows.Max(row => row.Terms.Max(term => Math.Abs(Lead(term.Y))));
        var equations = rows.SelectMany(row => Enumerable.Range(0, count).Select(n => List(
            row.Terms.Select(term => term.Coefficient * term.Y)
                .Append(-PowerSeries.Sampled(row.Forcing))
                .Select(term => term.Replace(Index, n)))));
        var sums = equations.Concat(problem.Conditions.Select(x => List(x.Terms)))
            .Select(terms => withInitialValues(Substituted(terms, formulas)))
            .ToArray();
        var sample = scope.Sample(sums);
        var values = Array.ConvertAll(sums, terms => terms.Parts.Select(term => term.Approximate(sample)).ToArray());
        var size = values.Take(count).SelectMany(terms => terms).Where(Complex.IsFinite).Append(0).Max(Complex.Abs);
        return values.Any(terms => terms.Aggregate(Complex.Add).Magnitude > Tolerance * (size + terms.Sum(Complex.Abs)))
            ? new Verdict.Refuted("A solution was found, but it failed when it was put back into the equations.")
            : values.All(terms => terms.All(Complex.IsFinite)) ? new Verdict.Verified()
            : new Verdict.Unchecked("The solution could not be put back into the equations.");
    }
}
