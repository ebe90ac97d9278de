namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// A G function as Σ rⱼ(z)·θʲ applied to a base case whose parameters differ from its own by whole numbers, with θ =
/// z·d/dz.
/// Lowering an a or raising a b is a first-order operator. The opposite move divides that operator out of the
/// differential equation [w·Π(θ + 1 − a) − Π(θ − b)]G = 0, w = (−1)^(p−m−n) z (DLMF 16.21.1), which also keeps j below
/// its order.
/// </summary>
internal sealed class Contiguity
{
    public static readonly Symbol Z = Symbol.Marked("z", Traits.Positive);

    private readonly Expr w;
    private readonly Expr[] highestDerivative;

    private Contiguity(GParameters start)
    {
        w = (start.Ap.Length + start.Bm.Length) % 2 == 0 ? Z : -Z;
        var equation = Equation(start);
        highestDerivative = [.. equation[..^1].Select(c => -c / equation[^1])];
    }

    /// <summary>
    /// The coefficients rⱼ that take G at <paramref name="start"/> to Π(θ + c) G at <paramref name="goal"/>, over the
    /// <paramref name="further"/> values of c. Null where the way is blocked by a parameter at which the base case
    /// degenerates.
    /// </summary>
    public static Expr[]? Between(GParameters start, GParameters goal, IEnumerable<Expr> further)
    {
        var operators = new Contiguity(start);
        Expr[]? vector = [One, .. Enumerable.Repeat(Zero, operators.highestDerivative.Length - 1)];
        for (var (set, moves) = (start, Moves(start, goal)); moves.Count > 0; moves = Moves(set, goal))
        {
            Budget.Check();
            if (moves.OrderBy(move => move.IsEasy).Select(move => operators.Step(set, move, vector))
                .FirstOrDefault(step => step is not null) is not var (next, stepped))
            {
                return null;
            }

            (set, vector) = (next, stepped);
        }

        return further.Aggregate(vector, (v, c) => operators.Apply([c, One], v));
    }

    private static List<Move> Moves(GParameters set, GParameters goal) =>
    [
        .. Enumerable.Range(0, 4)
        .SelectMany(
            list => set.Lists[list].Select((x, k) => new Move(list, k, (goal.Lists[list][k] - x).Coefficient.Sign)))
            .Where(move => move.Direction != 0),
    ];

    /// <summary>The coefficients of Π(θ + c).</summary>
    private static Expr[] Product(IEnumerable<Expr> roots) => roots.Aggregate(
        (Expr[])[One], (p, c) =>
            [.. Enumerable.Range(0, p.Length + 1)
                .Select(k => ((k < p.Length ? c * p[k] : Zero) + (k > 0 ? p[k - 1] : Zero)).Expand())]);

    private Expr[] Equation(GParameters g)
    {
        var (upper, lower) =
            (Product(g.An.Concat(g.Ap).Select(a => 1 - a)), Product(g.Bm.Concat(g.Bq).Select(b => -b)));
        return [.. Enumerable.Range(0, Math.Max(g.P, g.Q) + 1)
            .Select(k => w * (upper.ElementAtOrDefault(k) ?? Zero) - (lower.ElementAtOrDefault(k) ?? Zero))];
    }

    private (GParameters Set, Expr[] Vector)? Step(GParameters set, Move move, Expr[] vector)
    {
        var parameter = set.Lists[move.List][move.Position];
        var next = set.With(move.List, set.Lists[move.List].SetItem(move.Position, parameter + move.Direction));

        // The easy move from x multiplies the integrand by ±(u + c), with c = 1 − x for an a and −x for a b.
        var from = move.IsEasy ? parameter : parameter + move.Direction;
        var (c, sign) = (move.List < 2 ? 1 - from : -from, move.List is 0 or 3 ? One : MinusOne);
        if (move.IsEasy)
        {
            return (next, Apply([sign * c, sign], vector));
        }

        // With the equation of the next function as quotient·(θ + c) + remainder, that function is −quotient/remainder
        // of this one.
        var equation = Equation(next);
        var quotient = equation[1..];
        for (var k = quotient.Length - 2; k >= 0; k--)
        {
            quotient[k] -= c * quotient[k + 1];
        }

        var remainder = (equation[0] - c * quotient[0]).Expand();
        return remainder.IsZero ? null : (next, Apply([.. quotient.Select(q => -sign * q / remainder)], vector));
    }

    /// <summary>Applies Σ cₖθᵏ.</summary>
    private Expr[] Apply(Expr[] operation, Expr[] vector)
    {
        var (total, power) = (vector.Select(r => operation[0] * r).ToArray(), vector);
        foreach (var coefficient in operation.Skip(1))
        {
            power = [
                .. power.Select(
                    (r, j) => Z * r.Derivative(Z) + (j > 0 ? power[j - 1] : Zero) + power[^1] * highestDerivative[j]),
            ];
            total = [.. total.Select((r, j) => r + coefficient * power[j])];
        }

        return [.. total.Select(r => Fraction.Of(r).ToExpr())];
    }

    /// <summary>A step of ±1 in one parameter. The lists are counted as in <see cref="GParameters.Lists"/>.</summary>
    private readonly record struct Move(int List, int Position, int Direction)
    {
        public bool IsEasy => List < 2 == Direction < 0;
    }
}
