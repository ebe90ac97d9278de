namespace Laplace.Host.Plots;

/// <summary>A point of a figure, with a label beside it unless that is empty.</summary>
internal sealed record Mark(MarkKind Kind, double X, double Y, string Label = "");
