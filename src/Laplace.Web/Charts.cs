namespace Laplace.Web;

/// <summary>Curves as lists of points, for the page to draw. A value that does not exist is null.</summary>
internal static class Charts
{
    /// <summary>The variable of a sequence, and how many of its terms are drawn at first.</summary>
    public const string Index = "n";

    /// <inheritdoc cref="Index"/>
    public const int Terms = 20;

    /// <summary>A chart has only so many points where each needs long floats or a numerical method.</summary>
    public const int CostlyPoints = 80;

    private const int FewestPoints = 300, MostPoints = 3000, PointsInCycle = 16;

    /// <summary>A compiled formula has no error bound, so this many values are compared with bounded ones.</summary>
    private const int Probes = 5;

    /// <summary>A difference of this share of the largest value is less than a pixel.</summary>
    private const double Invisible = 1e-3;

    /// <summary>The middles of equal steps, since a function may have no value at the ends.</summary>
    public static double[] Points(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(k => from + (to - from) * (k + 0.5) / count)];

    public static JsonObject Of(
        ImmutableArray<Function> functions, Dictionary<string, Expr> bound, double from, double to)
    {
        var variable = functions[0].Variable;
        var all = Expr.List([.. functions.Select(function => function.Formula)]).Substitute(bound);
        var cycles = Timescales.Of(all, variable).Frequencies.Append(0).Max() * (to - from) / Math.Tau;
        double[] Spread(int count) => variable == Index
            ? [.. Enumerable.Range(0, (int)to + 1).Select(n => (double)n)]
            : Points(from, to, count);

        var fine = Spread((int)Math.Clamp(PointsInCycle * cycles, FewestPoints, MostPoints));
        var isQuick = all.Parts.All(f => DoublesSuffice(f, variable, fine));
        var points = isQuick ? fine : Spread((int)Math.Clamp(PointsInCycle * cycles, CostlyPoints, MostPoints));
        var values = all.Parts.Select(f => isQuick ? Quick(f, variable, points) : Bounded(f, variable, points));
        var curves = functions.Select(function => function.Label).Zip(values);
        var chart = Chart(variable, from, to, points, curves);
        chart["impulses"] = ReplyView.Array(variable == Index ? [] : Impulses(all, variable), time => time);
        return chart;
    }

    public static JsonObject Of(ImmutableArray<ValueTable> tables, double from, double to) => Chart(
        tables[0].Variable,
        from,
        to,
        [.. tables[0].Points.Select(point => point.Real)],
        tables.Select(table => (table.Name, table.Numbers().ToArray())));

    private static JsonObject Chart(
        string variable, double from, double to, double[] points, IEnumerable<(string Label, Complex[] Y)> curves) =>
        new()
        {
            ["variable"] = variable,
            ["discrete"] = variable == Index,
            ["from"] = from,
            ["to"] = to,
            ["x"] = ReplyView.Array(points, x => x),
            ["curves"] = ReplyView.Array(curves.SelectMany(curve => Parts(curve.Label, curve.Y)), curve => curve),
        };

    private static JsonObject[] Parts(string label, Complex[] values) =>
        values.Any(value => Math.Abs(value.Imaginary) > Invisible * Largest(values))
            ? [Curve($"Re {label}", values, z => z.Real), Curve($"Im {label}", values, z => z.Imaginary)]
            : [Curve(label, values, z => z.Real)];

    private static JsonObject Curve(string label, Complex[] values, Func<Complex, double> part) => new()
    {
        ["label"] = label,
        ["y"] = ReplyView.Array(values, z => Complex.IsFinite(z) ? part(z) : null),
    };

    private static Complex[] Quick(Expr formula, string variable, double[] points) =>
        [.. points.Select(x => (Complex)x).Select(formula.CompileComplex(variable))];

    private static Complex[] Bounded(Expr formula, string variable, double[] points) =>
    [
        .. formula.EvaluateAt(variable, [.. points.Select(Expr.FromDouble)])
            .Select(value => value.Estimate.HasValue ? value.Estimate.Value : Complex.NaN),
    ];

    private static bool DoublesSuffice(Expr formula, string variable, double[] points)
    {
        double[] probes = [.. Enumerable.Range(0, Probes).Select(k => points[k * (points.Length - 1) / (Probes - 1)])];
        var exact = Bounded(formula, variable, probes);
        var allowed = Invisible * Largest(exact);
        return !Quick(formula, variable, probes).Zip(exact).Any(pair => (pair.First - pair.Second).Magnitude > allowed);
    }

    private static double Largest(Complex[] values) =>
        values.Where(Complex.IsFinite).Select(z => z.Magnitude).Append(0).Max();

    private static IEnumerable<double> Impulses(Expr f, string time) => (
        from call in f.Nodes().OfType<ExprView.Call>()
        where call.Head == Head.Delta
        let slope = call.Arguments[0].Differentiate(time)
        select (-call.Arguments[0].Substitute(time, 0) / slope).Approximate().Real).Where(double.IsFinite).Distinct();
}
