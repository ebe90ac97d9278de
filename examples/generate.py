"""Writes the signals in this folder. Run it from here; it needs only Python."""
from itertools import product
from math import exp, log, pi, sin
from random import Random

with open("ringing.csv", "w") as out:
    print("t,value", file=out)
    for t in (k / 10 for k in range(101)):
        print(f"{t:g},{exp(-0.3 * t) * sin(3 * t) + 0.5 * exp(-(t - 6) ** 2):.9f}", file=out)


def spectrum(rate):
    return exp(-log(rate / 0.5) ** 2 / 0.25) + 0.3 * exp(-log(rate / 4) ** 2 / 0.18)


with open("relaxation.csv", "w") as out:
    print("s,value", file=out)
    noise, rates = Random(1), [(k + 0.5) / 400 for k in range(4000)]
    for s in (0.01 * 3000 ** (k / 79) for k in range(80)):
        s = float(f"{s:.4g}")
        print(f"{s:g},{sum(spectrum(r) * exp(-s * r) for r in rates) / 400 + noise.gauss(0, 1e-4):.6f}", file=out)

with open("vortex.csv", "w") as out:
    print("x,y,e1,e2", file=out)
    for x, y in product([k / 2 - 1.5 for k in range(7)], repeat=2):
        print(f"{x:g},{y:g},{-y * exp(-x * x - y * y) + 0:.6f},{x * exp(-x * x - y * y):.6f}", file=out)

with open("cooling.csv", "w") as out:
    print("t,x,y,z,value", file=out)
    for t, x, y in product([k / 4 for k in range(9)], range(2), range(2)):
        print(f"{t:g},{x},{y},0,{(1 + x) * exp(-t / (1 + y)):.9f}", file=out)

with open("trace.csv", "w") as out:
    print("l,m,n,value", *(f"1,{m},{m},1" for m in (-1, 0, 1)), sep="\n", file=out)

# Spin echoes of a wet rock: 30% of the water in small pores (T2 near 8 ms), and 70% in large ones (120 ms).
with open("echoes.csv", "w") as out:
    print("Time (ms),Amplitude", file=out)
    noise, steps = Random(2), [k / 10 for k in range(-40, 41)]
    bell = [exp(-z * z / 2) / sum(exp(-y * y / 2) for y in steps) for z in steps]
    pores = [(area * b, time * exp(0.35 * z)) for area, time in ((30, 8), (70, 120)) for z, b in zip(steps, bell)]
    for t in range(1, 801):
        print(f"{t},{sum(area * exp(-t / time) for area, time in pores) + noise.gauss(0, 0.2):.3f}", file=out)

# 12 ohms in series with two RC elements: 40 ohms at 0.2 ms, and 100 ohms at 30 ms.
with open("impedance.csv", "w") as out:
    print("Frequency (Hz),Z' (Ohm),-Z'' (Ohm)", file=out)
    noise = Random(3)
    for f in (float(f"{10 ** (5 - k / 8):.4g}") for k in range(49)):
        z = 12 + sum(r / (1 + 2j * pi * f * time) for r, time in ((40, 2e-4), (100, 0.03)))
        print(f"{f:g},{z.real + noise.gauss(0, 0.1):.3f},{-z.imag + noise.gauss(0, 0.1):.3f}", file=out)
