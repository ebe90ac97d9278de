using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Laplace.Symbolic;

/// <summary>
/// An immutable formula over exact rationals, kept in a canonical form: spellings that differ in order, grouping or
/// like terms are equal. The arithmetic operators are for single values, and do not act on the items of a list.
/// </summary>
public abstract class Expr : IEquatable<Expr>
{
    /// <summary>2³² over the golden ratio, which spreads a change in any bit over the higher ones.</summary>
    private const int HashMultiplier = unchecked((int)0x9E3779B9);

    private readonly int hash;
    private Sign sign;

    private protected Expr(int seed, ImmutableArray<Expr> parts, ulong symbolMask = 0, ulong nameMask = 0)
    {
        Parts = parts;
        long size = 1;
        foreach (var part in parts)
        {
            seed = (int.RotateLeft(seed, 5) ^ part.hash) * HashMultiplier;
            symbolMask |= part.SymbolMask;
            nameMask |= part.NameMask;
            size += part.Size;
        }

        (hash, SymbolMask, NameMask, Size) = (seed, symbolMask, nameMask, (int)Math.Min(size, int.MaxValue));
    }

    /// <summary>π.</summary>
    public static Expr Pi => Build.Pi;

    /// <summary>The imaginary unit.</summary>
    public static Expr I => Build.I;

    /// <summary>∞, as a limit of a sum, an integral or a range. It is no number to compute with.</summary>
    public static Expr Infinity => Build.Infinity;

    /// <summary>The names of the variables and parameters, in alphabetical order.</summary>
    public IReadOnlyList<string> Names => [.. this.FreeSymbols().Select(symbol => symbol.Name)];

    /// <summary>The outermost node, to be matched by <c>switch</c>.</summary>
    public ExprView View => ExprView.Of(this);

    /// <summary>The operands of the outermost node: terms, factors, arguments, items or sides.</summary>
    public ImmutableArray<Expr> Parts { get; }

    /// <summary>The number of nodes.</summary>
    public int Size { get; }

    /// <summary>A bit for each symbol inside, shared by some, which makes most tests for a symbol instant.</summary>
    internal ulong SymbolMask { get; }

    /// <summary>The same for the functions and constants inside: the bits of <see cref="NameBits"/>.</summary>
    internal ulong NameMask { get; }

    /// <summary>The signs that the value can have.</summary>
    internal Sign Sign => sign != 0 ? sign : sign = Signs.Of(this);

    /// <summary>The exact integer.</summary>
    public static implicit operator Expr(int value) => Num(value);

    /// <summary>The exact integer.</summary>
    public static implicit operator Expr(long value) => Num((BigInteger)value);

    /// <summary>The number as <see cref="FromDouble"/> gives it.</summary>
    public static implicit operator Expr(double value) => FromDouble(value);

    /// <summary>Does not compile. Without it, C# would take 't' for the number 116.</summary>
    [Obsolete("A character is no formula. Write Expr.Symbol(\"t\").", error: true)]
    public static implicit operator Expr(char value) =>
        throw new ArgumentException($"A character is no formula. Write Expr.Symbol(\"{value}\").", nameof(value));

    /// <summary>The sum.</summary>
    public static Expr operator +(Expr left, Expr right) => Add(NotNull(left), NotNull(right));

    /// <summary>The difference.</summary>
    public static Expr operator -(Expr left, Expr right) => Add(NotNull(left), Mul(MinusOne, NotNull(right)));

    /// <summary>The negative.</summary>
    public static Expr operator -(Expr value) => Mul(MinusOne, NotNull(value));

    /// <summary>The product.</summary>
    public static Expr operator *(Expr left, Expr right) => Mul(NotNull(left), NotNull(right));

    /// <summary>The quotient.</summary>
    public static Expr operator /(Expr left, Expr right) => Mul(NotNull(left), Build.Pow(NotNull(right), MinusOne));

    /// <summary>The relation, for an assumption or a case of <see cref="Head.Piecewise"/>.</summary>
    public static Expr operator <(Expr left, Expr right) => Relation(left, "<", right);

    /// <summary>The relation, for an assumption or a case of <see cref="Head.Piecewise"/>.</summary>
    public static Expr operator >(Expr left, Expr right) => Relation(left, ">", right);

    /// <summary>The relation, for an assumption or a case of <see cref="Head.Piecewise"/>.</summary>
    public static Expr operator <=(Expr left, Expr right) => Relation(left, "<=", right);

    /// <summary>The relation, for an assumption or a case of <see cref="Head.Piecewise"/>.</summary>
    public static Expr operator >=(Expr left, Expr right) => Relation(left, ">=", right);

    /// <summary>Whether the canonical forms are the same.</summary>
    public static bool operator ==(Expr? left, Expr? right) => left is null ? right is null : left.Equals(right);

    /// <summary>Whether the canonical forms differ.</summary>
    public static bool operator !=(Expr? left, Expr? right) => !(left == right);

    /// <summary>Reads a formula as people type it, such as <c>t^2 e^(-3t) sin 2t</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is no formula. The message names the cause and its column.
    /// </exception>
    /// <remarks>A spelling with two readings is taken in the likelier one. <see cref="Read"/> says which.</remarks>
    public static Expr Parse(string text) => Read(text).Formula;

    /// <summary>Reads a formula as <see cref="Parse"/> does, and gives false where the text is none.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Expr? formula)
    {
        try
        {
            formula = text is null ? null : Parse(text);
        }
        catch (SyntaxException)
        {
            formula = null;
        }

        return formula is not null;
    }

    /// <summary>Reads a formula, with a note on each spelling that has two readings.</summary>
    /// <exception cref="SyntaxException">The text is no formula.</exception>
    public static Reading Read(string text, ReadingSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parser.Read(text, settings ?? ReadingSettings.Default);
    }

    /// <summary>Reads formulas or relations between commas or semicolons, as one list.</summary>
    /// <exception cref="SyntaxException">The text is no such list.</exception>
    public static Reading ReadList(string text, ReadingSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parser.ReadList(text, settings ?? ReadingSettings.Default);
    }

    /// <summary>The shortest decimal that reads back as this number, so 0.1 is exactly 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not finite.</exception>
    public static Expr FromDouble(double value) => double.IsFinite(value)
        ? Num(Expressions.Rational.FromDouble(value))
        : throw new ArgumentOutOfRangeException(nameof(value), "The number is not finite.");

    /// <summary>The number, with each part as <see cref="FromDouble"/> gives it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not finite.</exception>
    public static Expr FromComplex(Complex value) => FromDouble(value.Real) + I * FromDouble(value.Imaginary);

    /// <summary>The exact fraction.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The denominator is zero.</exception>
    public static Expr Rational(BigInteger numerator, BigInteger denominator) => denominator.IsZero
        ? throw new ArgumentOutOfRangeException(nameof(denominator), "The denominator is zero.")
        : Num(new Rational(numerator, denominator));

    /// <summary>A variable or a parameter.</summary>
    /// <exception cref="ArgumentException">The word is no name: see <see cref="Lexicon.IsName"/>.</exception>
    public static Expr Symbol(string name) => new Symbol(Lexicon.RequireName(name));

    /// <summary>An unknown function at an argument, such as y(t). Its derivatives come from Differentiate.</summary>
    /// <exception cref="ArgumentException">The word is no name: see <see cref="Lexicon.IsName"/>.</exception>
    public static Expr Unknown(string name, Expr argument) =>
        new Unknown(Lexicon.RequireName(name), 0, Scalar(argument));

    /// <summary>The principal power. In F# it is <c>x ** y</c>.</summary>
    public static Expr Pow(Expr value, Expr exponent) => Build.Pow(Scalar(value), Scalar(exponent));

    /// <summary>The principal square root.</summary>
    public static Expr Sqrt(Expr value) => Build.Sqrt(Scalar(value));

    /// <summary>The exponential.</summary>
    public static Expr Exp(Expr value) => Build.Exp(Scalar(value));

    /// <summary>The natural logarithm.</summary>
    public static Expr Log(Expr value) => Build.Log(Scalar(value));

    /// <summary>The sine.</summary>
    public static Expr Sin(Expr value) => Build.Sin(Scalar(value));

    /// <summary>The cosine.</summary>
    public static Expr Cos(Expr value) => Build.Cos(Scalar(value));

    /// <summary>Any named function, with the arguments that its <see cref="Head"/> lists.</summary>
    /// <exception cref="ArgumentException">The function does not take these arguments.</exception>
    public static Expr Call(Head head, params Expr[] arguments) => CheckedCall.Of(head, Items(arguments));

    /// <summary>A list: the parameters of hyper and meijerg, a vector, or the rows of a matrix.</summary>
    public static Expr List(params Expr[] items) => new ListOf(Items(items));

    /// <summary>The equation left = right. The operator == compares two formulas instead.</summary>
    public static Expr Equation(Expr left, Expr right) => Relation(left, "==", right);

    /// <summary>A relation by one of the operators &lt; &lt;= &gt; &gt;= == and !=.</summary>
    /// <exception cref="ArgumentException">The operator is none of these.</exception>
    public static Expr Relation(Expr left, string @operator, Expr right) => @operator switch
    {
        null => throw new ArgumentNullException(nameof(@operator)),
        "<" or "<=" or ">" or ">=" or "==" or "!=" => new Relation(Scalar(left), @operator, Scalar(right)),
        _ => throw new ArgumentException($"{@operator} is none of <, <=, >, >=, == and !=.", nameof(@operator)),
    };

    /// <summary>This formula with a value in place of a name.</summary>
    public Expr Substitute(string name, Expr value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        return this.Replace(new Symbol(name), value);
    }

    /// <summary>This formula with values in place of several names at once, so two names can change places.</summary>
    public Expr Substitute(IReadOnlyDictionary<string, Expr> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return this.Replace(values.ToDictionary(
            pair => new Symbol(pair.Key),
            pair => pair.Value ?? throw new ArgumentNullException(nameof(values), $"{pair.Key} has a null value.")));
    }

    /// <summary>The derivative by a name. A step gives an impulse.</summary>
    public Expr Differentiate(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return this.Derivative(new Symbol(name));
    }

    /// <summary>The derivative of an order from 0 to 100.</summary>
    /// <exception cref="ArgumentException">The order is out of range, or the derivative is too large.</exception>
    public Expr Differentiate(string name, int order)
    {
        ArgumentNullException.ThrowIfNull(name);
        return this is ListOf
            ? this.Map(item => item.Differentiate(name, order))
            : CheckedCall.Of(Head.Diff, [this, new Symbol(name), order]);
    }

    /// <summary>
    /// This formula with its products and whole powers of sums multiplied out. The arguments of functions stay.
    /// </summary>
    /// <exception cref="NotSupportedException">The result would have more than 20,000 terms.</exception>
    public Expr Expand() => Expansion.Expand(this);

    /// <summary>
    /// A constant in plain doubles, with no error bound; NaN where it has free names, or needs a series or an
    /// integral. <see cref="Evaluator.Evaluate"/> gives any constant, with a bound.
    /// </summary>
    public Complex Approximate() => Approximation.Approximate(this);

    /// <inheritdoc/>
    public bool Equals(Expr? other) =>
        ReferenceEquals(this, other) || (other is not null && hash == other.hash && SameTree(other));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Expr);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => hash;

    /// <summary>The formula as a textbook would order it, in a syntax that <see cref="Parse"/> reads back.</summary>
    public sealed override string ToString() => Printer.Print(this);

    /// <summary>The same kind of node over other operands, made canonical again.</summary>
    internal virtual Expr With(ImmutableArray<Expr> parts) => this;

    /// <summary>Whether the nodes agree in all but their operands.</summary>
    private protected abstract bool SameHead(Expr other);

    /// <summary>An argument that must be a single value.</summary>
    internal static Expr Scalar(Expr x, [CallerArgumentExpression(nameof(x))] string? parameter = null) =>
        x is null or ListOf or Expressions.Relation ? throw NoScalar(x, parameter) : x;

    /// <summary>A copy of a caller's formulas, none of which is null.</summary>
    internal static ImmutableArray<Expr> Items(
        IEnumerable<Expr> items, [CallerArgumentExpression(nameof(items))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(items, parameter);
        return [.. items.Select(item => item ?? throw new ArgumentNullException(parameter, "An item is null."))];
    }

    private bool SameTree(Expr other)
    {
        var isSame = Size == other.Size && Parts.Length == other.Parts.Length && SameHead(other);
        for (var k = 0; isSame && k < Parts.Length; k++)
        {
            isSame = Parts[k].Equals(other.Parts[k]);
        }

        return isSame;
    }

    private static Expr NotNull(Expr x, [CallerArgumentExpression(nameof(x))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(x, parameter);
        return x;
    }

    private static ArgumentException NoScalar(Expr? x, string? parameter) => x is null
        ? new ArgumentNullException(parameter)
        : new ArgumentException($"{x} is a list or a relation, where a single value is needed.", parameter);
}
