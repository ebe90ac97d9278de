using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

/// <summary>What the text of a row tells must never hide it from a search that its formulas would serve.</summary>
public class ListedRowTests
{
    private static readonly Handbook Tables = Handbook.BuiltIn;

    [Fact]
    public void Every_form_is_found_by_its_functions_and_by_its_shape() => Assert.All(Tables.Forms, row =>
    {
        Assert.Contains(row, Tables.FormsOf(row.Pattern.Signature));
        Assert.Contains(row, Tables.FormsShaped(row.Shape));
    });

    [Fact]
    public void Every_pair_is_found_from_both_sides() => Assert.All(Tables.Pairs, row =>
    {
        Assert.Contains(row, Tables.PairsOf(row.Original.Signature, T));
        Assert.Contains(row, Tables.PairsOf(row.Image.Signature, S));
    });

    [Fact]
    public void Every_identity_is_found_by_its_function() => Assert.All(
        Tables.Rewrites,
        row => Assert.Contains(row, Tables.RewritesOf(new HashSet<Function> { ((Call)row.Left).Function })));
}
