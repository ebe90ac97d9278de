namespace Laplace.Symbolic.Evaluation;

internal enum Operation : byte
{
    Number,
    Named,
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>
    /// A step times a value, which is zero where the step is, even if the value does not exist there.
    /// </summary>
    Gate,
    WholePower,
    Power,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Call,
}

/// <summary>One step of a tape. It reads the registers Left and Right, or those of a call, and writes Target.</summary>
internal readonly record struct Instruction(
    Operation Operation,
    int Target,
    int Left,
    int Right,
    Expr? Literal = null,
    Routine? Routine = null,
    int[]? Operands = null);
