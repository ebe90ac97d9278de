namespace Laplace.Host.Output;

/// <summary>Questions on the shape of a formula that several commands ask.</summary>
internal static class Shapes
{
    extension(Expr x)
    {
        public bool IsList => x.View is ExprView.List;

        /// <summary>Whether it is a single value, and so neither a list nor a relation.</summary>
        public bool IsScalar => x.View is not (ExprView.List or ExprView.Relation);

        /// <summary>The items of a list, or else the formula alone.</summary>
        public ImmutableArray<Expr> Entries => x.IsList ? x.Parts : [x];

        /// <summary>Whether this node or one below it passes the test.</summary>
        public bool Contains(Func<Expr, bool> test) => test(x) || x.Parts.Any(part => part.Contains(test));

        /// <summary>The views of this node and all below it, inner ones first.</summary>
        public List<ExprView> Nodes()
        {
            var nodes = new List<ExprView>();
            Gather(x, nodes);
            return nodes;
        }
    }

    private static void Gather(Expr x, List<ExprView> nodes)
    {
        foreach (var part in x.Parts)
        {
            Gather(part, nodes);
        }

        nodes.Add(x.View);
    }
}
