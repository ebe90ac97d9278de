namespace Laplace.Symbolic.Course;

/// <summary>The lines of a derivation, as they are written down.</summary>
internal sealed class Worksheet
{
    private readonly List<(string Explanation, List<Expr> Equations)> lines = [];

    /// <summary>Each step has no formula before it, and after it an equation or a list of them.</summary>
    public ImmutableArray<DerivationStep> Steps =>
    [
        .. lines.Select(line =>
            new DerivationStep(line.Explanation, null, line.Equations is [var only] ? only : List(line.Equations))),
    ];

    /// <summary>Adds the equations that say something new. Uses of one rule in a row make one step.</summary>
    public void Add(string explanation, params IEnumerable<Expr> equations)
    {
        var added = equations.Where(x => x is Relation && !lines.Exists(line => line.Equations.Contains(x))).ToList();
        if (lines is [.., var last] && last.Explanation == explanation)
        {
            last.Equations.AddRange(added);
        }
        else if (added is not [])
        {
            lines.Add((explanation, added));
        }
    }
}
