using System.Runtime.CompilerServices;

namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The operands of a node that is being built. Nearly all nodes have few, which stay on the stack: building nodes is
/// most of what a search does.
/// </summary>
internal struct Operands
{
    private const int OnStack = 8;

    // What it costs to bring one operand to its place in a canonical node.
    private const int StepsForOperand = 8;

    private Few few;
    private Expr[]? many;

    public int Count { get; private set; }

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public Span<Expr> Items => many is null ? few[..Count] : many.AsSpan(0, Count);

    public static Operands Of(IEnumerable<Expr> items)
    {
        var all = new Operands();
        foreach (var item in items)
        {
            all.Add(item);
        }

        return all;
    }

    public void Add(Expr item)
    {
        if (many is null && Count < OnStack)
        {
            few[Count++] = item;
            return;
        }

        if (many is null || Count == many.Length)
        {
            var larger = new Expr[2 * Count];
            Items.CopyTo(larger);
            many = larger;
        }

        many[Count++] = item;
    }

    public void Add(ReadOnlySpan<Expr> items)
    {
        foreach (var item in items)
        {
            Add(item);
        }
    }

    /// <summary>A few operands, which come nearly in order, are sorted by insertion.</summary>
    public void Sort(Comparison<Expr> order)
    {
        Budget.Charge(StepsForOperand * (Count + 1L) * int.Log2(Count + 2));
        var items = Items;
        if (many is not null)
        {
            items.Sort(order);
            return;
        }

        for (var next = 1; next < items.Length; next++)
        {
            for (var k = next; k > 0 && order(items[k - 1], items[k]) > 0; k--)
            {
                (items[k - 1], items[k]) = (items[k], items[k - 1]);
            }
        }
    }

    [InlineArray(OnStack)]
    private struct Few
    {
        private Expr first;
    }
}
