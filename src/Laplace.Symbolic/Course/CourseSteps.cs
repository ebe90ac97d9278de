namespace Laplace.Symbolic.Course;

/// <summary>
/// Derives an answer again by the methods of a first course. The derivation shares no rule with the search, and is
/// given only where it ends at the same function.
/// </summary>
internal static class CourseSteps
{
    /// <summary>A problem of a course takes a small part of this.</summary>
    private const long MostSteps = Budget.StepsInSecond;

    /// <summary>Two routes to one formula agree to rounding in doubles, or not at all.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>Points before and after the usual delays, none of them round.</summary>
    private static readonly double[] Points = [0.371, 1.637, 4.43, 11.29];

    /// <summary>The steps from a function of t to its transform; null where a course has no method.</summary>
    /// <param name="f">The function, over plain symbols.</param>
    /// <param name="answer">Its transform.</param>
    /// <param name="facts">What is known of the parameters.</param>
    /// <param name="search">The transform of a part, for the one integral that the rules leave to be done.</param>
    public static ImmutableArray<DerivationStep>? Forward(
        Expr f, Expr answer, Assumptions facts, Func<Expr, Expr?> search) =>
        Derive(sheet => new ForwardSteps(sheet, facts, search).Of(f), Written.Transform(f), answer, PlainS, facts);

    /// <summary>The steps from a function of s to its inverse; null where a course has no method.</summary>
    public static ImmutableArray<DerivationStep>? Inverse(Expr image, Expr answer, Assumptions facts) =>
        Derive(sheet => new InverseSteps(sheet, facts).Of(image), Written.Inverse(image), answer, PlainT, facts);

    private static ImmutableArray<DerivationStep>? Derive(
        Func<Worksheet, Expr?> work, Expr question, Expr answer, Symbol variable, Assumptions facts)
    {
        try
        {
            using var budget = Budget.Of(MostSteps, CancellationToken.None);
            var sheet = new Worksheet();
            if (work(sheet) is not { } derived || !Agree(derived, answer, variable, facts))
            {
                return null;
            }
            sheet.Add("Collect the terms", derived == answer ? [] : [Written.Equal(question, answer)]);
            return sheet.Steps;
        }
        catch (Exception failure) when (failure is TooLargeException or DivideByZeroException)
        {
            return null;
        }
    }

    private static bool Agree(Expr derived, Expr answer, Symbol variable, Assumptions facts)
    {
        if (derived.HasUnknown)
        {
            return (derived - answer).Vanishes();
        }

        var sample = facts.Sample(List([derived, answer]).FreeSymbols().Remove(variable), 0) ?? [];
        Complex ValueOf(Expr x) => Impulses.RegularPart(x).Approximate(sample);
        var pairs = Points.Select(point =>
        {
            sample[variable] = Expr.FromDouble(point);
            return (Own: ValueOf(derived), Found: ValueOf(answer));
        }).Where(pair => Complex.IsFinite(pair.Own + pair.Found)).ToArray();
        var size = pairs.Select(pair => pair.Found.Magnitude).Append(Tolerance).Max();
        return pairs is not [] && pairs.All(pair => (pair.Own - pair.Found).Magnitude <= Tolerance * size);
    }
}
