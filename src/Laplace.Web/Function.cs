namespace Laplace.Web;

/// <summary>A formula of a reply that is a known function of one variable, such as f(t).</summary>
internal sealed record Function(string Label, string Variable, Expr Formula)
{
    /// <summary>By custom a transform has a capital letter.</summary>
    public bool IsTransform => char.IsUpper(Label[0]);

    /// <summary>The function that a line gives; none where it is a matrix, an equation or an unknown.</summary>
    public static IEnumerable<Function> Of(Labelled line) =>
        line.Label.Split('(', ')') is [[_, ..], var variable, ""]
        && Lexicon.IsName(variable)
        && line.Formula.IsScalar
        && !line.Formula.Contains(node => node.View is ExprView.Unknown)
            ? [new(line.Label, variable, line.Whole)]
            : [];
}
