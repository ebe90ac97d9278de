namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>The prefixes of names in programs, as in np.exp and sympy.E.</summary>
internal static class Modules
{
    public static bool IsModule(string word) => word is "np" or "numpy" or "sp" or "sy" or "sym" or "smp" or "sm"
        or "sympy" or "mp" or "mpmath" or "math" or "cmath" or "Math" or "MathS" or "scipy" or "special" or "sc"
        or "signal" or "sig" or "control" or "ct" or "ctl" or "ctrl" or "co" or "matlab" or "jnp" or "torch";

    /// <summary>Our name for a module's member. Without the prefix, these short ones are parameters.</summary>
    public static string Member(string name) => name switch
    {
        "E" => "e",
        "I" or "j" => "i",
        "euler" or "euler_gamma" => "eulergamma",
        "jv" or "jn" => "besselj",
        "yv" or "yn" => "bessely",
        "iv" => "besseli",
        "kv" or "kn" => "besselk",
        "j0" or "j1" or "y0" or "y1" or "i0" or "i1" or "k0" or "k1" => "bessel_" + name,
        "exp1" or "e1" => "expintegral_e1",
        "expi" => "Ei",
        "fabs" or "absolute" => "abs",
        "maximum" => "max",
        "minimum" => "min",
        _ => name,
    };

    /// <summary>NumPy's sinc has a factor π that SymPy's and mpmath's lack.</summary>
    public static string Member(string module, string name) =>
        name == "sinc" && module is "np" or "numpy" or "jnp" or "special" or "torch" ? "sincpi" : Member(name);
}
