namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// What a name stands for: a formula, the symbol in it that a call replaces, and whether it was typed with decimals.
/// </summary>
internal sealed record Definition(Expr Value, Symbol? Argument, bool HasDecimals);

/// <summary>A formula as it was read.</summary>
/// <param name="Formula">The formula, over plain symbols.</param>
/// <param name="Notes">How each spelling that has two readings was taken.</param>
/// <param name="HasDecimals">Whether a decimal was typed, so that the answer should show decimals too.</param>
internal sealed record Reading(Expr Formula, ImmutableArray<string> Notes, bool HasDecimals);
