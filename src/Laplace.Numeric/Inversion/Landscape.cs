namespace Laplace.Numeric.Inversion;

/// <summary>Where the singularities of F lie: a line just right of them all, and the surveys along it.</summary>
/// <param name="Main">The survey of F.</param>
/// <param name="All">
/// That, and the surveys of factors of F, which show singularities too weak to be seen in the whole.
/// </param>
internal sealed record Landscape(LineSurvey Main, LineSurvey[] All)
{
    // The line is sought up to this many times 1/t from the origin.
    private const double FurthestLine = 1e9;

    // A simple pole beside the line is not this much higher there than three units to the right.
    private const double TallPeak = 300;

    /// <summary>The landscape for a range of times, or why there is none.</summary>
    public static (Landscape? Found, string? Reason) Of(
        Callable image, IReadOnlyList<Callable> factors, double earliest, double latest)
    {
        bool lacksValues = true;
        Landscape? Try(double line)
        {
            var surveys = new List<LineSurvey>();
            foreach (var function in factors.Append(image))
            {
                surveys.Add(new(function, line, earliest, latest));
                lacksValues &= function != image || surveys[^1].MetNoValue;
                if (!surveys[^1].IsClear)
                {
                    return null;
                }
            }

            return IsClearBehindItsPeak(image, surveys[^1], earliest, latest) ? new(surveys[^1], [.. surveys]) : null;
        }

        double unit = 1 / latest, blocked = 0, clear = 0.6 * unit;
        Landscape? found;
        while ((found = Try(clear)) is null)
        {
            if (clear > FurthestLine * unit)
            {
                return (null, lacksValues
                    ? "The function has no value that can be computed along any vertical line."
                    : "No half-plane was found in which the function is free of poles and branch cuts.");
            }

            (blocked, clear) = (clear, clear * 6);
        }

        while (clear - blocked > unit)
        {
            double middle = (blocked + clear) / 2;
            (found, blocked, clear) = Try(middle) is { } nearer ? (nearer, blocked, middle) : (found, middle, clear);
        }

        return (found, null);
    }

    /// <summary>
    /// The stretches of the line that matter at a time, to an error of e^(−nats), in order. A panel of width w that
    /// needed no splitting has no singularity within about 0.6 w, and one that far to the left has decayed by e^(−0.6 w
    /// t).
    /// Roughness without end is left out: only a longer window helps against that.
    /// </summary>
    public IEnumerable<(double From, double To)> Rough(double time, double nats) =>
        All.Where(survey => survey != Main || !EndsRough(time, nats))
            .SelectMany(survey => survey.Rough(Width(time, nats)))
            .Order();

    /// <summary>Whether F is still rough for this time where its survey ends, as it is with a delay.</summary>
    public bool EndsRough(double time, double nats) => Main.EndsRough(Width(time, nats));

    /// <summary>
    /// A tall peak on the line drowns a weak singularity right of it. From a line further right, the peak is low.
    /// </summary>
    private static bool IsClearBehindItsPeak(Callable image, LineSurvey survey, double earliest, double latest)
    {
        double line = survey.Line + 3 / latest;
        return !(image.At(new(line, survey.PeakHeight), new(1e-3)).Value.Size() * TallPeak < survey.Peak)
            || new LineSurvey(image, line, earliest, latest) is { IsClear: true } or { MetNoValue: true };
    }

    private static double Width(double time, double nats) => nats / (0.6 * time);
}
