using System.Runtime.CompilerServices;

namespace Laplace.Symbolic.Api;

/// <summary>
/// Turns a formula into nested closures. The cost is in the calls, so each closure does as much as its shape allows: a
/// whole polynomial, three terms or factors, or a quotient.
/// </summary>
internal sealed class DelegateBuilder<TNumber>(Symbol variable, INumberFunctions<TNumber> functions)
    where TNumber : struct, INumberBase<TNumber>
{
    /// <summary>Horner's rule pays for absent terms too, so higher powers are raised by squaring.</summary>
    private const int HighestHornerDegree = 12;

    /// <summary>The degree up to which an <see cref="Operand{TNumber}"/> holds a polynomial itself.</summary>
    private const int InlineDegree = 2;

    /// <summary>The most operands of one closure.</summary>
    private const int Width = 3;

    /// <summary>The formula, which is worked out again with care wherever doubles give no finite value.</summary>
    public Func<TNumber, TNumber> Whole(Expr formula)
    {
        var (fast, careful) = (Compile(formula), Careful(formula));
        return x =>
        {
            var value = fast.At(x);
            return TNumber.IsFinite(value) ? value : Retried(careful, x, value);
        };
    }

    /// <summary>An overflow stays infinite where the careful value is no double either.</summary>
    private static TNumber Retried(Func<TNumber, TNumber> careful, TNumber x, TNumber first) =>
        careful(x) is var second && TNumber.IsFinite(second) ? second : first;

    private static Operand<TNumber> Add(Operand<TNumber>[] terms) => terms switch
    {
        [var u] => u,
        [var u, var v] => new(x => u.At(x) + v.At(x)),
        [var u, var v, var w] => new(x => u.At(x) + v.At(x) + w.At(x)),
        _ => Add([.. terms.Chunk(Width).Select(Add)]),
    };

    private static Operand<TNumber> Multiply(Operand<TNumber>[] factors) => factors switch
    {
        [] => new([TNumber.One]),
        [var u] => u,
        [var u, var v] => new(x => u.At(x) * v.At(x)),
        [var u, var v, var w] => new(x => u.At(x) * v.At(x) * w.At(x)),
        _ => Multiply([.. factors.Chunk(Width).Select(Multiply)]),
    };

    private static Operand<TNumber> Divide(Operand<TNumber> above, Operand<TNumber>[] below) => below switch
    {
        [] => above,
        [var u] => new(x => Quotient(above.At(x), u.At(x))),
        [var u, var v] => new(x => Quotient(above.At(x), u.At(x) * v.At(x))),
        [var u, var v, var w] => new(x => Quotient(above.At(x), u.At(x) * v.At(x) * w.At(x))),
        _ => Divide(above, [Multiply(below)]),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TNumber Quotient(TNumber above, TNumber below) => Operand<TNumber>.Quotient(above, below);

    /// <summary>A step times a value is zero where the step is, even if the value does not exist there.</summary>
    private static Operand<TNumber> Gated(Operand<TNumber> value, Operand<TNumber> step) =>
        new(x => step.At(x) is var height && TNumber.IsZero(height) ? height : height * value.At(x));

    private static Operand<TNumber> Raise(Operand<TNumber> u, int power) => power switch
    {
        1 => u,
        2 => new(x => Square(u.At(x))),
        _ => new(x => WholePower(u.At(x), power)),
    };

    private static TNumber Square(TNumber x) => x * x;

    private static TNumber WholePower(TNumber x, int power)
    {
        var result = power % 2 == 1 ? x : TNumber.One;
        while ((power >>= 1) > 0)
        {
            x *= x;
            result = (power & 1) == 1 ? result * x : result;
        }

        return result;
    }

    private static Operand<TNumber> Horner(TNumber[] coefficients) => coefficients switch
    {
        [var a, var b, var c, var d] => new(x => a + x * (b + x * (c + x * d))),
        [var a, var b, var c, var d, var e] => new(x => a + x * (b + x * (c + x * (d + x * e)))),
        [var a, var b, var c, var d, var e, var f] => new(x => a + x * (b + x * (c + x * (d + x * (e + x * f))))),
        _ => new(x =>
        {
            var sum = coefficients[^1];
            for (var k = coefficients.Length - 2; k >= 0; k--)
            {
                sum = sum * x + coefficients[k];
            }

            return sum;
        }),
    };

    private Operand<TNumber> Compile(Expr x) => x switch
    {
        _ when DegreeOf(x) <= InlineDegree => Polynomial([x]),
        Sum(var terms) => SumOf(terms),
        Product(var factors) => ProductOf(factors),
        Power(Constant("e"), var exponent) => new(functions.Exp(Compile(exponent))),
        Power(_, Number({ Sign: < 0 })) => ProductOf([x]),
        Power(var @base, { SmallInteger: int whole }) => Raise(Compile(@base), whole),
        Power(var @base, Number exponent) when (2 * exponent).SmallInteger is int halves =>
            Raise(new(functions.Sqrt(Compile(@base))), halves),
        Power(var @base, var exponent) => new(functions.Pow(Compile(@base), Compile(exponent))),
        Call(Head.Piecewise, var cases) => Choice(cases),
        Call { Function.Numeric: { } numeric } call when !HidesAnOffset(call) => CallOf(call, numeric),
        _ => new(Careful(x)),
    };

    private Func<TNumber, TNumber> Careful(Expr x) => functions.Careful(new(x, variable));

    /// <summary>Whether doubles could lose the difference between an order and a whole number.</summary>
    private static bool HidesAnOffset(Call call) =>
        !SignalFn.All.Contains(call.Function) && call.Parts[..^1].Any(FunctionCall.MayHideAnOffset);

    /// <summary>The degree of a term c·xⁿ for Horner's rule; null for any other term.</summary>
    private int? DegreeOf(Expr term) =>
        term.Monomial(variable) is (_, { SmallInteger: >= 0 and <= HighestHornerDegree and int degree })
            ? degree
            : null;

    private Operand<TNumber> Polynomial(Expr[] terms)
    {
        var byDegree = terms.ToLookup(term => DegreeOf(term)!.Value, term => term.Separate(variable).Constant);
        var count = byDegree.Max(group => group.Key) + 1;
        TNumber[] coefficients = [.. Enumerable.Range(0, count).Select(k => ValueOf(Build.Add(byDegree[k])))];
        return count <= InlineDegree + 1 ? new(coefficients) : Horner(coefficients);
    }

    /// <summary>A constant that underflows is NaN, so that the careful evaluator takes over.</summary>
    private TNumber ValueOf(Expr constant)
    {
        var value = constant is Number(var exact) ? exact.ToDouble() : constant.Evaluate().Estimate.Value;
        return functions.From(constant.IsZero || value.Magnitude > Tolerance.Underflow ? value : Complex.NaN);
    }

    private Operand<TNumber> SumOf(ImmutableArray<Expr> terms)
    {
        var byShape = terms.ToLookup(term => DegreeOf(term) is not null);
        var others = byShape[false].Select(Compile);
        return Add(byShape[true].Any() ? [.. others, Polynomial([.. byShape[true]])] : [.. others]);
    }

    private Operand<TNumber> ProductOf(ImmutableArray<Expr> factors)
    {
        Expr[] steps = [.. factors.Where(factor => factor is Call(Head.Heaviside, _) && factor.Has(variable))];
        Expr[] divisors =
            [.. factors.Where(factor => factor.Exponent is Number({ Sign: < 0 }) && factor.Has(variable))];
        Expr[] monomial = [.. factors.Where(factor => DegreeOf(factor) <= InlineDegree)];
        var others = factors.Except([.. steps, .. divisors, .. monomial]).Select(Compile);

        var above = Multiply(monomial is [] ? [.. others] : [Polynomial([Mul(monomial.AsSpan())]), .. others]);
        var quotient = PartialFraction(above, divisors)
            ?? Divide(above, [.. divisors.Select(divisor => Compile(Reciprocal(divisor)))]);
        return steps.Select(Compile).Aggregate(quotient, Gated);
    }

    private Operand<TNumber>? PartialFraction(Operand<TNumber> above, Expr[] divisors) =>
        divisors is [Power(var divisor, { SmallInteger: int exponent })] && IsQuadratic(divisor)
            ? above.Over(Compile(divisor), -exponent)
            : null;

    private bool IsQuadratic(Expr x) => (x is Sum(var terms) ? terms : [x]).All(term => DegreeOf(term) <= InlineDegree);

    private static Expr Reciprocal(Expr power) =>
        power.Exponent == MinusOne ? power.Base : new Power(power.Base, -power.Exponent);

    private Operand<TNumber> CallOf(Call call, NumericFunction numeric)
    {
        Operand<TNumber>[] arguments = [.. call.Parts.Select(Compile)];
        return new(functions.Call(call.Head, arguments) ?? (x =>
        {
            Span<Complex> values = stackalloc Complex[arguments.Length];
            for (var k = 0; k < arguments.Length; k++)
            {
                values[k] = functions.ToComplex(arguments[k].At(x));
                if (!Complex.IsFinite(values[k]))
                {
                    return functions.From(Complex.NaN);
                }
            }

            return functions.From(numeric.Quick(values));
        }));
    }

    /// <summary>piecewise(value, condition, …, otherwise).</summary>
    private Operand<TNumber> Choice(ImmutableArray<Expr> cases)
    {
        if (cases is not [var first, Relation condition, .. var rest])
        {
            return Compile(cases is [var otherwise] ? otherwise : cases.IsEmpty ? Zero : Undefined);
        }

        var (chosen, margin, other) = (Compile(first), Compile(condition.Margin), Choice(rest));
        var (accepted, none) = (condition.Accepted, functions.From(Complex.NaN));
        return new(x =>
        {
            var side = margin.At(x);
            if (!TNumber.IsFinite(side) || !TNumber.IsRealNumber(side))
            {
                return none;
            }

            var sign = TNumber.IsZero(side) ? Sign.Zero : TNumber.IsNegative(side) ? Sign.Negative : Sign.Positive;
            return (accepted & sign) != 0 ? chosen.At(x) : other.At(x);
        });
    }
}
