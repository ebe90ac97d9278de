namespace Laplace.Symbolic.Algebra;

/// <summary>Conditions in the form that a person would write.</summary>
internal static class Relations
{
    /// <summary>
    /// A relation that is linear in one symbol, as a bound on that symbol; any other, with no minus signs.
    /// </summary>
    public static Expr Solved(Expr condition)
    {
        // A condition on wholeness is in its plainest form already.
        if (condition.Calls(Head.Floor, Head.Mod) && condition is Relation { Operator: "!=" })
        {
            return condition;
        }

        // 1/x has the sign of x.
        if (condition is Relation
            {
                Operator: not "==", Margin:
                {
                    Monic: Power(
            var divisor, { SmallInteger: -1 })
                } quotient
            } reciprocal)
        {
            return Solved(
                new Relation(quotient.Coefficient.Sign * divisor, reciprocal.Operator == "!=" ? "!=" : ">", Zero));
        }

        if (condition is not Relation relation || relation.Margin.Expand() is var margin && margin is Number)
        {
            return condition;
        }

        margin = Sums.Scale(margin, 1 / (margin.Terms.Count(term => term is not Number) == 1
            ? margin.Terms[0].Coefficient.Abs
            : Sums.Content(margin)));
        var comparison = relation.Operator.Replace('<', '>');
        var (left, right) = (Add(margin.Terms.Where(term => !term.LooksNegative && term is not Number)),
            -Add(margin.Terms.Where(term => term.LooksNegative || term is Number)));
        return left.IsZero
            ? new Relation(right - Num(right.NumericTerm), comparison.Replace('>', '<'), Num(-right.NumericTerm))
            : new Relation(left, comparison, right);
    }
}
