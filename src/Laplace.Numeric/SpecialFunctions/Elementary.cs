using System.Diagnostics;

namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The elementary functions, on their principal branches. Power takes the base and then the exponent; Heaviside is 1 at
/// 0.
/// </summary>
internal static class Elementary
{
    private enum Name
    {
        Exp, Log, Power, Sqrt, Abs, Sign, Floor, Ceiling, Mod, Min, Max, Re, Im, Sin, Cos, Tan, Cot, Sec, Csc, Sinh,
        Cosh, Tanh, Coth, Sech, Csch, Asin, Acos, Atan, Acot, Atan2, Asinh, Acosh, Atanh, Acoth, Heaviside,
    }

    public static NumericFunction Exp => Of(Name.Exp);
    public static NumericFunction Log => Of(Name.Log);
    public static NumericFunction Power => Of(Name.Power);
    public static NumericFunction Sqrt => Of(Name.Sqrt);
    public static NumericFunction Abs => Of(Name.Abs);
    public static NumericFunction Sign => Of(Name.Sign);
    public static NumericFunction Floor => Of(Name.Floor);
    public static NumericFunction Ceiling => Of(Name.Ceiling);
    public static NumericFunction Mod => Of(Name.Mod);
    public static NumericFunction Min => Of(Name.Min);
    public static NumericFunction Max => Of(Name.Max);
    public static NumericFunction Re => Of(Name.Re);
    public static NumericFunction Im => Of(Name.Im);
    public static NumericFunction Sin => Of(Name.Sin);
    public static NumericFunction Cos => Of(Name.Cos);
    public static NumericFunction Tan => Of(Name.Tan);
    public static NumericFunction Cot => Of(Name.Cot);
    public static NumericFunction Sec => Of(Name.Sec);
    public static NumericFunction Csc => Of(Name.Csc);
    public static NumericFunction Sinh => Of(Name.Sinh);
    public static NumericFunction Cosh => Of(Name.Cosh);
    public static NumericFunction Tanh => Of(Name.Tanh);
    public static NumericFunction Coth => Of(Name.Coth);
    public static NumericFunction Sech => Of(Name.Sech);
    public static NumericFunction Csch => Of(Name.Csch);
    public static NumericFunction Asin => Of(Name.Asin);
    public static NumericFunction Acos => Of(Name.Acos);
    public static NumericFunction Atan => Of(Name.Atan);
    public static NumericFunction Acot => Of(Name.Acot);
    public static NumericFunction Atan2 => Of(Name.Atan2);
    public static NumericFunction Asinh => Of(Name.Asinh);
    public static NumericFunction Acosh => Of(Name.Acosh);
    public static NumericFunction Atanh => Of(Name.Atanh);
    public static NumericFunction Acoth => Of(Name.Acoth);
    public static NumericFunction Heaviside => Of(Name.Heaviside);

    private static Function Of(Name name) => new(new(name));

    /// <summary>The quick form goes straight to the hardware's functions where they are accurate.</summary>
    private sealed class Function(Formula formula) : LadderFunction<Formula>(formula)
    {
        public override Complex Quick(ReadOnlySpan<Complex> x) =>
            Definition.Shortcut(x) is { Real: not double.NaN } value ? value : base.Quick(x);
    }

    private readonly struct Formula(Name name) : IFormula
    {
        public Ball<T> At<T>(ReadOnlySpan<Ball<T>> x) where T : struct, IComplex<T>
        {
            var z = x[0];
            return name switch
            {
                Name.Exp => BallMath<T>.Exp(z),
                Name.Log => BallMath<T>.Log(z),
                Name.Power => BallMath<T>.Pow(z, x[1]),
                Name.Sqrt => BallMath<T>.Sqrt(z),
                Name.Abs => BallMath<T>.Abs(z),
                Name.Sign => ElementaryFormulas<T>.Sign(z),
                Name.Floor => ElementaryFormulas<T>.Floor(z),
                Name.Ceiling => -ElementaryFormulas<T>.Floor(-z),
                Name.Mod => ElementaryFormulas<T>.Mod(z, x[1]),
                Name.Min => ElementaryFormulas<T>.Extreme(x, -1),
                Name.Max => ElementaryFormulas<T>.Extreme(x, 1),
                Name.Re => z.RealPart,
                Name.Im => new(z.Mid.ImaginaryPart, z.Radius),
                Name.Sin => ElementaryFormulas<T>.Sin(z),
                Name.Cos => ElementaryFormulas<T>.Cos(z),
                Name.Tan => ElementaryFormulas<T>.Tan(z),
                Name.Cot => 1 / ElementaryFormulas<T>.Tan(z),
                Name.Sec => ElementaryFormulas<T>.Sec(z),
                Name.Csc => ElementaryFormulas<T>.Csc(z),
                Name.Sinh => -ElementaryFormulas<T>.Sin(z.TimesI()).TimesI(),
                Name.Cosh => ElementaryFormulas<T>.Cos(z.TimesI()),
                Name.Tanh => -ElementaryFormulas<T>.Tan(z.TimesI()).TimesI(),
                Name.Coth => (1 / ElementaryFormulas<T>.Tan(z.TimesI())).TimesI(),
                Name.Sech => ElementaryFormulas<T>.Sec(z.TimesI()),
                Name.Csch => ElementaryFormulas<T>.Csc(z.TimesI()).TimesI(),
                Name.Asin => ElementaryFormulas<T>.Asin(z),
                Name.Acos => ElementaryFormulas<T>.Acos(z),
                Name.Atan => ElementaryFormulas<T>.Atan(z),
                Name.Acot => ElementaryFormulas<T>.Acot(z),
                Name.Atan2 => ElementaryFormulas<T>.Atan2(z, x[1]),
                Name.Asinh => ElementaryFormulas<T>.Asinh(z),
                Name.Acosh => ElementaryFormulas<T>.Acosh(z),
                Name.Atanh => BallMath<T>.Atanh(z),
                Name.Acoth => ElementaryFormulas<T>.Acoth(z),
                Name.Heaviside => ElementaryFormulas<T>.Heaviside(z),
                _ => throw new UnreachableException(),
            };
        }

        /// <summary>The value without balls, or NaN where they are needed.</summary>
        public Complex Shortcut(ReadOnlySpan<Complex> x)
        {
            var z = x[0];
            return name switch
            {
                _ when Complex.IsNaN(z) => Complex.NaN,
                Name.Exp => HardwareComplex.Exp(z).ToComplex(),
                Name.Log when z != 0 && (z.Imaginary == 0 || Math.Abs(z.Real - 1) > 0.01) =>
                    HardwareComplex.Log(z).ToComplex(),
                Name.Sqrt => HardwareComplex.Sqrt(z).ToComplex(),
                Name.Power when z != 0 => Raise(z, x[1]),
                Name.Abs => z.Magnitude,
                Name.Re => z.Real,
                Name.Im => z.Imaginary,
                Name.Heaviside => z.Real < 0 ? 0 : 1,
                _ => z.Imaginary == 0 && z.Real != 0 ? OnRealAxis(z.Real) : Complex.NaN,
            };
        }

        private static Complex Raise(Complex z, Complex power) => (z.Imaginary, power.Imaginary) switch
        {
            (0, 0) => Math.Pow(z.Real, power.Real),
            _ when double.IsInteger(2 * power.Real) && power.Imaginary == 0 => Complex.NaN,
            _ => HardwareComplex.Exp(power * HardwareComplex.Log(z)).ToComplex(),
        };

        private double OnRealAxis(double t) => name switch
        {
            Name.Sign => Math.Sign(t),
            Name.Floor => Math.Floor(t),
            Name.Ceiling => Math.Ceiling(t),
            Name.Sin => Math.Sin(t),
            Name.Cos => Math.Cos(t),
            Name.Tan => Math.Tan(t),
            Name.Cot => 1 / Math.Tan(t),
            Name.Sec => 1 / Math.Cos(t),
            Name.Csc => 1 / Math.Sin(t),
            Name.Sinh => Math.Sinh(t),
            Name.Cosh => Math.Cosh(t),
            Name.Tanh => Math.Tanh(t),
            Name.Coth => 1 / Math.Tanh(t),
            Name.Sech => 1 / Math.Cosh(t),
            Name.Csch => 1 / Math.Sinh(t),
            Name.Asin => Math.Asin(t),
            Name.Acos => Math.Acos(t),
            Name.Atan => Math.Atan(t),
            Name.Acot => Math.Atan(1 / t),
            Name.Asinh => Math.Asinh(t),
            Name.Acosh => Math.Acosh(t),
            _ => double.NaN,
        };
    }
}
