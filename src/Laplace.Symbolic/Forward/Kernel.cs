namespace Laplace.Symbolic.Forward;

/// <summary>t^Power · log(t)^Logs · Rest, where the rest is a product of other functions of t.</summary>
internal sealed record Kernel(Expr Power, int Logs, Expr Rest)
{
    public Expr Whole => Mul(Pow(T, Power), Pow(Log(T), Logs), Rest);

    public static Kernel Of(Expr product)
    {
        var power = product.ExponentOf(T) is var exponent && exponent.Has(T) ? Zero : exponent;
        var logs = product.ExponentOf(Log(T)).SmallInteger is > 0 and int count ? count : 0;
        return new(power, logs, product / (Pow(T, power) * Pow(Log(T), logs)));
    }
}
