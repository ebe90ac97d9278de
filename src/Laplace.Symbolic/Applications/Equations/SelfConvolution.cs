namespace Laplace.Symbolic.Applications.Equations;

/// <summary>a·(y ∗ y) + b·y = f, which is not linear, but whose transform is the quadratic aY² + bY = F.</summary>
internal static class SelfConvolution
{
    /// <summary>Null for an equation of any other kind.</summary>
    public static EquationSolution? Solve(EquationProblem problem, Scope scope)
    {
        if (problem is not { Equations: [var equation], Conditions: [] } || !equation.Calls(Head.Integral))
        {
            return null;
        }

        var (t, y) = (scope.Time, new Unknown(problem.Unknowns[0], 0, scope.Time));
        bool IsSquare(Expr x) => x is Call(Head.Integral, [var integrand, var r, { IsZero: true }, var to])
            && to == t && integrand == y.With([r]) * y.With([t - r]);
        var groups = equation.Expand(problem.HoldsUnknown).Collect(problem.HoldsUnknown);
        Expr Weight(Func<Expr, bool> isKey) =>
            Add(groups.Where(term => isKey(term.Key)).Select(term => term.Coefficient));
        var (a, b, f) = (Weight(IsSquare), Weight(y.Equals), -Weight(One.Equals));
        if (a.IsZero || a.Has(t) || b.Has(t)
            || groups.Exists(term => !term.Key.IsOne && term.Key != y && !IsSquare(term.Key)))
        {
            return null;
        }

        var conclusion = new Conclusion(problem, new(problem, [], scope), scope);
        var capital = problem.Capital(y.Name);
        var forcing = conclusion.Using(scope.Symbolically().Forward(f), $"{f} has no transform in closed form.");
        var transformed = Written.Equal(a * capital * capital + b * capital, forcing);
        conclusion.Step("Take the transform of both sides, by the convolution theorem", transformed);

        // With b ≠ 0 the other root tends to −b/a, and so holds an impulse.
        var root = b.IsZero
            ? Roots.AnySquareRoot(forcing / a)
            : b * (Sqrt(Factored.Together(1 + 4 * a * forcing / (b * b))) - 1) / (2 * a);
        var solved = Written.Equal(capital, root);
        conclusion.Step("Solve the quadratic", solved);
        var formula = conclusion.Using(scope.Symbolically().Inverse(root), $"No inverse of {root} was found.");
        return new()
        {
            Functions = conclusion.Fitted([formula], []),
            TransformedEquations = [transformed],
            Transforms = [solved],
            Notes = b.IsZero ? [$"-{y} is a solution too."] : [],
        };
    }
}
