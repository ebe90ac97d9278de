"""One warm `laplace batch`: a JSON array of arguments in, and a JSON object out."""

import atexit
import contextlib
import json
import os
import shutil
import subprocess
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any


class Program:
    """Starts at the first query, and again after an interrupt, a crash or a fork. Threads take turns."""

    _process: "subprocess.Popen[str] | None"

    def __init__(self) -> None:
        self._forget()
        atexit.register(self.close)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._forget)

    def ask(self, arguments: Sequence[str]) -> dict[str, Any]:
        with self._lock:
            if self._process is None or self._process.poll() is not None:
                self.close()
                self._process = _start()
            try:
                return _exchange(self._process, arguments)
            except BaseException:
                # The answer that is still to come would be taken for that of the next query.
                self.close()
                raise

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            with contextlib.suppress(BrokenPipeError), process:
                process.kill()

    def _forget(self) -> None:
        self._lock = threading.Lock()
        self._process = None


def _start() -> "subprocess.Popen[str]":
    named = os.environ.get("LAPLACE_PROGRAM")
    path = shutil.which(named or "laplace")
    if path is None and not named:
        path = shutil.which("laplace", path=Path.home() / ".dotnet" / "tools")
    if path is None:
        raise FileNotFoundError(
            f"The program {named or 'laplace'} was not found. Put it on PATH, or its path in LAPLACE_PROGRAM."
        )
    return subprocess.Popen([path, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def _exchange(process: "subprocess.Popen[str]", arguments: Sequence[str]) -> dict[str, Any]:
    assert process.stdin and process.stdout
    print(json.dumps(list(arguments)), file=process.stdin, flush=True)
    line = process.stdout.readline()
    if not line:
        raise ChildProcessError(f"The laplace program ended with exit code {process.wait()}, and gave no answer.")
    reply: dict[str, Any] = json.loads(line)
    return reply
