namespace Laplace.Symbolic.Applications.Variants;

/// <summary>The sequence x(n), n ≥ 0, whose Z-transform is given: the coefficients of its series in 1/z.</summary>
internal sealed class Sequences(Scope scope)
{
    private readonly Symbol n = scope.Time, z = scope.Frequency;
    private readonly List<Expr> singularities = [];

    public Worksheet Sheet { get; } = new();

    /// <summary>A radius outside which every series so far converges.</summary>
    public Expr Radius => Add(singularities.Distinct().Select(point => Head.Abs.Of(point)));

    public static ComputedValues ValuesOf(Expr sequence, int first, Scope scope) => scope.ValuesOf(
        sequence,
        scope.Time,
        point => point.Imaginary == 0 && double.IsInteger(point.Real) && point.Real >= first
            ? null
            : $"The sequence has terms at whole {scope.Time} from {first} on.");

    /// <exception cref="RefusalException">X is the transform of no sequence, or of none that is found.</exception>
    public Expr Of(Expr image)
    {
        var terms = image.Expand(sum => !IsRational(sum)).Terms.ToLookup(IsRational);
        return OfRational(Add(terms[true])) + Add(terms[false].Select(term =>
            ByDerivative(term) ?? OfWave(term) ?? OfPower(term)
            ?? throw new RefusalException($"No sequence was found whose transform is {term}.")));
    }

    private bool IsRational(Expr x) => PartialFractions.IsRational(x, z);

    private Expr Delayed(Expr sequence, int steps) =>
        steps == 0 ? sequence : sequence.Replace(n, n - steps) * Heaviside(n - steps);

    /// <summary>A pole of X/z at 0 sets the first terms apart from the modes. Long division gives those.</summary>
    private Expr OfRational(Expr image)
    {
        var parts = PartialFractions.Of(image / z, z);
        if (parts.Whole.Degree >= 0)
        {
            throw new RefusalException(
                $"{image} grows with {z}, so it is the transform of no sequence that starts at 0.");
        }

        var count = parts.Poles.FirstOrDefault(IsAtZero)?.Numerators.Length ?? 0;
        var early = count == 0 ? new() : PartialFractions.Of(image * Pow(z, count - 1), z).Whole;
        if (early.Degree < 0)
        {
            var advanced = Factored.Of(image * Pow(z, count));
            Sheet.Add(
                $"A factor {z}^(-k) delays by k steps",
                count == 0 ? [] : [Written.Equal(image, Written.Factors(Pow(z, -count), advanced))]);
            return Delayed(Modes(Split(advanced)), count);
        }

        var (modes, first) =
            (Modes(Split(image)), Enumerable.Range(0, count).Select(k => early[count - 1 - k].ToExpr()));
        var listed = first.SelectMany((x, k) => x.IsZero && modes.IsZero ? [] : (Expr[])[x, new Relation(n, "==", k)]);
        return Head.Piecewise.Of([.. listed, modes]);
    }

    private PartialFractions Split(Expr image)
    {
        var parts = PartialFractions.Of(image / z, z);
        var fractions = SimpleFraction.In(parts)
            .Select(part => Written.Over(part.Numerator.ToExpr(z), Written.Power(part.Factor.ToExpr(z), part.Power)));
        Sheet.Add(
            $"Divide by {z}, and split into partial fractions", Written.Equal(image / z, Written.Terms(fractions)));
        return parts;
    }

    private static bool IsAtZero(PartialFractions.Pole pole) => pole.Factor[0].IsZero;

    /// <summary>
    /// X/z is the Laplace transform of Σ x(n) tⁿ/n!, so its term tᵏ e^(αt) is n(n − 1)…(n − k + 1) α^(n−k).
    /// </summary>
    private Expr Modes(PartialFractions parts) => Add(parts.Poles.Where(pole => !IsAtZero(pole)).Select(pole =>
    {
        var (p, reciprocal) = (pole.Factor, new Univariate(0, 1).InverseMod(pole.Factor));
        var weights = RationalInverse.Residues(pole)
            .Select((residue, k) => Enumerable.Repeat(reciprocal, k).Aggregate(residue, (x, y) => x * y % p))
            .ToArray();
        var sum = Add(RootsOf(p).SelectMany(root => weights.Select(
            (weight, k) => Rising(n - k + 1, k) * Mode(root, root.Evaluate(weight)))));
        var fraction = z * new PartialFractions(new(), [pole]).ToExpr(z);
        Sheet.Add(
            p.Degree == 1 ? $"Table: {z}/({z} - a)^(k + 1) gives binomial({n}, k) a^({n} - k)"
                : $"Table: each pole a gives a^{n}, and a pair r exp(±i w) gives r^{n} cos(w {n}) and r^{n} sin(w {n})",
            Written.Equal(new Unknown("Z", 0, sum), fraction));
        return sum;
    })).Tidy(n);

    private Root[] RootsOf(Univariate p)
    {
        if (p.Degree == 2 && Roots.AnySquareRoot(p[0].ToExpr()) is var radius
            && Factored.Of(-p[1].ToExpr() / (2 * radius)) is Call(Head.Cos, [var angle]))
        {
            return [new(ComplexParts.Polar(radius, angle), true) { Polar = (radius, angle) }];
        }

        var search = new Search(scope.Assumptions, Handbook.BuiltIn) { Digits = scope.FinerDigits };
        return Roots.Of(p, search) ?? throw new RefusalException($"The roots of {p.ToExpr(z)} have no plain form.");
    }

    /// <summary>c·αⁿ, or for a pair twice its real part.</summary>
    private Expr Mode(Root root, ComplexParts c)
    {
        Expr Short(Expr x) => root.IsRounded
            ? DecimalRoots.InDecimals(x, scope.Options.RootDigits)
            : Cost.Least(Factored.Of(x), Factored.Of(x.Expand().Rewrite(InSines).Rewrite(node => node.Expand())));
        var (x, y) = root.Value;
        if (!root.IsPair)
        {
            singularities.Add(x + I * y);
            return (Short(c.Re) + I * Short(c.Im)) * Raised(Short(x) + I * Short(y));
        }

        var modulus = root.Polar?.Modulus ?? Roots.AnySquareRoot(x * x + y * y);
        var angle = root.Polar?.Angle ?? AngleOf(Factored.Of(x / modulus));
        var turn = root.Polar is null && Factored.Of(y / modulus).LooksNegative ? -1 : 1;
        singularities.Add(modulus);
        angle = root.IsRounded ? Short(angle) : angle;
        return Raised(Short(modulus)) * (Short(2 * c.Re) * Cos(angle * n) - turn * Short(2 * c.Im) * Sin(angle * n));
    }

    private static Expr InSines(Expr x) =>
        x is Power(Call(Head.Cos, [var angle]), { SmallInteger: 2 }) ? 1 - Pow(Sin(angle), 2) : x;

    /// <summary>The angle of a cosine, as a fraction of π where it is one of a course's.</summary>
    private static Expr AngleOf(Expr cosine)
    {
        const int Parts = 60;
        var steps = Math.Round(Math.Acos(cosine.Approximate().Real) * Parts / Math.PI);
        var angle = double.IsFinite(steps) ? Pi * Num((int)steps, Parts) : Zero;
        return (Cos(angle) - cosine).Vanishes() ? angle : Head.Acos.Of(cosine);
    }

    private Expr Raised(Expr ratio) =>
        ratio.Base == E && !ratio.Exponent.HasI ? Exp(ratio.Exponent * n) : Pow(ratio, n);

    /// <summary>−zX′ is the transform of n·x(n), and is rational for a logarithm or an arctangent.</summary>
    private Expr? ByDerivative(Expr term)
    {
        var (constant, varying) = term.Separate(z);
        var (steps, function) = (-varying.ExponentOf(z).SmallInteger ?? 0, varying / Pow(z, varying.ExponentOf(z)));
        if (function is not Call(Head.Log or Head.Atan or Head.Atanh or Head.Acot or Head.Acoth, [var argument])
            || !IsRational(argument) || steps < -1)
        {
            return null;
        }

        var start = Original.Start(function.With([Factored.Together(argument.Replace(z, 1 / T))]));
        var later = OfRational(Factored.Of(-z * function.Derivative(z)))
            .Rewrite(node => node == Heaviside(n - 1) ? One : node);
        later = (later is Call(Head.Piecewise, [_, _, var rest]) ? rest : later) / n;
        return start.HasUndefined || (steps < 0 && !start.IsZero) ? null
            : steps < 0 ? constant * later.Replace(n, n + 1)
            : constant * Delayed(Head.Piecewise.Of(start, new Relation(n, "==", Zero), later), steps);
    }

    /// <summary>The series of sin, cos, sinh and cosh at a/z.</summary>
    private Expr? OfWave(Expr term)
    {
        var (constant, varying) = term.Separate(z);
        if (-varying.ExponentOf(z).SmallInteger is not (>= 0 and var steps)
            || varying * Pow(z, steps) is not Call(var head, [var argument]) || (argument * z).Has(z))
        {
            return null;
        }

        var signs = head switch
        {
            Head.Sin => Sin(Pi * n / 2),
            Head.Cos => Cos(Pi * n / 2),
            Head.Sinh => (1 - Pow(MinusOne, n)) / 2,
            Head.Cosh => (1 + Pow(MinusOne, n)) / 2,
            _ => null,
        };
        return signs is null ? null : constant * Delayed(signs * Pow(argument * z, n) / Head.Factorial.Of(n), steps);
    }

    /// <summary>c·z^(−k) times exp(a/z) or (1 + a/z)^p, each known by its logarithmic derivative in w = 1/z.</summary>
    private Expr? OfPower(Expr term)
    {
        var powers = term.Factors.Where(factor => factor.Has(z)).ToArray();
        bool IsPlain(Expr x) => IsRational(x.Base) && IsRational(x.Exponent) && x.Base.Has(z) != x.Exponent.Has(z);
        if (!powers.All(IsPlain))
        {
            return null;
        }

        var slope = Add(powers.Select(factor => (factor.Exponent * Log(factor.Base)).Derivative(z)));
        var parts = PartialFractions.Of((-z * z * slope).Replace(z, 1 / z), z);
        var steps = parts.Poles.FirstOrDefault(IsAtZero) is not { } origin ? 0
            : origin.Numerators is [var order] ? order[0].ToExpr().SmallInteger
            : null;
        var others = parts.Poles.RemoveAll(IsAtZero);
        singularities.AddRange(others.Select(pole => 1 / pole.Factor[0].ToExpr()));
        var sequence = (parts.Whole.Degree, others) switch
        {
            (0, []) => Pow(parts.Whole[0].ToExpr(), n) / Head.Factorial.Of(n),
            (-1, [{ Factor.Degree: 1, Numerators: [var p] } pole]) =>
                Head.Binomial.Of(p[0].ToExpr(), n) * Pow(1 / pole.Factor[0].ToExpr(), n),
            _ => null,
        };
        return sequence is null || steps is not >= 0
            ? null
            : Mul(term.Factors.Select(Leading)) * Delayed(sequence, steps.Value);
    }

    /// <summary>The constant in the leading term of a power, for large z.</summary>
    private Expr Leading(Expr factor)
    {
        if (!factor.Base.Has(z))
        {
            return Pow(factor.Base, PartialFractions.Of(factor.Exponent, z).Whole[0].ToExpr());
        }

        var fraction = Fraction.Of(factor.Base);
        var lead = Univariate.Of(fraction.Numerator, z).Leading / Univariate.Of(fraction.Denominator, z).Leading;
        return Pow(lead.ToExpr(), factor.Exponent);
    }
}
