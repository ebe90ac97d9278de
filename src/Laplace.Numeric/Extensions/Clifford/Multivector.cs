namespace Laplace.Numeric;

/// <summary>
/// An element of a <see cref="CliffordAlgebra"/>. It never changes. Only elements of one algebra can be combined.
/// </summary>
public sealed class Multivector
{
    // For a sum of coefficients under 1/2, the next term of the exponential is under 1e-21.
    private const int TaylorTerms = 17;

    private readonly double[] coefficients;

    /// <summary>The multivector with a coefficient for each blade, in the order 1, e₁, e₂, e₁e₂, e₃, ….</summary>
    /// <exception cref="ArgumentException">The algebra has another number of blades.</exception>
    public Multivector(CliffordAlgebra algebra, params ReadOnlySpan<double> coefficients) =>
        (Algebra, this.coefficients) = coefficients.Length == algebra.Blades
            ? (algebra, coefficients.ToArray())
            : throw new ArgumentException($"A multivector of {algebra} has {algebra.Blades} coefficients.");

    /// <summary>The algebra.</summary>
    public CliffordAlgebra Algebra { get; }

    /// <summary>The root of the sum of the squared coefficients.</summary>
    public double Norm => coefficients.Aggregate(0.0, double.Hypot);

    /// <summary>The coefficient of a blade.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The algebra has no such blade.</exception>
    public double this[int blade] => coefficients[Algebra.Checked(blade)];

    /// <summary>The sum.</summary>
    public static Multivector operator +(Multivector a, Multivector b) =>
        Tabulate(Shared(a, b), blade => a[blade] + b[blade]);

    /// <summary>The difference.</summary>
    public static Multivector operator -(Multivector a, Multivector b) =>
        Tabulate(Shared(a, b), blade => a[blade] - b[blade]);

    /// <summary>The multiple.</summary>
    public static Multivector operator *(double factor, Multivector a)
    {
        ArgumentNullException.ThrowIfNull(a);
        return Tabulate(a.Algebra, blade => factor * a[blade]);
    }

    /// <summary>The geometric product.</summary>
    public static Multivector operator *(Multivector a, Multivector b)
    {
        var (algebra, product) = (Shared(a, b), new double[a.Algebra.Blades]);
        for (var i = 0; i < product.Length; i++)
        {
            for (var j = 0; j < product.Length && a.coefficients[i] != 0; j++)
            {
                product[i ^ j] += algebra.Sign(i, j) * a.coefficients[i] * b.coefficients[j];
            }
        }

        return new(algebra, product);
    }

    /// <summary>
    /// The part whose blades have so many factors. For vectors, grades 0 and 2 of ab are ⟨a, b⟩ and a ∧ b.
    /// </summary>
    public Multivector Grade(int grade) => Tabulate(Algebra, blade => int.PopCount(blade) == grade ? this[blade] : 0);

    /// <summary>The multivector with the factors of each blade in reverse order.</summary>
    public Multivector Reverse() =>
        Tabulate(Algebra, blade => int.PopCount(blade) % 4 < 2 ? this[blade] : -this[blade]);

    /// <summary>Σ aⁿ/n!, by scaling and squaring. The sum of the coefficients' sizes bounds every power.</summary>
    public Multivector Exp()
    {
        var halvings = Math.Clamp(Math.ILogB(coefficients.Sum(Math.Abs)), -2, Math.ILogB(double.MaxValue)) + 2;
        var (small, one) = (Math.ScaleB(1, -halvings) * this, Algebra.Blade(0));
        var series =
            Enumerable.Range(1, TaylorTerms).Reverse().Aggregate(one, (rest, n) => one + 1.0 / n * small * rest);
        return Enumerable.Range(0, halvings).Aggregate(series, (power, _) => power * power);
    }

    /// <summary>Such as "1 + -2 e12".</summary>
    public override string ToString() => string.Join(" + ", Enumerable.Range(0, Algebra.Blades)
        .Where(blade => this[blade] != 0)
        .Select(blade =>
            FormattableString.Invariant($"{this[blade]}{(blade == 0 ? "" : " " + CliffordAlgebra.NameOf(blade))}"))
        .DefaultIfEmpty("0"));

    private static Multivector Tabulate(CliffordAlgebra algebra, Func<int, double> coefficient) =>
        new(algebra, [.. Enumerable.Range(0, algebra.Blades).Select(coefficient)]);

    private static CliffordAlgebra Shared(Multivector a, Multivector b)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        return a.Algebra == b.Algebra
            ? a.Algebra
            : throw new ArgumentException($"Elements of {a.Algebra} and {b.Algebra} cannot be combined.");
    }
}
