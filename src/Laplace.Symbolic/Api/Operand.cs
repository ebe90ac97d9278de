using System.Runtime.CompilerServices;

namespace Laplace.Symbolic.Api;

/// <summary>
/// A compiled part of a formula. Most leaves are constants, lines, parabolas or partial fractions, and a call costs
/// more than those do. So they are held as p(x), p(x)/q(x) or p(x)/q(x)² with quadratics p and q, and worked out within
/// the delegate that uses them.
/// </summary>
internal readonly struct Operand<TNumber>
    where TNumber : struct, INumberBase<TNumber>
{
    private readonly Func<TNumber, TNumber>? function;
    private readonly Quadratic<TNumber> p, q;
    private readonly int multiplicity;

    public Operand(Func<TNumber, TNumber> function) => this.function = function;

    /// <param name="coefficients">One to three, from the constant up.</param>
    public Operand(ReadOnlySpan<TNumber> coefficients) => p = new(coefficients);

    private Operand(Quadratic<TNumber> p, Quadratic<TNumber> q, int multiplicity) =>
        (this.p, this.q, this.multiplicity) = (p, q, multiplicity);

    private bool IsQuadratic => function is null && multiplicity == 0;

    /// <summary>A divisor that overflows would make the quotient a quiet zero, so it makes it NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TNumber Quotient(TNumber above, TNumber below) =>
        TNumber.IsFinite(below) ? above / below : below * TNumber.Zero;

    /// <summary>This over a power of the divisor, where that is a partial fraction; otherwise null.</summary>
    public Operand<TNumber>? Over(Operand<TNumber> divisor, int power) =>
        IsQuadratic && divisor.IsQuadratic && power is 1 or 2 ? new(p, divisor.p, power) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TNumber At(TNumber x)
    {
        if (function is not null)
        {
            return function(x);
        }

        var above = p.At(x);
        if (multiplicity == 0)
        {
            return above;
        }

        var below = q.At(x);
        return Quotient(above, multiplicity == 1 ? below : below * below);
    }
}
