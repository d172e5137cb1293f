"""Small pieces of English, and the one way that numbers are written in it."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

CHECK_PDF = "check the publisher's PDF"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, this leaves names such as GWO as they are."""
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]


def spelled(count: int) -> str:
    """A small count as a word, for a sentence that is not about numbers."""
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
    return words[count] if count < len(words) else f"{count:,}"


def listed(items: Sequence[str], most: int | None = 4) -> str:
    """As in "a, b and c", or "a, b and 5 more"."""
    shown = list(items)
    if most is not None and len(items) > most + 1:
        shown[most:] = [f"{len(items) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


@lru_cache(maxsize=1 << 16)
def written(number: str) -> str:
    """A number's own digits in our notation: 3.60E-07 is 3.60e-7, and 1.48e+1 is 1.48e1."""
    return re.sub(r"[eE]\+?(-?)0*(\d)", r"e\1\2", number).removesuffix("e0").removesuffix("e-0")


def times(larger: float, smaller: float) -> str:
    """A ratio above 1, rounded down: "1.05 times", "27 times", "10^13 times"."""
    power = math.log10(larger) - math.log10(smaller) + 1e-12  # the ratio itself may overflow
    if power >= 4:
        return f"10^{math.floor(power)} times"
    ratio = 10**power
    # Two digits, or as many as tell it from 1.
    places = max(1 - math.floor(power), -math.floor(math.log10(ratio - 1)) if 1 < ratio < 2 else -9)
    rounded = math.floor(ratio * 10.0**places) / 10.0**places
    return f"{rounded:,.{max(places, 0)}f}".removesuffix(".0") + " times"


def ordinal(number: int) -> str:
    endings = {} if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"
