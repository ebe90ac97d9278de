namespace Laplace.Benchmarks;

internal static class Report
{
    private static readonly List<string> Goals = [];

    public static void Heading(string suite) => Console.WriteLine($"\n# {suite}");

    public static double Median(IEnumerable<double> values) => Quantile(values, 0.5);

    public static double Quantile(IEnumerable<double> values, double share) =>
        values.Order().ElementAt((int)(share * values.Count()));

    /// <summary>Our time, the peer's where it ran, and how many times faster we are.</summary>
    public static void Compare(string task, double seconds, string peer, double? peerSeconds) =>
        Line(task, Comparison(seconds, peer, peerSeconds));

    /// <summary>A comparison that has a ratio to reach, and is repeated in the <see cref="Summary"/>.</summary>
    public static void Goal(string task, double seconds, string peer, double? peerSeconds, double ratio)
    {
        var verdict = peerSeconds is null ? "not measured" : peerSeconds / seconds >= ratio ? "met" : "MISSED";
        Goals.Add(Row(task, $"{Comparison(seconds, peer, peerSeconds),-44} goal {ratio:0.##}x: {verdict}"));
        Console.WriteLine(Goals[^1]);
    }

    public static void Summary()
    {
        if (Goals.Count > 1)
        {
            Heading("goals");
            Goals.ForEach(Console.WriteLine);
        }
    }

    public static void Line(string task, string figures) => Console.WriteLine(Row(task, figures));

    public static string Time(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:0.0#} us",
        < 1 => $"{seconds * 1e3:0.0#} ms",
        _ => $"{seconds:0.0#} s",
    };

    private static string Row(string task, string figures) => $"{task,-56} {figures}";

    private static string Comparison(double seconds, string peer, double? peerSeconds) => peerSeconds is { } other
        ? $"{Time(seconds),10}   {peer} {Time(other),10}   {other / seconds:0.0#}x"
        : $"{Time(seconds),10}";
}
