namespace Laplace.Numeric.Precision;

/// <summary>Ends a computation that has passed a limit of size, its budget of steps, or the user's timeout.</summary>
internal sealed class TooLargeException(string message) : NotSupportedException(message);
