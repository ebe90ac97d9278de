namespace Laplace.Symbolic.Analysis;

/// <summary>
/// An order of size as a variable x grows: e to the power Σ c·x^α·(log x)^β. So x^p has the one part α = 0, β = 1.
/// The part α = β = 0 stands for log log x, and makes the powers of log x.
/// </summary>
internal sealed record Scale(ImmutableArray<Scale.Part> Parts)
{
    /// <summary>The size of a constant.</summary>
    public static Scale Unit { get; } = new([]);

    /// <summary>The coefficient of x, which is the rate of exponential growth if no part grows faster.</summary>
    public Expr Rate => CoefficientOf(new(1, 0, Zero));

    public static Scale operator +(Scale x, Scale y) =>
        x.Parts.IsEmpty ? y : y.Parts.IsEmpty ? x : Combined(x, y, (a, b) => a + b);

    public static Scale operator -(Scale x, Scale y) => x + y * MinusOne;

    public static Scale operator *(Scale x, Expr factor) => factor.IsZero
        ? Unit
        : new([.. x.Parts.Select(part => part with { Coefficient = (part.Coefficient * factor).Expand() })]);

    public static Scale Of(Rational power, int logs, Expr coefficient) =>
        coefficient.IsZero ? Unit : new([new(power, logs, coefficient)]);

    /// <summary>The size of x^exponent.</summary>
    public static Scale PowerOfX(Expr exponent) => Of(0, 1, exponent);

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

    /// <summary>The size as x^α·(log x)^β, or null where it has no such form with a whole β.</summary>
    public (Rational Power, int Logs)? AsMonomial() =>
        Parts.All(part => part is { Power.IsZero: true, Logs: <= 1 })
        && CoefficientOf(new(0, 1, Zero)) is Number(var power)
        && CoefficientOf(new(0, 0, Zero)).SmallInteger is { } logs
            ? (power, logs)
            : null;

    /// <summary>The exponent, Σ c·x^α·(log x)^β.</summary>
    public Expr Logarithm(Symbol x) => Add(Parts.Select(part => part.Coefficient
        * (part is { Power.IsZero: true, Logs: 0 } ? Log(Log(x)) : Pow(x, Num(part.Power)) * Pow(Log(x), part.Logs))));

    public bool Equals(Scale? other) => other is not null && Parts.SequenceEqual(other.Parts);

    public override int GetHashCode() => Parts.Length;

    private static Scale Combined(Scale x, Scale y, Func<Expr, Expr, Expr> combine) => new([
        .. x.Parts.Concat(y.Parts)
            .DistinctBy(part => part.Order)
            .Select(part => part with { Coefficient = combine(x.CoefficientOf(part), y.CoefficientOf(part)) })
            .Where(part => !part.Coefficient.IsZero)
            .OrderByDescending(part => part.Order)]);

    private Expr CoefficientOf(Part like) =>
        Parts.FirstOrDefault(part => part.Order == like.Order)?.Coefficient ?? Zero;

    /// <summary>Coefficient · x^Power · (log x)^Logs, with a real coefficient.</summary>
    public sealed record Part(Rational Power, int Logs, Expr Coefficient)
    {
        public (Rational, int) Order => (Power, Logs);

        public bool OutgrowsLines => Order.CompareTo((1, 0)) > 0;
    }
}
