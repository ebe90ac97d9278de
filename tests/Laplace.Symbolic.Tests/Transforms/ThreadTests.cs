namespace Laplace.Symbolic.Tests;

public class ThreadTests
{
    private static readonly ParallelOptions Many = new() { MaxDegreeOfParallelism = 8 };

    [Fact]
    public void Queries_on_many_threads_give_what_they_give_alone()
    {
        string[] texts =
            ["t*besselj(1,a*t)", "abs(sin(t))", "erfc(1/sqrt(t))", "log(t)*exp(-t)", "1/(t+2)", "(1-cos(t))/t"];
        Expr[] shared = [.. texts.Select(Expr.Parse)];
        static string There(Expr f) => ((ClosedForm)LaplaceTransform.Forward(f)).Formula is var image
            ? $"{image} {((ClosedForm)LaplaceTransform.Inverse(image)).Formula}"
            : "";

        var together = new string[8 * shared.Length];
        Parallel.For(0, together.Length, Many, k => together[k] = There(shared[k % shared.Length]));
        Assert.Equal(Enumerable.Repeat(shared.Select(There).ToArray(), 8).SelectMany(row => row), together);
    }

    [Theory]
    [InlineData(TransformMethod.Automatic)]
    [InlineData(TransformMethod.Numeric)]
    public void One_answer_gives_values_to_many_threads(TransformMethod method)
    {
        var answer = (Transformed)LaplaceTransform.Inverse(Expr.Parse("1/(s^2+1)"), new() { Method = method });
        Parallel.For(1, 200, Many, k => Assert.Equal(Math.Sin(k / 10.0), answer.At(k / 10.0).Value.Real, 1e-11));
    }
}
