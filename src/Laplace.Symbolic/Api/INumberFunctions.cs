namespace Laplace.Symbolic.Api;

/// <summary>
/// What differs between real and complex delegates. NaN stands for any value that the type cannot hold.
/// </summary>
internal interface INumberFunctions<TNumber>
    where TNumber : struct, INumberBase<TNumber>
{
    TNumber From(Complex z);

    Complex ToComplex(TNumber x);

    Func<TNumber, TNumber> Exp(Operand<TNumber> u);

    Func<TNumber, TNumber> Sqrt(Operand<TNumber> u);

    Func<TNumber, TNumber> Pow(Operand<TNumber> u, Operand<TNumber> exponent);

    /// <summary>The function by the runtime's own routines; null where it has none.</summary>
    Func<TNumber, TNumber>? Call(Head head, Operand<TNumber>[] arguments);

    Func<TNumber, TNumber> Careful(CarefulFormula formula);
}
