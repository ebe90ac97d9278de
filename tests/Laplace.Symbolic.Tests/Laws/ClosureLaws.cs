using FsCheck;
using FsCheck.Fluent;

namespace Laplace.Symbolic.Tests;

/// <summary>The operations of a parameter set, on sets with a symbol in them and at awkward values of it.</summary>
public class ClosureLaws
{
    /// <summary>Quadrature of a numerical G often runs out of steps, and a named form may exclude the value.</summary>
    private const double MostDiscarded = 0.35;

    private static Arbitrary<(ParameterSet Set, Expr Value)> Sets => Arb.Zip(
        Arbitraries.ParameterSets, Gen.Elements<Expr>(0.3, 0.6875, 0.5, 1, 2).ToArbitrary());

    [Fact]
    public void The_closure_formula_is_the_integral() => Law.Holds(Sets, 20, item =>
    {
        var original = item.Set.Substitute("nu", item.Value);
        var image = item.Set.Forward().Value.Substitute("nu", item.Value);
        var verdict = PairCheck.Check(original.Formula, image.Formula, 1, Assumptions.None);
        return verdict is Verdict.Unchecked ? null : verdict is Verdict.Verified;
    }, MostDiscarded);

    /// <summary>Without the check of <see cref="ParameterSet.ToNamed"/>, which would hide a wrong name.</summary>
    [Fact]
    public void A_named_form_is_the_numerical_G_wherever_it_claims_a_value() => Law.Holds(Sets, 80, item =>
    {
        var (image, nu) = (item.Set.Forward().Value, new Symbol("nu", Traits.Positive));
        var term = image.Term.Map(part => part.Substitute("nu", nu)).Over(Build.S);
        var named = Reduction.Of(term, Build.S, new(Assumptions.None, Handbook.BuiltIn));
        var needs = Domain.Conditions(named, Assumptions.None, 1, Build.S);
        var found = named.Replace(nu, item.Value).Replace(Build.S, Build.PlainS);
        return needs?.All(need => Assumptions.None.Proves(need.Replace(nu, item.Value))) == true
            ? Law.Agree(image.Formula.Substitute("nu", item.Value), found, "s", "4.3", "2.1+1.7i")
            : null;
    }, MostDiscarded);

    [Fact]
    public void The_inverse_closure_undoes_the_forward_one() =>
        Law.Holds(Sets, 20, item => Same(item.Set, item.Set.Forward().Value.Inverse().Value, item.Value, "0.7"));

    [Fact]
    public void The_identities_keep_the_value_on_the_whole_half_plane() => Law.Holds(Sets, 15, item =>
    {
        var image = item.Set.Forward().Value;
        ParameterSet[] forms = [image.MultiplyOrder(2), image.InvertArgument(), image.ShiftParameters(0.25)];
        return forms.All(form => Same(image, form, item.Value, "0.9+3.1i") == true);
    });

    private static bool? Same(ParameterSet first, ParameterSet second, Expr nu, string point) =>
        Law.Agree(first.Substitute("nu", nu).Formula, second.Substitute("nu", nu).Formula, first.Variable, point);
}
