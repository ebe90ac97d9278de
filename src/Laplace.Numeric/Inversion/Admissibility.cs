namespace Laplace.Numeric.Inversion;

/// <summary>Tests far to the right for what every transform is there: analytic, and bounded by a power of s.</summary>
internal static class Admissibility
{
    // Far enough out that only a rate or a pole beyond any in practice lies further.
    private const double Far = 1.371e9;

    // Two more circles lie this many times nearer and further. It is no round number, so that they meet no periodic F
    // alike.
    private const double CircleRatio = 977;

    private const int CirclePoints = 24;

    public const string StartsEarly = $"{Grows} towards +∞, {SoNone}: what it stands for would begin before t = 0.";

    private const string Grows = "The function grows faster than every power", SoNone = "so it is no Laplace transform";

    /// <summary>Why F is no Laplace transform; null where no cause is seen.</summary>
    public static string? Objection(Callable image)
    {
        bool GrowsTowards(int up) =>
            OutgrowsPowers(image, r => new(r, up * r)) || OutgrowsPowers(image, r => new(100 + Math.Sqrt(r), up * r));
        return OutgrowsPowers(image, r => r) ? StartsEarly
            : GrowsTowards(1) || GrowsTowards(-1) ? $"{Grows} along vertical lines, {SoNone}."
            : LacksMeanValue(image, Far)
                && LacksMeanValue(image, Far * CircleRatio)
                && LacksMeanValue(image, Far / CircleRatio)
                ? $"The function has poles or cuts in every right half-plane, {SoNone}."
                : null;
    }

    /// <summary>
    /// Along a ray, the logarithm of a power rises by equal steps when r is multiplied. Here the steps themselves grow.
    /// </summary>
    private static bool OutgrowsPowers(Callable image, Func<double, Complex> ray)
    {
        // A cheap look first: nearly every transform is small out there.
        if (image.At(ray(Far), Tolerance.FirstPass) is { HasValue: true } first
            && first.Value.Size() + first.Error < 1e30)
        {
            return false;
        }

        var sizes = new List<double>();
        for (double r = 1.371;
            r < Far * Far && Growth.LogSize(image, ray(r)) is var size && !double.IsNaN(size);
            r *= r < 100 ? 2 : 8)
        {
            sizes.Add(size);
        }

        return sizes is [.., var a, var b, var c] && c > 100 && b > a && c - b > 1.2 * (b - a);
    }

    /// <summary>An analytic function equals its mean over a circle.</summary>
    private static bool LacksMeanValue(Callable image, double centre)
    {
        Estimate At(Complex s) => image.At(s, new(1e-6, Tolerance.Underflow));
        var middle = At(centre);

        // A cheap look first: nearly every transform barely changes a little way off the axis.
        if (!image.IsLong
            || !((At(new(centre, centre / 1e4)).Value - middle.Value).Size() > 1e-2 * middle.Value.Size()))
        {
            return false;
        }

        var (sum, largest, error) = (-CirclePoints * middle.Value, 0.0, CirclePoints * middle.Error);
        for (int k = 0; k < CirclePoints && double.IsFinite(error); k++)
        {
            var (value, doubt) =
                At(centre + Complex.FromPolarCoordinates(centre / 8, 2 * Math.PI * (k + 0.5) / CirclePoints));
            (sum, largest, error) = (sum + value, Math.Max(largest, value.Size()), error + doubt);
        }

        return sum.Size() > 1e-2 * largest + 100 * error + Tolerance.Underflow;
    }
}
