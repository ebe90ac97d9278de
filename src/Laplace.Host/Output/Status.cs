namespace Laplace.Host.Output;

/// <summary>The kind of a reply, which is <c>status</c> in JSON.</summary>
internal enum Status
{
    /// <summary>A formula.</summary>
    Closed,

    /// <summary>Values or findings, and no formula.</summary>
    Numeric,

    /// <summary>No answer exists, or none could be computed.</summary>
    None,

    /// <summary>Bad input.</summary>
    Error,
}
