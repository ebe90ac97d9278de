using System.Text.RegularExpressions;

namespace Laplace.Host.Commands.Queries;

/// <summary><c>linspace(first, last, count)</c> and <c>logspace</c>, as in NumPy.</summary>
internal static partial class Spacing
{
    /// <summary>NumPy's count where none is given.</summary>
    private const int UsualCount = 50;

    /// <summary>The points of such a call; null where the text is none.</summary>
    /// <exception cref="ArgumentException">The ends or the count are bad.</exception>
    public static Points? Of(Query query, Option option, string text)
    {
        if (!text.Contains("space", StringComparison.OrdinalIgnoreCase)
            || Call().Match(text) is not { Success: true } call)
        {
            return null;
        }

        var name = call.Groups[1].Value.ToLowerInvariant();
        var parts = Expr.ReadList(call.Groups[2].Value, query.Settings([])).Formula.Parts;
        if (parts.Length is not (2 or 3))
        {
            throw new ArgumentException($"{name} takes two ends and a count, as in {name}(0, 2, 100).");
        }

        var (first, last) = (query.Constant(parts[0], option), query.Constant(parts[1], option));
        var wanted = parts.Length == 2 ? UsualCount : query.Constant(parts[2], option).Approximate();
        var count = wanted is { Imaginary: 0, Real: >= 1 and <= PointOptions.MostPoints }
            && double.IsInteger(wanted.Real)
            ? (int)wanted.Real
            : throw new ArgumentException(
                $"The count of {name} is a whole number from 1 to {PointOptions.MostPoints}.");
        if (name == "linspace")
        {
            return PointOptions.Even(first, count == 1 ? 0 : (last - first) / (count - 1), count, option);
        }

        // Weighting the ends keeps a whole exponent whole.
        var (from, to, gaps) = (first.Approximate(), last.Approximate(), Math.Max(1, count - 1));
        return Powers([.. Enumerable.Range(0, count).Select(k => ((from * (gaps - k)) + (to * k)) / gaps)]);
    }

    /// <summary>A whole power of ten is exact. Any other is the double next to it, as it is printed.</summary>
    private static Points Powers(Complex[] exponents)
    {
        const int MostDecades = 300;
        if (exponents.Any(x => x.Imaginary != 0 || !(Math.Abs(x.Real) <= MostDecades)))
        {
            throw new ArgumentException(
                $"logspace takes real powers of ten from -{MostDecades} to {MostDecades}: "
                    + "logspace(-2, 3, 100) runs from 0.01 to 1000.");
        }

        return Points.Of(Array.ConvertAll(exponents, x => double.IsInteger(x.Real)
            ? double.Parse($"1e{(int)x.Real}", System.Globalization.CultureInfo.InvariantCulture)
            : Math.Pow(10, x.Real)));
    }

    [GeneratedRegex(@"^\s*(?:np\.|numpy\.)?(linspace|logspace)\s*\((.*)\)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Call();
}
