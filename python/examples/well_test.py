"""Fits the pressure drop of a well with storage and skin to a drawdown test.

The model is known only as a Laplace transform, so each step of the fit inverts it numerically. The data are made up:
they come from this model with scale = 20, C = 1000 and skin = 5, by mpmath's Talbot method, with 0.5% of noise.
"""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import curve_fit

import laplace

RESERVOIR = "(besselk(0, sqrt(s))/(sqrt(s) besselk(1, sqrt(s))) + S_k)"
MODEL = laplace.inverse(f"1/(s (C s + 1/{RESERVOIR}))", assume="C > 0, S_k > 0")


def pressure(times: NDArray[np.float64], scale: float, storage: float, skin: float) -> NDArray[np.float64]:
    return scale * MODEL.at(times, C=storage, S_k=skin).value


def fit() -> dict[str, tuple[float, float]]:
    """Each parameter with its standard deviation."""
    times, drop = np.loadtxt(Path(__file__).with_name("drawdown.csv"), delimiter=",", skiprows=1, unpack=True)
    best, covariance = curve_fit(pressure, times, drop, p0=[10, 500, 2], sigma=drop, bounds=(1e-6, np.inf))
    return dict(zip(["scale", "C", "skin"], zip(best, np.sqrt(np.diag(covariance)), strict=True), strict=True))


if __name__ == "__main__":
    for name, (value, deviation) in fit().items():
        print(f"{name} = {value:.4g} ± {deviation:.2g}")
