namespace Laplace.Host.Output;

/// <summary>
/// Lower &lt; quantity &lt; Upper, for a quantity such as Re s. The keys name the bounds in JSON, where they appear
/// there.
/// </summary>
internal sealed record Region(
    string Quantity, Expr Lower, string? LowerKey = null, Expr? Upper = null, string? UpperKey = null)
{
    /// <summary>Whether the quantity may equal its lower bound, as an index may.</summary>
    public bool IsClosed { get; init; }
}
