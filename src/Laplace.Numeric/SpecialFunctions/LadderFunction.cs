namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// Evaluates a formula in doubles, then in double-doubles, then in ever longer floats, until its ball is narrow enough.
/// </summary>
internal class LadderFunction<TFormula>(TFormula formula) : NumericFunction where TFormula : struct, IFormula
{
    // Relative radii at which a ball is accepted. The true error is usually a tenth of the radius or less.
    private const int QuickBits = 40, EstimateBits = 44;

    // Bits beyond those asked for, at first and at most. The last bounds the time, and the cancellation that can be
    // overcome.
    private const int GuardBits = 32, MostLostBits = 12_000;

    // A pole gives no ball at any precision, so the search for a first ball ends sooner.
    private const int MostBitsWithoutBall = 1_500;

    // Steps in long floats allowed to the two hardware forms, and to the long form.
    private const double ShortWork = Budget.StepsInSecond / 5, LongWork = 7 * Budget.StepsInSecond;

    // How much a rounded fraction among the arguments is allowed to move the value, in units of its own error.
    private const double RatioSensitivity = 8;

    // An argument's error is followed by a slope only below this share of the argument, and while the value moves by
    // under the second.
    private const double LargestDoubt = 1e-9, LargestChange = 1e-6;

    // A slope is taken over no less than this many bits of the argument, so that the step survives rounding.
    private const int StepBits = 46;

    // Longer argument lists go on the heap.
    private const int StackArguments = 16;

    protected TFormula Definition => formula;

    public override Complex Quick(ReadOnlySpan<Complex> x)
    {
        var balls = x.Length <= StackArguments
            ? stackalloc Ball<HardwareComplex>[x.Length]
            : new Ball<HardwareComplex>[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            if (!Complex.IsFinite(x[i]))
            {
                return Complex.NaN;
            }

            balls[i] = new(x[i], default);
        }

        var first = Evaluate<HardwareComplex>(balls);
        return IsNarrow(first, QuickBits) || first.Underflows ? first.Rough : Refine(x, QuickBits).Value;
    }

    public override Ball<T> Enclose<T>(ReadOnlySpan<Ball<T>> x, bool isBrief)
    {
        if (!T.HasWideRange)
        {
            return Evaluate(x);
        }

        using var share = Budget.Share(isBrief ? ShortWork / 4 : LongWork);
        return Evaluate(x);
    }

    public override Estimate At(ReadOnlySpan<Estimate> x)
    {
        var balls = x.Length <= StackArguments
            ? stackalloc Ball<HardwareComplex>[x.Length]
            : new Ball<HardwareComplex>[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            if (!x[i].HasValue)
            {
                return Estimate.Unknown;
            }

            balls[i] = new(x[i].Value, x[i].Error);
        }

        var first = Evaluate<HardwareComplex>(balls);
        var plain = ToTightEstimate(first);
        if (IsNarrow(first, EstimateBits) || first.Underflows)
        {
            return plain;
        }

        var refined = RefineWithErrors(x);
        return refined.Error < plain.Error ? refined : plain;
    }

    public override BigComplex At(ReadOnlySpan<BigComplex> x, int bits)
    {
        var arguments = new Argument[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            if (x[i].IsNaN)
            {
                return BigComplex.NaN;
            }

            arguments[i] = new(x[i], x[i].Bits >= bits ? SimpleRatio.Behind(x[i]) : null);
        }

        if (bits < DoubleDoubleComplex.Precision - 8
            && Evaluate<DoubleDoubleComplex>(arguments, 0) is var ball
            && IsNarrow(ball, bits))
        {
            return ball.Mid.ToBig().WithPrecision(bits);
        }

        using var share = Budget.Share(LongWork);
        var found = Climb(arguments, bits, bits + GuardBits);
        return IsNarrow(found, bits) ? found.Mid.WithPrecision(bits) : BigComplex.NaN;
    }

    private static bool IsNarrow<T>(Ball<T> ball, int bits) where T : struct, IComplex<T> =>
        ball.IsKnown && ball.Radius <= ball.Mid.Size * Magnitude.Of(1, -bits);

    /// <summary>
    /// The ball in doubles, charged with the rounding that it really suffers, so that an exact value stays exact.
    /// </summary>
    private static Estimate ToTightEstimate<T>(Ball<T> ball) where T : struct, IComplex<T>
    {
        if (!ball.IsKnown)
        {
            return Estimate.Unknown;
        }

        var error = ball.Radius + (ball.Mid - T.From(ball.Rough, ball.Bits)).Size;
        return new(ball.Rough, error.IsZero ? 0 : 1.01 * error.ToDouble() + double.Epsilon);
    }

    /// <summary>
    /// A ball overstates the effect of an argument's error wherever terms cancel. So this takes the arguments as exact,
    /// and then moves each by its error. One direction is enough for an analytic function.
    /// </summary>
    private Estimate RefineWithErrors(ReadOnlySpan<Estimate> x)
    {
        var values = new Complex[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            values[i] = x[i].Value;
        }

        var centre = Refine(values, EstimateBits + 4);
        double error = centre.Error;
        for (int i = 0; i < x.Length && double.IsFinite(error); i++)
        {
            var (value, doubt) = x[i];
            if (doubt == 0)
            {
                continue;
            }

            double size = value.Magnitude, step = Math.Max(doubt, Math.ScaleB(size, -StepBits));
            bool nearAnAxis = value.Imaginary != 0 && Math.Abs(value.Imaginary) <= doubt
                || value.Real != 0 && Math.Abs(value.Real) <= doubt;
            if (nearAnAxis || doubt > LargestDoubt * size)
            {
                return new(centre.Value, double.PositiveInfinity);
            }

            if (doubt < 1e-15 * size && SimpleRatio.Behind(value) is not null)
            {
                error += RatioSensitivity * doubt * centre.Value.Magnitude / Math.Max(size, 1);
                continue;
            }

            values[i] = value + step;
            var moved = Refine(values, EstimateBits + 4);
            values[i] = value;
            double change = (moved.Value - centre.Value).Magnitude;

            // A large change means a jump or a pole within reach, where a slope says nothing.
            error += change < LargestChange * centre.Value.Magnitude
                ? 1.5 * (change + moved.Error + centre.Error) * doubt / step
                : double.PositiveInfinity;
        }

        return new(centre.Value, error);
    }

    private Estimate Refine(ReadOnlySpan<Complex> x, int bits)
    {
        var balls = new Ball<DoubleDoubleComplex>[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            balls[i] =
                SimpleRatio.Behind(x[i])?.At<DoubleDoubleComplex>(0) ?? new(DoubleDoubleComplex.From(x[i], 0), default);
        }

        var second = Evaluate<DoubleDoubleComplex>(balls);
        if (IsNarrow(second, bits) || second.Underflows)
        {
            return ToTightEstimate(second);
        }

        var arguments = new Argument[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            arguments[i] = new(x[i], SimpleRatio.Behind(x[i]));
        }

        using var share = Budget.Share(ShortWork);
        int working = second.IsKnown ? NextPrecision(second, second.Bits, bits) : 2 * bits + GuardBits;
        var found = Climb(arguments, bits, working);
        return ToTightEstimate(IsNarrow(found, bits) || found.Underflows ? found : Ball<BigComplex>.Unknown);
    }

    private static int NextPrecision<T>(Ball<T> ball, int working, int bits) where T : struct, IComplex<T> =>
        ball.IsKnown && !ball.MayBeZero
            ? working + bits + GuardBits + (int)(ball.Radius / ball.Mid.Size).Log2
            : 2 * working;

    /// <summary>
    /// Raises the precision until the ball is narrow. One about zero that has shrunk with the precision to below 1e-900
    /// is taken for an exact zero.
    /// </summary>
    private Ball<BigComplex> Climb(Argument[] arguments, int bits, int working)
    {
        var previous = Ball<BigComplex>.Unknown;
        while (true)
        {
            Budget.Check();
            var ball = Evaluate<BigComplex>(arguments, working);
            if (IsNarrow(ball, bits) || Budget.IsShareSpent)
            {
                return ball;
            }

            bool shrinks = ball.Radius * Magnitude.Of(1, working / 8) <= previous.Radius;
            if (ball.IsKnown
                && ball.MayBeZero
                && shrinks
                && previous.IsKnown
                && ball.Radius.Log2 < -2 * bits - MostLostBits / 4)
            {
                return new(BigComplex.From(Complex.Zero, bits), default);
            }

            if (working > bits + (ball.IsKnown ? MostLostBits : MostBitsWithoutBall))
            {
                return ball;
            }

            (previous, working) = (ball, Math.Max(NextPrecision(ball, working, bits), working * 5 / 4));
        }
    }

    private Ball<T> Evaluate<T>(Argument[] arguments, int bits) where T : struct, IComplex<T> =>
        Evaluate<T>(Array.ConvertAll(arguments, x => x.Ratio?.At<T>(bits) ?? Ball<T>.From(x.Value, bits)));

    /// <summary>At real arguments, an imaginary part within the error is rounding left by a complex formula.</summary>
    private Ball<T> Evaluate<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T>
    {
        var ball = formula.At(x);
        if (ball.IsReal || !ball.ImaginaryPart.MayBeZero)
        {
            return ball;
        }

        foreach (var argument in x)
        {
            if (!argument.IsReal)
            {
                return ball;
            }
        }

        return ball.RealPart.Widen(ball.Mid.ImaginaryPart.Size);
    }

    private readonly record struct Argument(BigComplex Value, SimpleRatio? Ratio);
}
