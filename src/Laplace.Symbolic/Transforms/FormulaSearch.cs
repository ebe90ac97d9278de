namespace Laplace.Symbolic;

/// <summary>The searches for a formula, over plain symbols. Each is bounded in time and size.</summary>
internal static class FormulaSearch
{
    private const string NoRule = "No rule leads to a formula.";

    public static Outcome Forward(Expr f, SearchOptions options, CancellationToken cancel) =>
        Run(f, T, options, (inner, search, parameters) =>
    {
        if (Transformation.Of(inner, search) is not { } image)
        {
            return new Outcome.NotFound(NoRule);
        }

        if (!image.Divergence.Vanishes())
        {
            var worst = image.Divergence.ExpandIn(T).Collect(factor => factor.Has(T)).Where(term => !term.Coefficient.Vanishes())
                .MinBy(term => term.Key.Factors.First(factor => factor.Base == T).Exponent.Coefficient).Key;
            return new Outcome.Refused(f == parameters.Out(worst)
                ? $"{f} is not integrable at t = 0, so it has no Laplace transform."
                : $"{f} grows like {parameters.Out(worst)} at t = 0, where it is not integrable, so it has no Laplace transform.");
        }

        var abscissa = image.Abscissa == Undefined ? null : parameters.Out(image.Abscissa);
        var branchLine = abscissa is null ? null : parameters.Out(Derivation.Rightmost(image.Abscissa, image.BranchLine));
        return Present(inner, image.Map(Collected), S, parameters) is Outcome.Found found
            ? found with { Abscissa = abscissa, BranchAbscissa = branchLine == abscissa ? null : branchLine }
            : new Outcome.NotFound(NoRule);
    }, cancel);

    public static Outcome Inverse(Expr image, SearchOptions options, CancellationToken cancel) =>
        Run(image, S, options, (inner, search, parameters) =>
        {
            var original = Inversion.Of(inner, search)?.Map(f => inner.HasI ? f : Original.Real(f));
            return Original.Finish(original, search) is { } finished
                ? Present(inner, finished, T, parameters)
                : new Outcome.NotFound(NoRule);
        }, cancel);

    /// <summary>Runs a rule over the engine's symbols, within the limits.</summary>
    public static Outcome Run(Expr input, Symbol variable, SearchOptions options,
        Func<Expr, Search, Parameters, Outcome> rule, CancellationToken cancel)
    {
        try
        {
            return Budget.Within(options.Options.Timeout, () =>
            {
                Budget.Check();
                var parameters = new Parameters(input, variable, options.Assumptions);
                return rule(parameters.In(input), options.For(parameters.Facts), parameters);
            }, cancel);
        }
        catch (TooLargeException limit)
        {
            return new Outcome.NotFound(limit.Message);
        }
        catch (DivideByZeroException)
        {
            return new Outcome.NotFound("Two poles coincide through a relation among the constants that the algebra does not know.");
        }
    }

    /// <summary>A single shifted term such as 2/((s + 1)² + 4) shows its poles, and is multiplied out only for a large gain.</summary>
    private static Expr Collected(Expr image) => image.Tidy(S) is var tidy && image is not Sum && PartialFractions.IsRational(image, S)
        && image.Factors.Any(factor =>
            factor.Exponent.LooksNegative && factor.Base.Terms.Any(term => term.Factors.Any(f => f is Power(Sum, _) && f.Has(S))))
        && Cost.Of(image) < 2 * Cost.Of(tidy) ? image : tidy;

    /// <summary>The factors, in the parameters alone, by which a formula divides. Γ is never zero.</summary>
    private static IEnumerable<Expr> Divisors(Expr x) =>
        from node in x.Nodes()
        where node is Power(not Call("gamma", _), { LooksNegative: true })
        from factor in node.Base.Factors
        let divisor = factor.Base is Call("abs", [var inner]) ? inner : factor.Base
        where divisor.SymbolMask != 0 && !divisor.Has(T) && !divisor.Has(S) && divisor.FreeSymbols().All(x.Has)
        select divisor;

    private static Outcome Present(Expr input, Derivation result, Symbol variable, Parameters parameters)
    {
        if (result.Formula == Undefined)
        {
            return new Outcome.NotFound(NoRule);
        }

        // A constant that divides the result, and did not divide the input, must not vanish.
        var conditions = parameters.Conditions(result.Conditions.Concat(Divisors(result.Formula).Except(Divisors(input)).Select(NonZero)));
        var formula = parameters.Out(result.Formula);
        var steps = result.Steps.Select(step => step.Map(parameters.Out)).Distinct().ToList();
        if (steps.LastOrDefault()?.After != formula)
        {
            steps.Add(new(variable == S ? "Collect the terms of F(s)" : "Collect the terms of f(t)", null, formula));
        }

        var method = result.Route switch
        {
            Route.MeijerG => "meijerg",
            Route.Table => "table",
            Route.Rational => "rational",
            _ => "elementary",
        };
        return new Outcome.Found(formula, conditions, method, [.. steps]) { IsRounded = result.IsRounded };
    }
}
