"""Small pieces of English."""

from collections.abc import Sequence


def listed(items: Sequence[str], most: int = 4) -> str:
    """As in "a, b and c", or "a, b and 5 more"."""
    shown = [*items[:most], f"{len(items) - most} more"] if len(items) > most + 1 else list(items)
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def ordinal(number: int) -> str:
    endings = {} if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}
    return f"{number}{endings.get(number % 10, 'th')}"
