using System.Runtime.CompilerServices;

namespace Laplace.Symbolic.Api;

/// <summary>ax² + bx + c.</summary>
internal readonly struct Quadratic<TNumber>
    where TNumber : struct, INumberBase<TNumber>
{
    private readonly TNumber a, b, c;
    private readonly int degree;

    /// <param name="coefficients">One to three, from the constant up.</param>
    public Quadratic(ReadOnlySpan<TNumber> coefficients)
    {
        degree = coefficients.Length - 1;
        c = coefficients[0];
        b = degree > 0 ? coefficients[1] : TNumber.Zero;
        a = degree > 1 ? coefficients[2] : TNumber.Zero;
    }

    /// <summary>For doubles, two idle products cost less than a choice by the degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TNumber At(TNumber x) =>
        typeof(TNumber) == typeof(double) || degree == 2 ? (a * x + b) * x + c
        : degree == 1 ? b * x + c
        : c;
}
