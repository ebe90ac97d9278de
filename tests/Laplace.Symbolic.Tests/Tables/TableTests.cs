namespace Laplace.Symbolic.Tests;

public class TableTests
{
    private static readonly TableRow[] Rows =
        [.. Handbook.BuiltIn.Forms, .. Handbook.BuiltIn.Rewrites, .. Handbook.BuiltIn.Pairs];

    public static TheoryData<string> AllRows => [.. Rows.Select(row => row.Text)];

    [Theory]
    [MemberData(nameof(AllRows))]
    public void Every_row_passes_the_numerical_check(string text) =>
        Assert.Equal(new Verdict.Verified(), RowCheck.Check(Rows.First(row => row.Text == text), default));

    [Fact]
    public void Every_row_names_its_source() => Assert.DoesNotContain(Rows, row => row.Source == "");

    [Theory]
    [InlineData("besselj(nu, x) = (x/2)^nu/gamma(nu+1)*hyper([], [nu+1], x^2/4)")]
    [InlineData("besselk(nu, x) = meijerg([[], []], [[nu/2, -nu/2], []], x^2/4)/2.000001")]
    [InlineData("erf(x) -> 1 + erfc(x)")]
    [InlineData("t*exp(-a*t) <-> 2/(s + a)^2 if a > 0")]
    [InlineData("exp(t) <-> 1/(s - 1) for s > -2")]
    [InlineData("exp(-t^3) <-> sqrt(3)*meijerg([[0, 1/3, 2/3], []], [[0], []], 27/s^3)/(2*pi*s)")]
    public void A_corrupted_row_or_a_wrong_branch_is_refused_by_its_line(string row) =>
        Assert.StartsWith("line 3: the row ",
            Assert.Throws<FormatException>(
                () => TransformTable.Parse($"# mine\nsin(t) <-> 1/(s^2 + 1)\n{row}")).Message);

    [Theory]
    [InlineData("sin(t)", "needs =")]
    [InlineData("sin(x) = cos(x)", "one hyper or meijerg")]
    [InlineData("sin(s) <-> 1/t", "function of t on the left")]
    [InlineData("x + 1 -> 1 + x", "single function")]
    [InlineData("1 <-> 1/s if 3", "a condition is")]
    public void A_line_that_is_no_row_is_refused_with_the_cause(string row, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<FormatException>(() => TransformTable.Parse(row)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_row_of_the_user_serves_its_whole_family()
    {
        var table = TransformTable.Parse("""
            besselk(0, a*sqrt(t^2 + 2*k*t))
                <-> exp(k*s)*(exp(-k*sqrt(s^2 - a^2))*expint(1, k*(s - sqrt(s^2 - a^2)))
                    - exp(k*sqrt(s^2 - a^2))*expint(1, k*(s + sqrt(s^2 - a^2))))/(2*sqrt(s^2 - a^2))
                for s > a    if a > 0, k > 0    # continued lines
            """);
        var f = Expr.Parse("t*exp(-t)*besselk(0, 3*sqrt(t^2 + t))");
        Assert.IsType<Numerical>(LaplaceTransform.Forward(f));
        Assert.True(Assert.IsType<ClosedForm>(LaplaceTransform.Forward(f, new() { Tables = [table] })).IsVerified);
    }
}
