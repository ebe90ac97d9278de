namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>A call that is built from code, held to the same shapes as one that is typed.</summary>
internal static class CheckedCall
{
    /// <exception cref="ArgumentException">The function does not take these arguments.</exception>
    public static Expr Of(Head head, ImmutableArray<Expr> arguments)
    {
        var function = Enum.IsDefined(head)
            ? Function.With(head)
            : throw new ArgumentOutOfRangeException(nameof(head), $"{head} is no function.");

        // The reader takes some other counts for other functions, as gamma(a, x) for the incomplete one.
        var missing = function.Arity - arguments.Length;
        var fits =
            missing == 0 || function.Arity == Function.Variadic || (missing == 1 && function.Optional is not null);
        if (!fits)
        {
            throw new ArgumentException(
                $"{function.Name} takes {CallForms.Arguments(function.Arity)}, not {arguments.Length}.");
        }

        // The reader would also take delta(2, x) for delta(x, 2).
        if (head == Head.Delta && arguments is [Number, not Number])
        {
            throw new ArgumentException("delta takes its argument first, and then its order.");
        }

        var forms = new CallForms(
            x => Expr.Scalar(x, nameof(arguments)), cause => new ArgumentException(cause), _ => { }, PlainT);
        return forms.Apply(function.Name, arguments);
    }
}
