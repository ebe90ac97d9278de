namespace Laplace.Symbolic;

/// <summary>Ends a search for a formula that has passed a size limit or its time. The fallback takes over.</summary>
internal sealed class TooLargeException(string message) : Exception(message);
