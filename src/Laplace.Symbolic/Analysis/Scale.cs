namespace Laplace.Symbolic.Analysis;

/// <summary>
/// An order of size as a variable x grows: e to the power Σ c·x^α·(log x)^β·(log log x)^γ. So x^p has the one part
/// p·log x. The part α = β = γ = 0 stands for log log log x, and makes the powers of log log x.
/// </summary>
internal sealed record Scale(ImmutableArray<Scale.Part> Parts)
{
    /// <summary>The size of a constant.</summary>
    public static Scale Unit { get; } = new([]);

    /// <summary>The coefficient of x, which is the rate of exponential growth if no part grows faster.</summary>
    public Expr Rate => CoefficientOf(Monomial.X);

    public static Scale operator +(Scale x, Scale y) =>
        x.Parts.IsEmpty ? y : y.Parts.IsEmpty ? x : Combined(x, y, (a, b) => a + b);

    public static Scale operator -(Scale x, Scale y) => x + y * MinusOne;

    public static Scale operator *(Scale x, Expr factor) => factor.IsZero
        ? Unit
        : new([.. x.Parts.Select(part => part with { Coefficient = (part.Coefficient * factor).Expand() })]);

    /// <summary>The size of e^(coefficient · order).</summary>
    public static Scale Of(Monomial order, Expr coefficient) =>
        coefficient.IsZero ? Unit : new([new(order, coefficient)]);

    /// <summary>The size of x^exponent.</summary>
    public static Scale PowerOfX(Expr exponent) => Of(Monomial.Log, exponent);

    /// <summary>
    /// The sign of the first part: whether this size grows, falls or is constant. Null where that is open.
    /// </summary>
    public int? Trend(Assumptions facts) => Parts.IsEmpty ? 0 : facts.SignOf(Parts[0].Coefficient) switch
    {
        Sign.Positive => 1,
        Sign.Negative => -1,
        Sign.Zero => new Scale(Parts[1..]).Trend(facts),
        _ => null,
    };

    /// <summary>The larger size, or where that is open, one that is at least both.</summary>
    public Scale Max(Scale other, Assumptions facts) => (this - other).Trend(facts) switch
    {
        >= 0 => this,
        < 0 => other,
        null => Combined(this, other, (a, b) => Head.Max.Of(a, b)),
    };

    /// <summary>The size as a monomial, or null where it has no such form with whole β and γ.</summary>
    public Monomial? AsMonomial() =>
        Parts.All(part => part.Order == Monomial.Log || part.Order == Monomial.LogLog || part.Order == Monomial.Lowest)
        && CoefficientOf(Monomial.Log) is Number(var power)
        && CoefficientOf(Monomial.LogLog).SmallInteger is { } logs
        && CoefficientOf(Monomial.Lowest).SmallInteger is { } logLogs
            ? new(power, logs, logLogs)
            : null;

    public bool Equals(Scale? other) => other is not null && Parts.SequenceEqual(other.Parts);

    public override int GetHashCode() => Parts.Length;

    private static Scale Combined(Scale x, Scale y, Func<Expr, Expr, Expr> combine) => new([
        .. x.Parts.Concat(y.Parts)
            .Select(part => part.Order)
            .Distinct()
            .Select(order => new Part(order, combine(x.CoefficientOf(order), y.CoefficientOf(order))))
            .Where(part => !part.Coefficient.IsZero)
            .OrderByDescending(part => part.Order.Rank)]);

    private Expr CoefficientOf(Monomial order) =>
        Parts.FirstOrDefault(part => part.Order == order)?.Coefficient ?? Zero;

    /// <summary>x^Power · (log x)^Logs · (log log x)^LogLogs.</summary>
    public sealed record Monomial(Rational Power, int Logs, int LogLogs)
    {
        public static Monomial X { get; } = new(1, 0, 0);

        public static Monomial Log { get; } = new(0, 1, 0);

        public static Monomial LogLog { get; } = new(0, 0, 1);

        /// <summary>It stands for log log log x.</summary>
        public static Monomial Lowest { get; } = new(0, 0, 0);

        public (Rational, int, int) Rank => (Power, Logs, LogLogs);

        public Scale Size => Of(Log, Num(Power)) + Of(LogLog, Logs) + Of(Lowest, LogLogs);

        public Expr At(Symbol x) =>
            Pow(x, Num(Power)) * Pow(Build.Log(x), Logs) * Pow(Build.Log(Build.Log(x)), LogLogs);
    }

    /// <summary>Coefficient · Order, with a real coefficient.</summary>
    public sealed record Part(Monomial Order, Expr Coefficient)
    {
        public bool OutgrowsLines => Order.Rank.CompareTo(Monomial.X.Rank) > 0;
    }
}
