using static Laplace.Symbolic.Syntax.Printing.Written;

namespace Laplace.Symbolic.Course;

/// <summary>
/// A transform by the short table and the rules of a first course. Each method gives null where they end.
/// </summary>
internal sealed class ForwardSteps(Worksheet sheet, Assumptions facts, Func<Expr, Expr?> search)
{
    /// <summary>Nobody differentiates more often by hand.</summary>
    private const int HighestPower = 4;

    private static readonly Symbol t = PlainT, s = PlainS;

    public Expr? Of(Expr f) => PeriodOf(f) is var (period, once) ? Periodic(f, period, once)
        : StepForm.Of(f, facts, sheet) is { } stepped ? OfSum(stepped)
        : null;

    /// <summary>A sawtooth, or a rectified or squared sine: its period, and the function within the first.</summary>
    private static (Expr Period, Expr Once)? PeriodOf(Expr f)
    {
        var repeating = f.Nodes()
            .Where(node => node.Has(t) && node is Call(Head.Mod or Head.Abs or Head.Sign, _))
            .Distinct();
        if (repeating.ToArray() is not [var only] || f.Replace(only, Pi).Has(t))
        {
            return null;
        }

        var half = only.Parts[0] is Call(Head.Sin, [var angle]) && angle / t is { IsPositive: true, SymbolMask: 0 } rate
            ? Pi / rate
            : null;
        return only switch
        {
            Call(Head.Mod, [var x, var period]) when x == t => (period, f.Replace(only, t)),
            Call(Head.Abs, [var sine]) when half is not null => (half, f.Replace(only, sine)),
            Call(Head.Sign, _) when half is not null => (2 * half, f.Replace(only, 1 - 2 * Heaviside(t - half))),
            _ => null,
        };
    }

    private Expr? Periodic(Expr f, Expr period, Expr once)
    {
        var first = Head.Piecewise.Of(once, new Relation(t, "<", period), Zero);
        var below = 1 - Exp(-period * s);
        sheet.Add(
            $"The function has the period T = {period}: divide the transform of its first period by 1 - exp(-T s)",
            Equal(Transform(f), Over(Transform(first), below)));
        if (Of(first) is not { } image)
        {
            return null;
        }

        sheet.Add("Divide", Equal(Transform(f), Over(image, below)));
        return image / below;
    }

    private static bool IsWave(Expr factor) =>
        factor.Base is Call(Head.Sin or Head.Cos, _) && factor.Exponent.SmallInteger > 0;

    /// <summary>A term as constant · function, where e^(2t + 3) gives up its e³.</summary>
    private static (Expr Constant, Expr Varying) Split(Expr term)
    {
        var (constant, varying) = term.Separate(t);
        var exponent = varying.ExponentOf(E);
        return StepForm.HasStep(varying) || exponent.Linear(t) is not (var slope, { IsZero: false } offset)
            ? (constant, varying)
            : (constant * Exp(offset), varying / Exp(exponent) * Exp(slope * t));
    }

    private Expr? OfSum(Expr f)
    {
        Budget.Check();
        if (f.Terms.Any(term => term.ExponentOf(t) == MinusOne) && !StepForm.HasStep(f))
        {
            return OverTime(f);
        }

        var terms = StepForm.HasStep(f)
            ? f.Expand(StepForm.HasStep).Collect(StepForm.HasStep)
                .SelectMany(group => group.Key.IsOne ? group.Coefficient.Terms : [group.Coefficient * group.Key])
                .OrderBy(StepForm.HasStep)
            : f.Terms.AsEnumerable();
        var parts = terms.Select(Split).ToArray();
        if (parts is [({ IsOne: true }, var only)])
        {
            return OfTerm(only);
        }

        var linear = Terms(parts.Select(part => Factors(part.Constant, Transform(part.Varying))));
        sheet.Add("Linearity", parts.Length == 1 ? [] : [Equal(Transform(f), linear)]);
        List<Expr> images = [];
        foreach (var (constant, varying) in parts)
        {
            if (OfTerm(varying) is not { } image)
            {
                return null;
            }
            images.Add(constant * image);
        }
        sheet.Add(
            parts.Length == 1 ? "Linearity" : "Add the parts",
            parts.Length == 1 ? Equal(Transform(f), linear, images[0]) : Equal(Transform(f), Terms(images)));
        return Add(images);
    }

    private Expr? OfTerm(Expr g)
    {
        var gate = g.Factors.FirstOrDefault(factor => factor is Call(Head.Heaviside or Head.Delta, _));
        var growth =
            Mul(g.Factors.Where(factor => !factor.Base.Has(t) && factor.Exponent.Linear(t) is (_, { IsZero: true })));
        var power = g.ExponentOf(t);
        return g switch
        {
            { IsOne: true } => Table("L{1} = 1/s", g, 1 / s),
            Sum => OfSum(g),
            _ when gate is not null => Gated(gate, g / gate),
            _ when !growth.IsOne => Shifted(growth, g / growth),
            _ when g.Base == t && !power.Has(t) => OfPower(power),
            _ when g.Factors.Any(factor => factor.Base is Sum && factor.Exponent.SmallInteger > 0) =>
                Rewritten("Multiply out", g, g.ExpandIn(t)),
            _ when power.SmallInteger is > 0 and <= HighestPower and int n => TimesPower(n, g / Pow(t, n)),
            Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, [var angle]) call
                when angle.Linear(t) is var (rate, phase) => OfWave(call, rate, phase),
            _ when g.Factors.All(IsWave) && g is not Call =>
                Rewritten(IdentityFor(g), g, Trigonometry.Linearize(g, t)),
            _ when g.Factors.Any(x => x.Base is Call(Head.Sinh or Head.Cosh, _) && x.Exponent.SmallInteger > 0) =>
                InExponentials(g),
            Call(Head.BesselJ, [{ IsZero: true }, var x]) when x.Linear(t) is (var b, { IsZero: true }) =>
                Table("L{J0(b t)} = 1/sqrt(s^2 + b^2)", g, 1 / Sqrt(s * s + b * b)),
            Unknown(_, _, var at) y when at == t => OfUnknown(y),
            Call(Head.Integral, [var integrand, Symbol bound, { IsZero: true }, var to]) when to == t && bound != t =>
                OfIntegral(g, integrand, bound),
            _ => null,
        };
    }

    private static string IdentityFor(Expr waves) => waves switch
    {
        Expressions.Power(Call(Head.Sin, _), { SmallInteger: 2 }) => "Use the identity sin(x)^2 = (1 - cos(2x))/2",
        Expressions.Power(Call(Head.Cos, _), { SmallInteger: 2 }) => "Use the identity cos(x)^2 = (1 + cos(2x))/2",
        Product([Call(Head.Sin, _), Call(Head.Sin, _)]) => "Use the identity 2 sin(x) sin(y) = cos(x - y) - cos(x + y)",
        Product([Call(Head.Cos, _), Call(Head.Cos, _)]) => "Use the identity 2 cos(x) cos(y) = cos(x - y) + cos(x + y)",
        Product([Call, Call]) => "Use the identity 2 sin(x) cos(y) = sin(x + y) + sin(x - y)",
        _ => "Turn the product into a sum, by the product-to-sum identities",
    };

    private Expr Table(string pair, Expr g, Expr image, Expr? filledIn = null)
    {
        sheet.Add($"Table: {pair}", Equal(Transform(g), filledIn ?? image, image));
        return image;
    }

    private Expr? Rewritten(string explanation, Expr g, Expr other)
    {
        sheet.Add(explanation, Equal(g, other));
        return other == g ? null : OfSum(other);
    }

    private Expr? InExponentials(Expr g) => Rewritten(
        "Use cosh(x) = (exp(x) + exp(-x))/2 and sinh(x) = (exp(x) - exp(-x))/2",
        g,
        g.Rewrite(Trigonometry.AsExponentials).ExpandIn(t));

    private Expr? OfPower(Expr p) => p.SmallInteger is > 0 and int n
        ? Table("L{t^n} = n!/s^(n + 1)", Pow(t, p), Factorial(n) / Pow(s, n + 1))
        : facts.Proves(Greater(p, MinusOne))
            ? Table("L{t^p} = gamma(p + 1)/s^(p + 1), for p > -1", Pow(t, p), Gamma(p + 1) / Pow(s, p + 1))
            : null;

    private Expr? OfWave(Call wave, Expr rate, Expr phase)
    {
        var isCircular = wave.Head is Head.Sin or Head.Cos;
        if (!phase.IsZero)
        {
            return !isCircular ? InExponentials(wave) : Rewritten(
                wave.Head == Head.Sin
                    ? "Use the identity sin(x + y) = sin(x) cos(y) + cos(x) sin(y)"
                    : "Use the identity cos(x + y) = cos(x) cos(y) - sin(x) sin(y)",
                wave,
                Trigonometry.SplitAngle(wave, rate * t));
        }

        var isOdd = wave.Head is Head.Sin or Head.Sinh;
        var pair = $"L{{{wave.Head.Name}(b t)}} = {(isOdd ? "b" : "s")}/(s^2 {(isCircular ? '+' : '-')} b^2)";
        return Table(pair, wave, (isOdd ? rate : s) / (s * s + (isCircular ? 1 : -1) * rate * rate));
    }

    private Expr? Shifted(Expr growth, Expr g)
    {
        var rate = Add(growth.Factors.Select(factor => factor.Exponent.Linear(t)!.Value.Slope * Log(factor.Base)));
        sheet.Add("Write the power as an exponential", growth.Base == E ? [] : [Equal(growth, Power(E, rate * t))]);
        if (g.IsOne)
        {
            return Table("L{exp(a t)} = 1/(s - a)", growth, 1 / (s - rate));
        }

        var shifted = OfSum(g)?.Replace(s, s - rate);
        sheet.Add(
            $"First shift theorem: L{{exp(a t) g(t)}} = G(s - a), with a = {rate}",
            shifted is null ? [] : [Equal(Transform(growth * g), shifted)]);
        return shifted;
    }

    private Expr? TimesPower(int n, Expr g)
    {
        if (OfSum(g) is not { } image)
        {
            return null;
        }

        var sign = Pow(MinusOne, n);
        var rule = n == 1 ? "L{t g(t)} = -G'(s)" : "L{t^n g(t)} = (-1)^n times the nth derivative of G(s)";
        var result = Factored.Of(sign * image.Derivative(s, n));
        sheet.Add(
            $"Multiplication by t: {rule}", Equal(Transform(Pow(t, n) * g), sign * Head.Diff.Of(image, s, n), result));
        return result;
    }

    private Expr? OverTime(Expr f)
    {
        var g = Add(f.Terms.Select(term => term * t));
        if (g.Terms.Any(term => term.ExponentOf(t).LooksNegative) || OfSum(g) is not { } image
            || search(f) is not { } result)
        {
            return null;
        }

        var u = Traversal.FreshSymbol("p", Traits.None, image);
        sheet.Add(
            "Division by t: L{g(t)/t} is the integral of G from s to infinity",
            Equal(Transform(f), Head.Integral.Of(image.Replace(s, u), u, s, Infinity), result));
        return result;
    }

    private Expr? Gated(Expr gate, Expr g)
    {
        if (gate.Parts[0].Linear(t) is not ({ IsOne: true }, var offset) || StepForm.HasStep(g)
            || gate is Call(Head.Delta, [_, { IsZero: false }]) || !facts.Proves(new Relation(offset, "<=", Zero)))
        {
            return null;
        }

        var (start, delay) = (-offset, Exp(offset * s));
        if (gate is Call(Head.Delta, _))
        {
            var pair = g.IsOne ? "L{delta(t - c)} = exp(-c s)" : "L{g(t) delta(t - c)} = g(c) exp(-c s)";
            return Table(pair, g * gate, g.Replace(t, start) * delay);
        }
        if (g.IsOne)
        {
            return Table("L{u(t - c)} = exp(-c s)/s", gate, delay / s);
        }

        var advanced = g.Replace(t, t + start)
            .Rewrite(node => node is Call(_, [var x]) ? node.With([x.ExpandIn(t)]) : node);
        sheet.Add(
            $"Second shift theorem: L{{g(t) u(t - c)}} = exp(-c s) L{{g(t + c)}}, with c = {start}",
            Equal(Transform(g * gate), Factors(delay, Transform(advanced))));
        var image = OfSum(advanced);
        sheet.Add("Multiply by the delay", image is null ? [] : [Equal(Transform(g * gate), Factors(delay, image))]);
        return image is null ? null : delay * image;
    }

    private Expr OfUnknown(Unknown y)
    {
        var image = new Unknown(char.ToUpperInvariant(y.Name[0]) + y.Name[1..], 0, s);
        var rule = DerivativeRule(y, image);
        sheet.Add(y.Order == 0 ? "Name the transform" : "Transform of a derivative", Equal(Transform(y), rule));
        return Value(rule);
    }

    /// <summary>L{y⁽ⁿ⁾} = sⁿY − sⁿ⁻¹y(0) − … − y⁽ⁿ⁻¹⁾(0), in that order.</summary>
    public static Expr DerivativeRule(Unknown y, Unknown image, Func<Unknown, Expr>? initial = null) => Terms(
        Enumerable.Range(0, y.Order)
            .Select(k => (Power: Pow(image.Argument, y.Order - 1 - k), Start: new Unknown(y.Name, k, Zero)))
            .Select(term => initial?.Invoke(term.Start) is { HasUnknown: false } value ? -term.Power * value
                : term.Power.IsOne ? -term.Start
                : Factors(-term.Power, term.Start))
            .Prepend(Pow(image.Argument, y.Order) * image));

    private Expr? OfIntegral(Expr whole, Expr integrand, Symbol bound)
    {
        // An exponential such as e^(t − 2r) splits too, but a course writes the two factors apart.
        var (own, lagged) = integrand.Separate(t);
        var kernel = lagged.Replace(bound, t - bound).Rewrite(node => node.Expand());
        if (kernel.Has(t) || OfSum(own.Replace(bound, t)) is not { } first)
        {
            return null;
        }
        if (kernel.IsOne)
        {
            sheet.Add("Integration from 0 to t divides the transform by s", Equal(Transform(whole), Over(first, s)));
            return first / s;
        }

        var second = OfSum(kernel.Replace(bound, t));
        sheet.Add(
            "Convolution theorem: the transform of a convolution is the product of the transforms",
            second is null ? [] : [Equal(Transform(whole), Factors(first, second))]);
        return second is null ? null : first * second;
    }
}
