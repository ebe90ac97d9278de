"""Runs the grader's Talbot baseline on one image: its own median time, and its values."""
import contextlib
import io
import json
import runpy
import sys

request = json.load(sys.stdin)
sys.argv[1:] = request["image"], ",".join(map(repr, request["times"]))
with contextlib.redirect_stdout(io.StringIO()) as printed:
    baseline = runpy.run_path("tests/grading/grader/talbot.py")
json.dump({"seconds": float(printed.getvalue()), "values": baseline["invert"]().tolist()}, sys.stdout)
