"""A printed number and the values that it can stand for. All rounding lives here."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

_PLAIN_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,4})?", re.ASCII)


@dataclass(frozen=True)
class Interval:
    low: float
    high: float

    def __contains__(self, value: float) -> bool:
        return self.low <= value <= self.high

    def overlaps(self, other: "Interval") -> bool:
        return self.low <= other.high and other.low <= self.high


def is_number(text: str) -> bool:
    """Whether `text` is a finite number in the form that the reference tables keep."""
    return _PLAIN_NUMBER.fullmatch(text) is not None and math.isfinite(float(text))


@dataclass(frozen=True)
class Printed:
    """A number with its digits kept, in a form that float() reads."""

    text: str

    def __post_init__(self) -> None:
        if not is_number(self.text):
            raise ValueError(f"{self.text!r} is not a number such as 0.25, -3.86 or 1.41e-30")

    @property
    def value(self) -> float:
        return float(self.text)

    @property
    def digits(self) -> int:
        """Significant digits, trailing zeros included."""
        return len(Decimal(self.text).as_tuple().digits)

    @property
    def interval(self) -> Interval:
        """The values that round or truncate to these digits.

        `0.000` is anything smaller than 0.001. A bare `0`, or `0.00E+00`, is zero itself: a format that shows
        exponents would have shown a small number.
        """
        if self.value == 0 and ("." not in self.text or "e" in self.text.lower()):
            return Interval(0.0, 0.0)
        return _rounded_or_truncated(Decimal(self.text))

    @property
    def padded_interval(self) -> Interval:
        """As `interval`, if trailing zeros after the point may be padding: 3.0200 for 3.02."""
        if self.value == 0:
            return self.interval
        mantissa, separator, exponent = self.text.lower().partition("e")
        if "." in mantissa:
            mantissa = mantissa.rstrip("0")
        return _rounded_or_truncated(Decimal(mantissa + separator + exponent))


def _rounded_or_truncated(number: Decimal) -> Interval:
    unit = Decimal(1).scaleb(int(number.as_tuple().exponent))
    size = abs(number)
    if size == 0:
        return Interval(-float(unit), float(unit))
    low, high = float(size - unit / 2), float(size + unit)
    return Interval(low, high) if number > 0 else Interval(-high, -low)


def show(value: float, digits: int = 4) -> str:
    """One of our own numbers, as text that float() reads."""
    return re.sub(r"e\+?(-?)0*(\d)", r"e\1\2", f"{value + 0.0:.{digits}g}")
