namespace Laplace.Symbolic.Rules;

/// <summary>Roots that have no plain form, and the rounding of formulas that are built on them.</summary>
internal static class DecimalRoots
{
    /// <summary>Past this precision the roots are taken to be inseparable.</summary>
    private const int MostBits = 1 << 14;

    /// <summary>Null where the polynomial has parameters.</summary>
    public static Root[]? Of(Univariate p, int digits)
    {
        var coefficients = p.Coefficients.Select(c => c.ToExpr()).ToArray();
        if (coefficients.Any(c => c.SymbolMask != 0))
        {
            return null;
        }

        // Residues lose digits to close roots and to large coefficients, so the roots carry as many again as those
        // have.
        var isReal = !coefficients.Any(c => c.HasI);
        for (var bits = StartingBits(digits)
            + 4 * (int)coefficients.Max(c => c.Coefficient.BitLength); bits < MostBits + 8 * digits; bits *= 2)
        {
            if (PolynomialRoots.Of([.. coefficients.Select(c => Precise(c, bits))], bits) is { } roots)
            {
                Expr Part(BigFloat part, BigComplex root) =>
                    part.IsZero || part.Order < BigComplex.Abs(root).Order - bits / 2
                        ? Zero
                        : Num(Exact(part));
                return [.. roots.Select(root => new ComplexParts(Part(root.Re, root), Part(root.Im, root)))
                    .Where(z => !isReal || !z.Im.LooksNegative)
                    .Select(z => new Root(z, isReal && !z.Im.IsZero) { IsRounded = true })];
            }
        }

        return null;
    }

    /// <summary>
    /// A polynomial of numbers at a decimal root, in floats twice as long as the root. In exact fractions the length
    /// would grow with every degree.
    /// </summary>
    public static ComplexParts Evaluate(Expr[] coefficients, ComplexParts root)
    {
        var bits = 2 * (int)Math.Max(root.Re.Coefficient.BitLength, root.Im.Coefficient.BitLength) + StartingBits(0);
        var z = Precise(root.Re + I * root.Im, bits);
        var value = coefficients.Reverse()
            .Aggregate(BigComplex.From(Complex.Zero, bits), (sum, c) => sum * z + Precise(c, bits));
        return new(Num(Exact(value.Re)), Num(Exact(value.Im)));
    }

    /// <summary>A sum with the real constant in front of each of its unlike terms as one decimal.</summary>
    public static Expr InDecimals(Expr sum, int digits) =>
        Add(sum.Collect(factor => factor.SymbolMask != 0 || !factor.IsReal).Select(term =>
        term.Key * Num(
            Rounded(
                term.Coefficient is Number(var value)
                    ? value
                    : Exact(Precise(term.Coefficient, StartingBits(digits)).Re),
                digits))));

    /// <summary>
    /// A number whose one part is so far below the other that only the roots' spare digits put it there, without that
    /// part.
    /// </summary>
    public static ComplexParts WithoutResidue(ComplexParts z, int digits)
    {
        Expr Kept(Expr part, Expr other) =>
            (part, other) is (Number(var x), Number(var y)) && x.Abs * Rational.PowerOf(10, digits + 10) < y.Abs
                ? Zero
                : part;
        return new(Kept(z.Re, z.Im), Kept(z.Im, z.Re));
    }

    /// <summary>
    /// A function of t with decimals for the constant in front of each term, and for each rate or frequency that holds
    /// a root.
    /// </summary>
    public static Expr Throughout(Expr f, int digits) => InDecimals(
        RoundedAgain(f, digits).Expand().Rewrite(node =>
            node is Call(Head.Sin or Head.Cos, _) or Power(Constant("e"), _)
            && node.Has(T)
            && node.Parts[^1].Contains(x => x is Power(Number, _))
                ? node.With(node.Parts.SetItem(node.Parts.Length - 1, InDecimals(node.Parts[^1].Expand(), digits)))
                : node),
        digits);

    /// <summary>The numbers in a formula that are no more than a few roundings of the largest.</summary>
    public static Rational[] Faint(Expr f, int digits)
    {
        const int LostDigits = 6;
        var numbers = f.Nodes().OfType<Number>().Select(number => number.Value).Distinct().ToArray();
        var floor = numbers.Select(number => number.Abs).Append(1).Max() * Rational.PowerOf(10, LostDigits - digits);
        return [.. numbers.Where(number => !number.IsZero && number.Abs < floor)];
    }

    /// <summary>Whether the formula with finer roots has about the same number.</summary>
    public static bool Persists(Rational number, Expr finer) =>
        finer.Contains(node => node is Number(var other) && (other / number - 1).Abs < new Rational(1, 100));

    /// <summary>
    /// A formula built from rounded roots, with every product of them multiplied out and rounded again.
    /// </summary>
    private static Expr RoundedAgain(Expr x, int digits) => x switch
    {
        Sum { SymbolMask: 0 } when x.HasI => InDecimals(x.Expand(), digits),
        Product when x.Factors.Where(f => f.SymbolMask == 0 && f.Base is Number or Sum or Constant("i"))
            .ToArray() is var constants && constants.Any(f => f.Base is Sum && f.HasI) =>
            InDecimals(Mul(constants).Expand(), digits)
            * Mul(x.Factors.Except(constants).Select(factor => RoundedAgain(factor, digits))),
        _ => x.Map(part => RoundedAgain(part, digits)),
    };

    private static int StartingBits(int digits) => 8 * digits + 128;

    /// <summary>The value to so many significant digits.</summary>
    private static Rational Rounded(Rational value, int digits)
    {
        if (value.IsZero)
        {
            return value;
        }

        var decade =
            (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator));
        var scale = Rational.PowerOf(10, digits - 1 - decade);
        return (value * scale + Rational.Half).Floor / scale;
    }

    private static Rational Exact(BigFloat x) => x.Mantissa * Rational.PowerOf(2, (int)x.Exponent);

    private static BigComplex Precise(Expr constant, int bits) => constant switch
    {
        Number(var value) => BigFloat.FromRatio(value.Numerator, value.Denominator, bits),
        Constant("i") => BigComplex.From(Complex.ImaginaryOne, bits),
        Constant("pi") => BigComplex.Pi(bits),
        Constant("e") => BigComplex.Exp(BigComplex.From(Complex.One, bits)),
        Sum => constant.Parts.Select(part => Precise(part, bits)).Aggregate((x, y) => x + y),
        Product => constant.Parts.Select(part => Precise(part, bits)).Aggregate((x, y) => x * y),
        Power or Call { Function.Numeric: not null } =>
            ((constant as Call)?.Function.Numeric ?? Elementary.Power)
                .At([.. constant.Parts.Select(part => Precise(part, bits))], bits),
        _ => throw new TooLargeException($"The coefficient {constant} has no value."),
    };
}
