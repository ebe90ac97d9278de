namespace Laplace.Host;

/// <summary>The options that choose another transform than the plain one-sided one. A matrix is transformed entry by entry.</summary>
internal static class VariantOptions
{
    private static readonly Option Window = new("--window", "A:B", "Take f on [A, B) alone.");
    private static readonly Option Period = new("--period", "T", "Repeat f on [0, T) for ever.");
    private static readonly Option Bilateral = new("--bilateral", null, "The two-sided transform.");
    private static readonly Option Strip =
        new("--strip", "A:B", "With --bilateral: F converges for A < Re s < B. By default, around Re s = 0.");

    public static readonly ImmutableArray<Option> OfForward = [Window, Period, Bilateral], OfInverse = [Bilateral, Strip];

    public static Reply Forward(Query query, Expr f, TransformOptions options)
    {
        var (s, name) = (options.FrequencyVariable, $"F({options.FrequencyVariable})");
        RequireAtMostOne(query, f, OfForward);
        if (f is ListOf)
        {
            return AnswerReply.Of(query, MatrixTransform.Forward(f, options, query.Cancel), s, name);
        }

        if (query.Has(Bilateral))
        {
            var (twoSided, strip) = BilateralTransform.Forward(f, options, query.Cancel);
            return AnswerReply.Of(query, twoSided, s, name)
                with
            { Region = strip is null ? null : new($"Re {s}", strip.Left, "abscissa", strip.Right, "right_abscissa") };
        }

        var (window, period) = (query.Interval(Window), query.Text(Period) is { } text ? query.Read(text) : null);
        var answer = window is var (from, to) ? TransformVariants.Windowed(f, from, to, options, query.Cancel)
            : period is not null ? TransformVariants.Periodic(f, period, options, query.Cancel)
            : LaplaceTransform.Forward(f, options, query.Cancel);
        query.DefaultTo(() => DefaultPoints.ForTransform(query, f, answer));
        return AnswerReply.Of(query, answer, s, name) with
        {
            Workings = window is var (start, end) ? [new Detail.Formulas("window", [start, end])]
                : period is not null ? [new Detail.Formula("period", period)]
                : [],
        };
    }

    public static Reply Inverse(Query query, Expr image, TransformOptions options)
    {
        var (t, name) = (options.TimeVariable, $"f({options.TimeVariable})");
        RequireAtMostOne(query, image, [Bilateral]);
        if (query.Has(Bilateral))
        {
            var strip = query.Interval(Strip) is var (left, right) ? new Strip(left, right) : null;
            var reply = AnswerReply.Of(query, BilateralTransform.Inverse(image, strip, options, query.Cancel), t, name);
            return reply with { Region = reply.Region is null ? null : new(t, Build.MinusInfinity) };
        }

        DataOptions.Forbid(query, [Strip], $"goes with {Bilateral.Name}");
        if (image is ListOf)
        {
            return AnswerReply.Of(query, MatrixTransform.Inverse(image, options, query.Cancel), t, name);
        }

        var answer = LaplaceTransform.Inverse(image, options, query.Cancel);
        query.DefaultTo(() => DefaultPoints.ForInverse(query, answer));
        return AnswerReply.Of(query, answer, t, name);
    }

    private static void RequireAtMostOne(Query query, Expr formula, ImmutableArray<Option> variants)
    {
        var given = variants.Where(query.Has).Select(option => option.Name).ToArray();
        if (given.Length > (formula is ListOf ? 0 : 1))
        {
            throw new ArgumentException(formula is ListOf ? $"{given[0]} takes one function, not a matrix."
                : $"{given[0]} and {given[1]} cannot be given together.");
        }
    }
}
