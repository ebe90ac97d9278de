using static Laplace.Symbolic.Rules.Rule;
using static Laplace.Symbolic.Rules.Stage;

namespace Laplace.Symbolic.Inverse;

/// <summary>The rules for a function of s, in order.</summary>
internal static class InverseRules
{
    public static readonly Strategy All = new(
        new Rule("Term by term", Direct, Always, Inversion.TermByTerm).OnSums,

        new("Unknown transform", Decisive, UnknownImages.OccurIn, UnknownImages.Of),
        new("Power", Decisive, Always, ImageProducts.PowerLog),
        new("Closure formula, or a table pair", Direct, Always, ImageProducts.ByTable),
        Rewrite("Take the leading power out of the logarithm", Direct, ImageProducts.LeadingPowerApart),
        new("Shift rule", Direct, Always, Centres.Shifted),
        new("Use an identity", Restating, Always, ImageProducts.ByIdentity),
        new("A repeated pole is a derivative", Restating, ImageProducts.HasFineRoot, ImageProducts.ByPoleDerivative),
        new("Terms about each branch point", Restating, Always, ImageProducts.AboutBranchPoints),
        Rewrite("Split the logarithm", Restating, ImageProducts.LogarithmsApart),
        Rewrite("Clear the roots from the denominator", Restating, image => Conjugates.Rationalized(image, S)),
        new("A repeated pole is a derivative", Restating, Always, ImageProducts.ByPoleDerivative),
        Rewrite("Write the sinusoids as exponentials", Restating, ImageProducts.InExponentials),
        new Rule("Differentiate", Restating, Always, ImageProducts.ByDerivative).Once);

    private static Rule Rewrite(string name, Stage stage, Func<Expr, Expr> rewrite) =>
        Restatement(name, stage, Always, rewrite, Inversion.Of);
}
