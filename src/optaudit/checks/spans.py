"""The widest range of values that a printed number may honestly stand for."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import lru_cache

from optaudit.inputs.number import Interval, Printed, show
from optaudit.thresholds import NEGLIGIBLE_ERROR

_PADDED_ZERO = 0.01  # 0.0000 may be 0.00 with more zeros


@lru_cache(maxsize=1 << 16)
def span(text: str) -> Interval:
    """Allows for rounding, truncation, padding, and a zero that hides a small number."""
    printed = Printed(text)
    if printed.value == 0:
        hidden = NEGLIGIBLE_ERROR if "e" in text.lower() else _PADDED_ZERO if "." in text else 1.0
        limit = max(printed.interval.high, hidden)
        return Interval(-limit, limit)
    padded = printed.padded_interval
    if "e" in text.lower() or abs(printed.value) < 100 or printed.value % 10:
        return padded
    # 13000 may be 12569 to two digits.
    digits = max(2, significant_digits(text))
    return Printed(f"{printed.value:.{digits - 1}e}").interval


@lru_cache(maxsize=1 << 16)
def significant_digits(text: str) -> int:
    """Without trailing zeros, which may be padding."""
    return len("".join(map(str, Decimal(text).as_tuple().digits)).strip("0"))


def least_size(interval: Interval) -> float:
    return max(interval.low, -interval.high, 0.0)


def greatest_size(interval: Interval) -> float:
    return max(-interval.low, interval.high)


def gap(first: Interval, second: Interval) -> float:
    """The least distance between a value of one and a value of the other."""
    return max(first.low - second.high, second.low - first.high, 0.0)


def at_most(value: float, digits: int = 5) -> str:
    """An upper limit as text, rounded so that it stays one."""
    return _directed(value, digits, ROUND_CEILING)


def at_least(value: float, digits: int = 5) -> str:
    return _directed(value, digits, ROUND_FLOOR)


def less(small: float, large: float) -> tuple[str, str]:
    """An upper limit and a greater lower limit, with enough digits to tell them apart."""
    for digits in range(5, 18):
        pair = at_most(small, digits), at_least(large, digits)
        if float(pair[0]) < float(pair[1]):
            break
    return pair


def _directed(value: float, digits: int, rounding: str) -> str:
    # The first rounding drops our own floating-point allowance, which would show as 1.4001 for 1.4.
    number = Context(prec=digits, rounding=rounding).create_decimal(f"{value:.{digits + 4}g}")
    return show(float(number), digits)
