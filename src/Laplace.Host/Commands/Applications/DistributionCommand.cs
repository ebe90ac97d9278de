namespace Laplace.Host.Commands.Applications;

internal static class DistributionCommand
{
    public static readonly Command Command = new(
        "distribution", "density|cdf|survival|quantile|moment|mgf FORMULA",
        "The law of a variable X >= 0, from its transform in s or its density in t",
        [.. PointOptions.Line, .. ParameterOptions.All, .. MethodOptions.All],
        ["cdf \"1/(1+s)^3\" --at 2", "quantile \"t e^(-t)\" --at 0.5,0.99", "moment \"a/(s+a)\" --at 1,2"],
        Run)
    {
        Kinds = ["density", "cdf", "survival", "quantile", "moment", "mgf"],
    };

    private static Reply Run(Query query)
    {
        var (kind, text) = query.KindAndFormula();
        var (options, formula) = (MethodOptions.Of(query), query.Read(text));
        var (t, s) = (options.TimeVariable, options.FrequencyVariable);
        var isDensity = formula.Names.Contains(t);
        var law = isDensity ? Distribution.FromDensity(formula, options, query.Cancel)
            : Distribution.FromTransform(formula, options, query.Cancel);
        var points = query.Points;
        var reply = kind switch
        {
            "density" => Curve(law.Density()),
            "cdf" => Curve(law.Cdf()),
            "survival" => Curve(law.Survival()),
            "mgf" => Mgf(query, law, t),
            "quantile" when points is null => throw new ArgumentException("Give the probabilities with --at."),
            "quantile" => Values(points.Table("p", "quantile", law.Quantiles(points.AllExact(), query.Cancel))),
            _ => Moments(
                law,
                points ?? new([1, 2], k => k + 1),
                ParameterOptions.Bind(query, formula).Names.Except([t, s]).Any()),
        };
        return reply with
        {
            Inputs = [new(isDensity ? $"f({t})" : $"F({s})", formula)],
            Conditions = [.. reply.Conditions.Union(law.Conditions)],
        };

        Reply Curve(Answer answer)
        {
            query.DefaultTo(() => DefaultPoints.ForInverse(query, answer));
            return AnswerReply.Of(query, answer, t, $"{kind}({t})");
        }
    }

    private static Reply Values(ValueTable table) => new Reply(Status.Numeric).WithValues(table);

    /// <summary>F(−t) is no inverse, so it has neither the region t > 0 nor a check.</summary>
    private static Reply Mgf(Query query, Distribution law, string t)
    {
        var reply = AnswerReply.Of(query, law.Mgf(), t, $"mgf({t})") with { Region = null, IsVerified = null };
        return query.Points is null
            ? reply with { Notes = [.. reply.Notes, "The formula holds up to its first singularity."] }
            : reply;
    }

    private static int? WholeOrder(Expr order) =>
        order.View is ExprView.Number(var n, { IsOne: true }) && BigInteger.Abs(n) <= short.MaxValue ? (int)n : null;

    /// <summary>Formulas where the law has parameters, and else values.</summary>
    private static Reply Moments(Distribution law, Points orders, bool hasParameters)
    {
        if (!hasParameters)
        {
            return Values(orders.Table("n", "E[X^n]", orders.AllExact().Select(law.Moment).ToImmutableArray()));
        }

        var formulas = orders.AllExact().Distinct()
            .Select(order => (Order: order, Formula: WholeOrder(order) is { } n ? law.MomentFormula(n) : null))
            .ToArray();
        return formulas.FirstOrDefault(moment => moment.Formula is null).Order is { } missing
            ? Reply.None(
                $"The moment of order {missing} is infinite, or no formula was found. "
                    + "For a value, give the parameters with --let.")
            : new(Status.Closed)
            {
                Details = [.. formulas.Select(moment => new Detail.Formula($"moment {moment.Order}", moment.Formula))],
                IsVerified = true,
            };
    }
}
