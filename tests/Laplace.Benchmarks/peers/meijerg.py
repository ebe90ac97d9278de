"""Times mpmath's meijerg on each case: [seconds, re, im], or [seconds] where it gives up.

The time is the least of three runs at 15 digits. The value is from an untimed run at 40, where rounding the parameters does no harm.
"""
import json
import signal
import sys
import timeit

import mpmath as mp

# Seconds after which mpmath counts as having given up: it takes minutes over some multiple poles.
PATIENCE = 1


def give_up(*_):
    raise TimeoutError


def value(case):
    a, b = ([mp.mpf(x) / case["Unit"] for x in case[side]] for side in "AB")
    m, n = case["M"], case["N"]
    z = mp.mpc(case["Re"], case["Im"]) if case["Im"] else mp.mpf(case["Re"])
    signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
    try:
        found = mp.meijerg([a[:n], a[n:]], [b[:m], b[m:]], z)
        return [float(found.real), float(found.imag)]
    except (ValueError, TimeoutError, mp.libmp.NoConvergence):
        return []
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def measure(case):
    seconds = timeit.timeit(lambda: value(case), number=1)
    if seconds < PATIENCE / 10:
        seconds = min(seconds, *timeit.repeat(lambda: value(case), number=1, repeat=2))
    with mp.workdps(40):
        return [seconds, *value(case)]


signal.signal(signal.SIGVTALRM, give_up)
print(json.dumps([measure(case) for case in json.load(sys.stdin)]))
