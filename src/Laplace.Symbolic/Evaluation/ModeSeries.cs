namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Σ cₖ·exp(−λₖ) over zeros zₖ, as in the modes cₖ·exp(−zₖ²t) of a diffusion. The zeros grow linearly, so the envelope
/// max|cⱼ|·|exp(−λₖ)| falls beyond k at least as fast as it did from k/2 to k, and a geometric series bounds the tail.
/// No zero beyond the last term is sought. The operands are the first index and the free symbols of the term.
/// </summary>
internal sealed class ModeSeries(Tape coefficient, Tape exponent) : Routine
{
    // The terms that a value may take, and a rough pass. They reach down to t ≈ 1e-8 and 1e-6 of the slowest mode.
    private const int MostTerms = PositiveZeros.MostZeros, MostRoughTerms = 2000;

    // The first coefficients may vanish, or be far below the later ones.
    private const int LeastTerms = 8;

    // Covers coefficients that swing above the largest so far.
    private const double TailMargin = 64;

    // From the growth of the exponent up to this term, it is seen whether the last one can be small enough.
    private const int TrialTerms = 32;

    /// <summary>Whether the term has a factor exp(−c·zₖ² + …).</summary>
    public static bool Suits(Expr term, Symbol index) => term.Factors.Any(factor =>
        factor.Base == E && factor.Exponent.Contains(node =>
            node is Power(Call(Head.BesselJZero or Head.PositiveZero, [.., var k]), { SmallInteger: 2 })
            && k.Linear(index) is not null));

    public static (Routine, IEnumerable<Expr>) Of(Expr term, Symbol index, Expr first)
    {
        var symbols = Inputs(term, index);
        var isDecay = term.Factors.ToLookup(factor => factor.Base == E);
        var exponent = Add(isDecay[true].Select(factor => factor.Exponent));
        var series = new ModeSeries(new(Mul(isDecay[false]), symbols), new(exponent, symbols));
        return (series, [first, .. symbols.Skip(1)]);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        Machine<TNumber> coefficients = new(coefficient, bits, context), exponents = new(exponent, bits, context);
        var most = context.IsRough ? MostRoughTerms : MostTerms;
        var envelope = new List<(double Decay, double Size)>();
        return x =>
        {
            Ball<TNumber> sum = 0, first = x[0];
            Magnitude largest = default;
            envelope.Clear();
            for (var k = 0; k < most; k++)
            {
                x[0] = first + k;
                var (factor, power) = (coefficients.Run(x), exponents.Run(x));
                if (!factor.IsKnown || !power.IsKnown)
                {
                    return Ball<TNumber>.Unknown;
                }

                var decay = BallMath<TNumber>.Exp(power);
                sum += factor * decay;
                largest = Magnitude.Max(largest, factor.Bound);
                envelope.Add((power.Rough.Real, power.Rough.Real + largest.Log2 * Math.Log(2)));
                var rate = (envelope[k / 2].Size - envelope[k].Size) / (k - k / 2);
                var tail = largest * decay.Bound * (TailMargin / (Math.Exp(Math.Min(rate, 1)) - 1));
                if (!sum.IsKnown || (k >= LeastTerms && rate > 0 && sum.Absorbs(tail)))
                {
                    return sum.Widen(tail);
                }

                var reach = (double)most / TrialTerms;
                if (k == TrialTerms && (envelope[0].Decay - envelope[k].Decay) * reach * reach < bits * Math.Log(2))
                {
                    break;
                }
            }

            context.Failure = "The series diverges, or converges too slowly to be summed.";
            return Ball<TNumber>.Unknown;
        };
    }
}
