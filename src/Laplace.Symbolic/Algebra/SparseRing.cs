namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Reads formulas as sparse fractions. Whatever is no sum, product or whole power becomes a variable, and a root keeps
/// its one relation, rⁿ = radicand. What is equal here is equal wherever the divisors are not zero.
/// </summary>
internal sealed class SparseRing
{
    // Each variable is Base^(Unit·Exponent).
    private readonly List<(Expr Base, Expr Exponent, Rational Unit, SparsePolynomial? Radicand)> variables =
        [(I, One, 1, null)];

    /// <summary>The ring in which the powers of e in these formulas are whole powers of a few.</summary>
    public SparseRing(params ReadOnlySpan<Expr> formulas)
    {
        foreach (var formula in formulas)
        {
            Survey(formula);
        }
    }

    /// <summary>
    /// Whether there were too many variables, or a divisor was zero. Nothing that was read then counts.
    /// </summary>
    public bool HasFailed { get; private set; }

    public SparseFraction Read(Expr x)
    {
        switch (x)
        {
            case Number(var value):
                return (SparsePolynomial)value;
            case Sum or Product:
                var total = Read(x.Parts[0]);
                foreach (var part in x.Parts.AsSpan(1..))
                {
                    total = x is Sum ? total + Read(part) : total * Read(part);
                }

                return total;
            case Power(Constant("e"), _) or Constant("e"):
                return x.Exponent.Expand().Terms.Aggregate(
                    SparsePolynomial.One, (product, term) => product * Power(E, term.Monic, term.Coefficient));
            case Power(var @base, { SmallInteger: { } power }):
                return (power < 0 ? Reciprocal(Read(@base)) : Read(@base)).Pow(Math.Abs(power));
            case Power(var @base, Number({ IsInteger: false } power)):
                return Power(@base, One, power);
            default:
                return Power(x, One, 1);
        }
    }

    /// <summary>The index of a symbol.</summary>
    public int IndexOf(Symbol symbol) => IndexOf(symbol, One, 1);

    public SparseFraction Reciprocal(SparseFraction x)
    {
        var above =
            x.Divisors.Aggregate(SparsePolynomial.One, (product, part) => product * part.Factor.Pow(part.Power));
        var below = Reduced(x.Numerator);
        if (below.Count > 1 && below.HasI)
        {
            (above, below) = (above * below.Conjugate, Reduced(below * below.Conjugate));
        }

        if (IsZero(below))
        {
            HasFailed = true;
            return SparsePolynomial.One;
        }

        var unit = (below.Count == 1 ? below : below.Content()).Reciprocal();
        return new(above * unit, below.Count == 1 ? [] : [(below * unit, 1)]);
    }

    public bool IsZero(SparsePolynomial x)
    {
        for (var k = variables.Count - 1; k > 0 && !x.IsZero; k--)
        {
            if (variables[k].Radicand is not null)
            {
                x = Reduced(x * SparsePolynomial.Variable(k, -x.Exponents(k).Least), k);
            }
        }

        return x.IsZero;
    }

    /// <summary>The variables other than i that occur.</summary>
    public IEnumerable<Expr> VariablesOf(SparsePolynomial x) =>
        Enumerable.Range(1, variables.Count - 1).Where(k => x.Exponents(k) != (0, 0)).Select(k => PowerOf(k, 1));

    public Expr ToExpr(SparsePolynomial x)
    {
        var terms = new Expr[x.Count];
        var factors = new List<Expr>();
        for (var term = 0; term < terms.Length; term++)
        {
            factors.Clear();
            factors.Add(Num(x.CoefficientAt(term)));
            for (var k = 0; k < variables.Count; k++)
            {
                if (x.ExponentAt(term, k) is not 0 and var power)
                {
                    factors.Add(PowerOf(k, power));
                }
            }

            terms[term] = Mul(factors);
        }

        return Add(terms.AsSpan());
    }

    private Expr PowerOf(int index, int power) =>
        Pow(variables[index].Base, variables[index].Exponent * Num(variables[index].Unit * power));

    private SparsePolynomial Reduced(SparsePolynomial x)
    {
        for (var k = variables.Count - 1; k > 0; k--)
        {
            x = variables[k].Radicand is null ? x : Reduced(x, k);
        }

        return x;
    }

    /// <summary>Puts the radicand for each nth power of a root.</summary>
    private SparsePolynomial Reduced(SparsePolynomial x, int index)
    {
        var degree = (int)variables[index].Unit.Denominator;
        var (least, greatest) = x.Exponents(index);
        if (greatest < degree)
        {
            return x;
        }

        var sum = SparsePolynomial.Zero;
        for (var power = least; power <= greatest; power++)
        {
            var whole = Math.Max(power, 0) / degree;
            var root = SparsePolynomial.Variable(index, power - whole * degree);
            sum += x.At(index, power) * root * variables[index].Radicand!.Pow(whole);
        }

        return sum;
    }

    private SparsePolynomial Power(Expr @base, Expr exponent, Rational multiple)
    {
        // No exponent of a sparse polynomial is as large.
        const int Limit = 1000;
        var index = IndexOf(@base, exponent, multiple);
        var power = multiple / variables[index].Unit;
        HasFailed |= power.Abs > Limit || (@base != E && multiple.Denominator > Limit);
        return HasFailed ? SparsePolynomial.One : SparsePolynomial.Variable(index, (int)power.Numerator);
    }

    private int IndexOf(Expr @base, Expr exponent, Rational multiple)
    {
        var isRoot = @base != E && !multiple.IsInteger;
        var unit = @base == E ? multiple.Abs : new Rational(1, multiple.Denominator);
        for (var k = 0; k < variables.Count; k++)
        {
            var known = variables[k];
            var fits = @base == E ? (multiple / known.Unit).IsInteger : known.Unit == unit;
            if (fits && known.Base == @base && known.Exponent == exponent)
            {
                return k;
            }
        }

        var radicand = isRoot && Read(@base) is { Divisors: [] } read ? read.Numerator : null;
        if (variables.Count == SparsePolynomial.Variables)
        {
            HasFailed = true;
            return variables.Count - 1;
        }

        variables.Add((@base, exponent, unit, radicand));
        return variables.Count - 1;
    }

    private void Survey(Expr x)
    {
        if (x is not Power(Constant("e"), var exponent))
        {
            foreach (var part in x is Call ? [] : x.Parts)
            {
                Survey(part);
            }

            return;
        }

        foreach (var term in exponent.Has(PlainT) ? [] : exponent.Expand().Terms)
        {
            var index = variables.FindIndex(known => known.Base == E && known.Exponent == term.Monic);
            if (index < 0)
            {
                IndexOf(E, term.Monic, term.Coefficient);
            }
            else
            {
                variables[index] = (E, term.Monic, Rational.Gcd(variables[index].Unit, term.Coefficient), null);
            }
        }
    }
}
