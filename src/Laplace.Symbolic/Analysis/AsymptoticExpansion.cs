namespace Laplace.Symbolic.Analysis;

/// <summary>
/// Finds the <see cref="Asymptote"/> of a formula as a real variable grows. Null means that it is not known.
/// </summary>
/// <param name="x">The variable.</param>
/// <param name="facts">What is known of the other symbols.</param>
internal sealed class AsymptoticExpansion(Symbol x, Assumptions facts)
{
    // The terms that are taken of a Taylor series, and the highest power that is multiplied out.
    private const int TaylorTerms = 3, HighestPower = 6;

    private static readonly Symbol Small = Symbol.Marked("small");

    private readonly Dictionary<Expr, Asymptote?> known = [];

    public Asymptote? Of(Expr f)
    {
        if (!f.Has(x))
        {
            return f.HasUndefined || f.HasUnknown ? null : Asymptote.Bounded(f);
        }

        return known.TryGetValue(f, out var form) ? form : known[f] = Expanded(f);
    }

    /// <summary>
    /// Whether f is as large as its form says again and again, so that the form bounds it from below too.
    /// </summary>
    public bool IsAttained(Asymptote form)
    {
        if (form.Terms is not [{ Amplitude: var amplitude }, ..])
        {
            return false;
        }

        // An amplitude that does not settle comes back to each of its values. These times fit no period.
        const int Probes = 40;
        const double FirstProbe = 1e3;
        var times = Enumerable.Range(1, Probes).Select(k => FirstProbe + k * k * Math.E);
        var (constant, varying) = amplitude.Separate(x);
        bool IsNonZeroAt(double time) => !new Ranges(x).Over(varying, time, time).MayBeZero;
        return IsNonZero(constant) && (varying.IsOne || times.Any(IsNonZeroAt));
    }

    /// <summary>
    /// The sign that a real formula keeps from some point on; null where it keeps none, or that is open.
    /// </summary>
    public int? FinalSign(Expr f) => Of(f) switch
    {
        { Size: null } => 0,
        { Terms: [{ Amplitude: var amplitude }, ..] } => SignOf(amplitude),
        _ => null,
    };

    private int? SignOf(Expr amplitude) => facts.SignOf(amplitude) switch
    {
        Sign.Positive => 1,
        Sign.Negative => -1,
        _ when amplitude.Has(x) && RangeOf(amplitude) is { IsReal: true, Re: { ContainsZero: false } range } =>
            Math.Sign(range.Low),
        _ => null,
    };

    private Enclosure RangeOf(Expr amplitude) => new Ranges(x).Over(amplitude, 0, double.PositiveInfinity);

    private bool IsNonZero(Expr amplitude) => amplitude.Factors.All(factor => factor switch
    {
        Power(var @base, _) when !@base.Has(x) => IsNonZero(@base),
        _ when factor.Has(x) || factor.SymbolMask == 0 => !RangeOf(factor).MayBeZero,
        _ => !facts.SignOf(factor).HasFlag(Sign.Zero),
    });

    private bool IsReal(Expr f) => !facts.SignOf(f).HasFlag(Sign.NonReal);

    private Expr RealPart(Expr constant) => IsReal(constant) ? constant : ComplexParts.RealPart(constant);

    private Asymptote? Plus(Asymptote? a, Asymptote? b) => a is null || b is null ? null : a.Plus(b, facts);

    /// <summary>A factor that ends takes the others with it, known or not.</summary>
    private Asymptote? Times(Asymptote? a, Asymptote? b) =>
        a is { Size: null } || b is { Size: null } ? Asymptote.Nothing
            : a is null || b is null ? null
            : a.Times(b, facts);

    private Asymptote? Expanded(Expr f) => f switch
    {
        Symbol => Asymptote.Of(Scale.PowerOfX(One), One),
        Sum => f.Parts.Select(Of).Aggregate(Plus),
        Product => f.Parts.Select(Of).Aggregate(Times),
        Power(Constant("e"), var exponent) => Exponential(Of(exponent)),
        Power(var @base, var exponent) when exponent.Has(x) => Exponential(Of(exponent * Log(@base))),
        Power(var @base, var exponent) => Raised(Of(@base), exponent),
        Call call => OfCall(call),
        _ => null,
    };

    private Asymptote? OfCall(Call call) => (call.Head, call.Parts[0]) switch
    {
        (Head.Heaviside, var u) when IsReal(u) =>
            FinalSign(u) is { } sign ? Of(sign < 0 ? Zero : One) : Asymptote.Bounded(call),
        (Head.Abs, var u) when IsReal(u) && FinalSign(u) is { } sign => Of(sign * u),
        (Head.Abs, var u) => Modulus(Of(u)),
        (Head.Floor, var u) => OfFloor(call, u),
        (Head.Mod, _) when !call.Parts[1].Has(x) && Of(call.Parts[0])?.Size?.Trend(facts) > 0 =>
            Asymptote.Bounded(call),
        _ when call.Function.Steps is { } steps => Of(steps(call.Parts)),
        (Head.Log, var u) => Logarithm(Of(u)),
        (Head.Sin or Head.Cos, var u) when IsReal(u) => ByTaylor(call) ?? Asymptote.Bounded(call),
        (Head.Factorial, var u) => Of(Gamma(u + 1)),
        (Head.Binomial, var u) => Of(Gamma(u + 1) / (Gamma(call.Parts[1] + 1) * Gamma(u - call.Parts[1] + 1))),

        // ζ(u, a) = 1/(u − 1) + O(1) beside its pole (DLMF 25.11(i)).
        (Head.Zeta, var u) when !call.Parts[1].Has(x) && Of(u - 1) is { } offset && offset.Size?.Trend(facts) < 0 =>
            Plus(Raised(offset, MinusOne), new([], Scale.Unit)),
        _ when call.Function.Numeric is null || call.Parts[..^1].Any(parameter => parameter.Has(x)) => null,
        _ when Of(call.Parts[^1])?.Size?.Trend(facts) > 0 => AtLargeArgument(call),
        _ => ByTaylor(call),
    };

    private Asymptote? AtLargeArgument(Call call)
    {
        var u = call.Parts[^1];
        var sign = IsReal(u) ? FinalSign(u) : null;
        return call.Head switch
        {
            Head.Tanh or Head.Coth or Head.Sech or Head.Csch or Head.Sinh or Head.Cosh or Head.Sin or Head.Cos =>
                Of(Trigonometry.InExponentials(call)),
            Head.BesselJ or Head.BesselY when sign is not > 0 =>
                Times(Of(Head.Cosh.Of(ImaginaryPart(u)))?.Bound, Raised(Of(u), -OneHalf)?.Bound),
            Head.BesselI when sign is not > 0 =>
                Times(Of(Head.Cosh.Of(RealPart(u)))?.Bound, Raised(Of(u), -OneHalf)?.Bound),
            _ when sign is null => null,
            Head.Erf => Of(sign.Value * (1 - Head.Erfc.Of(sign.Value * u))),
            Head.Erfc when sign < 0 => Of(2 - call.With([-u])),
            Head.Ei when sign < 0 => Of(-Head.ExpInt.Of(One, -u)),
            Head.Gamma when sign > 0 => Exponential(Of(Head.LogGamma.Of(u))),
            _ when sign > 0 => ByLeadingTerm(call),
            _ when call.Function.Parity == Parity.Odd => Times(Of(MinusOne), ByLeadingTerm(new(call.Function, [-u]))),
            _ => null,
        };
    }

    private static Expr ImaginaryPart(Expr u) => ComplexParts.Of(u, T)?.Im ?? Head.Im.Of(u);

    private Asymptote? ByLeadingTerm(Call call) =>
        LargeArgument.Of(call) is var (lead, rest) ? Plus(Of(lead), Of(rest)?.Bound) : null;

    private Asymptote? OfFloor(Call call, Expr u) => Of(u) is not { } form ? null
        : form.Size?.Trend(facts) > 0 ? Plus(form, Asymptote.Bounded(-Head.Mod.Of(u, One)))
        : form.Size is null || form.Size.Trend(facts) <= 0 ? new([], Scale.Unit)
        : null;

    private static Asymptote? Modulus(Asymptote? u) => u is { Terms: [var lead, ..] }
        ? new([lead with { Amplitude = Head.Abs.Of(lead.Amplitude) }], u.Tail.Size)
        : u;

    /// <summary>u = lead·(1 + small), where the lead stays away from zero.</summary>
    private (Asymptote.Term Lead, Asymptote Small)? Factorised(Asymptote? u) =>
        u is { Terms: [var lead, ..] } && IsNonZero(lead.Amplitude)
            ? (lead, u.Tail.Times(Asymptote.Of(lead.Size * MinusOne, 1 / lead.Amplitude), facts))
            : null;

    private Asymptote? Raised(Asymptote? u, Expr exponent)
    {
        if (exponent.SmallInteger is > 0 and <= HighestPower and int count)
        {
            return Enumerable.Repeat(u, count).Aggregate(Times);
        }

        if (!IsReal(exponent))
        {
            return Exponential(Times(Logarithm(u), Asymptote.Bounded(exponent)));
        }

        if (Factorised(u) is var (lead, small) && (exponent.IsInteger || small.Size is null || IsReal(lead.Amplitude)))
        {
            var power = Asymptote.Of(lead.Size * exponent, Pow(lead.Amplitude, exponent));
            return Times(power, Series(Pow(1 + Small, exponent), small));
        }

        return u is null || facts.SignOf(exponent) != Sign.Positive ? null
            : u is { Terms: [var only], Rest: null } ? Asymptote.Of(only.Size * exponent, Pow(only.Amplitude, exponent))
            : u.Size is null ? u
            : new([], u.Size * exponent);
    }

    private Asymptote? Logarithm(Asymptote? u)
    {
        if (Factorised(u) is not var (lead, small))
        {
            return null;
        }

        if (lead.Size.Parts.Any(part => part.Order == Scale.Monomial.Lowest))
        {
            return null;
        }

        return lead.Size.Parts
            .Select(part => Asymptote.Of(part.Order.Size, part.Coefficient))
            .Append(Asymptote.Bounded(Log(lead.Amplitude)))
            .Aggregate(Series(Log(1 + Small), small), Plus);
    }

    /// <summary>The terms of the exponent that grow give the size, and those that vanish give a series.</summary>
    private Asymptote? Exponential(Asymptote? exponent)
    {
        var (size, amplitude) = (Scale.Unit, One);
        for (; exponent is { Terms: [var term, ..] } && !(term.Size.Trend(facts) < 0); exponent = exponent.Tail)
        {
            if (term.Size.Parts.IsEmpty)
            {
                amplitude *= Exp(term.Amplitude);
                continue;
            }

            if (term.Size.AsMonomial() is not { } order)
            {
                return null;
            }

            if (term.Amplitude.Has(x))
            {
                // A rate that does not settle, as that of 2^(x sin x), gives a bound only.
                var rest = Exponential(exponent.Tail)?.Size;
                return rest is not null && Oscillation.Of(term.Amplitude, x, facts) is { } rate
                    ? new([], size + Scale.Of(order, rate.High.Expand()) + rest)
                    : null;
            }

            var real = RealPart(term.Amplitude);
            size += Scale.Of(order, real.Expand());
            amplitude *= Exp((term.Amplitude - real).Expand() * order.At(x));
        }

        return exponent?.Size?.Trend(facts) switch
        {
            _ when exponent is { Size: null } => Asymptote.Of(size, amplitude),
            < 0 => Times(Asymptote.Of(size, amplitude), Series(Exp(Small), exponent!)),
            0 => new([], size),
            _ => null,
        };
    }

    /// <summary>A function whose argument settles, or stays bounded, where the function is analytic.</summary>
    private Asymptote? ByTaylor(Call call)
    {
        var argument = Of(call.Parts[^1]);
        var centre = argument is { Terms: [{ Size.Parts: [] } first, ..] } ? first.Amplitude : Zero;
        var small = centre.IsZero ? argument : argument!.Tail;
        if (small is null || (small.Size is not null && !(small.Size.Trend(facts) < 0)))
        {
            return null;
        }

        var moved = call.With(call.Parts.SetItem(call.Parts.Length - 1, centre + Small));
        return !centre.Has(x) ? Series(moved, small)
            : small.Size is null && RangeOf(call).IsBounded ? Asymptote.Bounded(call)
            : null;
    }

    /// <summary>The Taylor series of a formula in <see cref="Small"/>, at a form that vanishes.</summary>
    private Asymptote? Series(Expr g, Asymptote small)
    {
        var (sum, power) = (Asymptote.Nothing, Asymptote.Bounded(One));
        for (var k = 0; k < TaylorTerms && power.Size is not null; k++)
        {
            var coefficient = g.Replace(Small, Zero);
            if (g.Calls(Head.Diff) || Domain.IsUndefined(coefficient))
            {
                return null;
            }

            sum = sum.Plus(power.Times(Asymptote.Bounded(coefficient), facts), facts);
            power = power.Times(small, facts);
            g = g.Derivative(Small) / (k + 1);
        }

        return sum.Plus(power.Bound, facts);
    }
}
