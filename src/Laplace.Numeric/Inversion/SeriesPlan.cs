namespace Laplace.Numeric.Inversion;

/// <summary>
/// The nodes and weights of the trapezoid rule on the Bromwich line s = Line + i(k + ½)·Step, for times up to twice
/// apart.
/// With Step = π/t it is the series of Valsa and Brančík (1998). A smaller step lets the line lie nearer the
/// singularities, where doubles lose few digits, and lets many times share the values of F. Only the bands of heights
/// where F is rough are summed.
/// </summary>
internal sealed class SeriesPlan
{
    // The line's distance from the singularities, times t. Rounding errors grow by its exponential, and the number of
    // terms as its inverse.
    private const double HardwareDamping = 3, DoubleDoubleDamping = 13;

    /// <summary>The most bits for which double-doubles still serve.</summary>
    public const int DoubleDoubleBits = 68;

    // The line moves right by half its distance at most so often.
    private const int MostMoves = 8;

    private readonly double logAliasing, surveyLine;

    /// <param name="image">F.</param>
    /// <param name="landscape">Its singularities.</param>
    /// <param name="earliest">The least time.</param>
    /// <param name="latest">The greatest time.</param>
    /// <param name="bits">The accuracy, relative to the size of the integrand.</param>
    /// <param name="stretch">How much longer the window is than a function that is smooth for t &gt; 0 needs.</param>
    public SeriesPlan(Callable image, Landscape landscape, double earliest, double latest, int bits, double stretch)
    {
        var survey = landscape.Main;
        double nats = bits * Math.Log(2);
        double least = bits <= HardwareComplex.Precision ? HardwareDamping
            : bits <= DoubleDoubleBits ? DoubleDoubleDamping
            : nats / 2;
        var (damping, peak) = Saddle(image, survey, least, latest);
        (surveyLine, Line) = (survey.Line, survey.Line + damping / latest);
        WorkingBits = bits + (int)(least / Math.Log(2)) + 10;

        // The rule adds f(t + 2πk/Step) e^(−2πk·Line/Step) to f(t), and |f(u)| ≤ e^(u · survey line) ∫|F| / π.
        double fall = Math.Max(Math.Log(survey.Peak / peak) - damping, 0);
        Step = ShortFraction(
            2 * Math.PI / latest * Math.Min(damping / (nats + 2 + (double.IsFinite(fall) ? fall : 0)), 0.5));

        // A window of order N needs N θ²/8 ≥ nats, and its weights differ from 0 and 1 within √(nats·N/2) of its
        // middle.
        double reach = nats + least, turn = Step * earliest;
        bool isOpen = landscape.EndsRough(earliest, nats);
        stretch *= isOpen && bits <= HardwareComplex.Precision ? Math.Max(1, survey.Top * earliest / (3 * reach)) : 1;
        (HalfOrder, HalfTaper) =
            (Math.Ceiling(4 * reach * Math.Pow(stretch / turn, 2)), Math.Ceiling(2 * reach * stretch / turn));
        Bands = Merge(landscape.Rough(earliest, nats));
        logAliasing = Math.Log(survey.Mass(Bands[^1].End * Step)) - 2 * Math.PI * damping / (latest * Step);
    }

    public double Line { get; }

    public double Step { get; }

    public int WorkingBits { get; }

    /// <summary>The ranges of k that are summed, tapers included.</summary>
    public List<(double Start, double End)> Bands { get; }

    public double Terms => Bands.Sum(band => band.End - band.Start);

    private double HalfOrder { get; }

    private double HalfTaper { get; }

    /// <summary>
    /// How far the window lies beyond a shorter one, the difference from which estimates the truncation error.
    /// </summary>
    private double Shift => Math.Ceiling(HalfTaper / 2);

    private double Margin => 2 * HalfTaper + Shift;

    public Magnitude Aliasing(double time) =>
        Magnitude.Of(2, (long)Math.Ceiling(Math.Max((logAliasing + surveyLine * time) / Math.Log(2), -1e15)));

    public T[] Taper<T>() where T : struct, IComplex<T> => EulerWeights.Of<T>(HalfOrder, (int)HalfTaper, WorkingBits);

    /// <summary>The weight of a band's term, and by how much that exceeds its weight in the shorter window.</summary>
    public (T Weight, T Excess) Weights<T>(T[] taper, (double Start, double End) band, int term)
        where T : struct, IComplex<T>
    {
        int fromEdge = (int)(band.End - band.Start) - 1 - term;
        int outer = taper.Length - 1 - (band.Start > 0 ? Math.Min(term, fromEdge) : fromEdge);
        int inner = outer + (int)Shift;
        var weight = outer < 0 ? 1 : taper[outer];
        return (weight, weight - (inner < 0 ? 1 : inner < taper.Length ? taper[inner] : 0));
    }

    /// <summary>
    /// A high-order or essential singularity makes F huge nearby. The line moves right while that outweighs e^(ct).
    /// </summary>
    private static (double Damping, double Peak) Saddle(Callable image, LineSurvey survey, double damping, double time)
    {
        double PeakAt(double x) => image.At(new(survey.Line + x / time, survey.PeakHeight), new(1e-3)).Value.Size();
        double peak = PeakAt(damping);

        // A delay makes F fall for ever, and there is nothing to gain past the point where f begins.
        for (int moves = 0; moves < MostMoves; moves++)
        {
            double next = PeakAt(1.5 * damping);
            if (!(next > Tolerance.Underflow && next < peak * Math.Exp(-0.6 * damping)))
            {
                break;
            }

            (damping, peak) = (1.5 * damping, next);
        }

        return (damping, peak);
    }

    /// <summary>Rounds down to four bits, so that every node is an exact double.</summary>
    private static double ShortFraction(double x) =>
        Math.ScaleB(Math.Floor(Math.ScaleB(x, 3 - Math.ILogB(x))), Math.ILogB(x) - 3);

    private List<(double Start, double End)> Merge(IEnumerable<(double From, double To)> rough)
    {
        List<(double Start, double End)> bands = [(0, Margin)];
        foreach (var (from, to) in rough)
        {
            double start = Math.Floor(from / Step) - Margin, end = Math.Ceiling(to / Step) + Margin;
            if (start > bands[^1].End)
            {
                bands.Add((start, end));
            }
            else
            {
                bands[^1] = (bands[^1].Start, Math.Max(bands[^1].End, end));
            }
        }

        return bands;
    }
}
