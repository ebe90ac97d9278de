namespace Laplace.Symbolic.Transforms;

/// <summary>The searches for a formula, over plain symbols. Each is bounded in time and size.</summary>
internal static class FormulaSearch
{
    private const string NoRule = "No rule leads to a formula.";

    public static Outcome Forward(Expr f, SearchOptions options, CancellationToken cancel) =>
        Run(f, T, options, (inner, search, parameters) =>
    {
        if (WithLocalTerms(Integrals.AsMeijerG(inner, search), search) is not { } local
            || Margins.Solve(local, search, Transformation.Of) is not { } image)
        {
            return Miss(search, parameters);
        }

        if (!image.Divergence.Vanishes())
        {
            return Divergent(f, image.Divergence, parameters);
        }

        image = image.Map(formula => SeriesSums.Named(formula, S, search));
        image = image.Map(formula => image.Formula.HasI && !inner.HasI ? InRealForm(formula) : Collected(formula));
        var abscissa = image.Abscissa == Undefined ? null : parameters.Out(image.Abscissa);
        var branchLine = abscissa is null
            ? null
            : parameters.Out(Derivation.Rightmost(image.Abscissa, image.BranchLine));
        // Cuts off the real axis can lie between the points of the check, so no formula is claimed left of them.
        abscissa = image.Formula.HasI && !Singularities.IsMeromorphic(image.Formula, S) ? branchLine : abscissa;
        return Present(inner, image, S, parameters) is Outcome.Found found
            ? found with
            {
                Abscissa = abscissa,
                BranchAbscissa = branchLine == abscissa ? null : branchLine,
                SharpAbscissa = abscissa is not null && Sharpened(inner, image, search) is { } sharp
                    ? parameters.Out(sharp)
                    : null,
            }
            : new Outcome.NotFound(NoRule);
    }, cancel);

    public static Outcome Inverse(Expr image, SearchOptions options, CancellationToken cancel) =>
        Run(image, S, options, (inner, search, parameters) =>
    {
        if (Obstacles.IsOverLogarithmicBessel(inner, search))
        {
            return new Outcome.NotFound("No formula was found, since no rule takes a besselk in a divisor.");
        }

        return Margins.Solve(inner, search, OriginalOf) is { } original
            ? Present(inner, original.IsRounded ? WithoutResidue(original, inner, search) : original, T, parameters)
            : Miss(search, parameters);
    }, cancel);

    /// <summary>Runs a rule over the engine's symbols, within the limits.</summary>
    public static Outcome Run(Expr input, Symbol variable, SearchOptions options,
        Func<Expr, Search, Parameters, Outcome> rule, CancellationToken cancel)
    {
        try
        {
            using var budget = Budget.Timed(options.Options.Timeout, cancel);
            Budget.Check();
            var parameters = new Parameters(input, variable, options.Assumptions);
            return rule(parameters.In(input), options.For(parameters.Facts), parameters);
        }
        catch (TooLargeException limit)
        {
            return new Outcome.NotFound(limit.Message);
        }
        catch (DivideByZeroException)
        {
            return new Outcome.NotFound(
                "Two poles coincide through a relation among the constants that the algebra does not know.");
        }
    }

    /// <summary>Names the part that no rule took.</summary>
    private static Outcome Miss(Search search, Parameters parameters) => new Outcome.NotFound(
        search.Memo.Misses is [var part, ..]
            ? $"No formula was found, since no rule takes {parameters.Out(part)}."
            : NoRule);

    private static Derivation? OriginalOf(Expr image, Search search) =>
        Original.Finish(Inversion.Of(image, search)?.Map(f => image.HasI ? f : Original.Real(f)), search);

    /// <summary>
    /// A weight or a rate that should cancel is left as a rounding of the roots, and shrinks when they are finer.
    /// </summary>
    private static Derivation WithoutResidue(Derivation original, Expr image, Search search)
    {
        var f = original.Formula.Rewrite(node => node.Expand());
        if (DecimalRoots.Faint(f, search.Digits) is not [_, ..] faint
            || OriginalOf(image, search with { Digits = 2 * search.Digits })?.Formula.Rewrite(node => node.Expand())
                is not { } finer
            || faint.Where(number => !DecimalRoots.Persists(number, finer)).ToArray() is not [_, ..] residue)
        {
            return original;
        }

        var without = f.Rewrite(node => node is Number(var value) && residue.Contains(value) ? Zero : node);
        var sample = search.Assumptions.Sample(f.FreeSymbols(), 0);
        var isSame = (without.Approximate(sample) / finer.Approximate(sample) - 1).Magnitude < Comparison.Telling;
        return isSame
            ? original with
            {
                Formula = Add(without.Collect(factor => factor.Has(T)).Select(term => term.Key * term.Coefficient)),
            }
            : original;
    }

    /// <summary>
    /// A Caputo derivative remembers its past, so no rule may cut or move it. Where more than an exponential polynomial
    /// multiplies it, it is worked out first. Null where that fails.
    /// </summary>
    private static Expr? WithLocalTerms(Expr f, Search search)
    {
        if (!f.Calls(Head.Caputo))
        {
            return f;
        }

        Expr WorkedOut(Expr x) => x.Rewrite(node => node is not Call(Head.Caputo, _) ? node
            : Transformation.Of(node, search) is { Conditions: [], Divergence.IsZero: true } image
                && !node.HasUnknown && OriginalOf(image.Formula, search) is { Conditions: [] } original
                    ? original.Formula
            : Undefined);
        var terms = f.Expand(sum => sum.Calls(Head.Caputo)).Terms.Select(term =>
            term.Factors.Where(factor => !SmoothTerms.IsExponentialPolynomial(factor)).ToArray()
                is [Call(Head.Caputo, _)]
                ? term
                : WorkedOut(term));
        return Add(terms) is var local && local != Undefined ? local : null;
    }

    /// <summary>A refusal, unless the terms that diverge at 0 cancel at some values of the parameters.</summary>
    private static Outcome Divergent(Expr f, Expr divergence, Parameters parameters)
    {
        var terms = divergence.ExpandIn(T).Collect(factor => factor.Has(T)).Where(term => !term.Coefficient.Vanishes())
            .OrderBy(term => term.Key.ExponentOf(T).Coefficient).ToArray();
        var worst = parameters.Out(terms[0].Key);
        var cause = f == worst
            ? $"{f} is not integrable at t = 0"
            : $"{f} grows like {worst} at t = 0, where it is not integrable";

        // A factor of the whole function may be zero too, but nobody asks for that case.
        var (whole, _) = parameters.In(f).Separate(T);
        return terms.Any(term => parameters.Facts.Proves(NonZero(Factored.Of(term.Coefficient / whole))))
            ? new Outcome.Refused($"{cause}, so it has no Laplace transform.")
            : new Outcome.NotFound(
                $"No transform was found: {cause}, unless {parameters.Out(terms[0].Coefficient)} = 0.");
    }

    /// <summary>
    /// The rules take the terms one by one, and miss what cancels between them. The growth of the whole is used where
    /// the cuts of the formula run along the real axis only, so that it holds on the wider half-plane too.
    /// </summary>
    private static Expr? Sharpened(Expr f, Derivation image, Search search)
    {
        if (image.Abscissa == MinusInfinity || SmoothTerms.IsExponentialPolynomial(f))
        {
            return null;
        }

        var facts = search.Assumptions.And(image.Conditions);
        var finitelyMany = f.Calls(Head.Sum) ? f : Impulses.RegularPart(f);
        return new AsymptoticExpansion(T, facts).Of(finitelyMany)?.Rate(facts) is { } rate
            && Abscissas.IsAtMost(rate, image.Abscissa, facts)
            && !Abscissas.IsAtMost(Derivation.Rightmost(image.Abscissa, image.BranchLine), rate, facts)
            && Singularities.BranchesOnRealAxisOnly(image.Formula, S)
                ? rate
                : null;
    }

    /// <summary>
    /// A single shifted term such as 2/((s + 1)² + 4) shows its poles, and is multiplied out only for a large gain.
    /// </summary>
    private static Expr Collected(Expr image) =>
        image.Tidy(S) is var tidy && image is not Sum && PartialFractions.IsRational(image, S)
            && image.Factors.Any(factor =>
                factor.Exponent.LooksNegative
                && factor.Base.Terms.Any(term => term.Factors.Any(f => f is Power(Sum, _) && f.Has(S))))
            && Cost.Of(image) < 2 * Cost.Of(tidy) ? image : tidy;

    /// <summary>
    /// The transform of a real function without the i that a rule brought in, where it is rational in waves.
    /// </summary>
    private static Expr InRealForm(Expr image)
    {
        image = image.Calls(Head.Gamma) ? image.Tidy(S) : image;
        image = image.Rewrite(node => node is Call(Head.Sin or Head.Cos, [{ HasI: true } angle])
            ? node.With([angle.Expand()]).Rewrite(Trigonometry.InExponentials)
            : node);
        var collected = Cost.Least(Collected(image), Factored.Of(image.Expand()));
        if (image.Contains(node => node is Call or Power(Sum, { IsInteger: false }) && node.HasI)
            || ComplexParts.Of(image, S) is not { } parts)
        {
            return collected;
        }

        var real = parts.Re.Rewrite(node => node is Sum ? node.Expand() : node)
            .Rewrite(node => node is Power(Call(Head.Sin, [var x]), { SmallInteger: 2 }) ? 1 - Pow(Cos(x), 2) : node);
        return Derivation.Best([new(real.Tidy(S)), new(collected)])?.Formula ?? collected;
    }

    private static Outcome Present(Expr input, Derivation result, Symbol variable, Parameters parameters)
    {
        var facts = parameters.Facts.And(parameters.Facts.Consistent(result.Conditions));
        if (result.Conditions.Any(condition => facts.Decide(condition) == false)
            || Domain.Conditions(result.Formula, facts, input, T, S) is not { } defined)
        {
            return new Outcome.NotFound(NoRule);
        }

        var conditions = parameters.Conditions(result.Conditions.Concat(defined));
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
