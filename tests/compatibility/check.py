#!/usr/bin/env python3
"""check.py LAPLACE: holds the program to what each earlier release answered and wrote. Run it from the root.

A folder here has the files that its release wrote, and its answers to the queries of its manual. A later answer keeps
every field with its type, and its values lie within the two errors. A formula may be spelled in another way.
"""
import json
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

# These appear only where there is something to say.
REMARKS = {"notes", "reason"}


def faults(old, new, path="answer"):
    if old is None:
        return
    if type(old) is not type(new):
        yield f"{path} was {old}, and is {new}"
    elif isinstance(old, dict):
        for field in old.keys() - REMARKS:
            yield from faults(old[field], new.get(field), f"{path}.{field}")
    elif isinstance(old, list) and old and new:
        yield from faults(old[0], new[0], f"{path}[0]")


def changes(old, new):
    if old["status"] != new["status"] and new["status"] != "closed":
        yield f"the status was {old['status']}, and is {new['status']}: {new.get('message')}"
    elif old["status"] != "none":
        yield from faults(old, new)
    for was, now in zip(old.get("values", []), new.get("values", [])):
        if was.get("value") and "error" in was:
            allowed = was["error"] + now["error"] if now["value"] else 0
            if not now["value"] or any(abs(x - y) > allowed for x, y in zip(was["value"], now["value"])):
                yield f"a value was {was}, and is {now}"


def read(line):
    return json.loads(line, parse_float=Decimal, parse_int=Decimal)


def main(program):
    found, count = [], 0
    for release in sorted(path.parent for path in Path(__file__).parent.glob("*/answers.jsonl")):
        cases = [read(line) for line in (release / "answers.jsonl").read_text(encoding="utf-8").splitlines()]
        queries = "".join(json.dumps(case["args"]) + "\n" for case in cases)
        batch = subprocess.run([program, "batch"], input=queries, capture_output=True, encoding="utf-8", check=True)
        for case, line in zip(cases, batch.stdout.splitlines(), strict=True):
            found += [f"{case['args']}: {change}" for change in changes(case["answer"], read(line))]
        count += len(cases)

        script = f"load {release / 'session.txt'}\neval h --at 1 --json\n"
        session = subprocess.run([program], input=script, capture_output=True, encoding="utf-8", check=True)
        found += changes(read((release / "session.json").read_text()), read(session.stdout.splitlines()[-1]))
    print(*found, f"{count} answers of earlier releases, {len(found)} changed", sep="\n")
    return bool(found) or not count


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
