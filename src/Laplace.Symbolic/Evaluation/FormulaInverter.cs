namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Numerical inversion of a formula: each delayed piece at its own times, in as many bits as the sum of them needs.
/// </summary>
internal sealed class FormulaInverter
{
    // The relative error that a value is held to when no digits are asked for: by itself, and as part of a curve.
    private const int PlainBits = 43, CurveBits = 40;

    // The same for an F that is itself a quadrature, which vouches for three quarters of the bits of a double.
    private const int IntegralBits = 34;

    // A first pass for few digits has so many bits beyond them, and at least so many in all.
    private const int SpareBits = 9, LeastBits = 30;

    // Bits beyond those wanted that cancellation may take.
    private const int MostLostBits = 1500;

    private readonly Symbol s;
    private readonly double[] times;
    private readonly Func<int, Expr> exactTime;
    private readonly EvaluationContext context;
    private readonly List<Group> groups = [];

    /// <param name="pieces">The terms of F.</param>
    /// <param name="s">Their variable.</param>
    /// <param name="times">The times, from 0 on.</param>
    /// <param name="exactTime">Each time as an exact constant.</param>
    /// <param name="context">What the formulas share.</param>
    public FormulaInverter(
        DelayedPiece[] pieces, Symbol s, double[] times, Func<int, Expr> exactTime, EvaluationContext context)
    {
        (this.s, this.times, this.exactTime, this.context) = (s, times, exactTime, context);
        foreach (var alike in pieces.Where(piece => !ImageInverter.IsPolynomial(piece.Image, s))
            .GroupBy(piece => piece.Image))
        {
            var uses = alike.SelectMany(Uses).ToArray();
            var elapsed = Array.FindAll(Array.ConvertAll(uses, use => use.Elapsed), t => t > 0);
            var inverter = elapsed.Length == 0
                ? null
                : new ImageInverter(alike.Key, s, elapsed.Min(), elapsed.Max(), context)
                {
                    IsPiece = pieces.Length > 1,
                };
            groups.Add(new(alike.Key, uses, inverter));
        }
    }

    /// <summary>The values at all the times.</summary>
    public Inverted[] Values(int? digits, InversionMethod method)
    {
        var isCurve = digits is null && times.Length > Inverter.FewTimes;
        var isIntegral = groups.Exists(group => group.Image.Calls(Head.Integral));
        var wanted = digits is not null ? PointValues.BitsFor(digits)
            : isIntegral ? IntegralBits
            : isCurve ? CurveBits
            : PlainBits;
        var bits = wanted switch
        {
            > PlainBits => Math.Max(wanted + 12, SeriesPlan.DoubleDoubleBits),
            < CurveBits when method == InversionMethod.Automatic => Math.Max(wanted + SpareBits, LeastBits),
            _ => Inverter.HardwareBits(isCurve ? times.Length : 1),
        };
        var best = Pass(Array.ConvertAll(times, _ => true), bits, method);
        Magnitude floor = default;
        foreach (var value in isCurve ? best : [])
        {
            floor = value.IsKnown && !value.MayBeZero ? Magnitude.Max(floor, value.Size) : floor;
        }

        while (true)
        {
            var needs = Array.ConvertAll(best, value => BitsNeeded(value, bits, wanted, floor));
            if ((bits = needs.Max()) == 0 || bits > (2 * wanted) + MostLostBits)
            {
                return best;
            }

            if (TryPass(Array.ConvertAll(needs, need => need > 0), bits, method) is not { } next)
            {
                return best;
            }

            for (var k = 0; k < best.Length; k++)
            {
                var isBetter = next[k].IsKnown && next[k].Radius * 2 <= best[k].Radius
                    && (!best[k].IsKnown || (next[k].Value - best[k].Value).MayBeZero);
                best[k] = needs[k] == 0 ? best[k] : isBetter ? next[k] : best[k] with { IsFinal = true };
            }
        }
    }

    /// <summary>
    /// The bits for the next pass, or 0 if the value is done. One that stays hidden in a tiny error is taken for zero.
    /// </summary>
    private static int BitsNeeded(Inverted value, int bits, int wanted, Magnitude floor)
    {
        Magnitude relative = Magnitude.Of(1, -wanted), size = Magnitude.Max(value.Size, floor);
        if (value.IsFinal || (value.IsKnown && value.Radius <= size * relative))
        {
            return 0;
        }

        if (value.IsKnown && value.MayBeZero && bits >= 3 * wanted && value.Radius <= relative * relative)
        {
            return 0;
        }

        var missing = !value.IsKnown ? 0
            : value.MayBeZero && floor.IsZero ? Math.Max(2 * wanted, value.Radius.Log2 + (2 * wanted))
            : (value.Radius / size).Log2 + wanted;
        return (int)Math.Clamp(bits + missing + 4, Math.Max(bits + 8, SeriesPlan.DoubleDoubleBits), int.MaxValue / 2);
    }

    /// <summary>The times at which a piece has begun.</summary>
    private IEnumerable<Use> Uses(DelayedPiece piece)
    {
        var delay = piece.Delay.Approximate().Real;
        for (var k = 0; k < times.Length; k++)
        {
            var elapsed = piece.Delay.IsZero ? times[k]
                : times[k] < delay * (1 - 1e-9) ? -1
                : Constant(exactTime(k) - piece.Delay, HardwareComplex.Precision).Rough.Real;
            if (elapsed >= 0)
            {
                yield return new(k, piece, elapsed);
            }
        }
    }

    private Ball<BigComplex> Constant(Expr x, int bits) => x is Number(var ratio)
        ? Ball<BigComplex>.Rounded(BigFloat.FromRatio(ratio.Numerator, ratio.Denominator, bits + 8), default, 1)
        : new CompiledFormula(x, s, context).At(0, bits + 8, default);

    /// <summary>Null if the time runs out, which leaves the values of the last pass standing.</summary>
    private Inverted[]? TryPass(bool[] isPending, int bits, InversionMethod method)
    {
        try
        {
            return Pass(isPending, bits, method);
        }
        catch (TooLargeException)
        {
            return null;
        }
    }

    private Inverted[] Pass(bool[] isPending, int bits, InversionMethod method)
    {
        var totals = new Inverted[times.Length];
        var weights = new Dictionary<Expr, Ball<BigComplex>>();
        Ball<BigComplex> Weight(Expr x) =>
            weights.TryGetValue(x, out var known)
                ? known
                : weights[x] = Constant(x, Math.Max(bits, HardwareComplex.Precision));
        void AddTo(Use use, Inverted value) =>
            totals[use.Index] += use.Piece.Weight.IsOne ? value : value * Weight(use.Piece.Weight);

        foreach (var (image, all, inverter) in groups)
        {
            var uses = Array.FindAll(all, use => isPending[use.Index] && use.Elapsed > 0);
            var elapsed = Array.ConvertAll(uses, use => new Instant(
                use.Elapsed, bits <= HardwareComplex.Precision
                    ? null
                    : new(Constant(exactTime(use.Index) - use.Piece.Delay, (2 * bits) + 64).Mid.Re)));
            var values = uses.Length == 0 ? [] : inverter!.Pass(elapsed, bits, method);
            for (var k = 0; k < uses.Length; k++)
            {
                AddTo(uses[k], values[k]);
            }

            Inverted? initial = null;
            foreach (var use in Array.FindAll(all, use => isPending[use.Index] && use.Elapsed == 0))
            {
                AddTo(use, initial ??= InitialValue(image, bits));
            }
        }

        return totals;
    }

    /// <summary>f(0⁺) is the limit of s·F(s).</summary>
    private Inverted InitialValue(Expr image, int bits) =>
        Limit.AtZero(image.Replace(s, 1 / T) / T, T, bits, context) is { IsKnown: true } limit
        ? new(limit)
        : Inverted.Withheld("The inverse is infinite or has an impulse at this time.");

    private readonly record struct Use(int Index, DelayedPiece Piece, double Elapsed);

    private sealed record Group(Expr Image, Use[] Uses, ImageInverter? Inverter);
}
