#!/usr/bin/env python3
"""Writes a case file for the grader in which known pairs are varied: families.py PAIRS.jsonl COUNT SEED > varied.jsonl

Each case takes a pair with a known form, gives its parameters new values, and applies up to three of the rules of scale, shift,
delay and linearity, in one of several spellings. Reference values come from mpmath, through those rules and the known form.
"""
import json
import random
import re
import sys
from pathlib import Path

import mpmath as mp

sys.path.insert(0, str(Path(sys.argv[1]).resolve().parent.parent / "grader"))
from formula import Formula

mp.mp.dps = 40
SCALES = ["2", "3", "(1/2)", "(5/3)", "0.8", "1.25", "sqrt(2)", "(pi/2)"]
ORDERS = {"nu": ["(1/4)", "(1/3)", "(1/2)", "(2/3)", "0.35", "0.8"], "mu": ["(3/2)", "2", "(5/2)", "(4/3)", "3", "1.45"],
          "n": ["1", "2", "3", "4", "6"], "c": ["(1/4)", "0.3", "(3/5)"], "a": ["(1/2)", "0.6", "(3/4)"], "b": ["2", "(5/2)", "1.9"]}
SPELLINGS = [("exp(", "e^("), ("^", "**"), ("heaviside(", "u("), ("log(", "ln("), ("sqrt(", "√("), ("besselj(", "BesselJ("), ("*", " * ")]


def put(text, name, value):
    return re.sub(rf"\b{name}\b", value, text)


def varied(case, rng):
    forward = case["args"][0] == "transform"
    f, image = (case["args"][1], case["known"]) if forward else (case["known"], case["args"][1])
    values, edge = dict(case["let"]), case.get("abscissa")
    for name in case["let"]:
        if rng.random() < 0.6:
            value = rng.choice(ORDERS.get(name, SCALES))
            f, image = put(f, name, value), put(image, name, value)
            del values[name]
    edge = 8 if case["let"] else max(edge or 0, 0)
    for rule in rng.sample(["scale", "shift", "delay", "add"], rng.randint(1, 3)):
        c = rng.choice(SCALES)
        if rule == "scale":
            f, image, edge = put(f, "t", f"({c}*t)"), f"({put(image, 's', f'(s/{c})')})/{c}", edge * Formula(c)()
        elif rule == "shift":
            c = rng.choice(["", "-"]) + c
            f, image, edge = f"exp({c}*t)*({f})", put(image, "s", f"(s-({c}))"), edge + Formula(c)()
        elif rule == "delay":
            f, image = f"heaviside(t-{c})*({put(f, 't', f'(t-{c})')})", f"exp(-{c}*s)*({image})"
        else:
            f, image, edge = f"{c}*({f})+sin(t)", f"{c}*({image})+1/(s^2+1)", max(edge, 0)
    known, variable = (image, "s") if forward else (f, "t")
    where = [mp.mpc(edge + 1.3, 0), mp.mpc(edge + 2.1, 1.7), mp.mpc(edge + 0.8, -2.3)] if forward else [3.37, 4.63, 5.71, 7.43]
    scope = {name: mp.mpf(value) for name, value in values.items()}
    points = [(complex(at), complex(Formula(known)(**scope, **{variable: mp.mpmathify(complex(at)) if forward else mp.mpf(at)}))) for at in where]
    if not all(mp.isfinite(value) for _, value in points) or not any(value for _, value in points):
        raise ValueError("no usable reference")
    query = (f if forward else image).replace(*rng.choice(SPELLINGS))
    facts = [fact for fact in "".join(case["args"][3:]).split(", ") if set(re.findall(r"\w+", fact)) & set(values)]
    return {"group": case["group"], "check": "formula", "let": values, "known": known,
            "args": [case["args"][0], query] + (["--assume", ", ".join(facts)] if facts else []),
            "points": [[at.real, at.imag, value.real, value.imag] for at, value in points]}


def main():
    cases = [json.loads(line) for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()]
    cases = [case for case in cases if case.get("known") and case["group"] != "impulse"]
    count, rng = int(sys.argv[2]), random.Random(int(sys.argv[3]))
    while count:
        try:
            print(json.dumps(varied(rng.choice(cases), rng)))
            count -= 1
        except (ValueError, ZeroDivisionError, mp.libmp.NoConvergence):
            continue


main()
