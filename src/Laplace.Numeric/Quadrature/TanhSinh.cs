namespace Laplace.Numeric.Quadrature;

/// <summary>
/// Quadrature at any precision by the tanh-sinh rule (Takahasi and Mori 1974). The integrand takes the distance from
/// one end, so it may be singular there without loss. An instance keeps its nodes, and serves one thread.
/// </summary>
internal sealed class TanhSinh<T>(int bits) where T : struct, IComplex<T>
{
    // At this reach the nodes are within e^(−250,000) of the end, which is enough for u^(−0.99) to 1,000 digits.
    private const double Reach = 12;

    // Halvings of an interval whose levels do not agree.
    private const int MostDepth = 10;

    // Coarser levels may agree by chance.
    private const int FirstLevel = 3;

    // Doublings of the range before the rest of an infinite one is mapped by u → 1/u.
    private const int Doublings = 12;

    private readonly Dictionary<double, (T Node, T Weight)> nodes = [];

    // The last level has about twice the digits of the one before, whose error is what is reported.
    private readonly Magnitude agreement = Magnitude.Of(1, -bits * 3 / 4);

    private readonly int lastLevel = Math.Max(5, (int)Math.Log2(bits));

    /// <summary>The integral of g over (0, length].</summary>
    public Ball<T> Over(Func<Ball<T>, Ball<T>> g, Ball<T> length) => Adapt(g, length, default, MostDepth).Value;

    /// <summary>The integral of g over (0, ∞).</summary>
    public Ball<T> ToInfinity(Func<Ball<T>, Ball<T>> g)
    {
        var from = new Ball<T>(T.From(Complex.One, bits), default);
        var (total, mass) = Adapt(g, from, default, MostDepth);
        for (int k = 0; k < Doublings && total.IsKnown; k++, from = from.Scale(1))
        {
            var piece = Adapt(u => g(from + u), from, mass, MostDepth);
            (total, mass) = (total + piece.Value, mass + piece.Mass);
            if (k > 4 && !mass.IsZero && piece.Mass <= mass * agreement)
            {
                return total.Widen(piece.Mass);
            }
        }

        return total.IsKnown ? total + Adapt(v => g(1 / v) / (v * v), 1 / from, mass, 0).Value : total;
    }

    private (Ball<T> Value, Magnitude Mass) Adapt(
        Func<Ball<T>, Ball<T>> g, Ball<T> length, Magnitude outerMass, int depth)
    {
        Ball<T> sum = 0, previous = 0;
        Magnitude mass = default, dropped = default;
        for (int level = 0; level <= lastLevel; level++)
        {
            double step = Math.ScaleB(1, -level), stride = level == 0 ? 1 : 2 * step;
            var left = Side(g, length, -step, -stride, ref sum, ref mass);
            dropped = left + Side(g, length, level == 0 ? 0 : step, stride, ref sum, ref mass);
            if (!sum.IsKnown || !dropped.IsFinite)
            {
                return (Ball<T>.Unknown, mass);
            }

            var (value, scale) = ((sum * length).Scale(-level), length.Bound * step);
            var change = (value.Mid - previous.Mid).Size;
            bool settled = change
                <= (mass * scale + outerMass) * agreement + value.Radius + previous.Radius + dropped * length.Bound;
            if (level >= FirstLevel && settled)
            {
                return (value.Widen(change + dropped * length.Bound), mass * scale);
            }

            previous = value;
        }

        if (depth == 0)
        {
            return (Ball<T>.Unknown, mass);
        }

        var half = length.Scale(-1);
        outerMass = Magnitude.Max(outerMass, mass * length.Bound * Math.ScaleB(1, -lastLevel));
        var near = Adapt(g, half, outerMass, depth - 1);
        var far = near.Value.IsKnown ? Adapt(u => g(half + u), half, outerMass, depth - 1) : near;
        return (near.Value + far.Value, near.Mass + far.Mass);
    }

    /// <summary>
    /// Adds the terms towards one end until they vanish or drown in their error, and gives a bound on the rest.
    /// </summary>
    private Magnitude Side(
        Func<Ball<T>, Ball<T>> g, Ball<T> length, double first, double stride, ref Ball<T> sum, ref Magnitude mass)
    {
        Magnitude last = double.PositiveInfinity;
        for (double tau = first; Math.Abs(tau) <= Reach; tau += stride)
        {
            var (node, weight) = Node(tau);
            if (!T.HasWideRange && !(weight.Size >= Tolerance.Underflow))
            {
                break;
            }

            var term = g(length * Ball<T>.Rounded(node, default, 4)) * Ball<T>.Rounded(weight, default, 8);
            bool isOuter = Math.Abs(tau) >= 2;
            if (isOuter && (!term.IsKnown || (term.MayBeZero && term.Radius >= last && !term.IsZero)))
            {
                break;
            }

            (sum, mass, last) = (sum + term, mass + term.Bound, term.Bound);
            if (!term.IsKnown || (weight.Size <= agreement && last <= mass * weight.Epsilon))
            {
                return last;
            }
        }

        // Terms that are still large at the end of the nodes belong to an integral that diverges.
        return last <= mass * 1e-3 ? last * 4 : double.PositiveInfinity;
    }

    /// <summary>x = 1/(1 + e^(−π sinh τ)) and dx/dτ.</summary>
    private (T Node, T Weight) Node(double tau)
    {
        if (nodes.TryGetValue(tau, out var known))
        {
            return known;
        }

        T up = T.Exp(T.From(new Complex(Math.Abs(tau), 0), bits)), down = 1 / up, halfPi = T.Pi(bits).Scale(-1);
        T small = T.Exp(halfPi * (down - up)), large = 1 / (1 + small);
        return nodes[tau] = (tau < 0 ? small * large : large, halfPi * (up + down) * small * large * large);
    }
}
