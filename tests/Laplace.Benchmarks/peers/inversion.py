"""mpmath's default inversion at 15 digits: the processor time for one point, and the values."""
import json
import sys
import time

import mpmath as mp

NAMES = {"exp": mp.exp, "log": mp.log, "sqrt": mp.sqrt, "atan": mp.atan}


def measure(text, times):
    image = eval("lambda s: " + text.replace("^", "**"), dict(NAMES))
    best = float("inf")
    for _ in range(3):
        start = time.process_time()
        values = [float(mp.invertlaplace(image, t)) for t in times]
        best = min(best, time.process_time() - start)
    return {"seconds": best / len(times), "values": values}


request = json.load(sys.stdin)
json.dump([measure(text, request["times"]) for text in request["images"]], sys.stdout)
