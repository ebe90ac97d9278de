namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A formula of one variable, evaluated in doubles, then in double-doubles, then in ever longer floats until its error
/// is small enough.
/// </summary>
internal sealed class CompiledFormula(Tape tape, EvaluationContext context) : Callable
{
    // Bits beyond those asked for: at first, and at most. The last is the cancellation that can be overcome.
    private const int GuardBits = 40, MostLostBits = 12_000;

    // A pole or an exact zero looks the same at every precision, so the climb ends sooner while no digit has appeared.
    private const int MostBlindBits = 1_300, MostRoughBlindBits = 500;

    private Machine<HardwareComplex>? hardware;
    private Machine<DoubleDoubleComplex>? doubled;
    private Dictionary<int, Machine<BigComplex>>? longer;

    public CompiledFormula(Expr formula, Symbol variable, EvaluationContext context)
        : this(new Tape(formula, variable), context)
    {
    }

    public override bool IsLong => true;

    public override Estimate At(Complex z, Tolerance tolerance)
    {
        var first = Hardware(new(z, default));
        if (tolerance == Tolerance.FirstPass
            || first.Meets(tolerance.Relative, tolerance.Absolute)
            || context.Failure is not null)
        {
            return first.ToEstimate();
        }

        var second = Doubled(new(DoubleDoubleComplex.From(z, 0), default));
        if (second.Meets(tolerance.Relative, tolerance.Absolute))
        {
            return second.ToEstimate();
        }

        if (context.Failure is not null)
        {
            return first.ToEstimate();
        }

        var bits = (int)Math.Clamp(-Math.Log2(tolerance.Relative), 1, HardwareComplex.Precision);
        var third = Climb(
            working => new(BigComplex.From(z, working), default), bits, Math.Max(tolerance.Absolute, double.Epsilon));
        return third.IsKnown ? third.ToEstimate() : second.IsKnown ? second.ToEstimate() : first.ToEstimate();
    }

    public override Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute) =>
        bits < DoubleDoubleComplex.Precision - 4 && Doubled(Ball<DoubleDoubleComplex>.From(z, 0)) is var ball
        && (ball.Meets(Magnitude.Of(1, -bits), absolute) || context.Failure is not null)
            ? ball.ToBig()
            : Climb(working => Ball<BigComplex>.From(z, working), bits, absolute);

    /// <summary>
    /// The value at an exact point in the two short precisions, if one of them reaches the relative error.
    /// </summary>
    public Ball<BigComplex>? Briefly(Expr point, double relative)
    {
        if (relative > Tolerance.Rounding
            && Hardware(ValueOf<HardwareComplex>(point, HardwareComplex.Precision)) is var first
            && first.Meets(relative, default))
        {
            return first.ToBig();
        }

        return relative > 1e-30
            && Doubled(ValueOf<DoubleDoubleComplex>(point, DoubleDoubleComplex.Precision)) is var second
            && second.Meets(relative, default) ? second.ToBig() : null;
    }

    /// <summary>The value at an exact point in long floats.</summary>
    public Ball<BigComplex> AtExact(Expr point, int bits, Magnitude absolute) =>
        Climb(working => ValueOf<BigComplex>(point, working), bits, absolute);

    /// <summary>Most points are plain numbers, for which a tape would cost more than the formula does.</summary>
    private Ball<TNumber> ValueOf<TNumber>(Expr point, int bits) where TNumber : struct, IComplex<TNumber> =>
        point switch
        {
            Number(var value) => Machine<TNumber>.Exactly(value, bits, context),
            Product([Number factor, Constant("i")]) => ValueOf<TNumber>(factor, bits).TimesI(),
            Sum([var first, Number last]) => ValueOf<TNumber>(first, bits) + ValueOf<TNumber>(last, bits),
            _ => new Machine<TNumber>(new(point), bits, context).Run(),
        };

    private Ball<HardwareComplex> Hardware(Ball<HardwareComplex> z)
    {
        context.Failure = null;
        return (hardware ??= new(tape, HardwareComplex.Precision, context)).Run(z);
    }

    private Ball<DoubleDoubleComplex> Doubled(Ball<DoubleDoubleComplex> z)
    {
        context.Failure = null;
        return (doubled ??= new(tape, DoubleDoubleComplex.Precision, context)).Run(z);
    }

    private Ball<BigComplex> Climb(Func<int, Ball<BigComplex>> point, int bits, Magnitude absolute)
    {
        var best = Ball<BigComplex>.Unknown;
        context.Failure = null;
        for (var working = RoundUp(bits + GuardBits); ;)
        {
            var ball = Long(working).Run(point(working));

            // A much wider ball comes from a change of method, and will shrink again.
            var gained =
                !best.IsKnown || ball.Radius * 16 <= best.Radius || ball.IsKnown && ball.Radius >= best.Radius * 16;
            best = ball.IsKnown && ball.Radius <= best.Radius ? ball : best;
            var isBlind = !ball.IsKnown || ball.MayBeZero;
            if (ball.Meets(Magnitude.Of(1, -bits), absolute) || context.Failure is not null || !(gained || isBlind))
            {
                return best;
            }

            // Where a large error hides the value, it tells how many bits are missing for the absolute bound.
            var missing = isBlind
                ? ball.IsKnown && ball.Radius >= 1 ? ball.Radius.Log2 : 0
                : bits + (ball.Radius / ball.Mid.Size).Log2;
            var next = Math.Max(working + missing + GuardBits, working * (isBlind ? 2 : 1.4));
            var limit = isBlind && (missing == 0 || !gained)
                ? context.IsRough ? MostRoughBlindBits : MostBlindBits
                : MostLostBits;
            if (next > 3 * bits + limit)
            {
                return best;
            }

            working = RoundUp((int)next);
        }
    }

    // Few distinct precisions, so that their constants are reused.
    private static int RoundUp(int bits) => (bits + 63) / 64 * 64;

    private Machine<BigComplex> Long(int bits)
    {
        longer ??= [];
        return longer.TryGetValue(bits, out var machine) ? machine : longer[bits] = new(tape, bits, context);
    }
}
