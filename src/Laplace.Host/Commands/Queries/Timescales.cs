namespace Laplace.Host.Commands.Queries;

/// <summary>The scales in a function of time, from those of its parts whose arguments are linear in time.</summary>
/// <param name="LatestDelay">The time of the last step or impulse; 0 where there is none.</param>
/// <param name="Rates">The sizes of the rates of its exponentials.</param>
/// <param name="Frequencies">The angular frequencies of its sinusoids and Bessel functions.</param>
internal sealed record Timescales(double LatestDelay, double[] Rates, double[] Frequencies)
{
    /// <summary>The largest rate at which a term grows; 0 where none does.</summary>
    public double Growth { get; init; }

    public static Timescales Of(Expr f, string time)
    {
        var nodes = f.Nodes();

        IEnumerable<(double Slope, double Offset)> Lines(Func<ExprView, Expr?> argumentOf) =>
            from argument in nodes.Select(argumentOf).OfType<Expr>()
            let slope = argument.Differentiate(time)
            where slope != 0 && !slope.Names.Contains(time)
            select (slope.Approximate().Real, argument.Substitute(time, 0).Approximate().Real);

        return new(
            Lines(ArgumentOfStep).Select(line => -line.Offset / line.Slope).Append(0).Max(),
            [.. Lines(ArgumentOfExponential).Select(line => Math.Abs(line.Slope))],
            [.. Lines(ArgumentOfOscillation).Select(line => Math.Abs(line.Slope))])
        {
            Growth = Math.Max(0, RateOf(f, time)),
        };
    }

    /// <summary>The λ of the fastest e^(λt) among the terms, where rates add in a product.</summary>
    private static double RateOf(Expr f, string time)
    {
        double Slope(Expr x) => x.Differentiate(time) is { Names: [] } slope ? slope.Approximate().Real : 0;
        return f.View switch
        {
            ExprView.Sum => f.Parts.Max(term => RateOf(term, time)),
            ExprView.Product => f.Parts.Sum(factor => RateOf(factor, time)),
            ExprView.Power({ View: ExprView.Constant("e") }, var exponent) => Slope(exponent),
            ExprView.Power(var @base, { View: ExprView.Number } exponent) =>
                exponent.Approximate().Real * RateOf(@base, time),
            ExprView.Call(Head.Sinh or Head.Cosh or Head.BesselI, [.., var argument]) => Math.Abs(Slope(argument)),
            ExprView.Call(Head.Erfc or Head.Ei or Head.BesselK, _) when f.Names.Contains(time) =>
                double.NegativeInfinity,
            _ => 0,
        };
    }

    private static Expr? ArgumentOfStep(ExprView node) =>
        node is ExprView.Call(Head.Heaviside or Head.Delta, [var argument, ..]) ? argument : null;

    private static Expr? ArgumentOfExponential(ExprView node) =>
        node is ExprView.Power({ View: ExprView.Constant("e") }, var exponent) ? exponent : null;

    private static Expr? ArgumentOfOscillation(ExprView node) =>
        node is ExprView.Call(Head.Sin or Head.Cos or Head.BesselJ or Head.BesselY, [.., var argument])
            ? argument
            : null;
}
