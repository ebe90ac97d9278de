namespace Laplace.Host.Plots;

/// <summary>What a picture shows, in no particular format. A value that is missing is NaN.</summary>
internal abstract record Figure(string Title)
{
    /// <summary>Curves over one axis.</summary>
    public sealed record Curves(string Title, string XLabel, string YLabel, double[] X, ImmutableArray<Curve> Lines)
        : Figure(Title)
    {
        public bool IsLogarithmic { get; init; }

        public bool HasLogarithmicValues { get; init; }

        /// <summary>Whether the lines x = 0 and y = 0 are drawn, and so always in view.</summary>
        public bool HasAxesThroughZero { get; init; }

        /// <summary>Single points beside the curves.</summary>
        public ImmutableArray<Mark> Marks { get; init; } = [];
    }

    /// <summary>Several sets of curves, two to a row, each under its own title.</summary>
    public sealed record Panels(string Title, ImmutableArray<Curves> Parts) : Figure(Title);

    /// <summary>A complex function on a grid, its values running through Im fastest.</summary>
    public sealed record Surface(
        string Title, string Variable, string Name, double[] Re, double[] Im, Complex[] Values) : Figure(Title)
    {
        /// <summary>
        /// A zero would stretch the scale without end, so heights are cut off this many decades below the median.
        /// </summary>
        private const double Depth = 8;

        public string HeightLabel => $"log10 |{Name}|";

        public string PhaseLabel => $"arg {Name}";

        public double[] Heights()
        {
            var heights = Array.ConvertAll(Values, value => Math.Log10(value.Magnitude));
            double[] finite = [.. heights.Where(double.IsFinite).Order()];
            var floor = (finite is [] ? 0 : finite[finite.Length / 2]) - Depth;
            return Array.ConvertAll(heights, height => Math.Max(height, floor));
        }

        public double[] Phases() => Array.ConvertAll(Values, value => value.Phase);
    }
}
