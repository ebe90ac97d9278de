namespace Laplace.Symbolic;

/// <summary>The special functions for a large positive last argument.</summary>
internal static class LargeArgument
{
    /// <summary>The function is Lead + O(Remainder); null where no such form is listed.</summary>
    public static (Expr Lead, Expr Remainder)? Of(Call call)
    {
        var (a, x) = (call.Parts[0], call.Parts[^1]);
        (Expr, Expr) Relative(Expr lead) => (lead, lead / x);
        Expr Wave(Func<Expr, Expr> sinusoid) => Sqrt(2 / Pi) * sinusoid(x - a * Pi / 2 - Pi / 4) / Sqrt(x);
        Expr Airy(int sign) => Exp(sign * 2 * Pow(x, Num(3, 2)) / 3) / Sqrt(Pi);
        return call.Function.Name switch
        {
            // DLMF 4.24.4, 4.38.1 to 4.38.5
            "atan" => (Pi / 2 - 1 / x, Pow(x, -3)),
            "acot" or "acoth" => (1 / x, Pow(x, -3)),
            "asinh" or "acosh" => (Log(2 * x), Pow(x, -2)),

            // DLMF 5.11.1, 5.11.2
            "loggamma" => ((x - OneHalf) * Log(x) - x + Log(2 * Pi) / 2, 1 / x),
            "digamma" => (Log(x), 1 / x),

            // DLMF 7.12
            "erfc" => Relative(Exp(-x * x) / (Sqrt(Pi) * x)),
            "erfi" => Relative(Exp(x * x) / (Sqrt(Pi) * x)),
            "fresnels" or "fresnelc" => (OneHalf, 1 / x),

            // DLMF 6.12, 8.11.2, 8.20.2
            "Ei" => Relative(Exp(x) / x),
            "Shi" or "Chi" => Relative(Exp(x) / (2 * x)),
            "Si" => (Pi / 2 - Cos(x) / x, Pow(x, -2)),
            "Ci" => (Sin(x) / x, Pow(x, -2)),
            "expint" => Relative(Exp(-x) / x),
            "uppergamma" => Relative(Pow(x, a - 1) * Exp(-x)),
            "lowergamma" => (Gamma(a), Pow(x, a - 1) * Exp(-x)),

            // DLMF 10.17.3, 10.17.4, 10.40.1, 10.40.2, 11.6.1, 11.6.2
            "besselj" => (Wave(Cos), Pow(x, Num(-3, 2))),
            "bessely" => (Wave(Sin), Pow(x, Num(-3, 2))),
            "besseli" or "struvel" => Relative(Exp(x) / Sqrt(2 * Pi * x)),
            "besselk" => Relative(Sqrt(Pi / 2) * Exp(-x) / Sqrt(x)),
            "struveh" => (Zero, 1 / Sqrt(x) + Pow(x, a - 1)),

            // DLMF 9.7.5 to 9.7.8
            "airyai" => Relative(Airy(-1) / (2 * Pow(x, Num(1, 4)))),
            "airybi" => Relative(Airy(1) / Pow(x, Num(1, 4))),
            "airyaiprime" => Relative(-Airy(-1) * Pow(x, Num(1, 4)) / 2),
            "airybiprime" => Relative(Airy(1) * Pow(x, Num(1, 4))),

            // DLMF 12.9.1, 13.7.3, 13.19.3
            "pcfd" => Relative(Pow(x, a) * Exp(-x * x / 4)),
            "hyperu" => Relative(Pow(x, -a)),
            "whittakerw" => Relative(Pow(x, a) * Exp(-x / 2)),
            _ => null,
        };
    }
}
