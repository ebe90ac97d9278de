namespace Laplace.Symbolic.Expressions;

// The closed union of expression nodes. Sums, products, powers and calls are made by Build, which keeps them canonical.

internal sealed class Number(Rational value) : Expr(value.GetHashCode(), [])
{
    public Rational Value { get; } = value;

    public void Deconstruct(out Rational value) => value = Value;

    private protected override bool SameHead(Expr other) => other is Number number && number.Value == Value;
}

/// <summary>
/// pi, e, i, eulergamma, inf, or undefined: the result of a division by zero, which absorbs whatever it meets.
/// </summary>
internal sealed class Constant(string name)
    : Expr(name.GetHashCode(StringComparison.Ordinal), [], nameMask: NameBits.OfConstant(name))
{
    public string Name { get; } = name;

    public void Deconstruct(out string name) => name = Name;

    private protected override bool SameHead(Expr other) => other is Constant constant && constant.Name == Name;
}

/// <summary>What is known of a symbol. The constructors apply an identity only where these facts justify it.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Real = 1,
    NonNegative = 2 | Real,
    Positive = 4 | NonNegative,
    Integer = 8 | Real,

    /// <summary>Beyond every parameter, so that the highest power decides the sign of a sum.</summary>
    Large = 16 | Positive,
}

/// <summary>
/// A name. Symbols that users see have no traits: the engine adds them on the way in and drops them on the way out.
/// </summary>
internal sealed class Symbol(string name, Traits traits = Traits.None)
    : Expr(name.GetHashCode(StringComparison.Ordinal) + (int)traits, [], MaskOf(name, traits))
{
    /// <summary>The bits of t and s, which lead a sum.</summary>
    public const ulong VariableBits = 3;

    /// <summary>The bit of symbols that are <see cref="Traits.Large"/>.</summary>
    public const ulong LargeBit = 4;

    /// <summary>
    /// Ends the names of the engine's own symbols and those of table rows. No user can type it in a name.
    /// </summary>
    public const char Mark = '°';

    public string Name { get; } = name;

    public Traits Traits { get; } = traits;

    public bool Is(Traits wanted) => (Traits & wanted) == wanted;

    /// <summary>A symbol that cannot collide with the user's.</summary>
    public static Symbol Marked(string name, Traits traits = Traits.None) => new(name + Mark, traits);

    public void Deconstruct(out string name) => name = Name;

    private protected override bool SameHead(Expr other) =>
        other is Symbol symbol && symbol.Name == Name && symbol.Traits == Traits;

    private static ulong MaskOf(string name, Traits traits) =>
        ((traits & Traits.Large) == Traits.Large ? LargeBit : 0) | name switch
        {
            "t" => 1UL,
            "s" => 2UL,
            _ => 8UL << (int)((uint)name.GetHashCode(StringComparison.Ordinal) % 61),
        };
}

/// <summary>Two or more unlike terms, the leading one first and any number last.</summary>
internal sealed class Sum(ImmutableArray<Expr> terms) : Expr(1, terms)
{
    public void Deconstruct(out ImmutableArray<Expr> terms) => terms = Parts;

    internal override Expr With(ImmutableArray<Expr> parts) => Add(parts.AsSpan());

    private protected override bool SameHead(Expr other) => other is Sum;
}

/// <summary>
/// Two or more factors with distinct bases, any number first. A sum among them has no common numeric factor.
/// </summary>
internal sealed class Product(ImmutableArray<Expr> factors) : Expr(2, factors)
{
    public void Deconstruct(out ImmutableArray<Expr> factors) => factors = Parts;

    internal override Expr With(ImmutableArray<Expr> parts) => Mul(parts.AsSpan());

    private protected override bool SameHead(Expr other) => other is Product;
}

/// <summary>The principal power. exp(x) is e^x and sqrt(x) is x^(1/2).</summary>
internal sealed class Power(Expr @base, Expr exponent) : Expr(3, [@base, exponent])
{
    public Expr Base => Parts[0];

    public Expr Exponent => Parts[1];

    public void Deconstruct(out Expr @base, out Expr exponent) => (@base, exponent) = (Base, Exponent);

    internal override Expr With(ImmutableArray<Expr> parts) => Build.Pow(parts[0], parts[1]);

    private protected override bool SameHead(Expr other) => other is Power;
}

/// <summary>A known function, matched by its head: <c>Call(Head.Sin, [var x])</c>.</summary>
internal sealed class Call(Function function, ImmutableArray<Expr> arguments)
    : Expr(FirstSeed + (int)function.Head, arguments, nameMask: NameBits.Of(function.Head))
{
    /// <summary>The smaller seeds of the hash belong to sums, products, powers and lists.</summary>
    private const int FirstSeed = 5;

    public Function Function { get; } = function;

    public Head Head => Function.Head;

    public void Deconstruct(out Head head, out ImmutableArray<Expr> arguments) => (head, arguments) = (Head, Parts);

    internal override Expr With(ImmutableArray<Expr> parts) => Function.Of(parts);

    private protected override bool SameHead(Expr other) => other is Call call && call.Function == Function;
}

/// <summary>A derivative of an unknown function: y''(t) has the name y and the order 2.</summary>
internal sealed class Unknown(string name, int order, Expr argument)
    : Expr(name.GetHashCode(StringComparison.Ordinal) + order, [argument], nameMask: NameBits.UnknownFunction)
{
    public string Name { get; } = name;

    public int Order { get; } = order;

    public Expr Argument => Parts[0];

    public void Deconstruct(out string name, out int order, out Expr argument) =>
        (name, order, argument) = (Name, Order, Argument);

    internal override Expr With(ImmutableArray<Expr> parts) => new Unknown(Name, Order, parts[0]);

    private protected override bool SameHead(Expr other) =>
        other is Unknown unknown && unknown.Name == Name && unknown.Order == Order;
}

/// <summary>A list in square brackets: the parameters of hyper and meijerg, or a row of a matrix.</summary>
internal sealed class ListOf(ImmutableArray<Expr> items) : Expr(4, items)
{
    public void Deconstruct(out ImmutableArray<Expr> items) => items = Parts;

    internal override Expr With(ImmutableArray<Expr> parts) => new ListOf(parts);

    private protected override bool SameHead(Expr other) => other is ListOf;
}

/// <summary>A comparison. The operator is one of &lt; &lt;= &gt; &gt;= == !=.</summary>
internal sealed class Relation(Expr left, string @operator, Expr right)
    : Expr(@operator.GetHashCode(StringComparison.Ordinal), [left, right])
{
    public Expr Left => Parts[0];

    public string Operator { get; } = @operator;

    public Expr Right => Parts[1];

    /// <summary>The side that should be larger, less the other.</summary>
    public Expr Margin => field ??= Operator is "<" or "<=" ? Right - Left : Left - Right;

    /// <summary>The signs of <see cref="Margin"/> at which the relation holds.</summary>
    public Sign Accepted => Operator switch
    {
        "<" or ">" => Sign.Positive,
        "<=" or ">=" => Sign.NonNegative,
        "==" => Sign.Zero,
        _ => Sign.Any & ~Sign.Zero,
    };

    public void Deconstruct(out Expr left, out string @operator, out Expr right) =>
        (left, @operator, right) = (Left, Operator, Right);

    internal override Expr With(ImmutableArray<Expr> parts) => new Relation(parts[0], Operator, parts[1]);

    private protected override bool SameHead(Expr other) => other is Relation relation && relation.Operator == Operator;
}
