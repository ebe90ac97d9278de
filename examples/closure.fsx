// t·J₀(at), from code to its transform by way of its Meijer-G parameter set. After ./pack, run it with
//     RestoreAdditionalProjectSources=$PWD/artifacts dotnet fsi examples/closure.fsx
#r "nuget: Laplace.FsCheck"

open FsCheck
open FsCheck.FSharp
open Laplace.FsCheck
open Laplace.Symbolic

let t = Expr.Symbol "t"
let a = Expr.Symbol "a"
let f = t * Expr.Call(Head.BesselJ, 0, a * t)

let show (set: ParameterSet) =
    printfn $"(m, n, p, q) = {(set.M, set.N, set.P, set.Q)}: {set}"

let set = ParameterSet.Of(f).Value
show set

let image = set.Forward().Value
show image

let named = image.ToNamed()
printfn $"F(s) = {named}"

let transform = named.Formula.Substitute("a", 3).Compile "s"
printfn $"F(4) = {transform.Invoke 4.0:F6} for a = 3"

let laws = LaplaceLaws(functions = Arb.fromGen (Gen.constant f))
Check.One(Config.QuickThrowOnFailure.WithMaxTest 20, laws.Derivative())
