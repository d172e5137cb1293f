"""The ways in which people write a number, turned into the one form that float() reads. Digits are kept."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from optaudit.inputs.number import is_number
from optaudit.inputs.readers.limits import LONGEST_LABEL

DecimalMark = Literal["point", "comma"]
CellForm = Literal[
    "blank",
    "text",
    "missing",
    "damaged",
    "number",
    "plus_minus",
    "bracketed",
    "slashed",
    "lone_plus_minus",
    "lone_bracketed",
]

COUNTS = re.compile(r"\d+ ?/ ?\d+ ?/ ?\d+")  # such as wins, ties and losses
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_CHARACTERS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict(zip(_RAISED, "0123456789+-", strict=True))
    | dict(zip("０１２３４５６７８９．＋（）", "0123456789.+()", strict=True))
    | dict.fromkeys("✕⨯⋅·∙", "×")
    | dict.fromkeys("${}", "")
)
_RAISED_RUN = re.compile(f"[{_RAISED}]+|<sup>")
_MARKUP = re.compile(r"\\(?:math|text)(?:rm|bf|it)?\b|</?(?:b|i|u|em|strong)>|</sup>|\*\*|\\[,;! $]")
_SYMBOLS = {r"\times": "×", r"\cdot": "×", r"\pm": "±", "+/-": "±", "+-": "±", "<br>": " "}

_MANTISSA = r"(?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*\.?|[.,]\d+)"
# A gap with no sign in it, as in `6.39E 05`, is where a minus was lost.
_EXPONENT = r"(?: ?[eEdD]| ?[×xX*] ?10(?: ?\^ ?)?)(?: ?[+-] ?)?\d+"
_NUMBER = rf"(?:[+-] ?)?(?:10 ?\^ ?[+-]? ?\d+|{_MANTISSA}(?:{_EXPONENT})?)"
# Marks of significance and of footnotes. A bare letter is none: `1.2e` has lost its exponent.
_MARKS = r"(?: ?(?:[*†‡§≈=~↑↓+-]|\([-+=≈~]\)|\^[a-z*†‡+=≈-]|\[[a-z]\]))*"
_FORMS: dict[CellForm, re.Pattern[str]] = {
    "number": re.compile(rf"({_NUMBER})(?: ?(?:lbs?|kg|cm\^?3))?{_MARKS}", re.ASCII),
    "plus_minus": re.compile(rf"({_NUMBER}) ?\(?± ?({_NUMBER})\)?{_MARKS}", re.ASCII),
    "bracketed": re.compile(rf"({_NUMBER}){_MARKS} ?[(\[] ?({_NUMBER}) ?[)\]]{_MARKS}", re.ASCII),
    "slashed": re.compile(rf"(?=[^/]*\.)({_NUMBER}) ?/ ?({_NUMBER}){_MARKS}", re.ASCII),
    "lone_plus_minus": re.compile(rf"\(?± ?({_NUMBER})\)?{_MARKS}", re.ASCII),
    "lone_bracketed": re.compile(rf"\( ?({_NUMBER}) ?\){_MARKS}", re.ASCII),
}
_PARTS = re.compile(rf"([+-]?) ?(?:10 ?\^|({_MANTISSA})(?: ?[eEdD]| ?[×xX*] ?10 ?\^?|$))([-+ \d]*)", re.ASCII)
_MISSING = re.compile(
    r"#?n[/.]?a\.?|nan(?: ?± ?nan)?|none|null|dnf|[+-]?(inf(inity)?|∞)|-{1,3}|[/?…]", re.IGNORECASE
)
_NUMBER_LIKE = re.compile(
    r"(?!\d+[ -]?[Dd]$|\d+(?:-|\.? )?[^\W\d_]{2})[-+±<>≤≥~≈(' \ufffd]*[.,]?\d"  # but not 30D or 2-opt
    r"|[-+=≈~\ufffd]$"  # a mark of significance
    r"|#[A-Z]+[/!?]"  # a spreadsheet's error
)
_BOUND_ON_ZERO = re.compile(r"^(0\.0+) \(< ?[\d.eE×^ -]+\)$")  # `0.000 (< 1e-8)` says no more than 0.000
_MANTISSAS = {
    "point": re.compile(r"(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?"),
    "comma": re.compile(r"(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?"),
}


@dataclass(frozen=True, slots=True)
class Number:
    """What the digits mean under each decimal mark; None where they cannot be read so."""

    point: str | None
    comma: str | None

    @property
    def value(self) -> float:
        """Roughly, while the decimal mark is open."""
        return float(self.point or self.comma or 0)

    @property
    def ambiguous(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma


@dataclass(frozen=True, slots=True)
class CellContent:
    form: CellForm
    numbers: tuple[Number, ...] = ()
    mark: str = ""  # a +, - or = straight after the digits

    @property
    def is_value(self) -> bool:
        """Whether the cell stands where a result would, readable or not."""
        return self.form not in ("blank", "text")


@lru_cache(maxsize=2**16)
def parse(text: str) -> CellContent:
    """What a cell holds: one number, two as in `1.2 ± 0.3`, or none."""
    if not text:
        return CellContent("blank")
    if len(text) > LONGEST_LABEL:
        return CellContent("damaged" if _NUMBER_LIKE.match(text[:LONGEST_LABEL]) else "text")
    if is_number(text) and _fits_a_double(text):
        return CellContent("number", (_plain_number(text),))
    plain = normalise(text)
    plain = re.sub(r"^np\.float\d\d\((.*)\)$", r"\1", plain)
    plain = _BOUND_ON_ZERO.sub(r"\1", plain)
    if _MISSING.fullmatch(plain):
        return CellContent("missing")
    for form, pattern in _FORMS.items():
        if match := pattern.fullmatch(plain):
            numbers = tuple(map(_number, match.groups()))
            if all(number.point or number.comma for number in numbers):
                return CellContent(form, numbers, plain[-1] if plain[-1] in "+-=≈~" else "")
    return CellContent("damaged" if _NUMBER_LIKE.match(plain) else "text")


def normalise(text: str) -> str:
    """One spelling for each sign, and no markup."""
    text = _RAISED_RUN.sub(lambda run: "^" + run[0].removeprefix("<sup>"), _MARKUP.sub("", text))
    text = text.translate(_CHARACTERS)
    for spelling, symbol in _SYMBOLS.items():
        text = text.replace(spelling, symbol)
    return " ".join(text.split())


def _plain_number(text: str) -> Number:
    if "." not in text:
        return Number(text.lstrip("+"), text.lstrip("+"))
    could_be_thousands = text[-4:-3] == "." and "e" not in text.lower()
    return _number(text) if could_be_thousands else Number(text.lstrip("+"), None)


def _number(text: str) -> Number:
    match = _PARTS.fullmatch(text)
    if not match:
        return Number(None, None)
    sign, mantissa, exponent = match[1].lstrip("+"), match[2] or "1", match[3].replace(" ", "")
    letter = "E" if "E" in text else "e"
    readings: list[str | None] = []
    for pattern in _MANTISSAS.values():
        parts = pattern.fullmatch(mantissa)
        # Nobody groups thousands in front of an exponent.
        if parts is None or (exponent and parts[1] and not parts[1].isdigit()):
            readings.append(None)
            continue
        digits = re.sub(r"\D", "", parts[1]) + (f".{parts[2]}" if parts[2] else "")
        number = sign + digits + (letter + exponent if exponent else "")
        readings.append(number if is_number(number) and _fits_a_double(number) else None)
    return Number(*readings)


def _fits_a_double(text: str) -> bool:
    """1e-400 would be read as zero."""
    return float(text) != 0 or float(text.lower().partition("e")[0]) == 0
