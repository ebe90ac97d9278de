namespace Laplace.Symbolic.Algebra;

/// <summary>
/// The algebra treats √2, i or sin 1 as it would a parameter, so it misses that s − √2 divides s² − 2. Euclid's
/// algorithm finds such factors once its remainders are tested for zero by their values.
/// </summary>
internal static class CommonRoots
{
    /// <summary>
    /// The same rational function, written so that no two factors share a root and none has a double one.
    /// </summary>
    public static Expr Apart(Expr rational, Symbol variable)
    {
        if (!HasRelations(rational))
        {
            return rational;
        }

        var (constant, varying) = Factored.Fully(rational).Separate(variable);
        var factors = new List<(Univariate Factor, int Power)>();
        var hasChanged = false;
        void Insert(Univariate p, int power)
        {
            if (p.Degree < 1 || power == 0)
            {
                return;
            }

            var index = factors.FindIndex(other => Gcd(other.Factor, p).Degree > 0);
            var shared = Gcd(index < 0 ? p.Derivative() : p, index < 0 ? p : factors[index].Factor);
            hasChanged |= shared.Degree > 0;
            if (shared.Degree < 1)
            {
                factors.Add((p, power));
                return;
            }

            var (other, otherPower) = index < 0 ? (shared, 0) : factors[index];
            if (index >= 0)
            {
                factors.RemoveAt(index);
            }

            shared = new[] { shared, other, p }.Where(q => q.Degree == shared.Degree)
                .MinBy(q => Cost.Of(q.ToExpr(variable)))!;
            Insert(shared, power + otherPower);
            Insert(Cleaned(other / shared), otherPower);
            Insert(Cleaned(p / shared), power);
        }

        foreach (var factor in varying.Factors)
        {
            var fraction = Fraction.Of(factor.Base);
            var written = Univariate.Of(fraction.Numerator, variable);
            var (p, power) = (Cleaned(written), factor.Exponent.SmallInteger!.Value);
            if (p.Degree < 0)
            {
                return power > 0 ? Zero : Undefined;
            }

            hasChanged |= p.Coefficients.Count(c => c.IsZero) + written.Degree - p.Degree
                > written.Coefficients.Count(c => c.IsZero);
            constant *= Pow((p.Leading / fraction.Denominator).ToExpr(), power);
            Insert(Monic(p), power);
        }

        return hasChanged
            ? constant * Mul(factors.Select(part => Pow(part.Factor.ToExpr(variable), part.Power)))
            : rational;
    }

    /// <summary>The same for the denominator alone, which is all that partial fractions need.</summary>
    public static Expr PolesApart(Expr rational, Symbol variable)
    {
        if (!rational.Contains(
            node => node is Power(_, { SmallInteger: < 0 }) && node.Has(variable) && HasRelations(node)))
        {
            return rational;
        }

        var fraction = Fraction.Of(rational);
        var reciprocal = 1 / fraction.Denominator.ToExpr();
        return Apart(reciprocal, variable) is var apart && apart != reciprocal
            ? fraction.Numerator.ToExpr() * apart
            : rational;
    }

    /// <summary>
    /// A formula in the parameters that is zero wherever two coprime polynomials come to share a root.
    /// </summary>
    public static Expr Resultant(Univariate x, Univariate y) =>
        y.Degree < 1 ? y[0].Numerator.ToExpr() : Resultant(y, Cleaned(x % y));

    private static bool HasRelations(Expr x) =>
        x.Contains(node => node is Call or Constant("i") or Power(_, not Number({ IsInteger: true })));

    private static Univariate Gcd(Univariate x, Univariate y) => y.Degree < 0 ? Monic(x) : Gcd(y, Cleaned(x % y));

    private static Univariate Monic(Univariate p) => Cleaned(p * p.Leading.Inverse);

    /// <summary>Reading a coefficient again multiplies out its roots.</summary>
    private static Univariate Cleaned(Univariate p) => new(p.Coefficients.Select(c =>
        c.Numerator.ToExpr().Expand() is var above && above.Vanishes()
            ? 0
            : Fraction.Of(above / c.Denominator.ToExpr().Expand())));
}
