namespace Laplace.Host.Commands.Queries;

/// <summary>The options that ask for values.</summary>
internal static class PointOptions
{
    /// <summary>The answer for so many points is about 100 MB of JSON.</summary>
    public const int MostPoints = 1_050_000;

    /// <summary>
    /// The last point of a range may pass its end by this share of a step, as it does where the step is rounded.
    /// </summary>
    private const double Overshoot = 1e-9;

    public static readonly Option At =
        new("--at", "POINTS", "Points: -1,0.5,1+2i; start:step:stop; linspace(0,10,101); logspace(-2,6,100); @FILE.");
    public static readonly Option Re = new("--re", "RANGE", "With --im: values on a grid of s.");
    public static readonly Option Im = new("--im", "RANGE", "The imaginary parts of that grid.");
    public static readonly Option Digits = new("--digits", "N", "The correct digits wanted.");

    /// <summary>The options of a command whose points are real.</summary>
    public static readonly ImmutableArray<Option> Line = [At, Digits, Exports.Out, Exports.Plot, Exports.Log];

    /// <summary>The options of a command whose points are complex.</summary>
    public static readonly ImmutableArray<Option> Plane = [.. Line, Re, Im];

    public static int? DigitsOf(Query query) => query.Integer(Digits, 1, TransformOptions.MostDigits);

    /// <summary>The points that the query asks for; null where it asks for none.</summary>
    public static Points? Of(Query query)
    {
        if (!query.Has(Re) && !query.Has(Im))
        {
            return query.Has(At) ? Listed(query, At) : null;
        }

        var (re, im) = query.Has(At)
            ? throw new ArgumentException($"Give {At.Name} or the grid of {Re.Name} and {Im.Name}, not both.")
            : (Axis(query, Re), Axis(query, Im));
        var width = im.Values.Length;
        return new(
            [.. Enumerable.Range(0, Counted((double)re.Values.Length * width, "The grid"))
                .Select(k => new Complex(re.Values[k / width].Real, im.Values[k % width].Real))],
            k => re.Exact(k / width) + Expr.I * im.Exact(k % width))
        {
            Grid = ([.. re.Values.Select(x => x.Real)], [.. im.Values.Select(x => x.Real)]),
        };
    }

    /// <summary>The list or the range that an option gives.</summary>
    public static Points Listed(Query query, Option option)
    {
        var text = query.Text(option)!;
        if (text is ['@', .. var path])
        {
            return FromFile(query, path);
        }

        if (Spacing.Of(query, option, text) is { } spaced)
        {
            return spaced;
        }

        var parts = text.Split(':');
        if (parts.Length > 1)
        {
            return parts.Select(part => query.Constant(part, option)).ToArray() switch
            {
                [var start, var step, var stop] => Range(start, step, stop, option),
                [var start, var stop] => Range(start, 1, stop, option),
                _ => throw new ArgumentException(
                    $"{option.Name} takes a list, or one range start:step:stop, not {UserText.Quoted(text)}."),
            };
        }

        var items = Expr.ReadList(text, query.Settings([])).Formula.Parts;
        var listed = items is [{ IsList: true, Parts: [_, ..] inner }] ? inner : items;
        Expr[] points = [.. listed.Select(point => query.Constant(point, option))];
        return new([.. points.Select(point => Finite(point, option))], k => points[k]);
    }

    /// <summary>start, start + step, and so on.</summary>
    public static Points Even(Expr start, Expr step, int count, Option option)
    {
        Expr Exact(int k) => start + k * step;
        var (first, stride) = (Finite(start, option), Finite(step, option));
        Finite(Exact(count - 1), option);

        // A decimal point is rounded once, from its exact value, so that 0:0.1:1 holds 0.3 itself.
        if ((start.View, step.View) is not (ExprView.Number, ExprView.Number))
        {
            return new([.. Enumerable.Range(0, count).Select(k => first + k * stride)], Exact);
        }

        Expr[] points = [.. Enumerable.Range(0, count).Select(Exact)];
        return new(Array.ConvertAll(points, point => point.Approximate()), k => points[k]);
    }

    private static Points Axis(Query query, Option option)
    {
        var axis = query.Has(option) ? Listed(query, option) : new([0], _ => 0);
        return axis.Values.All(x => x.Imaginary == 0)
            ? axis
            : throw new ArgumentException($"{option.Name} takes real numbers.");
    }

    private static Points Range(Expr start, Expr step, Expr stop, Option option)
    {
        const double Rounding = 1e-15;
        var (first, stride) = (Finite(start, option), Finite(step, option));
        var steps = (Finite(stop, option) - first) / stride;
        if (stride == 0 || !(steps.Real >= 0) || Math.Abs(steps.Imaginary) > Overshoot * Math.Max(1, steps.Real))
        {
            throw new ArgumentException($"In {option.Name}, steps of {step} never lead from {start} to {stop}.");
        }

        var count = Counted(Math.Floor(steps.Real * (1 + Rounding) + Overshoot) + 1, option.Name);
        return Even(start, step, count, option);
    }

    /// <summary>The column of times in a table, or else its first column of numbers.</summary>
    private static Points FromFile(Query query, string path) => DataFile.Named(Path.GetFileName(path), () =>
    {
        using var file = DataFile.Open(path);
        var table = DataTableReader.Read(file, new(null, null, null), query.Note, query.Cancel);
        var column = table.Named(Table.TimeNames)
            ?? table.Columns.FirstOrDefault(column => column.HoldsData)
            ?? throw new InvalidDataException("It has no column of numbers.");
        var points = Column.ComplexNumbers([column.Complete()]);
        Counted(points.Length, "The file");
        return Points.Of(points);
    });

    private static int Counted(double count, string what) =>
        count <= MostPoints
            ? (int)count
            : throw new ArgumentException($"{what} has more than the {MostPoints} points that one query may ask for.");

    private static Complex Finite(Expr point, Option option) =>
        point.Approximate() is var value && Complex.IsFinite(value)
            ? value
            : throw new ArgumentException(
                $"{option.Name} takes finite numbers within the range of a double, "
                    + $"not {UserText.Quoted(point.ToString())}.");
}
