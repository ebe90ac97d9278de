namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>The names under which other systems ask for a transform or a solution.</summary>
internal static class QueryCalls
{
    public static QueryKind? KindOf(string name) =>
        name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant() switch
        {
            "LAPLACE" or "LAPLACETRANSFORM" => QueryKind.Transform,
            "ILAPLACE" or "INVLAPLACE" or "ILT" or "INVERSELAPLACE" or "INVERSELAPLACETRANSFORM" or "INVERTLAPLACE" =>
                QueryKind.Inverse,
            "DSOLVE" or "DSOLVEVALUE" or "DESOLVE" or "DESOLVELAPLACE" or "DESOLVESYSTEM" or "ODE2" or "IC1" or "IC2"
                or "RSOLVE" or "RSOLVEVALUE" or "SOLVEREC" or "PDSOLVE" => QueryKind.Solve,
            "ZTRANS" or "ZTRANSFORM" => QueryKind.ZTransform,
            "IZTRANS" or "INVZTRANS" or "INVERSEZTRANSFORM" => QueryKind.InverseZTransform,
            _ => null,
        };
}
