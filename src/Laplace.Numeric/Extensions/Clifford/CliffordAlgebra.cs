namespace Laplace.Numeric;

/// <summary>
/// Cl(p, q): the real algebra of anticommuting e₁, e₂, …, of which the first p square to 1 and the next q to −1.
/// A blade is numbered by its bits: 0 is the scalar, 1 is e₁, 2 is e₂, 3 is e₁e₂. The default, Cl(0, 0), is the real
/// numbers.
/// </summary>
public readonly record struct CliffordAlgebra
{
    // A product takes 4ⁿ steps.
    private const int MostDimensions = 10;

    /// <summary>The algebra of a signature.</summary>
    /// <exception cref="ArgumentException">p or q is negative, or there are more than ten dimensions.</exception>
    public CliffordAlgebra(int p, int q) => (P, Q) = p >= 0 && q >= 0 && p <= MostDimensions - q
        ? (p, q)
        : throw new ArgumentException($"Cl(p, q) needs p and q from 0 on, with p + q up to {MostDimensions}.");

    /// <summary>How many basis vectors square to 1.</summary>
    public int P { get; }

    /// <summary>How many basis vectors square to −1.</summary>
    public int Q { get; }

    /// <summary>The number of coefficients of a multivector, 2^(p + q).</summary>
    public int Blades => 1 << (P + Q);

    /// <summary>The basis blade with this number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The algebra has no such blade.</exception>
    public Multivector Blade(int blade)
    {
        var coefficients = new double[Blades];
        coefficients[Checked(blade)] = 1;
        return new(this, coefficients);
    }

    /// <summary>The vector x₁e₁ + x₂e₂ + ….</summary>
    /// <exception cref="ArgumentException">There are not p + q components.</exception>
    public Multivector Vector(params ReadOnlySpan<double> components)
    {
        if (components.Length != P + Q)
        {
            throw new ArgumentException($"A vector of {this} has {P + Q} components.");
        }

        var coefficients = new double[Blades];
        for (var k = 0; k < components.Length; k++)
        {
            coefficients[1 << k] = components[k];
        }

        return new(this, coefficients);
    }

    /// <summary>Such as "Cl(3,1)".</summary>
    public override string ToString() => $"Cl({P},{Q})";

    /// <summary>The name of a blade: "scalar", or such as "e13".</summary>
    public static string NameOf(int blade) =>
        blade == 0
            ? "scalar"
            : "e" + string.Concat(Enumerable.Range(1, MostDimensions).Where(k => (blade >> (k - 1) & 1) != 0));

    internal int Checked(int blade) => blade >= 0 && blade < Blades
        ? blade
        : throw new ArgumentOutOfRangeException(nameof(blade), $"{this} has the blades 0 to {Blades - 1}.");

    /// <summary>
    /// The sign in e_a·e_b = ±e_(a xor b): a minus for each swap that sorts the factors, and for each square of −1.
    /// </summary>
    internal int Sign(int a, int b)
    {
        var minuses = int.PopCount((a & b) >> P);
        for (var later = a >> 1; later != 0; later >>= 1)
        {
            minuses += int.PopCount(later & b);
        }

        return minuses % 2 == 0 ? 1 : -1;
    }
}
