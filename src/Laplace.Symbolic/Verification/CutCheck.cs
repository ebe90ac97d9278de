namespace Laplace.Symbolic.Verification;

/// <summary>
/// Whether a formula that can have cuts only on the real axis has none between two lines. One that holds right of both
/// then holds between them too, by analytic continuation, and no integral of terms that cancel is needed to show it.
/// </summary>
internal static class CutCheck
{
    // How far off the axis the formula is read, and the share by which it may change over that distance.
    private const double Offset = 1e-9, LargestChange = 1e-5;

    // The width that is looked at where the left line is at −∞.
    private const double Width = 7.3;

    private const long MostSteps = Budget.StepsInSecond / 10;

    // No round shares of the way between the lines, where the formula could have a removable singularity.
    private static readonly double[] Shares = [0.0371, 0.413, 0.931];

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

    private static bool IsContinuous(CompiledFormula formula, double sigma)
    {
        var values =
            Array.ConvertAll([0, Offset, -Offset], height => formula.At(new Complex(sigma, height), new(Offset)));
        return values.All(value => value.HasValue && Comparison.Agree(values[0], value, LargestChange));
    }
}
