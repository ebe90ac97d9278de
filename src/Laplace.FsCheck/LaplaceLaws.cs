using static Laplace.Symbolic.Expr;

namespace Laplace.FsCheck;

/// <summary>
/// The laws of the Laplace transform as properties of one implementation. The two sides are compared by their values
/// at random points, with random positive values for any parameters.
/// </summary>
/// <remarks>
/// A case in which the implementation gives null is discarded, so FsCheck reports a run that tests nothing as
/// exhausted. A formula that has no value fails.
/// </remarks>
public sealed class LaplaceLaws
{
    /// <summary>
    /// Values come with errors near 1e-14, so this leaves room for those and none for a wrong formula.
    /// </summary>
    private const double Tolerance = 1e-11;

    /// <summary>Points are whole multiples of the reciprocal of this prime, so they miss the places of steps.</summary>
    private const int Grain = 101;

    /// <summary>
    /// Re s is up to the first right of the abscissa, |Im s| up to the second, and t up to the third.
    /// </summary>
    private const int Width = 2, Height = 12, LatestTime = 5;

    private static readonly Expr T = Symbol("t"), S = Symbol("s");

    private readonly Func<Expr, Expr?> transform;
    private readonly Arbitrary<Expr> functions;
    private readonly Gen<Expr> frequencies;

    /// <summary>The laws for an implementation.</summary>
    /// <param name="transform">
    /// F(s) for f(t), or null where it gives none. By default the library's closed form.
    /// </param>
    /// <param name="functions">The functions of t. By default <see cref="Arbitraries.ContinuousFunctions"/>.</param>
    /// <param name="abscissa">A line right of which the transforms of all those functions converge.</param>
    public LaplaceLaws(Func<Expr, Expr?>? transform = null, Arbitrary<Expr>? functions = null, double abscissa = 5)
    {
        this.transform = transform ?? (f => (LaplaceTransform.Forward(f) as ClosedForm)?.Formula);
        this.functions = functions ?? Arbitraries.ContinuousFunctions;
        var edge = FromDouble(abscissa);
        frequencies =
            from re in Gen.Choose(1, Width * Grain)
            from im in Gen.Choose(-Height * Grain, Height * Grain)
            select edge + (re + im * I) / Grain;
    }

    private static Gen<Expr> Times =>
        Gen.Choose(1, LatestTime * Grain).Where(k => k % Grain != 0).Select(k => Rational(k, Grain));

    /// <summary>
    /// F is the transform of f, by quadrature at random s and random parameters, as <see cref="Verifier.Pair"/> tests
    /// it. Parameters are positive unless the options assume otherwise. A few cases are enough, as each takes many
    /// points.
    /// </summary>
    public static Property Pair(Expr f, Expr image, TransformOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(image);
        return Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed =>
        {
            var result = Verifier.Pair(f, image, options, seed);
            return (result.Status == PropertyStatus.Holds)
                .When(result.Status != PropertyStatus.Skipped)
                .Label(result.Detail);
        });
    }

    /// <summary>L{c·f − g} = c·F − G.</summary>
    public Property Linearity() => OfTwo((f, g, c) => c * f - g, (first, second, c) => c * first - second);

    /// <summary>L{f ∗ g} = F·G, with the convolution written as an integral.</summary>
    public Property Convolution() => OfTwo((f, g, _) => Convolved(f, g), (first, second, _) => first * second);

    /// <summary>L{e^(−ct) f} = F(s + c).</summary>
    public Property Shift() => Law(takesTwo: false, trial => (
        transform(Exp(-trial.Constant * T) * trial.F),
        transform(trial.F)?.Substitute("s", S + trial.Constant)));

    /// <summary>L{f′} = s·F − f(0). A function with no plain value at 0, or with a jump there, is discarded.</summary>
    public Property Derivative() => Law(takesTwo: false, trial =>
    {
        var (start, slope) = (trial.F.Substitute("t", 0), trial.F.Differentiate("t"));
        return Arbitraries.IsDefined(start) && !HasImpulseAtZero(slope) && transform(trial.F) is { } image
            ? (transform(slope), S * image - start)
            : (null, null);
    });

    /// <summary>The inverse of the transform of f is f, for t &gt; 0.</summary>
    /// <param name="inverse">f(t) for F(s), or null where it gives none. By default the library's closed form.</param>
    public Property RoundTrip(Func<Expr, Expr?>? inverse = null)
    {
        inverse ??= image => (LaplaceTransform.Inverse(image) as ClosedForm)?.Formula;
        return Prop.ForAll(Trial.Of(functions, takesTwo: false, Times), trial =>
            Agreement(trial, "t", transform(trial.F) is { } image ? inverse(image) : null, trial.F));
    }

    private static bool HasImpulseAtZero(Expr x) =>
        (x.View is ExprView.Call(Head.Delta, [var place, _]) && place.Substitute("t", 0) == 0)
        || x.Parts.Any(HasImpulseAtZero);

    private static Expr Convolved(Expr f, Expr g)
    {
        var taken = List(f, g).Names;
        var r = Symbol(Enumerable.Range(0, taken.Count + 1).Select(k => $"r_{k}").Except(taken).First());
        return Call(Head.Integral, f.Substitute("t", T - r) * g.Substitute("t", r), r, 0, T);
    }

    private static Property Agreement(Trial trial, string variable, Expr? found, Expr? expected)
    {
        if (found is null || expected is null)
        {
            return true.When(false);
        }

        DecimalValue ValueOf(Expr side) => side.Substitute(trial.Values).EvaluateAt(variable, [trial.Point])[0];

        var (left, right) = (ValueOf(found), ValueOf(expected));
        var (x, y) = (left.Estimate, right.Estimate);
        var allowed = x.Error + y.Error + Tolerance * y.Value.Magnitude;
        return (x.HasValue && y.HasValue && (x.Value - y.Value).Magnitude <= allowed).Label(
            $"At {variable} = {trial.Point}, {found} is {left}, but the law gives {expected}, which is {right}.");
    }

    private Property Law(bool takesTwo, Func<Trial, (Expr? Found, Expr? Expected)> sides) =>
        Prop.ForAll(Trial.Of(functions, takesTwo, frequencies), trial =>
        {
            var (found, expected) = sides(trial);
            return Agreement(trial, "s", found, expected);
        });

    /// <summary>A law that joins two functions in one way, and their transforms in another.</summary>
    private Property OfTwo(Func<Expr, Expr, Expr, Expr> joinFunctions, Func<Expr, Expr, Expr, Expr> joinImages) =>
        Law(takesTwo: true, trial => transform(trial.F) is { } first && transform(trial.G!) is { } second
            ? (transform(joinFunctions(trial.F, trial.G!, trial.Constant)), joinImages(first, second, trial.Constant))
            : (null, null));
}
