namespace Laplace.Symbolic.Forward;

/// <summary>
/// Functions of x = e^(−ct), whose transform is (1/c) ∫ x^(s/c − 1) g(x) dx over (0, 1). Where g is a G function of
/// w = x^i (1 − x)^j, each power of w gives a beta function, so the Mellin integrand gains three gamma functions.
/// </summary>
internal static class EulerIntegrals
{
    public static IEnumerable<Derivation?> Of(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        if (kernel.Logs > 0 || kernel.Power.SmallInteger is not >= 0 || Decay.Of(kernel.Rest) is not { } decay)
        {
            return [];
        }

        return from each in decay.WithDouble()
               from form in EulerForm.Of(each.Function)
               from image in Ways(form, each.Rate, search)
               let step = image?.Then(
                   $"Put x = {Exp(-each.Rate * T)}, which makes the transform a Mellin transform on (0, 1)",
                   kernel.Rest,
                   image.Formula)
               select Kernels.TimesPower(step, kernel.Power);
    }

    private static IEnumerable<Derivation?> Ways(EulerForm form, Expr rate, Search search)
    {
        var sigma = S / rate + form.PowerOfX;
        var (i, j, mu) = (form.I, form.J, form.PowerOfY + 1);
        Derivation? Finish(Expr? formula, IEnumerable<Expr> powersOfX, IEnumerable<Expr> conditions) =>
            formula is null || Domain.IsUndefined(formula) ? null : search.Provided(
                new(formula / rate)
                {
                    Abscissa = powersOfX.Select(e => (-rate * (form.PowerOfX + e)).Expand())
                        .Aggregate(MinusInfinity, Derivation.Rightmost),
                    Route = Route.MeijerG,
                },
                conditions);

        // With w = x, the part that ends at x = 1 may itself be a G function, whose moments are gamma quotients.
        foreach (var (ending, other) in j == 0 ? Splittings(form.Function * Pow(1 - T, form.PowerOfY), search) : [])
        {
            var moments = MellinIntegrand.Of(ending, T);
            Expr Moment(Expr e) => moments.Moment(T, sigma + e - 1);
            var ofOther = other is null ? [Zero] : Asymptotics.Exponents(other, T, atZero: true);
            if (ofOther is not null)
            {
                var powers =
                    from e in Asymptotics.Exponents(ending, T, atZero: true) from more in ofOther select e + more;
                var formula = other is null ? Moment(Zero) : Integrated(other, Moment, isBounded: true, search);
                yield return Finish(formula, powers, [Greater(-ending.G.Nu, 0), .. Regular(other, -ending.G.Nu)]);
            }
        }

        Expr Beta(Expr e) =>
            Gamma((sigma + i * e).Expand()) * Gamma((mu + j * e).Expand()) / Gamma((sigma + mu + (i + j) * e).Expand());
        foreach (var term in j == 0 ? [] : Recognition.OfFunction(form.Function, T, search))
        {
            var early = Asymptotics.Exponents(term, T, atZero: true);
            var late = i < 0 ? Asymptotics.Exponents(term, T, atZero: false) : [Zero, .. ExponentAtOne(term)];
            if (early is not null && late is not null && (i == 0 || term.Continued is null))
            {
                yield return Finish(
                    Integrated(term, Beta, isBounded: i == 0, search),
                    late.Select(e => i < 0 ? -e : e),
                    early.Select(e => Greater(mu + j * e, 0)).Concat(Regular(term, Infinity)));
            }
        }
    }

    /// <summary>The product on (0, 1) as a G function that ends at 1, alone or times another G function.</summary>
    private static IEnumerable<(GTerm Ending, GTerm? Other)> Splittings(Expr g, Search search)
    {
        IEnumerable<GTerm> Endings(Expr part) => Recognition.OfFunction(part * Heaviside(1 - T), T, search)
            .Select(term => term.Oriented(1))
            .Where(term => term.G.An.IsEmpty && term.G.Bq.IsEmpty && term.G.P == term.G.Q && term.Scale.IsOne)
            .Take(1);

        var weight = Mul(g.Factors.Where(factor => factor.Base == 1 - T || factor.Base == T - 1));
        var others = g.Factors.Where(factor => factor.Has(T) && factor.Base != T).Prepend(g / weight).Distinct();
        return Endings(g).Select(ending => (ending, (GTerm?)null)).Concat(
            from other in others
            from term in Recognition.OfFunction(other, T, search).Take(1)
            from ending in Endings(g / other)
            select (ending, (GTerm?)term));
    }

    /// <summary>A series with a branch point at w = 1 behaves there like this power of 1 − w.</summary>
    private static Expr[] ExponentAtOne(GTerm term) =>
        term is { Continued: { } series, Scale.IsOne: true } ? [-series.G.Nu - 1] : [];

    /// <summary>A branch point must not lie inside (0, 1), and one at 1 must leave the weight integrable.</summary>
    private static IEnumerable<Expr> Regular(GTerm? term, Expr weight) => term?.Continued is null ? [] :
    [
        new Relation(One, ">=", term.Scale),
        .. weight == Infinity ? [] : ExponentAtOne(term).Select(e => Greater(e + weight, 0)),
    ];

    /// <summary>
    /// One series is integrated term by term where w stays bounded. Anything else gives a G function.
    /// </summary>
    private static Expr? Integrated(GTerm term, Func<Expr, Expr> ofPower, bool isBounded, Search search)
    {
        var g = term.G;
        var integrand = MellinIntegrand.Of(term, T).Map(T, ofPower);
        if (g.Bm.Length == 1 && (term.Terminates || (isBounded && term.Power > 0 && g.P <= g.Q)))
        {
            var k = SeriesSums.Index(integrand.Formula);
            var series = MellinIntegrand.Of(term, T).Residues(k)![0];
            var power = series.ExponentOf(T);
            if (HypergeometricTerm.OfSeries(series / Pow(T, power) * ofPower(power), k) is { } sum)
            {
                return sum.Factor * Series.Of(sum.Upper, sum.Lower, sum.Argument, search);
            }
        }

        // The variable of the reduction stands for 1.
        var closed = term.Scale.IsPositive
            ? new MellinIntegrand(integrand.Formula * Pow(T, MellinIntegrand.U)).ToG(T)
            : null;
        if (closed is null || closed.G.P == closed.G.Q && closed.G.Delta <= 0)
        {
            return null;
        }

        var named = Reduction.Of(closed, T, search).Replace(T, One);
        return Domain.IsUndefined(named) ? closed.ToExpr(T).Replace(T, One) : named;
    }
}
