namespace Laplace.Numeric.Inversion;

/// <summary>
/// The textbook methods of inversion, for a real f. None can tell its own error, so each is held against the automatic
/// method.
/// </summary>
internal static class ClassicalMethods
{
    // Radians of the fastest oscillation by the time t. Beyond this a contour's terms are too many and too large.
    private const double MostPhase = 400;

    // A value that is further off than this share of the true one is withheld.
    private const double Useless = 0.01;

    // A miss within this many times the reference's error may be due to the precision, and not to the method.
    private const double Slack = 1e4;

    public static string Name(InversionMethod method) => method switch
    {
        InversionMethod.Automatic => Inverter.Automatic,
        InversionMethod.ValsaBrancik => "valsa",
        InversionMethod.DeHoog => "dehoog",
        InversionMethod.ReproducingKernel => "kernel",
        _ => method.ToString().ToLowerInvariant(),
    };

    /// <summary>The method's value, with its distance from the reference as its error.</summary>
    public static Inverted Judged(
        InversionMethod method, Callable image, Landscape? landscape, Instant t, int bits, Inverted reference)
    {
        if (landscape is null || !reference.Value.IsKnown)
        {
            return reference;
        }

        double time = t.Rough;
        double phase = landscape.Rough(time, bits * Math.Log(2)).Select(stretch => stretch.To * time).Append(0).Max();
        return Judged(method, image, landscape.Main.Line, phase, t, bits, reference);
    }

    /// <summary>The same, right of a line, for singularities up to the height phase/t.</summary>
    public static Inverted Judged(
        InversionMethod method, Callable image, double line, double phase, Instant t, int bits, Inverted reference)
    {
        double nats = bits * Math.Log(2);
        Func<Problem, BigComplex> rule = method switch
        {
            InversionMethod.ValsaBrancik => ValsaBrancik,
            InversionMethod.Talbot => Talbot,
            InversionMethod.Hyperbola => OnHyperbola,
            InversionMethod.DeHoog => DeHoog,
            InversionMethod.ReproducingKernel => Kernel,
            InversionMethod.Stehfest => Stehfest,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
        double most = method == InversionMethod.ValsaBrancik ? 100 * MostPhase : MostPhase;
        BigComplex Run(double radians) => rule(new(image, t.Exact, line, Math.Min(radians, most), nats));

        // Roughness need not be a singularity, and reaching for it costs digits in doubles. So the textbook size is
        // tried too.
        var value = ((double[])[0, phase]).Distinct().Select(Run)
            .MinBy(x => x.IsNaN ? double.PositiveInfinity : (x - reference.Value.Mid).Size.Log2);
        var miss = (value - reference.Value.Mid).Size;
        if (!(miss <= reference.Value.Bound * Useless + reference.Radius * Slack))
        {
            return Inverted.Withheld(
                $"The method {Name(method)} fails for this function at this time. The automatic method does not.");
        }

        bool isFinal = reference.IsFinal || !(miss <= reference.Radius * Slack);
        return new(new Ball<BigComplex>(value, miss + reference.Radius)) { IsFinal = isFinal };
    }

    /// <summary>
    /// (e^a / t) Σ (−1)ⁿ Im F((a + i(n − ½)π) / t), with Euler's weights on the last terms. Its error is about e^(−2a).
    /// </summary>
    private static BigComplex ValsaBrancik(Problem p)
    {
        double a = p.Image.IsLong ? p.Nats / 2 + 2 : p.Nats / 3;
        int bits = p.Bits(a), plain = (int)(p.Nats + p.Phase / Math.PI), half = (int)(p.Nats * 0.75);
        var weights = EulerWeights.Of<BigComplex>(half, half, bits);
        var scale = BigComplex.Exp(BigComplex.From(new Complex(a, 0), bits)).TimesI();
        return p.Sum(bits, Enumerable.Range(0, plain + 2 * half).Select(n =>
            (
                a + BigComplex.Pi(bits).TimesI() * (n + 0.5),
                scale * (n % 2 == 0 ? 1 : -1) * (n < plain ? 1 : weights[n - plain]))));
    }

    /// <summary>z = r θ (cot θ + i) with r = 2M/5 (Abate and Valkó 2004).</summary>
    private static BigComplex Talbot(Problem p)
    {
        int count = (int)((p.Image.IsLong ? 0.8 : 0.55) * p.Nats + 3 * p.Phase), bits = p.Bits(0.4 * count);
        var radius = BigComplex.From(new Complex(0.4 * count, 0), bits);
        return p.Sum(bits, Enumerable.Range(0, count).Select(k =>
        {
            if (k == 0)
            {
                return (radius, BigComplex.Exp(radius) * radius / (2 * count));
            }

            var angle = BigComplex.Pi(bits) * k / count;
            var (sin, cos) = BigComplex.SinCosOfRealPart(angle);
            BigComplex cot = cos / sin, z = radius * angle * (cot + Complex.ImaginaryOne);
            return (z, BigComplex.Exp(z) * (1 + (angle + (angle * cot - 1) * cot).TimesI()) * radius / count);
        }));
    }

    /// <summary>z = μ (1 + sin(iu − α)), with the constants of Weideman and Trefethen (2007).</summary>
    private static BigComplex OnHyperbola(Problem p)
    {
        int count = (int)((p.Image.IsLong ? 0.55 : 0.4) * p.Nats + 3 * p.Phase), bits = p.Bits(0.36 * count);
        double size = 4.4921 * count, step = 1.0818 / count;
        return p.Sum(bits, Enumerable.Range(0, count).Select(k =>
        {
            var angle = new Ball<BigComplex>(BigComplex.From(new Complex(0, k + 0.5), bits) * step - 1.1721, default);
            var (sin, cos) = BallMath<BigComplex>.SinCos(angle);
            var z = size * (1 + sin.Mid);
            return (z, BigComplex.Exp(z) * cos.Mid * size * step / BigComplex.Pi(bits));
        }));
    }

    /// <summary>Gaver's functionals at z = k log 2, with Salzer's weights (Stehfest 1970).</summary>
    private static BigComplex Stehfest(Problem p)
    {
        int half = p.Image.IsLong ? (int)Math.Min(0.6 * p.Nats + p.Phase, 300) : 8, bits = p.Bits(3.2 * half);
        var factorials = new BigInteger[2 * half + 1];
        for (int k = 0; k < factorials.Length; k++)
        {
            factorials[k] = k == 0 ? 1 : factorials[k - 1] * k;
        }

        BigInteger Binomial(int n, int k) => factorials[n] / (factorials[k] * factorials[n - k]);
        var shares = Enumerable.Range(0, half + 1)
            .Select(j => BigInteger.Pow(j, half + 1) * Binomial(half, j) * Binomial(2 * j, j)).ToArray();
        BigComplex log2 = Constants.Log2(bits);
        return p.Sum(bits, Enumerable.Range(1, 2 * half).Select(k =>
        {
            BigInteger weight = 0;
            for (int j = (k + 1) / 2; j <= Math.Min(k, half); j++)
            {
                weight += shares[j] * Binomial(j, k - j);
            }

            return (
                log2 * k, log2 * BigFloat.FromRatio((half + k) % 2 == 0 ? weight : -weight, factorials[half], bits));
        }));
    }

    /// <summary>Saitoh's real inversion formula. Its weights are doubles, so longer floats do not improve it.</summary>
    private static BigComplex Kernel(Problem p) => p.Sum(p.Bits(0), ReproducingKernel.Rule.Select(term =>
        (
            BigComplex.From(new Complex(term.Node, 0), p.Bits(0)),
            BigComplex.From(new Complex(term.Weight, 0), p.Bits(0)))));

    /// <summary>
    /// The Fourier series of period 4t, which is a power series at i, summed as a continued fraction by the
    /// quotient-difference rule.
    /// </summary>
    private static BigComplex DeHoog(Problem p)
    {
        double a = p.Image.IsLong ? p.Nats / 4 + 1 : p.Nats / 5;
        int half = (int)Math.Min(0.7 * p.Nats + p.Phase, 400), bits = p.Bits(a + half);
        var terms = Enumerable.Range(0, 2 * half + 1)
            .Select(k => p.At(a + BigComplex.Pi(bits).TimesI() * (k / 2.0), bits).Scale(k == 0 ? -1 : 0)).ToArray();
        var (quotients, differences) =
            (terms.Skip(1).Zip(terms, (next, term) => next / term).ToArray(), new BigComplex[2 * half + 1]);
        var partials = new List<BigComplex>();
        for (int length = 2 * half; length > 0; length -= 2)
        {
            for (int k = 0; k < length - 1; k++)
            {
                differences[k] = quotients[k + 1] - quotients[k] + differences[k + 1];
            }

            partials.AddRange([quotients[0], differences[0]]);
            for (int k = 0; k < length - 2; k++)
            {
                quotients[k] = quotients[k + 1] * differences[k + 1] / differences[k];
            }
        }

        // A rational series ends early, with a zero that the rule then divides by.
        var below = partials.TakeWhile(partial => !partial.IsNaN).Reverse()
            .Aggregate((BigComplex)1, (rest, partial) => 1 - partial.TimesI() / rest);
        return p.Finish(terms[0] / below * BigComplex.Exp(BigComplex.From(new Complex(a, 0), bits)).Scale(-1), bits);
    }

    /// <summary>
    /// An inversion in the variable z = (s − Shift)·t, in which no singularity lies right of 0 or above Phase.
    /// </summary>
    private sealed record Problem(Callable Image, BigFloat Time, double Shift, double Phase, double Nats)
    {
        /// <summary>The working precision where terms exceed the sum by e^loss.</summary>
        public int Bits(double loss) => (int)((Nats + loss) / Math.Log(2)) + 24;

        public BigComplex At(BigComplex z, int bits) =>
            Image.At(z / Time.WithPrecision(bits) + Shift, bits, default).Mid.WithPrecision(bits);

        /// <summary>Re Σ weight · F(node) / t.</summary>
        public BigComplex Sum(int bits, IEnumerable<(BigComplex Node, BigComplex Weight)> rule) =>
            Finish(rule.Aggregate((BigComplex)0, (sum, term) => sum + term.Weight * At(term.Node, bits)), bits);

        public BigComplex Finish(BigComplex sum, int bits) =>
            sum.RealPart * BigComplex.Exp(Time.WithPrecision(bits) * Shift) / Time;
    }
}
