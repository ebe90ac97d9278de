namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The algorithms take parameters whose difference is whole within its error to differ by that whole number. For 1 +
/// 1e-20 that would drop a term which may dominate, so a formula first asks here whether its precision can tell.
/// </summary>
internal static class WholeOffsets<T> where T : struct, IComplex<T>
{
    // An offset from a whole number that this many bits do not show is taken for rounding.
    private const int OffsetBits = 500;

    // Binary fractions of up to this many places add exactly at every precision.
    private const int ShortPlaces = 20;

    // The most roundings, of the size of the parameters, that a difference gathers before it is compared with a whole
    // number.
    private const double Roundings = 16;

    /// <summary>
    /// Whether a parameter was rounded to a multiple of 1/4, or is exact and misses a whole difference by less than the
    /// arithmetic will keep. Rounded parameters such as 1/3 and 4/3 are trusted to differ by a whole number, since such
    /// pairs are everywhere.
    /// </summary>
    public static bool MayBeHidden(ReadOnlySpan<Ball<T>> parameters)
    {
        foreach (var x in parameters)
        {
            if (x.IsExact
                ? NearlyMeetsAnother(x, parameters)
                : x.Bits < OffsetBits && x.Scale(2).NearInteger() is not null)
            {
                return true;
            }
        }
        return false;
    }

    private static bool NearlyMeetsAnother(Ball<T> x, ReadOnlySpan<Ball<T>> parameters)
    {
        var shifted = x.Mid.Scale(ShortPlaces);
        if (shifted.Equals(T.Floor(shifted)))
        {
            return false;
        }

        bool meets = IsNearlyWholeApart(x, 0);
        foreach (var y in parameters)
        {
            meets |= IsNearlyWholeApart(x, y);
        }

        // The next precision replaces the double nearest 1/3 by that fraction.
        return meets && !(x.Bits == HardwareComplex.Precision && SimpleRatio.Behind(x.Rough) is not null);
    }

    private static bool IsNearlyWholeApart(Ball<T> x, Ball<T> y)
    {
        var gap = x - y;
        return gap.Widen((x.Bound + y.Bound + 1) * x.Mid.Epsilon * Roundings).NearInteger() is not null
            && gap.ExactInteger() is null;
    }
}
