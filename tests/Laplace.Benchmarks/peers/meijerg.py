"""Times mpmath's meijerg on each case: [seconds, re, im], or [seconds] where it gives up.

The time is the least of three runs at 15 digits. The value is from an untimed run at 40, where rounding the parameters does no harm.
"""
import json
import sys
import timeit

import mpmath as mp


def value(case):
    a, b = ([mp.mpf(x) / case["Unit"] for x in case[side]] for side in "AB")
    m, n = case["M"], case["N"]
    z = mp.mpc(case["Re"], case["Im"]) if case["Im"] else mp.mpf(case["Re"])
    try:
        found = mp.meijerg([a[:n], a[n:]], [b[:m], b[m:]], z)
        return [float(found.real), float(found.imag)]
    except (ValueError, mp.libmp.NoConvergence):
        return []


def measure(case):
    seconds = min(timeit.repeat(lambda: value(case), number=1, repeat=3))
    with mp.workdps(40):
        return [seconds, *value(case)]


print(json.dumps([measure(case) for case in json.load(sys.stdin)]))
