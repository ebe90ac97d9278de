namespace Laplace.Symbolic;

/// <summary>
/// Formulas as delegates, for inner loops. No code is generated, so they are as fast under native AOT. Many threads
/// may call one delegate.
/// </summary>
/// <remarks>
/// A delegate rounds as a hand-written lambda does, and gives no error bound: for one, use
/// <see cref="Evaluator.EvaluateAt"/>. Where doubles overflow or leave the real line on the way, the point is worked
/// out again in longer complex floats. Branches are principal, and impulses count as zero.
/// </remarks>
public static class Compiler
{
    /// <summary>The formula as a real function. It gives NaN where the value is not real, or there is none.</summary>
    /// <exception cref="ArgumentException">Another name has no value, or the formula is no function.</exception>
    public static Func<double, double> Compile(this Expr formula, string variable)
    {
        var (f, symbol) = Prepared(formula, variable);
        if (!f.HasI)
        {
            return new DelegateBuilder<double>(symbol, new RealFunctions()).Whole(f);
        }

        var (complex, careful) = (CompileComplex(formula, variable), new CarefulFormula(f, symbol));
        return x => RealFunctions.RealOrNaN(complex(x)) is var y && !double.IsNaN(y) ? y : careful.Real(x);
    }

    /// <summary>The formula as a complex function. It gives a value that is not finite where there is none.</summary>
    /// <exception cref="ArgumentException">Another name has no value, or the formula is no function.</exception>
    public static Func<Complex, Complex> CompileComplex(this Expr formula, string variable)
    {
        var (f, symbol) = Prepared(formula, variable);
        return new DelegateBuilder<Complex>(symbol, new ComplexFunctions()).Whole(f);
    }

    private static (Expr Function, Symbol Variable) Prepared(Expr formula, string variable)
    {
        ArgumentNullException.ThrowIfNull(variable);
        var (f, symbol) = (Differentiation.Pin(Impulses.RegularPart(Expr.Scalar(formula))), new Symbol(variable));
        Evaluator.RequireValues(f, symbol);
        return (f, symbol);
    }
}
