using FsCheck.Xunit;
using static Laplace.Numeric.Tests.Seeded;

namespace Laplace.Numeric.Tests;

[Properties(Replay = Replay, MaxTest = 40)]
public class MultivectorTests
{
    [Property]
    public void The_product_is_associative_and_distributive_and_reversal_turns_it_round(int seed)
    {
        var random = new Random(seed);
        var algebra = new CliffordAlgebra(random.Next(4), random.Next(4));
        Multivector a = random.Element(algebra), b = random.Element(algebra), c = random.Element(algebra);
        AssertSame(a * b * c, a * (b * c));
        AssertSame(a * b + a * c, a * (b + c));
        AssertSame(b.Reverse() * a.Reverse(), (a * b).Reverse());
    }

    [Property]
    public void Vectors_multiply_to_their_inner_product_plus_an_antisymmetric_bivector(int seed)
    {
        var random = new Random(seed);
        int p = random.Next(4), q = random.Next(4);
        var (algebra, x, y) = (new CliffordAlgebra(p, q), random.Reals(p + q), random.Reals(p + q));
        Multivector a = algebra.Vector(x), b = algebra.Vector(y);
        AssertSame(
            x.Select((part, k) => (k < p ? 1 : -1) * part * y[k]).Sum() * algebra.Blade(0), 0.5 * (a * b + b * a));
        AssertSame(0.5 * (a * b - b * a), (a * b).Grade(2));
    }

    [Property]
    public void Exponentials_of_commuting_elements_multiply(int seed)
    {
        var random = new Random(seed);
        var a = random.Element(new(random.Next(3), random.Next(3)));
        AssertSame((a + 0.2 * a * a).Exp(), a.Exp() * (0.2 * a * a).Exp(), 1e-11);
        AssertSame(a.Algebra.Blade(0), a.Exp() * (-1 * a).Exp(), 1e-11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(0.7)]
    [InlineData(-40)]
    public void Exponentials_are_circular_hyperbolic_or_linear_as_the_square_is_negative_positive_or_zero(double x)
    {
        AssertSame(new(new(0, 1), Math.E * Math.Cos(x), Math.E * Math.Sin(x)), new Multivector(new(0, 1), 1, x).Exp());
        AssertSame(new(new(1, 0), Math.Cosh(x), Math.Sinh(x)), new Multivector(new(1, 0), 0, x).Exp());
        AssertSame(new(new(1, 1), 1, x, x, 0), new Multivector(new(1, 1), 0, x, x, 0).Exp());
    }

    [Fact]
    public void Cl_0_2_multiplies_as_the_quaternions_do() =>
        Assert.Equal(
            "-60 + 12 e1 + 30 e2 + 24 e12",
            (new Multivector(new(0, 2), 1, 2, 3, 4) * new Multivector(new(0, 2), 5, 6, 7, 8)).ToString());

    [Fact]
    public void Mixed_algebras_and_wrong_sizes_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new CliffordAlgebra(2, 0).Blade(1) * new CliffordAlgebra(0, 2).Blade(1));
        Assert.Throws<ArgumentException>(() => new Multivector(new(2, 0), 1, 2, 3));
        Assert.Throws<ArgumentException>(() => new CliffordAlgebra(6, 5));
        Assert.Throws<ArgumentException>(() => new CliffordField(default, [new(0, 0, 1)], [1]));
        Assert.Throws<ArgumentException>(
            () => CliffordFourier.Forward(new Random(1).Field(new(0, 2), 2, 2), CliffordForm.Plane));
    }
}
