namespace Laplace.Symbolic.Forward;

/// <summary>
/// The transform of a function with no switch. Each term is c · e^(λt) · wave(ωt) · t^p · log(t)^j · kernel: the shift
/// rule takes λ and ω, and <see cref="Kernels"/> takes the rest.
/// </summary>
internal static class SmoothTerms
{
    public static Derivation? Of(Expr f, Search search) => f == Undefined ? null : ForwardRules.All.OfSum(f, search);

    public static Derivation? ByRows(Expr f, Search search)
    {
        var (parts, rest) = SumRows.Extract(f.ExpandIn(T), T, term => Kernels.Ways(term, search));
        return parts.Count == 0 ? null : Derivation.Sum([.. parts, TermByTerm(rest, search)]);
    }

    public static Derivation? Cancelled(Expr f, Search search) =>
        Factored.Of(f) is var cancelled && Cost.Of(cancelled) < Cost.Of(f) ? TermByTerm(cancelled, search) : null;

    public static Derivation? TermByTerm(Expr f, Search search)
    {
        return Derivation.Sum(
            Terms(f, search).Select(term => Read(term, search)).GroupBy(term => term.Rate).Select(damped =>
            {
                var waves = Derivation.Sum(damped.GroupBy(term => term.Wave).Select(group =>
                {
                    var plain = Derivation.Sum(group.GroupBy(term => term.Kernel, term => term.Coefficient)
                        .Select(like =>
                            Add(like) is { IsZero: false } c
                                ? Kernels.Of(like.Key.Whole, search)?.Times(c)
                                : new(Zero)));
                    return plain is null ? null
                        : Modulation.Of(
                            plain, Add(group.Select(term => term.Coefficient * term.Kernel.Whole)), group.Key);
                }));

                // The formula is tidied before it is shifted, which keeps s − λ together as a textbook does.
                return waves is null || damped.Key.IsZero ? waves
                    : Shift(waves.Map(formula => formula.Tidy(S)),
                        Add(damped.Select(term => term.Coefficient * term.Kernel.Whole * term.Wave)), damped.Key);
            }));
    }

    public static bool IsExponentialPolynomial(Expr f) => f.IsExponentialPolynomialIn(T);

    /// <summary>L{e^(λt) f(t)} = F(s − λ). The half-plane moves right by Re λ.</summary>
    public static Derivation Shift(Derivation image, Expr f, Expr rate)
    {
        if (rate.IsZero)
        {
            return image;
        }

        var growth = ComplexParts.RealPart(rate);
        Expr Moved(Expr line) => line == MinusInfinity ? line : line + growth;
        var formula = image.Formula.Replace(S, S - rate);
        return image.Then("Shift rule, L{exp(c t) f(t)} = F(s - c)", Exp(rate * T) * f, formula) with
        {
            Formula = formula,
            Abscissa = Moved(image.Abscissa),
            BranchLine = Moved(image.BranchLine),
            Divergence = DivergentPart(image.Divergence, Exp(rate * T)),
        };
    }

    /// <summary>The terms of divergence · smooth that are still not integrable at 0.</summary>
    public static Expr DivergentPart(Expr divergence, Expr smooth) =>
        Add(divergence.ExpandIn(T).Terms.SelectMany(term =>
        {
            var order = term.Factors.First(factor => factor.Base == T).Exponent.Coefficient;
            return Enumerable.Range(0, (int)(-order).Floor)
                .Select(k => term * smooth.Derivative(T, k).Replace(T, Zero) * Pow(T, k) / Factorial(k));
        }));

    private static ImmutableArray<Expr> Terms(Expr f, Search search)
    {
        static Expr Factorised(Expr x) => x.Contains(node => node.IsExponentialIn(T))
            ? Mul(Factored.Together(x).Factors.Select(ExponentialSums.WithoutGrowth))
            : new NormalForm(T, Ascending: true).Factorised(x);
        bool IsShiftable(Expr x) => x.Has(T) && x.Linear(T) is not null && !(search.AlwaysMeijerG && x is not Sum);
        var exponentials =
            f.Rewrite(node => node is Call(_, [var x]) && IsShiftable(x) ? Trigonometry.AsExponentials(node) : node);
        var opened = Logarithms.Split(exponentials, T, Factorised);
        var linear = Trigonometry.Linearize(opened, T);

        // A phase is taken out of each wave, and so is the linear part of an angle that has another part besides.
        return Add(linear.Terms.Select(term => Mul(term.Factors.Select(WithAngleSplit)))).ExpandIn(T).Terms;
    }

    private static Expr WithAngleSplit(Expr factor) =>
        factor is Call(Head.Sin or Head.Cos, [var angle])
        && angle.Has(T)
        && angle.ExpandIn(T).Collect(x => x.Has(T)) is [var first, _, ..]
            ? Trigonometry.SplitAngle(factor, first.Key * first.Coefficient).Rewrite(WithAngleSplit)
            : factor;

    private static (Expr Coefficient, Expr Rate, Expr Wave, Kernel Kernel) Read(Expr term, Search search)
    {
        var (coefficient, rate, wave, power, logs, rest) = (One, Zero, One, Zero, 0, One);
        foreach (var factor in term.Factors.SelectMany(factor => ExponentialSums.WithoutGrowth(factor).Factors))
        {
            if (!factor.Has(T))
            {
                coefficient *= factor;
            }
            else if (!factor.Base.Has(T))
            {
                var parts = (factor.Exponent * Log(factor.Base)).ExpandIn(T).Collect(x => x.Has(T)).ToDictionary();
                (coefficient, rate) =
                    (coefficient * Exp(parts.GetValueOrDefault(One, Zero)), rate + parts.GetValueOrDefault(T, Zero));
                rest *= Exp(
                    Add(parts.Where(part => part.Key != T && !part.Key.IsOne).Select(part => part.Key * part.Value)));
            }
            else if (factor.Base == T && !factor.Exponent.Has(T))
            {
                power += factor.Exponent;
            }
            else if (factor is { Base: Call(Head.Log, [Symbol]), Exponent.SmallInteger: > 0 and int count })
            {
                logs = count;
            }
            else if (factor is Call(Head.Sin or Head.Cos, [var angle])
                && angle.Linear(T) is (_, { IsZero: true })
                && wave.IsOne)
            {
                wave = factor;
            }
            else
            {
                rest *= factor;
            }
        }

        return !search.AlwaysMeijerG || !rest.IsOne ? (coefficient, rate, wave, new(power, logs, rest))
            : wave.IsOne ? (coefficient, rate + 1, One, new(power, logs, Head.Hyper.Of(List([]), List([]), -T)))
            : (coefficient, rate, One, new(power, logs, wave));
    }
}
