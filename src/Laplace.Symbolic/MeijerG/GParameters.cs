namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// The parameter set of G^{m,n}_{p,q}: the Mellin–Barnes integrand
/// ΠΓ(Bm − u)·ΠΓ(1 − An + u) / (ΠΓ(Ap − u)·ΠΓ(1 − Bq + u)) (DLMF 16.17.1).
/// </summary>
internal sealed record GParameters(
    ImmutableArray<Expr> An, ImmutableArray<Expr> Ap, ImmutableArray<Expr> Bm, ImmutableArray<Expr> Bq)
{
    public int P => An.Length + Ap.Length;

    public int Q => Bm.Length + Bq.Length;

    /// <summary>δ = m + n − (p+q)/2. The integral converges for |arg z| &lt; δπ.</summary>
    public Rational Delta => new(An.Length + Bm.Length - Ap.Length - Bq.Length, 2);

    /// <summary>ν = Σb − Σa.</summary>
    public Expr Nu => Add([.. Bm, .. Bq]) - Add([.. An, .. Ap]);

    public ImmutableArray<ImmutableArray<Expr>> Lists => [An, Ap, Bm, Bq];

    /// <summary>The set of G(1/z) (DLMF 16.19.1).</summary>
    public GParameters Inverted => new GParameters(Bm, Bq, An, Ap).Map(x => 1 - x);

    /// <summary>
    /// The set of a <c>meijerg</c> call, or the one with pFq(z) = ΠΓ(b)/ΠΓ(a)·G(−z) for a <c>hyper</c> call (DLMF
    /// 16.18.1).
    /// </summary>
    public static GParameters Of(Expr call) => call is Call(Head.Hyper, [var a, var b, _])
        ? OfSeries(a.Parts, b.Parts)
        : new(
            call.Parts[0].Parts[0].Parts,
            call.Parts[0].Parts[1].Parts,
            call.Parts[1].Parts[0].Parts,
            call.Parts[1].Parts[1].Parts);

    public static GParameters OfSeries(IEnumerable<Expr> a, IEnumerable<Expr> b) =>
        new([.. a.Select(x => 1 - x)], [], [Zero], [.. b.Select(x => 1 - x)]);

    /// <summary>Δ(k, a): a/k, (a+1)/k, …, (a+k−1)/k for each member.</summary>
    public static ImmutableArray<Expr> Spread(int k, params IEnumerable<Expr> list) =>
        [.. list.SelectMany(a => Enumerable.Range(0, k).Select(j => (a + j) / k))];

    public GParameters Map(Func<Expr, Expr> change) =>
        new([.. An.Select(change)], [.. Ap.Select(change)], [.. Bm.Select(change)], [.. Bq.Select(change)]);

    /// <summary>The set with one list replaced, counted as in <see cref="Lists"/>.</summary>
    public GParameters With(int list, ImmutableArray<Expr> items) =>
        new(list == 0 ? items : An, list == 1 ? items : Ap, list == 2 ? items : Bm, list == 3 ? items : Bq);

    /// <summary>The coefficient of z^b for the kth member b of Bm. Undefined where that pole is not simple.</summary>
    public Expr Residue(int k) => Mul([
        .. Bm.RemoveAt(k).Select(b => Gamma(b - Bm[k])), .. An.Select(a => Gamma(1 - a + Bm[k])),
        .. Ap.Select(a => Reciprocal(a - Bm[k])), .. Bq.Select(b => Reciprocal(1 - b + Bm[k]))]);

    /// <summary>The series pFq(upper; lower; sign·z) that follows that term (DLMF 16.17.2).</summary>
    public (ImmutableArray<Expr> Upper, ImmutableArray<Expr> Lower, int Sign) SeriesAt(int k) => (
        [.. An.Concat(Ap).Select(a => 1 + Bm[k] - a)],
            [.. Bm.RemoveAt(k).Concat(Bq).Select(b => 1 + Bm[k] - b)], (Ap.Length + Bm.Length) % 2 == 0 ? 1 : -1);

    /// <summary>The set of minus what is left of G without its term in z^b, for the kth member b of Bm.</summary>
    public GParameters WithoutTerm(int k) => new([Bm[k] + 1, .. An], Ap, Bm.SetItem(k, Bm[k] + 1), [.. Bq, Bm[k]]);

    /// <summary>
    /// The same integrand with the fewest gamma functions, and the sign that this costs. Equal ones cancel. A pair that
    /// is a sine, or whose poles cancel, moves by whole steps through the reflection formula.
    /// </summary>
    public (GParameters Set, Expr Sign) Cancelled()
    {
        foreach (var inverted in (ReadOnlySpan<bool>)[false, true])
        {
            if ((inverted ? Inverted : this).CancelOnce() is var (set, steps))
            {
                var (rest, sign) = (inverted ? set.Inverted : set).Cancelled();
                return (rest, sign * Pow(MinusOne, steps));
            }
        }

        return (this, One);
    }

    /// <summary>The call G(z^(1/r)), with the phase of z not reduced.</summary>
    public Expr At(Expr z, Expr? r = null) =>
        Head.MeijerG.Of(List([List(An), List(Ap)]), List([List(Bm), List(Bq)]), z, r ?? One);

    private (GParameters Set, Expr Steps)? CancelOnce()
    {
        foreach (var b in Bm)
        {
            if (Ap.Contains(b))
            {
                return (this with { Bm = Bm.Remove(b), Ap = Ap.Remove(b) }, Zero);
            }
        }

        foreach (var (b, c) in Bm.SelectMany(b => Bq.Select(c => (b, c))))
        {
            if (c != b && (c - b) is { IsInteger: true, IsNonNegative: true })
            {
                return (this with { Bm = Bm.Replace(b, c), Bq = Bq.Replace(c, b) }, c - b);
            }

            if (Ap.Contains(c) && (c - b).IsInteger)
            {
                return (this with { Ap = Ap.Replace(c, b), Bq = Bq.Replace(c, b) }, b - c);
            }
        }

        return null;
    }

    /// <summary>1/Γ(x), which is zero at −n for a symbolic whole n too.</summary>
    private static Expr Reciprocal(Expr x) => x.IsInteger && (-x).IsNonNegative ? Zero : OverGamma(x);
}
