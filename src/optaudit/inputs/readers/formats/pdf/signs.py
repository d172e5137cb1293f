"""Tell a sign by its shape. Publishers' fonts give a minus as `2` or a control code, and a plus as `þ`."""

import unicodedata
from collections.abc import Callable

import numpy as np

from optaudit.inputs.readers.formats.pdf.geometry import Rect
from optaudit.inputs.readers.formats.pdf.ink import Ink

UNKNOWN = "\ufffd"
MINUS = "−"
DASHES = "-−–—‐‑‒﹣－"
SIDE = 24  # of the square picture that a shape is judged in

# Letters that Elsevier's mathematical fonts put in the place of brackets.
_BRACKETS = {"ð": "(", "Þ": ")", "½": "["}


def true_character(given: str, unmapped: bool, ink: Rect, look: Callable[[], Ink]) -> str:
    """The character that a glyph shows. `ink` is in ems from its origin, and `look` renders it."""
    if "\uff01" <= given <= "\uff5e":  # the wide forms of ASCII
        given = unicodedata.normalize("NFKC", given)
    if ink.height < 0.02 or ink.width < 0.02:
        return " " if given.isspace() or not given.isprintable() else given
    if ink.height < 0.17 and ink.width > max(0.15, 1.6 * ink.height) and -0.5 < ink.middle < -0.1:
        if given in "~∼˜":
            return given
        return given if given in DASHES else MINUS if ink.width > 0.4 else "-"
    if ink.height < 0.2 and ink.width < 0.2:
        return "." if ink.middle > -0.15 else "·" if ink.middle > -0.45 else given
    if given == ";" and ink.top > -0.25:
        return ","
    if given in ".," and ink.width > 0.35:
        return _shape(look()) or UNKNOWN
    if _may_be_a_sign(given, ink) and (sign := _shape(look())):
        return sign
    if given in _BRACKETS and ink.height > 2 * ink.width:
        return _BRACKETS[given]
    unusable = unicodedata.category(given)[0] in "CZ" or (unmapped and not given.isascii())
    squat_digit = given.isdecimal() and (ink.height < 0.35 or ink.width > 1.3 * ink.height)
    if unusable and ink.height > max(0.7, 2.2 * ink.width):
        return "|" if ink.width < 0.08 else _bracket(look())
    if unusable or squat_digit or given in DASHES:
        return UNKNOWN
    return unicodedata.normalize("NFKC", given) if given.isalpha() else given


def _may_be_a_sign(given: str, ink: Rect) -> bool:
    ordinary = given.isalpha() and (given.isascii() or "\u0370" <= given < "\ue000" or given > "\uffff")
    return not ordinary and 0.3 < ink.width < 0.95 and 0.7 * ink.height < ink.width < 4.5 * ink.height


def _shape(ink: Ink) -> str:
    """Plus, plus-minus, equals, about or times, from a picture that the glyph fills; else nothing."""
    bars = _stretches(ink.mean(axis=1) > 0.8)
    stems = _stretches(ink.mean(axis=0) > 0.6)
    rest = ink.copy()
    for start, end in bars:
        rest[max(start - 1, 0) : end + 1] = False
    for start, end in stems:
        rest[:, max(start - 1, 0) : end + 1] = False
    heights = [(start + end) / 2 / SIDE for start, end in bars]
    has_stem = len(stems) == 1 and abs(sum(stems[0]) / 2 / SIDE - 0.5) < 0.1
    if bars and rest.mean() < 0.02:
        if has_stem and len(bars) == 1 and abs(heights[0] - 0.5) < 0.1:
            return "+"
        if has_stem and len(bars) == 2 and 0.25 < heights[0] < 0.55 and heights[1] > 0.8:
            return "±"
        if len(bars) == 2 and heights[0] < 0.25 and heights[1] > 0.75 and not ink[SIDE // 2].any():
            return "="
    twice = (np.diff(ink, axis=0, prepend=False, append=False).sum(axis=0) == 4).mean() > 0.8
    if twice and (ink[: SIDE // 2] != ink[SIDE // 2 :]).mean() < 0.3 < (ink != ink[::-1]).mean():
        return "≈"  # one wave above another
    rows, columns = np.nonzero(ink)
    falling, rising = abs(rows - columns) <= SIDE // 6, abs(rows + columns - SIDE + 1) <= SIDE // 6
    inner = slice(3, SIDE - 3)
    crossed = ink.diagonal()[inner].all() and ink[::-1].diagonal()[inner].all()
    return "×" if crossed and (falling | rising).mean() > 0.97 else ""


def _bracket(ink: Ink) -> str:
    """A bracket is the same above as below, and its middle lies on one side."""
    if (ink != ink[::-1]).mean() > 0.12:
        return UNKNOWN
    for picture, (square, rounded) in ((ink, "[("), (ink[:, ::-1], "])")):
        middle, quarter, end = (np.flatnonzero(picture[row]) for row in (SIDE // 2, SIDE // 4, 1))
        if middle.size and quarter.size and end.size and middle[-1] < 0.6 * SIDE and quarter[0] < SIDE // 4:
            if picture[:, middle[middle.size // 2]].mean() > 0.9:
                return square
            if end[0] > 0.4 * SIDE:
                return rounded
    return UNKNOWN


def _stretches(flags: Ink) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
