namespace Laplace.Symbolic.Evaluation;

/// <summary>What all the formulas of one numerical task share. One thread uses an instance.</summary>
internal sealed class EvaluationContext
{
    // So many digits of a decimal root may have been lost in the algebra.
    private const int LostDigits = 10;

    private Dictionary<(Expr, int, Type), object>? shared;

    /// <summary>
    /// Whether ten digits will do, so that special functions take their quick form and slow series are given up.
    /// </summary>
    public bool IsRough { get; init; }

    /// <summary>Why the last evaluation failed, where longer floats would not help.</summary>
    public string? Failure { get; set; }

    /// <summary>The digits of the decimal roots in the formulas; null where all numbers are exact.</summary>
    public int? RootDigits { get; init; }

    /// <summary>The relative error of a long number.</summary>
    public Magnitude LiteralError =>
        RootDigits is { } digits ? Magnitude.Of(1, -(int)((digits - LostDigits) * Math.Log2(10))) : default;

    /// <summary>The quadrature rule of a precision, whose nodes all the integrals of the task share.</summary>
    public TanhSinh<TNumber> Rule<TNumber>(int bits) where TNumber : struct, IComplex<TNumber> =>
        Shared(Zero, bits, () => new TanhSinh<TNumber>(bits));

    /// <summary>What is worked out once for a formula at a precision, such as its roots.</summary>
    public TState Shared<TState>(Expr formula, int bits, Func<TState> create) where TState : class
    {
        shared ??= [];
        var key = (formula, bits, typeof(TState));
        return (TState)(shared.TryGetValue(key, out var known) ? known : shared[key] = create());
    }

    /// <summary>The sector of a transform, which is sought once.</summary>
    public (Sector Sector, Expr Image)? SectorOf(Expr image, Symbol s) =>
        Shared(image, 0, () => Tuple.Create(SectorAnalysis.Of(image, s))).Item1;
}
