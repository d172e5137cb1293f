"""A logarithmic axis for errors, with a lane of its own for zero.

It plots exponents on a linear axis, which holds any span of doubles, subnormal ones included.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike, NDArray

# Stands for an infinite error, so that quantiles can be taken.
INFINITE = float(np.finfo(np.float64).max)
_INFINITE_FROM = INFINITE / 8
_LEAST_DECADES = 0.3
_LANE = 0.14  # its distance from the logarithmic part, as a share of that part
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def errors_of(values: ArrayLike, minimum: float) -> NDArray[np.float64]:
    return np.minimum(np.asarray(values, dtype=np.float64) - minimum, INFINITE)


@dataclass(frozen=True)
class ErrorAxis:
    low: float  # the exponents that the logarithmic part spans
    high: float
    has_positive: bool
    zero_label: str  # empty if there is no such lane
    has_infinite: bool

    @classmethod
    def fitting(cls, errors: ArrayLike) -> Self:
        errors = np.asarray(errors, dtype=np.float64)
        exponents = np.log10(errors[(errors > 0) & (errors < _INFINITE_FROM)])
        low, high = (float(exponents.min()), float(exponents.max())) if exponents.size else (0.0, 0.0)
        padding = max(0.0, _LEAST_DECADES - (high - low)) / 2
        zero_label = "≤ 0" if (errors < 0).any() else "0" if (errors == 0).any() else ""
        has_infinite = bool((errors >= _INFINITE_FROM).any())
        return cls(low - padding, high + padding, bool(exponents.size), zero_label, has_infinite)

    @property
    def _gap(self) -> float:
        return _LANE * (self.high - self.low)

    def place(self, errors: ArrayLike) -> NDArray[np.float64]:
        """Where these errors lie on the axis."""
        errors = np.asarray(errors, dtype=np.float64)
        heights = np.log10(errors, where=errors > 0, out=np.full(errors.shape, self.low - self._gap))
        return np.where(errors >= _INFINITE_FROM, self.high + self._gap, heights)

    def ticks(self) -> dict[float, str]:
        ticks = self._positive_ticks() if self.has_positive else {}
        if self.zero_label:
            ticks[self.low - self._gap] = self.zero_label
        if self.has_infinite:
            ticks[self.high + self._gap] = "∞"
        return ticks

    def apply(self, axes: Axes) -> None:
        gap = self._gap
        bottom = self.low - (1.45 if self.zero_label else 0.4) * gap
        top = self.high + (1.45 if self.has_infinite else 0.4) * gap
        if self.zero_label:
            axes.axhspan(bottom, self.low - 0.55 * gap, color="0.92", linewidth=0, zorder=0)
        if self.has_infinite:
            axes.axhspan(self.high + 0.55 * gap, top, color="0.92", linewidth=0, zorder=0)
        # The spine is broken off before a lane, which is no part of the scale.
        axes.spines["left"].set_bounds(self.low - 0.4 * gap, self.high + 0.4 * gap)
        ticks = self.ticks()
        axes.set_yticks(list(ticks), list(ticks.values()))
        axes.set_ylim(bottom, top)

    def _positive_ticks(self) -> dict[float, str]:
        low, high = self.low - 0.2 * self._gap, self.high + 0.2 * self._gap
        if high - low >= 2.5:
            exponents = MaxNLocator(5, steps=[1, 2, 3, 5, 10], integer=True).tick_values(low, high)
            return {float(it): power_of_ten(round(it)) for it in exponents if low <= it <= high}
        digits = (1, 3) if high - low > 1.5 else (1, 2, 5) if high - low > 0.8 else (1, 1.5, 2, 3, 4, 6, 8)
        return {
            exponent + math.log10(digit): _number(digit, exponent)
            for exponent in range(math.floor(low), math.ceil(high) + 1)
            for digit in digits
            if low <= exponent + math.log10(digit) <= high
        }


def scale_note(axes: Iterable[ErrorAxis]) -> str:
    """For the caption of a figure with these axes."""
    lanes = {axis.zero_label for axis in axes}
    note = "The scale is logarithmic."
    if lanes - {""}:
        note += " An error of exactly 0 lies on the grey lane, off the scale."
    if "≤ 0" in lanes:
        note += (
            " So does one below 0, which rounding can give, as can an optimum that is only the best known."
        )
    return note


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPTS)


def _number(digit: float, exponent: int) -> str:
    if -3 <= exponent <= 4:
        return f"{digit * 10.0**exponent:g}"
    return power_of_ten(exponent) if digit == 1 else f"{digit:g}×{power_of_ten(exponent)}"
