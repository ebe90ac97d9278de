namespace Laplace.Symbolic.Verification;

/// <summary>Whether a formula jumps across the real axis.</summary>
internal static class CutCheck
{
    // How far off the axis the formula is read, and the share by which it may change over that distance.
    private const double Offset = 1e-9, LargestChange = 1e-5;

    // The width that is looked at where the left line is at −∞.
    private const double Width = 7.3;

    private const long MostSteps = Budget.StepsInSecond / 10;

    // No round shares of the way between the lines, where the formula could have a removable singularity.
    private static readonly double[] Shares = [0.0371, 0.413, 0.931];

    // Places on the positive axis of growing size, none of them round.
    private static readonly double[] FarPlaces = [13.71, 1.371e3, 1.371e6, 1.371e9, 1.371e15];

    /// <summary>
    /// Whether a cut runs out to +∞. The asymptotic forms tell whether an argument ends on the cut of its function.
    /// The cuts of several may cancel, so the jump is then measured, at a place where all have their final signs.
    /// </summary>
    public static bool RunsAlongPositiveAxis(Expr image, EvaluationContext context)
    {
        var expansion = new AsymptoticExpansion(T, Assumptions.None);
        var arguments = SingularPoint.In(image, PlainS)
            .Where(point => point.HasCut)
            .Select(point => point.Value.Replace(PlainS, T))
            .Select(value => (Value: value, Sign: expansion.FinalSign(value)))
            .Where(argument => argument.Sign is not null)
            .ToArray();
        if (!arguments.Any(argument => argument.Sign < 0))
        {
            return false;
        }

        var ranges = new Ranges(T);
        bool HasFinalSigns(double place) =>
            arguments.All(argument => (ranges.Over(argument.Value, place, place).Re * argument.Sign!.Value).Low >= 0);
        var formula = new CompiledFormula(Differentiation.Pin(image), PlainS, context);
        return FarPlaces.Where(HasFinalSigns).Take(1).Any(place => JumpsAt(formula, place));
    }

    /// <summary>
    /// Whether a formula that can have cuts only on the real axis has none between two lines. One that is right beyond
    /// both is then right between them too, by analytic continuation, with no integral of terms that cancel.
    /// </summary>
    public static bool IsClear(Expr image, Expr left, Expr right, Assumptions assumptions, CancellationToken cancel)
    {
        if (Singularities.IsMeromorphic(image, PlainS))
        {
            return true;
        }

        try
        {
            using var budget = Budget.Of(MostSteps, cancel);
            return TrialValues.Draws(TrialValues.ParametersOf(image, left, right), assumptions).All(values =>
            {
                var formula = new CompiledFormula(image.Replace(values), PlainS, new() { IsRough = true });
                var end = right.Approximate(values).Real;
                var start = left == MinusInfinity ? end - Width : left.Approximate(values).Real;
                return Shares.All(share => IsContinuous(formula, start + share * (end - start)));
            });
        }
        catch (TooLargeException)
        {
            return false;
        }
    }

    private static bool JumpsAt(CompiledFormula formula, double place)
    {
        // So near the axis an analytic function changes by far less than the least jump, which these bits resolve.
        const double Height = 1e-60, LeastJump = 1e-40;
        const int Bits = 160;
        Ball<BigComplex> At(double height) => formula.At(BigComplex.From(new(place, height), Bits), Bits, default);
        var above = At(Height);
        var jump = above - At(-Height);
        return jump.IsKnown && !jump.MayBeZero && above.Mid.Size * LeastJump <= jump.Mid.Size;
    }

    private static bool IsContinuous(CompiledFormula formula, double sigma)
    {
        var values =
            Array.ConvertAll([0, Offset, -Offset], height => formula.At(new Complex(sigma, height), new(Offset)));
        return values.All(value => value.HasValue && Comparison.Agree(values[0], value, LargestChange));
    }
}
