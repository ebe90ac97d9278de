namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// The kth positive zero of a continuous g. The axis is walked in stretches on each of which g is monotone or clear of
/// zero. Where neither can be shown, as at a double zero or a pole, the walk ends, so no zero is passed uncounted.
/// The operands are k and the other free symbols of g. The context keeps the zeros.
/// </summary>
internal sealed class PositiveZeros(Expr g, Symbol[] symbols) : Routine
{
    /// <summary>All earlier zeros must be found first, so there is a last one.</summary>
    public const int MostZeros = 20_000;

    // The walk runs between these. The first is no round number, so that no stretch ends on a zero.
    private const double Start = 0.7371e-19, End = 1e19;

    // It begins where g is known to this relative error, since near 0 its terms may cancel.
    private const double FirstAccuracy = 1e-4;

    // An enclosure overstates where terms cancel, so below this share of its place samples judge a stretch.
    private const double SampledShare = 1.0 / 1024;

    // A stretch that is this share of its place, and still not understood, holds a double zero or a jump.
    private const double ShortestShare = 1e-13;

    // Five samples resolve g where their fourth difference is below this share of the lower ones.
    private const double ResolvedShare = 0.1;

    // The second derivative is taken to stay within this multiple of the largest second difference.
    private const double CurvatureMargin = 2;

    private readonly Expr formula = g;
    private readonly Tape tape = new(g, symbols);
    private readonly Symbol[] inputs = symbols;

    // Enclosures of the special functions are too coarse to tell a sign.
    private readonly Expr? slope =
        g.Contains(node => node is Call call && node.Has(symbols[0]) && IsSpecial(call.Function))
            ? null
            : g.Slope(symbols[0]);

    public static (Routine, IEnumerable<Expr>) Of(Expr g, Symbol variable, Expr index)
    {
        var symbols = Inputs(g, variable);
        return (new PositiveZeros(g, symbols), [index, .. symbols.Skip(1)]);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var walks = context.Shared(List([formula, inputs[0]]), bits, () => new ByOperands<TNumber, Walk<TNumber>>());
        return x =>
        {
            if (x[0].NearInteger() is not (> 0 and <= MostZeros and int k))
            {
                return Ball<TNumber>.Unknown;
            }

            x[0] = 0;
            if (!walks.TryGetValue(x, out var walk))
            {
                walks[[.. x]] = walk = new(this, [.. x], bits, context);
            }

            var zero = walk.Zero(k);
            if (!zero.IsKnown && (TNumber.HasWideRange || context.IsRough))
            {
                context.Failure ??= $"Zero number {k} of {formula} cannot be found. There are fewer, or before it the "
                    + "function touches zero, jumps, or is not real.";
            }

            return zero;
        };
    }

    private sealed class Walk<TNumber>(PositiveZeros owner, Ball<TNumber>[] values, int bits, EvaluationContext context)
        where TNumber : struct, IComplex<TNumber>
    {
        private readonly Machine<TNumber> machine = new(owner.tape, bits, context);
        private readonly Ranges ranges = new(owner.inputs);
        private readonly List<(double From, double To, Ball<TNumber>? Zero)> brackets = [];
        private double place, width;
        private Ball<TNumber> height;

        public Ball<TNumber> Zero(int k)
        {
            if (place == 0)
            {
                Begin();
            }

            while (brackets.Count < k && place < End && width > ShortestShare * place)
            {
                Advance();
            }

            if (brackets.Count < k)
            {
                return Ball<TNumber>.Unknown;
            }

            var (from, to, known) = brackets[k - 1];
            var zero = known ?? Refine(from, to);
            brackets[k - 1] = (from, to, zero);
            return zero;
        }

        private static bool HasSign(Ball<TNumber> x) => x.IsKnown && !x.MayBeZero;

        private Ball<TNumber> At(double x) => At(TNumber.From(new Complex(x, 0), bits));

        private Ball<TNumber> At(TNumber x)
        {
            values[0] = new(x, default);
            var value = machine.Run(values);
            return value.IsReal || value.ImaginaryPart.MayBeZero ? value.RealPart : Ball<TNumber>.Unknown;
        }

        private void Begin()
        {
            var first = Start;
            while (first < 1 && !(HasSign(height = At(first)) && height.Meets(FirstAccuracy, default)))
            {
                first *= 2;
            }

            (place, width) = (first, first < 1 ? first : 0);
        }

        private void Advance()
        {
            var to = place + width;
            var next = At(to);
            var changesSign = next.RealSign != height.RealSign;
            if (!HasSign(next) || !HasOneZeroAtMost(to, next))
            {
                width /= 2;
                return;
            }

            if (changesSign)
            {
                brackets.Add((place, to, null));
            }

            (place, height, width) = (to, next, Math.Min(Math.Sqrt(2) * width, to));
        }

        private bool HasOneZeroAtMost(double to, Ball<TNumber> last)
        {
            if (owner.slope is { } slope)
            {
                var box = Array.ConvertAll(values, x => Enclosure.Around(x.Rough, x.ToEstimate().Error));
                box[0] = new Interval(place, to);
                if (!ranges.Of(owner.formula, box).MayBeZero
                    || (ranges.Of(slope, box) is { MayBeZero: false, IsBounded: true }
                        && ranges.Of(owner.formula, box).IsBounded))
                {
                    return true;
                }

                if (width > SampledShare * place)
                {
                    return false;
                }
            }

            Ball<TNumber>[] samples = [height, At(place + width / 4), At(place + width / 2), At(to - width / 4), last];
            var scale = samples.Aggregate(default(Magnitude), (most, y) => Magnitude.Max(most, y.Bound));
            return samples.All(y => y.IsKnown) && ShowOneZeroAtMost(
                Array.ConvertAll(samples, y => y.RealSign * (y.Mid.Size / scale).ToDouble()),
                samples.Max(y => (y.Radius / scale).ToDouble()));
        }

        /// <summary>
        /// With |g″| ≤ M on a stretch of length 1, g stays within M/8 of its chord, and g′ within M/2 of its slope.
        /// </summary>
        private static bool ShowOneZeroAtMost(double[] y, double noise)
        {
            double Second(int k) => y[k - 1] - 2 * y[k] + y[k + 1];
            var bend = Math.Max(Math.Abs(Second(2)), Math.Max(Math.Abs(Second(1)), Math.Abs(Second(3))));
            var fourth = Math.Abs(Second(1) - 2 * Second(2) + Second(3));
            var rise = Math.Abs(y[4] - y[0]);
            var clearance = y[0] * y[4] > 0 ? Math.Min(Math.Abs(y[0]), Math.Abs(y[4])) : 0;
            var curvature = 16 * CurvatureMargin * (bend + 4 * noise);
            return fourth <= ResolvedShare * Math.Max(bend, Math.Max(rise, clearance) / 16)
                && (clearance > curvature / 8 || rise > curvature / 2);
        }

        /// <summary>The Illinois method, and then the least ball at whose two ends the signs differ.</summary>
        private Ball<TNumber> Refine(double from, double to)
        {
            TNumber kept = TNumber.From(new Complex(from, 0), bits), latest = TNumber.From(new Complex(to, 0), bits);
            var (atKept, atLatest) = (At(kept).Mid, At(latest));
            var steepness = (atLatest.Mid - atKept).Size / (to - from);
            for (var step = 0; step < bits && HasSign(atLatest); step++)
            {
                var next = latest - atLatest.Mid / (atLatest.Mid - atKept) * (latest - kept);
                if (next.Equals(latest))
                {
                    break;
                }

                var atNext = At(next);
                (kept, atKept) = atNext.RealSign == atLatest.RealSign
                    ? (kept, atKept.Scale(-1))
                    : (latest, atLatest.Mid);
                (latest, atLatest) = (next, atNext);
            }

            var doubt = atLatest.Bound / steepness + latest.Size * latest.Epsilon;
            for (var power = (int)Math.Ceiling(doubt.Log2) + 1; doubt.IsFinite && power < Math.Log2(to - from); power++)
            {
                var radius = TNumber.From(Complex.One, bits).Scale(power);
                var (below, above) = (At(latest - radius), At(latest + radius));
                if (HasSign(below) && HasSign(above) && below.RealSign != above.RealSign)
                {
                    return Ball<TNumber>.Rounded(latest, radius.Size, 1);
                }
            }

            return Ball<TNumber>.Unknown;
        }
    }
}
