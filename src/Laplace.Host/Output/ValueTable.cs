namespace Laplace.Host.Output;

/// <summary>The values of one function at a query's points.</summary>
/// <param name="Variable">The name of the points, such as s; empty for the one value of a constant.</param>
/// <param name="Name">The name of the values, such as F(s).</param>
/// <param name="Points">The points, in order.</param>
/// <param name="Values">A value for each.</param>
internal sealed record ValueTable(string Variable, string Name, Complex[] Points, Estimate[] Values)
{
    /// <summary>The same values in all their digits and range, where they were computed so.</summary>
    public ImmutableArray<DecimalValue>? Decimals { get; init; }

    /// <summary>The axes, where the points are a grid. They run through Im fastest.</summary>
    public (double[] Re, double[] Im)? Grid { get; init; }

    /// <summary>The edges of a recovery's 95% band at each point; NaN where a value has none.</summary>
    public (double[] Lower, double[] Upper)? Band { get; init; }

    /// <summary>The axes of the values as an array: Re and Im for a grid, or the one of a list.</summary>
    public static int[] ShapeOf((double[] Re, double[] Im)? grid, int count) =>
        grid is var (re, im) ? [re.Length, im.Length] : [count];

    /// <summary>The values as doubles, with NaN where one is withheld.</summary>
    public Complex[] Numbers() => Array.ConvertAll(Values, value => value.HasValue ? value.Value : Complex.NaN);

    /// <summary>One value in decimal; null where it is withheld.</summary>
    public (string Re, string Im, string Error)? TextAt(int index) => Decimals?[index] switch
    {
        null => Values[index].Format(),
        { HasValue: true } text => (text.Re!, text.Im!, text.Error!),
        _ => null,
    };

    /// <summary>Why values are withheld, each reason once.</summary>
    public IEnumerable<string> Reasons() => Enumerable.Range(0, Values.Length)
        .Where(k => !(Decimals?[k].HasValue ?? Values[k].HasValue))
        .Select(k => Values[k].Reason ?? "No value can be computed here.")
        .Distinct();

    public bool HasAnyValue() => Decimals?.Any(value => value.HasValue) ?? Values.Any(value => value.HasValue);

    /// <summary>Whether some value is known in decimal, and is too large for a double.</summary>
    public bool ExceedsDoubles() => Decimals?.Where((value, k) => value.HasValue && !Values[k].HasValue).Any() ?? false;

    /// <summary>The method of each value, where the values name theirs.</summary>
    public IEnumerable<string?> Methods() =>
        (Decimals ?? []).Where(value => value.HasValue).Select(value => value.Method);

    /// <summary>
    /// Whether no value has an imaginary part beyond its error, or beyond rounding where the error is a fit's.
    /// </summary>
    public bool IsReal()
    {
        const double Rounding = 1e-13;
        var largest = Values.Max(value => value.HasValue ? value.Value.Magnitude : 0);
        return Values.All(value => !(Math.Abs(value.Value.Imaginary) > Math.Min(value.Error, Rounding * largest)));
    }

    /// <summary>The table with no value where one cannot be told from zero.</summary>
    public ValueTable WithoutZeros() => this with
    {
        Values = Array.ConvertAll(Values, x => x.Value.Magnitude > x.Error ? x : new(Complex.NaN, double.NaN)),
    };
}
