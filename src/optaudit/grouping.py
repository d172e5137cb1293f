"""Grouping of objects, in the order in which they come. Tables of numbers are tallied with pandas."""

from collections.abc import Callable, Iterable
from typing import TypeVar

_Item = TypeVar("_Item")
_Key = TypeVar("_Key")


def grouped(items: Iterable[_Item], key: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    groups: dict[_Key, list[_Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def distinct(items: Iterable[_Item | None]) -> list[_Item]:
    """Each once, and none that is empty."""
    return [item for item in dict.fromkeys(items) if item]
