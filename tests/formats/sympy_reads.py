#!/usr/bin/env python3
"""sympy_reads.py LAPLACE: has SymPy read the output of --format sympy for every function, and compares its value with the program's own."""
import json
import subprocess
import sys

import sympy

ONE = """exp log sqrt abs sign floor ceiling re im sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asinh acosh atanh
    acoth heaviside gamma loggamma digamma factorial zeta erf erfc erfi fresnels fresnelc Ei Si Ci Shi Chi ellipk ellipe airyai airybi
    airyaiprime airybiprime""".split()
TWO = """atan2 mod min max polygamma binomial beta lowergamma uppergamma zeta polylog expint besselj bessely besseli besselk laguerre hermite
    legendre chebyshevt chebyshevu""".split()
OTHERS = [
    "laguerre(3, 1/2, x)", "hyper([1, 1/2], [3], x)", "hyper([], [], x)", "meijerg([[1], []], [[1/2], [0]], x)",
    "meijerg([[], []], [[0, 1/3], []], x + i, 1/3)", "piecewise(x, x < 0, x^2, x != 5, 1)", "sum(x^k/k!, k, 0, 9)", "integral(sin(r x), r, 0, 1)",
    "eulergamma - pi^e/(2 + x)^(1/3) + i x", "-x^2 + 2.5e-9/x", "exp(x)^x",
]
NAMES = "E I N O Q S C beta gamma zeta lambda tau ω T_s V0 E1 Kp rf ff Li".split()


def main(program):
    formulas = [f"{name}(x)" for name in ONE] + [f"{name}(3, x)" for name in TWO] + OTHERS + [f"{name} + 1/{name}" for name in NAMES]
    queries = "".join(json.dumps(["eval", formula, "--at", "3/7", "--format", "sympy"]) + "\n" for formula in formulas)
    answers = subprocess.run([program, "batch"], input=queries, capture_output=True, text=True, check=True).stdout.splitlines()
    misses = 0
    for formula, answer in zip(formulas, map(json.loads, answers), strict=True):
        read = sympy.sympify(answer["input"])
        (symbol,) = read.free_symbols
        theirs, ours = complex(read.subs(symbol, sympy.Rational(3, 7)).evalf(20)), complex(*answer["values"][0]["value"])
        if not abs(theirs - ours) <= 1e-12 * abs(ours):
            misses += 1
            print(f"{formula} is printed {answer['input']}: {theirs} in SymPy, {ours} here")
    print(f"SymPy read {len(formulas) - misses} of {len(formulas)} formulas to the same value.")
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
