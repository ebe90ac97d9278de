namespace Laplace.Symbolic;

/// <summary>
/// The outermost node of a formula in its canonical form, as a closed union. x − y is a sum, x/y is a product, and
/// exp(x) and sqrt(x) are powers.
/// </summary>
public abstract class ExprView
{
    private readonly Expr formula;

    private ExprView(Expr formula) => this.formula = formula;

    /// <summary>The formula.</summary>
    public sealed override string ToString() => formula.ToString();

    internal static ExprView Of(Expr x) => x switch
    {
        Expressions.Number(var value) => new Number(x, value.Numerator, value.Denominator),
        Expressions.Constant(var name) => new Constant(x, name),
        Expressions.Symbol(var name) => new Symbol(x, name),
        Expressions.Sum(var terms) => new Sum(x, terms),
        Expressions.Product(var factors) => new Product(x, factors),
        Expressions.Power(var @base, var exponent) => new Power(x, @base, exponent),
        Expressions.Call(var head, var arguments) => new Call(x, head, arguments),
        Expressions.Unknown(var name, var order, var argument) => new Unknown(x, name, order, argument),
        Expressions.Relation(var left, var @operator, var right) => new Relation(x, left, @operator, right),
        _ => new List(x, x.Parts),
    };

    /// <summary>An exact fraction in lowest terms.</summary>
    public sealed class Number : ExprView
    {
        internal Number(Expr x, BigInteger numerator, BigInteger denominator) : base(x) =>
            (Numerator, Denominator) = (numerator, denominator);

        /// <summary>The numerator, which has the sign.</summary>
        public BigInteger Numerator { get; }

        /// <summary>The positive denominator.</summary>
        public BigInteger Denominator { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out BigInteger numerator, out BigInteger denominator) =>
            (numerator, denominator) = (Numerator, Denominator);
    }

    /// <summary>A named constant.</summary>
    public sealed class Constant : ExprView
    {
        internal Constant(Expr x, string name) : base(x) => Name = name;

        /// <summary>pi, e, i, eulergamma, inf, or undefined: the result of a division by zero.</summary>
        public string Name { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out string name) => name = Name;
    }

    /// <summary>A variable or a parameter.</summary>
    public sealed class Symbol : ExprView
    {
        internal Symbol(Expr x, string name) : base(x) => Name = name;

        /// <summary>Its name.</summary>
        public string Name { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out string name) => name = Name;
    }

    /// <summary>A sum.</summary>
    public sealed class Sum : ExprView
    {
        internal Sum(Expr x, ImmutableArray<Expr> terms) : base(x) => Terms = terms;

        /// <summary>Two or more unlike terms, with any number last.</summary>
        public ImmutableArray<Expr> Terms { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out ImmutableArray<Expr> terms) => terms = Terms;
    }

    /// <summary>A product.</summary>
    public sealed class Product : ExprView
    {
        internal Product(Expr x, ImmutableArray<Expr> factors) : base(x) => Factors = factors;

        /// <summary>Two or more factors with distinct bases, with any number first.</summary>
        public ImmutableArray<Expr> Factors { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out ImmutableArray<Expr> factors) => factors = Factors;
    }

    /// <summary>The principal power.</summary>
    public sealed class Power : ExprView
    {
        internal Power(Expr x, Expr @base, Expr exponent) : base(x) => (Base, Exponent) = (@base, exponent);

        /// <summary>The base.</summary>
        public Expr Base { get; }

        /// <summary>The exponent.</summary>
        public Expr Exponent { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out Expr @base, out Expr exponent) => (@base, exponent) = (Base, Exponent);
    }

    /// <summary>A named function.</summary>
    public sealed class Call : ExprView
    {
        internal Call(Expr x, Head head, ImmutableArray<Expr> arguments) : base(x) =>
            (Head, Arguments) = (head, arguments);

        /// <summary>Which function it is.</summary>
        public Head Head { get; }

        /// <summary>The arguments, the optional ones included.</summary>
        public ImmutableArray<Expr> Arguments { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out Head head, out ImmutableArray<Expr> arguments) =>
            (head, arguments) = (Head, Arguments);
    }

    /// <summary>An unknown function or a derivative of one, such as y''(t).</summary>
    public sealed class Unknown : ExprView
    {
        internal Unknown(Expr x, string name, int order, Expr argument) : base(x) =>
            (Name, Order, Argument) = (name, order, argument);

        /// <summary>Its name.</summary>
        public string Name { get; }

        /// <summary>The order of the derivative.</summary>
        public int Order { get; }

        /// <summary>The argument.</summary>
        public Expr Argument { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out string name, out int order, out Expr argument) =>
            (name, order, argument) = (Name, Order, Argument);
    }

    /// <summary>An equation or an inequality.</summary>
    public sealed class Relation : ExprView
    {
        internal Relation(Expr x, Expr left, string @operator, Expr right) : base(x) =>
            (Left, Operator, Right) = (left, @operator, right);

        /// <summary>The left side.</summary>
        public Expr Left { get; }

        /// <summary>One of &lt; &lt;= &gt; &gt;= == and !=.</summary>
        public string Operator { get; }

        /// <summary>The right side.</summary>
        public Expr Right { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out Expr left, out string @operator, out Expr right) =>
            (left, @operator, right) = (Left, Operator, Right);
    }

    /// <summary>A list.</summary>
    public sealed class List : ExprView
    {
        internal List(Expr x, ImmutableArray<Expr> items) : base(x) => Items = items;

        /// <summary>The items, which may be lists.</summary>
        public ImmutableArray<Expr> Items { get; }

        /// <summary>For positional patterns.</summary>
        public void Deconstruct(out ImmutableArray<Expr> items) => items = Items;
    }
}
