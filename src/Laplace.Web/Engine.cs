using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace Laplace.Web;

/// <summary>What the page asks of its worker. Each call takes the line as it was typed, and gives JSON.</summary>
internal static partial class Engine
{
    /// <summary>The plot and the parameter sets of a line are asked for after its answer.</summary>
    private static Problem? latest;

    /// <summary>The line as it is read, with no search.</summary>
    [JSExport]
    public static string Read(string line) => Guarded(() => ReplyView.Of(Problem.Preview(line)));

    [JSExport]
    public static string Solve(string line) => Guarded(() =>
    {
        var problem = ProblemOf(line);
        var view = ReplyView.Of(problem.Reply);
        view["plot"] = Plot.Of(problem)?.Controls();
        return view;
    });

    /// <param name="line">The line.</param>
    /// <param name="values">Those of the parameters, in the order of their sliders.</param>
    /// <param name="span">The last time to draw.</param>
    [JSExport]
    public static string Draw(string line, double[] values, double span) =>
        Guarded(() => Plot.Of(ProblemOf(line))!.Draw(values, span));

    [JSExport]
    public static string Sets(string line) => Guarded(() => SetsView.Of(ProblemOf(line).Reply));

    private static Problem ProblemOf(string line) => latest = latest?.Line == line ? latest : Problem.Solve(line);

    private static string Guarded(Func<JsonObject> work)
    {
        try
        {
            return work().ToJsonString();
        }
        catch (Exception failure)
        {
            return ReplyView.Of(Failures.Explain(failure)).ToJsonString();
        }
    }

    /// <summary>The runtime needs an entry point. The page calls the exports alone.</summary>
    private static void Main()
    {
    }
}
