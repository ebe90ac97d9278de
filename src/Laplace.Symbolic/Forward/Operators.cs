namespace Laplace.Symbolic.Forward;

/// <summary>The operational rules: unknown functions, derivatives, integrals, convolutions and series.</summary>
internal static class Operators
{
    /// <summary>The transform of a factor that is one of these, or null.</summary>
    public static Derivation? Of(Expr factor, Search search)
    {
        var (rule, result) = factor switch
        {
            Unknown(var name, var order, var argument)
                when argument.Linear(T) is ({ IsPositive: true } scale, { IsZero: true }) =>
                (
                    "Derivative rule, L{f'} = s F(s) - f(0)",
                    OfUnknown(name, order).Map(image => image.Replace(S, S / scale) / scale)),
            Call(Head.Diff, [var f, var variable, { SmallInteger: { } order }]) when variable == T =>
                ("Derivative rule, L{f'} = s F(s) - f(0)", Derivative(f, order, search)),
            Call(Head.Caputo, [var f, var order]) =>
                ("Caputo derivative, L{D^a f} = s^a F(s) - s^(a-1) f(0) - ...", Caputo(f, order, search)),
            Call(Head.Integral, [var integrand, Symbol bound, { IsZero: true }, var end]) when end == T =>
                (
                    "Convolution rule: the transform of the integral of g(r) h(t - r) is G(s) H(s)",
                    Convolution(integrand, bound, search)),
            _ => ("", null),
        };
        return result?.Then(rule, factor, result.Formula);
    }

    /// <summary>
    /// A series is transformed term by term, and summed where its terms are geometric, as those of a train of delays
    /// are.
    /// </summary>
    /// <param name="term">The product with the series.</param>
    /// <param name="search">The search.</param>
    /// <param name="isSound">
    /// Whether the whole is known to be integrable at 0, so that the terms' finite parts add up to its transform, and
    /// to converge wherever its terms do.
    /// </param>
    public static Derivation? OfSum(Expr term, Search search, bool isSound = false)
    {
        if (term.Factors.First(IsSeries).Base is not Call(_, [var summand, Symbol bound, var first, var last]) series
            || first.Has(T) || last.Has(T) || search.Restating((series, term.ExponentOf(series))) is not { } deeper)
        {
            return null;
        }

        var traits =
            Traits.Integer | (first.IsPositive ? Traits.Positive : first.IsNonNegative ? Traits.NonNegative : 0);
        var k = Traversal.FreshSymbol("k", traits, [.. term.FreeSymbols()]);
        if (Transformation.Of(term / series * summand.Replace(bound, k), deeper) is not { } each
            || !(isSound || each.Divergence.IsZero))
        {
            return null;
        }

        // No later term may need more than the first does.
        var later = search.Assumptions.And(new Relation(k, ">=", first));
        bool IsWorstAtFirst(Expr need) => later.And(need.Replace(k, first)).Proves(need);
        var needs = each.Conditions.Where(condition => last == Infinity || !condition.Has(k)).ToArray();
        if (!needs.All(need => !need.Has(k) || IsWorstAtFirst(need))
            || !Abscissas.IsAtMost(each.Abscissa, each.Abscissa.Replace(k, first), later)
            || search.Provided(each with { Conditions = [], Steps = [] }, needs.Select(need => need.Replace(k, first)))
                is not { } terms)
        {
            return null;
        }

        terms = terms with
        {
            Divergence = Zero,
            Abscissa = terms.Abscissa.Replace(k, first),
            BranchLine = terms.BranchLine.Replace(k, first),
        };
        var result = (last == Infinity ? Geometric(terms, k, first) : null) ?? (isSound || last != Infinity
                ? terms.Map(formula => Head.Sum.Of(formula.Tidy(S), k, first, last))
                : Summed(terms, k, first, search));
        return result?.Then("Transform the series term by term", term, result.Formula);
    }

    /// <summary>Whether a factor is a sum over an index, or a whole power of one.</summary>
    public static bool IsSeries(Expr factor) =>
        factor is { Base: Call(Head.Sum, _), Exponent.SmallInteger: > 0 } && factor.Has(T);

    /// <summary>The name of the transform of an unknown function: Y for y.</summary>
    public static string ImageName(string name) =>
        char.IsLower(name[0]) ? char.ToUpperInvariant(name[0]) + name[1..] : "L" + name;

    private static Derivation OfUnknown(string name, int order) =>
        new(Pow(S, order) * new Unknown(ImageName(name), 0, S)
            - Add(Enumerable.Range(0, order).Select(k => Pow(S, order - 1 - k) * new Unknown(name, k, Zero))))
        { Abscissa = Undefined };

    private static Derivation? Derivative(Expr f, int order, Search search) =>
        Transformation.Of(f, search)?.Map(image =>
            Pow(S, order) * image
            - Add(Enumerable.Range(0, order).Select(k => Pow(S, order - 1 - k) * f.Derivative(T, k).Replace(T, Zero))));

    /// <summary>
    /// The Caputo derivative of order α is the integral of order n − α of the nth derivative, with n the ceiling of α.
    /// </summary>
    private static Derivation? Caputo(Expr f, Expr order, Search search)
    {
        const int HighestOrder = 12;
        var whole =
            Enumerable.Range(1, HighestOrder).FirstOrDefault(n => search.Assumptions.Decide(Greater(order, n)) != true);
        return whole == 0 ? null : search.Provided(
            Transformation.Of(f.Derivative(T, whole), search)?.Times(Pow(S, order - whole))
                .Using(new(Zero) { Abscissa = Zero, BranchLine = Zero }),
            Greater(order, whole - 1),
            new Relation(order, "<=", whole));
    }

    /// <summary>With t = r + u, each term of the integrand that parts into g(r)·h(u) is a convolution.</summary>
    private static Derivation? Convolution(Expr integrand, Symbol bound, Search search)
    {
        var (r, u) = (Symbol.Marked("r", Traits.Positive), Symbol.Marked("u", Traits.Positive));
        bool IsMixed(Expr x) => x.Has(r) && x.Has(u);
        var parted = integrand.Replace(bound, r).Replace(T, r + u).Rewrite(node => node switch
        {
            Call or Unknown => node.Map(argument => argument.Expand()) is var call
                && call is Call(Head.Sin or Head.Cos, [var angle]) && IsMixed(angle)
                ? Trigonometry.SplitAngle(call, Add(angle.Terms.Where(term => term.Has(u))))
                : IsMixed(call) ? Trigonometry.AsExponentials(call) : call,
            _ => node,
        });
        return search.Restating(integrand) is not { } deeper
            ? null
            : Derivation.Sum(parted.Expand(IsMixed).Terms.Select(term =>
            {
                var late = Mul(term.Factors.Select(f => f.Base == E
                    ? Exp(Add(f.Exponent.Expand().Terms.Where(x => x.Has(u))))
                    : f.Has(u) ? f : One));
                var early = (term / late).Rewrite(
                    node => node is Power(Constant("e"), var exponent) ? Exp(exponent.Expand()) : node);
                return late.Has(r)
                    || early.Has(u)
                    || Transformation.Of(early.Replace(r, T), deeper) is not { Divergence.IsZero: true } first
                    || Transformation.Of(late.Replace(u, T), deeper) is not { Divergence.IsZero: true } second
                    ? null
                    : first.Using(second).Times(second.Formula);
            }));
    }

    private static Derivation? Summed(Derivation each, Symbol k, Expr first, Search search)
    {
        var term = each.Formula.Tidy(S);
        var abscissa = Abscissas.OfSeries(term, k, search.Assumptions);
        return abscissa is null
            ? null
            : each.Using(new(Zero) { Abscissa = abscissa }).Map(_ => Head.Sum.Of(term, k, first, Infinity));
    }

    private static Derivation? Geometric(Derivation each, Symbol k, Expr first) => Derivation.Sum(
        each.Formula.Replace(k, k + first).Expand(sum => sum.Has(k)).Terms.Select(term =>
        {
            var (constant, varying) = term.Separate(k);
            if (Periodic.AsGeometric(varying, k) is not var (power, ratio) || WhereOne(ratio) is not { } abscissa)
            {
                return null;
            }

            var start = constant * (varying / Pow(k, power)).Replace(k, Zero);
            return new Derivation(start * Periodic.GeometricSum(power, ratio)) { Abscissa = abscissa };
        }))?.Using(each);

    /// <summary>The real s beyond which c·e^(−τs)/(s + b)^p is smaller than 1; null for any other ratio.</summary>
    private static Expr? WhereOne(Expr ratio)
    {
        if (ratio.Factors.FirstOrDefault(f => f.IsExponentialIn(S))?.Exponent.Linear(S) is not var (slope, _))
        {
            return null;
        }

        var (rest, delay) = (ratio * Exp(-slope * S), -slope);
        var (constant, pole) = Mul(rest.Factors.Select(f => f.Base == E ? Exp(f.Exponent.Expand()) : f)).Separate(S);
        if (pole.IsOne)
        {
            return Log(Head.Abs.Of(constant)) / delay;
        }

        if (pole.Base.Linear(S) is not ({ IsPositive: true } scale, var offset) || !pole.Exponent.IsNegative)
        {
            return null;
        }

        var (shift, order) = (offset / scale, -pole.Exponent);
        var reach = Pow(Head.Abs.Of(constant) * Exp(delay * shift), 1 / order) / scale;
        return order / delay * Head.LambertW.Of(delay / order * reach) - shift;
    }
}
