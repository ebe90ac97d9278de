using System.Globalization;

namespace Laplace.Symbolic.Verification;

/// <summary>A point at which a formula is compared with what it should equal, most often the integral of f.</summary>
internal sealed record Comparison(Complex Point, Estimate Expected, Estimate Found)
{
    // Far above the error of either side, and far below any slip in a derivation.
    private const double Agreement = 1e-8, Margin = 50;

    // An error this small confirms a value that is zero.
    private const double NegligibleError = 1e-18;

    // A real or imaginary part below this share of the whole is shown as zero.
    private const double RoundingShare = 1e-12;

    /// <summary>A comparison says something if its error is below this share of the values.</summary>
    public const double Telling = 1e-6;

    public bool HasValues => Expected.HasValue && Found.HasValue;

    public double Error => Expected.Error + Found.Error;

    public bool IsTelling => HasValues && Error <= (Telling * Expected.Value.Size()) + NegligibleError;

    public bool Differs =>
        HasValues && (Expected.Value - Found.Value).Size() > (Agreement * Expected.Value.Size()) + (Margin * Error);

    /// <summary>Eight digits, without a part that is mere rounding.</summary>
    public static string Text(Complex z)
    {
        string Part(double x) =>
            (Math.Abs(x) <= RoundingShare * z.Size() ? 0 : x).ToString("G8", CultureInfo.InvariantCulture);
        var (re, im) = (Part(z.Real), Part(Math.Abs(z.Imaginary)));
        return im == "0" ? re : $"{re} {(z.Imaginary < 0 ? '-' : '+')} {im}*i";
    }

    /// <summary>Whether two values are equal within their errors and a share of the first.</summary>
    public static bool Agree(Estimate expected, Estimate found, double share) =>
        (expected.Value - found.Value).Magnitude <= expected.Error + found.Error + (share * expected.Value.Magnitude);

    public override string ToString() =>
        $"At s = {Text(Point)} the formula gives {Text(Found.Value)} and the integral gives {Text(Expected.Value)}.";
}
