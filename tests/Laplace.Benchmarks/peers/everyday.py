"""Giac's time for each query by its own time(), or null where it gives no closed form. Its answers are not checked.

time() repeats a short call, and gives the processor time and the elapsed time of one. The lesser counts.
"""
import json
import re
import subprocess
import sys

# Seconds for the whole session, which needs about fifteen.
PATIENCE = 300


def call(command, text, *_):
    return f"laplace({text},t,s)" if command == "transform" else f"ilaplace({text},s,t)"


def seconds(answer, timing):
    times = re.search(r"^\[([\d.e+-]+),([\d.e+-]+)\]", timing, re.MULTILINE)
    is_closed = not re.search("laplace|integrate|Error|undef", answer.split("\n", 1)[1])
    return min(map(float, times.groups())) if times and is_closed else None


calls = [call(*query) for query in json.load(sys.stdin)["cases"]]
script = "".join(f"{text};\ntime({text});\n" for text in calls)
session = subprocess.run(["giac"], input=script, text=True, capture_output=True, timeout=PATIENCE, check=True).stdout
replies = re.split(r"^\d+>> ", session, flags=re.MULTILINE)[1:]
print(json.dumps([seconds(replies[2 * k], replies[2 * k + 1]) for k in range(len(calls))]))
