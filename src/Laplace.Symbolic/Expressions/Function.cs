namespace Laplace.Symbolic.Expressions;

/// <summary>f(−x) in terms of f(x), for the last argument.</summary>
internal enum Parity
{
    None,
    Odd,
    Even,
}

/// <summary>Everything about one named function. Its Meijer-G form is a row of the tables.</summary>
/// <param name="head">Which function it is.</param>
/// <param name="arity">The number of arguments in the tree, where every optional one is present.</param>
/// <param name="numeric">The evaluator, which takes the same arguments.</param>
internal sealed class Function(Head head, int arity, NumericFunction? numeric)
{
    /// <summary>The arity of a function that takes any number of arguments.</summary>
    public const int Variadic = -1;

    public Head Head { get; } = head;

    /// <summary>The name in the output syntax.</summary>
    public string Name { get; } = head.Name;

    public int Arity { get; } = arity;

    public NumericFunction? Numeric { get; } = numeric;

    /// <summary>An argument that may be left out, and is left out in print where it has this value.</summary>
    public (int Position, int Value)? Optional { get; init; }

    /// <summary>Other names that are read, separated by spaces. Letter case does not matter.</summary>
    public string Aliases { get; init; } = "";

    /// <summary>The LaTeX form with #1, #2, … for the arguments; null for an upright name with brackets.</summary>
    public string? Latex { get; init; }

    /// <summary>The SymPy form, a name or a template as for LaTeX; null where the name is the same.</summary>
    public string? Sympy { get; init; }

    /// <summary>
    /// The Wolfram form, a name or a template as for LaTeX; null where it is the name with a capital.
    /// </summary>
    public string? Wolfram { get; init; }

    public Parity Parity { get; init; }

    /// <summary>The value at special arguments; null elsewhere.</summary>
    public Func<ImmutableArray<Expr>, Expr?>? Exact { get; init; }

    /// <summary>The signs that the value can have.</summary>
    public Func<ImmutableArray<Expr>, Sign>? Sign { get; init; }

    /// <summary>The derivative by the argument at <see cref="Variable"/>.</summary>
    public Func<ImmutableArray<Expr>, Expr>? Derivative { get; init; }

    /// <summary>The derivative by the argument at <see cref="SecondVariable"/>.</summary>
    public Func<ImmutableArray<Expr>, Expr>? DerivativeBySecond { get; init; }

    /// <summary>The position of the other argument of a function of two variables.</summary>
    public int SecondVariable { get; init; }

    /// <summary>The position of the main argument; the others are orders and parameters.</summary>
    public Index Variable { get; init; } = ^1;

    /// <summary>For a function with corners or jumps, the same function in terms of heaviside or floor.</summary>
    public Func<ImmutableArray<Expr>, Expr>? Steps { get; init; }

    /// <summary>
    /// For a function whose second argument is a bound name, the number of leading arguments in which it is bound.
    /// </summary>
    public int Scope { get; init; }

    public static ImmutableArray<Function> All => Catalogue.All;

    public static Function With(Head head) => Catalogue.ByHead[(int)head];

    /// <summary>The function with this printed name.</summary>
    public static Function Named(string name) => Catalogue.ByName[name];

    /// <summary>The canonical call. An optional argument may be left out.</summary>
    public Expr Of(params ImmutableArray<Expr> arguments)
    {
        if (Optional is var (position, value) && arguments.Length == Arity - 1)
        {
            arguments = arguments.Insert(position, value);
        }

        // A case that is not taken may be undefined.
        if (arguments.Contains(Undefined))
        {
            return Head == Head.Piecewise ? Exact!(arguments) ?? Undefined : Undefined;
        }

        if (Parity != Parity.None && arguments[^1].LooksNegative)
        {
            var mirrored = Of(arguments.SetItem(arguments.Length - 1, -arguments[^1]));
            return Parity == Parity.Odd ? -mirrored : mirrored;
        }

        return Exact?.Invoke(arguments)
            ?? (Parity == Parity.Odd && arguments[^1].IsZero ? Zero : new Call(this, arguments));
    }

    /// <summary>The derivative by one argument, or null where none is known.</summary>
    public Expr? Partial(ImmutableArray<Expr> arguments, int position) =>
        position == Variable.GetOffset(arguments.Length) ? Derivative?.Invoke(arguments)
            : position == SecondVariable ? DerivativeBySecond?.Invoke(arguments) : null;

    /// <summary>The sign of a function that is real at real arguments.</summary>
    public static Sign RealOnReals(ImmutableArray<Expr> arguments) =>
        arguments.All(x => x.IsReal) ? Expressions.Sign.Real : Expressions.Sign.Any;

    /// <summary>
    /// The sign of a function that is real where its last argument is positive and the others are real.
    /// </summary>
    public static Sign RealOnPositives(ImmutableArray<Expr> arguments) => arguments[^1].IsPositive
        ? RealOnReals(arguments)
        : Expressions.Sign.Any;

    /// <summary>The sign of a real function that has the sign of its argument.</summary>
    public static Sign KeepsSign(ImmutableArray<Expr> arguments) =>
        arguments[0].IsReal ? arguments[0].Sign : Expressions.Sign.Any;

    // A class of its own, so that the lists are read only once they are complete.
    private static class Catalogue
    {
        public static readonly ImmutableArray<Function> All =
            [.. Fn.All, .. SignalFn.All, .. SpecialFn.All, .. RootFn.All];

        public static readonly Function[] ByHead = [.. All.OrderBy(function => function.Head)];

        public static readonly Dictionary<string, Function> ByName = All.ToDictionary(function => function.Name);
    }
}
