using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Course;

/// <summary>
/// Partial fractions as they are done by hand: factor, set up the form with A, B, C, and find their values.
/// </summary>
internal sealed class FractionSteps
{
    /// <summary>The names of the constants. F and G name transforms, and I and L have meanings too.</summary>
    private const string Letters = "ABCDEHJKMNPQ";

    private static readonly Symbol s = PlainS;

    private readonly Worksheet sheet;
    private readonly SimpleFraction[] fractions;
    private readonly Symbol[][] constants;

    private FractionSteps(Worksheet sheet, SimpleFraction[] fractions, Queue<Symbol> letters)
    {
        (this.sheet, this.fractions) = (sheet, fractions);
        constants = Array.ConvertAll(
            fractions, fraction =>
                Enumerable.Range(0, fraction.Factor.Degree).Select(_ => letters.Dequeue()).ToArray());
    }

    /// <summary>The highest power of each factor.</summary>
    private IEnumerable<SimpleFraction> Highest => fractions.GroupBy(part => part.Factor).Select(group => group.Last());

    /// <summary>
    /// The polynomial part and the fractions; null where a factor is a cubic or worse, or letters run out.
    /// </summary>
    public static (Univariate Whole, SimpleFraction[] Fractions)? Of(Expr image, Worksheet sheet)
    {
        var parts = PartialFractions.Of(image, s);
        var all = SimpleFraction.In(parts);
        var letters =
            new Queue<Symbol>(Letters.Select(letter => new Symbol($"{letter}")).Where(letter => !image.Has(letter)));
        if (all.Any(part => part.Factor.Degree > 2) || all.Sum(part => part.Factor.Degree) > letters.Count)
        {
            return null;
        }

        if (!image.Terms.All(IsSimple))
        {
            new FractionSteps(sheet, all, letters).Split(image, parts.Whole);
        }
        return (parts.Whole, Array.FindAll(all, part => part.Numerator.Degree >= 0));
    }

    private static bool IsSimple(Expr term) => PartialFractions.Of(term, s) is var parts
        && SimpleFraction.In(parts).Count(part => part.Numerator.Degree >= 0) + (parts.Whole.Degree < 0 ? 0 : 1) == 1;

    private void Split(Expr image, Univariate whole)
    {
        var fraction = Fraction.Of(image);
        var (above, below) = (Univariate.Of(fraction.Numerator, s), Univariate.Of(fraction.Denominator, s));
        var numerator = (above * below.Leading.Inverse).ToExpr(s);
        var rest = (above % below * below.Leading.Inverse).ToExpr(s);
        var denominator = Factors(Highest.Select(part => part.Denominator));
        if (image is Sum || !image.Factors.Where(factor => factor.Exponent.LooksNegative && factor.Has(s))
                .Select(factor => factor.Base).ToHashSet().SetEquals(Highest.Select(part => part.Factor.ToExpr(s))))
        {
            var isJoined = image is Sum || image.Factors.Any(HoldsFraction);
            var explanation = isJoined ? "Write as one fraction, and factor the denominator"
                : Cancels(image, below) ? "Cancel the common factor, and factor the denominator"
                : "Factor the denominator";
            sheet.Add(explanation, Equal(image, Over(numerator, denominator)));
        }

        var proper = Over(rest, denominator);
        sheet.Add(
            "Divide, since the numerator's degree is not below the denominator's",
            whole.Degree < 0 ? [] : [Equal(Over(numerator, denominator), Terms(whole.ToExpr(s), proper))]);
        if (fractions.Length > 1)
        {
            sheet.Add(
                "Set up the partial fractions",
                Equal(proper, Terms(fractions.Select((part, k) => Over(Form(k), part.Denominator)))));
            FindConstants(rest);
            sheet.Add("So the partial fractions are", Equal(proper, Terms(fractions.Select(part => part.Shown))));
        }
    }

    private static bool HoldsFraction(Expr factor) =>
        factor.Base.Contains(node => node is Expressions.Power(_, { LooksNegative: true }) && node.Has(s));

    private static bool Cancels(Expr image, Univariate below)
    {
        var typed = Mul(image.Factors.Where(factor => factor.Exponent.LooksNegative));
        return Univariate.Of(Fraction.Of(typed).Denominator, s).Degree > below.Degree;
    }

    /// <summary>A, or Bs + C.</summary>
    private Expr Form(int k) =>
        constants[k] is [var slope, var offset] ? Terms(Factors(slope, s), offset) : constants[k][0];

    /// <summary>The denominator over that of one fraction.</summary>
    private Expr Cofactor(SimpleFraction own) => Factors(Highest.Select(
        part => Power(part.Factor.ToExpr(s), part.Power - (part.Factor == own.Factor ? own.Power : 0))));

    private void FindConstants(Expr numerator)
    {
        var cleared = Terms(fractions.Select((part, k) => Factors(Form(k), Cofactor(part))));
        sheet.Add("Multiply by the denominator", Equal(numerator, cleared));

        var values = fractions.SelectMany((part, k) => constants[k].Select(
            (letter, j) => (Letter: letter, Value: Factored.Of(part.Numerator[part.Factor.Degree - 1 - j].ToExpr()))))
            .ToDictionary(pair => pair.Letter, pair => pair.Value);
        var open = values.Keys.ToList();
        foreach (var part in Highest.Where(part => part.Factor.Degree == 1))
        {
            var (root, letter) = (-part.Factor[0].ToExpr(), constants[Array.IndexOf(fractions, part)][0]);
            var weight = Factored.Of(Value(Cofactor(part)).Replace(s, root));
            var remaining = Equal(Factored.Of(numerator.Replace(s, root)), Factors(weight, letter));
            var value = Equal(letter, values[letter]);
            sheet.Add($"Put s = {root}", weight.IsOne ? [value] : [remaining, value]);
            open.Remove(letter);
        }

        if (open is not [])
        {
            CompareCoefficients(numerator, Value(cleared), open, values);
            sheet.Add("Solve for the constants", open.Select(letter => Equal(letter, values[letter])));
        }
    }

    /// <summary>As few powers of s as determine the open constants, from the highest and the lowest inward.</summary>
    private void CompareCoefficients(Expr numerator, Expr cleared, List<Symbol> open, Dictionary<Symbol, Expr> values)
    {
        Expr Coefficient(Expr polynomial, int power) =>
            Add(polynomial.Expand().Terms.Where(term => term.ExponentOf(s) == power)
                .Select(term => term / Pow(s, power)));

        List<Expr[]> pivots = [];
        List<int> chosen = [];
        foreach (var power in Enumerable.Range(0, values.Count).Reverse()
            .OrderBy(k => Math.Min(k, values.Count - 1 - k)))
        {
            var row = pivots.Aggregate(
                open.Select(letter => Coefficient(cleared, power).Derivative(letter)).ToArray(), Reduced);
            if (!row.All(entry => entry.IsZero))
            {
                pivots.Add(row);
                chosen.Add(power);
            }
        }

        chosen = [.. chosen.OrderDescending()];
        var names = chosen.ConvertAll(power => power == 0 ? "the constant terms" : $"{Pow(s, power)}");
        sheet.Add(
            chosen is [0] ? "Compare the constant terms" : $"Compare the coefficients of {string.Join(", ", names)}",
            chosen.Select(power => Equal(Coefficient(cleared, power), Coefficient(numerator, power))));

        static Expr[] Reduced(Expr[] row, Expr[] pivot) => Array.FindIndex(pivot, entry => !entry.IsZero) is var place
            ? [.. row.Select((entry, j) => Factored.Together(entry - row[place] * pivot[j] / pivot[place]))]
            : row;
    }
}
