// t·J₀(at), from code to its transform by way of its Meijer-G parameter set. Run it with
//     dotnet run examples/closure.cs
#:project ../src/Laplace.FsCheck
#:property PublishAot=false

using FsCheck;
using FsCheck.Fluent;
using Laplace.FsCheck;
using Laplace.Symbolic;

var t = Expr.Symbol("t");
var a = Expr.Symbol("a");
var f = t * Expr.Call(Head.BesselJ, 0, a * t);

var set = ParameterSet.Of(f).Value;
Console.WriteLine($"(m, n, p, q) = {(set.M, set.N, set.P, set.Q)}: {set}");

var image = set.Forward().Value;
Console.WriteLine($"(m, n, p, q) = {(image.M, image.N, image.P, image.Q)}: {image}");

var named = image.ToNamed();
Console.WriteLine($"F(s) = {named}");

var transform = named.Formula.Substitute("a", 3).Compile("s");
Console.WriteLine($"F(4) = {transform(4):F6} for a = 3");

var laws = new LaplaceLaws(functions: Gen.Constant(f).ToArbitrary());
Check.One(Config.QuickThrowOnFailure.WithMaxTest(20), laws.Derivative());
