using MathNet.Numerics.LinearAlgebra;
using static Laplace.Numeric.Tests.Integrals;
using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Numeric.Tests;

/// <summary>
/// The rows of docs/paper.md. Each test holds the corrected and the printed formula against quadrature or an identity.
/// </summary>
public class MisprintTests
{
    const double S = 1.7;

    [Fact]
    public void The_Hardy_norm_is_root_two_pi_times_the_signals()
    {
        // f = e^(−t) has F = 1/(1 + iy) on the axis. Put y = tan u.
        var onAxis =
            Integral(u => 1 / (1 + Math.Pow(Math.Tan(u), 2)) / Math.Pow(Math.Cos(u), 2), -Math.PI / 2, Math.PI / 2);
        var energy = Image(t => Math.Exp(-t), 1);
        Corrects(onAxis, right: Math.Tau * energy, printed: energy);
    }

    [Fact]
    public void The_reproducing_kernels_weight_decays()
    {
        // The squared norm of f ↦ pF(p) is ∫ w(ξ)·e^(−2pξ) dξ, and must be finite for every p > 0.
        const double P = 0.25;
        Corrects(
            1 / Math.Pow(2 * P + 1, 2),
            right: Image(x => x * Math.Exp(-x), 2 * P),
            printed: Image(x => x * Math.Exp(x), 2 * P));
    }

    [Fact]
    public void The_odd_terms_of_a_quaternions_exponential_have_odd_factorials()
    {
        double Odd(int extra) => Sum(0, 15, k => Math.Pow(-1, k) * Math.Pow(S, 2 * k + 1) / Factorial(2 * k + extra));
        Corrects(new Multivector(new(0, 2), 0, 0, S, 0).Exp()[2], right: Odd(1), printed: Odd(0));
    }

    [Fact]
    public void A_quaternions_angle_lies_in_the_second_quadrant_where_its_scalar_is_negative() =>
        Corrects(-3, right: 5 * Math.Cos(Math.Atan2(4, -3)), printed: 5 * Math.Cos(Math.Atan(4 / -3.0)));

    [Fact]
    public void The_four_dimensional_kernel_damps_time()
    {
        var field = new CliffordField(default, [new(0, 1, 3), new(0, 1, 1), new(0, 1, 1), new(0, 1, 1)], [0, 1, 2]);
        Corrects(
            Integral(t => t * Math.Exp(-S * t), 0, 2),
            right: SpaceTimeLaplace.Scalar(field, [S], 0, 0, 0)[0].Value.Real,
            printed: Integral(t => t * Math.Exp(S * t), 0, 2));
    }

    /// <summary>
    /// Both factors are G(x | b) = x^b·e^(−x), so m = q = α = δ = 1 and n = p = β = γ = 0. Put x = u^ρ.
    /// </summary>
    [Theory]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    [InlineData(2, 1)]
    public void The_product_theorem_needs_all_of_Delta_and_the_opposite_exponents(int k, int rho)
    {
        const double Sigma = 2.5, W = 1.3, Eta = 0.7, B = 0.5, D = 1;
        var integral = Integral(
            u =>
                rho * Math.Pow(u, rho * Sigma - 1) * Simplest(B, W * Math.Pow(u, rho))
                * Simplest(D, Eta * Math.Pow(u, k)),
            0,
            12);
        var (z, turns) = (Math.Pow(Eta / rho, rho) * Math.Pow(k / W, k), Math.Pow(Math.Tau, (k + rho - 2) / 2.0));
        double Product(int first) =>
            G(rho - first, k - first, Delta(k, 1 - B - Sigma)[first..], Delta(rho, D)[first..], z);
        var right = Math.Pow(W, -Sigma) * Math.Pow(k, Sigma + B - 0.5) * Math.Pow(rho, 0.5 + D) / turns;
        var printed = Math.Pow(W, -Sigma) * Math.Pow(k, 0.5 - Sigma - B) * Math.Pow(rho, 1.5 - D) * turns;
        Corrects(integral, right * Product(0), printed * Product(0));
        Corrects(integral, right * Product(0), printed: right * Product(1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_scaling_theorem_has_nu_as_the_lower_parameters_less_the_upper(int h)
    {
        const double B = 0.3;
        double Scaled(double nu) =>
            Math.Pow(h, 0.5 + nu) * Math.Pow(Math.Tau, (1 - h) / 2.0) * G(h, 0, [], Delta(h, B), Math.Pow(S / h, h));
        Corrects(Simplest(B, S), right: Scaled(B), printed: Scaled(-B));
    }

    [Fact]
    public void The_binomial_sum_of_a_delayed_power_starts_at_zero()
    {
        double From(int first) =>
            Math.Exp(-2 * S)
            * Sum(first, 3, k => Binomial(3, k) * Math.Pow(2, 3 - k) * Factorial(k) / Math.Pow(S, k + 1));
        Corrects(Integral(t => t * t * t * Math.Exp(-S * t), 2, 60), right: From(0), printed: From(1));
    }

    [Theory]
    [InlineData(2, 0.5)]
    [InlineData(5, 0)]
    public void Laguerre_polynomials_transform_to_a_Gauss_series(int n, double alpha)
    {
        var image = Image(
            t =>
                Recur(n, 1 + alpha - t, (k, last, before) =>
                    ((2 * k + 1 + alpha - t) * last - (k + alpha) * before) / (k + 1)),
            S);
        double With(params Complex[] upper) =>
            MathNet.Numerics.SpecialFunctions.Gamma(1 + alpha + n) / MathNet.Numerics.SpecialFunctions.Gamma(1 + alpha)
                / Factorial(n)
                / S * PFq(upper, [1 + alpha], 1 / S);
        Corrects(image, right: With(-n, 1), printed: With(-n));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void Hermite_polynomials_transform_to_a_finite_sum_and_are_orthogonal_under_a_Gaussian(int n)
    {
        double Hermite(double t) => Recur(n, 2 * t, (k, last, before) => 2 * t * last - 2 * k * before);
        var lead = Math.Pow(2, n) * Factorial(n) / Math.Pow(S, n + 1);
        Corrects(Image(Hermite, S), right: lead * Sum(0, n / 2, k => Math.Pow(-S * S / 4, k) / Factorial(k)),
            printed: lead * Math.Exp(S * S / 4));
        double Norm(int power) => Integral(x => Math.Pow(Hermite(x), 2) * Math.Exp(-Math.Pow(x, power)), -12, 12);
        Corrects(Math.Sqrt(Math.PI) * Math.Pow(2, n) * Factorial(n), right: Norm(2), printed: Norm(1));
    }

    /// <summary>The printed formula has unbalanced brackets, so it has no value to test.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(7)]
    public void Legendre_polynomials_transform_to_a_finite_sum(int n) => Assert.Equal(
        1,
        Sum(0, n / 2, k =>
            Math.Pow(-1, k) * Factorial(2 * n - 2 * k) / (Factorial(k) * Factorial(n - k)) * Math.Pow(S, 2 * k - n - 1))
            / Math.Pow(2, n)
            / Image(t => Recur(n, t, (k, last, before) => ((2 * k + 1) * t * last - k * before) / (k + 1)), S),
        1e-11);

    [Fact]
    public void Eulers_weights_come_from_the_binomials_of_N()
    {
        const int N = 6;
        static double Difference(int order, int j) =>
            order == 0 ? 1.0 / j : Difference(order - 1, j + 1) - Difference(order - 1, j);
        static double Weighted(int top) =>
            Sum(1, N, j => Math.Pow(-1, j - 1) / j * (1 + Sum(j, N - 1, m => Binomial(top, m)))) / Math.Pow(2, N);
        Corrects(
            Sum(1, N, n => Math.Pow(-0.5, n - 1) * Difference(n - 1, 1)) / 2,
            right: Weighted(N),
            printed: Weighted(N + 1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Two_residues_have_the_opposite_sign(int k)
    {
        // The mean of both sides of the pole is right to the square of the distance.
        const double Near = 1.0 / (1 << 17);
        static double Residue(Func<double, double> f, double pole) => Near * (f(pole + Near) - f(pole - Near)) / 2;
        Corrects(
            Residue(z => 1 / Math.Cos(z), (k + 0.5) * Math.PI), right: Math.Pow(-1, k + 1), printed: Math.Pow(-1, k));
        Corrects(
            Residue(z => MathNet.Numerics.SpecialFunctions.Gamma(-z), k),
            right: Math.Pow(-1, k + 1) / Factorial(k),
            printed: Math.Pow(-1, k) / Factorial(k));
    }

    [Fact]
    public void The_windowed_power_keeps_its_exponential()
    {
        var sum = Sum(0, 3, k => Math.Pow(Math.Tau * S, k) / Factorial(k));
        Corrects(
            Math.Pow(S, 4) * Integral(t => t * t * t / 6 * Math.Exp(-S * t), 0, Math.Tau),
            right: 1 - Math.Exp(-Math.Tau * S) * sum,
            printed: 1 - sum);
    }

    [Fact]
    public void The_Bessel_transforms_G_function_has_no_t_in_it()
    {
        const double A = 0.8, T = 2;
        static double With(double z) => G(1, 2, [0, 0.5], [1, -1], z) / (Math.Sqrt(Math.PI) * S);
        Corrects(
            Image(t => BesselJ(2, A * t), S), right: With(A * A / (S * S)), printed: With(A * A * T * T / (S * S)));
    }

    [Fact]
    public void The_phase_of_a_decaying_entry_has_the_opposite_von_Mises_density()
    {
        static double MeanSquare(int sign) =>
            Integral(phi => Math.Exp((sign - 2) * S * Math.Cos(phi)), 0, Math.Tau) / (Math.Tau * BesselI(0, S));
        Corrects(1, right: MeanSquare(1), printed: MeanSquare(-1));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(25)]
    public void The_difference_matrix_has_a_smaller_singular_value_and_its_cosines_sum_to_minus_one(int n)
    {
        var least = CreateMatrix.Dense(n, n - 1, (i, j) => i == j ? 1.0 : i == j + 1 ? -1 : 0).Svd().S.Minimum();
        Corrects(least, right: 2 * Math.Sin(Math.PI / (2 * n)), printed: 2 * Math.Sin(Math.Tau / n));
        Corrects(Sum(1, n - 1, j => Math.Cos(Math.Tau * j * 2 / n)), right: -1, printed: 0.5);
    }

    static void Corrects(double truth, double right, double printed)
    {
        AssertNear(truth, right, 1e-9 * Math.Abs(truth));
        Assert.True(
            Math.Abs(printed - truth) > 0.01 * Math.Abs(truth),
            $"The printed formula gives {printed}, and {truth} is right.");
    }

    static double Integral(Func<double, double> f, double from, double to) =>
        Transform(f, Even(from, to, 61), 0)[0].Real;

    static double Image(Func<double, double> f, double s) => Transform(f, Even(0, 60, 61), s)[0].Real;

    static double Sum(int first, int last, Func<int, double> term) =>
        Enumerable.Range(first, last - first + 1).Sum(term);

    /// <summary>The nth member of a family that starts with 1 and the given one.</summary>
    static double Recur(int n, double first, Func<int, double, double, double> next) =>
        Enumerable.Range(1, n - 1)
            .Aggregate((Last: first, Before: 1.0), (pair, k) => (next(k, pair.Last, pair.Before), pair.Last)).Last;

    static double Simplest(double b, double x) => Math.Pow(x, b) * Math.Exp(-x);

    static Complex[] Delta(int k, double a) => [.. Enumerable.Range(0, k).Select(j => (Complex)((a + j) / k))];

    static double G(int m, int n, Complex[] a, Complex[] b, double z) =>
        HypergeometricFunctions.MeijerG(m, n, a, b, z).Value.Real;

    static double PFq(Complex[] a, Complex[] b, double z) => HypergeometricFunctions.PFq(a, b, z).Value.Real;
}
