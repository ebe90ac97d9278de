namespace Laplace.Symbolic.Api;

/// <summary>
/// The closure formulas on a public parameter set, with the conditions under which they are theorems.
/// </summary>
internal static class SetClosure
{
    private const string TooLong = "The closure formula would make the lists too long.";

    public static ParameterSetResult Forward(ParameterSet set, string variable)
    {
        var symbols = new SetSymbols(set.Term.AsList(), set.Conditions);
        var original = set.Term.Map(symbols.In).Over(T).Oriented(1);
        if ((IsTooLong(original) ? TooLong : Obstacle(original)) is { } obstacle)
        {
            return new(obstacle);
        }

        var image = Closure.Forward(original);
        return Conclude(set, symbols, original, PlainTerm.Of(image, S), variable, Abscissa(original, image));
    }

    /// <summary>The inverse formula undoes the forward one, so it holds where that one holds for its result.</summary>
    public static ParameterSetResult Inverse(ParameterSet set, string variable)
    {
        var symbols = new SetSymbols(set.Term.AsList(), set.Conditions);
        var image = set.Term.Map(symbols.In).Over(S).Oriented(-1);
        if (IsTooLong(image))
        {
            return new(TooLong);
        }

        // With p > q, G has an essential singularity at s = ∞, and is tame only for |arg z| ≤ δπ.
        if (image.G.P > image.G.Q && 2 * image.G.Delta < image.Power.Abs)
        {
            return new("The function grows exponentially within every right half-plane, so it is no transform.");
        }

        var original = Closure.Inverse(image);
        return Obstacle(original) is { } obstacle
            ? new(obstacle)
            : Conclude(set, symbols, original, PlainTerm.Of(original, T), variable, abscissa: null);
    }

    private static bool IsTooLong(GTerm term) => term.Power.Abs.Numerator > ParameterSet.LargestOrder;

    /// <summary>Why the forward formula does not hold for a term, whatever its parameters; null where it may.</summary>
    private static string? Obstacle(GTerm original) => original.G switch
    {
        { Bm: [] } g when g.P < g.Q => "G is zero, since m = 0 and p < q, and the closure formula does not apply.",
        var g when g.P >= g.Q && g.Delta < 0 => "The closure formula needs m + n >= (p + q)/2 where p >= q.",
        _ when Asymptotics.Conditions(original) is null =>
            "The closure formula does not apply across the branch point of G on the time axis.",
        _ when Asymptotics.Abscissa(original) is null =>
            "The closure formula does not apply, since G grows faster than any exponential of time.",
        _ => null,
    };

    /// <summary>
    /// The image has a branch point at s = 0. If the original grows and the image has p = q, it has more on the circle
    /// |z| = 1, outside which its series in 1/s holds.
    /// </summary>
    private static Expr Abscissa(GTerm original, GTerm image)
    {
        var growth = Asymptotics.Abscissa(original)!;
        var grows = original.G.Delta < 0 && !growth.IsZero && growth != MinusInfinity;
        return !grows ? Zero : image.G.P == image.G.Q ? Pow(image.Scale, Num(-1 / image.Power)) : growth;
    }

    private static ParameterSetResult Conclude(
        ParameterSet set, SetSymbols symbols, GTerm original, PlainTerm result, string variable, Expr? abscissa)
    {
        Expr[] needs = [.. Asymptotics.Conditions(original)!.Select(OnRealParts)];
        if (needs.FirstOrDefault(need => symbols.Facts.Decide(need) == false) is { } broken)
        {
            return new("The closure formula needs a function of time that is integrable and has no impulse: "
                + $"{symbols.Out(broken)} does not hold.");
        }

        var term = result.Map(symbols.Out);
        return term.Conditions([.. set.Conditions, .. symbols.Open(needs)], out var fault) is { } conditions
            ? new(new ParameterSet(term, variable, conditions, abscissa is null ? null : symbols.Out(abscissa)))
            : new(fault!);
    }

    /// <summary>A complex exponent is integrable by its real part.</summary>
    private static Expr OnRealParts(Expr condition) =>
        condition.HasI ? condition.Map(ComplexParts.RealPart) : condition;
}
