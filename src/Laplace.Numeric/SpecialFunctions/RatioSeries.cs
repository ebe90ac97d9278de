namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// A series whose terms obey t(k+1)/t(k) = z Π(upper + k + ε) / Π(lower + k + ε). The terms are jets in ε, so the one
/// loop sums both pFq and the residues of G at multiple poles. The k! of pFq is a lower parameter 1.
/// </summary>
internal readonly struct RatioSeries<T>(Ball<T>[] upper, Ball<T>[] lower, Ball<T> z) where T : struct, IComplex<T>
{
    /// <summary>Relative errors below this may be added, their products being negligible.</summary>
    public const double FirstOrder = 1e-4;

    /// <summary>
    /// Turns the kth term into the next. Factors that vanish with ε are left out. The scratch is as long as the term.
    /// </summary>
    public void Advance(Span<Ball<T>> term, int k, Span<Ball<T>> scratch)
    {
        scratch.Clear();
        scratch[0] = 1;
        foreach (var a in upper)
        {
            Jet<T>.MultiplyByLinear(term, a + k);
        }

        foreach (var b in lower)
        {
            Jet<T>.MultiplyByLinear(scratch, b + k);
        }

        Jet<T>.Divide(term, scratch);
        foreach (ref var coefficient in term)
        {
            coefficient *= z;
        }
    }

    /// <summary>The sum of the first so many terms, of which the first is 1.</summary>
    public Ball<T> Polynomial(int count)
    {
        Ball<T> term = z.Lift(1), sum = term;
        for (int k = 0; k < count - 1; k++)
        {
            if (!Budget.Allows(k, term))
            {
                return Ball<T>.Unknown;
            }

            sum += term *= Ratio(k);
        }

        return sum;
    }

    /// <summary>
    /// The last coefficient of the sum from the given term on, with a bound on the tail. A divergent series is taken as
    /// asymptotic, and cut at its smallest term. The term is overwritten.
    /// </summary>
    public Ball<T> Sum(Span<Ball<T>> term, int from)
    {
        if (upper.Length == lower.Length && z.ExactInteger() == 1)
        {
            return SumAtOne(term, from);
        }

        if (upper.Length == lower.Length && z.Mid.Size >= 1)
        {
            return Ball<T>.Unknown;
        }

        bool diverges = upper.Length > lower.Length;
        if (upper.Length < lower.Length
            && z.Mid.Size.Log2 / (lower.Length - upper.Length) > Math.Log2(Budget.LongestLoop))
        {
            return Ball<T>.Unknown;
        }

        // Until the lower parameters have passed zero, small terms may be followed by large ones.
        double settled = 0, largest = diverges ? LargestParameter() : 0;
        foreach (var b in lower)
        {
            settled = Math.Max(settled, -b.Rough.Real);
        }

        if (term.Length == 1 && !diverges && SumOfSimpleTerms(from, settled) is { } simple)
        {
            return term[0] * simple;
        }

        Span<Ball<T>> scratch = term.Length > 1 ? new Ball<T>[term.Length] : default;
        Ball<T> sum = 0, best = Ball<T>.Unknown;
        for (int k = from; Budget.Allows(k, term[^1]); k++)
        {
            var size = term[0].Bound;
            for (int i = 1; i < term.Length; i++)
            {
                size += term[i].Bound;
            }

            bool negligible = sum.Absorbs(size);
            if (k > settled && (negligible || diverges))
            {
                double ratio = LaterRatio(k);
                if (!diverges && ratio < 1)
                {
                    return sum.Widen(size * (term.Length / (1 - ratio)));
                }

                if (diverges && ratio < 1 && CutAt(sum, size, k) is var cut && cut.Radius <= best.Radius)
                {
                    best = cut;
                }

                if (diverges && ratio < 1 && negligible)
                {
                    return best;
                }

                if (diverges && ratio >= 1 && k > largest)
                {
                    return CutShort(best);
                }
            }

            sum += term[^1];
            if (term.Length == 1)
            {
                term[0] *= Ratio(k);
            }
            else
            {
                Advance(term, k, scratch);
            }
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// An asymptotic sum cut before its kth term. On a Stokes line the rest is about √k times that term's size.
    /// </summary>
    public static Ball<T> CutAt(Ball<T> sum, Magnitude size, int k) => sum.Widen(size * (4 + 2 * Math.Sqrt(k)));

    /// <summary>
    /// An asymptotic sum that fell short of the precision. In long floats it is dropped: more bits would not narrow it.
    /// </summary>
    public static Ball<T> CutShort(Ball<T> sum) => T.HasWideRange ? Ball<T>.Unknown : sum;

    /// <summary>The sum of the whole series, whose first term is 1.</summary>
    public Ball<T> Sum() => Sum([z.Lift(1)], 0);

    /// <summary>
    /// The common case, a convergent series of numbers that starts at 1, on bare numbers: the relative errors of the
    /// factors add up to that of a term. Null where a factor is too near zero for that.
    /// </summary>
    private Ball<T>? SumOfSimpleTerms(int from, double settled)
    {
        T term = z.Lift(1).Mid, sum = term;
        Magnitude epsilon = term.Epsilon, error = default, doubt = default;
        var perStep = z.Radius / z.Mid.Size + epsilon * (z.IsReal ? 2 : 3.25);
        for (int k = from; Budget.Allows(k, z); k++)
        {
            T shift = z.Lift(k).Mid,
                above = Product(upper, shift, epsilon, ref doubt),
                below = Product(lower, shift, epsilon, ref doubt);
            term *= z.Mid * (above / below);
            doubt += perStep + epsilon * (below.IsReal && term.IsReal ? 1 : below.IsReal ? 2.25 : 7.25);
            Magnitude size = term.Size, rounding = sum.Size * epsilon;
            if (!size.IsFinite || !below.Size.IsFinite)
            {
                return Ball<T>.Unknown;
            }

            if (!(doubt <= FirstOrder))
            {
                return null;
            }

            if (size <= rounding + error * (1.0 / 64) && k + 1 > settled && LaterRatio(k + 1) is < 1 and var ratio)
            {
                return new(sum, (error + size / (1 - ratio)) * (1 + 2 * FirstOrder));
            }

            sum += term;
            error += size * doubt + Magnitude.Min(size, rounding + size * epsilon);
        }

        return Ball<T>.Unknown;
    }

    /// <summary>Π(x + shift), whose relative error is added to the doubt.</summary>
    private static T Product(Ball<T>[] factors, T shift, Magnitude epsilon, ref Magnitude doubt)
    {
        T product = 1;
        double roundings = 0;
        for (int i = 0; i < factors.Length; i++)
        {
            ref readonly var x = ref factors[i];
            var factor = x.Mid + shift;
            if (!x.IsExact)
            {
                doubt += x.Radius / factor.Size;
            }

            roundings += i == 0 ? 1 : factor.IsReal ? 2 : 3.25;
            product = i == 0 ? factor : product * factor;
        }

        doubt += epsilon * roundings;
        return product;
    }

    private Ball<T> Ratio(int k) => z * (Product(upper, k) / Product(lower, k));

    private Ball<T> Product(Ball<T>[] factors, int k)
    {
        var product = factors.Length == 0 ? z.Lift(1) : factors[0] + z.Lift(k);
        for (int i = 1; i < factors.Length; i++)
        {
            product *= factors[i] + k;
        }

        return product;
    }

    private double LargestParameter()
    {
        double largest = 0;
        foreach (var a in upper)
        {
            largest = Math.Max(largest, a.Mid.Size.ToDouble());
        }

        foreach (var b in lower)
        {
            largest = Math.Max(largest, b.Mid.Size.ToDouble());
        }

        return largest;
    }

    /// <summary>
    /// For a convergent series, a bound on the ratio of terms from the kth on: a quotient of two factors tends to 1,
    /// and a lower factor left over only grows. For a divergent one, the larger of the next two ratios.
    /// </summary>
    private double LaterRatio(int k)
    {
        double ratio = z.Bound.ToDouble();
        for (int i = 0; i < Math.Max(upper.Length, lower.Length); i++)
        {
            double above = i < upper.Length ? Size(upper[i], k) : 1, below = i < lower.Length ? Size(lower[i], k) : 1;
            if (upper.Length > lower.Length)
            {
                ratio *= Math.Max(above, Size(upper[i], k + 1)) / below;
            }
            else
            {
                ratio *= i < upper.Length ? Math.Max(above / below, 1) : 1 / below;
            }
        }

        return ratio;

        static double Size(Ball<T> x, int shift) => (x.Mid + shift).Size.ToDouble();
    }

    /// <summary>
    /// At z = 1 the terms fall like a power of k, and the tail is k t(k) times a series in 1/k. Levin's u-transform
    /// (DLMF 3.9.13) removes that series. Its error is taken from the two orders below.
    /// </summary>
    private Ball<T> SumAtOne(Span<Ball<T>> term, int from)
    {
        Ball<T> excess = -1;
        for (int i = 0; i < upper.Length; i++)
        {
            excess += lower[i] - upper[i];
        }

        if (excess.RealSign <= 0 || excess.RealPart.MayBeZero || !(LargestParameter() < Budget.LongestLoop))
        {
            return Ball<T>.Unknown;
        }

        int start = Math.Max(from, (int)LargestParameter() + 2), order = z.Bits / 7 + 2;
        Ball<T>[] sum = new Ball<T>[term.Length], scratch = new Ball<T>[term.Length];
        var table = new List<(Ball<T>[] Term, Ball<T>[] Sum)>();
        for (int k = from; k <= start + order; Advance(term, k++, scratch))
        {
            if (!Budget.Allows(k, term[0]))
            {
                return Ball<T>.Unknown;
            }

            if (k >= start)
            {
                table.Add((term.ToArray(), [.. sum]));
            }

            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] += term[i];
            }
        }

        var value = Levin(table, start, order);
        return value.Widen(
            ((value - Levin(table, start, order - 1)).Mid.Size
                + (value - Levin(table, start, order - 2)).Mid.Size) * 2);
    }

    private Ball<T> Levin(List<(Ball<T>[] Term, Ball<T>[] Sum)> table, int start, int order)
    {
        int length = table[0].Term.Length;
        Ball<T>[] above = new Ball<T>[length], below = new Ball<T>[length];
        var binomial = z.Lift(1);
        for (int j = 0; j <= order; binomial = binomial * (j - order) / ++j)
        {
            if (!Budget.Allows(j, binomial))
            {
                return Ball<T>.Unknown;
            }

            var weight = Jet<T>.Constant(binomial * BallMath<T>.Pow(z.Lift(start + j), order - 2), length);
            Jet<T>.Divide(weight, table[j].Term);
            for (int i = 0; i < length; i++)
            {
                below[i] += weight[i];
            }

            Jet<T>.Multiply(weight, table[j].Sum);
            for (int i = 0; i < length; i++)
            {
                above[i] += weight[i];
            }
        }

        Jet<T>.Divide(above, below);
        return above[^1];
    }
}
