using System.Runtime.InteropServices;

namespace Laplace.Symbolic.Expressions;

/// <summary>
/// Searching and rewriting a tree. A sum, an integral, a sum over roots and a zero each bind a name.
/// </summary>
internal static class Traversal
{
    // Shared subtrees can make the size of a formula far larger than its memory.
    private const int LargestReserved = 1024;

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
        public bool HasI => (x.NameMask & NameBits.ImaginaryUnit) != 0;

        /// <summary>
        /// Whether a part is undefined, even one that does not absorb the rest, such as an item of a list.
        /// </summary>
        public bool HasUndefined => (x.NameMask & NameBits.Undefined) != 0;

        /// <summary>Whether an unknown function occurs.</summary>
        public bool HasUnknown => (x.NameMask & NameBits.UnknownFunction) != 0;

        /// <summary>Whether any known function occurs.</summary>
        public bool HasCall => (x.NameMask & NameBits.AnyHead) != 0;

        /// <summary>Whether this is e to a power that holds the variable.</summary>
        public bool IsExponentialIn(Symbol variable) => x.Base == E && x.Has(variable);

        /// <summary>Whether a function with one of these heads occurs.</summary>
        public bool Calls(params ReadOnlySpan<Head> heads) => FindsCall(x, heads, NameBits.Of(heads), null);

        /// <summary>
        /// Whether a function with one of these heads is applied to something that holds the variable.
        /// </summary>
        public bool CallsOn(Symbol variable, params ReadOnlySpan<Head> heads) =>
            FindsCall(x, heads, NameBits.Of(heads), variable);

        /// <summary>
        /// Whether a function other than the logarithm is applied to something that holds the variable.
        /// </summary>
        public bool HasFunctionOf(Symbol variable) =>
            x.HasCall && x.Contains(node => node is Call(not Head.Log, _) && node.Has(variable));

        /// <summary>This node and all below it, inner ones first.</summary>
        public List<Expr> Nodes()
        {
            var nodes = new List<Expr>(Math.Min(x.Size, LargestReserved));
            GatherNodes(x, nodes);
            return nodes;
        }

        /// <summary>The free symbols in alphabetical order.</summary>
        public ImmutableArray<Symbol> FreeSymbols()
        {
            if (x.SymbolMask == 0)
            {
                return [];
            }

            var symbols = new List<Symbol>();
            GatherSymbols(x, symbols);
            for (var k = symbols.Count - 1; k >= 0 && x.HasCall; k--)
            {
                if (!x.Has(symbols[k]))
                {
                    symbols.RemoveAt(k);
                }
            }

            symbols.Sort((first, second) => string.CompareOrdinal(first.Name, second.Name));
            return [.. symbols];
        }

        /// <summary>The same node over rewritten operands.</summary>
        public Expr Map(Func<Expr, Expr> rewrite) => MapWith(x, rewrite, static (part, change) => change(part));

        /// <summary>Rewrites every node, inner ones first.</summary>
        public Expr Rewrite(Func<Expr, Expr> rule) =>
            rule(x.Parts.IsEmpty ? x : MapWith(x, rule, static (part, change) => part.Rewrite(change)));

        /// <summary>
        /// Puts a value for each free occurrence of a symbol, or for each node equal to any other expression.
        /// </summary>
        public Expr Replace(Expr target, Expr value) => x switch
        {
            _ when (x.SymbolMask & target.SymbolMask) != target.SymbolMask => x,
            _ when (x.NameMask & target.NameMask) != target.NameMask => x,
            _ when x == target => value,
            _ when x.BoundSymbol is { } bound && ReplacedInBinder(x, bound, target, value) is { } replaced => replaced,
            _ => MapWith(x, (target, value), static (part, pair) => part.Replace(pair.target, pair.value)),
        };

        /// <summary>Puts values for several symbols at once.</summary>
        public Expr Replace(IReadOnlyDictionary<Symbol, Expr> values) => x switch
        {
            { SymbolMask: 0 } => x,
            Symbol symbol => values.TryGetValue(symbol, out var value) ? value : symbol,
            _ when x.BoundSymbol is { } bound && Captures(x, bound, values) =>
                Rebind(x, FreshSymbol(bound.Name, bound.Traits, [x, .. values.Keys, .. values.Values])).Replace(values),
            _ => MapWith(x, values, static (part, all) => part.Replace(all)),
        };
    }

    /// <summary>Values given by name, keyed by the plain symbols of those names.</summary>
    /// <exception cref="ArgumentException">A value is infinite.</exception>
    public static Dictionary<Symbol, Expr> BySymbol(this IReadOnlyDictionary<string, Expr> values) =>
        values.ToDictionary(
            pair => new Symbol(pair.Key),
            pair => (pair.Value ?? throw new ArgumentNullException(nameof(values), $"{pair.Key} is null.")).IsInfinite
                ? throw new ArgumentException($"The value of {pair.Key} must be finite.")
                : pair.Value);

    /// <summary>A symbol named like the suggestion whose name occurs in none of the expressions.</summary>
    public static Symbol FreshSymbol(string suggestion, Traits traits, params Expr[] taken) => new(
        ((string[])[suggestion, "k", "j", "m", "n"])
            .Concat(Enumerable.Range(1, int.MaxValue - 1).Select(k => $"{suggestion}_{k}"))
            .First(name => !taken.Any(x => x.Contains(node => node is Symbol symbol && symbol.Name == name))),
        traits);

    /// <summary>The state stands in for a closure, which every node of a walk would allocate.</summary>
    private static Expr MapWith<TState>(Expr x, TState state, Func<Expr, TState, Expr> rewrite)
    {
        Expr[]? changed = null;
        for (var k = 0; k < x.Parts.Length; k++)
        {
            if (rewrite(x.Parts[k], state) is var part && part != x.Parts[k])
            {
                (changed ??= x.Parts.AsSpan().ToArray())[k] = part;
            }
        }

        return changed is null ? x : x.With(ImmutableCollectionsMarshal.AsImmutableArray(changed));
    }

    /// <summary>Null where the bound name is neither the target nor in the value.</summary>
    private static Expr? ReplacedInBinder(Expr binder, Symbol bound, Expr target, Expr value)
    {
        var scope = ScopeOf(bound, binder);
        var (inside, outside) = (binder.Parts[..scope], binder.Parts[scope..]);
        if (bound == target)
        {
            return binder.With([.. inside, .. outside.Select(part => part.Replace(target, value))]);
        }

        return value.Has(bound) && inside.Any(part => part.Contains(target.Equals))
            ? Rebind(binder, FreshSymbol(bound.Name, bound.Traits, binder, value)).Replace(target, value)
            : null;
    }

    private static bool Captures(Expr binder, Symbol bound, IReadOnlyDictionary<Symbol, Expr> values) =>
        values.Any(pair => pair.Key == bound || (pair.Value.Has(bound) && binder.Has(pair.Key)));

    private static bool FindsCall(Expr x, ReadOnlySpan<Head> heads, ulong bits, Symbol? variable)
    {
        if ((x.NameMask & bits) == 0)
        {
            return false;
        }

        foreach (var head in heads)
        {
            if (x is Call call && call.Head == head && (variable is null || x.Has(variable)))
            {
                return true;
            }
        }

        foreach (var part in x.Parts)
        {
            if (FindsCall(part, heads, bits, variable))
            {
                return true;
            }
        }

        return false;
    }

    private static void GatherNodes(Expr x, List<Expr> nodes)
    {
        foreach (var part in x.Parts)
        {
            GatherNodes(part, nodes);
        }

        nodes.Add(x);
    }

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
