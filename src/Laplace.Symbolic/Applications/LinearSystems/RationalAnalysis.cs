namespace Laplace.Symbolic;

/// <summary>What a rational F(s) tells without being inverted.</summary>
public sealed class RationalAnalysis
{
    private RationalAnalysis(Expr partialFractions, StabilityVerdict stability) =>
        (PartialFractions, Stability) = (partialFractions, stability);

    /// <summary>The poles, after common factors are cancelled. Those with no plain form are decimals.</summary>
    public ImmutableArray<RepeatedRoot> Poles { get; private init; }

    /// <summary>The zeros, in the same way.</summary>
    public ImmutableArray<RepeatedRoot> Zeros { get; private init; }

    /// <summary>F as a polynomial plus fractions over its irreducible factors, exactly.</summary>
    public Expr PartialFractions { get; }

    /// <summary>Whether f decays, stays bounded or grows.</summary>
    public StabilityVerdict Stability { get; }

    /// <summary>f(0⁺), after any impulse at 0.</summary>
    public Expr InitialValue { get; private init; } = Zero;

    /// <summary>The limit of f as t grows; null where f has none, since it oscillates or grows.</summary>
    public Expr? FinalValue { get; private init; }

    /// <summary>What the parameters must meet for <see cref="FinalValue"/> to hold.</summary>
    public ImmutableArray<Expr> FinalConditions { get; private init; }

    /// <summary>Analyses a rational function of s.</summary>
    /// <exception cref="ArgumentException">It is not rational, or too large.</exception>
    public static RationalAnalysis Of(Expr image, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        var scope = new Scope(options, cancel);
        var (x, s) = (scope.Bind(image), scope.Frequency);
        return x is ListOf or Relation || x.Has(scope.Time) || !Algebra.PartialFractions.IsRational(x, s)
            ? throw new ArgumentException($"{image} is not a rational function of {s}.")
            : scope.Guard(
                () => Of(scope.Bind(CommonRoots.Apart(x, s)), scope), reason => throw new ArgumentException(reason));
    }

    private static RationalAnalysis Of(Expr x, Scope scope)
    {
        var (s, fraction) = (scope.Frequency, Fraction.Of(x));
        var parts = Algebra.PartialFractions.Of(x, s);
        var denominator = Univariate.Of(fraction.Denominator, s);
        var proper = Univariate.Of(fraction.Numerator, s) % denominator;
        var timesS = fraction * Polynomial.Of(s);
        var settling = RouthTest.Of(timesS.Denominator, timesS.Numerator, scope);
        return new(parts.ToExpr(s), RouthTest.Of(fraction.Denominator, fraction.Numerator, scope))
        {
            Poles = RootsOf(fraction.Denominator, scope),
            Zeros = fraction.IsZero ? [] : RootsOf(fraction.Numerator, scope),
            InitialValue = denominator.Degree == 0
                ? Zero
                : Factored.Of((proper[denominator.Degree - 1] / denominator.Leading).ToExpr()),
            FinalValue = settling.Kind == Symbolic.Stability.Stable
                ? Factored.Of(timesS.ToExpr().Replace(s, Zero))
                : null,
            FinalConditions = settling.Kind == Symbolic.Stability.Stable ? settling.Conditions : [],
        };
    }

    private static ImmutableArray<RepeatedRoot> RootsOf(Polynomial polynomial, Scope scope) =>
    [
        .. Factoring.Of(polynomial)
            .SelectMany(part =>
                Solved(Univariate.Of(part.Factor, scope.Frequency), scope)
                    .Select(value => new RepeatedRoot(value, part.Power)))
            .OrderByDescending(root => root.Value.Approximate().Real)
            .ThenByDescending(root => root.Value.Approximate().Imaginary),
    ];

    private static IEnumerable<Expr> Solved(Univariate p, Scope scope)
    {
        var search = new Search(scope.Assumptions, Handbook.BuiltIn);
        search = search with { Digits = scope.Options.Digits ?? search.Digits };
        return p.Degree < 1 ? [] : Roots.Of(p * p.Leading.Inverse, search)?.SelectMany(root =>
        {
            var (re, im) = (Plain(root.Value.Re), I * Plain(root.Value.Im));
            return root.IsPair ? [re + im, re - im] : (Expr[])[re + im];

            Expr Plain(Expr part) =>
                root.IsRounded ? DecimalRoots.InDecimals(part, search.Digits) : Cost.Least(part, Factored.Of(part));
        }) ?? [new Relation(p.ToExpr(scope.Frequency), "==", Zero)];
    }

    /// <summary>The partial fractions, the poles, the zeros and the stability.</summary>
    public override string ToString() =>
        $"{PartialFractions}; poles [{string.Join(", ", Poles)}]; zeros [{string.Join(", ", Zeros)}]; {Stability}";
}
