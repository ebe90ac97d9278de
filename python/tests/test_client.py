import doctest
import runpy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import sympy
from scipy import integrate, special

import laplace

t, s, x = sympy.symbols("t s x")
a = sympy.Symbol("a", positive=True)


def test_text_gives_a_sympy_expression_with_its_region() -> None:
    answer = laplace.transform("t besselj(0, k t)")
    k = sympy.Symbol("k")
    assert answer.expr == s / (s**2 + k**2) ** sympy.Rational(3, 2)
    assert (answer.abscissa, answer.conditions, answer.verified) == (0, (k > 0,), True)
    assert repr(answer) == "F(s) = s/(k**2 + s**2)**(3/2) for re(s) > 0, k > 0 (verified)"
    assert r"\frac{s}" in str(answer._repr_latex_())
    assert sympy.diff(answer, s) == answer.expr.diff(s)


def test_the_callers_symbols_come_back_and_their_assumptions_count() -> None:
    negative = sympy.Symbol("b", negative=True)
    answer = laplace.transform(sympy.Heaviside(t - a) + sympy.Heaviside(t - negative))
    assert sympy.expand(answer.expr - (1 + sympy.exp(-a * s)) / s) == 0
    assert answer.conditions == ()


@pytest.mark.parametrize(
    "name", ["e", "i", "E", "I", "j", "pi", "at", "Ts", "cost", "gamma", "S", "N", r"\omega_0", "λ"]
)
def test_a_symbol_is_a_symbol_whatever_its_name(name: str) -> None:
    rate = sympy.Symbol(name)
    answer = laplace.transform(sympy.exp(-rate * t))
    assert answer.expr == 1 / (s + rate)
    assert answer.at(1, **{name: 3}).value == 0.25


def test_two_symbols_of_one_name_are_refused() -> None:
    with pytest.raises(ValueError, match="called a"):
        laplace.transform(a + sympy.Symbol("a") * t)


@pytest.mark.parametrize(
    "f",
    [
        sympy.E * t + sympy.I * sympy.EulerGamma * sympy.exp(sympy.I * t),
        sympy.Float(0.1 + 0.2) * t**2 / 3,
        sympy.Piecewise((t, t < 1), (2 - t, (t >= 1) & (t < 2)), (0, True)),
        sympy.Heaviside(t - 1) * sympy.sinc(t),
        sympy.Max(t, 1) + sympy.Abs(t - 2),
        sympy.log(t + 1, 3) + sympy.erfc(t),
        sympy.assoc_laguerre(2, 1, t) * sympy.besselj(1, t),
        sympy.hyper([1], [3], -t),
    ],
    ids=str,
)
def test_an_expression_means_what_it_means_to_sympy(f: Any) -> None:
    def part(take: Any) -> float:
        return float(integrate.quad(lambda u: take(complex(f.subs(t, u)) * np.exp(-3 * u)), 0, 12, points=[1, 2])[0])

    assert laplace.transform(f).at(3).value == pytest.approx(complex(part(np.real), part(np.imag)), rel=1e-8)


def test_other_variables_and_matrices_are_taken() -> None:
    p = sympy.Symbol("p")
    assert laplace.inverse(1 / (p + a), p, x).expr == sympy.exp(-a * x)
    assert laplace.transform(sympy.Matrix([[1, t]])).expr == sympy.Matrix([[1 / s, 1 / s**2]])


def test_values_keep_their_shape_and_lie_within_their_errors() -> None:
    times = np.linspace(0.01, 40, 4000).reshape(2, -1)
    value, error = laplace.inverse("1/sqrt(s^2 + k^2)").at(times, k=np.float64(0.5))
    assert value.dtype == float
    assert np.all(np.abs(value - special.j0(times / 2)) <= error + 1e-15)
    assert error.max() < 1e-10


def test_a_function_with_no_formula_still_has_values() -> None:
    answer = laplace.transform("exp(sin(t^2))")
    expected = integrate.quad(lambda u: np.exp(np.sin(u * u) - 5 * u) * np.cos(2 * u), 0, 8)[0]
    assert answer.expr is None
    assert answer.at([5 - 2j]).value.real == pytest.approx([expected], rel=1e-8)


def test_a_withheld_value_is_nan_with_a_warning() -> None:
    with pytest.warns(laplace.LaplaceWarning):
        value, error = laplace.transform("exp(2t)").at([1, 3])
    assert np.isnan(value[0]) and np.isinf(error[0]) and value[1] == 1


def test_a_guess_is_a_warning() -> None:
    with pytest.warns(laplace.LaplaceWarning, match=r"a\*t"):
        laplace.transform("exp(-at)")


def test_failures_carry_the_programs_message() -> None:
    with pytest.raises(laplace.NoAnswerError, match="not integrable"):
        laplace.transform("1/t")
    with pytest.raises(laplace.InputError, match="sin"):
        laplace.transform("sinn(t)")
    with pytest.raises(laplace.InputError, match="k has no value"):
        laplace.inverse("1/(s + k)").at(1)
    with pytest.raises(laplace.InputError, match="finite"):
        laplace.inverse("1/s").at([np.nan])


def test_equations_are_solved_from_text_and_from_sympy() -> None:
    system = laplace.solve("x' = -y", "y' = x", "x(0) = 1", "y(0) = 0")
    assert system["x"].expr == sympy.cos(t)
    assert system["y"].at([0.5]).value == pytest.approx([np.sin(0.5)])
    u = sympy.Function("u")
    solution = laplace.solve(u(t).diff(t, 2) + a**2 * u(t), ics={u(0): 0, u(t).diff(t).subs(t, 0): a})["u"]
    assert solution.expr == sympy.sin(a * t)
    assert solution.at(1, a=2).value == pytest.approx(np.sin(2))


def test_samples_go_to_a_surface_and_back() -> None:
    times = np.linspace(0, 10, 201)
    grid = 0.1 + 1j * np.linspace(0, 20, 100)
    surface = laplace.transform_samples(times, np.exp(-times), grid)
    assert np.all(np.abs(surface.value - (1 - np.exp(-10 * (grid + 1))) / (grid + 1)) <= surface.error)
    back = laplace.recover(grid, surface.value, [1, 2], support=(0, 10))
    assert back.value == pytest.approx(np.exp([-1, -2]), abs=1e-4)


def test_any_command_can_be_asked() -> None:
    assert laplace.query("poles", "1/(s + 2)")["poles"] == ["-2"]


def test_threads_get_their_own_answers() -> None:
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda k: laplace.transform(f"exp(-{k} t)").expr, range(1, 30)))
    assert found == [1 / (s + k) for k in range(1, 30)]


def test_an_interrupted_query_does_not_answer_the_next(monkeypatch: pytest.MonkeyPatch) -> None:
    def interrupt() -> str:
        raise KeyboardInterrupt

    laplace.transform("1")
    process: Any = laplace._program._process
    monkeypatch.setattr(process.stdout, "readline", interrupt)
    with pytest.raises(KeyboardInterrupt):
        laplace.transform("t^2")
    assert laplace.transform("t").expr == 1 / s**2


def test_a_missing_program_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    laplace._program.close()
    monkeypatch.setenv("LAPLACE_PROGRAM", str(tmp_path / "nothing"))
    with pytest.raises(FileNotFoundError, match="LAPLACE_PROGRAM"):
        laplace.transform("t")


def test_the_manuals_examples_print_what_it_shows() -> None:
    page = Path(__file__).parents[2] / "docs" / "python.md"
    text = page.read_text(encoding="utf-8").replace("```", "\n")
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0))
    assert failed == 0 < attempted


def test_the_well_test_example_finds_the_parameters_of_its_data() -> None:
    found = runpy.run_path(str(Path(__file__).parent.parent / "examples" / "well_test.py"))["fit"]()
    for name, true in {"scale": 20, "C": 1000, "skin": 5}.items():
        value, deviation = found[name]
        assert abs(value - true) < 3 * deviation < 0.1 * true


@pytest.mark.parametrize(
    "formula",
    [None, sympy.zoo * t, float("nan"), sympy.Symbol("z", imaginary=True) * t, sympy.IndexedBase("k")[1] * t],
)
def test_what_is_no_real_formula_is_refused(formula: Any) -> None:
    with pytest.raises(laplace.InputError):
        laplace.transform(formula)


def test_a_misspelt_parameter_is_refused() -> None:
    with pytest.raises(laplace.InputError, match="no parameter A"):
        laplace.inverse("1/(s + a)").at(1, a=1, A=3)


def test_cases_joined_by_or_and_named_constants_are_read() -> None:
    gate = sympy.Piecewise((sympy.Catalan, t < 1), (sympy.Catalan, t > 4), (0, True))
    expected = float(sympy.Catalan) * (1 - np.exp(-1) + np.exp(-4))
    assert laplace.transform(gate).at(1).value == pytest.approx(expected)


def test_the_variable_of_an_equation_is_that_of_its_unknown() -> None:
    x, y = sympy.Symbol("x"), sympy.Function("y")
    assert laplace.solve(y(x).diff(x) + y(x), ics={y(0): 1})["y"].expr == sympy.exp(-x)
