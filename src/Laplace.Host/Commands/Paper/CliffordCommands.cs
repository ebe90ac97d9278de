namespace Laplace.Host.Commands.Paper;

/// <summary>
/// <c>clifford</c> and <c>spacetime</c>: the Fourier and the Laplace transforms of a field in a file.
/// </summary>
internal static class CliffordCommands
{
    private static readonly Option Form =
        new("--form", "NAME", "plane, quaternion-right, quaternion-two-sided or spacetime.");
    private static readonly Option Origin =
        new("--origin", "POINT", "With --inverse: the first point of the grid, such as -2,-2 (0).");
    private static readonly Option Space =
        new("--space", "P1,P2,P3", "The spatial part of p (0,0,0). The points are its time part.");
    private static readonly Option Step =
        DataOptions.Step with { Summary = "The time between the volumes of a NIfTI image." };
    private static readonly Option Valued =
        new("--clifford", null, "The transform with values in Cl(1,3), in place of the scalar one.");

    public static readonly Command Fourier = new(
        "clifford",
        "--data FILE --form NAME --out FILE",
        "The Clifford-Fourier transform of a field on a grid, or its inverse",
        [.. GridOptions.Input, Step, Form, GridOptions.Inverse, Origin, GridOptions.Out],
        [
            "--data field.csv --form plane --out spectrum.csv",
            "--data spectrum.csv --form plane --inverse --origin -2,-2 --out back.csv",
        ],
        RunFourier);

    public static readonly Command SpaceTime = new(
        "spacetime",
        "--data FILE --at POINTS",
        "The four-dimensional Laplace transform of a series of volumes, scalar or in Cl(1,3)",
        [.. GridOptions.Input, Step, .. PointOptions.Plane.Remove(PointOptions.Digits), Space, Valued],
        [
            "--data bold.nii.gz --at 0.1,0.1+i --space 0.01i,0,0",
            "--data bold.nii.gz --clifford --at 0.1 --space 0.01,0,0",
        ],
        RunSpaceTime)
    {
        WritesSurface = true,
    };

    private static CliffordAlgebra Minkowski => new(1, 3);

    private static Reply RunFourier(Query query)
    {
        var form = query.Choice(
            Form, ("plane", CliffordForm.Plane), ("quaternion-right", CliffordForm.QuaternionRight),
            ("quaternion-two-sided", CliffordForm.QuaternionTwoSided), ("spacetime", CliffordForm.SpaceTime))
            ?? throw new ArgumentException($"Choose a {Form.Name}: {Form.Summary}");
        var (file, isInverse) = (GridOptions.OutOf(query), query.Has(GridOptions.Inverse));
        query.Forbid(isInverse ? [] : [Origin], $"is for {GridOptions.Inverse.Name}");
        string[] places = form == CliffordForm.SpaceTime ? FieldFile.SpaceTime : ["x", "y"];
        string[] frequencies = form == CliffordForm.SpaceTime ? ["s", "u1", "u2", "u3"] : ["u1", "u2"];
        var origin = Numbers(query, Origin, places.Length);
        var field = Read(query, CliffordFourier.AlgebraOf(form), isInverse ? frequencies : places);
        var result = isInverse
            ? CliffordFourier.Inverse(field, form, Reals(origin, Origin.Name), query.Cancel)
            : CliffordFourier.Forward(field, form, query.Cancel);
        FieldFile.Write(file, result, isInverse ? places : frequencies);
        return new(Status.Numeric)
        {
            Details =
            [
                new Detail.Words("algebra", $"{result.Algebra}"),
                GridOf(result),
                new Detail.Real("energy", result.Energy),
                .. Exports.Written(GridOptions.Out, file),
            ],
        };
    }

    private static Reply RunSpaceTime(Query query)
    {
        var (points, space) = (query.Points ?? throw query.WrongOperands(), Numbers(query, Space, 3));
        var field = Read(query, query.Has(Valued) ? Minkowski : default, FieldFile.SpaceTime);
        var reply = new Reply(Status.Numeric)
        {
            Method = "a spline in time and a sum over voxels",
            Details = [GridOf(field)],
            Subject = DataOptions.NameOf(query),
        };
        if (!query.Has(Valued))
        {
            var scalars = SpaceTimeLaplace.Scalar(field, points.Values, space[0], space[1], space[2], query.Cancel);
            return reply.WithValues(points.Table("s", "F(s)", scalars));
        }

        var spatial = Reals(space, $"With {Valued.Name}, {Space.Name}");
        var values = Array.ConvertAll(Reals(points.Values, $"With {Valued.Name}, {PointOptions.At.Name}"), s =>
            SpaceTimeLaplace.Clifford(field, Minkowski.Vector([s, .. spatial]), query.Cancel));
        var blades = FieldFile.InOrder(Minkowski)
            .Where(blade => blade == 0 || values.Any(found => Math.Abs(found.Value[blade]) > 0));
        return reply.WithValues(
            [.. blades.Select(blade => points.Table("s", CliffordAlgebra.NameOf(blade), Coefficients(blade)))]);

        Estimate[] Coefficients(int blade) =>
            Array.ConvertAll(values, found => double.IsFinite(found.Value[blade] + found.Error)
                ? new Estimate(found.Value[blade], found.Error)
                : Estimate.Withheld("The value is beyond the range of a double."));
    }

    private static CliffordField Read(Query query, CliffordAlgebra algebra, string[] coordinates) =>
        DataOptions.Read(query, file =>
        {
            if (!Nifti.IsOne(file.Start))
            {
                query.Forbid([Step], "is for a NIfTI image");
                return FieldFile.FromTable(DataOptions.TableOf(query, file), algebra, coordinates);
            }

            using var image = DataOptions.ImageOf(query, file);
            return coordinates.SequenceEqual(FieldFile.SpaceTime)
                ? FieldFile.FromImage(image, DataOptions.StepOf(query, image))
                : throw new InvalidDataException(
                    "It is a series of volumes, "
                        + $"and this transform takes a table over {string.Join(", ", coordinates)}.");
        });

    private static Detail GridOf(CliffordField field) => Detail.Shape("grid", field.Axes.Select(axis => axis.Count));

    /// <summary>So many numbers between commas; zeros where the option is not given.</summary>
    private static Complex[] Numbers(Query query, Option option, int count) => !query.Has(option) ? new Complex[count]
        : PointOptions.Listed(query, option).Values is var numbers && numbers.Length == count ? numbers
        : throw new ArgumentException($"{option.Name} takes {count} numbers between commas.");

    private static double[] Reals(Complex[] numbers, string subject) => Array.ConvertAll(numbers, number =>
        number.Imaginary == 0 ? number.Real : throw new ArgumentException($"{subject} takes real numbers."));
}
