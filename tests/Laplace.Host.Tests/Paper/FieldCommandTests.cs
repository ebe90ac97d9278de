namespace Laplace.Host.Tests;

public class FieldCommandTests : ScratchTests
{
    private string Out => PathOf("out.csv");

    private string Back => PathOf("back.csv");

    [Theory]
    [InlineData("plane")]
    [InlineData("quaternion-right")]
    [InlineData("quaternion-two-sided")]
    public void A_field_in_any_order_of_rows_comes_back(string form)
    {
        var field = Save("y,x,e12,value,e1,e2\n3,1.5,4,1,2,3\n2,1,5,6,7,8\n2,1.5,0,0,1,0\n3,1,-1,2,-3,4\n");
        Run("clifford", "--data", field, "--form", form, "--out", Out);
        Run("clifford", "--data", Out, "--form", form, "--inverse", "--origin", "1,2", "--out", Back);
        AssertRows([[1, 2, 6, 7, 8, 5], [1, 3, 2, -3, 4, -1], [1.5, 2, 0, 1, 0, 0], [1.5, 3, 1, 2, 3, 4]], Back);
    }

    [Fact]
    public void An_image_keeps_its_axes_through_the_space_time_transform()
    {
        Run("clifford", "--data", Save(NiftiTests.Image(false, true)), "--form", "spacetime", "--out", Out);
        Run("clifford", "--data", Out, "--form", "spacetime", "--inverse", "--out", Back);
        Assert.Equal(120, Numbers(Back).Length);
        Assert.All(Numbers(Back), row =>
            AssertNear(2 * (100 * row[1] + 10 * row[2] + row[3] + 2 * row[0]) + 1, row[4], 1e-10));
    }

    /// <summary>
    /// One voxel at x = 2, constant for 1 s. With p = γ₁, px = tγ₁γ₀ − 2, and e^(−px) = e²(cosh t + γ₀γ₁ sinh t).
    /// </summary>
    [Fact]
    public void Both_Laplace_transforms_of_a_constant_voxel_are_its_integrals()
    {
        var file = Save("t,x,y,z,value\n0,2,0,0,1\n0.5,2,0,0,1\n1,2,0,0,1\n");
        AssertNear(
            Complex.Exp(new(0, 2)) * (1 - Math.Exp(-3)) / 3,
            ValuesOf("spacetime", "--data", file, "--at", "3", "--space", "i,0,0")[0]);
        var values = ValuesOf("spacetime", "--data", file, "--clifford", "--at", "0", "--space", "1,0,0");
        Assert.Equal(2, values.Length);
        AssertNear(Math.Exp(2) * Math.Sinh(1), values[0]);
        AssertNear(Math.Exp(2) * (Math.Cosh(1) - 1), values[1]);
    }

    [Fact]
    public void A_sine_on_the_circle_has_two_coefficients_and_comes_back()
    {
        Run(
            "harmonics",
            "--data",
            Save("theta,value\n0,0\n4.7124,-1\n1.5708,1\n3.1416,0\n"),
            "--group",
            "so2",
            "--out",
            Out);
        AssertRows([[-2, 0, 0], [-1, 0, -0.5], [0, 0, 0], [1, 0, 0.5]], Out);
        Run("harmonics", "--data", Out, "--group", "so2", "--inverse", "--out", Back);
        AssertRows([[0, 0, 0], [Math.PI / 2, 1, 0], [Math.PI, 0, 0], [1.5 * Math.PI, -1, 0]], Back);
    }

    [Fact]
    public void The_middle_entry_of_degree_1_is_the_cosine_of_the_tilt_and_comes_back()
    {
        Run(
            "harmonics",
            "--data",
            Save("l,m,n,value\n1,0,0,2\n"),
            "--group",
            "so3",
            "--inverse",
            "--band-limit",
            "2",
            "--out",
            Out);
        Assert.Equal(216, Numbers(Out).Length);
        Assert.All(Numbers(Out), row => AssertNear(6 * Math.Cos(row[1]), new(row[3], row[4])));
        Run("harmonics", "--data", Out, "--group", "so3", "--band-limit", "1", "--out", Back);
        Assert.Equal(10, Numbers(Back).Length);
        Assert.All(Numbers(Back), row => AssertNear(row is [1, 0, 0, ..] ? 2 : 0, new(row[3], row[4])));
    }

    [Theory]
    [InlineData("not evenly spaced", "clifford --form plane", "x,y,value\n0,0,1\n1,0,1\n3,0,1")]
    [InlineData("each point", "clifford --form plane", "x,y,value\n0,0,1\n1,0,1\n1,1,1\n1,1,1")]
    [InlineData("can only be", "clifford --form plane", "x,y,e3\n0,0,1\n1,0,1")]
    [InlineData("two columns", "clifford --form plane", "x,y,e1,e1\n0,0,1,2\n1,0,1,2")]
    [InlineData("finite number", "clifford --form plane", "x,y,e1\n0,0,1\n1,0,NaN")]
    [InlineData("no values", "clifford --form plane", "x,y\n0,0\n1,0")]
    [InlineData("is for --inverse", "clifford --form plane --origin 0,0", "x,y,e1\n0,0,1")]
    [InlineData("real numbers", "spacetime --clifford --at i", "t,x,y,z,value\n0,0,0,0,1\n1,0,0,0,1")]
    [InlineData("3 numbers", "spacetime --at 1 --space 1,2", "t,x,y,z,value\n0,0,0,0,1\n1,0,0,0,1")]
    [InlineData("in radians", "harmonics --group so2", "theta,value\n0,1\n180,2")]
    [InlineData("up to 1 only", "harmonics --group so2 --band-limit 2", "theta,value\n0,1\n3.1416,2")]
    [InlineData("twice", "harmonics --group so2 --inverse", "l,value\n1,1\n1,2")]
    [InlineData("between -l and l", "harmonics --group so3 --inverse", "l,m,n,value\n1,2,0,1")]
    [InlineData("up to 127", "harmonics --group so3 --inverse", "l,m,n,value\n1000,0,0,1")]
    public void A_bad_file_is_refused_with_the_cause(string cause, string command, string text)
    {
        AssertRefused(cause, [.. command.Split(' '), "--data", Save(text), "--out", Out]);
        Assert.False(File.Exists(Out));
    }

    private static void Run(params string[] args)
    {
        var ran = Ran.Command(args);
        Assert.True(ran.Code == 0, ran.Error);
    }

    private static void AssertRows(double[][] expected, string path) =>
        Assert.Equal(
            expected.SelectMany(row => row), Numbers(path).SelectMany(row => row), (a, b) => Math.Abs(a - b) < 1e-12);
}
