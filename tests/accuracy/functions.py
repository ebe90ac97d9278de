#!/usr/bin/env python3
"""Measures `laplace eval` against mpmath at seeded random points.

    functions.py --run path/to/laplace [--count 50] [--digits N] [--seed 1]     prints the table of docs/functions.md
    functions.py --references --count 6                                         prints the tests' mpmath-values.txt

A point counts only where mpmath gives a finite value other than zero, and the same one at two precisions.
Exits 1 if an error exceeds its estimate, or a value is missing.
"""
import argparse
import cmath
import json
import random
import signal
import statistics
import subprocess
from fractions import Fraction

import mpmath as mp

# The signature of each function: p is a parameter, n a small whole number, a the order of Mittag-Leffler, o and k the
# order and number of a Bessel zero, z the argument.
FAMILIES = {
    "elementary": {name: "z" for name in "exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch "
                                         "asin acos atan acot asinh acosh atanh acoth".split()},
    "gamma, beta, binomial": {"gamma": "z", "loggamma": "z", "factorial": "z", "beta": "pz", "binomial": "zp"},
    "zeta, polygamma, polylog": {"digamma": "z", "polygamma": "nz", "zeta": "pz", "polylog": "pz"},
    "incomplete gamma": {"lowergamma": "pz", "uppergamma": "pz", "expint": "pz"},
    "error and Fresnel": {name: "z" for name in "erf erfc erfi fresnels fresnelc".split()},
    "Ei, Si, Ci, Shi, Chi": {name: "z" for name in "Ei Si Ci Shi Chi".split()},
    "elliptic": {"ellipk": "z", "ellipe": "z"},
    "Bessel": {"bessel" + kind: "pz" for kind in "jyik"},
    "Struve": {"struveh": "pz", "struvel": "pz"},
    "Airy": {name: "z" for name in "airyai airybi airyaiprime airybiprime".split()},
    "orthogonal": {"laguerre": "ppz", "hermite": "pz", "legendre": "pz", "chebyshevt": "pz", "chebyshevu": "pz"},
    "U, Whittaker, pcfd": {"hyperu": "ppz", "whittakerm": "ppz", "whittakerw": "ppz", "pcfd": "pz"},
    "Mittag-Leffler": {"mittagleffler": "apz"},
    "pFq": {"hyper": "general"},
    "pFq near the unit circle": {"hyper": "circle"},
    "Meijer-G": {"meijerg": "general"},
    "Meijer-G near the unit circle": {"meijerg": "circle"},
    "Legendre, Gegenbauer, Jacobi": {"legendrep": "ppz", "legendreq": "ppz", "gegenbauer": "ppz", "jacobi": "pppz"},
    "Lambert W, Bessel zeros": {"lambertw": "z", "besseljzero": "ok"},
    "Appell F1": {"appellf1": "ppppzz"},
    "Fox-Wright": {"foxwright": "general"},
}


def mittag_leffler(alpha, beta, z):
    reach = abs(z) ** (1 / alpha)
    if reach > 150:
        raise ValueError("the series is too long")
    with mp.extradps(int(reach) + 10):
        total, k = 0, 0
        while abs(term := z ** k * mp.rgamma(alpha * k + beta)) > mp.eps * abs(total) or alpha * k + mp.re(beta) < 2:
            total, k = total + term, k + 1
        return total


def fox_wright(upper, lower, z):
    def term(k):
        above = mp.fprod(mp.gamma(a + step * k) for a, step in upper)
        return above * mp.fprod(mp.rgamma(b + step * k) for b, step in lower) * z ** k / mp.factorial(k)
    with mp.extradps(40):
        total, k, small = 0, 0, 0
        while small < 8:
            total, small, k = total + (last := term(k)), small + 1 if abs(last) <= mp.eps * abs(total) else 0, k + 1
        return total


RENAMED = {
    "legendrep": lambda *x: mp.legenp(*x, type=3), "legendreq": lambda *x: mp.legenq(*x, type=3), "foxwright": fox_wright,
    "besseljzero": lambda order, k: mp.besseljzero(order, int(k)),
    "Ei": mp.ei, "Si": mp.si, "Ci": mp.ci, "Shi": mp.shi, "Chi": mp.chi, "chebyshevt": mp.chebyt, "chebyshevu": mp.chebyu,
    "airyaiprime": lambda z: mp.airyai(z, 1), "airybiprime": lambda z: mp.airybi(z, 1), "polygamma": lambda n, z: mp.psi(int(n), z),
    "lowergamma": lambda a, z: mp.gammainc(a, 0, z), "uppergamma": mp.gammainc, "whittakerm": mp.whitm, "whittakerw": mp.whitw,
    "mittagleffler": mittag_leffler,
}


def exact(z):
    """A number is a pair of fractions. Twenty bits of each part keep the text short."""
    return tuple(Fraction(*mp.libmp.to_rational(mp.mpf(part, prec=20)._mpf_)) for part in (z.real, z.imag))


def argument(rng):
    """Half of the points lie on an axis, where the cuts are; one in seven is tiny or large."""
    size = 10 ** rng.choices([rng.uniform(-1.5, 1.7), rng.uniform(-30, -2), rng.uniform(2, 4)], [12, 1, 1])[0]
    return exact(size * rng.choice([1, 1, -1, -1, 1j, -1j] + 6 * [cmath.exp(1j * rng.uniform(-cmath.pi, cmath.pi))]))


def near_circle(rng):
    on_axis = rng.choice([1, -1]) * (1 + rng.choice([0, 1, -1]) * 2.0 ** -rng.randint(2, 18))
    return exact(on_axis if rng.random() < 0.3 else cmath.rect(rng.uniform(0.8, 1.25), rng.uniform(-cmath.pi, cmath.pi)))


def parameters(rng, count, low, high, complex_share=0.0):
    unit = rng.choice([1, 2, 3, 12])
    return [(Fraction(rng.randint(low * unit, high * unit), unit), Fraction(rng.randint(-12, 12), 4) * (rng.random() < complex_share))
            for _ in range(count)]


def draw(rng, name, signature):
    """The arguments, in nested lists as the function takes them."""
    if name == "hyper":
        q = rng.randint(1 if signature == "circle" else 0, 3)
        p = q + 1 if signature == "circle" else rng.randint(0, q + 1)
        both = parameters(rng, p + q, -2, 3)
        return [both[:p], both[p:], near_circle(rng) if signature == "circle" else argument(rng)]
    if name == "meijerg":
        p, q = 2 * [rng.randint(1, 3)] if signature == "circle" else (rng.randint(0, 4), rng.randint(0, 4))
        m, n = rng.randint(0, q), rng.randint(0, p)
        both = parameters(rng, p + q, 0, 3)
        a, b = [(x - 2, y) for x, y in both[:p]], both[p:]
        if (m if p <= q else n) == 0 or any(x > y and (x - y).denominator == 1 for x, _ in a[:n] for y, _ in b[:m]):
            return draw(rng, name, signature)
        r = rng.choice(12 * [1] + [2, Fraction(1, 2), Fraction(1, 3)])
        return [[a[:n], a[n:]], [b[:m], b[m:]], near_circle(rng) if signature == "circle" else argument(rng), (Fraction(r), 0)]
    if name == "foxwright":
        def pairs(count, steps):
            return [[(Fraction(rng.randint(1, 30), 12), 0), (Fraction(rng.choice(steps), 10), 0)] for _ in range(count)]
        upper, lower = pairs(rng.randint(0, 2), range(1, 13)), pairs(rng.randint(0, 2), [*range(-7, 0), *range(1, 16)])
        excess = 1 + sum(step for _, (step, _) in lower) - sum(step for _, (step, _) in upper)
        return [upper, lower, argument(rng)] if excess > 0.2 else draw(rng, name, signature)
    makers = {"o": lambda: (Fraction(rng.randint(0, 300), 12), 0), "k": lambda: (Fraction(rng.choice([1, 2, 3, 10, 200])), 0),
              "z": lambda: argument(rng), "p": lambda: parameters(rng, 1, -2, 5, 0.1)[0],
              "n": lambda: (Fraction(rng.randint(0, 8)), 0), "a": lambda: (Fraction(rng.randint(3, 30), 12), 0)}
    return [makers[letter]() for letter in signature]


def number(x):
    if isinstance(x, list):
        return [number(item) for item in x]
    re, im = (mp.mpf(part.numerator) / part.denominator for part in x)
    return mp.mpc(re, im) if im else re


def text(x):
    if isinstance(x, list):
        return f"[{','.join(map(text, x))}]"
    return f"({x[0]}+({x[1]})*i)" if x[1] else f"({x[0]})"


def give_up(*_):
    raise TimeoutError


def reference(name, arguments, digits):
    """mpmath's value, or None where it has none, is unsure of it, or takes too long."""
    signal.signal(signal.SIGVTALRM, give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.5 + digits / 200)
    try:
        values = []
        for extra in (20, 65):
            with mp.workdps(digits + extra):
                values.append((RENAMED.get(name) or getattr(mp, name))(*number(arguments)))
    except (ArithmeticError, ValueError, TypeError, TimeoutError, RecursionError, mp.libmp.NoConvergence):
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    rough, fine = values
    usable = fine and mp.isfinite(fine) and abs(mp.mag(fine)) < 1e9 and abs(rough / fine - 1) < mp.mpf(10) ** -(digits + 5)
    return fine if usable else None


def cases(family, count, digits, seed):
    """So many for each function of a large family, and as many as for four in a small one."""
    for name, signature in FAMILIES[family].items():
        rng = random.Random(f"{seed} {name} {signature}")
        for _ in range(count * max(1, 4 // len(FAMILIES[family]))):
            arguments = draw(rng, name, signature)
            if (value := reference(name, arguments, digits)) is not None:
                yield name, arguments, value


def print_references(options):
    print("# function, arguments as re,im | value to 45 digits. From mpmath, by tests/accuracy/functions.py --references --count 6")
    for family in FAMILIES:
        for name, x, value in cases(family, options.count, 45, options.seed):
            if name == "hyper":
                name, x = f"hyper:{len(x[0])}:{len(x[1])}", x[0] + x[1] + x[2:]
            elif name == "foxwright":
                name, x = f"foxwright:{len(x[0])}", sum(x[0] + x[1], []) + x[2:]
            elif name == "meijerg":
                a, b = sum(x[0], []), sum(x[1], [])
                name, x = f"meijerg:{len(x[1][0])}:{len(x[0][0])}:{len(a)}:{len(b)}", a + b + x[2:]
            print(name, *(f"{re},{im}" if im else re for re, im in x), "|", f"{mp.nstr(mp.re(value), 45)},{mp.nstr(mp.im(value), 45)}")


def print_table(options):
    print("| Family | Points | Median error | Largest error | Above the estimate | No value |\n|---|--:|--:|--:|--:|--:|")
    faults = []
    for family in options.family or FAMILIES:
        rows = [(f"{name}({text(x)[1:-1]})", value) for name, x, value in cases(family, options.count, options.digits or 17, options.seed)]
        queries = "".join(json.dumps(["eval", formula] + (["--digits", str(options.digits)] if options.digits else [])) + "\n"
                          for formula, _ in rows)
        answers = subprocess.run([options.run, "batch"], input=queries, capture_output=True, text=True, check=True).stdout.splitlines()
        errors, understated, missing = [], [], []
        for (formula, value), line in zip(rows, answers, strict=True):
            found = json.loads(line, parse_float=mp.mpf).get("values", [{"value": None}])[0]
            if found["value"] is None:
                missing.append(f"no value: {formula}")
                continue
            miss = abs(mp.mpc(*found["value"]) - value)
            errors.append(miss / abs(value))
            if miss > found["error"] + abs(value) * mp.mpf(10) ** -((options.digits or 17) + 10):
                understated.append(f"off by {mp.nstr(miss, 2)}, estimated {mp.nstr(mp.mpf(found['error']), 2)}: {formula}")
        figures = [mp.nstr(x, 1, strip_zeros=True).replace(".0", "") for x in (statistics.median(errors or [0]), max(errors, default=0))]
        print(f"| {family}", len(rows), *figures, len(understated), f"{len(missing)} |", sep=" | ", flush=True)
        faults += understated + missing
    raise SystemExit("\n".join(faults) or None)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    task = parser.add_mutually_exclusive_group(required=True)
    task.add_argument("--run", help="the laplace program")
    task.add_argument("--references", action="store_true")
    parser.add_argument("--count", type=int, default=50, help="points drawn for each function")
    parser.add_argument("--digits", type=int)
    parser.add_argument("--family", action="append", choices=FAMILIES)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    mp.mp.dps = (options.digits or 45) + 70
    (print_references if options.references else print_table)(options)


if __name__ == "__main__":
    main()
