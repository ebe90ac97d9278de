namespace Laplace.Host;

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
            "density" => AnswerReply.Of(query, law.Density(), t, $"density({t})"),
            "cdf" => AnswerReply.Of(query, law.Cdf(), t, $"cdf({t})"),
            "survival" => AnswerReply.Of(query, law.Survival(), t, $"survival({t})"),
            "mgf" when AnswerReply.Of(query, law.Mgf(), t, $"mgf({t})") is var mgf =>
                mgf with
                {
                    Region = null,
                    IsVerified = null,
                    Notes = [.. mgf.Notes, .. points is null ? ["The formula holds up to its first singularity."] : (string[])[]]
                },
            "quantile" => points is null ? throw new ArgumentException("Give the probabilities with --at.")
                : AnswerReply.WithValues(new(Status.Numeric), [points.Table("p", "quantile", law.Quantiles(points.AllExact(), query.Cancel))]),
            _ => Moments(law, points ?? new([1, 2], k => k + 1), ParameterOptions.Bind(query, formula).Names.Except([t, s]).Any()),
        };
        return reply
            with
        { Inputs = [new(isDensity ? $"f({t})" : $"F({s})", formula)], Conditions = [.. reply.Conditions.Union(law.Conditions)] };
    }

    /// <summary>Formulas where the law has parameters, and else values.</summary>
    private static Reply Moments(Distribution law, Points orders, bool hasParameters)
    {
        if (!hasParameters)
        {
            return AnswerReply.WithValues(
                new(Status.Numeric), [orders.Table("n", "E[X^n]", orders.AllExact().Select(law.Moment).ToImmutableArray())]);
        }

        var formulas = orders.AllExact()
            .Select(order => (Order: order, Formula: order.SmallInteger is { } n ? law.MomentFormula(n) : null)).ToArray();
        return formulas.FirstOrDefault(moment => moment.Formula is null).Order is { } missing
            ? Reply.None(
                $"The moment of order {missing} is infinite, or no formula was found. For a value, give the parameters with --let.")
            : new(Status.Closed)
            {
                Details = [.. formulas.Select(moment => new Detail.Formula($"moment {moment.Order}", moment.Formula))],
                IsVerified = true
            };
    }
}
