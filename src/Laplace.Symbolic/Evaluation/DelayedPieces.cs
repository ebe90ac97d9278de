namespace Laplace.Symbolic;

/// <summary>A term weight · e^(−delay·s) · Image(s) of a transform, whose image holds no delay that could be taken out.</summary>
internal sealed record DelayedPiece(Expr Delay, Expr Weight, Expr Image);

/// <summary>Takes the delays out of a transform, so that what is left is smooth far up a vertical line.</summary>
internal static class DelayedPieces
{
    // Distinct images, each of which costs a survey.
    private const int MostImages = 64;

    /// <summary>The pieces that begin by the latest time. Where F cannot be split, it is its own one piece.</summary>
    public static DelayedPiece[] Of(Expr image, Symbol s, double latest, Effort effort)
    {
        try
        {
            var series = DelaySeries.Of(image, s, (latest * 1.001) + 1e-9);
            var images = series.Terms.Select(term => term.Factor.Separate(s).Varying).Distinct().ToArray();
            var hidden = images.Length > MostImages ? null : images.ToDictionary(x => x, x => HiddenDelay(x, s, effort));
            if (hidden is not null && series.CompleteBelow + hidden.Values.Append(Zero).Min(delay => delay.Approximate().Real) > latest)
            {
                var pieces = series.Terms.Select(term => Piece(term.Delay, term.Factor, hidden, s)).ToArray();
                if (!pieces.Any(piece => piece.Delay.Approximate().Real < -1e-9 * latest)) return pieces;
            }
        }
        catch (TooLargeException)
        {
            // The train is too long, and is left to the series on the Bromwich line.
        }

        return [Whole(image)];
    }

    public static DelayedPiece Whole(Expr image) => new(Zero, One, image);

    private static DelayedPiece Piece(Expr delay, Expr factor, Dictionary<Expr, Expr> hidden, Symbol s)
    {
        var (weight, image) = factor.Separate(s);
        return new(delay + hidden[image], weight, image * Exp(hidden[image] * s));
    }

    /// <summary>
    /// The delay inside a function such as K₁(s) or e^(−√(s²+1)): the rate at which it falls along the real axis. Any value serves that
    /// is not too large, so one that is no short decimal is rounded down.
    /// </summary>
    private static Expr HiddenDelay(Expr image, Symbol s, Effort effort)
    {
        var compiled = new CompiledFormula(image, s, effort);
        if (compiled.At(1e9, Tolerance.FirstPass) is { HasValue: true } plain && plain.Value.Size() + plain.Error is > 1e-200 and < 1e200) return Zero;
        double Rate(double x) => (compiled.At(x, 8, default).Mid.Size / compiled.At(2 * x, 8, default).Mid.Size).Log2 * Math.Log(2) / x;
        var rate = Rate(Math.ScaleB(1, 46));
        if (!(Math.Abs(Rate(Math.ScaleB(1, 36)) - rate) < 1e-7 * Math.Abs(rate))) return Zero;
        var (rounded, doubt) = (Math.Round(rate, 6), 1e-12 + (1e-14 * Math.Abs(rate)));
        return Expr.FromDouble(Math.Abs(rounded - rate) < doubt ? rounded : rate - doubt);
    }
}
