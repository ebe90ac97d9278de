namespace Laplace.Symbolic.Evaluation;

/// <summary>The values of one formula at exact points, to a number of digits. One thread uses an instance.</summary>
internal sealed class PointValues(Expr formula, Symbol variable, int? digits, EvaluationContext context)
{
    public const string Method = "formula";

    /// <summary>The relative error that a value is held to when no digits are asked for.</summary>
    public const double PlainAccuracy = 2e-14;

    /// <summary>The digits that decimal roots get beyond those shown, when values are wanted.</summary>
    public const int ExtraRootDigits = 30;

    // A quick value with a larger relative error than this is left to exact arithmetic.
    private const double QuickAccuracy = 1e-10;

    // A value that is hidden in its error is shown only if that error is this small.
    private const double LargestZero = 1e-10;

    private readonly CompiledFormula compiled = new(formula, variable, context);

    /// <summary>
    /// Whether the variable is in an order or a parameter of a function, where a tiny offset may matter.
    /// </summary>
    private readonly bool variesAParameter =
        formula.Contains(node =>
            node is Call call && call.Parts[..call.Function.Variable].Any(parameter => parameter.Has(variable)));

    /// <summary>Whether a point with no value gets the limit there, if that is the same from both sides.</summary>
    public bool TakesLimits { get; init; }

    private int Bits => BitsFor(digits);

    /// <summary>The bits that give so many correct digits.</summary>
    public static int BitsFor(int? digits) =>
        digits is { } wanted ? (int)((wanted + 1) * Math.Log2(10)) + 1 : HardwareComplex.Precision;

    public static Expr Exactly(Complex z) => Expr.FromDouble(z.Real) + I * Expr.FromDouble(z.Imaginary);

    public DecimalValue At(Expr point) => Describe(() => Enclose(point));

    /// <summary>The value in doubles, if it can be had without exact arithmetic.</summary>
    public Estimate? Quickly(Complex point) =>
        compiled.At(point, new(PlainAccuracy)) is { HasValue: true } value
        && value.Error <= value.Value.Size() * QuickAccuracy
            ? value
            : null;

    /// <summary>The limit as the variable falls to zero.</summary>
    public DecimalValue AtZeroFromAbove() => Describe(EncloseAtZero);

    private Ball<BigComplex> EncloseAtZero() =>
        !Breakpoint.In(formula, variable).Any() && Direct(Zero) is { IsKnown: true } value
            ? value
            : Limit.AtZero(formula, variable, Bits, context);

    private Ball<BigComplex> Enclose(Expr point)
    {
        var value = Direct(point);
        if (value.IsKnown || !TakesLimits || context.Failure is not null)
        {
            return value;
        }

        var above = Limit.AtZero(formula.Replace(variable, point + T), T, Bits, context);
        var gap = above.IsKnown ? above - Limit.AtZero(formula.Replace(variable, point - T), T, Bits, context) : above;
        return gap.IsKnown && gap.MayBeZero ? above : Ball<BigComplex>.Unknown;
    }

    /// <summary>
    /// Where short floats fail, the point is put in exactly, which settles exact zeros, poles and the edges of steps.
    /// </summary>
    private Ball<BigComplex> Direct(Expr point)
    {
        var isLongParameter = variesAParameter && FunctionCall.MayHideAnOffset(point);
        if (!isLongParameter
            && compiled.Briefly(point, digits is null ? PlainAccuracy : Math.ScaleB(1, -Bits)) is { } brief)
        {
            return brief;
        }

        if (context.Failure is not null)
        {
            return Ball<BigComplex>.Unknown;
        }

        var exact = Substituted(point);
        return exact == Undefined && !formula.Calls(Head.Heaviside, Head.Piecewise) ? Ball<BigComplex>.Unknown
            : (exact == formula || exact == Undefined ? compiled : new(exact, variable, context))
                .AtExact(point, Bits, default);
    }

    private Expr Substituted(Expr point)
    {
        try
        {
            // Decimal roots must not be added up exactly, which would hide their errors.
            return context.RootDigits is null
                ? formula.Replace(variable, point)
                : formula.Rewrite(node => node is Call(Head.Heaviside, _) ? node.Replace(variable, point) : node);
        }
        catch (TooLargeException)
        {
            return formula;
        }
    }

    private DecimalValue Describe(Func<Ball<BigComplex>> compute)
    {
        try
        {
            var value = compute();
            return value.IsKnown && (!value.MayBeZero || value.Radius <= LargestZero)
                ? DecimalValue.Of(value, digits, Method)
                : DecimalValue.Withheld(
                    context.Failure ?? "There is no finite value here, or it is too large to compute.", Method);
        }
        catch (TooLargeException error)
        {
            return DecimalValue.Withheld(error.Message, Method);
        }
    }
}
