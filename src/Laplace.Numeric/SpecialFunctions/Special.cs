using System.Diagnostics;

namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The special functions, with the DLMF's conventions. Parameters come before the variable; Zeta always takes (s, a)
/// and Laguerre (n, a, x).
/// </summary>
internal static class Special
{
    private enum Name
    {
        Gamma, LogGamma, Digamma, Polygamma, Factorial, Binomial, Beta, LowerGamma, UpperGamma, Zeta, Polylog, Erf,
        Erfc, Erfi, FresnelS, FresnelC, Ei, ExpInt, Si, Ci, Shi, Chi, EllipK, EllipE, BesselJ, BesselY, BesselI,
        BesselK, StruveH, StruveL, AiryAi, AiryBi, AiryAiPrime, AiryBiPrime, Laguerre, Hermite, Legendre, ChebyshevT,
        ChebyshevU, HyperU, WhittakerM, WhittakerW, Pcfd, MittagLeffler,
        LegendreP, LegendreQ, Gegenbauer, Jacobi, AppellF1, LambertW, BesselJZero,
        ScaledBesselI, ScaledBesselK, ExpErfc,
    }

    public static NumericFunction Gamma => Of(Name.Gamma);
    public static NumericFunction LogGamma => Of(Name.LogGamma);
    public static NumericFunction Digamma => Of(Name.Digamma);
    public static NumericFunction Polygamma => Of(Name.Polygamma);
    public static NumericFunction Factorial => Of(Name.Factorial);
    public static NumericFunction Binomial => Of(Name.Binomial);
    public static NumericFunction Beta => Of(Name.Beta);
    public static NumericFunction LowerGamma => Of(Name.LowerGamma);
    public static NumericFunction UpperGamma => Of(Name.UpperGamma);
    public static NumericFunction Zeta => Of(Name.Zeta);
    public static NumericFunction Polylog => Of(Name.Polylog);
    public static NumericFunction Erf => Of(Name.Erf);
    public static NumericFunction Erfc => Of(Name.Erfc);
    public static NumericFunction Erfi => Of(Name.Erfi);
    public static NumericFunction FresnelS => Of(Name.FresnelS);
    public static NumericFunction FresnelC => Of(Name.FresnelC);
    public static NumericFunction Ei => Of(Name.Ei);
    public static NumericFunction ExpInt => Of(Name.ExpInt);
    public static NumericFunction Si => Of(Name.Si);
    public static NumericFunction Ci => Of(Name.Ci);
    public static NumericFunction Shi => Of(Name.Shi);
    public static NumericFunction Chi => Of(Name.Chi);
    public static NumericFunction EllipK => Of(Name.EllipK);
    public static NumericFunction EllipE => Of(Name.EllipE);
    public static NumericFunction BesselJ => Of(Name.BesselJ);
    public static NumericFunction BesselY => Of(Name.BesselY);
    public static NumericFunction BesselI => Of(Name.BesselI);
    public static NumericFunction BesselK => Of(Name.BesselK);
    public static NumericFunction StruveH => Of(Name.StruveH);
    public static NumericFunction StruveL => Of(Name.StruveL);
    public static NumericFunction AiryAi => Of(Name.AiryAi);
    public static NumericFunction AiryBi => Of(Name.AiryBi);
    public static NumericFunction AiryAiPrime => Of(Name.AiryAiPrime);
    public static NumericFunction AiryBiPrime => Of(Name.AiryBiPrime);
    public static NumericFunction Laguerre => Of(Name.Laguerre);
    public static NumericFunction Hermite => Of(Name.Hermite);
    public static NumericFunction Legendre => Of(Name.Legendre);
    public static NumericFunction ChebyshevT => Of(Name.ChebyshevT);
    public static NumericFunction ChebyshevU => Of(Name.ChebyshevU);
    public static NumericFunction HyperU => Of(Name.HyperU);
    public static NumericFunction WhittakerM => Of(Name.WhittakerM);
    public static NumericFunction WhittakerW => Of(Name.WhittakerW);
    public static NumericFunction Pcfd => Of(Name.Pcfd);
    public static NumericFunction MittagLeffler => Of(Name.MittagLeffler);

    public static NumericFunction LegendreP => Of(Name.LegendreP);

    public static NumericFunction LegendreQ => Of(Name.LegendreQ);

    public static NumericFunction Gegenbauer => Of(Name.Gegenbauer);

    public static NumericFunction Jacobi => Of(Name.Jacobi);

    public static NumericFunction AppellF1 => Of(Name.AppellF1);

    public static NumericFunction LambertW => Of(Name.LambertW);

    public static NumericFunction BesselJZero => Of(Name.BesselJZero);

    /// <summary>e^(−z)·I.</summary>
    public static NumericFunction ScaledBesselI => Of(Name.ScaledBesselI);

    /// <summary>e^z·K.</summary>
    public static NumericFunction ScaledBesselK => Of(Name.ScaledBesselK);

    /// <summary>e^a·erfc(z), of a and z.</summary>
    public static NumericFunction ExpErfc => Of(Name.ExpErfc);

    /// <summary>The Fox–Wright function, of the arguments a₁, A₁ … a_p, A_p, b₁, B₁ …, z.</summary>
    public static NumericFunction FoxWright(int p) => new LadderFunction<FoxWrightFormula>(new(p));

    /// <summary>pFq, of the arguments a₁ … a_p, b₁ … b_q, z.</summary>
    public static NumericFunction Hypergeometric(int p, int q) => new LadderFunction<HypergeometricFormula>(new(p, q));

    /// <summary>G^{m,n}_{p,q} at z^(1/r), of the arguments a₁ … a_p, b₁ … b_q, z, r.</summary>
    public static NumericFunction MeijerG(int m, int n, int p, int q) =>
        new LadderFunction<MeijerFormula>(new(m, n, p, q));

    private static LadderFunction<NamedFormula> Of(Name name) => new(new(name));

    private readonly struct NamedFormula(Name name) : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T> => name switch
        {
            Name.Gamma => Gamma<T>.Of(x[0]),
            Name.LogGamma => Gamma<T>.Log(x[0]),
            Name.Digamma => Zeta<T>.Digamma(x[0]),
            Name.Polygamma => Zeta<T>.Polygamma(x[0], x[1]),
            Name.Factorial => Gamma<T>.Of(x[0] + 1),
            Name.Binomial => Gamma<T>.Binomial(x[0], x[1]),
            Name.Beta => Gamma<T>.Ratio(x, [x[0] + x[1]]),
            Name.LowerGamma => IncompleteGamma<T>.Lower(x[0], x[1]),
            Name.UpperGamma => IncompleteGamma<T>.Upper(x[0], x[1]),
            Name.Zeta => Zeta<T>.Hurwitz(x[0], x[1]),
            Name.Polylog => Classical<T>.Polylog(x[0], x[1]),
            Name.Erf => IncompleteGamma<T>.Erf(x[0]),
            Name.Erfc => IncompleteGamma<T>.Erfc(x[0]),
            Name.Erfi => -IncompleteGamma<T>.Erf(x[0].TimesI()).TimesI(),
            Name.FresnelS => IncompleteGamma<T>.Fresnel(x[0], sine: true),
            Name.FresnelC => IncompleteGamma<T>.Fresnel(x[0], sine: false),
            Name.Ei => IncompleteGamma<T>.Ei(x[0]),
            Name.ExpInt => IncompleteGamma<T>.ExpInt(x[0], x[1]),
            Name.Si => IncompleteGamma<T>.Si(x[0]),
            Name.Ci => IncompleteGamma<T>.Ci(x[0]),
            Name.Shi => -IncompleteGamma<T>.Si(x[0].TimesI()).TimesI(),
            Name.Chi => IncompleteGamma<T>.Chi(x[0]),
            Name.EllipK => Classical<T>.Elliptic(x[0]).K,
            Name.EllipE => Classical<T>.Elliptic(x[0]).E,
            Name.BesselJ => Bessel<T>.J(x[0], x[1]),
            Name.BesselY => Bessel<T>.Y(x[0], x[1]),
            Name.BesselI => Bessel<T>.I(x[0], x[1]),
            Name.BesselK => Bessel<T>.K(x[0], x[1]),
            Name.ExpErfc => IncompleteGamma<T>.ExpErfc(x[0], x[1]),
            Name.ScaledBesselI => Bessel<T>.ScaledI(x[0], x[1]),
            Name.ScaledBesselK => Bessel<T>.ScaledK(x[0], x[1]),
            Name.StruveH => Bessel<T>.Struve(x[0], x[1], -1),
            Name.StruveL => Bessel<T>.Struve(x[0], x[1], 1),
            Name.AiryAi => Bessel<T>.AiryAi(x[0], derivative: false),
            Name.AiryBi => Bessel<T>.AiryBi(x[0], derivative: false),
            Name.AiryAiPrime => Bessel<T>.AiryAi(x[0], derivative: true),
            Name.AiryBiPrime => Bessel<T>.AiryBi(x[0], derivative: true),
            Name.Laguerre => Classical<T>.Laguerre(x[0], x[1], x[2]),
            Name.Hermite => Classical<T>.Hermite(x[0], x[1]),
            Name.Legendre => Classical<T>.Legendre(x[0], x[1]),
            Name.ChebyshevT => Classical<T>.ChebyshevT(x[0], x[1]),
            Name.ChebyshevU => Classical<T>.ChebyshevU(x[0], x[1]),
            Name.HyperU or Name.WhittakerM or Name.WhittakerW when WholeOffsets<T>.MayBeHidden(x[..2]) =>
                Ball<T>.Unknown,
            Name.HyperU => Tricomi<T>.U(x[0], x[1], x[2]),
            Name.WhittakerM => Classical<T>.WhittakerM(x[0], x[1], x[2]),
            Name.WhittakerW => Classical<T>.WhittakerW(x[0], x[1], x[2]),
            Name.Pcfd => Classical<T>.ParabolicCylinder(x[0], x[1]),
            Name.MittagLeffler => MittagLeffler<T>.Of(x[0], x[1], x[2]),
            Name.LegendreP => JacobiFamily<T>.LegendreP(x[0], x[1], x[2]),
            Name.LegendreQ => JacobiFamily<T>.LegendreQ(x[0], x[1], x[2]),
            Name.Gegenbauer => JacobiFamily<T>.Gegenbauer(x[0], x[1], x[2]),
            Name.Jacobi => JacobiFamily<T>.Jacobi(x[0], x[1], x[2], x[3]),
            Name.AppellF1 => Appell<T>.F1(x[0], x[1], x[2], x[3], x[4], x[5]),
            Name.LambertW => ImplicitFunctions<T>.LambertW(x[0]),
            Name.BesselJZero => ImplicitFunctions<T>.BesselJZero(x[0], x[1]),
            _ => throw new UnreachableException(),
        };
    }

    private readonly struct HypergeometricFormula(int p, int q) : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T> =>
            WholeOffsets<T>.MayBeHidden(x[..^1])
                ? Ball<T>.Unknown
                : Hypergeometric<T>.Of(x[..p].ToArray(), x.Slice(p, q).ToArray(), x[p + q]);
    }

    private readonly struct FoxWrightFormula(int p) : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T>
        {
            FoxWright<T>.Factor[] factors =
                [.. x[..^1].ToArray().Chunk(2).Select(pair => new FoxWright<T>.Factor(pair[0], pair[1]))];
            return new FoxWright<T>(factors[..p], factors[p..], x[^1]).Value();
        }
    }

    private readonly struct MeijerFormula(int m, int n, int p, int q) : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T> =>
            WholeOffsets<T>.MayBeHidden(x[..^2])
                ? Ball<T>.Unknown
                : MeijerG<T>.Of(new(m, n, x[..p].ToArray(), x.Slice(p, q).ToArray()), x[p + q], x[p + q + 1]);
    }
}
