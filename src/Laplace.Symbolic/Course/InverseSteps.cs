using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Course;

/// <summary>An inverse by partial fractions, the short table and the shift theorems. Null is where they end.</summary>
internal sealed class InverseSteps(Worksheet sheet, Assumptions facts)
{
    private static readonly Symbol t = PlainT, s = PlainS;

    private readonly Dictionary<Expr, Expr?> known = [];

    public Expr? Of(Expr image)
    {
        var terms = image.Expand(sum => sum.Contains(node => node.IsExponentialIn(s))).Terms;
        if (terms.Any(term => term.ExponentOf(E).Linear(s) is null))
        {
            return null;
        }

        var parts = terms.GroupBy(term => -term.ExponentOf(E).Linear(s)!.Value.Slope)
            .Select(group => PartOf(group.Key, Add(group.Select(term => Mul(term.Factors.Select(WithoutDelay))))))
            .OrderBy(part => part.Delay.SymbolMask == 0 ? part.Delay.Approximate().Real : double.MaxValue)
            .ToArray();
        if (parts is [({ IsZero: true }, _, _)])
        {
            return Undelayed(image);
        }

        var apart = Terms(parts.Select(part => Factors(part.Constant, Exp(-part.Delay * s), part.Image)));
        sheet.Add("Set the delays apart", parts.Length == 1 ? [] : [Equal(image, apart)]);
        List<Expr> originals = [];
        foreach (var (delay, constant, part) in parts)
        {
            if (Undelayed(part) is not { } g || (!delay.IsZero && !facts.Proves(new Relation(delay, ">=", Zero))))
            {
                return null;
            }
            originals.Add(delay.IsZero ? g : Delayed(constant, part, g, delay));
        }
        sheet.Add("Add the parts", originals.Count == 1 ? [] : [Equal(Written.Inverse(image), Terms(originals))]);
        return Add(originals);
    }

    private static (Expr Delay, Expr Constant, Expr Image) PartOf(Expr delay, Expr image)
    {
        var (constant, varying) = delay.IsZero ? (One, image) : image.Separate(s);
        return (delay, constant, varying);
    }

    private static Expr WithoutDelay(Expr factor) =>
        factor.IsExponentialIn(s) ? Exp(factor.Exponent.Linear(s)!.Value.Offset) : factor;

    private Expr Delayed(Expr constant, Expr part, Expr g, Expr delay)
    {
        var regular = Impulses.RegularPart(g);
        var moved = constant * (g - regular).Replace(t, t - delay)
            + Mul(constant, regular.Replace(t, t - delay), Heaviside(t - delay));
        sheet.Add(
            $"Second shift theorem: L^-1{{exp(-c s) G(s)}} = g(t - c) u(t - c), with c = {delay}",
            Equal(Written.Inverse(constant * Exp(-delay * s) * part), moved));
        return moved;
    }

    private Expr? Undelayed(Expr image)
    {
        if (known.TryGetValue(image, out var original))
        {
            return original;
        }

        var terms = PartialFractions.IsRational(image, s) ? OfRational(image)
            : image.CallsOn(s, Head.Log, Head.Atan, Head.Acot) ? ByDerivative(image)
            : [.. image.Terms.Select(OfPower)];
        if (terms is null || terms.Contains(null))
        {
            return null;
        }
        original = Add(terms!);
        sheet.Add(terms.Count > 1 ? "Add the parts, by linearity" : "So", Equal(Written.Inverse(image), Terms(terms!)));
        return known[image] = original;
    }

    private List<Expr?>? OfRational(Expr image) => FractionSteps.Of(image, sheet) is not var (whole, fractions) ? null :
    [
        .. whole.Coefficients.Select((c, k) => (Weight: c.ToExpr(), Order: k)).Where(term => !term.Weight.IsZero)
            .Select(term => Table(
                term.Order == 0 ? "L^-1{1} = delta(t)" : "L^-1{s^n} is the nth derivative of delta(t)",
                term.Weight,
                Pow(s, term.Order),
                Delta(t, term.Order))),
        .. fractions.SelectMany(part => part.Factor.Degree == 1 ? [OfLinear(part)] : OfQuadratic(part)),
    ];

    /// <summary>Cites a pair for weight · entry, and gives its inverse.</summary>
    private Expr Table(string pair, Expr weight, Expr entry, Expr original)
    {
        sheet.Add($"Table: {pair}", Equal(Written.Inverse(entry), original));
        return weight * original;
    }

    private Expr OfLinear(SimpleFraction part)
    {
        var (rate, n) = (-part.Factor[0].ToExpr(), part.Power - 1);
        var pair = (rate.IsZero, n == 0) switch
        {
            (true, true) => "L^-1{1/s} = 1",
            (true, false) => "L^-1{1/s^(n + 1)} = t^n/n!",
            (false, true) => "L^-1{1/(s - a)} = exp(a t)",
            (false, false) => "L^-1{1/(s - a)^(n + 1)} = t^n exp(a t)/n!, by the first shift theorem",
        };
        var original = Pow(t, n) * Exp(rate * t) / Factorial(n);
        return Table(pair, Factored.Of(part.Numerator[0].ToExpr()), Over(One, part.Denominator), original);
    }

    private Expr?[] OfQuadratic(SimpleFraction part)
    {
        var centre = -part.Factor[1] / 2;
        var (rate, square) = (centre.ToExpr(), part.Factor.Shifted(centre)[0].ToExpr());
        var isCircular = Damping.SignsOf(square, facts) != Sign.Negative;
        if (part.Power > (isCircular ? 2 : 1))
        {
            return [null];
        }

        var b = Roots.AnySquareRoot(isCircular ? square : -square);
        var completed = Terms(Power(s - rate, 2), Factors(isCircular ? One : MinusOne, b.IsOne ? One : Power(b, 2)));
        sheet.Add("Complete the square", rate.IsZero ? [] : [Equal(part.Factor.ToExpr(s), completed)]);

        var numerator = part.Numerator.Shifted(centre);
        var (even, odd) = (Factored.Of(numerator[1].ToExpr()), Factored.Of(numerator[0].ToExpr()));
        var (cosine, sine) = isCircular ? (Head.Cos, Head.Sin) : (Head.Cosh, Head.Sinh);
        var (shifted, damping) = rate.IsZero ? ("s", "") : ("(s - a)", "exp(a t) ");
        var below = $"({shifted}^2 {(isCircular ? '+' : '-')} b^2)";
        (Expr Weight, Expr Above, Expr Original, string Pair)[] entries = part.Power == 1
            ?
            [
                (even, s - rate, cosine.Of(b * t), $"{shifted}/{below}}} = {damping}{cosine.Name}(b t)"),
                (odd / b, b, sine.Of(b * t), $"b/{below}}} = {damping}{sine.Name}(b t)"),
            ]
            :
            [
                (even, s - rate, t * Sin(b * t) / (2 * b), $"{shifted}/{below}^2}} = {damping}t sin(b t)/(2b)"),
                (odd, One, (Sin(b * t) - b * t * Cos(b * t)) / (2 * Pow(b, 3)),
                    $"1/{below}^2}} = {damping}(sin(b t) - b t cos(b t))/(2b^3)"),
            ];
        entries = Array.FindAll(entries, entry => !entry.Weight.IsZero);

        Expr Entry(Expr above) => Over(above, Power(completed, part.Power));
        var matched = Terms(entries.Select(entry => Factors(entry.Weight, Entry(entry.Above))));
        sheet.Add("Match the table's forms", Equal(part.Shown, matched));
        var reason = rate.IsZero ? "" : ", by the first shift theorem";
        return Array.ConvertAll(entries, entry =>
            Table($"L^-1{{{entry.Pair}{reason}", entry.Weight, Entry(entry.Above), Exp(rate * t) * entry.Original));
    }

    private Expr? OfPower(Expr term)
    {
        var (constant, varying) = term.Separate(s);
        var p = -varying.Exponent;
        var square = varying.Base - s * s;
        if (p == OneHalf && !square.Has(s) && facts.Proves(new Relation(square, ">=", Zero)))
        {
            var bessel = Head.BesselJ.Of(Zero, Roots.AnySquareRoot(square) * t);
            return Table("L^-1{1/sqrt(s^2 + b^2)} = J0(b t)", constant, varying, bessel);
        }

        if (varying.Base.Linear(s) is not ({ IsOne: true }, var offset) || p.Has(s) || !facts.Proves(Greater(p, Zero)))
        {
            return null;
        }

        var pair = offset.IsZero
            ? "L^-1{1/s^p} = t^(p - 1)/gamma(p)"
            : "L^-1{1/(s - a)^p} = t^(p - 1) exp(a t)/gamma(p), by the first shift theorem";
        return Table(pair, constant, varying, Pow(t, p - 1) * Exp(-offset * t) / Gamma(p));
    }

    /// <summary>A logarithm or an arctangent has a rational derivative.</summary>
    private List<Expr?>? ByDerivative(Expr image)
    {
        if (image.Derivative(s) is var slope && !PartialFractions.IsRational(slope, s))
        {
            return null;
        }

        slope = Factored.Of(-slope);
        sheet.Add("Differentiate, since -F'(s) is the transform of t f(t)", Equal(-Head.Diff.Of(image, s, One), slope));
        if (Undelayed(slope) is not { } g)
        {
            return null;
        }
        sheet.Add("Divide by t", Equal(Written.Inverse(image), g / t));
        return [g / t];
    }
}
