namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A sum over the roots of a polynomial. The operands are a spare one, the free symbols of the term, and the
/// coefficients from the constant one up. The context keeps the roots.
/// </summary>
/// <param name="polynomial">What the roots are kept under.</param>
/// <param name="term">The term, whose first input is the root.</param>
/// <param name="inputs">The number of inputs of the term.</param>
/// <param name="isReal">Whether the term is free of the imaginary unit.</param>
internal sealed class RootSummation(Expr polynomial, Tape term, int inputs, bool isReal) : Routine
{
    // Each sweep of the root finder costs the square of the degree.
    private const int HighestDegree = 200;

    // The root finder promises half the bits that it works in.
    private const int GuardBits = 16;

    public static (Routine, IEnumerable<Expr>) Of(Expr term, Symbol root, Expr polynomial)
    {
        var coefficients = new List<Expr>();
        foreach (var monomial in polynomial.Expand(sum => sum.Has(root)).Terms)
        {
            var (constant, power) = monomial.Separate(root);
            var degree = power.IsOne ? 0 : power.Base == root ? power.Exponent.SmallInteger : null;
            if (degree is not (>= 0 and <= HighestDegree and int n))
            {
                return Failing($"{polynomial} is not a polynomial in {root} of degree {HighestDegree} or less.");
            }

            coefficients.AddRange(Enumerable.Repeat(Zero, Math.Max(0, n + 1 - coefficients.Count)));
            coefficients[n] += constant;
        }

        var symbols = Inputs(term, root);
        var routine = new RootSummation(polynomial, new(term, symbols), symbols.Length, !term.HasI);
        return (routine, [Zero, .. symbols.Skip(1), .. coefficients]);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var machine = new Machine<TNumber>(term, bits, context);
        var known = context.Shared(polynomial, bits, () => new ByOperands<TNumber, Ball<TNumber>[]?>());
        return x =>
        {
            var coefficients = x[inputs..];
            if (!known.TryGetValue(coefficients, out var roots))
            {
                known[coefficients] = roots = RootsOf(coefficients, bits);
            }

            if (roots is null)
            {
                return Ball<TNumber>.Unknown;
            }

            var areOperandsReal = isReal && x.Skip(1).All(operand => operand.IsReal);
            Ball<TNumber> sum = 0;
            foreach (var root in roots)
            {
                x[0] = root;
                sum += machine.Run(x.AsSpan(0, inputs));
            }

            // The terms of conjugate roots cancel but for their rounding.
            return areOperandsReal && !sum.IsReal && sum.ImaginaryPart.MayBeZero
                ? sum.RealPart.Widen(sum.Mid.ImaginaryPart.Size)
                : sum;
        };
    }

    /// <summary>Null where this precision cannot tell the roots apart, or the degree.</summary>
    private static Ball<TNumber>[]? RootsOf<TNumber>(Ball<TNumber>[] coefficients, int bits)
        where TNumber : struct, IComplex<TNumber>
    {
        var highest = Array.FindLastIndex(coefficients, c => !c.IsZero);
        var lowest = Array.FindIndex(coefficients, c => !c.IsZero);
        if (highest < 0 || coefficients[highest].MayBeZero || coefficients[lowest].Mid.Size.IsZero)
        {
            return null;
        }

        var working = 2 * bits + GuardBits;
        var precise = Array.ConvertAll(
            coefficients[lowest..(highest + 1)],
            c => new Ball<BigComplex>(c.Mid.ToBig().WithPrecision(working), c.Radius));
        var centres = precise.Length == 1 ? [] : PolynomialRoots.Of(Array.ConvertAll(precise, c => c.Mid), working);
        if (centres is null || Isolated(precise, centres) is not { } discs)
        {
            return null;
        }

        var zeros = Enumerable.Repeat(new Ball<TNumber>(TNumber.From(Complex.Zero, bits), default), lowest);
        return [.. zeros, .. discs.Select(disc => Ball<TNumber>.From(disc.Mid, bits).Widen(disc.Radius))];
    }

    /// <summary>
    /// The discs of radius n·|p(zᵢ)/(aₙ ∏(zᵢ − zⱼ))| hold one root each if they are apart (Smith 1970). Of a real
    /// polynomial, a root that is alone with its mirror image is real.
    /// </summary>
    private static Ball<BigComplex>[]? Isolated(Ball<BigComplex>[] coefficients, BigComplex[] centres)
    {
        // Discs count as apart at this many radii, which leaves room for a mirror image.
        const int Clearance = 4;
        var discs = new Ball<BigComplex>[centres.Length];
        for (var k = 0; k < discs.Length; k++)
        {
            var z = new Ball<BigComplex>(centres[k], default);
            var gaps = centres.Where((_, j) => j != k).Select(other => z - new Ball<BigComplex>(other, default));
            var value = Enumerable.Reverse(coefficients).Aggregate((sum, c) => sum * z + c);
            var correction = value / gaps.Aggregate(coefficients[^1], (product, gap) => product * gap);
            var disc = z.Widen(correction.Bound * discs.Length);
            if (!disc.IsKnown || gaps.Any(gap => gap.Mid.Size <= disc.Radius * Clearance))
            {
                return null;
            }

            var isReal = coefficients.All(c => c.IsReal) && disc.ImaginaryPart.MayBeZero;
            discs[k] = isReal ? disc.RealPart : disc;
        }

        return discs;
    }
}
