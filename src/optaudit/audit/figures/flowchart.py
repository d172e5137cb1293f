"""A flowchart of an optimizer's steps. Lengths are in inches, and y grows downwards."""

import textwrap
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.patches import FancyBboxPatch, Polygon
from matplotlib.textpath import text_to_path

from optaudit.audit.figures.style import Drawing, fixed_figure
from optaudit.errors import MissingDataError
from optaudit.optimizers.spec import Choice, Loop, Optimizer, Step, Steps
from optaudit.wording import capitalised

Shape = Literal["terminal", "step", "loop", "choice", "label"]
Point = tuple[float, float]

_FONT = FontProperties(family="DejaVu Sans", size=8.5)
_LINE_HEIGHT, _GAP, _SIDE, _MARGIN = 0.15, 0.2, 0.22, 0.15
_WRAP, _BRANCH_WRAP, _QUESTION_WRAP = 48, 30, 18  # characters
_FILLS = {"terminal": "#e6e6e6", "step": "#ffffff", "loop": "#dcecf7", "choice": "#fdeccb"}


@dataclass(frozen=True)
class Node:
    shape: Shape
    text: str
    x: float  # its centre
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Edge:
    points: tuple[Point, ...]
    arrow: bool = False


@dataclass
class Block:
    """A part of the chart. The flow enters at (0, 0) and leaves at (0, height)."""

    left: float = 0.0
    right: float = 0.0
    height: float = 0.0
    nodes: list[Node] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)

    def add(self, other: "Block", x: float, y: float) -> None:
        self.nodes += [replace(node, x=node.x + x, y=node.y + y) for node in other.nodes]
        self.edges += [
            replace(edge, points=tuple((a + x, b + y) for a, b in edge.points)) for edge in other.edges
        ]
        self.left, self.right = min(self.left, other.left + x), max(self.right, other.right + x)
        self.height = max(self.height, other.height + y)

    def connect(self, *points: Point, arrow: bool = False) -> None:
        self.edges.append(Edge(points, arrow))
        xs, ys = zip(*points, strict=True)
        self.left, self.right, self.height = min(self.left, *xs), max(self.right, *xs), max(self.height, *ys)

    def label(self, text: str, x: float, y: float) -> None:
        self.nodes.append(Node("label", text, x, y - 0.09, 0, 0))


def draw_flowchart(optimizer: Optimizer) -> Drawing:
    if not optimizer.steps:
        raise MissingDataError(f"{optimizer.name} does not describe its steps, so there are none to draw.")
    chart = lay_out(optimizer)
    figure = fixed_figure(chart.right - chart.left + 2 * _MARGIN, chart.height + 2 * _MARGIN)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set(xlim=(chart.left - _MARGIN, chart.right + _MARGIN), ylim=(chart.height + _MARGIN, -_MARGIN))
    axes.set_axis_off()
    for edge in chart.edges:
        _draw_edge(axes, edge)
    for node in chart.nodes:
        _draw_node(axes, node)
    caption = (
        f"The steps of {optimizer.name} as implemented here. A hexagon heads a loop and a diamond is a "
        "choice. Equation numbers are those of the optimizer's own paper."
    )
    if optimizer.reconstructed:
        caption += " It is a reconstruction: the original's equations could not be had."
    return Drawing(figure, caption)


def lay_out(optimizer: Optimizer) -> Block:
    start = _node("terminal", f"Start {optimizer.name}", gap=0)
    return _stacked([start, _steps(optimizer.steps, _WRAP), _node("terminal", "Return the best point")])


def _stacked(blocks: list[Block]) -> Block:
    stack = Block()
    for block in blocks:
        stack.add(block, 0, stack.height)
    return stack


def _steps(steps: Steps, wrap: int) -> Block:
    return _stacked([_step(step, wrap) for step in steps])


def _step(step: Step | Loop | Choice, wrap: int) -> Block:
    if isinstance(step, Loop):
        return _loop(step, wrap)
    if isinstance(step, Choice):
        return _choice(step)
    # The no-break space keeps a citation on one line.
    cited = f" ({step.equations})".replace(" ", "\u00a0").replace("\u00a0", " ", 1) if step.equations else ""
    return _node("step", textwrap.fill(step.text + cited, wrap, break_on_hyphens=False))


def _loop(loop: Loop, wrap: int) -> Block:
    block = _node("loop", textwrap.fill(capitalised(loop.text), wrap))
    (head,) = block.nodes
    block.add(_steps(loop.steps, wrap), 0, block.height)
    left, right, end = block.left - _SIDE, max(block.right + _SIDE, head.width / 2 + 0.45), block.height
    turn, leave = end + 0.6 * _GAP, end + 1.2 * _GAP
    block.connect((0, end), (0, turn), (left, turn), (left, head.y), (-head.width / 2, head.y), arrow=True)
    block.connect((head.width / 2, head.y), (right, head.y), (right, leave), (0, leave))
    block.label("done", head.width / 2 + 0.22, head.y)
    return block


def _choice(choice: Choice) -> Block:
    block = _node("choice", textwrap.fill(choice.text, _QUESTION_WRAP))
    (head,) = block.nodes
    yes, no = _steps(choice.yes, _BRANCH_WRAP), _steps(choice.no, _BRANCH_WRAP)
    top = block.height - 0.5 * _GAP
    join = top + max(yes.height, no.height) + 0.8 * _GAP
    for answer, branch, side, inner in (("yes", yes, -1, yes.right), ("no", no, 1, -no.left)):
        corner = side * head.width / 2
        x = side * max(head.width / 2 + 0.35, inner + _SIDE / 2)
        block.add(branch, x, top)
        block.connect((corner, head.y), (x, head.y), (x, top))
        block.connect((x, top + branch.height), (x, join), (0, join))
        block.label(answer, corner + side * 0.17, head.y)
    return block


def _node(shape: Shape, text: str, gap: float = _GAP) -> Block:
    """One shape that holds its text, and the arrow into it."""
    lines = text.split("\n")
    width = max(text_to_path.get_text_width_height_descent(line, _FONT, False)[0] for line in lines) / 72
    height = len(lines) * _LINE_HEIGHT
    if shape == "choice":
        width, height = 1.5 * width + 0.25, 2.6 * height
    else:
        width, height = width + (0.24 if shape == "step" else 0.45), height + 0.14
    node = Node(shape, text, 0, gap + height / 2, width, height)
    return Block(-width / 2, width / 2, gap + height, [node], [Edge(((0, 0), (0, gap)), True)] if gap else [])


def _draw_edge(axes: Axes, edge: Edge) -> None:
    points = np.array(edge.points)
    if edge.arrow:
        tip = points[-1].copy()
        along = (tip - points[-2]) / np.linalg.norm(tip - points[-2])
        points[-1] = base = tip - 0.075 * along
        across = 0.032 * along[::-1]
        axes.add_patch(Polygon([tip, base + across, base - across], color="0.2", linewidth=0))
    axes.plot(*points.T, color="0.2", linewidth=0.9, solid_capstyle="round")


def _draw_node(axes: Axes, node: Node) -> None:
    axes.text(node.x, node.y, node.text, font=_FONT, ha="center", va="center")
    if node.shape == "label":
        return
    x, y = node.width / 2, node.height / 2
    paint: dict[str, Any] = {"facecolor": _FILLS[node.shape], "edgecolor": "0.2", "linewidth": 0.9}
    if node.shape == "terminal":
        corner, rounded = (node.x - x, node.y - y), f"round,pad=0,rounding_size={y}"
        axes.add_patch(FancyBboxPatch(corner, node.width, node.height, boxstyle=rounded, **paint))
        return
    flat = {"step": x, "loop": x - 0.14, "choice": 0.0}[node.shape]
    outline = np.array([(-x, 0), (-flat, -y), (flat, -y), (x, 0), (flat, y), (-flat, y)])
    axes.add_patch(Polygon(outline + np.array([node.x, node.y]), **paint))
