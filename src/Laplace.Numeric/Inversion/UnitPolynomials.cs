using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Inversion;

/// <summary>
/// Horner's rule at the points e^(i·step·t), several vectors of them at once so that the multiplier never waits.
/// </summary>
internal sealed class UnitPolynomials
{
    private const int Interleaved = 4;

    private readonly double[] cosines, sines;
    private readonly int count;

    public UnitPolynomials(double[] times, double step)
    {
        int block = Interleaved * Vector<double>.Count;
        (count, cosines) = (times.Length, new double[(times.Length + block - 1) / block * block]);
        sines = new double[cosines.Length];
        for (int j = 0; j < count; j++)
        {
            (sines[j], cosines[j]) = Math.SinCos(step * times[j]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex[] At(Complex[] coefficients)
    {
        int lanes = Vector<double>.Count;
        var values = new Complex[cosines.Length];
        for (int first = 0; first < count; first += Interleaved * lanes)
        {
            ComplexLanes z0 = Load(first),
                z1 = Load(first + lanes),
                z2 = Load(first + 2 * lanes),
                z3 = Load(first + 3 * lanes);
            ComplexLanes p0 = default, p1 = default, p2 = default, p3 = default;
            for (int k = coefficients.Length - 1; k >= 0; k--)
            {
                var addend = new ComplexLanes(new(coefficients[k].Real), new(coefficients[k].Imaginary));
                p0 = p0.TimesPlus(z0, addend);
                p1 = p1.TimesPlus(z1, addend);
                p2 = p2.TimesPlus(z2, addend);
                p3 = p3.TimesPlus(z3, addend);
            }

            p0.Store(values, first);
            p1.Store(values, first + lanes);
            p2.Store(values, first + 2 * lanes);
            p3.Store(values, first + 3 * lanes);
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComplexLanes Load(int first) => new(new(cosines, first), new(sines, first));
}
