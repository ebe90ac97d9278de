namespace Laplace.Host.Commands.Transforms;

/// <summary><c>transform</c>: of a formula, of each entry of a matrix, or of samples.</summary>
internal static class TransformCommand
{
    public static readonly Command Command = new(
        "transform", "f(t)", "F(s) and its half-plane, or its values",
        [
            .. PointOptions.Plane,
            .. VariantOptions.OfForward,
            .. ParameterOptions.All,
            .. MethodOptions.AllWith(
                "auto, meijerg, numeric or spline; for samples, spline, monotone or trigonometric."),
            .. TransformOfSamples.Options,
        ],
        [
            "\"t^2 e^(-3t) sin(2t)\"",
            "\"1/(2+sin t)\" --at 1,0.8+3i",
            "\"t^(1/3) besselj(2/5, 3 sqrt(t))\" --steps",
            "--data signal.csv --out surface.csv --plot surface.html",
        ],
        Run)
    {
        WritesSurface = true,
        Asks = QueryKind.Transform,
    };

    private static Reply Run(Query query)
    {
        if (DataOptions.AreGiven(query, forFormula: VariantOptions.OfForward, forSamples: TransformOfSamples.Options))
        {
            return TransformOfSamples.Run(query);
        }

        var options = MethodOptions.Of(query, MethodOptions.ForwardMethods);
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var f = UnderTheIntegral(query.FunctionOf(t), t, s);
        VariantOptions.RequireAtMostOne(query, f, VariantOptions.OfForward);
        var reply = f.IsList ? AnswerReply.Of(query, MatrixTransform.Forward(f, options, query.Cancel), s, $"F({s})")
            : query.Has(VariantOptions.Bilateral) ? TwoSided(query, f, options)
            : OneSided(query, f, options);
        return reply with { Inputs = [new($"f({t})", f)] };
    }

    /// <summary>The f of ∫ e^(−st) f dt from 0 to ∞, which is how a forum asks for its transform.</summary>
    private static Expr UnderTheIntegral(Expr typed, string t, string s)
    {
        if (typed.View is not ExprView.Call(Head.Integral, [var integrand, var variable, var from, var to])
            || from != 0 || to != Expr.Infinity)
        {
            return typed;
        }

        var f = integrand * Expr.Exp(Expr.Symbol(s) * variable);
        return f.Names.Contains(s) ? typed : f.Substitute(variable.Names[0], Expr.Symbol(t));
    }

    private static Reply OneSided(Query query, Expr f, TransformOptions options)
    {
        var (s, window) = (options.FrequencyVariable, query.Interval(VariantOptions.Window));
        var period = query.Text(VariantOptions.Period) is { } text ? query.Read(text) : null;
        var answer = window is var (from, to) ? TransformVariants.Windowed(f, from, to, options, query.Cancel)
            : period is not null ? TransformVariants.Periodic(f, period, options, query.Cancel)
            : LaplaceTransform.Forward(f, options, query.Cancel);
        query.DefaultTo(() => DefaultPoints.ForTransform(query, f, answer));
        return AnswerReply.Of(query, answer, s, $"F({s})") with
        {
            Workings = window is var (start, end) ? [new Detail.Formulas("window", [start, end])]
                : period is not null ? [new Detail.Formula("period", period)]
                : [],
        };
    }

    private static Reply TwoSided(Query query, Expr f, TransformOptions options)
    {
        var s = options.FrequencyVariable;
        var (answer, strip) = BilateralTransform.Forward(f, options, query.Cancel);
        var region = strip is null
            ? null
            : new Region($"Re {s}", strip.Left, "abscissa", strip.Right, "right_abscissa");
        return AnswerReply.Of(query, answer, s, $"F({s})") with { Region = region };
    }
}
