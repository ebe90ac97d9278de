using MathNet.Numerics.Providers.FourierTransform;

namespace Laplace.Numeric.LinearAlgebra;

/// <summary>The sums Σⱼ xⱼ·e^(±2πi·jk/n) of one length and sign.</summary>
internal sealed class FourierSum(int length, int sign)
{
    // Up to this length the plain sum beats Bluestein's method, which sets up its chirp anew in every call.
    private const int LongestPlainSum = 64;

    private readonly Complex[]? roots = length > LongestPlainSum || int.IsPow2(length)
        ? null
        : [.. Enumerable.Range(0, length).Select(k => Turn((double)sign * k / length))];

    /// <summary>e^(2πi·turns).</summary>
    public static Complex Turn(double turns) => new(double.CosPi(2 * turns), double.SinPi(2 * turns));

    /// <summary>The index of a frequency, which may be negative.</summary>
    public static int Slot(int frequency, int length) => (frequency % length + length) % length;

    /// <summary>Replaces the terms by their sums.</summary>
    public void Apply(Complex[] line)
    {
        if (roots is not null)
        {
            ApplyPlainly(line, roots);
        }
        else if (sign < 0)
        {
            ManagedFourierTransformProvider.Instance.Forward(line, FourierTransformScaling.NoScaling);
        }
        else
        {
            ManagedFourierTransformProvider.Instance.Backward(line, FourierTransformScaling.NoScaling);
        }
    }

    /// <summary>The same along both axes of a square, whose rows are replaced.</summary>
    public void Apply(Complex[][] square)
    {
        Array.ForEach(square, Apply);
        for (var column = 0; column < length; column++)
        {
            var line = Array.ConvertAll(square, row => row[column]);
            Apply(line);
            for (var row = 0; row < length; row++)
            {
                square[row][column] = line[row];
            }
        }
    }

    private static void ApplyPlainly(Complex[] line, Complex[] roots)
    {
        Span<Complex> sums = stackalloc Complex[line.Length];
        for (var k = 0; k < line.Length; k++)
        {
            for (var j = 0; j < line.Length; j++)
            {
                sums[k] += line[j] * roots[j * k % line.Length];
            }
        }

        sums.CopyTo(line);
    }
}
