namespace Laplace.Host.Commands.Samples;

/// <summary>Reports one of several equal parts of some work as its share of the whole.</summary>
internal sealed class ProgressPart(IProgress<double> whole, long index, long parts) : IProgress<double>
{
    public void Report(double value) => whole.Report((index + value) / parts);
}
