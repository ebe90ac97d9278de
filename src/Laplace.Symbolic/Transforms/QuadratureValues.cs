namespace Laplace.Symbolic.Transforms;

/// <summary>
/// The values of a transform by quadrature of f or by splines through it, with its impulses taken exactly.
/// </summary>
internal sealed class QuadratureValues(Request request) : IValueSource
{
    // Doubles serve up to this many digits.
    private const int PlainDigits = 12;

    // The pieces between breakpoints that are integrated in long floats.
    private const int MostPieces = 2000;

    public string Method => IsBySpline ? AdaptiveSpline.Method : ForwardQuadrature.Method;

    private bool IsBySpline => request.Options.Method == TransformMethod.Spline;

    private Expr F => PairCheck.SignalAt(request.Function, []);

    public Estimate[] At(Complex[] points, CancellationToken cancel)
    {
        request.RequireValues(request.Function, PlainT);
        using var budget = Evaluator.BudgetFor(points.Length, null, cancel);
        var (f, context) = (F, new EvaluationContext());
        if (ImpulsePart(f) is not { } impulsePart)
        {
            return Array.ConvertAll(points, _ => Estimate.Withheld(Impulses.Unsupported));
        }

        try
        {
            var impulses = new CompiledFormula(impulsePart, request.Variable, context);
            var signal = new FormulaSignal(Impulses.RegularPart(f), context);
            var regular = IsBySpline ? AdaptiveSpline.At(signal, points) : ForwardQuadrature.At(signal, points);
            return impulsePart.IsZero
                ? regular
                : [.. regular.Zip(points, (value, s) => value.HasValue ? WithImpulses(value, impulses, s) : value)];
        }
        catch (TooLargeException error)
        {
            return Array.ConvertAll(points, _ => Estimate.Withheld(error.Message));
        }
    }

    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel)
    {
        Evaluator.RequireConstants(points);
        var plain = At([.. points.Select(point => point.Approximate())], cancel);
        using var budget = Evaluator.BudgetFor(points.Count, request.Options.Digits, cancel);
        var context = new EvaluationContext();
        return [.. plain.Select((value, k) =>
            (value.HasValue && !IsBySpline && request.Options.Digits is { } digits
                && (digits > PlainDigits || value.Error > Math.Pow(10, -digits) * value.Value.Size())
                ? Long(points[k], value, digits, context)
                : null) ?? DecimalValue.Of(value, Method))];
    }

    /// <summary>Whether the integral converges absolutely on this vertical line.</summary>
    public bool Converges(double sigma, CancellationToken cancel)
    {
        if (TrialValues.ParametersOf(request.Function).Length > 0 || Routine.Obstruction(request.Function) is not null)
        {
            return false;
        }

        try
        {
            using var budget = Budget.Of(Budget.StepsInSecond / 2, cancel);
            var signal = new FormulaSignal(Impulses.RegularPart(F), new() { IsRough = true });
            return signal.Edge is var (abscissa, converges)
                ? sigma > abscissa + Tolerance.Rounding * 8 * Math.Abs(sigma) || converges
                : ForwardQuadrature.MeshFor(signal, sigma, [sigma + 1], 1e-4, 300).Failure is null;
        }
        catch (TooLargeException)
        {
            return false;
        }
    }

    /// <summary>The impulses are also taken at a point nearby, to learn what the rounding of s costs.</summary>
    private static Estimate WithImpulses(Estimate regular, CompiledFormula impulses, Complex s)
    {
        const double Nearby = 1e-9;
        Estimate At(Complex z) => impulses.At(z, new(ForwardQuadrature.Accuracy));
        var (value, error) = At(s);
        error += 2 * Tolerance.Rounding * (value.Size() + ((At(s * (1 + Nearby)).Value - value).Size() / Nearby));
        return double.IsFinite(error)
            ? new(regular.Value + value, regular.Error + error)
            : Estimate.Withheld("The impulses have no finite sum here.");
    }

    private Expr? ImpulsePart(Expr f) => Impulses.Against(f, Exp(-request.Variable * T));

    /// <summary>
    /// The integral in long floats, piece by piece between exact breakpoints; null where that fails or belies the value
    /// in doubles.
    /// </summary>
    private DecimalValue? Long(Expr s, Estimate plain, int digits, EvaluationContext context)
    {
        try
        {
            var (f, bits) = (F, PointValues.BitsFor(digits));
            var signal = new FormulaSignal(Impulses.RegularPart(f), context);
            if (Pieces(signal, s.Approximate(), Magnitude.Of(plain.Value.Size(), -bits - 8)) is not var (ends, rest))
            {
                return null;
            }

            var integrand = Impulses.RegularPart(f) * Exp(-s * T);
            var (size, damped) = (plain.Value.Size(), signal.Damped(s.Approximate().Real));
            Ball<BigComplex> Enclose(Expr x, int wanted) =>
                new CompiledFormula(x, request.Variable, context).At(0, wanted, Magnitude.Of(size / ends.Count, -bits));
            var value = Enclose(ImpulsePart(f)!.Replace(request.Variable, s), bits).Widen(rest);
            foreach (var (from, to) in ends.Zip(ends.Skip(1)))
            {
                // A piece that is small needs fewer bits of its own. Tanh-sinh quadrature vouches for three quarters of
                // its working bits.
                var (start, end) = (from.Approximate().Real, to.Approximate().Real);
                var share = Math.Log2(
                    damped.At((0.62 * start) + (0.38 * end), Tolerance.FirstPass).Value.Size() * (end - start) / size);
                var wanted = bits + (double.IsFinite(share) ? (int)Math.Min(share + 8, 0) : 0);
                value += Enclose(
                    Head.Integral.Of(integrand, T, from, to), Math.Max(wanted, Math.Max((wanted * 4 / 3) - 32, 8)));
            }

            return value.IsKnown && value.Radius <= plain.Error && (value.Rough - plain.Value).Size() <= 4 * plain.Error
                ? DecimalValue.Of(value, digits, ForwardQuadrature.Method)
                : null;
        }
        catch (TooLargeException)
        {
            return null;
        }
    }

    /// <summary>The ends of the pieces, and a bound on what lies beyond the last.</summary>
    private static (List<Expr> Ends, Magnitude Remainder)? Pieces(FormulaSignal signal, Complex s, Magnitude negligible)
    {
        var (damped, horizon) =
            (signal.Damped(s.Real), Math.Max(ForwardQuadrature.MeshFor(signal, s.Real, [s]).Horizon, 1e-3));
        Magnitude Remainder(double t) =>
            Enumerable.Range(0, 8)
                .Aggregate((Magnitude)0, (sum, k) =>
                    sum + (damped.At(t * (1 + (0.0137 * k * k)), 4, negligible * (0.01 / t)).Bound * t));
        bool HasEnded(double t) => Remainder(t) <= negligible && signal.Resumption(t, s.Real, negligible) is null;
        for (var steps = 0; !HasEnded(horizon); steps++, horizon *= 1.25)
        {
            // An algebraic tail is left to the rule for infinite ranges.
            if (steps > 30)
            {
                return signal.HasOnlyLandmarks ? ([Zero, Infinity], default) : null;
            }
        }

        // Pieces double in length, up to a few turns of e^(−st).
        List<Expr> ends = [Zero];
        for (double from = 0, to; from < horizon; from = to)
        {
            var reach = from + Math.Min(Math.Max(from, 4 / s.Size()), 40 / Math.Abs(s.Imaginary));
            var stop = signal.NextBreak(from, Math.Min(reach, horizon) * 1.01);
            to = stop ?? Math.Min(reach, horizon);
            if (ends.Count > MostPieces)
            {
                return null;
            }

            ends.Add((stop is null ? null : signal.Exact(to)) ?? Expr.FromDouble(to));
        }

        return (ends, Remainder(horizon) + negligible * 4);
    }
}
