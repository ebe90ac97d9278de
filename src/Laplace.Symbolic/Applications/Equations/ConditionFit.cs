namespace Laplace.Symbolic.Applications.Equations;

/// <summary>Finds the free initial values of a general solution from conditions at other points.</summary>
/// <param name="problem">The equations and their unknowns.</param>
/// <param name="formulas">The general solution for each.</param>
/// <param name="scope">The scope.</param>
internal sealed class ConditionFit(EquationProblem problem, Expr[] formulas, Scope scope)
{
    /// <summary>A fraction with a larger denominator is a rounded root, since nobody types so many digits.</summary>
    private const long RoundedDenominator = 1_000_000_000_000;

    /// <summary>A wave with a decimal root that is this near zero, against its phase, is at a node.</summary>
    private const double NodeWidth = 1e-15;

    private Symbol Time => scope.Time;

    /// <summary>
    /// What the fit has needed so far: that the conditions are independent, and are given where the solution holds.
    /// </summary>
    public List<Expr> Needs { get; } = [];

    /// <summary>The values that make the conditions vanish. A symbol that they leave free has none.</summary>
    /// <exception cref="RefusalException">There are no such values.</exception>
    public Dictionary<Symbol, Expr> Constants(Expr[] conditions, Symbol[] symbols)
    {
        var (values, determinant) = Elimination.Solve(
            conditions.Select(condition => condition.Rewrite(ValueOf)), symbols, scope)
            ?? throw new RefusalException("No solution of the equations meets all the conditions.");
        Needs.AddRange(Domain.Conditions(1 / Factored.Of(determinant), scope.Assumptions, One) ?? []);
        return values;
    }

    /// <summary>The solution with the constants in it.</summary>
    public Expr[] With(Dictionary<Symbol, Expr> constants, int digits) => Array.ConvertAll(formulas, formula =>
        HasDecimalRoots(formula)
            ? InDecimals(formula.Replace(constants), digits)
            : Modes.Shown(formula.Replace(constants).Tidy(Time), Time));

    private static bool HasDecimalRoots(Expr formula) =>
        formula.Contains(node => node is Number({ Denominator: var below }) && below > RoundedDenominator);

    /// <summary>Constants that are built from decimal roots are decimals too.</summary>
    private Expr InDecimals(Expr formula, int digits) =>
        Add(formula.Expand().Collect(factor => factor.SymbolMask != 0).Select(term =>
        {
            // An exponential holds its constant factor in its exponent.
            var offset = term.Key.Factors.FirstOrDefault(factor => factor.Base == E)
                ?.Exponent.Terms.Where(part => part.SymbolMask == 0)
                ?? [];
            return (Key: term.Key / Exp(Add(offset)), Coefficient: term.Coefficient * Exp(Add(offset)));
        }).GroupBy(term => term.Key, term => term.Coefficient).Select(like =>
            like.Key * (Add(like).Evaluate(digits, scope.Cancel) is { HasValue: true } value
                ? Parser.Parse(value.Re!) + I * Parser.Parse(value.Im!) : Add(like))));

    /// <summary>For a node such as y'(1), its value by the formulas.</summary>
    private Expr ValueOf(Expr node)
    {
        if (node is not Unknown(var name, var order, var point) || !problem.Unknowns.Contains(name))
        {
            return node;
        }

        var formula = formulas[problem.Unknowns.IndexOf(name)];

        // The transform sees no forcing before 0, so its solution reaches there only where both are analytic.
        var isEntire = !List([formula, .. problem.Equations]).Parts
            .Any(x => x.Contains(part => part.Has(Time) && !IsEntire(part)));
        Needs.AddRange(isEntire ? [] : [new Relation(point, ">=", Zero)]);
        if (!isEntire && (scope.Decide(Greater(Zero, point)) ?? point.LooksNegative))
        {
            throw new RefusalException(
                $"{node} lies before {Time} = 0, where this solution does not hold. "
                    + $"Shift {Time} so that the first condition is at 0.");
        }

        var value = Impulses.RegularPart(formula).Slope(Time, order).Replace(Time, point).Rewrite(part =>
            part is Call(Head.Heaviside, [var x]) && scope.Decide(new Relation(x, ">=", Zero)) is { } isOn
                ? (isOn ? One : Zero)
                : part);
        value = HasDecimalRoots(formula) ? value.Rewrite(part => IsAtNode(part) ? Zero : part) : value;
        return value.HasUndefined
            ? throw new RefusalException($"The solution is singular where {node} is given.")
            : value;

        static bool IsAtNode(Expr x) => x is Call(Head.Sin or Head.Cos, [{ SymbolMask: 0 } phase])
            && x.Approximate().Magnitude < NodeWidth * phase.Approximate().Magnitude;

        bool IsEntire(Expr x) =>
            x is Symbol or Sum or Product or Power(Constant("e"), _) or Power(_, { SmallInteger: > 0 })
                or Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, _) || (x is Unknown y && y.Argument == Time);
    }
}
