namespace Laplace.Host.Commands.Samples;

/// <summary><c>inverse FORMULA --method randomized</c> or <c>paper</c>.</summary>
internal static class InverseByRecovery
{
    public static Reply Run(Query query, Expr image, TransformOptions options)
    {
        if (query.Has(PointOptions.Digits))
        {
            query.Note($"Recovery works in double precision, whatever {PointOptions.Digits.Name} says.");
        }

        var method = new RecoveryMethod(query);
        method.RequireNoConstraint();
        var recovery = options with { Digits = null, Recovery = method.Settings, Support = method.GivenSupport };
        var answer = LaplaceTransform.Inverse(image, recovery, query.Cancel);
        if (answer is not Transformed f)
        {
            return Reply.None(((NoTransform)answer).Reason);
        }

        var points = query.Points
            ?? (method.GivenSupport is { } given
                ? DefaultPoints.ForRecovery(given, 0)
                : DefaultPoints.ForInverse(query, Formula(query, image, options)));
        _ = RecoveryMethod.TimesOf(points);
        var values = f.Evaluate(points.AllExact(), query.Cancel);
        var signal = values.Select(value => value.Recovery).FirstOrDefault(found => found is not null);
        var reply = new Reply(Status.Numeric)
        {
            Method = f.Method,
            Details = signal is null ? [] : RecoveryMethod.Findings(signal),
            Notes = values.Any(IsWidened)
                ? ["Where the band misses the value by the contour method, the error was widened to hold it."]
                : [],
        };
        var t = options.TimeVariable;
        return reply.WithValues(points.Table(t, $"f({t})", values));
    }

    /// <summary>The usual answer, whose rates and delays suggest the times.</summary>
    private static Answer Formula(Query query, Expr image, TransformOptions options) =>
        LaplaceTransform.Inverse(image, options with { Method = TransformMethod.Automatic }, query.Cancel);

    private static bool IsWidened(DecimalValue value) =>
        value is { Band: var (lower, upper), Estimate: { Value.Real: var center, Error: var error } }
        && error > Math.Max(upper - center, center - lower);
}
