namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Runs a tape over balls of one precision, so that the result tells what cancellation has cost. One thread uses an
/// instance.
/// </summary>
internal sealed class Machine<TNumber> where TNumber : struct, IComplex<TNumber>
{
    // A constant in doubles is worked out in longer floats if it has lost more than a few bits.
    private const double ConstantAccuracy = 2e-15;

    private readonly Tape tape;
    private readonly int bits;
    private readonly long steps;
    private readonly EvaluationContext context;
    private readonly Ball<TNumber>[] registers;
    private readonly (BoundRoutine<TNumber> Kernel, Ball<TNumber>[] Arguments)?[] calls;

    public Machine(Tape tape, int bits, EvaluationContext context)
    {
        (this.tape, this.bits, this.context) = (tape, bits, context);
        registers = new Ball<TNumber>[tape.Registers];
        calls = new (BoundRoutine<TNumber>, Ball<TNumber>[])?[tape.Registers];
        steps = StepsOf(tape.Body, bits);
        Budget.Spend(StepsOf(tape.Setup, bits));
        Execute(tape.Setup);
        if (typeof(TNumber) == typeof(HardwareComplex) && !context.IsRough)
        {
            SharpenConstants();
        }
    }

    public Ball<TNumber> Run(params ReadOnlySpan<Ball<TNumber>> inputs)
    {
        Budget.Spend(steps);
        inputs.CopyTo(registers);
        Execute(tape.Body);
        return registers[tape.Result];
    }

    public static Ball<TNumber> Exactly(Rational x, int bits, EvaluationContext context)
    {
        var value = x.ToBall<TNumber>(bits);
        return x.BitLength > HardwareComplex.Precision ? value.Widen(value.Bound * context.LiteralError) : value;
    }

    private static long StepsOf(Instruction[] instructions, int bits)
    {
        // What a run costs besides its instructions, and what a function costs against a product.
        const int Overhead = 3;
        var function = TNumber.HasWideRange ? 30 : 5;
        long operations = Overhead;
        foreach (ref readonly var instruction in instructions.AsSpan())
        {
            operations += instruction.Operation <= Operation.WholePower ? 1 : function;
        }

        return operations * Budget.StepsAt<TNumber>(bits);
    }

    private void SharpenConstants()
    {
        if (tape.Body.Length == 0 || tape.Setup.All(step => registers[step.Target].Meets(ConstantAccuracy, default)))
        {
            return;
        }

        var finer = new Machine<DoubleDoubleComplex>(tape, DoubleDoubleComplex.Precision, context);
        foreach (var step in tape.Setup)
        {
            if (finer.registers[step.Target].ToEstimate() is { HasValue: true } value
                && !(registers[step.Target].Radius <= value.Error))
            {
                registers[step.Target] = new(TNumber.From(value.Value, bits), value.Error);
            }
        }
    }

    private void Execute(Instruction[] instructions)
    {
        var r = registers;
        foreach (ref readonly var step in instructions.AsSpan())
        {
            ref readonly var x = ref r[step.Left];
            r[step.Target] = step.Operation switch
            {
                Operation.Add => x + r[step.Right],
                Operation.Subtract => x - r[step.Right],
                Operation.Multiply => x * r[step.Right],
                Operation.Divide => x / r[step.Right],
                Operation.Gate => x.IsZero ? x : x * r[step.Right],
                Operation.Number => Exactly(((Number)step.Literal!).Value, bits, context),
                Operation.Named => ((Constant)step.Literal!).ToBall<TNumber>(bits),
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
            calls[step.Target] ??=
                (step.Routine!.Bind<TNumber>(bits, context), new Ball<TNumber>[step.Operands!.Length]);
        for (var k = 0; k < arguments.Length; k++)
        {
            arguments[k] = registers[step.Operands![k]];
            if (step.Routine!.IsStrict && !arguments[k].IsKnown)
            {
                return Ball<TNumber>.Unknown;
            }
        }

        return kernel(arguments);
    }
}
