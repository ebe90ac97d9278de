"""Fits the poles and weights of BesselKernels.cs: sqrt(2z/pi) e^z K_n(z) = 1 + sum(weight/(z + pole)) for |z| >= 1, Re z >= 0.

The rational function interpolates on the edge of that region. Needs mpmath.
"""
import mpmath as mp

TERMS, ON_ARC = 16, 6
mp.mp.dps = 120


def excess(order, z):
    return mp.sqrt(2 * z / mp.pi) * mp.exp(z) * mp.besselk(order, z) - 1


def fit(order):
    on_axis = TERMS - ON_ARC
    reciprocals = [mp.expjpi((k + 0.5) / ON_ARC / 2) for k in range(ON_ARC)]
    reciprocals += [1j * (mp.mpf(k + 0.5) / on_axis) ** 1.7 for k in range(on_axis)]
    rows, values = [], []
    for w in reciprocals:
        value = excess(order, 1 / w) / w
        row = [mp.mpc(w ** j) for j in range(TERMS)] + [-value * w ** j for j in range(1, TERMS + 1)]
        rows += [[x.real for x in row], [x.imag for x in row]]
        values += [value.real, value.imag]
    solution = list(mp.lu_solve(mp.matrix(rows), mp.matrix(values)))
    above, below = solution[:TERMS], [1] + solution[TERMS:]
    poles = [-root.real for root in mp.polyroots(below, maxsteps=500, extraprec=400)]
    return poles, [mp.polyval(above, -x) / mp.polyval(below, -x, derivative=True)[1] for x in poles]


for n in (0, 1):
    for name, numbers in zip(("Poles", "Weights"), fit(n)):
        print(f"{name}{n}", [float(x) for x in numbers])
