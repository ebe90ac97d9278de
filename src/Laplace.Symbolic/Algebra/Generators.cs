namespace Laplace.Symbolic.Algebra;

/// <summary>
/// The variables in which an expression is a rational function. Related powers share one: with √a present, a is its
/// square, and e^(−2s) is the square of e^(−s).
/// </summary>
internal sealed class Generators
{
    /// <summary>
    /// Powers that would differ by a larger factor, such as e^(−s) and e^(−1.001s), get a variable each.
    /// </summary>
    private const int LargestRatio = 48;

    /// <summary>For each base and term of an exponent, the multiples of that term that occur.</summary>
    private readonly Dictionary<(Expr Base, Expr Term), Multiples> multiples = [];

    public Generators(params ReadOnlySpan<Expr> expressions)
    {
        foreach (var x in expressions)
        {
            Survey(x);
        }
    }

    public Fraction Read(Expr x) => x switch
    {
        Number(var value) => value,
        Sum or Product => ReadParts(x),
        Power(Sum sum, var exponent) => ReadPowerOfSum(sum, exponent),
        { Exponent: Number power } => ReadPower(x.Base, power),
        _ => ReadPowers(x.Base, x.Exponent.Expand()),
    };

    /// <summary>The polynomials of the sums that are raised to whole powers, or are factors, in the formula.</summary>
    public IEnumerable<Polynomial> Brackets(Expr x) => x.Terms
        .SelectMany(term => term.Factors)
        .Where(factor => factor.Base is Sum && factor.Exponent is Number({ IsInteger: true }))
        .Select(factor => factor.Base)
        .Distinct()
        .Select(sum => Read(sum).Numerator);

    private static int Exponent(Rational whole) => whole.Abs <= Polynomial.HighestDegree
        ? (int)whole.Numerator
        : throw new TooLargeException($"A polynomial has a degree above {Polynomial.HighestDegree}.");

    private Fraction ReadParts(Expr x)
    {
        var total = Read(x.Parts[0]);
        foreach (var part in x.Parts.AsSpan(1..))
        {
            total = x is Sum ? total + Read(part) : total * Read(part);
        }

        return total;
    }

    private Fraction ReadPowers(Expr @base, Expr exponent) =>
        exponent.Terms.Aggregate((Fraction)1, (product, term) => product * ReadPower(@base, term));

    private Fraction ReadPowerOfSum(Expr sum, Expr exponent)
    {
        Rational whole = exponent.NumericTerm.Floor;
        var root = exponent == Num(whole) ? 1 : Polynomial.Of(Pow(sum, exponent - Num(whole)));
        return whole.IsZero ? root : Read(sum).Pow(Exponent(whole)) * root;
    }

    private Fraction ReadPower(Expr @base, Expr term)
    {
        var (unit, largest, hasNegative) = multiples.TryGetValue((@base, term.Monic), out var known)
            ? known
            : default(Multiples).With(term.Coefficient);
        if (!(unit.IsOne && term is Number) && largest > unit * LargestRatio)
        {
            unit = term is Number({ IsInteger: true }) ? 1 : term.Coefficient.Abs;
        }

        unit = @base == E && hasNegative ? -unit : unit;
        var exponent = Exponent(term.Coefficient / unit);
        Fraction power = Polynomial.Of(Pow(@base, Num(unit) * term.Monic), Math.Abs(exponent));
        return exponent < 0 ? power.Inverse : power;
    }

    private void Survey(Expr x)
    {
        if (x is Sum or Product or Power(Sum, _))
        {
            foreach (var part in x is Power ? [x.Base] : x.Parts)
            {
                Survey(part);
            }
        }
        else if (x is not Number)
        {
            foreach (var term in x.Exponent.Expand().Terms)
            {
                // A numeric power is measured against 1, so that a lone a^2 is still the square of a.
                var known = multiples.GetValueOrDefault((x.Base, term.Monic));
                known = term is Number && x.Base != E ? known.With(1) : known;
                multiples[(x.Base, term.Monic)] = known.With(term.Coefficient);
            }
        }
    }

    private readonly record struct Multiples(Rational Gcd, Rational Largest, bool HasNegative)
    {
        public Multiples With(Rational multiple) => new(
            Rational.Gcd(Gcd, multiple),
            multiple.Abs > Largest ? multiple.Abs : Largest,
            HasNegative || multiple.Sign < 0);
    }
}
