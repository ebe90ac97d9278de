namespace Laplace.Numeric.Tests;

public class BudgetTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_inner_budget_ends_with_the_outer_one(bool isTimed) => Assert.Throws<TooLargeException>(() =>
    {
        using var outer = Budget.Of(100, default);
        using var inner = isTimed ? Budget.Timed(TimeSpan.FromHours(1), default) : Budget.Of(1e9, default);
        Budget.Spend(101);
    });

    [Fact]
    public void An_inner_budget_keeps_the_outer_cancellation() => Assert.Throws<OperationCanceledException>(() =>
    {
        using var outer = Budget.Of(1e9, new(canceled: true));
        using var inner = Budget.Of(1e9, default);
        Budget.Check();
    });
}
