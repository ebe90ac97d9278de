namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// G as the sum of its residues at s = b_j + k, j ≤ m (Slater's theorem, DLMF 16.17.2). The b that differ by whole
/// numbers share a chain of poles, of an order that varies along it. The integrand is expanded about each as a jet, so
/// nothing is perturbed.
/// </summary>
internal readonly struct MeijerResidues<T> where T : struct, IComplex<T>
{
    private readonly MeijerParameters<T> g;
    private readonly Ball<T> origin;

    // 1 − a + origin and 1 − b + origin, and the whole number that each is, if it is one.
    private readonly Ball<T>[] upper, lower;
    private readonly int?[] wholeUpper, wholeLower;

    private MeijerResidues(MeijerParameters<T> g, Ball<T> origin)
    {
        (this.g, this.origin) = (g, origin);
        (upper, wholeUpper) = Offsets(g.A, origin);
        (lower, wholeLower) = Offsets(g.B, origin);
    }

    /// <summary>
    /// The sum of all chains. It converges for p &lt; q, and for p = q inside the unit circle; for p > q it is
    /// asymptotic.
    /// With <paramref name="asFunctions"/>, a chain of simple poles is evaluated as a pFq, which knows its own
    /// expansion at large z.
    /// </summary>
    public static Ball<T> Sum(MeijerParameters<T> g, WoundPoint<T> z, bool asFunctions = false)
    {
        var sum = z.Value.Lift(0);
        for (int j = 0; j < g.M && sum.IsKnown; j++)
        {
            if (StartsChain(g, j))
            {
                sum += new MeijerResidues<T>(g, g.B[j]).SumChain(z, asFunctions);
            }
        }

        return sum;
    }

    /// <summary>Whether a contour can part the poles of Γ(b − s) from those of Γ(1 − a + s) (DLMF 16.17.1).</summary>
    public static bool Exist(MeijerParameters<T> g)
    {
        for (int i = 0; i < g.N; i++)
        {
            for (int j = 0; j < g.M; j++)
            {
                if ((g.A[i] - g.B[j]).NearInteger() > 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The highest order with which a chain goes on for ever.</summary>
    public static int HighestOrder(MeijerParameters<T> g) =>
        g.B.Take(g.M).Select(b => new MeijerResidues<T>(g, b).Order(Budget.LongestLoop)).DefaultIfEmpty().Max();

    /// <summary>The limit at z = 0: the residue at s = 0, if no pole lies to its left or above it.</summary>
    public static Ball<T> AtZero(MeijerParameters<T> g, Ball<T> zero)
    {
        var value = zero;
        for (int j = 0; j < g.M; j++)
        {
            if (!StartsChain(g, j))
            {
                continue;
            }

            var chain = new MeijerResidues<T>(g, g.B[j]);
            var (first, _, longest) = chain.Survey();
            var place = g.B[j] + first;
            if (longest == 0 || longest > 0 && place.RealSign > 0)
            {
                continue;
            }

            if (longest < 0 || !place.IsZero || chain.Order(first) > 1)
            {
                return Ball<T>.Unknown;
            }

            value -= chain.Integrand(first, 1, new(zero.Lift(1), 0))[0];
        }

        return value;
    }

    private static bool StartsChain(MeijerParameters<T> g, int j)
    {
        for (int i = 0; i < g.M; i++)
        {
            if (i != j && (g.B[j] - g.B[i]).NearInteger() is { } gap && (gap > 0 || gap == 0 && i < j))
            {
                return false;
            }
        }

        return true;
    }

    private static (Ball<T>[] Values, int?[] Whole) Offsets(Ball<T>[] parameters, Ball<T> origin)
    {
        var (values, whole) = (new Ball<T>[parameters.Length], new int?[parameters.Length]);
        for (int i = 0; i < parameters.Length; i++)
        {
            var gap = origin - parameters[i];
            whole[i] = gap.NearInteger() + 1;
            values[i] = whole[i] is { } exact ? origin.Lift(exact) : gap + 1;
        }

        return (values, whole);
    }

    private Ball<T> SumChain(WoundPoint<T> z, bool asFunctions)
    {
        var (first, last, longest) = Survey();
        if (longest <= 0)
        {
            return longest < 0 ? Ball<T>.Unknown : 0;
        }

        var x = g.Sign < 0 ? -z.Value : z.Value;
        var series = new RatioSeries<T>(upper, lower, x);
        Ball<T>[] term = Integrand(first, longest, z), scratch = new Ball<T>[longest];
        Ball<T> sum = 0;
        for (int k = first; k < last; series.Advance(term, k++, scratch))
        {
            if (!Budget.Allows(k, term[0]))
            {
                return Ball<T>.Unknown;
            }

            if (Order(k) is > 0 and var order)
            {
                sum += term[order - 1];
            }
        }

        int lasting = Order(last);
        if (lasting != 1 || !asFunctions)
        {
            return lasting == 0 ? -sum : -(sum + series.Sum(term.AsSpan(0, lasting), last));
        }

        return -(sum
            + term[0]
                * Hypergeometric<T>.Of(
                    [x.Lift(1), .. upper.Select(a => a + last)], [.. lower.Select(b => b + last)], x));
    }

    /// <summary>
    /// The first k with a pole, the k from which the order stays, and the highest order: negative if G has no value.
    /// </summary>
    private (int First, int Last, int Longest) Survey()
    {
        int first = -1, last = 0, longest = 0;
        foreach (int? whole in wholeUpper)
        {
            last = Math.Max(last, 1 - whole ?? 0);
        }

        foreach (int? whole in wholeLower)
        {
            last = Math.Max(last, 1 - whole ?? 0);
        }

        if (last >= Budget.LongestLoop)
        {
            return (0, 0, -1);
        }

        for (int k = 0; k <= last; k++)
        {
            int order = Order(k);
            if (order < 0)
            {
                return (0, 0, -1);
            }

            if (order > 0 && first < 0)
            {
                first = k;
            }

            longest = Math.Max(longest, order);
        }

        return (first, last, longest);
    }

    /// <summary>
    /// The order of the pole at origin + k, or −1 where one that must lie left of the contour falls on it.
    /// </summary>
    private int Order(int k)
    {
        int right = 0, left = 0;
        for (int j = 0; j < g.Q; j++)
        {
            if (j < g.M && wholeLower[j] + k > 0)
            {
                right++;
            }

            if (j >= g.M && wholeLower[j] + k <= 0)
            {
                left--;
            }
        }

        for (int j = 0; j < g.P; j++)
        {
            if (j >= g.N && wholeUpper[j] + k > 0)
            {
                right--;
            }

            if (j < g.N && wholeUpper[j] + k <= 0)
            {
                left++;
            }
        }

        return right <= 0 ? 0 : left > 0 ? -1 : Math.Max(right + left, 0);
    }

    /// <summary>The integrand at s = origin + k + ε, less its power of ε.</summary>
    private Ball<T>[] Integrand(int k, int length, WoundPoint<T> z)
    {
        var power = z.Pow(origin + k);
        var above = length == 1 ? [power] : Jet<T>.FromLogDerivative(power, [z.Log()], length);
        Ball<T>[] below = Jet<T>.Constant(1, length), factor = new Ball<T>[length];
        for (int j = 0; j < g.Q; j++)
        {
            Include(lower[j] + k, j < g.M, j < g.M ? below : above, factor);
        }

        for (int j = 0; j < g.P; j++)
        {
            Include(upper[j] + k, j >= g.N, j < g.N ? below : above, factor);
        }

        Jet<T>.Divide(above, below);
        return above;
    }

    /// <summary>Multiplies the product by 1/Γ(x + ε), or if reflected by 1/Γ(1 − x − ε).</summary>
    private static void Include(Ball<T> x, bool reflected, Span<Ball<T>> product, Span<Ball<T>> factor)
    {
        Gamma<T>.ReciprocalJet(reflected ? 1 - x : x, factor);
        if (reflected)
        {
            Jet<T>.Reflect(factor);
        }

        if (reflected && Gamma<T>.IsPole(1 - x))
        {
            foreach (ref var coefficient in factor)
            {
                coefficient = -coefficient;
            }
        }

        Jet<T>.Multiply(product, factor);
    }
}
