using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// One differential equation with polynomial coefficients. Since L{t·g} = −G′, its transform is a differential equation
/// in s, whose order is the degree of the coefficients.
/// </summary>
internal sealed class PolynomialEquation
{
    /// <summary>The equation in s is of no use beyond this order.</summary>
    private const int HighestDegree = 4;

    private readonly EquationProblem problem;
    private readonly Scope scope;
    private readonly (Unknown Y, Expr Coefficient)[] terms;
    private readonly Unknown highest;
    private readonly InitialValues initial;
    private readonly Conclusion conclusion;

    private PolynomialEquation(EquationProblem problem, (Unknown Y, Expr Coefficient)[] terms, Scope scope)
    {
        (this.problem, this.scope) = (problem, scope);
        this.terms = [.. terms.OrderByDescending(term => term.Y.Order)];
        highest = this.terms[0].Y;
        initial = new(problem, InitialValues.Before(highest), scope);
        conclusion = new(problem, initial, scope);
    }

    private Symbol Time => scope.Time;

    private Symbol Frequency => scope.Frequency;

    /// <summary>Whether the initial values determine one solution, as the highest derivative stays at 0.</summary>
    private bool IsRegular => !terms[0].Coefficient.Replace(Time, Zero).Vanishes();

    /// <summary>Null for an equation of any other kind.</summary>
    public static EquationSolution? Solve(EquationProblem problem, Scope scope)
    {
        var t = scope.Time;
        if (problem.Equations is not [var equation] || problem.AsLinear(equation) is not var (terms, forcing)
            || !terms.Any(term => term.Coefficient.Has(t))
            || terms.Any(term => term.Y.Argument != t || !PartialFractions.IsRational(term.Coefficient, t)))
        {
            return null;
        }

        // y″ + y′/t + y = 0 is multiplied by t.
        var below = Fraction.Of(Add(terms.Select(term => term.Coefficient * term.Y))).Denominator.ToExpr();
        below = below.Has(t) ? below : One;
        terms = Array.ConvertAll(terms, term => (term.Y, Factored.Together(term.Coefficient * below).ExpandIn(t)));
        return terms.SelectMany(term => term.Coefficient.Terms).All(x => x.ExponentOf(t).SmallInteger <= HighestDegree)
            ? new PolynomialEquation(problem, terms, scope.Symbolically()).Solve(Factored.Together(forcing * below))
            : null;
    }

    private EquationSolution Solve(Expr forcing)
    {
        var capital = problem.Capital(highest.Name);
        var left = Add(terms.SelectMany(term => term.Coefficient.Collect(factor => factor.Has(Time))
            .Select(power => power.Coefficient * Transformed(power.Key, term.Y, capital)))).Expand();
        var image = forcing.IsZero ? Zero
            : conclusion.Using(scope.Forward(forcing), $"The forcing {forcing} has no transform in closed form.");
        var groups = left.Collect(factor => factor is Unknown);
        Expr Coefficient(Expr key) => Add(groups.Where(group => group.Key == key).Select(group => group.Coefficient));
        var order = groups.Max(group => (group.Key as Unknown)?.Order ?? 0);
        Unknown[] derivatives =
            [.. Enumerable.Range(0, order + 1).Select(k => new Unknown(capital.Name, k, Frequency))];
        var (coefficients, right) = (Array.ConvertAll(derivatives, Coefficient), image - Coefficient(One));
        var transformed = initial.Shown(new Relation(Add(derivatives.Zip(coefficients, (y, c) => c * y)), "==", right));
        conclusion.Step($"The equation in {Frequency}", transformed);

        var general = (order <= 1 || IsRegular ? new FrequencyEquation(coefficients, right, scope).Solve() : null)
            ?? throw new RefusalException(
                $"The transform is {transformed.ToString().Replace("==", "=", StringComparison.Ordinal)}, "
                    + "and no solution of that in closed form was found.");
        if (general is ({ IsZero: true }, { IsZero: true }) && problem.Conditions is [])
        {
            throw new RefusalException("No solution other than 0 has a Laplace transform.");
        }

        var constant = Traversal.FreshSymbol("c", Traits.None, [.. problem.Equations, .. problem.Conditions]);
        var solved = initial.Shown(Equal(capital, general.Particular + constant * general.Homogeneous));
        conclusion.Step($"Its solutions that vanish as {Frequency} grows, as a transform does", solved);

        Expr InverseOf(Expr x) => x.IsZero ? Zero : conclusion.Using(scope.Inverse(x), $"No inverse of {x} was found.");
        var formula = WithInitialValues(InverseOf(general.Particular), constant, InverseOf(general.Homogeneous));
        return new()
        {
            Functions = conclusion.Fitted([formula], [constant, .. initial.Symbols]),
            TransformedEquations = [transformed],
            Transforms = [solved],
            Notes = IsRegular
                ? []
                : [$"The equation is singular at {Time} = 0. Solutions that blow up there are not sought."],
        };
    }

    /// <summary>L{t^m y⁽ᵏ⁾} = (−d/ds)^m L{y⁽ᵏ⁾}.</summary>
    private Expr Transformed(Expr power, Unknown y, Unknown capital)
    {
        var m = power.ExponentOf(Time).SmallInteger!.Value;
        var plain = ForwardSteps.DerivativeRule(y, capital);
        var image = (Pow(MinusOne, m) * initial.Filled(Value(plain)).Derivative(Frequency, m)).Expand();
        conclusion.Step(
            m > 0 ? $"Multiplication by {Time}: L{{{Time} g({Time})}} = -G'({Frequency})"
                : y.Order > 0 ? "Transform of a derivative, with the initial values"
                : "Name the transform",
            Equal(Transform(power * y), m == 0 ? plain : Pow(MinusOne, m) * Head.Diff.Of(plain, Frequency, m), image));
        return image;
    }

    /// <summary>
    /// At a singular point the equation in s has lost some initial values, so they are asked of its solutions again.
    /// </summary>
    private Expr WithInitialValues(Expr particular, Symbol constant, Expr homogeneous)
    {
        List<Expr> equations = [];
        foreach (var start in IsRegular ? [] : InitialValues.Before(highest))
        {
            var (symbol, wanted) = (InitialValues.SymbolOf(start), initial.Filled(start));
            var (own, free) = (Start(particular, start.Order), Start(homogeneous, start.Order));
            var isBinding = wanted != symbol || particular.Has(symbol);
            if (own.HasUndefined && isBinding)
            {
                throw new RefusalException($"No solution with a finite {start} was found.");
            }

            equations.AddRange(free.HasUndefined ? (isBinding ? [constant, own - wanted] : [])
                : own.HasUndefined ? []
                : (Expr[])[own + constant * free - wanted]);
        }

        var (values, _) = Elimination.Solve(equations, [constant, .. initial.Symbols.Reverse()], scope)
            ?? throw new RefusalException($"No solution that is finite at {Time} = 0 has these initial values.");
        var formula = particular + constant * homogeneous;
        conclusion.Step(
            "Use the initial values",
            values.Where(value => formula.Has(value.Key)).Select(value => Equal(value.Key, value.Value)));
        return Modes.Shown(formula.Replace(values).Tidy(Time), Time);
    }

    /// <summary>A derivative at 0. A Laguerre polynomial starts at a binomial coefficient (DLMF 18.6.1).</summary>
    private Expr Start(Expr f, int order) => Original.Start(f.Slope(Time, order).Replace(Time, T)).Rewrite(node =>
        node is Call(Head.Laguerre, [var n, var a, { IsZero: true }]) ? Head.Binomial.Of(n + a, n) : node);
}
