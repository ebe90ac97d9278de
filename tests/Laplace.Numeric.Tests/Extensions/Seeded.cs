namespace Laplace.Numeric.Tests;

/// <summary>Random values from a property's seed, with parts between −1 and 1.</summary>
internal static class Seeded
{
    public const string Replay = "7,11";

    extension(Random random)
    {
        public double Real() => 2 * random.NextDouble() - 1;

        public double[] Reals(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Real())];

        public Complex[] Complexes(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new Complex(random.Real(), random.Real()))];

        public Multivector Element(CliffordAlgebra algebra) => new(algebra, random.Reals(algebra.Blades));

        public CliffordField Field(CliffordAlgebra algebra, params int[] counts) => new(
            algebra,
            [.. counts.Select(count => new GridAxis(random.Real(), 0.6 + random.Real() / 4, count))],
            [.. random.Reals(counts.Aggregate(algebra.Blades, (size, count) => size * count))]);
    }

    public static void AssertSame(Multivector expected, Multivector actual, double relative = 1e-12) =>
        Assert.True((expected - actual).Norm <= relative * (1 + expected.Norm), $"{actual} is not {expected}");
}
