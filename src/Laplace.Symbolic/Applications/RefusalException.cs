namespace Laplace.Symbolic.Applications;

/// <summary>
/// Ends an application from deep within. <see cref="Scope.Guard"/> turns it into a value before it reaches a caller.
/// </summary>
internal sealed class RefusalException(string reason) : Exception(reason);
