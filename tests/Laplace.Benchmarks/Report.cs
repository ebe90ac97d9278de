namespace Laplace.Benchmarks;

internal static class Report
{
    public static void Heading(string suite) => Console.WriteLine($"\n# {suite}");

    public static double Median(IEnumerable<double> values) => Quantile(values, 0.5);

    public static double Quantile(IEnumerable<double> values, double share) =>
        values.Order().ElementAt((int)(share * values.Count()));

    /// <summary>Our time, the peer's where it ran, and how many times faster we are.</summary>
    public static void Compare(string task, double seconds, string peer, double? peerSeconds) =>
        Line(task, peerSeconds is { } other ? $"{Time(seconds),10}   {peer} {Time(other),10}   {other / seconds:0.0#}x"
            : $"{Time(seconds),10}");

    public static void Line(string task, string figures) => Console.WriteLine($"{task,-56} {figures}");

    public static string Time(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:0.0#} us",
        < 1 => $"{seconds * 1e3:0.0#} ms",
        _ => $"{seconds:0.0#} s",
    };
}
