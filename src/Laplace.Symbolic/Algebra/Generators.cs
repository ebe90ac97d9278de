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
    private readonly Dictionary<(Expr Base, Expr Term), List<Rational>> multiples = [];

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
        Sum(var terms) => terms.Aggregate((Fraction)0, (sum, term) => sum + Read(term)),
        Product(var factors) => factors.Aggregate((Fraction)1, (product, factor) => product * Read(factor)),
        Power(Sum sum, var exponent) => ReadPowerOfSum(sum, exponent),
        _ => x.Exponent.Expand().Terms.Aggregate((Fraction)1, (product, term) => product * ReadPower(x.Base, term)),
    };

    private static int Exponent(Rational whole) => whole.Abs <= Polynomial.HighestDegree
        ? (int)whole.Numerator
        : throw new TooLargeException($"A polynomial has a degree above {Polynomial.HighestDegree}.");

    private Fraction ReadPowerOfSum(Expr sum, Expr exponent)
    {
        Rational whole = exponent.NumericTerm.Floor;
        var root = exponent == Num(whole) ? 1 : Polynomial.Of(Pow(sum, exponent - Num(whole)));
        return whole.IsZero ? root : Read(sum).Pow(Exponent(whole)) * root;
    }

    private Fraction ReadPower(Expr @base, Expr term)
    {
        var all = multiples.GetValueOrDefault((@base, term.Monic)) ?? [term.Coefficient];
        var unit = Rational.Gcd(all);
        if (!(unit.IsOne && term is Number) && all.Any(multiple => multiple.Abs > unit * LargestRatio))
        {
            unit = term is Number({ IsInteger: true }) ? 1 : term.Coefficient.Abs;
        }

        unit = @base == E && all.Any(multiple => multiple.Sign < 0) ? -unit : unit;
        return ((Fraction)Polynomial.Of(Pow(@base, Num(unit) * term.Monic))).Pow(Exponent(term.Coefficient / unit));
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
                multiples.TryAdd((x.Base, term.Monic), term is Number && x.Base != E ? [1] : []);
                multiples[(x.Base, term.Monic)].Add(term.Coefficient);
            }
        }
    }
}
