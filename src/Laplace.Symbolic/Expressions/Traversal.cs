namespace Laplace.Symbolic.Expressions;

/// <summary>
/// Searching and rewriting a tree. A sum, an integral, a sum over roots and a zero each bind a name.
/// </summary>
internal static class Traversal
{
    extension(Expr x)
    {
        /// <summary>The name that this node binds, in the first <see cref="Function.Scope"/> of its parts.</summary>
        public Symbol? BoundSymbol => x is Call { Function.Scope: > 0 } ? x.Parts[1] as Symbol : null;

        /// <summary>Whether the symbol occurs free.</summary>
        public bool Has(Symbol symbol)
        {
            if ((x.SymbolMask & symbol.SymbolMask) != symbol.SymbolMask)
            {
                return false;
            }

            foreach (var part in x.Parts.AsSpan(ScopeOf(symbol, x)..))
            {
                if (part.Has(symbol))
                {
                    return true;
                }
            }

            return x == symbol;
        }

        /// <summary>Whether this node or one below it passes the test.</summary>
        public bool Contains(Func<Expr, bool> test)
        {
            foreach (var part in x.Parts)
            {
                if (part.Contains(test))
                {
                    return true;
                }
            }

            return test(x);
        }

        /// <summary>Whether the imaginary unit occurs.</summary>
        public bool HasI => x.Contains(static node => node == I);

        /// <summary>
        /// Whether a part is undefined, even one that does not absorb the rest, such as an item of a list.
        /// </summary>
        public bool HasUndefined => x.Contains(static node => node == Undefined);

        /// <summary>Whether an unknown function occurs.</summary>
        public bool HasUnknown => x.Contains(static node => node is Unknown);

        /// <summary>Whether this is e to a power that holds the variable.</summary>
        public bool IsExponentialIn(Symbol variable) => x.Base == E && x.Has(variable);

        /// <summary>Whether a function with one of these heads occurs.</summary>
        public bool Calls(params Head[] heads) => x.Contains(node => node is Call call && heads.Contains(call.Head));

        /// <summary>
        /// Whether a function with one of these heads is applied to something that holds the variable.
        /// </summary>
        public bool CallsOn(Symbol variable, params Head[] heads) =>
            x.Contains(node => node is Call call && heads.Contains(call.Head) && node.Has(variable));

        /// <summary>
        /// Whether a function other than the logarithm is applied to something that holds the variable.
        /// </summary>
        public bool HasFunctionOf(Symbol variable) =>
            x.Contains(node => node is Call(not Head.Log, _) && node.Has(variable));

        /// <summary>This node and all below it, inner ones first.</summary>
        public List<Expr> Nodes()
        {
            var nodes = new List<Expr>();
            x.Contains(node =>
            {
                nodes.Add(node);
                return false;
            });
            return nodes;
        }

        /// <summary>The free symbols in alphabetical order.</summary>
        public ImmutableArray<Symbol> FreeSymbols()
        {
            var symbols = new List<Symbol>();
            GatherSymbols(x, symbols);
            symbols.RemoveAll(symbol => !x.Has(symbol));
            symbols.Sort((first, second) => string.CompareOrdinal(first.Name, second.Name));
            return [.. symbols];
        }

        /// <summary>The same node over rewritten operands.</summary>
        public Expr Map(Func<Expr, Expr> rewrite)
        {
            Expr[]? changed = null;
            for (var k = 0; k < x.Parts.Length; k++)
            {
                if (rewrite(x.Parts[k]) is var part && part != x.Parts[k])
                {
                    (changed ??= [.. x.Parts])[k] = part;
                }
            }

            return changed is null ? x : x.With([.. changed]);
        }

        /// <summary>Rewrites every node, inner ones first.</summary>
        public Expr Rewrite(Func<Expr, Expr> rule) => rule(x.Parts.IsEmpty ? x : x.Map(part => part.Rewrite(rule)));

        /// <summary>
        /// Puts a value for each free occurrence of a symbol, or for each node equal to any other expression.
        /// </summary>
        public Expr Replace(Expr target, Expr value) => x switch
        {
            _ when (x.SymbolMask & target.SymbolMask) != target.SymbolMask => x,
            _ when x == target => value,
            _ when ScopeOf(target, x) is > 0 and var scope =>
                x.With([.. x.Parts[..scope], .. x.Parts[scope..].Select(part => part.Replace(target, value))]),
            _ when x.BoundSymbol is { } bound && value.Has(bound)
                && x.Parts[..ScopeOf(bound, x)].Any(part => part.Contains(target.Equals)) =>
                Rebind(x, FreshSymbol(bound.Name, bound.Traits, x, value)).Replace(target, value),
            _ => x.Map(part => part.Replace(target, value)),
        };

        /// <summary>Puts values for several symbols at once.</summary>
        public Expr Replace(IReadOnlyDictionary<Symbol, Expr> values) => x switch
        {
            { SymbolMask: 0 } => x,
            Symbol symbol => values.GetValueOrDefault(symbol, symbol),
            _ when x.BoundSymbol is { } bound
                && values.Any(pair => pair.Key == bound || (pair.Value.Has(bound) && x.Has(pair.Key))) =>
                Rebind(x, FreshSymbol(bound.Name, bound.Traits, [x, .. values.Keys, .. values.Values])).Replace(values),
            _ => x.Map(part => part.Replace(values)),
        };
    }

    /// <summary>Values given by name, keyed by the plain symbols of those names.</summary>
    /// <exception cref="ArgumentException">A value is infinite.</exception>
    public static Dictionary<Symbol, Expr> BySymbol(this IReadOnlyDictionary<string, Expr> values) =>
        values.ToDictionary(
            pair => new Symbol(pair.Key),
            pair => pair.Value.IsInfinite
                ? throw new ArgumentException($"The value of {pair.Key} must be finite.")
                : pair.Value);

    /// <summary>A symbol named like the suggestion whose name occurs in none of the expressions.</summary>
    public static Symbol FreshSymbol(string suggestion, Traits traits, params Expr[] taken) => new(
        ((string[])[suggestion, "k", "j", "m", "n"])
            .Concat(Enumerable.Range(1, int.MaxValue - 1).Select(k => $"{suggestion}_{k}"))
            .First(name => !taken.Any(x => x.Contains(node => node is Symbol symbol && symbol.Name == name))),
        traits);

    private static void GatherSymbols(Expr x, List<Symbol> found)
    {
        if (x is Symbol symbol && !found.Contains(symbol))
        {
            found.Add(symbol);
        }

        foreach (var part in x.SymbolMask == 0 ? [] : x.Parts)
        {
            GatherSymbols(part, found);
        }
    }

    /// <summary>The number of leading parts of the node in which the symbol is bound.</summary>
    private static int ScopeOf(Expr symbol, Expr x) =>
        x is Call { Function.Scope: > 0 and var scope } && x.Parts[1] == symbol ? scope : 0;

    private static Expr Rebind(Expr binder, Symbol fresh)
    {
        var bound = binder.Parts[1];
        var scope = ScopeOf(bound, binder);
        return binder.With([.. binder.Parts.Select((part, k) => k < scope ? part.Replace(bound, fresh) : part)]);
    }
}
