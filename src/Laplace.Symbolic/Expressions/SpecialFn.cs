using static Laplace.Symbolic.Expressions.Function;

namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The special functions, with the conventions of the DLMF. The derivatives are those of its chapters 5 to 19.
/// </summary>
internal static class SpecialFn
{
    public static readonly Function Gamma = new(Head.Gamma, 1, Special.Gamma)
    {
        Latex = @"\Gamma(#1)",
        Exact = x => ExactValues.Gamma(x[0]),
        Sign = x => x[0].IsPositive ? Sign.Positive : RealOnReals(x) & ~Sign.Zero,
        Derivative = x => Build.Gamma(x[0]) * Head.Digamma.Of(x[0]),
    };

    public static readonly Function Hyper = new(Head.Hyper, 3, null)
    {
        Aliases = "hypergeometric HypergeometricPFQ hypergeom",
        Wolfram = "HypergeometricPFQ",
        Exact = x => x[2].IsZero || x[0].Parts.Contains(Zero) ? One : null,
        Derivative = x =>
            Mul(x[0].Parts.AsSpan()) / Mul(x[1].Parts.AsSpan())
            * Head.Hyper.Of(x[0].Map(a => a + 1), x[1].Map(b => b + 1), x[2]),
    };

    /// <summary>
    /// meijerg([[a…], [a…]], [[b…], [b…]], z, r).
    /// </summary>
    public static readonly Function MeijerG = new(Head.MeijerG, 4, null)
    {
        Optional = (3, 1),
        Variable = 2,
        Sympy = "meijerg(#1, #2, exp_polar(log(#3)/(#4))) ; meijerg",
        Wolfram = "MeijerG",
        Derivative = x => ThetaOfG(x) / (x[2] * x[3]),
    };

    public static ImmutableArray<Function> All =>
    [
        Gamma, Hyper, MeijerG, .. GammaFamily, .. Integrals, .. BesselFamily, .. Polynomials, .. Confluent,
        .. JacobiFamily, .. Generalized,
    ];

    private static Function[] JacobiFamily =>
    [
        AssociatedLegendre(
            Head.LegendreP, 'P', Special.LegendreP, x => x[1].IsZero ? Head.Legendre.Of(x[0], x[2]) : null),
        AssociatedLegendre(Head.LegendreQ, 'Q', Special.LegendreQ, _ => null),
        new(Head.Gegenbauer, 3, Special.Gegenbauer)
        {
            Aliases = "GegenbauerC ultraspherical",
            Latex = "C_{#1}^{(#2)}(#3)",
            Wolfram = "GegenbauerC",
            Exact = x => x[0].IsZero ? One
                : x[0].IsOne ? 2 * x[1] * x[2]
                : x[1] == OneHalf ? Head.Legendre.Of(x[0], x[2])
                : x[1].IsOne ? Head.ChebyshevU.Of(x[0], x[2])
                : null,
            Sign = RealIfPolynomial,
            Derivative = x => 2 * x[1] * Head.Gegenbauer.Of(x[0] - 1, x[1] + 1, x[2]),
        },
        new(Head.Jacobi, 4, Special.Jacobi)
        {
            Aliases = "JacobiP jacobi_p",
            Latex = "P_{#1}^{(#2,#3)}(#4)",
            Wolfram = "JacobiP",
            Exact = x => x[0].IsZero ? One
                : x[0].IsOne ? (x[1] - x[2] + (x[1] + x[2] + 2) * x[3]) / 2
                : x[1].IsZero && x[2].IsZero ? Head.Legendre.Of(x[0], x[3])
                : null,
            Sign = RealIfPolynomial,
            Derivative = x => (x[0] + x[1] + x[2] + 1) / 2 * Head.Jacobi.Of(x[0] - 1, x[1] + 1, x[2] + 1, x[3]),
        },
    ];

    private static Function[] Generalized =>
    [
        new(Head.FoxWright, 3, null)
        {
            Aliases = "fox_wright",
            Exact = x => x[2].IsZero
                ? Mul(x[0].Parts.Select(a => Build.Gamma(a.Parts[0])))
                    * Mul(x[1].Parts.Select(b => OverGamma(b.Parts[0])))
                : null,
            Derivative = x => Head.FoxWright.Of(x[0].Map(Stepped), x[1].Map(Stepped), x[2]),
        },
        new(Head.AppellF1, 6, Special.AppellF1)
        {
            Latex = "F_1(#1; #2, #3; #4; #5, #6)",
            Wolfram = "AppellF1",
            Exact = x => x[1].IsZero || x[4].IsZero ? Gauss(x[0], x[2], x[3], x[5])
                : x[2].IsZero || x[5].IsZero ? Gauss(x[0], x[1], x[3], x[4])
                : x[4] == x[5] ? Gauss(x[0], x[1] + x[2], x[3], x[4])
                : x[0].IsZero ? One
                : null,
            SecondVariable = 4,
            DerivativeBySecond =
                x => x[0] * x[1] / x[3] * Head.AppellF1.Of(x[0] + 1, x[1] + 1, x[2], x[3] + 1, x[4], x[5]),
            Derivative = x => x[0] * x[2] / x[3] * Head.AppellF1.Of(x[0] + 1, x[1], x[2] + 1, x[3] + 1, x[4], x[5]),
        },
    ];

    private static Function[] GammaFamily =>
    [
        new(Head.LogGamma, 1, Special.LogGamma)
        {
            Aliases = "log_gamma gammaln lgamma",
            Latex = @"\ln\Gamma(#1)",
            Wolfram = "LogGamma",
            Sign = RealOnPositives,
            Derivative = x =>
                Head.Digamma.Of(x[0]),
        },
        new(Head.Digamma, 1, Special.Digamma)
        {
            Aliases = "psi",
            Latex = @"\psi(#1)",
            Wolfram = "PolyGamma",
            Exact = x => ExactValues.Digamma(x[0]),
            Sign = RealOnReals,
            Derivative = x => Head.Polygamma.Of(One, x[0]),
        },
        new(Head.Polygamma, 2, Special.Polygamma)
        {
            Latex = @"\psi^{(#1)}(#2)",
            Wolfram = "PolyGamma",
            Exact = x => ExactValues.Polygamma(x[0], x[1]),
            Sign = RealOnReals,
            Derivative = x => Head.Polygamma.Of(x[0] + 1, x[1]),
        },
        new(Head.Factorial, 1, Special.Factorial)
        {
            Latex = "(#1)!",
            Exact = x => x[0] is Number && Build.Gamma(x[0] + 1) is var value and not Call ? value : null,
            Sign = x => Build.Gamma(x[0] + 1).Sign,
            Derivative = x => Head.Factorial.Of(x[0]) * Head.Digamma.Of(x[0] + 1),
        },
        new(Head.Binomial, 2, Special.Binomial)
        {
            Aliases = "nchoosek", Latex = @"\binom{#1}{#2}", Sign = RealOnReals,
            Exact = x => x[1].SmallInteger is >= 0 and <= ExactValues.LargestCount and var k
                ? Rising(x[0] - k + 1, k) / Factorial(k)
                : null,
        },
        new(Head.Beta, 2, Special.Beta)
        {
            Latex = @"\mathrm{B}(#1, #2)", Sign = RealOnReals,
            DerivativeBySecond = x => Head.Beta.Of(x) * (Head.Digamma.Of(x[0]) - Head.Digamma.Of(x[0] + x[1])),
            Derivative = x => Head.Beta.Of(x) * (Head.Digamma.Of(x[1]) - Head.Digamma.Of(x[0] + x[1])),
        },
        new(Head.LowerGamma, 2, Special.LowerGamma)
        {
            Aliases = "gamma_incomplete_lower",
            Latex = @"\gamma(#1, #2)",
            Wolfram = "Gamma[#1, 0, #2]",
            Sign = RealOnPositives,
            Exact = x => x[1].IsZero && x[0].IsPositive ? Zero : null,
            Derivative = x => Pow(x[1], x[0] - 1) * Exp(-x[1]),
        },
        new(Head.UpperGamma, 2, Special.UpperGamma)
        {
            Aliases = "gamma_incomplete igamma",
            Latex = @"\Gamma(#1, #2)",
            Wolfram = "Gamma",
            Sign = RealOnPositives,
            Exact = x => x[1].IsZero && x[0].IsPositive ? Build.Gamma(x[0]) : null,
            Derivative = x => -Pow(x[1], x[0] - 1) * Exp(-x[1]),
        },
        new(Head.Zeta, 2, Special.Zeta)
        {
            Optional = (1, 1), Aliases = "HurwitzZeta", Latex = @"\zeta(#1, #2) ; \zeta(#1)",
                Wolfram = "HurwitzZeta ; Zeta", Sign = RealOnPositives,
            Exact = x => ExactValues.Zeta(x[0], x[1]), Derivative = x => -x[0] * Head.Zeta.Of(x[0] + 1, x[1]),
        },
        new(Head.Polylog, 2, Special.Polylog)
        {
            Latex = @"\operatorname{Li}_{#1}(#2)", Wolfram = "PolyLog", Exact = x => x[1].IsZero
                ? Zero
                : x[0].IsOne ? -Log(1 - x[1]) : null,
            Derivative = x => Head.Polylog.Of(x[0] - 1, x[1]) / x[1],
        },
    ];

    private static Function[] Integrals =>
    [
        new(Head.Erf, 1, Special.Erf)
        {
            Parity = Parity.Odd,
            Sign = KeepsSign,
            Derivative = x => 2 * Exp(-x[0] * x[0]) / Sqrt(Pi),
        },
        new(Head.Erfc, 1, Special.Erfc) { Exact = x => x[0].IsZero
            ? One
            : null, Sign = RealOnReals, Derivative = x => -2 * Exp(-x[0] * x[0]) / Sqrt(Pi) },
        new(Head.Erfi, 1, Special.Erfi)
        {
            Parity = Parity.Odd,
            Sign = KeepsSign,
            Derivative = x => 2 * Exp(x[0] * x[0]) / Sqrt(Pi),
        },
        new(Head.FresnelS, 1, Special.FresnelS)
        {
            Aliases = "fresnel_s",
            Latex = "S(#1)",
            Wolfram = "FresnelS",
            Parity = Parity.Odd,
            Sign = KeepsSign,
            Derivative = x =>
                Sin(Pi * x[0] * x[0] / 2),
        },
        new(Head.FresnelC, 1, Special.FresnelC)
        {
            Aliases = "fresnel_c",
            Latex = "C(#1)",
            Wolfram = "FresnelC",
            Parity = Parity.Odd,
            Sign = KeepsSign,
            Derivative = x =>
                Cos(Pi * x[0] * x[0] / 2),
        },
        new(Head.Ei, 1, Special.Ei) { Aliases = "ExpIntegralEi expintegral_ei",
            Wolfram = "ExpIntegralEi", Sign = RealOnReals, Derivative = x => Exp(x[0]) / x[0] },
        new(Head.ExpInt, 2, Special.ExpInt)
        {
            Aliases = "ExpIntegralE expintegral_e",
            Latex = "E_{#1}(#2)",
            Wolfram = "ExpIntegralE",
            Sign = RealOnPositives,
            Exact = x => x[0].IsZero ? Exp(-x[1]) / x[1] : null,
            Derivative = x => -Head.ExpInt.Of(x[0] - 1, x[1]),
        },
        new(Head.Si, 1, Special.Si)
        {
            Aliases = "SinIntegral sinint expintegral_si",
            Wolfram = "SinIntegral",
            Parity = Parity.Odd,
            Sign = KeepsSign,
            Derivative = x =>
                Sin(x[0]) / x[0],
        },
        new(Head.Ci, 1, Special.Ci) { Aliases = "CosIntegral cosint expintegral_ci",
            Wolfram = "CosIntegral", Sign = RealOnPositives, Derivative = x => Cos(x[0]) / x[0] },
        new(Head.Shi, 1, Special.Shi)
        {
            Aliases = "SinhIntegral sinhint expintegral_shi", Wolfram = "SinhIntegral",
                Parity = Parity.Odd, Sign = KeepsSign, Derivative = x => Head.Sinh.Of(x) / x[0],
        },
        new(Head.Chi, 1, Special.Chi)
        {
            Aliases = "CoshIntegral coshint expintegral_chi",
            Wolfram = "CoshIntegral",
            Sign = RealOnPositives,
            Derivative = x =>
                Head.Cosh.Of(x) / x[0],
        },
        new(Head.EllipK, 1, Special.EllipK)
        {
            Aliases = "EllipticK elliptic_k elliptic_kc",
            Latex = "K(#1)",
            Sympy = "elliptic_k",
            Wolfram = "EllipticK",
            Exact = x =>
                x[0].IsZero ? Pi / 2 : null,
            Derivative = x => (Head.EllipE.Of(x) / (1 - x[0]) - Head.EllipK.Of(x)) / (2 * x[0]),
        },
        new(Head.EllipE, 1, Special.EllipE)
        {
            Aliases = "EllipticE elliptic_e elliptic_ec",
            Latex = "E(#1)",
            Sympy = "elliptic_e",
            Wolfram = "EllipticE",
            Exact = x =>
                x[0].IsZero ? Pi / 2 : null,
            Derivative = x => (Head.EllipE.Of(x) - Head.EllipK.Of(x)) / (2 * x[0]),
        },
    ];

    private static Function[] BesselFamily =>
    [
        Bessel(Head.BesselJ, 'j', Special.BesselJ, -1, regular: true),
        Bessel(Head.BesselY, 'y', Special.BesselY, -1, regular: false),
        Bessel(Head.BesselI, 'i', Special.BesselI, 1, regular: true),
        Bessel(Head.BesselK, 'k', Special.BesselK, -1, regular: false),
        Struve(Head.StruveH, 'h', Special.StruveH),
        Struve(Head.StruveL, 'l', Special.StruveL),
        Airy(Head.AiryAi, "Ai", "", Special.AiryAi, x => Head.AiryAiPrime.Of(x)),
        Airy(Head.AiryBi, "Bi", "", Special.AiryBi, x => Head.AiryBiPrime.Of(x)),
        Airy(Head.AiryAiPrime, "Ai", "Prime", Special.AiryAiPrime, x => x * Head.AiryAi.Of(x)),
        Airy(Head.AiryBiPrime, "Bi", "Prime", Special.AiryBiPrime, x => x * Head.AiryBi.Of(x)),
    ];

    private static Function[] Polynomials =>
    [
        new(Head.Laguerre, 3, Special.Laguerre)
        {
            Optional = (1, 0),
            Aliases = "LaguerreL assoc_laguerre gen_laguerre",
            Latex = "L_{#1}^{(#2)}(#3) ; L_{#1}(#3)",
            Sympy = "assoc_laguerre ; laguerre",
            Wolfram = "LaguerreL",
            Exact = x => x[0].IsZero ? One : null,
            Sign = RealOnReals,
            Derivative = x => -Head.Laguerre.Of(x[0] - 1, x[1] + 1, x[2]),
        },
        new(Head.Hermite, 2, Special.Hermite)
        {
            Aliases = "HermiteH", Latex = "H_{#1}(#2)", Wolfram = "HermiteH", Sign = RealOnReals, Derivative = x =>
                2 * x[0] * Head.Hermite.Of(x[0] - 1, x[1]),
        },
        new(Head.Legendre, 2, Special.Legendre)
        {
            Aliases = "legendre_p", Latex = "P_{#1}(#2)", Wolfram = "LegendreP",
            Derivative =
                x => x[0] * (x[1] * Head.Legendre.Of(x) - Head.Legendre.Of(x[0] - 1, x[1])) / (x[1] * x[1] - 1),
        },
        new(Head.ChebyshevT, 2, Special.ChebyshevT)
        {
            Aliases = "chebyshev_t chebyt", Latex = "T_{#1}(#2)", Wolfram = "ChebyshevT", Derivative = x =>
                x[0] * Head.ChebyshevU.Of(x[0] - 1, x[1]),
        },
        new(Head.ChebyshevU, 2, Special.ChebyshevU)
        {
            Aliases = "chebyshev_u chebyu", Latex = "U_{#1}(#2)", Wolfram = "ChebyshevU",
            Derivative = x =>
                ((x[0] + 1) * Head.ChebyshevT.Of(x[0] + 1, x[1]) - x[1] * Head.ChebyshevU.Of(x)) / (x[1] * x[1] - 1),
        },
    ];

    private static Function[] Confluent =>
    [
        new(Head.HyperU, 3, Special.HyperU)
        {
            Aliases = "HypergeometricU kummerU kummer_u",
            Latex = "U(#1, #2, #3)",
            Wolfram = "HypergeometricU",
            Sign = RealOnPositives,
            Derivative = x => -x[0] * Head.HyperU.Of(x[0] + 1, x[1] + 1, x[2]),
        },
        new(Head.WhittakerM, 3, Special.WhittakerM)
        {
            Aliases = "whitm", Latex = "M_{#1,#2}(#3)", Wolfram = "WhittakerM", Sign = RealOnPositives,
            Derivative = x =>
                (OneHalf - x[0] / x[2]) * Head.WhittakerM.Of(x)
                + (OneHalf + x[0] + x[1]) * Head.WhittakerM.Of(x[0] + 1, x[1], x[2]) / x[2],
        },
        new(Head.WhittakerW, 3, Special.WhittakerW)
        {
            Aliases = "whitw", Latex = "W_{#1,#2}(#3)", Wolfram = "WhittakerW", Sign = RealOnPositives,
            Derivative =
                x => (OneHalf - x[0] / x[2]) * Head.WhittakerW.Of(x) - Head.WhittakerW.Of(x[0] + 1, x[1], x[2]) / x[2],
        },
        new(Head.Pcfd, 2, Special.Pcfd)
        {
            Aliases = "ParabolicCylinderD parabolic_cylinder_d",
            Latex = "D_{#1}(#2)",
            Wolfram = "ParabolicCylinderD",
            Sign = RealOnReals,
            Derivative = x => x[1] / 2 * Head.Pcfd.Of(x) - Head.Pcfd.Of(x[0] + 1, x[1]),
        },
        new(Head.MittagLeffler, 3, Special.MittagLeffler)
        {
            Aliases = "MittagLefflerE mittag_leffler",
            Latex = "E_{#1,#2}(#3)",
            Wolfram = "MittagLefflerE",
            Sign = RealOnReals,
            Exact = x => x[2].IsZero ? OverGamma(x[1]) : null,
            Derivative = x =>
                (Head.MittagLeffler.Of(x[0], x[1] - 1, x[2]) - (x[1] - 1) * Head.MittagLeffler.Of(x)) / (x[0] * x[2]),
        },
    ];

    /// <summary>
    /// z·dG/dz = b₁G − G(b₁ + 1) = G(a₁ − 1) + (a₁ − 1)G (DLMF 16.19.5). Neither move makes poles collide.
    /// </summary>
    private static Expr ThetaOfG(ImmutableArray<Expr> x)
    {
        Expr Moved(int list, int step) => Head.MeijerG.Of(x.SetItem(list, List([
            List([x[list].Parts[0].Parts[0] + step, .. x[list].Parts[0].Parts[1..]]),
            x[list].Parts[1]])));
        return (x[0].Parts[0].Parts, x[1].Parts[0].Parts) switch
        {
            (_, [var b, ..]) => b * Head.MeijerG.Of(x) - Moved(1, 1),
            ([var a, ..], _) => (a - 1) * Head.MeijerG.Of(x) + Moved(0, -1),
            _ => Zero,
        };
    }

    /// <summary>
    /// C′ν = ±Cν+1 + (ν/x) Cν (DLMF 10.6.2, 10.29.2). A whole order is made positive, and so is any order of K.
    /// </summary>
    private static Function Bessel(Head head, char kind, NumericFunction numeric, int sign, bool regular) =>
        new(head, 2, numeric)
        {
            Aliases = $"bessel_{kind}",
            Latex = $"{char.ToUpperInvariant(kind)}_{{#1}}(#2)",
            Wolfram = $"Bessel{char.ToUpperInvariant(kind)}",
            Exact = x => x[0].LooksNegative && (kind == 'k' || x[0].IsInteger)
                ? (kind is 'j' or 'y' ? Pow(MinusOne, x[0]) : One) * head.Of(-x[0], x[1])
                : regular && x[1].IsZero ? (x[0].IsZero ? One : x[0].IsPositive ? Zero : null)
                : null,
            Sign = RealOnPositives,
            Derivative = x => sign * head.Of(x[0] + 1, x[1]) + x[0] / x[1] * head.Of(x),
        };

    /// <summary>H′ν = Hν−1 − (ν/x) Hν, and the same for L (DLMF 11.4.27, 11.4.29).</summary>
    private static Function Struve(Head head, char kind, NumericFunction numeric) => new(head, 2, numeric)
    {
        Aliases = $"struve_{kind}",
        Latex = $@"\mathbf{{{char.ToUpperInvariant(kind)}}}_{{#1}}(#2)",
        Wolfram = $"Struve{char.ToUpperInvariant(kind)}",
        Exact = x => x[0] == MinusOne ? 2 / Pi + (kind == 'h' ? -1 : 1) * head.Of(One, x[1]) : null,
        Sign = RealOnPositives,
        Derivative = x => head.Of(x[0] - 1, x[1]) - x[0] / x[1] * head.Of(x),
    };

    /// <summary>(x² − 1) P′ = (ν − μ + 1) P(ν + 1) − (ν + 1) x P, and the same for Q (DLMF 14.10.4).</summary>
    private static Function AssociatedLegendre(
        Head head, char kind, NumericFunction numeric, Func<ImmutableArray<Expr>, Expr?> exact) => new(head, 3, numeric)
        {
            Latex = $"{kind}_{{#1}}^{{#2}}(#3)",
            Wolfram = $"Legendre{kind}[#1, #2, 3, #3]",
            Exact = exact,
            Derivative = x =>
                ((x[0] - x[1] + 1) * head.Of(x[0] + 1, x[1], x[2]) - (x[0] + 1) * x[2] * head.Of(x))
                / (x[2] * x[2] - 1),
        };

    private static Sign RealIfPolynomial(ImmutableArray<Expr> x) => x[0].IsInteger ? RealOnReals(x) : Sign.Any;

    /// <summary>[a, A] becomes [a + A, A].</summary>
    private static Expr Stepped(Expr pair) => List([pair.Parts[0] + pair.Parts[1], pair.Parts[1]]);

    private static Expr Gauss(Expr a, Expr b, Expr c, Expr z) => Head.Hyper.Of(List([a, b]), List([c]), z);

    private static Function Airy(
        Head head, string kind, string prime, NumericFunction numeric, Func<Expr, Expr> derivative) =>
            new(head, 1, numeric)
            {
                Aliases = prime == "" ? $"airy_{kind} {kind}" : $"airy_d{kind}",
                Latex = $@"\operatorname{{{kind}}}{(prime == "" ? "" : "'")}(#1)",
                Wolfram = $"Airy{kind}{prime}",
                Sign = RealOnReals,
                Derivative = x => derivative(x[0]),
            };
}
