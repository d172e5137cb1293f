"""Small pieces of English."""

from collections.abc import Sequence

CHECK_PDF = "check the publisher's PDF"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(items: Sequence[str], most: int | None = 4) -> str:
    """As in "a, b and c", or "a, b and 5 more"."""
    shown = list(items)
    if most is not None and len(items) > most + 1:
        shown[most:] = [f"{len(items) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def ordinal(number: int) -> str:
    endings = {} if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"
