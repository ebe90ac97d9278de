namespace Laplace.Symbolic.Applications.Equations;

/// <summary>Solves Σ aₖ(s) Y⁽ᵏ⁾ = R(s), with polynomials aₖ, for the Y that vanish as s grows.</summary>
internal sealed class FrequencyEquation(Expr[] coefficients, Expr right, Scope scope)
{
    /// <summary>
    /// A rational solution is sought with poles of up to this order, which give powers of t below it.
    /// </summary>
    private const int HighestPole = 12;

    private readonly Symbol s = scope.Frequency;

    /// <summary>One solution, and the one of the homogeneous equation or else zero. Null where none is found.</summary>
    public (Expr Particular, Expr Homogeneous)? Solve()
    {
        if (coefficients is not [var plain, var leading])
        {
            return ByUndeterminedCoefficients([]) is { } only ? (only, Zero) : null;
        }

        // With Y′ + PY = Q, the homogeneous solution is 1/μ = exp(−∫P). A polynomial part of P makes it no transform.
        var parts = PartialFractions.Of(plain / leading, s);
        if (parts.Whole.Degree >= 0)
        {
            return ByUndeterminedCoefficients(Gaussian(parts)) is { } only ? (only, Zero) : null;
        }

        var factor = Mul(SimpleFraction.In(parts).Select(ExponentialOfIntegral));
        var decay = Add(parts.Poles.Select(pole => pole.Numerators[0][pole.Factor.Degree - 1].ToExpr()));
        return !factor.HasUndefined && Integral(Factored.Of(right / leading, factor)) is { } integral
            ? ((integral / factor).Tidy(s), scope.Decide(Greater(decay, Zero)) == false ? Zero : 1 / factor)
            : null;
    }

    private Expr ExponentialOfIntegral(SimpleFraction part)
    {
        var p = part.Factor.ToExpr(s);
        var weight = Factored.Of(part.Numerator.ToExpr(s) / p.Derivative(s));
        return weight.Has(s) ? Undefined
            : part.Power == 1 ? Pow(p, weight)
            : Exp(weight * Pow(p, 1 - part.Power) / (1 - part.Power));
    }

    /// <summary>∫G ds, which is c·log s − L{(g − c)/t} where G is the transform of g, and c = g(0).</summary>
    private Expr? Integral(Expr image)
    {
        var whole = PartialFractions.IsRational(image, s) ? PartialFractions.Of(image, s).Whole : new();
        var polynomial = Add(whole.Coefficients.Select((c, k) => c.ToExpr() * Pow(s, k + 1) / (k + 1)));
        if ((image - whole.ToExpr(s)).Vanishes())
        {
            return polynomial;
        }

        var g = (scope.Inverse(image - whole.ToExpr(s)) as ClosedForm)?.Formula;
        var start = g is null ? Undefined : Original.Start(g.Replace(scope.Time, T));
        return start.HasUndefined ? null
            : (g! - start).Vanishes() ? polynomial + start * Log(s)
            : scope.Forward((g! - start) / scope.Time) is ClosedForm tail ? polynomial + start * Log(s) - tail.Formula
            : null;
    }

    /// <summary>Where P = −(s + β)/α, the transform Z of exp(−αt²/2 − βt) has Z′ + PZ = −1/α.</summary>
    private (Expr Y, Expr Image)[] Gaussian(PartialFractions parts)
    {
        if (parts is not { Poles: [], Whole.Degree: 1 })
        {
            return [];
        }

        var (alpha, beta) = (-1 / parts.Whole[1].ToExpr(), (parts.Whole[0] / parts.Whole[1]).ToExpr());
        return scope.Forward(Exp(-alpha * scope.Time * scope.Time / 2 - beta * scope.Time)) is ClosedForm z
            ? [(z.Formula, -coefficients[1] / alpha)]
            : [];
    }

    /// <summary>
    /// A rational solution can have poles only where R has them, or where the highest derivative drops out.
    /// </summary>
    /// <param name="others">Further functions to try, each with its rational image under the equation.</param>
    private Expr? ByUndeterminedCoefficients((Expr Y, Expr Image)[] others)
    {
        if (!PartialFractions.IsRational(right, s))
        {
            return null;
        }

        var factors = PartialFractions.Of(1 / (coefficients[^1] * Fraction.Of(right).Denominator.ToExpr()), s).Poles
            .Select(pole => pole.Factor)
            .ToArray();
        var rational = from factor in factors
                       from power in Enumerable.Range(1, HighestPole)
                       from k in Enumerable.Range(0, factor.Degree)
                       let y = Pow(s, k) / Pow(factor.ToExpr(s), power)
                       select (Y: y, Image: Add(coefficients.Select((c, order) => c * y.Derivative(s, order))));
        (Expr Y, Expr Image)[] basis = [.. rational, .. others];
        Symbol[] weights = [.. basis.Select((_, k) => Symbol.Marked($"c{k}"))];

        // Partial fractions are unique, so each of their coefficients gives an equation.
        var equations = basis.SelectMany((item, k) => Coordinates(item.Image, weights[k]))
            .Concat(Coordinates(right, MinusOne))
            .GroupBy(entry => entry.Key, entry => entry.Value)
            .Select(group => Add(group));
        return Elimination.Solve(equations, weights, scope) is var (values, _)
            ? Add(basis.Select((item, k) => item.Y * weights[k].Replace(values)))
                .Replace(weights.ToDictionary(weight => weight, _ => Zero))
            : null;
    }

    private IEnumerable<(Expr Key, Expr Value)> Coordinates(Expr x, Expr weight)
    {
        var parts = PartialFractions.Of(x, s);
        return SimpleFraction.In(parts)
            .Select(part => (part.Numerator, Below: Pow(part.Factor.ToExpr(s), part.Power)))
            .Append((Numerator: parts.Whole, Below: One))
            .SelectMany(part => part.Numerator.Coefficients.Select(
                (c, k) => ((Expr)List([k, part.Below]), weight * c.ToExpr())));
    }
}
