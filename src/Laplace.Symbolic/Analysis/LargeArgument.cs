namespace Laplace.Symbolic.Analysis;

/// <summary>The special functions for a large positive last argument.</summary>
internal static class LargeArgument
{
    /// <summary>The function is Lead + O(Remainder); null where no such form is listed.</summary>
    public static (Expr Lead, Expr Remainder)? Of(Call call)
    {
        var (a, x) = (call.Parts[0], call.Parts[^1]);
        (Expr, Expr) Relative(Expr lead) => (lead, lead / x);
        Expr Damped(Func<Expr, Expr> sinusoid) => Sqrt(2 / Pi) * sinusoid(x - a * Pi / 2 - Pi / 4) / Sqrt(x);
        Expr Airy(int sign) => Exp(sign * 2 * Pow(x, Num(3, 2)) / 3) / Sqrt(Pi);
        return call.Head switch
        {
            // DLMF 4.24.4, 4.38.1 to 4.38.5
            Head.Atan => (Pi / 2 - 1 / x, Pow(x, -3)),
            Head.Acot or Head.Acoth => (1 / x, Pow(x, -3)),
            Head.Asinh or Head.Acosh => (Log(2 * x), Pow(x, -2)),

            // DLMF 5.11.1, 5.11.2
            Head.LogGamma => ((x - OneHalf) * Log(x) - x + Log(2 * Pi) / 2, 1 / x),
            Head.Digamma => (Log(x), 1 / x),

            // DLMF 7.12
            Head.Erfc => Relative(Exp(-x * x) / (Sqrt(Pi) * x)),
            Head.Erfi => Relative(Exp(x * x) / (Sqrt(Pi) * x)),
            Head.FresnelS or Head.FresnelC => (OneHalf, 1 / x),

            // DLMF 6.12, 8.11.2, 8.20.2
            Head.Ei => Relative(Exp(x) / x),
            Head.Shi or Head.Chi => Relative(Exp(x) / (2 * x)),
            Head.Si => (Pi / 2 - Cos(x) / x, Pow(x, -2)),
            Head.Ci => (Sin(x) / x, Pow(x, -2)),
            Head.ExpInt => Relative(Exp(-x) / x),
            Head.UpperGamma => Relative(Pow(x, a - 1) * Exp(-x)),
            Head.LowerGamma => (Gamma(a), Pow(x, a - 1) * Exp(-x)),

            // DLMF 10.17.3, 10.17.4, 10.40.1, 10.40.2, 11.6.1, 11.6.2
            Head.BesselJ => (Damped(Cos), Pow(x, Num(-3, 2))),
            Head.BesselY => (Damped(Sin), Pow(x, Num(-3, 2))),
            Head.BesselI or Head.StruveL => Relative(Exp(x) / Sqrt(2 * Pi * x)),
            Head.BesselK => Relative(Sqrt(Pi / 2) * Exp(-x) / Sqrt(x)),
            Head.StruveH => (Zero, 1 / Sqrt(x) + Pow(x, a - 1)),

            // DLMF 9.7.5 to 9.7.8
            Head.AiryAi => Relative(Airy(-1) / (2 * Pow(x, Num(1, 4)))),
            Head.AiryBi => Relative(Airy(1) / Pow(x, Num(1, 4))),
            Head.AiryAiPrime => Relative(-Airy(-1) * Pow(x, Num(1, 4)) / 2),
            Head.AiryBiPrime => Relative(Airy(1) * Pow(x, Num(1, 4))),

            // DLMF 12.9.1, 13.7.3, 13.19.3
            Head.Pcfd => Relative(Pow(x, a) * Exp(-x * x / 4)),
            Head.HyperU => Relative(Pow(x, -a)),
            Head.WhittakerW => Relative(Pow(x, a) * Exp(-x / 2)),
            _ => null,
        };
    }
}
