using System.Runtime.InteropServices;

namespace Laplace.Host.Files;

/// <summary>
/// Fields as tables, with a column for each coordinate and for each blade that is not zero, or as NIfTI images.
/// </summary>
internal static class FieldFile
{
    public static readonly string[] SpaceTime = ["t", "x", "y", "z"];

    /// <summary>Another name for the column of scalars.</summary>
    private const string Value = "value";

    public static void Write(OutputFile file, CliffordField field, string[] coordinates)
    {
        var (size, points) = (field.Algebra.Blades, Enumerable.Range(0, field.Points));
        int[] blades =
            [.. InOrder(field.Algebra)
                .Where(blade => blade == 0 || points.Any(point => field.Coefficients[point * size + blade] != 0))];
        GridFile.Write(
            file, [.. coordinates, .. blades.Select(CliffordAlgebra.NameOf)],
            points.Select(point =>
                field.PlaceOf(point).Concat(blades.Select(blade => field.Coefficients[point * size + blade]))));
    }

    /// <summary>The blades by grade, and within a grade by name.</summary>
    public static IEnumerable<int> InOrder(CliffordAlgebra algebra) =>
        Enumerable.Range(0, algebra.Blades)
            .OrderBy(int.PopCount)
            .ThenBy(CliffordAlgebra.NameOf, StringComparer.Ordinal);

    /// <summary>The field is real where the table has scalars only.</summary>
    public static CliffordField FromTable(Table table, CliffordAlgebra algebra, string[] coordinates)
    {
        string[] names = [.. Enumerable.Range(0, algebra.Blades).Select(CliffordAlgebra.NameOf)];
        names[0] = table.Named(names[0]) is null ? Value : names[0];
        GridFile.AllowOnly(table, [.. coordinates, .. names]);
        var (axes, points) = GridFile.Locate(table, coordinates);
        (int Blade, Column Column)[] given =
            [.. names.Select((name, blade) => (blade, table.Named(name)!)).Where(pair => pair.Item2 is not null)];
        algebra = given switch
        {
            [] => throw new InvalidDataException($"It has no values. Their columns are {string.Join(", ", names)}."),
            [(0, _)] => default,
            _ => algebra,
        };
        var coefficients = new double[CliffordField.SizeOf(algebra, axes)];
        foreach (var (blade, column) in given)
        {
            foreach (var (point, value) in points.Zip(column.Complete().Reals()))
            {
                coefficients[point * algebra.Blades + blade] = value;
            }
        }

        return new(algebra, axes, ImmutableCollectionsMarshal.AsImmutableArray(coefficients));
    }

    /// <summary>The image runs through x fastest, and the field through z.</summary>
    public static CliffordField FromImage(Nifti image, double step)
    {
        ImmutableArray<GridAxis> axes =
            [
                new(image.Start, step, image.Frames),
                .. image.Shape.Select((count, k) => new GridAxis(0, image.VoxelSize(k), count)),
            ];
        var (width, height, depth) = (image.Shape[0], image.Shape[1], image.Shape[2]);
        var values = new double[CliffordField.SizeOf(default, axes)];
        for (var z = 0; z < depth; z++)
        {
            foreach (var (index, value) in image.Series((long)z * width * height, width * height).Index())
            {
                var (voxel, frame) = Math.DivRem(index, image.Frames);
                values[((frame * width + voxel % width) * height + voxel / width) * depth + z] = value;
            }
        }

        return new(default, axes, ImmutableCollectionsMarshal.AsImmutableArray(values));
    }
}
