using static Laplace.Symbolic.Rules.Rule;
using static Laplace.Symbolic.Rules.Stage;

namespace Laplace.Symbolic.Forward;

/// <summary>
/// The rules for a function of t, in order. <see cref="Transformation"/> has taken off its impulses, series and steps.
/// </summary>
internal static class ForwardRules
{
    public static readonly Strategy All = new(
        new Rule("Term by term", Direct, Always, SmoothTerms.TermByTerm).OnSums,
        new Rule("Terms that are one side of a row", Restating, Always, SmoothTerms.ByRows).OnSums,
        new Rule("Cancel common factors", LastResort, Always, SmoothTerms.Cancelled).OnSums,

        new("Power", Decisive, f => Kernel.Of(f).Rest.IsOne, Kernels.PowerLaw),
        new("A logarithm is a derivative by an exponent", Decisive, f => Kernel.Of(f).Logs > 0, Kernels.ByExponent),
        new("Derivatives and integrals", Direct, f => Kernel.Of(f).Logs == 0, Kernels.ByOperator),
        new("Closure formula, or a table pair", Direct, Always, Kernels.ByTable),
        new("Series of exponentials", Direct, f => Kernel.Of(f).Logs == 0, ExponentialSums.Of),
        new("Use an identity", Restating, Always, Kernels.ByIdentity),
        new Rule("Split into partial fractions", Restating, Always, Kernels.ByFractions).Once,
        Restatement("Write the sinusoids as exponentials", Restating, Always, Kernels.InExponentials, SmoothTerms.Of),
        new Rule("Integrate by parts", LastResort, Always, Kernels.ByDerivative).Once,
        new("Write one factor as its power series", LastResort, Always, DoubleSeries.Of));
}
