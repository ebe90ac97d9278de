using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace Laplace.Symbolic.Tests;

/// <summary>
/// Runs a seeded property, and fails it if too many of its cases were discarded for it to mean anything.
/// </summary>
internal static class Law
{
    private const double MostDiscarded = 0.1;

    /// <summary>The script ./properties sets these, for a long run with a fresh seed.</summary>
    private static readonly ulong Seed =
        ulong.Parse(Environment.GetEnvironmentVariable("PROPERTY_SEED") ?? "2024", CultureInfo.InvariantCulture);

    private static readonly int Repeats =
        int.Parse(Environment.GetEnvironmentVariable("PROPERTY_REPEATS") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>The claim gives null for a case that it cannot judge.</summary>
    public static void Holds<T>(
        Arbitrary<T> cases, int count, Func<T, bool?> claim, double mostDiscarded = MostDiscarded)
    {
        count *= Repeats;
        var discarded = 0;
        var property = Prop.ForAll(cases, value =>
        {
            var holds = claim(value);
            discarded += holds is null ? 1 : 0;
            return holds ?? true;
        });
        Check.One(Seeded(count), property);
        Assert.True(discarded <= mostDiscarded * count, $"{discarded} of {count} cases were discarded.");
    }

    /// <summary>A ready property, which discards cases in FsCheck's own way.</summary>
    public static void Holds(Property property, int count) =>
        Check.One(Seeded(count * Repeats).WithMaxRejected((int)(MostDiscarded * count * Repeats)), property);

    private static Config Seeded(int count) =>
        Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(count).WithReplay(Seed, 6001);

    /// <summary>
    /// The unchecked formula of the forward search, so that a law tests the rules and not the checker.
    /// </summary>
    public static Expr Forward(Expr f, bool alwaysMeijerG = false) =>
        (FormulaSearch.Forward(f, Options(alwaysMeijerG), default) as Transforms.Outcome.Found)?.Formula!;

    public static Expr Inverse(Expr image, bool alwaysMeijerG = false) =>
        (FormulaSearch.Inverse(image, Options(alwaysMeijerG), default) as Transforms.Outcome.Found)?.Formula!;

    static SearchOptions Options(bool alwaysMeijerG) => new(
        Assumptions.None,
        new()
        {
            Method = alwaysMeijerG ? TransformMethod.MeijerG : TransformMethod.Automatic,
            Timeout = TimeSpan.FromMinutes(1),
        });

    /// <summary>Whether two formulas have the same values at the points; null where either is missing.</summary>
    public static bool? Agree(Expr? x, Expr? y, string variable, params string[] points)
    {
        Expr[] at = [.. points.Select(Expr.Parse)];
        return x is null || y is null ? null : x.EvaluateAt(variable, at).Zip(y.EvaluateAt(variable, at)).All(pair =>
            pair.First.Estimate.HasValue
            && (pair.First.Estimate.Value - pair.Second.Estimate.Value).Magnitude <= 1e-11 * (
                1e-3 + pair.First.Estimate.Value.Magnitude));
    }

    public static bool? AgreeInS(Expr? x, Expr? y) => Agree(x, y, "s", "7.3", "6.1+4.7i", "5.9-11i");

    public static bool? AgreeInT(Expr? x, Expr? y) => Agree(x, y, "t", "0.37", "1.63", "2.71", "4.43");
}
