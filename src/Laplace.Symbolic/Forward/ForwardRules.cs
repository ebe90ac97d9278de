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
        Rewrite("Put t = k cosh(u)", Restating, Substitutions.Hyperbolic).OnSums,
        new Rule("Use an identity", Restating, f => f.ExpandIn(T) is Sum, Kernels.ByIdentity).OnSums,
        new Rule("Cancel common factors", LastResort, Always, SmoothTerms.Cancelled).OnSums,
        new Rule(LogarithmRule.Name, LastResort, f => LogarithmRule.AppliesTo(f, T), ByExponent).OnSums,
        new Rule("Write it as a finite sum", LastResort, f => f is not Sum, FiniteSums.Of).Once.OnSums,

        new("Power", Decisive, f => Kernel.Of(f).Rest.IsOne, Kernels.PowerLaw),

        new("Derivatives and integrals", Direct, f => Kernel.Of(f).Logs == 0, Kernels.ByOperator),
        new("Closure formula, or a table pair", Direct, Always, Kernels.ByTable),
        new("Series of exponentials", Direct, f => Kernel.Of(f).Logs == 0, ExponentialSums.Of),
        new("Euler's integral", Direct, Always, EulerIntegrals.Of),
        new("Two confluent functions", Direct, Always, ConfluentProducts.Of),

        new(LogarithmRule.Name, Restating, f => LogarithmRule.AppliesTo(f, T), ByExponent),
        new("Use an identity", Restating, Always, Kernels.ByIdentity),
        new Rule("Split into partial fractions", Restating, Always, Kernels.ByFractions).Once,
        Rewrite("Write the sinusoid as a Bessel function", Restating, f => Respelling.AsBessel(f, T)),
        Rewrite("Write the sinusoids as exponentials", Restating, Kernels.InExponentials),
        new Rule("Delay rule, read backwards", Restating, f => !f.Calls(Head.Heaviside), Substitutions.Advanced).Once,
        new Rule("Even and odd terms", Restating, f => f.Calls(Head.Re, Head.Im), Substitutions.ByEvenAndOddTerms).Once,
        Rewrite("Add the conjugate", Restating, Substitutions.WithConjugate),

        new Rule("Write it as a finite sum", LastResort, Always, FiniteSums.Of).Once,
        new Rule("Work out the integral", LastResort, f => f.Calls(Head.Integral), Kernels.WithIntegralsNamed).Once,
        new("A derivative by a scale", LastResort, Always, Kernels.ByScale),
        new("Closure formula for any power", LastResort, Always, (f, search) => IrrationalPowers.Of(f, T, search)),
        new Rule("Integrate by parts", LastResort, Always, Kernels.ByDerivative).Once,
        new Rule("Integrate the other way", LastResort, Always, Kernels.ByIntegral).Once,
        new("Write one factor as its power series", LastResort, Always, DoubleSeries.Of));

    private static Derivation? ByExponent(Expr f, Search search) => LogarithmRule.Of(f, T, search, SmoothTerms.Of);

    private static Rule Rewrite(string name, Stage stage, Func<Expr, Expr> rewrite) =>
        Restatement(name, stage, Always, rewrite, SmoothTerms.Of);
}
