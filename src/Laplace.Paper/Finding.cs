namespace Laplace.Paper;

/// <summary>What the paper says of a quantity, and what was measured.</summary>
/// <param name="Section">The section or appendix.</param>
/// <param name="Quantity">What was measured.</param>
/// <param name="Claim">What the paper says; empty where it is silent.</param>
/// <param name="Measured">The result.</param>
/// <param name="Passed">
/// Whether this library met its own standard of accuracy, if one applies. It does not judge the claim.
/// </param>
public sealed record Finding(string Section, string Quantity, string Claim, string Measured, bool? Passed);
