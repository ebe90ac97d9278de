namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// The inverse of a rational function with rational poles, Σ e^(αt) Σ cₖtᵏ. The delayed pieces of a queue or a control
/// loop cancel to many digits, which this gives at a small part of the cost of a contour.
/// </summary>
internal sealed class PoleSum(ImmutableArray<(Rational Pole, Rational[] Coefficients)> modes)
{
    private const long MostSteps = Budget.StepsInSecond / 10;

    // The terms of a multiple pole cancel among themselves, by about so many bits for each.
    private const int GuardBits = 32, BitsForTerm = 3;

    /// <summary>Null for any other formula.</summary>
    public static PoleSum? Of(Expr image, Symbol s)
    {
        if (!PartialFractions.IsRational(image, s) || image.Contains(IsIrrational))
        {
            return null;
        }

        try
        {
            using var budget = Budget.Of(MostSteps, default);
            var poles = PartialFractions.Of(image, s).Poles;
            return poles.All(pole => pole.Factor.Degree == 1) ? new([.. poles.Select(Mode)]) : null;
        }
        catch (TooLargeException)
        {
            return null;
        }
    }

    public Inverted[] At(Instant[] times, int bits)
    {
        var working = bits + GuardBits + BitsForTerm * modes.Sum(mode => mode.Coefficients.Length);
        var sums = Array.ConvertAll(times, _ => (Ball<BigComplex>)0);
        foreach (var (pole, exact) in modes)
        {
            var rate = pole.ToBall<BigComplex>(working);
            var coefficients = Array.ConvertAll(exact, c => c.ToBall<BigComplex>(working));
            for (var j = 0; j < times.Length; j++)
            {
                Budget.Spend((2 * exact.Length + Budget.PowerWeight) * Budget.StepsAt<BigComplex>(working));
                var t = Ball<BigComplex>.Rounded(times[j].Exact.WithPrecision(working), default, 2);
                var polynomial = coefficients[^1];
                for (var k = coefficients.Length - 2; k >= 0; k--)
                {
                    polynomial = polynomial * t + coefficients[k];
                }

                sums[j] += pole.IsZero ? polynomial : polynomial * BallMath<BigComplex>.Exp(rate * t);
            }
        }

        return Array.ConvertAll(sums, sum => new Inverted(sum));
    }

    private static bool IsIrrational(Expr node) => node is Constant or Call or Power(_, { IsInteger: false });

    /// <summary>c/(s − α)ᵏ⁺¹ is the transform of c·tᵏ·e^(αt)/k!.</summary>
    private static (Rational, Rational[]) Mode(PartialFractions.Pole pole)
    {
        static Rational Value(Fraction x) => new(x.Numerator.Value, x.Denominator.Value);
        return (-Value(pole.Factor[0]), [.. pole.Numerators.Select((c, k) => Value(c[0]) / Rational.Factorial(k))]);
    }
}
