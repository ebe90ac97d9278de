namespace Laplace.Numeric.SpecialFunctions;

/// <summary>A formula over balls, written once for every precision.</summary>
internal interface IFormula
{
    Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T>;
}
