namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// Reduces a G function to named functions: by the table, or else by Slater's theorem and the table of series.
/// </summary>
internal static class Reduction
{
    /// <summary>The longest polynomial in θ that a pair of gamma functions is turned into.</summary>
    private const int HighestDegree = 12;

    /// <summary>
    /// The term in named functions. What has no name stays a hyper, if it is a single series, or else a meijerg.
    /// </summary>
    public static Expr Of(GTerm term, Symbol variable, Search search)
    {
        term = term.Cancelled();
        if ((term.Divided(2) ?? term.Divided(3)) is { } smaller)
        {
            return Of(smaller, variable, search);
        }

        bool HasValues(Expr form) => Domain.Conditions(form, search.Assumptions, One, variable) is not null;
        var forms = Forms(term, variable, search).OfType<Expr>()
            .Where(form => form != Undefined && !(variable == S && form.Contains(LeavesItsBranch)))
            .SelectMany(WithExponentials)
            .Select(form => Recurrences.Spherical(variable == S ? form.Rewrite(WithoutWinding) : form)
                .Rewrite(node => node is Call(Head.Heaviside, [var edge]) ? LinearStep(edge, variable) : node)
                .Tidy(variable))
            .Where(HasValues);
        var moved = PolesMoved(term, variable, search) ?? PolesMoved(term.Oriented(-term.Power.Sign), variable, search);
        var best = Derivation.Best(forms.Select(form => new Derivation(form)).Append(new(term.ToExpr(variable))))
            ?? new(Undefined);
        return moved is null || !HasValues(moved) ? best.Formula
            : best.Formula == Undefined ? moved.Tidy(variable)
            : new Derivation[] { best, new(moved.Tidy(variable)) }.MinBy(form => form.Score)!.Formula;
    }

    /// <summary>
    /// Takes out each quotient of gamma functions that is a polynomial in u, which acts as ±Π(θ + c).
    /// Gives the smaller set, the values of c and the sign.
    /// </summary>
    public static (GParameters Set, List<Expr> Further, Expr Sign) WithoutPolynomialPairs(GParameters g)
    {
        static (Expr A, Expr B, int Gap)? Nearest(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower) => upper
            .SelectMany(a => lower.Select(b => (A: a, B: b, Gap: (b - a).SmallInteger ?? -1)))
            .Where(pair => pair.Gap is >= 0 and <= HighestDegree)
            .OrderBy(pair => pair.Gap).Cast<(Expr, Expr, int)?>().FirstOrDefault();

        var (further, sign) = (new List<Expr>(), One);
        while (Nearest(g.An, g.Bq) is var (a, b, gap))
        {
            further.AddRange(Enumerable.Range(0, gap).Select(j => 1 - b + j));
            g = g with { An = g.An.Remove(a), Bq = g.Bq.Remove(b) };
        }

        while (Nearest(g.Ap, g.Bm) is var (a, b, gap))
        {
            further.AddRange(Enumerable.Range(0, gap).Select(j => -a - j));
            (g, sign) = (g with { Ap = g.Ap.Remove(a), Bm = g.Bm.Remove(b) }, sign * Pow(MinusOne, gap));
        }

        return (g, further, sign);
    }

    /// <summary>
    /// Whether a function with a branch point at 0 is applied to a power of s that winds past the negative axis while
    /// Re s &gt; 0.
    /// </summary>
    private static bool LeavesItsBranch(Expr x) =>
        x is Call(
            Head.BesselJ or Head.BesselY or Head.BesselI or Head.BesselK or Head.StruveH or Head.StruveL
                or Head.LowerGamma or Head.UpperGamma or Head.ExpInt or Head.Ei or Head.Ci or Head.Chi or Head.HyperU,
            [.., var z])
        && z.Monomial(S) is (_, Number(var power)) && power.Abs > 2;

    /// <summary>
    /// (√(1 + y) − 1)^a as y^a (√(1 + y) + 1)^(−a), where y is a power of s that winds past the axis.
    /// </summary>
    private static Expr WithoutWinding(Expr x) =>
        x is Power(Sum([var root, Number({ Abs.IsOne: true }) one]), { IsInteger: false } a)
        && -root * one is Power(Sum radicand, var half)
        && half == OneHalf
        && (-one * (radicand - 1)).Monomial(S) is ({ IsPositive: true }, Number(var power))
        && power < -2
            ? Pow(-one * (radicand - 1), a) * Pow(Sqrt(radicand) + 1, -a)
            : x;

    /// <summary>A step at c·t^k = 1 as one at t = c^(−1/k).</summary>
    private static Expr LinearStep(Expr edge, Symbol variable) =>
        edge.NumericTerm is var level
        && (1 - edge / Num(level)).Monomial(variable) is (var scale, { IsZero: false } power)
            ? Heaviside((level.Sign < 0 == power.IsPositive ? 1 : -1) * (variable - Pow(scale, -1 / power)))
            : Heaviside(edge);

    private static IEnumerable<Expr?> Forms(GTerm term, Symbol variable, Search search)
    {
        // With p = q each series converges on one side of |z| = 1. For δ > 0 either continues to the other side. For δ
        // ≤ 0 they are different functions: a transform is the one that holds for large s, and an original switches
        // between them.
        var (g, mirror) = (term.G, term.Oriented(-term.Power.Sign));
        var switches = g.P == g.Q && g.Delta <= 0 && variable != S && !term.Terminates;
        bool Converges(GTerm side) => side.G.P < side.G.Q
            || (g.P == g.Q && !switches && (side.Power < 0 || (g.Delta > 0 && (variable != S || side.Power <= 2))));
        GTerm[] sides = term.Terminates ? [term] : [.. new[] { term, mirror }.Where(Converges)];

        // A single series is tried first, then the table of G functions, then a sum of series.
        foreach (var side in sides.Where(side => side.G.Bm.Length <= 1))
        {
            yield return Slater(side, variable, search);
        }

        yield return term.Terminates ? null : ByTable(term, variable, search) ?? ByTable(mirror, variable, search);
        foreach (var side in sides.Where(side => side.G.Bm.Length > 1))
        {
            yield return Slater(side, variable, search);
        }

        yield return term.Terminates
            ? null
            : InPartialFractions(term, variable, search) ?? InPartialFractions(mirror, variable, search);
        yield return GaussAboutOne.Named(term, variable, search);
        yield return GaussAboutOne.Named(mirror, variable, search);
        if (switches && Slater(term.Oriented(1), variable, search) is { } early
            && Slater(term.Oriented(-1), variable, search) is { } late)
        {
            var z = Pow(term.Scale, Num(1 / term.Power)) * variable;
            yield return Heaviside(1 - z) * early + Heaviside(z - 1) * late;
        }
    }

    /// <summary>
    /// Γ(1 − a + u)/Γ(1 − c + u), with a − c = n a positive whole number, has only n poles. Moving the contour over
    /// them turns it into (−1)^n Γ(c − u)/Γ(a − u), which may cancel, and leaves their residues as powers.
    /// </summary>
    private static Expr? PolesMoved(GTerm term, Symbol variable, Search search)
    {
        var g = term.G;
        if (g.An.SelectMany(a => g.Bq.Select(c => (A: a, C: c, Count: (a - c).SmallInteger ?? 0)))
            .FirstOrDefault(pair => pair.Count is > 0 and <= HighestDegree)
            is not ({ } a, { } c, var count) || search.Restating((g.P, g.Q, nameof(PolesMoved))) is not { } deeper)
        {
            return null;
        }

        var moved = term with
        {
            Factor = term.Factor * Pow(MinusOne, count),
            G = new(g.An.Remove(a), [a, .. g.Ap], [c, .. g.Bm], g.Bq.Remove(c))
        };
        var residues = Add(Enumerable.Range(0, count).Select(j =>
            Pow(MinusOne, j) * Enumerable.Range(0, j).Aggregate(moved.G, (set, _) => set.WithoutTerm(0)).Residue(0)
                * Pow(term.Argument(variable), c + j)));
        return residues == Undefined || moved.Cancelled().G.P == g.P
            ? null
            : Of(moved, variable, deeper) - moved.Factor * residues;
    }

    /// <summary>
    /// Γ(b − u)/Γ(b + 1 − u) is 1/(b − u), and two such factors split into partial fractions. Null unless both parts
    /// have names.
    /// </summary>
    private static Expr? InPartialFractions(GTerm term, Symbol variable, Search search)
    {
        var g = term.G;
        if (g.Bm.Distinct().Where(b => g.Ap.Contains(b + 1)).ToArray() is not [var first, var second, ..])
        {
            return null;
        }

        Expr Without(Expr b) =>
            Of(term with { G = g with { Bm = g.Bm.Remove(b), Ap = g.Ap.Remove(b + 1) } }, variable, search);
        var parts = (Without(first) - Without(second)) / (first - second);
        return parts.Calls(Head.MeijerG, Head.Hyper) ? null : parts;
    }

    private static Expr? ByTable(GTerm term, Symbol variable, Search search)
    {
        var (g, further, sign) = WithoutPolynomialPairs(term.G);
        return g.Bm.Length + g.An.Length > 0
            && BaseCases.Name(g, term.Argument(variable), further, isSeries: false, search) is { } named
            ? term.Factor * sign * named
            : null;
    }

    /// <summary>
    /// G as a sum of series, one for each member of Bm (DLMF 16.17.2). Null in the logarithmic case, where two are a
    /// whole number apart, and where several series are left without a name.
    /// </summary>
    private static Expr? Slater(GTerm term, Symbol variable, Search search)
    {
        var (g, z) = (term.G, term.Argument(variable));
        if (g.Bm.Where((b, k) => g.Bm.Take(k).Any(other => (b - other).IsInteger)).Any())
        {
            return null;
        }

        var total = Zero;
        foreach (var (k, b) in g.Bm.Index())
        {
            var (residue, (upper, lower, sign)) = (g.Residue(k), g.SeriesAt(k));
            var series = residue.IsZero ? Zero : Series.Of(upper, lower, sign * z, search);
            if (g.Bm.Length > 1 && series is Call(Head.Hyper, _))
            {
                return null;
            }

            total += Mul(term.Factor, residue, Pow(z, b), series);
        }

        return total;
    }

    /// <summary>Series that grow one by one may have a sum that decays, which shows in exponentials.</summary>
    private static Expr[] WithExponentials(Expr form) => form.Calls(Head.Sinh) && form.Calls(Head.Cosh)
        ? [form.Rewrite(Trigonometry.AsExponentials).Expand(), form]
        : [form];
}
