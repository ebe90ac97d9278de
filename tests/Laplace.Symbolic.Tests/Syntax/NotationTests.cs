namespace Laplace.Symbolic.Tests;

public class NotationTests
{
    [Theory]
    [InlineData(Notation.Latex, "w/((s + a)^2 + w^2)", @"\frac{w}{(s + a)^{2} + w^{2}}")]
    [InlineData(Notation.Latex, "V0 exp(-t/tau) sin(ωt/2)", @"V_{0} e^{-t/\tau} \sin\left(\frac{\omega t}{2}\right)")]
    [InlineData(Notation.Latex, "delta(t) + delta(t - 1, 2)", @"\delta(t) + \delta^{(2)}(t - 1)")]
    [InlineData(Notation.Latex, "3*2^t", @"3 \cdot 2^{t}")]
    [InlineData(Notation.Latex, "hyper([], [3], t)", "{}_{0}F_{1}(-; 3; t)")]
    [InlineData(Notation.Latex, "[[1, 0], [t, 1]]", @"\begin{pmatrix} 1 & 0 \\ t & 1 \end{pmatrix}")]
    [InlineData(Notation.SymPy, "beta E t^2 + i", "Symbol('E')*Symbol('beta')*t**2 + I")]
    [InlineData(Notation.SymPy, "piecewise(t, t != 1, 2)", "Piecewise((t, Ne(t, 1)), (2, True))")]
    [InlineData(Notation.SymPy, "y'(0)", "Subs(Derivative(y(_x), (_x, 1)), _x, 0)")]
    [InlineData(Notation.Wolfram, "exp(-t) besselj(0, sqrt(t))", "Exp[-t]*BesselJ[0, Sqrt[t]]")]
    [InlineData(Notation.Wolfram, "T_s delta(t)", "Subscript[T, s]*DiracDelta[t]")]
    [InlineData(Notation.AngouriMath, "x2 exp(-t) log(t) cot(t)", "x_2*e^(-t)*cotan(t)*ln(t)")]
    [InlineData(Notation.MathNet, "exp(-t^2) + i pi", "j*π + exp(-(t^2))")]
    public void A_formula_is_spelled_as_its_reader_expects(Notation notation, string formula, string text)
    {
        var spelled = Expr.Parse(formula).Format(notation);
        Assert.Equal(text, spelled.Text);
        Assert.Empty(spelled.Warnings);
    }

    [Theory]
    [InlineData("-t^2 exp(-t^2/2) + 2.5e-9 sqrt(t + 1)/(3 pi)")]
    [InlineData("(-2)^t cot(t)^3 asin(1/t) log(t)^(2/3) - abs(t - 1)")]
    [InlineData("exp(t)^a/(t^(a + 1) sinh(t) csc(t) n!)")]
    public void Every_notation_reads_back(string text) =>
        Assert.All(Enum.GetValues<Notation>().Except([Notation.Pretty, Notation.MathML]), notation =>
            Assert.Equal(Expr.Parse(text), Expr.Parse(Expr.Parse(text).Format(notation).Text)));

    [Theory]
    [InlineData(Notation.Wolfram)]
    [InlineData(Notation.SymPy)]
    public void Every_function_reads_back_from_a_system_that_has_it(Notation notation) => Assert.All(
        Function.All.Where(function => function.Numeric is not null)
            .Select(function => function.Of([.. "abcdxy"[..function.Arity].Select(name => new Symbol($"{name}"))])),
        call => Assert.Equal(call, Expr.Parse(call.Format(notation).Text)));

    [Theory]
    [InlineData(Notation.AngouriMath, "erf(t)", "AngouriMath has no erf")]
    [InlineData(Notation.MathNet, "delta(t)", "has no delta")]
    [InlineData(Notation.MathNet, "j t", "written jVar")]
    [InlineData(Notation.SymPy, "struveh(0, t)", "SymPy has no struveh")]
    [InlineData(Notation.SymPy, "besseljzero(0, k)", "SymPy has no besseljzero")]
    [InlineData(Notation.Wolfram, "foxwright([], [[1, -a]], t)", "has no foxwright")]
    [InlineData(Notation.Wolfram, "E t", "written EVar")]
    public void What_a_system_lacks_is_reported(Notation notation, string formula, string warning) =>
        Assert.Contains(warning, Assert.Single(Expr.Parse(formula).Format(notation).Warnings));
}
