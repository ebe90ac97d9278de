#!/usr/bin/env python3
"""Grades the laplace program on case files, through `laplace batch` (see docs/commands.md).

    grade.py --run 'path/to/laplace' [--group NAME] [--quiet] [--least-a 0.9] [--least-right 0.98] FILE...

A  right: a formula as plain as the known one, or numbers within tolerance
B  right but bulky, or left in meijerg, hyper, sum, integral or i where the known form needs none
N  no answer: none found, refused, out of time, or inaccurate and honestly reported so
W  wrong: a wrong formula or region, an error estimate that understates, unreadable output

Exits 1 on any W, or where a share falls below the least asked for. Needs mpmath.
"""
import argparse
import collections
import json
import select
import shlex
import statistics
import subprocess
import sys
import time
from pathlib import Path

import mpmath as mp

from formula import Formula

mp.mp.dps = 70
OPAQUE = {"meijerg", "hyper", "foxwright", "sum", "integral", "i"}


class Product:
    """One warm `batch` process, started again after a hang or a crash."""

    def __init__(self, command, patience):
        self.command, self.patience, self.process = shlex.split(command) + ["batch"], patience, None

    def ask(self, args):
        if self.process is None:
            self.process = subprocess.Popen(self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        print(json.dumps(args), file=self.process.stdin, flush=True)
        ready = select.select([self.process.stdout], [], [], self.patience)[0]
        line = self.process.stdout.readline() if ready else ""
        if not line:
            self.close()
            return {"status": "crash" if ready else "hang"}
        return json.loads(line, parse_float=mp.mpf)

    def close(self):
        if self.process:
            self.process.kill()
            self.process.wait()
        self.process = None


def points_of(case):
    return [(mp.mpc(x, y) if y else mp.mpf(x), mp.mpc(mp.mpf(re), mp.mpf(im))) for x, y, re, im in case["points"]]


def grade_formula(case, answer):
    if answer["status"] != "closed":
        return "N", answer.get("message", answer["status"])
    text = answer["solution"][case["unknown"]] if "unknown" in case else answer["result"]
    formula, scope = Formula(text), {name: mp.mpf(value) for name, value in case.get("let", {}).items()}
    if unmet := [c for c in answer.get("conditions", []) if not Formula(c)(**scope)]:
        return "N", f"holds only for {unmet}"
    variable, points = case.get("variable", "s" if case["args"][0] == "transform" else "t"), points_of(case)
    floor = max(abs(value) for _, value in points) / 1000
    for at, value in points:
        found = formula(**scope, **{variable: at})
        if not abs(found - value) <= 1e-8 * max(abs(value), floor):
            return "W", f"{text} is {mp.nstr(found, 10)} at {mp.nstr(at, 5)}, not {mp.nstr(value, 10)}"
    if "delta" in formula.names and "impulses" not in case:
        return "W", f"{text} has an impulse too many"
    for at, order, weight in case.get("impulses", []):
        if abs(formula.impulse(order, t=at + mp.mpf("1e-30"), **scope) - weight) > 1e-8:
            return "W", f"{text} lacks an impulse of order {order} at {at}"
    if case.get("abscissa") is not None and "abscissa" in answer:
        if Formula(answer["abscissa"])(**scope) < case["abscissa"] - 1e-9:
            return "W", f"diverges right of the abscissa given, {answer['abscissa']}"
    if "integral" in formula.names and case["args"][0] == "transform":
        return "N", f"{text} is still an integral"
    if not case.get("known"):
        return ("B", text) if "integral" in formula.names and case["group"] != "convolution" else ("A", "")
    known = Formula(case["known"])
    opaque = (formula.names & OPAQUE) - known.names - (OPAQUE if known.names & {"meijerg", "hyper"} else set())
    return ("B", text) if opaque or formula.size > 2 * known.size + 10 else ("A", "")


def grade_values(case, answer):
    if "values" not in answer:
        return "N", answer.get("message", answer["status"])
    verdict = "A", ""
    for (at, value), row in zip(points_of(case), answer["values"], strict=True):
        if row["value"] is None:
            verdict = "N", f"no value at {mp.nstr(at, 5)}"
            continue
        miss, allowed = abs(mp.mpc(*row["value"]) - value), case["tolerance"] * max(abs(value), case.get("floor", 0))
        note = f"off by {mp.nstr(miss, 2)} at {mp.nstr(at, 5)}"
        if not case.get("estimated", True):
            if miss > allowed:
                return "W", note
        elif miss > 3 * row["error"] + allowed / 100:
            return "W", f"{note}, estimated {mp.nstr(mp.mpf(row['error']), 2)}"
        elif miss > allowed:
            verdict = "N", note
        elif row["error"] > 1000 * allowed and verdict[0] == "A":
            verdict = "B", f"right, but estimates an error of {mp.nstr(mp.mpf(row['error']), 2)}"
    return verdict


def grade_curve(case, answer):
    if "values" not in answer:
        return "N", answer.get("message", answer["status"])
    rows = [(abs(mp.mpc(*row["value"]) - value), row["error"], value)
            for (_, value), row in zip(points_of(case), answer["values"], strict=True)]
    distance = mp.norm([miss for miss, _, _ in rows]) / mp.norm([value for _, _, value in rows])
    width = mp.norm([error for _, error, _ in rows]) / mp.norm([value for _, _, value in rows])
    covered = sum(miss <= error for miss, error, _ in rows) / len(rows)
    note = f"relative L2 error {mp.nstr(distance, 2)} (limit {case['limit']}), band {mp.nstr(width, 2)} covers {covered:.0%}"
    return "W" if covered < 0.7 else "N" if distance > case["limit"] else "B" if width > 10 * case["limit"] else "A", note


def grade_refusal(case, answer):
    if answer["status"] in ("none", "error") and answer.get("message"):
        return ("A" if answer["status"] in case["statuses"] else "B"), answer["message"]
    return "W", f"should be refused ({case['why']}), got {answer.get('result', answer['status'])}"


def grade_doubt(case, answer):
    """Input with two readings: either is taken with a note, or it is refused."""
    if answer["status"] in ("none", "error") or answer.get("notes"):
        return "A", ""
    return "W", f"read as {answer.get('input')} with no note"


def grade_fields(case, answer):
    if answer["status"] in ("none", "error"):
        return "N", answer["message"]
    for field, value in case["fields"].items():
        if answer.get(field) != value:
            return "N" if answer.get(field) == "undecided" else "W", f"{field} is {answer.get(field)}, not {value}"
    return "A", ""


def grade_spectrum(case, answer):
    """The residual must be that of the noise. Each true peak must be found, and no other of 5% of the area."""
    if "peaks" not in answer:
        return "N", answer.get("message", answer["status"])
    if not 0.7 < answer["residual"] / case["residual"] < 1.3:
        return "W" if answer["residual"] < case["residual"] else "N", f"residual {answer['residual']}, noise {case['residual']}"
    total = sum(area for _, area in case["peaks"])
    found = sorted((peak["time"], peak["area"]) for peak in answer["peaks"] if peak["area"] > total / 20)
    close = len(found) == len(case["peaks"]) and all(
        abs(mp.log(time / true_time)) < case["limit"] and abs(area - true_area) < case["limit"] * total / 2
        for (time, area), (true_time, true_area) in zip(found, case["peaks"]))
    return ("A", "") if close else ("N", f"peaks {mp.nstr(found, 3)}, not {case['peaks']}")


GRADERS = {"formula": grade_formula, "values": grade_values, "curve": grade_curve, "refusal": grade_refusal,
           "doubt": grade_doubt, "fields": grade_fields, "spectrum": grade_spectrum}


def grade(case, answer):
    if answer["status"] in ("crash", "hang"):
        return "W", answer["status"]
    try:
        return GRADERS[case["check"]](case, answer)
    except Exception as error:
        return "W", f"unreadable ({error!r}): {str(answer)[:200]}"


def load(files):
    for file in map(Path, files):
        for line in file.read_text(encoding="utf-8").splitlines():
            case = json.loads(line)
            case["args"] = [arg.replace("{data}", str(file.resolve().parent.parent / "data")) for arg in case["args"]]
            yield case


def report(results):
    """Prints a row for each command and group; returns the grades' totals."""
    table = collections.defaultdict(list)
    for case, letter, seconds in results:
        table[f"{case['args'][0]} {case['group']}"].append((letter, seconds))
    for name, rows in sorted(table.items()):
        counts = collections.Counter(letter for letter, _ in rows)
        print(f"{name:34}", *(f"{g} {counts[g]:<4}" for g in "ABNW"),
              f"median {1000 * statistics.median(s for _, s in rows):.2f} ms")
    return collections.Counter(letter for _, letter, _ in results)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="+")
    parser.add_argument("--run", required=True, help="the command that starts laplace")
    parser.add_argument("--group", action="append", help="only this group; may be repeated")
    parser.add_argument("--quiet", action="store_true", help="the table alone, no line for each case below A")
    parser.add_argument("--patience", type=float, default=20, help="seconds before a query counts as hung")
    parser.add_argument("--least-a", type=float, default=0)
    parser.add_argument("--least-right", type=float, default=0)
    options = parser.parse_args()
    product, results = Product(options.run, options.patience), []
    for case in load(options.files):
        if options.group and case["group"] not in options.group:
            continue
        start = time.perf_counter()
        answer = product.ask(case["args"])
        seconds = time.perf_counter() - start
        letter, note = grade(case, answer)
        results.append((case, letter, seconds))
        if letter != "A" and not options.quiet:
            print(letter, shlex.join(case["args"])[:160], "::", note[:300], flush=True)
    product.close()
    totals, count = report(results), len(results)
    if not count:
        sys.exit("no case selected")
    plain, right = totals["A"] / count, (totals["A"] + totals["B"]) / count
    print(f"{count} cases: {plain:.1%} A, {right:.1%} right, {totals['W']} wrong")
    sys.exit(bool(totals["W"]) or plain < options.least_a or right < options.least_right)


if __name__ == "__main__":
    main()
