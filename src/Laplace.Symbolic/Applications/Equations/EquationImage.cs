namespace Laplace.Symbolic.Applications.Equations;

/// <summary>Takes equations to s, where each is Σ coefficient · Y(s) = initial terms + L{forcing}.</summary>
internal sealed class EquationImage
{
    public const string DelayRule = "Second shift theorem: a delay by c multiplies the transform by exp(-c s)";

    private readonly EquationProblem problem;
    private readonly Scope scope;
    private readonly List<Unknown> initialValues = [];
    private readonly List<Expr> conditions = [];

    /// <exception cref="RefusalException">A term is nonlinear, or has a coefficient that varies.</exception>
    public EquationImage(EquationProblem problem, Scope scope)
    {
        (this.problem, this.scope) = (problem, scope);
        Rows = [.. problem.Equations.Select(RowOf)];
    }

    public ImmutableArray<Row> Rows { get; }

    /// <summary>The initial values for which symbols stand in the rows.</summary>
    public IEnumerable<Unknown> Starts => initialValues;

    /// <summary>What the rows need: that delays are positive, for one.</summary>
    public IEnumerable<Expr> Conditions => conditions;

    /// <summary>Whether a term reaches back before 0.</summary>
    public bool UsesHistory { get; private set; }

    private Symbol Time => scope.Time;

    private Symbol Frequency => scope.Frequency;

    private static Symbol SymbolOf(string function, int order) => InitialValues.SymbolOf(new(function, order, Zero));

    private Row RowOf(Expr equation)
    {
        var terms = Linearized(equation).Terms;
        var images = terms.Where(problem.HoldsUnknown).Select(ImageOf).ToArray();
        Expr Total(Func<Term, Expr> part) => Add(images.Select(image => image.Weight * part(image)));
        return new(
            [.. problem.Unknowns.Select(name => Total(image => image.Name == name ? image.Coefficient : Zero))],
            -Total(image => image.Initial),
            -Add(terms.Where(term => !problem.HoldsUnknown(term))) - Total(image => image.Known),
            [.. images.OrderByDescending(image => (image.Source as Unknown)?.Order ?? -1)]);
    }

    /// <summary>
    /// Multiplied out, also within integrals and Caputo derivatives, until each term holds an unknown at most once.
    /// </summary>
    private Expr Linearized(Expr x) => x.Rewrite(node => node switch
    {
        Call(Head.Integral, [var integrand, ..]) when problem.HoldsUnknown(integrand) =>
            Add(integrand.Expand(problem.HoldsUnknown).Terms.Select(term => node.With([term, .. node.Parts[1..]]))),
        Call(Head.Caputo, [var inner, var order]) when problem.HoldsUnknown(inner) =>
            Add(inner.Expand(problem.HoldsUnknown).Terms.Select(term => term.Separate(Time))
                .Select(term => term.Constant * Head.Caputo.Of(term.Varying, order))),
        _ => node,
    }).Expand(problem.HoldsUnknown);

    private Term ImageOf(Expr term)
    {
        var (constant, varying) = term.Separate(Time);
        var image = varying.Factors.Where(problem.HoldsUnknown).ToArray() switch
        {
            _ when problem.HoldsUnknown(constant) =>
                throw new RefusalException(
                    $"The term {term} holds a value of an unknown, which belongs in a condition."),
            [Unknown y] when y.Argument != Time => Delayed(y, varying / y),
            [var only] when only is Unknown or Call(Head.Integral or Head.Caputo, _)
                && only != varying
                && varying != only * Heaviside(Time) =>
                throw new RefusalException(
                $"The term {term} has a coefficient that varies with {Time}. "
                    + "Such a coefficient must be a polynomial in one equation, or switch between constants."),
            [Unknown y] => Derivative(y.Name, y.Order),
            [Call(Head.Caputo, [Unknown y, var order])] when y.Argument == Time && !order.Has(Time) =>
                Fractional(y, order),
            [Call(Head.Integral, [var integrand, Symbol bound, { IsZero: true }, var to])] when to == Time =>
                Convolved(integrand, bound, term),
            [Call(Head.Integral, _)] =>
                throw new RefusalException(
                    $"The integral in {term} does not run from 0 to {Time}, so it is no convolution."),
            _ => throw Nonlinear(term),
        };
        return image with { Source = varying, Weight = constant };
    }

    /// <summary>L{y⁽ⁿ⁾} = sⁿY − Σ sⁿ⁻¹⁻ᵏ y⁽ᵏ⁾(0).</summary>
    private Term Derivative(string name, int order) => Differintegral(name, order, order) with
    {
        Rule = order == 0 ? null : "Transform of a derivative, with the initial values",
    };

    private Term Differintegral(string name, Expr order, int count)
    {
        var symbols = Enumerable.Range(0, count).Select(k => SymbolOf(name, k)).ToArray();
        initialValues.AddRange(InitialValues.Before(new(name, count, Zero)));
        return new(
            name,
            Pow(Frequency, order),
            -Add(symbols.Select((symbol, k) => Pow(Frequency, order - 1 - k) * symbol)),
            Zero);
    }

    /// <summary>
    /// The Caputo derivative of order α needs ⌈α⌉ initial values. An order that the facts leave open is taken between 0
    /// and 1.
    /// </summary>
    private Term Fractional(Unknown y, Expr order)
    {
        var count = Enumerable.Range(0, CallForms.HighestDerivative)
            .FirstOrDefault(n => scope.Decide(Greater(order, n)) != true, -1);
        if (count < 0 || scope.Decide(Greater(order, Zero)) == false)
        {
            throw new RefusalException(
                $"The order of a Caputo derivative must be positive and below {CallForms.HighestDerivative}, "
                    + $"but it is {order}.");
        }

        count = Math.Max(count, 1);
        Require(Greater(order, count - 1));
        Require(new Relation(order, "<=", count));
        var image = Differintegral(y.Name, order + y.Order, count + y.Order);
        var unused = Enumerable.Range(0, y.Order).ToDictionary(k => SymbolOf(y.Name, k), _ => Zero);
        return image with { Initial = image.Initial.Replace(unused), Rule = "Transform of a Caputo derivative" };
    }

    /// <summary>y(t − τ) is e^(−τs)·Y once t passes τ, and the history until then.</summary>
    private Term Delayed(Unknown y, Expr cofactor)
    {
        var delay = y.Argument.Linear(Time) is ({ IsOne: true }, var offset)
            && scope.Decide(Greater(-offset, Zero)) != false
            ? -offset
            : throw new RefusalException($"In {y} the argument is not {Time} less a positive delay.");
        if (!cofactor.IsOne && cofactor != Heaviside(y.Argument))
        {
            throw new RefusalException(
                $"The coefficient of {y} varies with {Time}, which that of a delayed term must not.");
        }

        Require(Greater(delay, Zero));
        UsesHistory |= cofactor.IsOne;
        var before = problem.History.Derivative(Time, y.Order).Replace(Time, y.Argument) * (1 - Heaviside(y.Argument));
        return Derivative(y.Name, y.Order).Times(Exp(-delay * Frequency)) with
        {
            Known = cofactor.IsOne ? before : Zero,
            Rule = DelayRule,
        };
    }

    /// <summary>∫₀ᵗ k(t − r) y(r) dr has the image K(s)·Y(s).</summary>
    private Term Convolved(Expr integrand, Symbol bound, Expr term)
    {
        var y = integrand.Factors.Where(problem.HoldsUnknown).ToArray() is [Unknown only]
            ? only
            : throw Nonlinear(term);
        var lag = Traversal.FreshSymbol("r", Traits.None, integrand, Time, Frequency);
        var kernel = y.Argument == bound && bound != Time ? (integrand / y).Replace(bound, Time - lag)
            : y.Argument == Time - bound || (y.Argument == Time && bound == Time) ? (integrand / y).Replace(bound, lag)
            : Time;
        kernel = kernel.Has(Time) ? kernel.Rewrite(node => node.Expand()) : kernel;
        if (kernel.Has(Time) || (bound == Time && kernel.Has(lag)))
        {
            throw new RefusalException(
                $"The kernel in {term} does not depend on {Time} - {bound} alone, so the integral is no convolution.");
        }

        var image = scope.Symbolically().Forward(kernel.Replace(lag, Time)) as ClosedForm
            ?? throw new RefusalException($"The kernel {kernel.Replace(lag, Time)} has no transform in closed form.");
        conditions.AddRange(image.Conditions);
        return Derivative(y.Name, y.Order).Times(image.Formula) with
        {
            Rule = "Convolution theorem: the transform of a convolution is the product of the transforms",
        };
    }

    private void Require(Expr condition) => conditions.AddRange(scope.Decide(condition) == true ? [] : [condition]);

    private RefusalException Nonlinear(Expr term) =>
        new($"The term {term} is not linear in {string.Join(", ", problem.Unknowns)}. "
            + "The Laplace transform solves only linear equations.");

    /// <param name="Coefficients">Of each unknown's transform, on the left.</param>
    /// <param name="Initial">The terms with initial values, on the right.</param>
    /// <param name="Forcing">The function of time whose transform is also on the right.</param>
    /// <param name="Terms">The terms with unknowns, from the highest derivative down.</param>
    public sealed record Row(Expr[] Coefficients, Expr Initial, Expr Forcing, Term[] Terms);

    /// <summary>L{Source} = Coefficient · Y(s) + Initial + L{Known}.</summary>
    public sealed record Term(string Name, Expr Coefficient, Expr Initial, Expr Known)
    {
        public Expr Source { get; init; } = Zero;

        /// <summary>The constant that multiplies the source in its equation.</summary>
        public Expr Weight { get; init; } = One;

        /// <summary>The theorem that gives the transform; null for the unknown itself.</summary>
        public string? Rule { get; init; }

        public Term Times(Expr factor) => this with { Coefficient = factor * Coefficient, Initial = factor * Initial };
    }
}
