namespace Laplace.Symbolic.Expressions;

/// <summary>Views of any expression as a sum, a product or a power.</summary>
internal static class Shapes
{
    extension(Expr x)
    {
        public bool IsZero => x is Number({ IsZero: true });

        public bool IsOne => x is Number({ IsOne: true });

        public bool IsInfinite => x == Infinity || x == MinusInfinity;

        public ImmutableArray<Expr> Terms => x is Sum ? x.Parts : x.IsZero ? [] : [x];

        public ImmutableArray<Expr> Factors => x is Product ? x.Parts : x.IsOne ? [] : [x];

        public Expr Base => x is Power ? x.Parts[0] : x;

        public Expr Exponent => x is Power ? x.Parts[1] : One;

        /// <summary>The numeric factor of a term.</summary>
        public Rational Coefficient =>
            x is Number number ? number.Value : x is Product && x.Parts[0] is Number first ? first.Value : 1;

        /// <summary>A term without its numeric factor.</summary>
        public Expr Monic => x switch
        {
            Number => One,
            Product([Number, var only]) => only,
            Product([Number, .. var rest]) => new Product(rest),
            _ => x,
        };

        /// <summary>The numeric term of a sum.</summary>
        public Rational NumericTerm =>
            x is Number number ? number.Value : x is Sum && x.Parts[^1] is Number last ? last.Value : 0;

        /// <summary>Whether the leading term has a minus sign. True of exactly one of x and −x.</summary>
        public bool LooksNegative => (x is Sum ? x.Parts[0] : x).Coefficient.Sign < 0;

        /// <summary>The value, if it is an integer that is small enough to count up to.</summary>
        public int? SmallInteger =>
            x is Number({ IsInteger: true } value) && value >= -65_536 && value < 65_536 ? (int)value.Numerator : null;

        /// <summary>The exponent of a base among the factors, which is zero where it is none of them.</summary>
        public Expr ExponentOf(Expr @base)
        {
            foreach (var factor in x.Factors)
            {
                if (factor.Base == @base)
                {
                    return factor.Exponent;
                }
            }

            return Zero;
        }

        /// <summary>x = constant · rest, where the constant takes every factor that is free of the variable.</summary>
        public (Expr Constant, Expr Varying) Separate(Symbol variable) =>
            x.Part(variable, static (factor, symbol) => factor.Has(symbol));

        /// <summary>The products of the factors that fail a test, and of those that pass it.</summary>
        public (Expr Failing, Expr Passing) Part<TState>(TState state, Func<Expr, TState, bool> test)
        {
            if (x is not Product)
            {
                return x.IsOne || test(x, state) ? (One, x) : (x, One);
            }

            var (failing, passing) = (new Operands(), new Operands());
            foreach (var factor in x.Parts)
            {
                (test(factor, state) ? ref passing : ref failing).Add(factor);
            }

            return failing.Count == 0 ? (One, x)
                : passing.Count == 0 ? (x, One)
                : (Mul(failing.Items), Mul(passing.Items));
        }

        /// <summary>Whether it is a sum of terms tⁿ·e^(λt), with sinusoids.</summary>
        public bool IsExponentialPolynomialIn(Symbol t) => !x.Has(t) || x switch
        {
            Sum or Product => x.Parts.All(part => part.IsExponentialPolynomialIn(t)),
            Power(var @base, Number({ IsInteger: true, Sign: > 0 })) => @base.IsExponentialPolynomialIn(t),
            Power(var @base, var exponent) => !@base.Has(t) && exponent.Linear(t) is not null,
            Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, [var argument]) => argument.Linear(t) is not null,
            _ => x == t,
        };

        /// <summary>x = slope · variable + offset, or null where x is not of that form.</summary>
        public (Expr Slope, Expr Offset)? Linear(Symbol variable)
        {
            if (!x.Has(variable))
            {
                return (Zero, x);
            }

            if (x is Product)
            {
                var (constant, varying) = x.Separate(variable);
                return varying is not Product && varying.Linear(variable) is var (slope, offset)
                    ? (constant * slope, constant * offset)
                    : null;
            }

            if (x is not Sum)
            {
                return x == variable ? (One, Zero) : null;
            }

            var (slopes, offsets) = (new Operands(), new Operands());
            foreach (var term in x.Parts)
            {
                if (term.Linear(variable) is not { } line)
                {
                    return null;
                }

                slopes.Add(line.Slope);
                offsets.Add(line.Offset);
            }

            return (Add(slopes.Items), Add(offsets.Items));
        }

        /// <summary>x = constant · variable^exponent, or null where x is not of that form.</summary>
        public (Expr Constant, Expr Exponent)? Monomial(Symbol variable) => x.Separate(variable) switch
        {
            (var constant, { IsOne: true }) => (constant, Zero),
            var (constant, varying) when varying.Base == variable && !varying.Exponent.Has(variable) =>
                (constant, varying.Exponent),
            _ => null,
        };
    }
}
