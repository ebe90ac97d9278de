namespace Laplace.Host.Commands.Queries;

/// <summary><c>--out</c> and <c>--plot</c>, which send the values of any query to files.</summary>
internal static class Exports
{
    public static readonly Option Out = new("--out", "FILE", "Write the values to a .csv, .tsv or .npy file.");
    public static readonly Option Plot = new("--plot", "FILE", "Draw the values in a .png, .svg or .html file.");

    public static readonly Option Log = new("--log", "AXES", "The logarithmic axes of the plot: x, y, xy or none.");

    public static bool AreWanted(Query query) => query.Has(Out) || query.Has(Plot);

    public static OutputFile? OutOf(Query query) => FileOf(query, Out, ".csv", ".tsv", ".npy");

    /// <summary>
    /// Checks the files, runs the query, and writes them. Values that went to a file are not printed as text too.
    /// </summary>
    public static Reply Run(Query query)
    {
        if (!query.Has(Plot))
        {
            query.Forbid([Log], $"goes with {Plot.Name}");
        }

        // A command with no values to draw may have an --out of its own.
        if (!query.Command.Options.Any(option => option.Name == Plot.Name) || !AreWanted(query))
        {
            return Sweep.Run(query);
        }

        var (values, picture) = (OutOf(query), FileOf(query, Plot, ".png", ".svg", ".html"));
        var isListed = query.Points is { Grid: null };
        var reply = Sweep.Run(query);
        if (reply.ExitCode != 0 || reply.ValuesWentToFile)
        {
            return reply;
        }

        if (reply is { Figure: null, Tables: not [{ Variable: not "" }, ..] })
        {
            throw new ArgumentException("There are no values to write or draw. "
                + (query.Points is null
                    ? $"Give the points with {PointOptions.At.Name}."
                    : "The answer is formulas alone."));
        }

        // The picture can be refused, so it is made before anything is written.
        using var drawing = new MemoryStream();
        if (picture?.Extension == ".html")
        {
            HtmlPage.Write(drawing, FigureOf(query, reply));
        }
        else if (picture is not null)
        {
            Picture.Write(drawing, FigureOf(query, reply), asSvg: picture.Extension == ".svg");
        }

        query.Cancel.ThrowIfCancellationRequested();
        if (values is not null)
        {
            ValueFile.Write(values, reply.Tables, query.Command.WritesSurface);
        }

        picture?.Write(drawing.WriteTo);
        if ((picture is not null || values?.Extension == ".npy") && reply.Tables.Any(table => table.ExceedsDoubles()))
        {
            query.Note("Values beyond the range of a double are left out of a picture, and are NaN in a .npy file.");
        }

        return reply with
        {
            Details = [.. reply.Details, .. Written(Out, values), .. Written(Plot, picture)],
            ValuesWentToFile = values is not null || !isListed,
        };
    }

    /// <summary>The line that names the file of an option, where there is one.</summary>
    public static Detail[] Written(Option option, OutputFile? file) =>
        file is null ? [] : [new Detail.Words(option.Keyword, file.Name)];

    /// <summary>The file that an option names, checked; null where it names none.</summary>
    public static OutputFile? FileOf(Query query, Option option, params string[] extensions)
    {
        if (query.Text(option) is not { } path)
        {
            return null;
        }

        var data = query.Texts(DataOptions.Data).Select(input => input == "-" ? "/dev/stdin" : input);
        return extensions.Contains(Path.GetExtension(path).ToLowerInvariant())
            ? new(path, data.Concat(query.Texts(MethodOptions.Table)).Where(input => input != ""))
            : throw new ArgumentException(
                $"{option.Name} takes a file whose name ends in {string.Join(", ", extensions[..^1])} or "
                + $"{extensions[^1]}, "
                + $"not {UserText.Quoted(path)}.");
    }

    private static Figure.Curves WithImpulses(Reply reply, Figure.Curves figure)
    {
        var formulas = reply.Answers.Select(answer => answer.Formula);
        var values = figure.Lines.SelectMany(line => line.Y);
        return figure with
        {
            Marks = [.. formulas.SelectMany(f => ImpulseMarks.Of(f, reply.Tables[0].Variable, figure.X, values))],
        };
    }

    private static Figure FigureOf(Query query, Reply reply)
    {
        var figure = ReplyFigure.Of(reply);
        var axes =
            query.Choice(Log, ("x", (true, false)), ("y", (false, true)), ("xy", (true, true)), ("none", default));
        if (axes is not var (x, y))
        {
            return figure is Figure.Curves { IsLogarithmic: false } plain ? WithImpulses(reply, plain) : figure;
        }

        if (figure is not Figure.Curves curves)
        {
            throw new ArgumentException($"{Log.Name} is for curves. The height of a surface is a logarithm already.");
        }

        if (x && curves.X[0] <= 0)
        {
            throw new ArgumentException($"A logarithmic axis needs {curves.XLabel} > 0. Give points by logspace.");
        }

        var values = curves.Lines.SelectMany(line => line.Y).Where(double.IsFinite).ToLookup(value => value > 0);
        if (y && values[true].Count() < 2)
        {
            throw new ArgumentException("A logarithmic axis needs positive values, and there are too few.");
        }

        // A value that is hidden in its error would be drawn as noise, decades below the curve.
        var shown = y
            ? ReplyFigure.Of(reply with { Tables = [.. reply.Tables.Select(table => table.WithoutZeros())] })
            : figure;
        if (y && ((Figure.Curves)shown).Lines.Any(line => line.Y.Any(value => !(value > 0))))
        {
            query.Note("Values that are not surely positive are left out of the logarithmic plot.");
        }

        return (Figure.Curves)shown with { IsLogarithmic = x, HasLogarithmicValues = y };
    }
}
