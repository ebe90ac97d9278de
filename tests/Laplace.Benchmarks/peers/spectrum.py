"""Tikhonov regularisation with SciPy's NNLS on 100 relaxation times, under two usual rules for the strength.

The equations are first reduced by an SVD, as a careful user would. Only an impedance is given a constant term.
"""
import json
import os
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np
from scipy.optimize import nnls

NODES = 100


def equations(case):
    x = np.array(case["points"])
    if case["kernel"] == "Impedance":
        times = np.geomspace(0.5 / (2 * np.pi * x[-1]), 2 / (2 * np.pi * x[0]), NODES)
        z = np.c_[1 / (1 + 2j * np.pi * np.outer(x, times)), np.ones(len(x))]
        return times, np.r_[z.real, z.imag], np.r_[case["re"], case["im"]]
    times = np.geomspace(x[0] / 2, 2 * x[-1], NODES)
    decay = np.exp(-np.outer(x, 1 / times))
    kernel = {"Decay": decay, "InversionRecovery": 1 - 2 * decay, "SaturationRecovery": 1 - decay}[case["kernel"]]
    return times, kernel, np.array(case["re"])


def peaks(times, areas):
    """The geometric mean time and the area between valleys, which are under 80% of the summits beside them."""
    cuts, summit, valley = [0], 0, 0
    for j, area in enumerate(areas):
        if areas[valley] < 0.8 * min(area, areas[summit]):
            cuts.append(valley)
            summit = valley = j
        elif area >= areas[summit]:
            summit = valley = j
        elif area < areas[valley]:
            valley = j
    parts = [slice(a, b) for a, b in zip(cuts, cuts[1:] + [len(areas)]) if areas[a:b].sum() > 0]
    return [[np.exp(np.average(np.log(times[p]), weights=areas[p])), areas[p].sum()] for p in parts]


def fit(case, rule):
    start = time.process_time()
    times, kernel, y = equations(case)
    size = np.abs(y).max()
    u, s, vt = np.linalg.svd(kernel, full_matrices=False)
    rank = (s > 1e-9 * s[0]).sum()
    design, values = s[:rank, None] * vt[:rank], u[:, :rank].T @ y / size
    leftover = np.sum((y / size - u[:, :rank] @ values) ** 2)

    def solve(strength):
        penalty = strength * np.eye(NODES, kernel.shape[1])
        x = nnls(np.r_[design, penalty], np.r_[values, np.zeros(NODES)], maxiter=3000)[0]
        return x, leftover + np.sum((design @ x - values) ** 2)

    def score(strength):
        x, squares = solve(strength)
        active = np.linalg.svd(design[:, x > 0], compute_uv=False) ** 2
        return squares / (len(y) - np.sum(active / (active + strength**2))) ** 2

    if rule == "GCV":
        strength = min(np.geomspace(1e-6, 0.1, 20) * s[0], key=score)
    else:
        least, strength, high = solve(1e-8 * s[0])[1], 1e-7 * s[0], s[0]
        for _ in range(10):
            middle = np.sqrt(strength * high)
            strength, high = (middle, high) if solve(middle)[1] < 1.02 * least else (strength, middle)
    x, squares = solve(strength)
    return [peaks(times, size * x[:NODES]), np.sqrt(squares) * size / np.linalg.norm(y), time.process_time() - start]


cases = json.load(sys.stdin)
json.dump({rule: [fit(case, rule) for case in cases] for rule in ("GCV", "chi-square up 2%")}, sys.stdout)
