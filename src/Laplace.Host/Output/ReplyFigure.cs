namespace Laplace.Host.Output;

/// <summary>Chooses the picture for a reply's values: a surface over a grid, or curves along a line.</summary>
internal static class ReplyFigure
{
    /// <summary>A longer title would not fit.</summary>
    private const int LongestTitle = 90;

    /// <summary>An axis that reached further would overflow a double with its margins and ticks.</summary>
    private const double Largest = 1e300;

    /// <exception cref="ArgumentException">The points or the values make no picture.</exception>
    public static Figure Of(Reply reply)
    {
        if (reply.Figure is { } own)
        {
            return own;
        }

        var (table, title) = (reply.Tables[0], Title(reply));
        if (table.Values.Count(value => value.HasValue) < 2)
        {
            throw new ArgumentException("A picture needs values at two points or more.");
        }

        RequireDrawable(table.Points);
        if (table.Grid is ([_, _, ..] re, [_, _, ..] im))
        {
            return reply.Tables.Length == 1
                ? new Figure.Surface(title, table.Variable, table.Name, re, im, table.Numbers())
                : throw new ArgumentException(
                    $"A picture shows one surface, and here are {reply.Tables.Length}. Choose one signal.");
        }

        RequireDrawable(reply.Tables.SelectMany(each => each.Numbers()));
        var (label, x) = Axis(table);
        int[] order = [.. Enumerable.Range(0, x.Length).OrderBy(k => x[k])];
        var sorted = Array.ConvertAll(order, k => x[k]);
        var names = reply.Tables.Select(each => each.Name.Split(" at ")[0]).Distinct().ToArray();
        var name = names is [var only] ? UserText.Harmless(only) : "value";
        return new Figure.Curves(title, label, name, sorted, [.. reply.Tables.SelectMany(each => Curves(each, order))])
        {
            IsLogarithmic = IsGeometric(sorted),
        };
    }

    private static void RequireDrawable(IEnumerable<Complex> numbers)
    {
        if (numbers.Any(number => number.Magnitude > Largest))
        {
            throw new ArgumentException(
                $"An axis of a picture cannot reach beyond {NumberText.Shortest(Largest)}. Choose other points.");
        }
    }

    private static string Title(Reply reply)
    {
        var formulas = reply.Result is { } result ? [result]
            : reply.Solution.IsEmpty ? reply.Inputs.Take(1)
            : reply.Solution;
        var lines = formulas.Select(line => line.Label == "" ? $"{line.Formula}" : $"{line.Label} = {line.Formula}");
        var title = reply.Subject ?? string.Join(", ", lines.DefaultIfEmpty(reply.Tables[0].Name));
        return UserText.Shortened(UserText.Harmless(title), LongestTitle);
    }

    /// <summary>The label of the line on which the points lie, and their places along it.</summary>
    private static (string, double[]) Axis(ValueTable table)
    {
        var (s, points, first) = (table.Variable, table.Points, table.Points[0]);
        if (points.All(point => point.Imaginary == first.Imaginary))
        {
            var label = first.Imaginary == 0 ? s : $"Re {s}, at Im {s} = {NumberText.Brief(first.Imaginary)}";
            return (label, Array.ConvertAll(points, point => point.Real));
        }

        return points.All(point => point.Real == first.Real)
            ? (
                $"Im {s}, at Re {s} = {NumberText.Brief(first.Real)}",
                Array.ConvertAll(points, point => point.Imaginary))
            : throw new ArgumentException(
                "A picture needs points on a horizontal or vertical line, or the grid of --re and --im.");
    }

    private static IEnumerable<Curve> Curves(ValueTable table, int[] order)
    {
        var name = UserText.Harmless(table.Name);
        return table.IsReal()
            ? [
                new(
                    name,
                    Part(value => value.Real),
                    table.Band is var (lower, upper) ? (Sorted(lower), Sorted(upper)) : null),
            ]
            : [new($"Re {name}", Part(value => value.Real)), new($"Im {name}", Part(value => value.Imaginary))];

        double[] Sorted(double[] values) => Array.ConvertAll(order, k => values[k]);

        double[] Part(Func<Complex, double> part) => Sorted(Array.ConvertAll(table.Numbers(), value => part(value)));
    }

    /// <summary>Points over decades whose middle one is near the geometric mean of the ends.</summary>
    private static bool IsGeometric(double[] x)
    {
        const double LeastRatio = 20, Near = 2;
        return x is [> 0, _, _, ..] && x[^1] > LeastRatio * x[0] && x[x.Length / 2] < Near * Math.Sqrt(x[0] * x[^1]);
    }
}
