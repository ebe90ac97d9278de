namespace Laplace.Symbolic.Forward;

/// <summary>
/// Two confluent functions with their own scales, such as two Laguerre polynomials. Their double series is Appell's F2,
/// which for equal lower parameters is one 2F1 (DLMF 13.10.5):
/// L{t^(c−1) M(a, c, pt) M(b, c, qt)} = Γ(c) s^(a+b−c) (s − p)^(−a) (s − q)^(−b) 2F1(a, b; c; pq/((s − p)(s − q))).
/// </summary>
internal static class ConfluentProducts
{
    public static Derivation? Of(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        Expr[] factors = kernel.Rest is Power(var @base, { SmallInteger: 2 })
            ? [@base, @base]
            : [.. kernel.Rest.Factors];
        if (kernel.Logs > 0 || factors.Length != 2
            || Confluent(factors[0], search) is not ({ } left, [var a], [var c], var first)
            || Confluent(factors[1], search) is not ({ } right, [var b], [var d], var second)
            || c != d
            || (left * right).Monomial(T) is not var (constant, power))
        {
            return null;
        }

        var (p, q) = (first / T, second / T);
        var formula = Gamma(c) * Pow(S, a + b - c) * Pow(S - p, -a) * Pow(S - q, -b)
            * Series.Of([a, b], [c], p * q / ((S - p) * (S - q)), search);

        // A polynomial adds no exponential growth.
        Expr Rate(Expr upper, Expr scale) => upper.IsInteger && search.Assumptions.Proves(Greater(1, upper))
            ? Zero
            : Head.Max.Of(ComplexParts.RealPart(scale), Zero);
        var image =
            new Derivation(constant * formula)
            {
                Abscissa = Rate(a, p) + Rate(b, q),
                BranchLine = Zero,
                Route = Route.MeijerG
            }
                .Then(
                    "The product of two confluent functions has a Gauss function for its transform",
                    f,
                    constant * formula);
        return Kernels.TimesPower(search.Provided(image, Greater(c, 0)), (kernel.Power + power - c + 1).Expand());
    }

    private static HypergeometricTerm? Confluent(Expr factor, Search search)
    {
        var series = factor is Call(Head.Hyper, _) ? factor : Recognition.AsSeries(factor, T, search);
        return series?.Factors.FirstOrDefault(
            part => part is Call(Head.Hyper, [_, _, var z]) && !(z / T).Has(T)) is { } call
            ? HypergeometricTerm.Of(call) with { Factor = series / call }
            : null;
    }
}
