namespace Laplace.Symbolic.Analysis;

/// <summary>
/// Finds a sector beyond the right half-plane in which a transform is analytic and grows more slowly than every
/// exponential. It samples nothing. Terms whose phases lie within a half turn cannot cancel, and the quotients of
/// neighbouring cylinder functions are Stieltjes functions, whose phase lies between 0 and minus that of their
/// argument. That covers diffusion, wells and networks of resistors and capacitors.
/// </summary>
internal sealed class SectorAnalysis
{
    // A narrower sector needs more nodes than the vertical line does.
    private const double LeastAngle = 0.6 * Math.PI;

    // A root within this share of the vertex lies on it.
    private const double RootSlack = 1e-14;

    // Orders up to this are traced back to the lowest of their family.
    private const int HighestOrder = 8;

    // It stands for the degree of a logarithm.
    private const double SlowDegree = 0.01;

    private readonly Symbol s;
    private readonly double vertex;
    private double angle = Math.PI;

    private SectorAnalysis(Symbol s, double vertex) => (this.s, this.vertex) = (s, vertex);

    /// <summary>
    /// The sector, and the spelling of the formula whose principal branches hold in it; null where none is found.
    /// </summary>
    public static (Sector Sector, Expr Image)? Of(Expr image, Symbol s)
    {
        if (image.HasI)
        {
            return null;
        }

        if (Widest(image, s) is { } sector)
        {
            return (sector, image);
        }

        var continued = image.Rewrite(node => RootsApart(node, s));
        return continued != image && Widest(continued, s) is { } wider ? (wider, continued) : null;
    }

    /// <summary>The vertex is the rightmost root of a linear divisor or radicand, or else the origin.</summary>
    private static Sector? Widest(Expr image, Symbol s)
    {
        Sector? About(double vertex)
        {
            var analysis = new SectorAnalysis(s, vertex);
            var isTame = analysis.Form(image) is { } form && !form.Factors.Any(part => part.Factor.IsFactorial);
            return isTame && analysis.angle >= LeastAngle ? new(vertex, analysis.angle) : null;
        }

        var roots = image.Nodes()
            .Where(node => node is Power(_, { SmallInteger: not > 0 }) or Call(Head.Log, _))
            .Select(node => Line(node.Parts[0], s))
            .Select(line => line is (not 0 and var slope, var offset) ? -offset / slope : double.NaN)
            .Where(double.IsFinite);
        var rightmost = roots.DefaultIfEmpty().Max() + 0.0;
        return About(rightmost) ?? (rightmost < 0 ? About(0) : null);
    }

    /// <summary>
    /// √(xy) as √x·√y, and the root of a quadratic as those of its real factors. They agree far out on the axis.
    /// </summary>
    private static Expr RootsApart(Expr node, Symbol s)
    {
        if (node is not Power(Sum or Product, { IsInteger: false, SymbolMask: 0 }) || !node.Has(s))
        {
            return node;
        }

        IEnumerable<Expr> Factors(Expr x)
        {
            if (x is not Sum || Line(x, s) is not null || !PartialFractions.IsRational(x, s))
            {
                return [x];
            }

            var powers = x.ExpandIn(s).Collect(factor => factor.Has(s)).ToDictionary();
            var (a, b, c) = (Of(s * s), Of(s), Of(One));
            var discriminant = (b * b - 4 * a * c).Expand();
            return powers.Keys.Except([s * s, s, One]).Any() || !a.IsPositive || !discriminant.IsPositive
                ? [x]
                : [a, s + (b - Sqrt(discriminant)) / (2 * a), s + (b + Sqrt(discriminant)) / (2 * a)];

            Expr Of(Expr power) => powers.GetValueOrDefault(power, Zero);
        }

        return Mul(node.Base.Factors.SelectMany(Factors).Select(part => Pow(part.Base, part.Exponent * node.Exponent)));
    }

    private static double? Real(Expr x) =>
        x.SymbolMask == 0 && x.Approximate() is { Imaginary: 0, Real: var value } && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The slope and offset of a line in s, in doubles.</summary>
    private static (double Slope, double Offset)? Line(Expr x, Symbol s)
    {
        if (x is not (Sum or Product) || x.SymbolMask == 0)
        {
            return x == s ? (1, 0) : Real(x) is { } value ? (0, value) : null;
        }

        var (slope, offset) = (0.0, x is Sum ? 0.0 : 1.0);
        foreach (var part in x.Parts)
        {
            if (Line(part, s) is not var (a, b) || (x is Product && a != 0 && slope != 0))
            {
                return null;
            }

            (slope, offset) = x is Sum ? (slope + a, offset + b) : (slope * b + a * offset, offset * b);
        }

        return (slope, offset);
    }

    /// <summary>What is analytic, but may have zeros anywhere.</summary>
    private static FactorForm Analytic(Expr x, double degree) => new SectorFactor(x, Angle: 0, degree);

    /// <summary>What has no zero, but a phase and a size that are not known.</summary>
    private static FactorForm WithoutZeros(object key) => new SectorFactor(key, Math.PI, double.PositiveInfinity);

    /// <summary>g(z²) for a Stieltjes function g that falls like 1/z, where Re z &gt; 0.</summary>
    private static FactorForm Stieltjes(object key, FactorForm z)
    {
        var (low, high) = z.Phase;
        return new SectorFactor(key, Math.PI, -Math.Max(z.Degree, 0))
        {
            Phase = (Math.Min(-2 * high, 0), Math.Max(-2 * low, 0)),
        };
    }

    /// <summary>Null where the formula may be singular in every sector, or is of no known kind.</summary>
    private FactorForm? Form(Expr x)
    {
        if (!x.Has(s))
        {
            return x.IsPositive ? FactorForm.Unit : x.IsNegative ? new(-1, []) : x.IsReal ? Analytic(x, 0) : null;
        }

        if (Line(x, s) is (not 0 and var slope, var offset))
        {
            return OfLine(x, slope, offset / slope + vertex);
        }

        return x switch
        {
            Sum(var terms) => OfSum(x, terms),
            Product(var factors) => OfProduct(factors),
            Power(var @base, var exponent) when !@base.Has(s) =>
                @base.IsPositive && IsSubexponential(Form(exponent)?.Degree) ? WithoutZeros(x) : null,
            Power(var @base, var exponent) when Real(exponent) is { } power => OfPower(@base, exponent, power),
            Call call => OfCall(call),
            _ => null,
        };
    }

    private FactorForm OfLine(Expr x, double slope, double offset)
    {
        offset = Math.Abs(offset) <= RootSlack * Math.Abs(vertex) ? 0 : offset;
        var line = new SectorFactor(offset, Math.PI, Degree: 1) { Offset = offset, Phase = (0, 1) };
        return offset < 0 ? Analytic(x, 1) : new(Math.Sign(slope), [(line, 1)]);
    }

    private FactorForm? OfProduct(ImmutableArray<Expr> factors)
    {
        var product = FactorForm.Unit;
        foreach (var factor in factors)
        {
            if (Form(factor) is not { } form)
            {
                return null;
            }

            product *= form;
        }

        return product;
    }

    private FactorForm? OfPower(Expr @base, Expr exponent, double power)
    {
        var form = exponent.IsInteger ? Form(@base) : Within(Form(@base), Math.PI);
        if (form is not null && power < 0)
        {
            angle = Math.Min(angle, form.Angle);
        }

        return form?.Pow(power);
    }

    private FactorForm? OfSum(Expr sum, ImmutableArray<Expr> parts)
    {
        var terms = parts.Select(Form).OfType<FactorForm>().ToArray();
        if (terms.Length < parts.Length)
        {
            return null;
        }

        var common = terms[0].Opaque;
        var rests = Array.ConvertAll(terms, term => term * common.Pow(-1));
        if (rests.Any(rest => rest.Factors.Any(part => part.Factor.IsFactorial)))
        {
            return null;
        }

        if (rests.Any(rest => !rest.Opaque.Factors.IsEmpty || rest.Sign != rests[0].Sign))
        {
            var factorials = new FactorForm(1, common.Factors.RemoveAll(part => !part.Factor.IsFactorial));
            return factorials * Analytic(sum, terms.Max(term => term.Degree));
        }

        var phases = Array.ConvertAll(rests, rest => rest.Phase);
        var (low, high) = (phases.Min(phase => phase.Low), phases.Max(phase => phase.High));
        var clear = Math.Min(rests.Min(rest => rest.Angle), Math.PI / (high - low));
        var factor = new SectorFactor(sum, clear, rests.Max(rest => rest.Degree)) { Phase = (low, high) };
        return common * new FactorForm(rests[0].Sign, [(factor, 1)]);
    }

    private FactorForm? OfCall(Call call) => call switch
    {
        (Head.Log, [var z]) => Within(Form(z), Math.PI) is null ? null : Analytic(call, SlowDegree),
        (Head.Cosh or Head.Sech or Head.Sinh or Head.Csch or Head.Tanh or Head.Coth, [var z]) =>
            OfHyperbolic(call.Head, z),
        (Head.BesselK or Head.BesselI, [var order, var z]) when Real(order) is { } value =>
            OfBessel(call.Head, call.Head == Head.BesselK ? Math.Abs(value) : value, z),

        // As functions of the order these have zeros only where its square is a negative eigenvalue.
        (Head.BesselK or Head.BesselI, [var order, { SymbolMask: 0, IsPositive: true }]) =>
            Rightward(order) is null ? null : WithoutZeros(call),

        // The zeros are negative (DLMF 9.9), and the growth is that of e^(z^(3/2)).
        (Head.AiryAi or Head.AiryAiPrime, [var z]) =>
            IsSubexponential(1.5 * Within(Form(z), Math.PI)?.Degree) ? WithoutZeros(call) : null,
        (Head.Gamma, [var z]) => IsSubexponential(Within(Form(z), Math.PI)?.Degree) ? WithoutZeros(call) : null,
        (Head.Hyper, [ListOf([var a]), ListOf([{ SymbolMask: 0, IsPositive: true }]), { SymbolMask: 0 } x])
            when x.IsPositive || x.IsNegative => OfEigenvalue(call, x.IsPositive ? a : -a),
        (Head.HyperU, [var a, { SymbolMask: 0, IsReal: true }, { SymbolMask: 0, IsPositive: true }]) =>
            OverGamma(OfEigenvalue(call, a), a),
        (Head.Pcfd, [var order, { SymbolMask: 0, IsReal: true }]) => OverGamma(OfEigenvalue(call, -order), -order / 2),
        (Head.Hyper, [ListOf(var upper), ListOf(var lower), var z]) when upper.Length <= lower.Length =>
            OfSeries(call, upper, lower, z),
        (Head.Integral, [var body, Symbol bound, { SymbolMask: 0, IsNonNegative: true } from, { SymbolMask: 0 } to])
            when (to - from).IsPositive && !to.IsInfinite => OfIntegral(call, body, bound),
        _ => null,
    };

    /// <summary>cosh z has imaginary zeros, and tanh(z)/z is a Stieltjes function of z² (DLMF 4.36).</summary>
    private FactorForm? OfHyperbolic(Head head, Expr argument)
    {
        if (Rightward(argument) is not { } z)
        {
            return null;
        }

        var (cosh, tanh) = (WithoutZeros((Head.Cosh, argument)), z * Stieltjes((Head.Tanh, argument), z));
        var form = head is Head.Cosh or Head.Sech ? cosh : head is Head.Sinh or Head.Csch ? cosh * tanh : tanh;
        return head is Head.Sech or Head.Csch or Head.Coth ? form.Pow(-1) : form;
    }

    /// <summary>
    /// Neither has a zero with Re z &gt; 0 (DLMF 10.42). Iᵥ₊₁/(z·Iᵥ) is a sum over the zeros of Jᵥ, and Kᵥ/(z·Kᵥ₊₁)
    /// an integral, of positive multiples of 1/(z² + x).
    /// </summary>
    private FactorForm? OfBessel(Head head, double order, Expr argument)
    {
        if (order <= -1 || Rightward(argument) is not { } z)
        {
            return null;
        }

        var form = FactorForm.Unit;
        for (; order is >= 1 and <= HighestOrder; order--)
        {
            form *= (z * Stieltjes((head, order, argument, nameof(Stieltjes)), z)).Pow(head == Head.BesselI ? 1 : -1);
        }

        return form * WithoutZeros((head, order, argument));
    }

    /// <summary>
    /// A confluent function is entire in its parameter a and grows like e^√a. Its zeros in a are the eigenvalues of a
    /// Sturm–Liouville problem, and so real; and it is positive for a ≥ 0.
    /// </summary>
    private FactorForm? OfEigenvalue(Call call, Expr a)
    {
        var form = Form(a);
        var isPositive = form is { Sign: > 0, Opaque.Factors: [] };
        return !IsSubexponential(form?.Degree / 2) ? null
            : isPositive && Within(form, Math.PI) is not null ? WithoutZeros(call)
            : Analytic(call, double.PositiveInfinity);
    }

    /// <summary>The same for a function that is smaller by about Γ(a).</summary>
    private static FactorForm? OverGamma(FactorForm? form, Expr a)
    {
        var growing = Add(a.Terms.Where(term => term.SymbolMask != 0));
        var gamma = new SectorFactor((Head.Gamma, growing), Math.PI, double.PositiveInfinity) { IsFactorial = true };
        return form is null ? null : form * new FactorForm(1, [(gamma, -1)]);
    }

    private FactorForm? OfSeries(Call call, ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z)
    {
        var degrees = upper.Select(Form)
            .Concat(lower.Select(b => b.Has(s) ? Within(Form(b), Math.PI) : Form(b)))
            .Select(form => form?.Degree)
            .ToArray();
        var growth = Form(z)?.Degree + degrees.Max();
        return degrees.Contains(null) || !IsSubexponential(growth) ? null : Analytic(call, double.PositiveInfinity);
    }

    private FactorForm? OfIntegral(Call call, Expr body, Symbol bound) =>
        Form(body.Replace(bound, Symbol.Marked(bound.Name, Traits.Positive))) is { } form
        && !form.Factors.Any(part => part.Factor.IsFactorial)
            ? Analytic(call, double.PositiveInfinity)
            : null;

    /// <summary>An argument that stays in the right half-plane, and grows more slowly than s.</summary>
    private FactorForm? Rightward(Expr z) =>
        Within(Form(z), Math.PI / 2) is { } form && IsSubexponential(form.Degree) ? form : null;

    /// <summary>Narrows the sector to where the form has no zero and a phase within ± the limit.</summary>
    private FactorForm? Within(FactorForm? form, double limit)
    {
        if (form is not { Sign: > 0, Opaque.Factors: [] })
        {
            return null;
        }

        var (low, high) = form.Phase;
        angle = Math.Min(Math.Min(angle, form.Angle), limit / Math.Max(Math.Abs(low), Math.Abs(high)));
        return form;
    }

    /// <summary>Narrows the sector to where e^(−s^degree) still falls.</summary>
    private bool IsSubexponential(double? degree)
    {
        angle = degree > 0 ? Math.Min(angle, Math.PI / (2 * degree.Value)) : angle;
        return degree < 1;
    }
}
