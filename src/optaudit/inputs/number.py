"""A printed number and the values that it can stand for. All rounding lives here."""

import math
import re
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from optaudit.thresholds import NEGLIGIBLE_ERROR
from optaudit.wording import written

_PLAIN_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,4})?", re.ASCII)
_PADDED_ZERO = 0.01  # 0.0000 may be 0.00 with more zeros


@dataclass(frozen=True)
class Interval:
    low: float
    high: float

    def __contains__(self, value: float) -> bool:
        return self.low <= value <= self.high

    def overlaps(self, other: "Interval") -> bool:
        return self.low <= other.high and other.low <= self.high

    def gap_to(self, other: "Interval") -> float:
        """The least distance between a value of one and a value of the other."""
        return max(self.low - other.high, other.low - self.high, 0.0)

    def moved(self, by: float) -> "Interval":
        return Interval(self.low + by, self.high + by)

    @property
    def least_size(self) -> float:
        return max(self.low, -self.high, 0.0)

    @property
    def greatest_size(self) -> float:
        return max(-self.low, self.high)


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
        digits, separator, exponent = self.text.lower().partition("e")
        if "." in digits:
            digits = digits.rstrip("0")
        return _rounded_or_truncated(Decimal(digits + separator + exponent))


@lru_cache(maxsize=1 << 16)
def widest_interval(text: str) -> Interval:
    """Allows for rounding, truncation, padding, and a zero that hides a small number."""
    printed = Printed(text)
    if printed.value == 0:
        hidden = NEGLIGIBLE_ERROR if "e" in text.lower() else _PADDED_ZERO if "." in text else 1.0
        limit = max(printed.interval.high, hidden)
        return Interval(-limit, limit)
    if printed.value == NEGLIGIBLE_ERROR:  # some competitions record any smaller error as this
        return Interval(0.0, printed.padded_interval.high)
    if "e" in text.lower() or abs(printed.value) < 100 or printed.value % 10:
        return printed.padded_interval
    # 13000 may be 12569 to two digits.
    digits = max(2, significant_digits(text))
    return Printed(f"{printed.value:.{digits - 1}e}").interval


@lru_cache(maxsize=1 << 16)
def significant_digits(text: str) -> int:
    """Without trailing zeros, which may be padding."""
    return len("".join(map(str, Decimal(text).as_tuple().digits)).strip("0"))


@lru_cache(maxsize=1 << 16)
def last_place(text: str) -> float:
    """One in the last place that is not a trailing zero."""
    place = Decimal(text).adjusted() - significant_digits(text) + 1
    return max(float(Decimal(1).scaleb(place)), math.ulp(0.0))


def last_digit(text: str) -> float:
    """One in the last printed place, even if that holds a zero."""
    return float(Decimal(1).scaleb(int(Decimal(text).as_tuple().exponent)))


def same_number(first: str, second: str) -> bool:
    """Whether the two are equal, or one is the other with fewer digits."""
    one, other = Decimal(first), Decimal(second)
    if one == other or not one or not other:
        return one == other
    short, long = sorted((one, other), key=lambda number: len(number.as_tuple().digits))
    digits = len(short.as_tuple().digits)
    return any(Context(digits, way).plus(long) == short for way in (ROUND_HALF_UP, ROUND_DOWN))


@lru_cache(maxsize=1 << 16)
def mantissa(text: str) -> str:
    """The digits and the sign without the exponent: -0.0469 gives -4.69."""
    sign, digits, _ = Decimal(text).as_tuple()
    return str(Decimal((sign, digits, 1 - len(digits))))


def _rounded_or_truncated(number: Decimal) -> Interval:
    unit = Decimal(1).scaleb(int(number.as_tuple().exponent))
    size = abs(number)
    if size == 0:
        return Interval(-float(unit), float(unit))
    low, high = float(size - unit / 2), float(size + unit)
    return Interval(low, high) if number > 0 else Interval(-high, -low)


def show(value: float, digits: int = 4) -> str:
    """One of our own numbers, as text that float() reads."""
    return written(f"{value + 0.0:.{digits}g}")


def at_most(value: float, digits: int = 3) -> str:
    """An upper limit as text, rounded so that it stays one."""
    return _directed(value, digits, ROUND_CEILING)


def at_least(value: float, digits: int = 3) -> str:
    return _directed(value, digits, ROUND_FLOOR)


def told_apart(small: float, large: float) -> tuple[str, str]:
    """An upper limit and a greater lower limit, with enough digits to tell them apart."""
    for digits in range(2, 18):
        pair = at_most(small, digits), at_least(large, digits)
        if float(pair[0]) < float(pair[1]):
            break
    return pair


def _directed(value: float, digits: int, rounding: str) -> str:
    # The first rounding drops our own floating-point allowance, which would show as 1.4001 for 1.4.
    number = Context(prec=digits, rounding=rounding).create_decimal(f"{value:.{digits + 4}g}")
    return show(float(number), digits)
