namespace Laplace.Host.Plots;

/// <summary>The colours that pictures and pages share.</summary>
internal static class Palette
{
    /// <summary>A cycle for the phase: it ends as it begins, and goes through dark at 0.</summary>
    public static ImmutableArray<string> Phase =>
        ["#e2d9e2", "#7ba1c2", "#5e43a5", "#2f1436", "#8d2b50", "#c6896c", "#e2d9e2"];

    public static string Line(int index) =>
        (index % 6) switch
        {
            0 => "#0072b2",
            1 => "#d55e00",
            2 => "#009e73",
            3 => "#cc79a7",
            4 => "#e69f00",
            _ => "#56b4e9",
        };
}
