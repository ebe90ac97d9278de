namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A call whose values the context keeps: a zero of a Bessel function, or a special function at a zero. A series over
/// zeros asks for the same ones at every time.
/// </summary>
internal sealed class Remembered(Expr call, Routine routine) : Routine
{
    // Beyond this many values of one call, it depends on something that does not recur.
    private const int MostValues = 200_000;

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var compute = routine.Bind<TNumber>(bits, context);
        var known = context.Shared(call, bits, () => new ByOperands<TNumber, Ball<TNumber>>());
        return x =>
        {
            if (known.TryGetValue(x, out var value))
            {
                return value;
            }

            Ball<TNumber>[] operands = [.. x];
            value = compute(x);
            if (value.IsKnown && known.Count < MostValues)
            {
                known[operands] = value;
            }

            return value;
        };
    }
}

/// <summary>Results, keyed by the operands that gave them.</summary>
internal sealed class ByOperands<TNumber, TResult>() : Dictionary<Ball<TNumber>[], TResult>(new SameBalls())
    where TNumber : struct, IComplex<TNumber>
{
    private sealed class SameBalls : IEqualityComparer<Ball<TNumber>[]>
    {
        public bool Equals(Ball<TNumber>[]? x, Ball<TNumber>[]? y)
        {
            for (var k = 0; k < x!.Length; k++)
            {
                if (!x[k].Mid.Equals(y![k].Mid) || !(x[k].Radius <= y[k].Radius && y[k].Radius <= x[k].Radius))
                {
                    return false;
                }
            }

            return true;
        }

        public int GetHashCode(Ball<TNumber>[] obj)
        {
            var hash = default(HashCode);
            foreach (var ball in obj)
            {
                hash.Add(ball.Rough);
            }

            return hash.ToHashCode();
        }
    }
}
