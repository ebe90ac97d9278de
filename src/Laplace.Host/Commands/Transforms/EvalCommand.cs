namespace Laplace.Host.Commands.Transforms;

internal static class EvalCommand
{
    public static readonly Command Command = new(
        "eval", "FORMULA", "The value of a constant, or the values of a formula with one free name",
        [.. PointOptions.Plane, ParameterOptions.Let, ParameterOptions.Imaginary],
        ["\"besselk(0, 2+i)\" --digits 50", "\"erfc(x)\" --at 0:0.5:2"],
        Run);

    private static Reply Run(Query query)
    {
        const int MostNamed = 8;
        var typed = query.Formula();
        var (formula, digits) = (ParameterOptions.Bind(query, typed), PointOptions.DigitsOf(query));
        var table = (formula.Names, query.Points) switch
        {
            _ when !formula.IsScalar =>
                throw new ArgumentException("eval takes one formula, not a list or a comparison."),
            ([], null) => new Points([0], _ => 0).Table("", "value", [formula.Evaluate(digits, query.Cancel)]),
            ([] or [_], { } points) when (formula.Names is [var only] ? only : "x") is var name =>
                points.Table(name, "value", formula.EvaluateAt(name, points.AllExact(), digits, query.Cancel)),
            ([var name], null) =>
                throw new ArgumentException($"{name} has no value. Give its values with --at, or one with --let."),
            var (names, _) => throw new ArgumentException(
                $"{UserText.Listed(names, MostNamed)} have no values. Give all but one with --let, "
                    + "and that one with --at."),
        };
        return new Reply(Status.Numeric) { Inputs = [new("", typed)] }.WithValues(table);
    }
}
