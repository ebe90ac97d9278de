namespace Laplace.Symbolic;

/// <summary>
/// An inverse transform for repeated use, as inside a fit. The search for a formula and its check are made once. Any
/// number of threads may then ask for values at new times and new values of the parameters.
/// </summary>
public sealed class PreparedInverse
{
    private readonly Expr image;
    private readonly TransformOptions options;

    /// <summary>Seeks the inverse of F(s), with its parameters left open.</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public PreparedInverse(Expr image, TransformOptions? options = null, CancellationToken cancel = default)
    {
        (this.image, this.options) = (image, options ?? new());
        Answer = LaplaceTransform.Inverse(image, options, cancel);
    }

    /// <summary>What the search gave for open parameters.</summary>
    public Answer Answer { get; }

    /// <summary>
    /// f at these times, each value with its error or the reason why there is none. The formula serves where the
    /// parameters meet its conditions, and numerical inversion elsewhere.
    /// </summary>
    /// <param name="times">The values of t.</param>
    /// <param name="parameters">A value for each parameter that the options left open.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A parameter has no value, or one that is not finite or contradicts the assumptions.
    /// </exception>
    public Estimate[] At(
        ReadOnlySpan<double> times, IReadOnlyDictionary<string, double> parameters, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        var given = parameters.ToDictionary(pair => pair.Key, pair => double.IsFinite(pair.Value)
            ? Expr.FromDouble(pair.Value)
            : throw new ArgumentException($"The value of {pair.Key} must be finite."));
        if (options.Values.Keys.FirstOrDefault(given.ContainsKey) is { } name)
        {
            throw new ArgumentException($"{name} was given its value when the inverse was prepared.");
        }

        var values = given.BySymbol();
        var all = new Dictionary<string, Expr>(given);
        foreach (var (key, value) in options.Values)
        {
            all[key] = value.Replace(values);
        }

        var bound =
            options with { Values = all, Method = options.SeeksFormula ? TransformMethod.Numeric : options.Method };
        var points = Array.ConvertAll(times.ToArray(), t => new Complex(t, 0));
        if (Answer is ClosedForm { IsVerified: true, Source: FormulaValues general }
            && general.With(bound) is { } source)
        {
            return source.At(points, cancel);
        }

        var answer = LaplaceTransform.Inverse(image, bound, cancel);
        return answer is Transformed numerical
            ? numerical.At(points, cancel)
            : Array.ConvertAll(points, _ => Estimate.Withheld(((NoTransform)answer).Reason));
    }

    /// <summary>The formula, or the reason why there is none.</summary>
    public override string ToString() => Answer.ToString()!;
}
