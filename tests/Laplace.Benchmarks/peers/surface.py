"""Times NumPy's sum over the samples, for one signal or many: the least of three runs, in seconds."""
import json
import sys
import timeit

import numpy as np

task = json.load(sys.stdin)
t = np.array(task["times"], dtype=float)
s = np.array(task["re"]) + 1j * np.array(task["im"])
signals = np.array(task["values"]).reshape(-1, len(t))
y = signals.T.squeeze()
ways = {"plain": lambda: np.exp(-np.outer(s, t)) @ y}
if len(signals) > 1:
    ways["real"] = lambda: (signals @ np.exp(-np.outer(t, s)).view(float)).view(complex)
    out = np.ones((len(signals), 2 * len(s)))
    ways["reused"] = lambda: np.matmul(signals, np.exp(-np.outer(t, s)).view(float), out=out)
print(json.dumps({name: min(timeit.repeat(way, number=1, repeat=3)) for name, way in ways.items()}))
