namespace Laplace.Symbolic;

internal static class Parser
{
    public static Expr Parse(string text) => throw new FormatException(text);
}
