"""Checked Laplace transforms and inverses, by the `laplace` program.

Formulas go in as strings or SymPy expressions. They come out as SymPy expressions, and values as NumPy arrays with
their errors. All the mathematics is done by the program, which is started once and kept.
"""

import re
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import sympy
from numpy.typing import ArrayLike, NDArray
from sympy.core.function import AppliedUndef

from ._errors import InputError, LaplaceWarning, NoAnswerError
from ._names import Names
from ._program import Program

__all__ = [
    "Answer",
    "InputError",
    "LaplaceWarning",
    "NoAnswerError",
    "Values",
    "inverse",
    "query",
    "recover",
    "solve",
    "transform",
    "transform_samples",
]

Formula: TypeAlias = str | float | sympy.Basic
Name: TypeAlias = str | sympy.Symbol

# So many points stay within the length of text that the program reads.
_POINTS_IN_A_QUERY = 1500

# How a refusal ends where there is no formula, but there are values.
_VALUES_ONLY = " For values, give --at."

_program = Program()


class Values(NamedTuple):
    """Arrays in the shape of the points. Where no value can be trusted, it is NaN and its error is infinite."""

    value: NDArray[Any]
    error: NDArray[np.float64]


@dataclass(frozen=True, repr=False)
class Answer:
    """A transform, an inverse or a solution. `at` gives its values, whether it has a formula or not."""

    label: str
    """Such as F(s), or the name of an unknown function."""
    expr: Any
    """The SymPy expression, or None where no formula was found."""
    abscissa: Any
    """A transform converges where Re s is above this. None for a function of time."""
    conditions: tuple[Any, ...]
    """What the formula needs of the parameters, beyond what was assumed."""
    verified: bool
    """Whether the formula passed the independent check."""
    _arguments: tuple[str, ...] = field(compare=False)
    _names: Names = field(compare=False)

    def at(self, points: ArrayLike, /, **parameters: Formula) -> Values:
        """The values at times, or at complex s, with these values for the parameters."""
        words = set(re.findall(r"[^\W\d]\w*", " ".join(self._arguments[1:]))) | set(map(str, self._symbols()))
        for name in parameters:
            if self._names.name(name) not in words:
                raise InputError(f"The formula has no parameter {name}.")
        lets = [f"--let={self._names.name(name)}={self._names.text(value)}" for name, value in parameters.items()]
        # A search that found nothing would only be repeated.
        method = ["--numeric"] if self.expr is None and self._arguments[0] != "solve" else []
        return _values([*self._arguments, *lets, *method], points, self._names.name(self.label))

    def __repr__(self) -> str:
        if self.expr is None:
            return f"{self.label}: no formula, but values by at()"
        needs = ", ".join(map(str, self._needs()))
        return f"{self.label} = {self.expr}{f' for {needs}' if needs else ''} ({self._check()})"

    def _repr_latex_(self) -> str | None:
        if self.expr is None:
            return None
        needs = "".join(rf",\quad {sympy.latex(need)}" for need in self._needs())
        name = sympy.latex(sympy.Symbol(self.label))
        return rf"$\displaystyle {name} = {sympy.latex(self.expr)}{needs}\quad\text{{({self._check()})}}$"

    def _sympy_(self) -> Any:
        if self.expr is None:
            raise NoAnswerError(repr(self))
        return self.expr

    def _symbols(self) -> set[Any]:
        return set() if self.expr is None else set(self.expr.free_symbols)

    def _needs(self) -> tuple[Any, ...]:
        if self.abscissa is None or self.abscissa == -sympy.oo:
            return self.conditions
        variable = sympy.Symbol(self.label.removeprefix("F(").removesuffix(")"))
        return (sympy.Gt(sympy.re(variable), self.abscissa, evaluate=False), *self.conditions)

    def _check(self) -> str:
        return "verified" if self.verified else "unchecked"


def transform(f: Formula, t: Name = "t", s: Name = "s", *, assume: Iterable[Formula] | str = ()) -> Answer:
    """The transform F(s) of f(t), with the lower limit 0⁻. `assume` takes facts such as `"a > 0"`."""
    return _answers("transform", [f], (t, s), assume, f"F({s})")[""]


def inverse(image: Formula, s: Name = "s", t: Name = "t", *, assume: Iterable[Formula] | str = ()) -> Answer:
    """The function f(t), for t > 0, whose transform is F(s)."""
    return _answers("inverse", [image], (t, s), assume, f"f({t})")[""]


def solve(
    *equations: Formula,
    ics: Mapping[Any, Formula] | None = None,
    t: Name | None = None,
    assume: Iterable[Formula] | str = (),
) -> dict[str, Answer]:
    """Each unknown function of linear equations, by its name. `ics` holds conditions as in SymPy's `dsolve`."""
    stated = [sympy.Eq(x, 0, evaluate=False) if isinstance(x, sympy.Expr) else x for x in equations]
    conditions = [sympy.Eq(where, value, evaluate=False) for where, value in (ics or {}).items()]
    calls = [call for x in stated if isinstance(x, sympy.Basic) for call in x.atoms(AppliedUndef)]
    arguments = {call.args[0] for call in calls if call.args[0].is_Symbol}
    variable = t or (arguments.pop() if len(arguments) == 1 else "t")
    return _answers("solve", [*stated, *conditions], (variable, "p" if str(variable) == "s" else "s"), assume, None)


def transform_samples(times: ArrayLike, values: ArrayLike, s: ArrayLike, *, smooth: bool = False) -> Values:
    """F(s) of the spline through samples of a signal, which is zero outside them. `smooth` is for noisy samples."""
    signal = np.asarray(values)
    parts = {"re": signal.real, "im": signal.imag} if np.iscomplexobj(signal) else {"value": signal}
    return _of_table("transform", {"t": times, **parts}, ["--smooth"] * smooth, s)


def recover(
    s: ArrayLike, values: ArrayLike, times: ArrayLike, *, support: tuple[float, float], nonnegative: bool = False
) -> Values:
    """f(t) from samples of F(s), where f is zero outside the support. The error is the half-width of a 95% band."""
    columns = {"s_re": np.real(s), "s_im": np.imag(s), "re": np.real(values), "im": np.imag(values)}
    options = [f"--support={float(support[0])!r}:{float(support[1])!r}", *["--nonnegative"] * nonnegative]
    return _of_table("inverse", columns, options, times)


def query(*arguments: str) -> dict[str, Any]:
    """The JSON answer to any command line, such as `query("poles", "1/(s^2 + 1)")`."""
    reply = _ask(arguments)
    if reply["status"] == "none":
        raise NoAnswerError(reply["message"])
    return reply


def _ask(arguments: Iterable[str]) -> dict[str, Any]:
    reply = _program.ask(list(arguments))
    if reply["status"] == "error":
        raise InputError(re.sub(r"--let (\w+=\w+)", r"at(…, \1)", reply["message"]))
    return reply


def _warn(notes: Iterable[str]) -> None:
    for note in dict.fromkeys(notes):
        warnings.warn(note, LaplaceWarning, stacklevel=4)


def _answers(
    command: str, formulas: list[Any], variables: tuple[Name, Name], assume: Iterable[Formula] | str, label: str | None
) -> dict[str, Answer]:
    """The one answer under a label, or else each unknown of a solution."""
    facts = [assume] if isinstance(assume, str | sympy.Basic) else list(assume)
    names = Names([*formulas, *facts, *variables])
    t, s = map(names.name, variables)
    # The program may tell the variable of a text, with a note. That of an expression is never guessed.
    is_text = (t, s) == ("t", "s") and all(isinstance(formula, str) for formula in formulas)
    arguments = (
        command,
        *map(names.text, formulas),
        *([] if is_text else [f"--variables={t},{s}"]),
        *(f"--assume={fact}" for fact in [*names.facts([t, s]), *map(names.text, facts)]),
    )
    reply = _ask([*arguments, "--format=sympy"])
    if reply["status"] == "none" and not (label and reply["message"].endswith(_VALUES_ONLY)):
        raise NoAnswerError(reply["message"])
    _warn(reply.get("notes", []))

    def answer(name: str, text: str | None) -> Answer:
        conditions = map(names.read, reply.get("conditions", []))
        return Answer(
            label=name,
            expr=text and names.read(text),
            abscissa=names.read(reply["abscissa"]) if "abscissa" in reply else None,
            conditions=tuple(condition for condition in conditions if condition != sympy.true),
            verified=reply.get("check") == "verified",
            _arguments=arguments,
            _names=names,
        )

    if label:
        return {"": answer(label, reply.get("result"))}
    return {names.original(name): answer(names.original(name), text) for name, text in reply["solution"].items()}


def _of_table(command: str, columns: Mapping[str, ArrayLike], options: list[str], points: ArrayLike) -> Values:
    arrays = [np.asarray(column, dtype=float) for column in columns.values()]
    if len({array.shape for array in arrays}) > 1:
        raise InputError("The points and the values of the samples differ in shape.")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "samples.csv")
        rows = np.column_stack([array.ravel() for array in arrays])
        np.savetxt(path, rows, fmt="%.17g", delimiter=",", header=",".join(columns), comments="")
        return _values([command, f"--data={path}", *options], points, None)


def _values(arguments: list[str], points: ArrayLike, unknown: str | None) -> Values:
    """The values of a formula or an unknown; with no name, those of samples, whose notes have not been shown yet."""
    where = np.asarray(points)
    if where.dtype.kind not in "iufc" or not np.isfinite(where).all():
        raise InputError("The points must be finite numbers.")
    texts = [f"{z.real!r}{z.imag:+}i" if z.imag else repr(z.real) for z in map(complex, where.flat)]
    rows: list[dict[str, Any]] = []
    notes: list[str] = []
    for start in range(0, len(texts), _POINTS_IN_A_QUERY):
        reply = _ask([*arguments, "--at=" + ",".join(texts[start : start + _POINTS_IN_A_QUERY])])
        if "values" not in reply:
            raise NoAnswerError(reply["message"])
        rows += [row for row in reply["values"] if _is_of(row, unknown)]
        notes += reply.get("notes", []) if unknown is None else []
    if len(rows) != where.size:
        raise InputError("at() takes one function and one value for each parameter, not a matrix or a list.")
    _warn(notes + [row.get("reason", "A value is withheld.") for row in rows if row["value"] is None])
    value = np.array([complex(*row["value"]) if row["value"] else np.nan for row in rows], dtype=complex)
    error = np.array([row["error"] if row["value"] else np.inf for row in rows], dtype=float)
    if np.isinf(value).any():
        _warn(["A value is beyond the range of a double."])
    is_real = not np.iscomplexobj(where) and not value.imag.any()
    return Values((value.real if is_real else value).reshape(where.shape), error.reshape(where.shape))


def _is_of(row: Mapping[str, Any], unknown: str | None) -> bool:
    """A row has a name, such as y(t), only where there are several."""
    return "name" not in row or row["name"].startswith(f"{unknown}(")
