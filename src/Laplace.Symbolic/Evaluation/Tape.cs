namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A formula as straight-line code in which each distinct subexpression occurs once. It is immutable; a machine runs
/// it.
/// </summary>
internal sealed class Tape
{
    private readonly Dictionary<Expr, int> registers = [];
    private readonly List<bool> varies = [];
    private readonly List<Instruction> setup = [], body = [];

    /// <param name="formula">The formula, in which no derivative's variable has been replaced.</param>
    /// <param name="inputs">Its free symbols, which fill the first registers.</param>
    public Tape(Expr formula, params ReadOnlySpan<Symbol> inputs)
    {
        foreach (var input in inputs)
        {
            registers[input] = varies.Count;
            varies.Add(true);
        }

        Result = Compile(formula);
        (Setup, Body) = ([.. setup], [.. body]);
    }

    /// <summary>The steps that depend on no input, and so run once.</summary>
    public Instruction[] Setup { get; }

    public Instruction[] Body { get; }

    public int Result { get; }

    public int Registers => varies.Count;

    private int Compile(Expr x)
    {
        if (!registers.TryGetValue(x, out var register))
        {
            registers[x] = register = Translate(x);
        }

        return register;
    }

    private int Translate(Expr x) => x switch
    {
        Number => Emit(new(Operation.Number, 0, 0, 0, x), false),
        Constant => Emit(new(Operation.Named, 0, 0, 0, x), false),
        Sum(var terms) => AddUp(terms),
        Product when ExponentialScaling.WithErfcJoined(x) is { } joined => Compile(joined),
        Product(var factors) => MultiplyOut(factors),
        Power(Constant("e"), var exponent) => Emit(Operation.Exp, Compile(exponent)),
        Power(var @base, Number(var exponent)) when exponent == Rational.Half => Emit(Operation.Sqrt, Compile(@base)),
        Power(var @base, Number({ Sign: < 0 } exponent)) when exponent.Denominator <= 2 && exponent.BitLength < 4 =>
            Emit(Operation.Divide, Compile(One), Compile(exponent == -1 ? @base : new Power(@base, Num(-exponent)))),
        Power(var @base, { SmallInteger: { } whole }) => Raise(Compile(@base), whole),
        Power(var @base, Number(var exponent)) when exponent.Denominator == 2 && exponent.BitLength < 8 =>
            Raise(Compile(new Power(@base, OneHalf)), (int)exponent.Numerator),
        Power(var @base, var exponent) => Emit(Operation.Power, Compile(@base), Compile(exponent)),
        Call(Head.Log, [var z]) => Emit(Operation.Log, Compile(z)),
        Call(Head.Sin, [var z]) => Emit(Operation.Sin, Compile(z)),
        Call(Head.Cos, [var z]) => Emit(Operation.Cos, Compile(z)),
        // At 1 − e^u the distance from the branch point is lost in the sum, but not after DLMF 15.8.1.
        Call(Head.Hyper, [ListOf([var a, var b]), ListOf([var c]) lower, Sum z])
            when 1 - z is Power(Constant("e"), { SymbolMask: not 0 }) gap && gap.IsPositive
                && c.SmallInteger is not <= 0 =>
            Compile(Pow(gap, -a) * Head.Hyper.Of(List([a, c - b]), lower, -z / gap)),
        _ => Invoke(Routine.For(x)),
    };

    /// <summary>Constant terms come first, so that their sum is folded.</summary>
    private int AddUp(ImmutableArray<Expr> terms)
    {
        var total = -1;
        foreach (var term in terms.OrderBy(term => term.SymbolMask != 0))
        {
            total = total < 0 ? Compile(term)
                : term is Product && term.Coefficient == -1 ? Emit(Operation.Subtract, total, Compile(term.Monic))
                : Emit(Operation.Add, total, Compile(term));
        }

        return total;
    }

    /// <summary>
    /// Constant factors come first, then the rest, then the divisors, and last the steps that switch it all off.
    /// </summary>
    private int MultiplyOut(ImmutableArray<Expr> factors)
    {
        static int Rank(Expr x) =>
            IsGate(x) ? 3 : x.SymbolMask == 0 ? 0 : x is Power(not Constant, Number({ Sign: < 0 })) ? 2 : 1;
        var total = -1;
        foreach (var factor in factors.OrderBy(Rank))
        {
            total = total < 0 ? Compile(factor) : Rank(factor) switch
            {
                3 => Emit(Operation.Gate, Compile(factor), total),
                2 => Emit(
                    Operation.Divide,
                    total,
                    Compile(factor.Exponent == MinusOne ? factor.Base : new Power(factor.Base, -factor.Exponent))),
                _ => Emit(Operation.Multiply, total, Compile(factor)),
            };
        }

        return total;
    }

    private static bool IsGate(Expr x) =>
        x is Call(Head.Heaviside, _)
        || (x is Sum(var terms) && terms.All(term => term is Number || IsGate(term.Monic)));

    private int Raise(int register, int power) =>
        power == 2
            ? Emit(Operation.Multiply, register)
            : Emit(new(Operation.WholePower, 0, register, power), varies[register]);

    private int Invoke((Routine Routine, IEnumerable<Expr> Operands) call)
    {
        int[] operands = [.. call.Operands.Select(Compile)];
        return Emit(
            new(Operation.Call, 0, 0, 0, null, call.Routine, operands), operands.Any(operand => varies[operand]));
    }

    private int Emit(Operation operation, int operand) => Emit(operation, operand, operand);

    private int Emit(Operation operation, int left, int right) =>
        Emit(new(operation, 0, left, right), varies[left] || varies[right]);

    private int Emit(Instruction instruction, bool isVarying)
    {
        (isVarying ? body : setup).Add(instruction with { Target = varies.Count });
        varies.Add(isVarying);
        return varies.Count - 1;
    }
}
