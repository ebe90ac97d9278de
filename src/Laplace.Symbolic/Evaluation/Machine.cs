namespace Laplace.Symbolic;

/// <summary>
/// Runs a tape over balls of one precision, so that the result tells what cancellation has cost. One thread uses an instance.
/// </summary>
internal sealed class Machine<TNumber> where TNumber : struct, IComplex<TNumber>
{
    // A constant in doubles is worked out in longer floats if it has lost more than a few bits.
    private const double ConstantAccuracy = 2e-15;

    private readonly Tape tape;
    private readonly int bits;
    private readonly Effort effort;
    private readonly Ball<TNumber>[] registers;
    private readonly (BoundRoutine<TNumber> Kernel, Ball<TNumber>[] Arguments)?[] calls;

    public Machine(Tape tape, int bits, Effort effort)
    {
        (this.tape, this.bits, this.effort) = (tape, bits, effort);
        registers = new Ball<TNumber>[tape.Registers];
        calls = new (BoundRoutine<TNumber>, Ball<TNumber>[])?[tape.Registers];
        Execute(tape.Setup);
        if (typeof(TNumber) == typeof(HardwareComplex) && !effort.IsRough) SharpenConstants();
    }

    public Ball<TNumber> Run(params ReadOnlySpan<Ball<TNumber>> inputs)
    {
        effort.Step(typeof(TNumber) == typeof(HardwareComplex));
        inputs.CopyTo(registers);
        Execute(tape.Body);
        return registers[tape.Result];
    }

    public static Ball<TNumber> Exactly(Rational x, int bits, Effort effort)
    {
        var above = Whole(x.Numerator, bits);
        var value = x.IsInteger ? above
            : x.Denominator.IsPowerOfTwo ? above.Scale(1 - (int)x.Denominator.GetBitLength())
            : above / Whole(x.Denominator, bits);
        return x.BitLength > HardwareComplex.Precision ? value.Widen(value.Bound * effort.LiteralError) : value;
    }

    private void SharpenConstants()
    {
        if (tape.Body.Length == 0 || tape.Setup.All(step => registers[step.Target].Meets(ConstantAccuracy, default))) return;
        var finer = new Machine<DoubleDoubleComplex>(tape, DoubleDoubleComplex.Precision, effort);
        foreach (var step in tape.Setup)
        {
            if (finer.registers[step.Target].ToEstimate() is { HasValue: true } value && !(registers[step.Target].Radius <= value.Error))
                registers[step.Target] = new(TNumber.From(value.Value, bits), value.Error);
        }
    }

    private void Execute(Instruction[] steps)
    {
        var r = registers;
        foreach (ref readonly var step in steps.AsSpan())
        {
            ref readonly var x = ref r[step.Left];
            r[step.Target] = step.Operation switch
            {
                Operation.Add => x + r[step.Right],
                Operation.Subtract => x - r[step.Right],
                Operation.Multiply => x * r[step.Right],
                Operation.Divide => x / r[step.Right],
                Operation.Gate => x.IsZero ? x : x * r[step.Right],
                Operation.Number => Exactly(((Number)step.Literal!).Value, bits, effort),
                Operation.Named => Named(((Constant)step.Literal!).Name),
                Operation.Call => Call(step),
                _ when !x.IsKnown => Ball<TNumber>.Unknown,
                Operation.WholePower => BallMath<TNumber>.Pow(x, step.Right),
                Operation.Sqrt => BallMath<TNumber>.Sqrt(x),
                Operation.Exp => BallMath<TNumber>.Exp(x),
                Operation.Log => BallMath<TNumber>.Log(x),
                Operation.Sin => BallMath<TNumber>.SinCos(x).Sin,
                Operation.Cos => BallMath<TNumber>.SinCos(x).Cos,
                _ => r[step.Right].IsKnown ? BallMath<TNumber>.Pow(x, r[step.Right]) : Ball<TNumber>.Unknown,
            };
        }
    }

    private Ball<TNumber> Call(in Instruction step)
    {
        var (kernel, arguments) =
            calls[step.Target] ??= (step.Routine!.Bind<TNumber>(bits, effort), new Ball<TNumber>[step.Operands!.Length]);
        for (var k = 0; k < arguments.Length; k++)
        {
            arguments[k] = registers[step.Operands![k]];
            if (step.Routine!.IsStrict && !arguments[k].IsKnown) return Ball<TNumber>.Unknown;
        }

        return kernel(arguments);
    }

    private static Ball<TNumber> Whole(BigInteger n, int bits) => n.GetBitLength() <= HardwareComplex.Precision
        ? new(TNumber.From(new Complex((double)n, 0), bits), default)
        : Ball<TNumber>.From(BigFloat.Of(n, 0, (int)n.GetBitLength() + 1), bits);

    private Ball<TNumber> Named(string name) => name switch
    {
        "pi" => Whole(1, bits).Pi,
        "e" => BallMath<TNumber>.Exp(Whole(1, bits)),
        "i" => Whole(1, bits).TimesI(),
        "eulergamma" => Ball<TNumber>.Rounded(TNumber.From(Constants.EulerGamma(bits + 8), bits), default, 2),
        _ => Ball<TNumber>.Unknown,
    };
}
