namespace Laplace.Symbolic;

/// <summary>
/// A computed number in decimal text, which may carry many digits and lie outside the range of a double.
/// </summary>
public sealed record DecimalValue
{
    /// <summary>The digits that tell any two doubles apart.</summary>
    internal const int PlainDigits = 17;

    private DecimalValue(Estimate estimate, string method) => (Estimate, Method) = (estimate, method);

    /// <summary>The real part, such as <c>-1.25e-400</c>; null where the value is withheld.</summary>
    public string? Re { get; private init; }

    /// <summary>The imaginary part; null where the value is withheld.</summary>
    public string? Im { get; private init; }

    /// <summary>
    /// An estimate that the absolute error of the text does not exceed; null where the value is withheld.
    /// </summary>
    public string? Error { get; private init; }

    /// <summary>Why there is no value, where there is none.</summary>
    public string? Reason => Estimate.Reason;

    /// <summary>Whether a value is given.</summary>
    public bool HasValue => Re is not null;

    /// <summary>What gave the value: "formula", "quadrature" or the name of an inversion method.</summary>
    public string Method { get; }

    /// <summary>The edges of the 95% band, where the value comes from randomized recovery.</summary>
    public (double Lower, double Upper)? Band { get; internal init; }

    /// <summary>The whole signal and the quality of its fit, where the value comes from randomized recovery.</summary>
    public RecoveredSignal? Recovery { get; internal init; }

    /// <summary>The value rounded to doubles, which may overflow or underflow.</summary>
    public Estimate Estimate { get; }

    /// <summary>The value as <c>re + im*i</c>, or the reason why there is none.</summary>
    public override string ToString() => Im switch
    {
        null => Reason!,
        "0" => Re!,
        ['-', .. var size] => $"{Re} - {size}*i",
        _ => $"{Re} + {Im}*i",
    };

    internal static DecimalValue Withheld(string reason, string method) => new(Estimate.Withheld(reason), method);

    internal static DecimalValue Of(Estimate estimate, string method)
    {
        if (!estimate.HasValue)
        {
            return Withheld(estimate.Reason ?? "No value can be computed here.", method);
        }

        var (re, im) = (estimate.Value.Real, estimate.Value.Imaginary);
        var rounding = Rounding(Math.Abs(re), Math.Abs(im), double.IsInteger(re) && double.IsInteger(im), PlainDigits);
        return new(estimate, method)
        {
            Re = DecimalText.Write(re, PlainDigits),
            Im = DecimalText.Write(im, PlainDigits),
            Error = DecimalText.RoundedUp(estimate.Error + rounding),
        };
    }

    /// <summary>
    /// The ball in so many digits. The error grows by the rounding of the text, and is itself rounded up.
    /// </summary>
    internal static DecimalValue Of(Ball<BigComplex> ball, int? digits, string method)
    {
        var (re, im, shown) = (ball.Mid.Re, ball.Mid.Im, digits ?? PlainDigits);
        var error = ball.Radius + Rounding(re.Size, im.Size, re.IsInteger && im.IsInteger, shown);
        var rough = new Estimate(ball.Rough, (ball.Radius + (ball.Mid - ball.Rough).Size).ToDouble());
        return new(rough, method)
        {
            Re = re.ToString(shown),
            Im = im.ToString(shown),
            Error = DecimalText.RoundedUp(error),
        };
    }

    /// <summary>Half a unit in the last digit of each part; nothing for whole numbers that are written out.</summary>
    private static Magnitude Rounding(Magnitude re, Magnitude im, bool isWhole, int digits) =>
        isWhole && (re + im).Log2 < (digits - 1) * Math.Log2(10)
            ? default
            : HalfUnit(re, digits) + HalfUnit(im, digits);

    private static Magnitude HalfUnit(Magnitude x, int digits) =>
        x.IsZero ? default : PowerOfTwo((Math.Floor(x.Log2 * Math.Log10(2) + 1e-9) + 1 - digits) * Math.Log2(10) - 1);

    private static Magnitude PowerOfTwo(double twos) =>
        Magnitude.Of(Math.Pow(2, twos - Math.Floor(twos)), (long)Math.Floor(twos));
}
