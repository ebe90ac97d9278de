"""Between SymPy's expressions and the program's text, so that the caller's own symbols come back."""

import re
from collections.abc import Iterable
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter

from ._errors import InputError

# These are read as themselves. Others may be taken for a constant (e, i), a product (at), a function (gamma) or a step.
_PLAIN_SYMBOL = re.compile(r"(?![eiEIj]$)[A-Za-z](\d*|_[A-Za-z0-9]+)|alpha|delta|kappa|mu|nu|omega|rho|sigma|tau")
_PLAIN_FUNCTION = re.compile(r"[fgqvxyz](_[A-Za-z0-9]+)?")

_SIGNS = {"positive": "> 0", "negative": "< 0", "nonnegative": ">= 0", "nonpositive": "<= 0", "nonzero": "!= 0"}


class Names(StrPrinter):
    """The symbols and unknown functions of one problem, each under a name that the program cannot misread."""

    # An expression may not print itself, as a Dummy would.
    printmethod = None

    def __init__(self, formulas: Iterable[Any]) -> None:
        super().__init__()
        expressions = [formula for formula in formulas if isinstance(formula, sympy.Basic | sympy.MatrixBase)]
        symbols = {symbol for x in expressions for symbol in x.atoms(sympy.Symbol)}
        functions = {call.func for x in expressions for call in x.atoms(AppliedUndef)}
        self._free = {symbol for x in expressions for symbol in x.free_symbols}
        for symbol in self._free:
            if not isinstance(symbol, sympy.Symbol) or symbol.is_real is False:
                raise InputError(f"{symbol} is no real symbol. Write a complex parameter as a + I*b.")
        self._names: dict[Any, str] = {}
        for symbol in sorted(symbols, key=sympy.default_sort_key):
            self._add(symbol, _PLAIN_SYMBOL, "p_")
        for function in sorted(functions, key=str):
            self._add(function, _PLAIN_FUNCTION, "y_")

    def text(self, formula: Any) -> str:
        """A string is left as it is, but for a start that would make it an option."""
        if isinstance(formula, str):
            return f" {formula}" if formula.startswith("--") else formula
        try:
            expression = sympy.sympify(formula, strict=True)
        except sympy.SympifyError:
            expression = None
        if expression is None:
            raise InputError(f"{formula!r} is no string, number or SymPy expression.")
        if expression.has(sympy.nan, sympy.zoo):
            raise InputError(f"{formula} is undefined.")
        return str(self.doprint(expression))

    def name(self, given: Any) -> str:
        """The program's name for a symbol, which may be given by its own name."""
        if given in self._names:
            return self._names[given]
        return next((name for thing, name in self._names.items() if thing.name == str(given)), str(given))

    def original(self, name: str) -> str:
        return next((str(thing.name) for thing, known in self._names.items() if known == name), name)

    def facts(self, variables: Iterable[str]) -> list[str]:
        """What the symbols' own assumptions say of the parameters."""
        facts = []
        for symbol in sorted(self._free, key=sympy.default_sort_key):
            name = self._names[symbol]
            if name not in variables:
                facts += [f"{name} {side}" for kind, side in _SIGNS.items() if getattr(symbol, f"is_{kind}")][:1]
                facts += [f"integer({name})"] if symbol.is_integer else []
                facts += [f"integer({name}/2)"] if symbol.is_even else []
                facts += [f"integer(({name} + 1)/2)"] if symbol.is_odd else []
        return facts

    def read(self, text: str) -> Any:
        """The expression for what the program printed with `--format sympy`."""
        known = {name: thing for thing, name in self._names.items()}
        expression = sympy.sympify(text, locals=known)
        return sympy.Matrix(expression) if isinstance(expression, list) else expression

    def _add(self, thing: Any, plain: re.Pattern[str], prefix: str) -> None:
        # A last digit keeps the name from ending in the variable, which would earn a note.
        name = thing.name if plain.fullmatch(thing.name) else f"{prefix}{re.sub('[^A-Za-z0-9]', '', thing.name)}0"
        if isinstance(thing, sympy.Symbol) and not isinstance(thing, sympy.Dummy):
            twin = next((other for other in self._names if type(other) is type(thing) and other.name == thing.name), 0)
            if twin != 0:
                raise InputError(f"Two different symbols are called {thing.name}. Their assumptions differ.")
        while name in self._names.values():
            name += "_2" if "_" not in name else "2"
        self._names[thing] = name

    def _print_Symbol(self, symbol: Any) -> str:
        return self._names.get(symbol) or self.name(symbol)

    _print_Dummy = _print_Symbol

    def _print_Function(self, call: Any) -> str:
        return f"{self._names.get(call.func, call.func.__name__)}({self.stringify(call.args, ', ')})"

    def _print_Subs(self, subs: Any) -> str:
        """An initial value such as y'(0)."""
        slope = subs.expr
        if not (isinstance(slope, sympy.Derivative) and slope.expr.args == subs.variables == slope.variables[:1]):
            return str(super()._print_Subs(subs))
        primes = "'" * int(slope.derivative_count)
        return f"{self._names[slope.expr.func]}{primes}({self._print(subs.point[0])})"

    def _print_Equality(self, equation: Any) -> str:
        return f"{self._print(equation.lhs)} == {self._print(equation.rhs)}"

    def _print_Unequality(self, relation: Any) -> str:
        return f"{self._print(relation.lhs)} != {self._print(relation.rhs)}"

    def _print_Float(self, number: Any) -> str:
        """SymPy would round a double to 15 digits."""
        shortest = repr(float(number))
        return shortest if number == sympy.Float(float(number)) else str(super()._print_Float(number))

    def _print_sinc(self, call: Any) -> str:
        return f"({self._print(sympy.sin(call.args[0]) / call.args[0])})"

    def _print_Piecewise(self, function: Any) -> str:
        """SymPy joins equal cases by an Or, which the program takes as one case after another."""
        cases = [
            f"({self._print(value)}, {self._print(part)})"
            for value, condition in function.args
            for part in sympy.Or.make_args(sympy.to_dnf(condition))
        ]
        return f"Piecewise({', '.join(cases)})"

    def _print_GoldenRatio(self, _: Any) -> str:
        return "((1 + sqrt(5))/2)"

    def _print_Catalan(self, _: Any) -> str:
        return "((zeta(2, 1/4) - zeta(2, 3/4))/16)"

    def _print_Exp1(self, _: Any) -> str:
        return "exp(1)"

    def _print_ImaginaryUnit(self, _: Any) -> str:
        return "i"

    def _print_MatrixBase(self, matrix: Any) -> str:
        return "[" + ", ".join(f"[{self.stringify(row, ', ')}]" for row in matrix.tolist()) + "]"
