namespace Laplace.Numeric;

/// <summary>The special functions.</summary>
internal static class Special
{
    public static NumericFunction Gamma => Pending;
    public static NumericFunction LogGamma => Pending;
    public static NumericFunction Digamma => Pending;
    public static NumericFunction Polygamma => Pending;
    public static NumericFunction Factorial => Pending;
    public static NumericFunction Binomial => Pending;
    public static NumericFunction Beta => Pending;
    public static NumericFunction LowerGamma => Pending;
    public static NumericFunction UpperGamma => Pending;
    public static NumericFunction Zeta => Pending;
    public static NumericFunction Polylog => Pending;
    public static NumericFunction Erf => Pending;
    public static NumericFunction Erfc => Pending;
    public static NumericFunction Erfi => Pending;
    public static NumericFunction FresnelS => Pending;
    public static NumericFunction FresnelC => Pending;
    public static NumericFunction Ei => Pending;
    public static NumericFunction ExpInt => Pending;
    public static NumericFunction Si => Pending;
    public static NumericFunction Ci => Pending;
    public static NumericFunction Shi => Pending;
    public static NumericFunction Chi => Pending;
    public static NumericFunction EllipK => Pending;
    public static NumericFunction EllipE => Pending;
    public static NumericFunction BesselJ => Pending;
    public static NumericFunction BesselY => Pending;
    public static NumericFunction BesselI => Pending;
    public static NumericFunction BesselK => Pending;
    public static NumericFunction StruveH => Pending;
    public static NumericFunction StruveL => Pending;
    public static NumericFunction AiryAi => Pending;
    public static NumericFunction AiryBi => Pending;
    public static NumericFunction AiryAiPrime => Pending;
    public static NumericFunction AiryBiPrime => Pending;
    public static NumericFunction Laguerre => Pending;
    public static NumericFunction Hermite => Pending;
    public static NumericFunction Legendre => Pending;
    public static NumericFunction ChebyshevT => Pending;
    public static NumericFunction ChebyshevU => Pending;
    public static NumericFunction HyperU => Pending;
    public static NumericFunction WhittakerM => Pending;
    public static NumericFunction WhittakerW => Pending;
    public static NumericFunction Pcfd => Pending;
    public static NumericFunction MittagLeffler => Pending;

    private static NumericFunction Pending => new LadderFunction<Formula>(default);

    public static NumericFunction Hypergeometric(int p, int q) => Pending;

    public static NumericFunction MeijerG(int m, int n, int p, int q) => Pending;

    private readonly struct Formula : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T> => Ball<T>.Unknown;

        public Complex Shortcut(ReadOnlySpan<Complex> x) => Complex.NaN;
    }
}
