using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Inversion;

/// <summary>The trapezoid rule on a hyperbola at one time, without the factor e^(vertex·t).</summary>
/// <param name="Value">The sum, with the errors of the samples, of rounding and of the terms left out.</param>
/// <param name="Change">Its distance from the rule on every other node.</param>
/// <param name="Mass">The sum of the sizes of the terms.</param>
internal readonly record struct ContourSum<T>(Ball<T> Value, Magnitude Change, Magnitude Mass)
    where T : struct, IComplex<T>;

/// <summary>Sums the samples of one contour at many times.</summary>
internal static class ContourSums
{
    // The roundings of e^(zt) and of the sum, and those of its exponent, which count once for each unit of |zt|.
    private const double TermRoundings = 8, ExponentRoundings = 6;

    /// <summary>In doubles, a vector of nodes at once. The even and the odd nodes fall in lanes of their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ContourSum<HardwareComplex>[] InDoubles(ContourSamples<HardwareComplex> samples, double[] times)
    {
        int lanes = Vector<double>.Count, count = samples.Nodes.Count, length = (count + lanes - 1) / lanes * lanes;
        double[] nodeRe = new double[length], nodeIm = new double[length], nodeSize = new double[length];
        double[] re = new double[length], im = new double[length], size = new double[length];
        double[] radius = new double[length], tails = new double[length + 1];
        for (int k = count - 1; k >= 0; k--)
        {
            var (node, weight) = (samples.Nodes[k], samples.Weights[k]);
            (nodeRe[k], nodeIm[k], nodeSize[k]) = (node.Re, node.Im, node.Size.ToDouble());
            (re[k], im[k]) = (weight.Mid.Re, weight.Mid.Im);
            (size[k], radius[k]) = (weight.Bound.ToDouble(), weight.Radius.ToDouble() + double.Epsilon);
            tails[k] = tails[k + 1] + size[k];
        }

        var sums = new ContourSum<HardwareComplex>[times.Length];
        for (int j = 0; j < times.Length; j++)
        {
            Vector<double> t = new(times[j]), sum = default, mass = default, error = default, swing = default;
            double rest = 0;
            for (int k = 0; k < length; k += lanes)
            {
                var decay = Vector.Exp(new Vector<double>(nodeRe, k) * t);
                var (sin, cos) = Vector.SinCos(new Vector<double>(nodeIm, k) * t);
                var sizes = new Vector<double>(size, k) * decay;
                sum += (new Vector<double>(re, k) * cos - new Vector<double>(im, k) * sin) * decay;
                mass += sizes;
                error += new Vector<double>(radius, k) * decay;
                swing += sizes * new Vector<double>(nodeSize, k);

                // The last term stands for those beyond the samples.
                int last = Math.Min(lanes, count - k) - 1;
                rest = decay[last] * (tails[k + lanes] + size[k + last]);
                if (rest <= Tolerance.Rounding * mass[0])
                {
                    break;
                }
            }

            double change = 0, total = Vector.Sum(mass);
            for (int lane = 0; lane < lanes; lane += 2)
            {
                change += sum[lane] - sum[lane + 1];
            }

            double rounding = TermRoundings * total + ExponentRoundings * times[j] * Vector.Sum(swing);
            double bound = Vector.Sum(error) + Tolerance.Rounding * rounding + 2 * rest;
            sums[j] = new(new(Vector.Sum(sum), bound), Math.Abs(change), total);
        }

        Budget.Spend((long)times.Length * count / lanes);
        return sums;
    }

    public static ContourSum<T>[] InLongFloats<T>(ContourSamples<T> samples, T[] times) where T : struct, IComplex<T>
    {
        var tails = samples.Tails();
        return Array.ConvertAll(times, t =>
        {
            T even = 0, odd = 0;
            Magnitude mass = default, error = default, rest = default, epsilon = t.Epsilon;
            for (int k = 0; k < samples.Nodes.Count && (k == 0 || !(rest <= mass * epsilon)); k++)
            {
                Budget.Spend(Budget.PowerWeight * Budget.StepsAt<T>(t.Bits));
                var (exponent, weight) = (samples.Nodes[k] * t, samples.Weights[k]);
                var factor = T.Exp(exponent);
                var term = (weight.Mid * factor).RealPart;
                (even, odd) = k % 2 == 0 ? (even + term, odd) : (even, odd + term);
                var size = weight.Bound * factor.Size;
                mass += size;
                error += weight.Radius * factor.Size + size * epsilon * (exponent.Size * ExponentRoundings);
                rest = tails[k] * factor.Size;
            }

            error += mass * epsilon * (TermRoundings + samples.Nodes.Count) + rest * 2;
            return new ContourSum<T>(new(even + odd, error), (even - odd).Size, mass);
        });
    }
}
