"""Rectangles as a reader sees them: the page is turned until the text is upright, and y grows downwards."""

from collections.abc import Iterable
from dataclasses import dataclass

Corners = tuple[float, float, float, float]  # left, bottom, right, top, as the PDF gives them


@dataclass(slots=True, eq=False)
class Rect:
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    def overlap(self, other: "Rect") -> float:
        """The width that the two share; if negative, the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def covers(self, x: float) -> bool:
        return self.left <= x <= self.right


def around(rects: Iterable[Rect]) -> Rect:
    lefts, tops, rights, bottoms = zip(*((it.left, it.top, it.right, it.bottom) for it in rects), strict=True)
    return Rect(min(lefts), min(tops), max(rights), max(bottoms))


def upright(corners: Corners, turn: int) -> Corners:
    """Left, top, right and bottom, for text that runs `turn` quarter turns anticlockwise."""
    left, bottom, right, top = corners
    if turn == 0:
        return left, -top, right, -bottom
    if turn == 1:
        return bottom, left, top, right
    if turn == 2:
        return -right, bottom, -left, top
    return -top, -right, -bottom, -left


def on_page(rect: Rect, turn: int) -> Corners:
    """The inverse of `upright`."""
    if turn == 0:
        return rect.left, -rect.bottom, rect.right, -rect.top
    if turn == 1:
        return rect.top, rect.left, rect.bottom, rect.right
    if turn == 2:
        return -rect.right, rect.top, -rect.left, rect.bottom
    return -rect.bottom, -rect.right, -rect.top, -rect.left
