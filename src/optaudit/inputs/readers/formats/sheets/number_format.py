"""A number under Excel's format codes (ECMA-376, part 1, 18.8.31)."""

import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

_LITERAL = re.compile(r'"[^"]*"|[\\_*].')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\]")
_COMPARISONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_DIGITS = re.compile(r"([#0,]*[#0])(?:\.(0{0,30})(#*))?(E[+-]0+)?", re.IGNORECASE)
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)


def shown(value: Any, number_format: str | None) -> str:
    """With the digits that the format shows. Under any format that is not understood, all stored digits."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    stored = repr(value).removesuffix(".0")
    section = _section(value, _LITERAL.sub("", number_format or "").split(";")[:3])
    match = _DIGITS.fullmatch(re.sub(r"\[[^\]]*\]", "", section).strip(" ()+-"))
    number = Decimal(stored)
    if not match or match[3] or not number.is_finite():
        return stored
    places = len(match[2] or "")
    if match[4]:
        return _scientific(number, places, step=len(match[1].replace(",", "")))
    # A bare 0 would claim that the value is exactly zero.
    return f"{_to_places(number, places):f}" if places else stored


def _section(value: float, sections: list[str]) -> str:
    """The first whose condition holds. Without conditions they are for positive, negative and zero."""
    usual = {1: [], 2: [(">=", "0")], 3: [(">", "0"), ("<", "0")]}[len(sections)]
    for index, section in enumerate(sections):
        conditions = _CONDITION.findall(section) or usual[index : index + 1]
        if all(_COMPARISONS[sign](value, float(limit)) for sign, limit in conditions):
            return section
    return ""


def _scientific(number: Decimal, places: int, step: int) -> str:
    """With three digits before the point, the exponent is a multiple of three."""
    exponent = number.adjusted() // step * step if number else 0
    if abs(_to_places(number.scaleb(-exponent), places)) >= 10**step:
        exponent += step
    return f"{_to_places(number.scaleb(-exponent), places):f}E{exponent:+03d}"


def _to_places(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-places), context=_EXACT)
