namespace Laplace.Symbolic;

/// <summary>
/// An immutable formula over exact rationals, kept in a canonical form: spellings that differ in order, grouping or
/// like terms are equal.
/// </summary>
public abstract class Expr : IEquatable<Expr>
{
    /// <summary>2³² over the golden ratio, which spreads a change in any bit over the higher ones.</summary>
    private const int HashMultiplier = unchecked((int)0x9E3779B9);

    private readonly int hash;
    private Sign sign;

    private protected Expr(int seed, ImmutableArray<Expr> parts, ulong symbolMask = 0)
    {
        Parts = parts;
        long size = 1;
        foreach (var part in parts)
        {
            seed = (int.RotateLeft(seed, 5) ^ part.hash) * HashMultiplier;
            symbolMask |= part.SymbolMask;
            size += part.Size;
        }

        (hash, SymbolMask, Size) = (seed, symbolMask, (int)Math.Min(size, int.MaxValue));
    }

    /// <summary>The names of the variables and parameters, in alphabetical order.</summary>
    public IReadOnlyList<string> Names => [.. this.FreeSymbols().Select(symbol => symbol.Name)];

    /// <summary>The operands.</summary>
    internal ImmutableArray<Expr> Parts { get; }

    /// <summary>The number of nodes.</summary>
    internal int Size { get; }

    /// <summary>A bit for each symbol inside, shared by some, which makes most tests for a symbol instant.</summary>
    internal ulong SymbolMask { get; }

    /// <summary>The signs that the value can have.</summary>
    internal Sign Sign => sign != 0 ? sign : sign = Signs.Of(this);

    /// <summary>The exact integer.</summary>
    public static implicit operator Expr(int value) => Num(value);

    /// <summary>The sum.</summary>
    public static Expr operator +(Expr left, Expr right) => Add(left, right);

    /// <summary>The difference.</summary>
    public static Expr operator -(Expr left, Expr right) => Add(left, -right);

    /// <summary>The negative.</summary>
    public static Expr operator -(Expr value) => Mul(MinusOne, value);

    /// <summary>The product.</summary>
    public static Expr operator *(Expr left, Expr right) => Mul(left, right);

    /// <summary>The quotient.</summary>
    public static Expr operator /(Expr left, Expr right) => Mul(left, Pow(right, MinusOne));

    /// <summary>Whether the canonical forms are the same.</summary>
    public static bool operator ==(Expr? left, Expr? right) => left is null ? right is null : left.Equals(right);

    /// <summary>Whether the canonical forms differ.</summary>
    public static bool operator !=(Expr? left, Expr? right) => !(left == right);

    /// <summary>Reads a formula as people type it, such as <c>t^2 e^(-3t) sin 2t</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is no formula. The message names the cause and its column.
    /// </exception>
    public static Expr Parse(string text) => Parser.Parse(text);

    /// <summary>The shortest decimal that reads back as this number, so 0.1 is exactly 1/10.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not finite.</exception>
    public static Expr FromDouble(double value) =>
        double.IsFinite(value) ? Num(Rational.FromDouble(value))
            : throw new ArgumentOutOfRangeException(nameof(value), "The number is not finite.");

    /// <summary>This formula with a value in place of a name.</summary>
    public Expr Substitute(string name, Expr value) => this.Replace(new Symbol(name), value);

    /// <summary>The derivative by a name. A step gives an impulse.</summary>
    public Expr Differentiate(string name) => this.Derivative(new Symbol(name));

    /// <inheritdoc/>
    public bool Equals(Expr? other) =>
        ReferenceEquals(this, other)
            || (other is not null
                && hash == other.hash
                && SameHead(other)
                && Parts.AsSpan().SequenceEqual(other.Parts.AsSpan()));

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
}
