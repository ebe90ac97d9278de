using System.Runtime.CompilerServices;

namespace Laplace.Symbolic.Api;

/// <summary>
/// A compiled part of a formula. Most leaves are constants, the variable, or lines and parabolas in it, and a call
/// costs more than those do. So they are held as ax² + bx + c, and worked out within the delegate that uses them.
/// </summary>
internal readonly struct Operand<TNumber>
    where TNumber : struct, INumberBase<TNumber>
{
    private readonly Func<TNumber, TNumber>? function;
    private readonly TNumber a, b, c;
    private readonly int degree;

    public Operand(Func<TNumber, TNumber> function) => this.function = function;

    /// <param name="coefficients">One to three, from the constant up.</param>
    public Operand(ReadOnlySpan<TNumber> coefficients)
    {
        degree = coefficients.Length - 1;
        c = coefficients[0];
        b = degree > 0 ? coefficients[1] : TNumber.Zero;
        a = degree > 1 ? coefficients[2] : TNumber.Zero;
    }

    /// <summary>For doubles, two idle products cost less than a choice by the degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TNumber At(TNumber x) =>
        function is not null ? function(x)
        : typeof(TNumber) == typeof(double) || degree == 2 ? (a * x + b) * x + c
        : degree == 1 ? b * x + c
        : c;
}
