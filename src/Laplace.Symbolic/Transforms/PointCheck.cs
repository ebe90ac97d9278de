namespace Laplace.Symbolic.Transforms;

/// <summary>
/// Checks an inverse against the numerical inversion of F at several times. It serves where the integral of f would
/// take too long: for a convolution, an eigenfunction series, or an f that oscillates ever faster towards 0.
/// </summary>
internal static class PointCheck
{
    /// <summary>Fewer telling values than this could agree by being zero or steady.</summary>
    private const int LeastTelling = 3;

    /// <summary>With the search, a query stays under a second.</summary>
    private const long MostSteps = Budget.StepsInSecond * 4 / 5;

    /// <summary>The times, in units of the longest time that F contains. None is round, so none meets a jump.</summary>
    private static readonly double[] Shares = [0.137, 0.419, 1.271, 2.693];

    /// <summary>The verdict of the quicker of the two checks, or else that of the other.</summary>
    public static Verdict Beside(
        Func<Verdict> byIntegral,
        Expr f,
        Expr image,
        Assumptions assumptions,
        CancellationToken cancel)
    {
        Verdict ByPoints() => Check(f, image, assumptions, cancel);
        var (first, second) = IsCostly(f, image) ? ((Func<Verdict>)ByPoints, byIntegral) : (byIntegral, ByPoints);
        var verdict = first();
        return verdict is Verdict.Unchecked && second() is not Verdict.Unchecked and var other ? other : verdict;
    }

    /// <summary>Whether each value of f is itself a quadrature, a search for zeros or a series that cancels.</summary>
    private static bool IsCostly(Expr f, Expr image) => !f.HasUnknown
        && (f.Calls(Head.Integral, Head.BesselJZero, Head.PositiveZero, Head.FoxWright)
            || (f.Calls(Head.Sum) && image.Contains(IsSlabMode)));

    private static bool IsSlabMode(Expr x) =>
        x is Call(Head.Sinh or Head.Cosh or Head.Tanh or Head.Coth or Head.Sech or Head.Csch, [var argument])
        && argument.Factors.Any(factor => factor.Base.Has(PlainS) && factor.Exponent == OneHalf);

    private static Verdict Check(Expr f, Expr image, Assumptions assumptions, CancellationToken cancel)
    {
        if (Impulses.OccurIn(f) || Routine.Obstruction(List([f, image])) is not null)
        {
            return new Verdict.Unchecked("The formula has no values to check with.");
        }

        try
        {
            using var budget = Budget.Of(MostSteps, cancel);
            return TrialValues.Draws(TrialValues.ParametersOf(f, image), assumptions)
                .Select(values => At(f, image, values, cancel))
                .DefaultIfEmpty(new Verdict.Unchecked(TrialValues.NoneFound))
                .FirstOrDefault(verdict => verdict is not Verdict.Verified, new Verdict.Verified());
        }
        catch (TooLargeException)
        {
            return new Verdict.Unchecked("The check would take too long.");
        }
    }

    private static Verdict At(Expr f, Expr image, Dictionary<Symbol, Expr> values, CancellationToken cancel)
    {
        (f, image) = (Differentiation.Pin(f).Replace(values), image.Replace(values));
        var unit = LongestTime(image);
        var times = Array.ConvertAll(Shares, share => (Complex)(share * unit));
        var expected = new InversionValues(new(image, Direction.Inverse, new())).At(times, cancel);
        var formula = new CompiledFormula(f, PlainT, new() { IsRough = true });
        var comparisons = times.Zip(
            expected,
            (t, value) => new Comparison(t, value, formula.At(t, new(Comparison.Telling / 1000)))).ToArray();
        if (Array.Find(comparisons, comparison => comparison.Differs) is { } wrong)
        {
            return new Verdict.Refuted(
                $"At t = {Comparison.Text(wrong.Point)} the formula gives {Comparison.Text(wrong.Found.Value)} "
                + $"and numerical inversion gives {Comparison.Text(wrong.Expected.Value)}.");
        }

        var telling = comparisons.Where(comparison => comparison.IsTelling).ToArray();
        return telling.Length >= LeastTelling
            && !telling.All(each => Comparison.Agree(each.Expected, telling[0].Expected, Comparison.Telling))
            ? new Verdict.Verified()
            : new Verdict.Unchecked("Numerical inversion gave too few values to check with.");
    }

    /// <summary>A part c·s^p of an argument or an exponent belongs to the time |c|^(1/p).</summary>
    private static double LongestTime(Expr image)
    {
        var times = from node in image.Nodes()
                    where node is Call or Power(Constant("e"), _)
                    from term in node.Parts[^1].Terms
                    let part = term.Monomial(PlainS) ?? (Zero, Zero)
                    let time = Math.Pow(part.Constant.Approximate().Magnitude, 1 / part.Exponent.Approximate().Real)
                    where time is > 0 and < double.PositiveInfinity
                    select time;
        return times.Concat(TimeScales.RatesIn(image).Select(rate => 1 / rate)).DefaultIfEmpty(1).Max();
    }
}
