namespace Laplace.Symbolic;

internal static class Build;
