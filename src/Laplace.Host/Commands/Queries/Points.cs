namespace Laplace.Host.Commands.Queries;

/// <summary>The points at which values are wanted.</summary>
/// <param name="Values">The points as doubles.</param>
/// <param name="Exact">The point at an index, as it was typed.</param>
internal sealed record Points(Complex[] Values, Func<int, Expr> Exact)
{
    /// <summary>The axes, where the points are a grid. They run through Im fastest.</summary>
    public (double[] Re, double[] Im)? Grid { get; init; }

    /// <summary>Points that were computed, and so are exactly their doubles.</summary>
    public static Points Of(Complex[] values) => new(values, k => Expr.FromComplex(values[k]));

    public static Points Of(double[] times) => Of(Array.ConvertAll(times, t => new Complex(t, 0)));

    public Expr[] AllExact() => [.. Enumerable.Range(0, Values.Length).Select(Exact)];

    public ValueTable Table(string variable, string name, Estimate[] values) =>
        new(variable, name, Values, values) { Grid = Grid };

    public ValueTable Table(string variable, string name, ImmutableArray<DecimalValue> values) =>
        Table(variable, name, values.Select(value => value.Estimate).ToArray()) with
        {
            Decimals = values,
            Band = values.Any(value => value.Band is not null)
                ? ([.. values.Select(value => value.Band?.Lower ?? double.NaN)],
                    [.. values.Select(value => value.Band?.Upper ?? double.NaN)])
                : null,
        };
}
