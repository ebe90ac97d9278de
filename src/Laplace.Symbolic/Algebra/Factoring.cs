namespace Laplace.Symbolic.Algebra;

/// <summary>Factors a polynomial in several variables over the integers.</summary>
internal static class Factoring
{
    /// <summary>Above this degree a square-free part is left whole, as factoring it would take seconds.</summary>
    private const int HighestDegree = 64;

    /// <summary>The same, for the length of the integers that stand for the other variables.</summary>
    private const long MostBits = 1 << 13;

    /// <summary>A quadratic is factored at once by its discriminant.</summary>
    private const int LeastDegreeForTrial = 3;

    /// <summary>
    /// The distinct primitive factors with their multiplicities. The integer content and the sign are left out.
    /// </summary>
    public static List<(Polynomial Factor, int Power)> Of(Polynomial f)
    {
        if (f.Variable is null)
        {
            return [];
        }

        f = PolynomialGcd.Primitive(f);
        foreach (var variable in f.Variables)
        {
            var coefficients = f.In(variable);
            if (coefficients.TakeWhile(c => c.IsZero).Count() is > 0 and var power)
            {
                return [(Polynomial.Of(variable), power), .. Of(f.Over(Polynomial.Of(variable, power))!)];
            }

            if (PolynomialGcd.Of(coefficients) is { IsOne: false } content)
            {
                return [.. Of(content), .. Of(f.Over(content)!)];
            }

            if (coefficients.Length == 2)
            {
                return [(f, 1)];
            }
        }

        // A discriminant with a negative leading coefficient is no square.
        if (f.Coefficients is [var c, var b, var a] && (b * b - 4 * a * c).Sign < 0)
        {
            return [(f, 1)];
        }

        return [.. SquareFree(f).SelectMany(part => Irreducible(part.Factor).Select(factor => (factor, part.Power)))];
    }

    /// <summary>
    /// The same for a polynomial that was multiplied out of these, or of some of their factors. Trial division by the
    /// factors of small polynomials is far quicker than factoring their product.
    /// </summary>
    public static List<(Polynomial Factor, int Power)> Of(Polynomial f, IEnumerable<Polynomial> likely)
    {
        var factors = new List<(Polynomial Factor, int Power)>();
        foreach (var (factor, _) in f.Degree < LeastDegreeForTrial ? [] : likely.SelectMany(Of))
        {
            var power = 0;
            for (; factor.Degree <= HighestDegree && f.Over(factor) is { } quotient; f = quotient)
            {
                power++;
            }

            if (power > 0)
            {
                factors.Add((factor, power));
            }
        }

        return [.. factors, .. Of(f)];
    }

    /// <summary>Yun's algorithm, on a polynomial that is primitive in its leading variable.</summary>
    private static IEnumerable<(Polynomial Factor, int Power)> SquareFree(Polynomial f)
    {
        var repeated = PolynomialGcd.Of(f, f.Derivative());
        var (distinct, slope) = (f.Over(repeated)!, f.Derivative().Over(repeated)!);
        for (var power = 1; distinct.Variable is not null; power++)
        {
            slope -= distinct.Derivative();
            var part = PolynomialGcd.Of(distinct, slope);
            (distinct, slope) = (distinct.Over(part)!, slope.Over(part)!);
            if (part.Variable is not null)
            {
                yield return (part, power);
            }
        }
    }

    /// <summary>
    /// Puts a large integer for the last variable, factors what is left, and reads each factor back as digits.
    /// </summary>
    private static List<Polynomial> Irreducible(Polynomial f)
    {
        if (f.Degree is 1 or > HighestDegree || f.Height.GetBitLength() > MostBits)
        {
            return [f];
        }

        if (f.Variables[^1] is var other && other == f.Variable)
        {
            return Zassenhaus.Factor(f);
        }

        // Three more than a multiple of four is no square, so x² − a does not split by accident.
        var radix = ((f.Height * f.Coefficients[^1].Height) << (f.Degree + f.In(other).Length + 2)) + 3;
        var image = f.Evaluate(other, radix);
        var (factors, rest) = (new List<Polynomial>(), f);
        foreach (var (factor, _) in
            Of(image).Where(part => part.Factor.Variable == f.Variable && part.Factor.Degree < f.Degree))
        {
            var multiple =
                PolynomialGcd.FromDigits(factor * image.Coefficients[^1].Over(factor.Coefficients[^1])!, other, radix);
            var candidate = PolynomialGcd.Primitive(multiple.Over(PolynomialGcd.Of(multiple.Coefficients))!);
            if (rest.Over(candidate) is { } quotient)
            {
                factors.Add(candidate);
                rest = quotient;
            }
        }

        return rest.Variable is null ? factors : [.. factors, rest];
    }
}
