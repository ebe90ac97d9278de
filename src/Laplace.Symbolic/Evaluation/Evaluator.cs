namespace Laplace.Symbolic;

/// <summary>Numbers from formulas, each with an error estimate.</summary>
public static class Evaluator
{
    /// <summary>The most digits that may be asked for.</summary>
    internal const int MaxDigits = 1000;

    /// <summary>
    /// The key under which an exception names a parameter that has no value, so that a host can say how to give one.
    /// </summary>
    internal const string MissingName = nameof(MissingName);

    /// <summary>The value of a formula without free names.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="digits">The correct digits wanted, up to 1,000; null for those of a double.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">A name has no value, or the digits are out of range.</exception>
    public static DecimalValue Evaluate(this Expr formula, int? digits = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return formula.EvaluateAt("", [Zero], digits, cancel)[0];
    }

    /// <summary>The values of a formula with one free name, at exact points.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="name">The free name.</param>
    /// <param name="points">Its values: constants.</param>
    /// <param name="digits">The correct digits wanted, up to 1,000; null for those of a double.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">Another name has no value, or the digits are out of range.</exception>
    public static ImmutableArray<DecimalValue> EvaluateAt(
        this Expr formula,
        string name,
        IReadOnlyList<Expr> points,
        int? digits = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(points);
        var variable = new Symbol(name);
        RequireDigits(digits);
        RequireValues(formula, variable);
        RequireConstants(points);
        using var budget = BudgetFor(points.Count, digits, cancel);
        var values = new PointValues(Differentiation.Pin(formula), variable, digits, new());
        return [.. points.Select(values.At)];
    }

    /// <summary>The limit on a request for values, which is larger for many points or digits.</summary>
    internal static Budget BudgetFor(int points, int? digits, CancellationToken cancel)
    {
        const double Seconds = 15, SecondsForPoint = 0.02, SecondsForDigit = 0.1;
        var seconds = Seconds + points * SecondsForPoint + (digits ?? 0) * SecondsForDigit;
        return Budget.Of(seconds * Budget.StepsInSecond, cancel);
    }

    internal static void RequireDigits(int? digits)
    {
        if (digits is < 1 or > MaxDigits)
        {
            throw new ArgumentException($"The number of digits must be between 1 and {MaxDigits}.");
        }
    }

    /// <summary>Refuses a formula that has any unknown but the variable.</summary>
    internal static void RequireValues(Expr formula, Symbol variable)
    {
        if (Routine.Obstruction(formula) is { } unknown)
        {
            throw new ArgumentException($"{unknown} is not a known function, so it has no values.");
        }

        var names = formula.FreeSymbols().Where(symbol => symbol != variable).Select(symbol => symbol.Name).ToArray();
        if (names.Length > 0)
        {
            throw new ArgumentException($"{string.Join(", ", names)} {(names.Length == 1 ? "has" : "have")} no value.")
            {
                Data = { [MissingName] = names[0] },
            };
        }
    }

    internal static void RequireConstants(IEnumerable<Expr> points)
    {
        if (points.FirstOrDefault(point => point.SymbolMask != 0 && !point.FreeSymbols().IsEmpty) is { } point)
        {
            throw new ArgumentException($"The point {point} is not a number.");
        }
    }
}
