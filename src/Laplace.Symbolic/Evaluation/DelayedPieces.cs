namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A term weight · e^(−delay·s) · Image(s) of a transform, whose image contains no delay that could be taken out.
/// </summary>
internal sealed record DelayedPiece(Expr Delay, Expr Weight, Expr Image);

/// <summary>Takes the delays out of a transform, so that what is left is smooth far up a vertical line.</summary>
internal static class DelayedPieces
{
    // Distinct images, each of which costs a survey.
    private const int MostImages = 64;

    // The series runs this factor past the latest time, and a time or a share this small is rounding.
    private const double Overshoot = 1.001, TimeSlack = 1e-9;

    // At this s a delay has taken F out of this range of sizes, and no power of s has.
    private const double Far = 1e9, LeastSize = 1e-200, GreatestSize = 1e200;

    // The rate is read at s = 2^46, where powers of s no longer disturb it, and must agree to this share with that at
    // 2^36. A few bits of F will do, since the logarithm is divided by s.
    private const int FarPower = 46, NearPower = 36, RateBits = 8;
    private const double RateAgreement = 1e-7;

    // The places of a short decimal, and the absolute and relative error of the rate.
    private const int ShortPlaces = 6;
    private const double RateError = 1e-12, RelativeRateError = 1e-14;

    /// <summary>
    /// The pieces that begin by the latest time. Where F cannot be split it is its own one piece; null if there are too
    /// many.
    /// </summary>
    public static DelayedPiece[]? Of(Expr image, Symbol s, double latest, EvaluationContext context)
    {
        if (context.SectorOf(image, s) is not null)
        {
            return [Whole(image)];
        }

        try
        {
            var series = DelaySeries.Of(LineDelays.Explicit(image, s), s, (latest * Overshoot) + TimeSlack);
            var terms = series.Terms.Select(term => (term.Delay, Parts: term.Factor.Separate(s))).ToArray();
            var images = terms.Select(term => term.Parts.Varying).Distinct().ToArray();
            if (images.Length > MostImages)
            {
                return null;
            }

            var hidden = images.ToDictionary(x => x, x => ByHiddenDelay(x, s, context));
            var pieces = terms.SelectMany(term => hidden[term.Parts.Varying]
                .Select(part => new DelayedPiece(term.Delay + part.Delay, term.Parts.Constant, part.Image))).ToArray();
            var advance =
                hidden.Values.SelectMany(parts => parts).Select(part => part.Delay.Approximate().Real).Append(0).Min();
            if (series.CompleteBelow + advance > latest
                && !pieces.Any(piece => piece.Delay.Approximate().Real < -TimeSlack * latest))
            {
                return pieces;
            }
        }
        catch (TooLargeException)
        {
            return null;
        }

        return [Whole(image)];
    }

    public static DelayedPiece Whole(Expr image) => new(Zero, One, image);

    /// <summary>The terms of an image, gathered by their hidden delays, which are taken out.</summary>
    private static (Expr Delay, Expr Image)[] ByHiddenDelay(Expr image, Symbol s, EvaluationContext context)
    {
        if (context.SectorOf(image, s) is not null)
        {
            return [(Zero, image)];
        }

        var sum = image.Factors.FirstOrDefault(factor =>
            factor is Sum && factor.Contains(node => node.Has(s) && (node is Call || node.Base == E)));
        var terms = sum is null ? [image] : sum.Terms.Select(term => term * (image / sum));
        var groups = terms.GroupBy(term => HiddenDelay(term, s, context)).ToArray();
        return [.. groups.Select(group => (group.Key, (groups.Length == 1 ? image : Add(group)) * Exp(group.Key * s)))];
    }

    /// <summary>
    /// The delay inside a function such as K₁(s) or e^(−√(s²+1)): the rate at which it falls along the real axis. Any
    /// value serves that is not too large, so one that is no short decimal is rounded down.
    /// </summary>
    private static Expr HiddenDelay(Expr image, Symbol s, EvaluationContext context)
    {
        var compiled = new CompiledFormula(ExponentialScaling.Of(image, s), s, context);
        if (compiled.At(Far, Tolerance.FirstPass) is { HasValue: true } plain
            && plain.Value.Size() + plain.Error is > LeastSize and < GreatestSize)
        {
            return Zero;
        }

        Magnitude SizeAt(double x) => compiled.At(x, RateBits, default).Mid.Size;
        double Rate(double x) => (SizeAt(x) / SizeAt(2 * x)).Log2 * Math.Log(2) / x;
        var rate = Rate(Math.ScaleB(1, FarPower));
        if (!(Math.Abs(Rate(Math.ScaleB(1, NearPower)) - rate) < RateAgreement * Math.Abs(rate)))
        {
            return Zero;
        }

        var rounded = Math.Round(rate, ShortPlaces);
        var doubt = RateError + (RelativeRateError * Math.Abs(rate));
        return Expr.FromDouble(Math.Abs(rounded - rate) < doubt ? rounded : rate - doubt);
    }
}
