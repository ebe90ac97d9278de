namespace Laplace.Paper;

/// <summary>The data of one figure, under the name of its file.</summary>
public abstract record Chart(string Name, string Title)
{
    public sealed record Panels(string Name, string Title, params ChartPanel[] Parts) : Chart(Name, Title);

    /// <summary>F on the square grid that an axis spans in Re s and Im s, running through Im fastest.</summary>
    public sealed record Surface(string Name, string Title, double[] Axis, Complex[] Values) : Chart(Name, Title);
}

public sealed record ChartPanel(string Heading, string XLabel, string YLabel, params Trace[] Traces)
{
    public bool LogX { get; init; }

    public bool LogY { get; init; }

    /// <summary>The range shown, where outliers would hide the rest.</summary>
    public (double Low, double High)? Range { get; init; }

    /// <summary>At each place a box between the quartiles, with whiskers that hold 95%.</summary>
    public (double X, RecoveredValue Box, RecoveredValue Whiskers)[] Boxes { get; init; } = [];
}

public sealed record Trace(string Label, double[] X, double[] Y)
{
    public bool IsDots { get; init; }

    /// <summary>The place in the palette, where it is not the trace's own place in its panel.</summary>
    public int? Color { get; init; }

    public static Trace Of(string label, double[] x, Func<double, double> f) => new(label, x, [.. x.Select(f)]);
}
