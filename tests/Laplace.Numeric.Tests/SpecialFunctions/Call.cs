using System.Globalization;

namespace Laplace.Numeric.Tests;

/// <summary>
/// A call written as text, such as <c>besselj 1/3 2,-1/2</c> or <c>hyper:2:1 1 1 2 -3</c>; a number is re or re,im.
/// </summary>
internal sealed record Call(string Text)
{
    private string[] Words => Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public NumericFunction Function => Words[0].Split(':') switch
    {
        ["hyper", var p, var q] => Special.Hypergeometric(Whole(p), Whole(q)),
        ["foxwright", var p] => Special.FoxWright(Whole(p)),
        ["meijerg", var m, var n, var p, var q] => Special.MeijerG(Whole(m), Whole(n), Whole(p), Whole(q)),
        var name => (NumericFunction)typeof(Special).GetProperties().Concat(typeof(Elementary).GetProperties())
            .Single(property => property.Name.Equals(name[0], StringComparison.OrdinalIgnoreCase)).GetValue(null)!,
    };

    public static BigComplex Number(string text, int bits) =>
        text.Split(',') is [var re, var im] ? new BigComplex(Real(re, bits), Real(im, bits)) : Real(text, bits);

    public static void AssertClose(BigComplex expected, BigComplex found, int bits, string what = "") =>
        Assert.True(
            !found.IsNaN && (found - expected).Size <= expected.Size * Magnitude.Of(1, -bits),
            $"{what}: {found}, not {expected}");

    public Complex Quick() => Function.Quick(Array.ConvertAll(Arguments(200), x => x.ToComplex()));

    public Estimate Estimated() =>
        Function.At(
            Array.ConvertAll(Arguments(200), x => new Estimate(x.ToComplex(), (x - x.ToComplex()).Size.ToDouble())));

    public BigComplex At(int bits) => Function.At(Arguments(bits + 100), bits);

    public BigComplex[] Arguments(int bits) => [.. Words[1..].Select(word => Number(word, bits))];

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static BigFloat Real(string text, int bits)
    {
        if (text.Split('/') is [var above, var below])
        {
            return Real(above, bits) / Real(below, bits);
        }

        string[] parts = text.Split('e'), places = parts[0].Split('.');
        int power = (parts.Length > 1 ? Whole(parts[1]) : 0) - (places.Length > 1 ? places[1].Length : 0);
        var digits = BigFloat.Of(BigInteger.Parse(string.Concat(places), CultureInfo.InvariantCulture), 0, bits);
        var scale = BallMath<BigComplex>.Pow(new(BigFloat.Of(10, 0, bits), default), Math.Abs(power)).Mid.Re;
        return power < 0 ? digits / scale : digits * scale;
    }
}
