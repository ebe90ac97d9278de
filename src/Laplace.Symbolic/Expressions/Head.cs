namespace Laplace.Symbolic;

/// <summary>A named function, with the conventions of the DLMF. exp and sqrt are powers, and have no head.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "integer(n) is its name.")]
public enum Head
{
    /// <summary>The natural logarithm.</summary>
    Log,

    /// <summary>The modulus.</summary>
    Abs,

    /// <summary>The real part.</summary>
    Re,

    /// <summary>The imaginary part.</summary>
    Im,

    /// <summary>sin(x).</summary>
    Sin,

    /// <summary>cos(x).</summary>
    Cos,

    /// <summary>tan(x).</summary>
    Tan,

    /// <summary>cot(x).</summary>
    Cot,

    /// <summary>sec(x).</summary>
    Sec,

    /// <summary>csc(x).</summary>
    Csc,

    /// <summary>sinh(x).</summary>
    Sinh,

    /// <summary>cosh(x).</summary>
    Cosh,

    /// <summary>tanh(x).</summary>
    Tanh,

    /// <summary>coth(x).</summary>
    Coth,

    /// <summary>sech(x).</summary>
    Sech,

    /// <summary>csch(x).</summary>
    Csch,

    /// <summary>asin(x).</summary>
    Asin,

    /// <summary>acos(x).</summary>
    Acos,

    /// <summary>atan(x).</summary>
    Atan,

    /// <summary>acot(x).</summary>
    Acot,

    /// <summary>asinh(x).</summary>
    Asinh,

    /// <summary>acosh(x).</summary>
    Acosh,

    /// <summary>atanh(x).</summary>
    Atanh,

    /// <summary>acoth(x).</summary>
    Acoth,

    /// <summary>atan2(y, x), the angle of the point (x, y).</summary>
    Atan2,

    /// <summary>The unit step, which is 1 at 0.</summary>
    Heaviside,

    /// <summary>delta(x, n), the nth derivative of the impulse. n may be left out.</summary>
    Delta,

    /// <summary>sign(x).</summary>
    Sign,

    /// <summary>floor(x).</summary>
    Floor,

    /// <summary>ceiling(x).</summary>
    Ceiling,

    /// <summary>mod(x, y), which has the sign of y.</summary>
    Mod,

    /// <summary>min(x, y).</summary>
    Min,

    /// <summary>max(x, y).</summary>
    Max,

    /// <summary>piecewise(value, condition, …, otherwise).</summary>
    Piecewise,

    /// <summary>sum(term, index, first, last).</summary>
    Sum,

    /// <summary>integral(integrand, variable, from, to).</summary>
    Integral,

    /// <summary>diff(f, variable, order), a derivative that is left unevaluated.</summary>
    Diff,

    /// <summary>caputo(f, order), the Caputo derivative by time.</summary>
    Caputo,

    /// <summary>integer(n), the condition that n is whole.</summary>
    Integer,

    /// <summary>gamma(x).</summary>
    Gamma,

    /// <summary>hyper([a…], [b…], z), the series pFq.</summary>
    Hyper,

    /// <summary>meijerg([[a…], [a…]], [[b…], [b…]], z, r), which is G at z^(1/r). r may be left out.</summary>
    MeijerG,

    /// <summary>loggamma(x).</summary>
    LogGamma,

    /// <summary>digamma(x).</summary>
    Digamma,

    /// <summary>polygamma(n, x).</summary>
    Polygamma,

    /// <summary>factorial(x).</summary>
    Factorial,

    /// <summary>binomial(n, k).</summary>
    Binomial,

    /// <summary>beta(a, b).</summary>
    Beta,

    /// <summary>lowergamma(a, x).</summary>
    LowerGamma,

    /// <summary>uppergamma(a, x).</summary>
    UpperGamma,

    /// <summary>zeta(x, a), Hurwitz's function. Without a it is Riemann's.</summary>
    Zeta,

    /// <summary>polylog(n, x).</summary>
    Polylog,

    /// <summary>erf(x).</summary>
    Erf,

    /// <summary>erfc(x).</summary>
    Erfc,

    /// <summary>erfi(x).</summary>
    Erfi,

    /// <summary>fresnels(x), of πx²/2.</summary>
    FresnelS,

    /// <summary>fresnelc(x), of πx²/2.</summary>
    FresnelC,

    /// <summary>Ei(x).</summary>
    Ei,

    /// <summary>expint(n, x).</summary>
    ExpInt,

    /// <summary>Si(x).</summary>
    Si,

    /// <summary>Ci(x).</summary>
    Ci,

    /// <summary>Shi(x).</summary>
    Shi,

    /// <summary>Chi(x).</summary>
    Chi,

    /// <summary>ellipk(m).</summary>
    EllipK,

    /// <summary>ellipe(m).</summary>
    EllipE,

    /// <summary>besselj(order, x).</summary>
    BesselJ,

    /// <summary>bessely(order, x).</summary>
    BesselY,

    /// <summary>besseli(order, x).</summary>
    BesselI,

    /// <summary>besselk(order, x).</summary>
    BesselK,

    /// <summary>struveh(order, x).</summary>
    StruveH,

    /// <summary>struvel(order, x).</summary>
    StruveL,

    /// <summary>airyai(x).</summary>
    AiryAi,

    /// <summary>airybi(x).</summary>
    AiryBi,

    /// <summary>airyaiprime(x).</summary>
    AiryAiPrime,

    /// <summary>airybiprime(x).</summary>
    AiryBiPrime,

    /// <summary>laguerre(n, a, x). a may be left out.</summary>
    Laguerre,

    /// <summary>hermite(n, x).</summary>
    Hermite,

    /// <summary>legendre(n, x).</summary>
    Legendre,

    /// <summary>chebyshevt(n, x).</summary>
    ChebyshevT,

    /// <summary>chebyshevu(n, x).</summary>
    ChebyshevU,

    /// <summary>hyperu(a, b, z), Tricomi's function.</summary>
    HyperU,

    /// <summary>whittakerm(k, m, z).</summary>
    WhittakerM,

    /// <summary>whittakerw(k, m, z).</summary>
    WhittakerW,

    /// <summary>pcfd(n, z), the parabolic cylinder function.</summary>
    Pcfd,

    /// <summary>mittagleffler(alpha, beta, z).</summary>
    MittagLeffler,

    /// <summary>foxwright([[a, A]…], [[b, B]…], z), the series of ∏Γ(a + Ak)/∏Γ(b + Bk) · z^k/k!.</summary>
    FoxWright,

    /// <summary>legendrep(nu, mu, x), cut along x &lt; 1.</summary>
    LegendreP,

    /// <summary>legendreq(nu, mu, x), cut along x &lt; 1.</summary>
    LegendreQ,

    /// <summary>gegenbauer(n, a, x).</summary>
    Gegenbauer,

    /// <summary>jacobi(n, a, b, x).</summary>
    Jacobi,

    /// <summary>appellf1(a, b1, b2, c, x, y).</summary>
    AppellF1,

    /// <summary>lambertw(x), the principal branch.</summary>
    LambertW,

    /// <summary>besseljzero(nu, k), the kth positive zero of besselj(nu, x).</summary>
    BesselJZero,

    /// <summary>rootsum(term, r, polynomial), the sum of the term over the roots r.</summary>
    RootSum,

    /// <summary>positivezero(g, x, k), the kth positive zero of a continuous g(x), from k = 1.</summary>
    PositiveZero,
}
