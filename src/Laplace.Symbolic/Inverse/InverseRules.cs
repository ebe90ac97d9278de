using static Laplace.Symbolic.Rules.Rule;
using static Laplace.Symbolic.Rules.Stage;

namespace Laplace.Symbolic.Inverse;

/// <summary>The rules for a function of s, in order.</summary>
internal static class InverseRules
{
    public static readonly Strategy All = new(
        new Rule("Term by term", Direct, Always, Inversion.TermByTerm).OnSums,
        new Rule("Sum the residues", Direct, ResidueSeries.AppliesTo, ResidueSeries.Of).OnSums,
        new Rule("Take out a derivative", Restating, HermiteReduction.AppliesTo, HermiteReduction.Of).Once.OnSums,
        Rewrite("Write the sinusoid as a Bessel function", LastResort, image => Respelling.AsBessel(image, S)).OnSums,
        new Rule("Clear the roots, then convolve", LastResort, Always, ImageProducts.WithRootsBelow).OnSums,
        Restatement(
            "Write J and Y as waves",
            LastResort,
            image => image.CallsOn(S, Head.BesselY) && image.CallsOn(S, Head.Sin, Head.Cos),
            ImageProducts.InHankelFunctions,
            Inversion.Of).OnSums,

        new("Unknown transform", Decisive, UnknownImages.OccurIn, UnknownImages.Of),
        new("Power", Decisive, Always, ImageProducts.PowerLog),
        new Rule("Invert a series", Decisive, image => image.CallsOn(S, Head.Sum), SeriesImages.OfSum).Once,

        new("Closure formula, or a table pair", Direct, Always, ImageProducts.ByTable),
        new("A quotient of gamma functions", Direct, GammaQuotients.OccurIn, GammaQuotients.Of),
        Rewrite("Take the leading power out of the logarithm", Direct, ImageProducts.LeadingPowerApart),
        new("Shift rule", Direct, Always, Centres.Shifted),

        new("Use an identity", Restating, Always, ImageProducts.ByIdentity),
        new("A repeated pole is a derivative", Restating, ImageProducts.HasFineRoot, ImageProducts.ByPoleDerivative),
        new(LogarithmRule.Name, Restating, image => LogarithmRule.AppliesTo(image, S), ByExponent),
        new("Terms about each branch point", Restating, Always, ImageProducts.AboutBranchPoints),
        Rewrite("Split the logarithm", Restating, ImageProducts.LogarithmsApart),
        Rewrite("Clear the roots from the denominator", Restating, image => Conjugates.Rationalized(image, S)),
        new("A repeated pole is a derivative", Restating, Always, ImageProducts.ByPoleDerivative),
        Rewrite("Write the sinusoids as exponentials", Restating, ImageProducts.InExponentials),
        Rewrite("Addition theorem", Restating, ImageProducts.WithAnglesSplit),
        new Rule("Differentiate", Restating, Always, ImageProducts.ByDerivative).Once,
        new(
            "A digamma function is a derivative",
            Restating,
            image => image.Calls(Head.Digamma),
            GammaQuotients.WithDigamma),

        Rewrite("Factor over the complex numbers", LastResort, ImageProducts.OverLinearFactors),
        new(
            "Closure formula for any power",
            LastResort,
            Always,
            (image, search) => IrrationalPowers.Of(image, S, search)),
        new Rule("Binomial theorem", LastResort, Always, SeriesImages.OfBinomial).Once,
        new Rule("Expand in powers of an exponential", LastResort, Always, SeriesImages.OfExponentials).Once,
        new Rule("Write the function as its series", LastResort, Always, SeriesImages.OfParameters).Once,
        new Rule("Invert under the Mellin integral", LastResort, Always, OrderImages.Of).Once,
        new Rule("Expand in powers of one term", LastResort, Always, SeriesImages.OfTrinomial).Once,
        new Rule("Convolution rule", LastResort, Always, Convolution.Of).Unrestated);

    private static Derivation? ByExponent(Expr image, Search search) =>
        LogarithmRule.Of(image, S, search, Inversion.Of);

    private static Rule Rewrite(string name, Stage stage, Func<Expr, Expr> rewrite) =>
        Restatement(name, stage, Always, rewrite, Inversion.Of);
}
