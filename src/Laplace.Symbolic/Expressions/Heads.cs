namespace Laplace.Symbolic.Expressions;

/// <summary>The way from a head to its entry in the catalogue.</summary>
internal static class Heads
{
    extension(Head head)
    {
        /// <summary>The name in the output syntax: the head in small letters, but for five integrals.</summary>
        public string Name => head is Head.Ei or Head.Si or Head.Ci or Head.Shi or Head.Chi
            ? head.ToString()
            : head.ToString().ToLowerInvariant();

        /// <summary>The canonical call. An optional argument may be left out.</summary>
        public Expr Of(params ImmutableArray<Expr> arguments) => Function.With(head).Of(arguments);
    }
}
