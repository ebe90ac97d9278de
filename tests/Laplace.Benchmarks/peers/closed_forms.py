"""SymPy's time for each query, or null where it gives no closed form within the limit. Its answers are not checked."""
import json
import signal
import sys
import time

import sympy

# Seconds. Leaving out the pairs that take SymPy longer can only lower its median.
LIMIT = 1
t, s = sympy.Symbol("t", positive=True), sympy.Symbol("s")
NAMES = {"t": t, "s": s, "heaviside": sympy.Heaviside, "delta": sympy.DiracDelta, "i": sympy.I, "eulergamma": sympy.EulerGamma,
         "ellipk": sympy.elliptic_k, "min": sympy.Min, "max": sympy.Max, "mod": sympy.Mod}
NAMES |= {name: sympy.Symbol(name, positive=True, integer=name == "n" or None) for name in "a b c k n w nu mu".split()}


class OutOfTime(BaseException):
    pass


def stop(*_):
    raise OutOfTime


def seconds(command, text):
    try:
        formula = sympy.sympify(text, locals=NAMES)
        signal.alarm(LIMIT)
        start = time.perf_counter()
        answer = sympy.laplace_transform(formula, t, s, noconds=True) if command == "transform" else sympy.inverse_laplace_transform(formula, s, t)
        elapsed = time.perf_counter() - start
        return None if answer.has(sympy.LaplaceTransform, sympy.InverseLaplaceTransform, sympy.Integral) else elapsed
    except (Exception, OutOfTime):
        return None
    finally:
        signal.alarm(0)


signal.signal(signal.SIGALRM, stop)
work = json.load(sys.stdin)
for query in work["warmUp"]:
    seconds(*query)
print(json.dumps([seconds(*query[:2]) for query in work["cases"]]))
