namespace Laplace.Host.Tests;

public class PastedTests
{
    [Theory]
    [InlineData("transform", "syms t s; f = t*exp(-2*t); laplace(f)", "F(s) = 1/(s + 2)^2")]
    [InlineData("inverse", "ilaplace(1/(p-a)^2, p, x)", "f(x) = x*exp(a*x)")]
    [InlineData("transform", "InverseLaplaceTransform[1/s^2, s, t] // Simplify", "f(t) = t")]
    [InlineData("transform", "with(inttrans): laplace(piecewise(t<1, 1, 0), t, s);", "f(t) = piecewise(1, t < 1, 0)")]
    [InlineData("transform", "(t^2*exp(t)).laplace(t, s)", "F(s) = 2/(s - 1)^3")]
    [InlineData("inverse", "lambda p: 1/mp.sqrt(p**2+1)", "f(t) = besselj(0, t)")]
    [InlineData("inverse", "tf(1, conv([1 1],[1 2]))", "f(t) = exp(-t) - exp(-2*t)")]
    [InlineData("inverse", @"$$\mathcal{L}^{-1}\left\{ {s \over s^2 + 4} \right\}$$", "f(t) = cos(2*t)")]
    [InlineData("transform", @"\begin{cases} 1 & \text{if } 0\le t<2 \\ t & t\ge 2\end{cases}", "1, t < 2, t)")]
    [InlineData("transform", @"\int_0^\infty e^{-st} t^2 dt", "F(s) = 2/s^3")]
    [InlineData("solve", "DSolve[{y''[x] + y[x] == 0, y[0] == 1, y'[0] == 0}, y[x], x]", "y(x) = cos(x)")]
    [InlineData("solve", "Solve the IVP y'+y=1 with y(0)=0", "y(t) = 1 - exp(-t)")]
    [InlineData("solve", "RSolve[{a[n+1]==2a[n], a[0]==1}, a[n], n]", "a(n) = 2^n")]
    [InlineData("ztransform", "iztrans(z/(z-2))", "x(n) = 2^n")]
    [InlineData("inverse", "4.7/(s (s^2+0.83s+4.7) (0.15s+1))", "exp(-6.6666666666666667*t)")]
    [InlineData("inverse", "exp(-b/s) sinh(a/s)/sqrt(s)", "(verified)")]
    [InlineData("transform", "syms t w; laplace(sin(w*t), w)", "F(s) = w/(s^2 + w^2)")]
    [InlineData("transform", "syms t; laplace(t) % the ramp", "F(s) = 1/s^2")]
    [InlineData("transform", "a = symbols('a', negative=True); laplace_transform(Heaviside(t-a), t, s)", "= 1/s")]
    [InlineData("transform", "LaplaceTransform[Sin[t]/E, t, s]", "F(s) = exp(-1)/(s^2 + 1)")]
    [InlineData("transform", "cos 2π/T t", "f(t) = cos(2*pi*t/T)")]
    [InlineData("transform", "δ_π(t)", "F(s) = exp(-pi*s)")]
    [InlineData("inverse", "sin 2/s", "f(t) = sin(2)")]
    [InlineData("inverse", "L-1{1/(s+1)}", "f(t) = exp(-t)")]
    [InlineData("solve", "syms y(z); dsolve(diff(y)+y==z, y(0)==1)", "y(z) = z + 2*exp(-z) - 1")]
    [InlineData("solve", "dsolve('Dy + y = z','y(0)=1','z')", "y(z) = z + 2*exp(-z) - 1")]
    [InlineData("solve", "dy/dz + y = z, y(0)=1", "y(z) = z + 2*exp(-z) - 1")]
    [InlineData("solve", "desolve(diff(y,x,2)+y==0, y, ics=[0,1,pi/2,4])", "y(x) = cos(x) + 4*sin(x)")]
    [InlineData("solve", "y + integral(diff(y(r),r)*(t-r), r, 0, t) = t, y(0)=0", "y(t) = 1 - exp(-t)")]
    [InlineData("solve", "y' + da/db*y = 0, y(0)=1", "y(t) = exp(-da*t/db)")]
    public void A_pasted_question_is_answered(string command, string text, string line) =>
        Assert.Contains(line + "\n", Ran.Command(command, text).Out, StringComparison.Ordinal);

    [Theory]
    [InlineData("inverse", "1/(p+1)", "The variable is taken to be p")]
    [InlineData("transform", "x^2", "The variable is taken to be x")]
    [InlineData("transform", "L^-1{1}", "asks for an inverse")]
    [InlineData("transform", "e^-t/RC", "exp(-t/RC)")]
    [InlineData("transform", "e-2t", "write e^(-2t)")]
    [InlineData("inverse", "1/s^2+4", "Only s^2 divides")]
    [InlineData("inverse", "1/(s2+4)", "write s^2")]
    [InlineData("inverse", "2s+3/(s^2+4)", "Only 3 is divided")]
    [InlineData("inverse", "sY(s) = 1/(s+1)", "taken as a label")]
    [InlineData("transform", "t ∗ sin t", "For a convolution")]
    [InlineData("transform", "1 for t>0, 2 for t>1", "never reached")]
    [InlineData("transform", "e^-2*t", "ends there")]
    [InlineData("ztransform", "e^(-anT)", "a*n*T")]
    public void A_doubtful_reading_is_noted_before_the_answer(string command, string text, string note)
    {
        using var both = new StringWriter();
        Assert.Equal(0, CommandLine.Run([command, text], new(TextReader.Null, both, both)));
        Assert.Contains(note, both.ToString().Split('\n')[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("f(t) = exp(-t)", "inv 1/(s+1)")]
    [InlineData("f(t) = exp(-t)", "inverse Laplace transform of 1/(s+1)")]
    [InlineData("F(s) = 1/s", "L{1}")]
    [InlineData("F(s) = (1 + exp(-pi*s))/(s^2 + 1)", "sin t from 0 to pi")]
    [InlineData("F(s) = 1/s^2", "syms t s", "f = t;", "F = laplace(f)")]
    [InlineData("F(s) = 1/s^2", "f = t; laplace(f)")]
    [InlineData("y(n) = 3^n", "y(n+1) = 3y(n), y(0) = 1")]
    [InlineData("y(n) = 3^n", "y(n) = 3y(n-1), y(0) = 1")]
    [InlineData("impulse at t = 2: 3 δ", "plot 3exp(-2s) + 1/(s+1)")]
    public void The_prompt_takes_the_same(string line, params string[] script) =>
        Assert.Contains(line, Ran.Script(script).Lines);

    [Fact]
    public void The_result_in_JSON_holds_at_critical_damping()
    {
        var json = Ran.Command("inverse", "1/(s^2+b s+1)", "--json").Json;
        var atTwo = Laplace.Symbolic.Expr.Parse(json.GetProperty("result").GetString()!).Substitute("b", 2);
        Assert.Equal("t*exp(-t)", atTwo.ToString());
        Assert.Equal(3, json.GetProperty("cases").GetArrayLength());
        Assert.Empty(json.GetProperty("conditions").EnumerateArray());
    }

    [Fact]
    public void Digits_shorten_what_is_shown_and_not_what_is_remembered() => Assert.Equal(
        ["f(t) = 0.577*sin(1.73*t)", "F(s) = 1/(s^2 + 3)"],
        Ran.Script("inverse 1/(s^2+3) --digits 3", "transform %").Lines.Where((_, k) => k is 1 or 4));

    [Fact]
    public void Help_at_the_prompt_fits_a_screen()
    {
        var lines = ReplHelp.On("").ToArray();
        Assert.InRange(lines.Sum(line => (line.Length + 79) / 80 + (line == "" ? 1 : 0)), 10, 23);
    }

    [Fact]
    public void One_Tab_completes_a_unique_word_or_file()
    {
        var folder = Directory.CreateTempSubdirectory("laplace-tab-");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "work one.lap"), "");
            Assert.Equal("rk one.lap", new Editor().Continuation($"load {folder.FullName}/wo"));
            Assert.Equal("ps", new Editor().Continuation("inverse 1/s --ste"));
            Assert.Equal("sel", new Editor().Continuation("transform bes"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
