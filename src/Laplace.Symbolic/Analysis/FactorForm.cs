namespace Laplace.Symbolic.Analysis;

/// <summary>
/// A factor of a real formula in s, in the upper half of a sector. There s has the phase φ, counted from the vertex.
/// </summary>
/// <param name="Key">What tells it from other factors.</param>
/// <param name="Angle">It is positive on the axis, and has no zero while φ is below this; 0 if that is unknown.</param>
/// <param name="Degree">The power of s that it grows like; infinite if it may be faster or slower than any.</param>
internal sealed record SectorFactor(object Key, double Angle, double Degree)
{
    /// <summary>Its phase lies between these multiples of φ, where that is known.</summary>
    public (double Low, double High)? Phase { get; init; }

    /// <summary>For s + a, the distance of the root to the left of the vertex.</summary>
    public double? Offset { get; init; }

    /// <summary>Whether it grows like Γ(s), and so must cancel.</summary>
    public bool IsFactorial { get; init; }
}

/// <summary>A formula that is analytic in a sector, as a sign times real powers of factors.</summary>
internal sealed record FactorForm(int Sign, ImmutableArray<(SectorFactor Factor, double Power)> Factors)
{
    public static FactorForm Unit { get; } = new(1, []);

    /// <summary>The phase of s up to which it has no zero.</summary>
    public double Angle => Factors.Aggregate(Math.PI, (angle, part) => Math.Min(angle, part.Factor.Angle));

    /// <summary>A power of s that bounds it; infinite where none is known.</summary>
    public double Degree => Factors.Sum(part =>
        double.IsFinite(part.Factor.Degree) ? part.Power * part.Factor.Degree : double.PositiveInfinity);

    /// <summary>The factors whose phase is not known.</summary>
    public FactorForm Opaque => new(1, Factors.RemoveAll(part => part.Factor.Phase is not null));

    /// <summary>
    /// The range of the phase of the other factors, in multiples of φ. The phase of s + a falls from φ to 0 as a grows,
    /// so by Abel's summation that of Π (s + aₖ)^pₖ is a mean of the partial sums of the pₖ in the order of the aₖ.
    /// </summary>
    public (double Low, double High) Phase
    {
        get
        {
            var lines = Factors.Where(part => part.Factor.Offset is not null).OrderBy(part => part.Factor.Offset);
            double low = double.PositiveInfinity, high = double.NegativeInfinity, partial = 0, last = 0;
            foreach (var (line, power) in lines)
            {
                if (line.Offset > last)
                {
                    (low, high) = (Math.Min(low, partial), Math.Max(high, partial));
                }

                (partial, last) = (partial + power, line.Offset!.Value);
            }

            (low, high) = (Math.Min(low, partial), Math.Max(high, partial));
            foreach (var (factor, power) in Factors)
            {
                if (factor is { Offset: null, Phase: var (least, most) })
                {
                    low += power * (power > 0 ? least : most);
                    high += power * (power > 0 ? most : least);
                }
            }

            return (low, high);
        }
    }

    public static implicit operator FactorForm(SectorFactor factor) => new(1, [(factor, 1)]);

    public static FactorForm operator *(FactorForm x, FactorForm y)
    {
        var factors = x.Factors.ToList();
        foreach (var part in y.Factors)
        {
            var index = factors.FindIndex(known => known.Factor.Key.Equals(part.Factor.Key));
            if (index < 0)
            {
                factors.Add(part);
            }
            else
            {
                factors[index] = (part.Factor, factors[index].Power + part.Power);
            }
        }

        factors.RemoveAll(part => part.Power == 0);
        return new(x.Sign * y.Sign, [.. factors]);
    }

    /// <summary>A power that is whole, or of a positive form.</summary>
    public FactorForm Pow(double power) => new(
        Sign < 0 && power % 2 != 0 ? -1 : 1,
        ImmutableArray.CreateRange(Factors, part => (part.Factor, part.Power * power)));
}
