using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Laplace.Numeric.LinearAlgebra;

/// <summary>
/// Operations on real vectors of equal length. Dot and AddScaled are our own, because those of TensorPrimitives take
/// about 1.4 times as long on the rows of under 200 entries that the factorisations are made of.
/// </summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y)[..xs.Length];
        Vector<double> a = default, b = default, c = default, d = default;
        var k = 0;
        for (; k < xs.Length - 3; k += 4)
        {
            a = Vector.MultiplyAddEstimate(xs[k], ys[k], a);
            b = Vector.MultiplyAddEstimate(xs[k + 1], ys[k + 1], b);
            c = Vector.MultiplyAddEstimate(xs[k + 2], ys[k + 2], c);
            d = Vector.MultiplyAddEstimate(xs[k + 3], ys[k + 3], d);
        }

        for (; k < xs.Length; k++)
        {
            a = Vector.MultiplyAddEstimate(xs[k], ys[k], a);
        }

        var sum = Vector.Sum(a + b + (c + d));
        for (var i = k * Vector<double>.Count; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> x) => Math.Sqrt(Dot(x, x));

    /// <summary>y += factor·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> y, double factor, ReadOnlySpan<double> x)
    {
        var xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        var ys = MemoryMarshal.Cast<double, Vector<double>>(y)[..xs.Length];
        var factors = Vector.Create(factor);
        for (var k = 0; k < xs.Length; k++)
        {
            ys[k] = Vector.MultiplyAddEstimate(factors, xs[k], ys[k]);
        }

        for (var i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            y[i] += factor * x[i];
        }
    }

    public static void Scale(Span<double> x, double factor) => TensorPrimitives.Multiply<double>(x, factor, x);

    /// <summary>
    /// Turns x into the vector v of the Householder reflection I − v·vᵀ that takes x to (r, 0, …, 0), and returns r.
    /// A zero x stays zero, which is the identity.
    /// </summary>
    public static double MakeReflector(Span<double> x)
    {
        // Below this the squares underflow, and the vector is nothing beside matrices that are scaled to about 1.
        const double Negligible = 1e-140;
        var norm = Norm(x);
        if (norm < Negligible)
        {
            x.Clear();
            return 0;
        }

        var image = -Math.CopySign(norm, x[0]);
        x[0] -= image;
        Scale(x, 1 / Math.Sqrt(norm * Math.Abs(x[0])));
        return image;
    }

    public static void Reflect(Span<double> x, ReadOnlySpan<double> reflector) =>
        AddScaled(x, -Dot(reflector, x), reflector);
}
