using System.Runtime.InteropServices;

namespace Laplace.Host;

/// <summary>Fields as tables, with a column for each coordinate and for each blade that is not zero, or as NIfTI images.</summary>
internal static class FieldFile
{
    public static readonly string[] SpaceTime = ["t", "x", "y", "z"];

    private const string Value = "value";

    /// <summary>The field in the query's file. It is real where the file has scalars only.</summary>
    public static CliffordField Read(Query query, CliffordAlgebra algebra, string[] coordinates) => GridFile.Read(query, file =>
    {
        if (!Nifti.IsOne(file.Start))
        {
            DataOptions.Forbid(query, [TransformOfSamples.Step], "is for a NIfTI image");
            return FromTable(DataOptions.TableOf(query, file), algebra, coordinates);
        }

        using var image = new Nifti(file, query.Cancel);
        return coordinates.SequenceEqual(SpaceTime)
            ? FromImage(image, query.Real(TransformOfSamples.Step) ?? image.RepetitionTime
                ?? throw new InvalidDataException($"It has no repetition time. Give one with {TransformOfSamples.Step.Name}."))
            : throw new InvalidDataException(
                $"It is a series of volumes, and this transform takes a table over {string.Join(", ", coordinates)}.");
    });

    public static Detail Write(OutputFile file, CliffordField field, string[] coordinates)
    {
        var (size, points) = (field.Algebra.Blades, Enumerable.Range(0, field.Points));
        int[] blades =
            [.. InOrder(field.Algebra).Where(blade => blade == 0 || points.Any(point => field.Coefficients[point * size + blade] != 0))];
        return GridFile.Write(
            file, [.. coordinates, .. blades.Select(CliffordAlgebra.NameOf)],
            points.Select(point => field.PlaceOf(point).Concat(blades.Select(blade => field.Coefficients[point * size + blade]))));
    }

    /// <summary>The blades by grade, and within a grade by name.</summary>
    public static IEnumerable<int> InOrder(CliffordAlgebra algebra) =>
        Enumerable.Range(0, algebra.Blades).OrderBy(int.PopCount).ThenBy(CliffordAlgebra.NameOf, StringComparer.Ordinal);

    private static CliffordField FromTable(Table table, CliffordAlgebra algebra, string[] coordinates)
    {
        string[] names = [.. Enumerable.Range(0, algebra.Blades).Select(CliffordAlgebra.NameOf)];
        GridFile.AllowOnly(table, [.. coordinates, table.Named(names[0]) is null ? names[0] = Value : names[0], .. names[1..]]);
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
            foreach (var (point, value) in points.Zip(GridFile.Finite(column, column.Reals())))
            {
                coefficients[point * algebra.Blades + blade] = value;
            }
        }

        return new(algebra, axes, ImmutableCollectionsMarshal.AsImmutableArray(coefficients));
    }

    /// <summary>The image runs through x fastest, and the field through z.</summary>
    private static CliffordField FromImage(Nifti image, double step)
    {
        ImmutableArray<GridAxis> axes =
            [new(image.Start, step, image.Frames), .. image.Shape.Select((count, k) => new GridAxis(0, image.VoxelSize(k), count))];
        var (values, width, height, depth) =
            (new double[CliffordField.SizeOf(default, axes)], image.Shape[0], image.Shape[1], image.Shape[2]);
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
