"""The kinds of figure that a benchmark paper prints."""

from typing import Literal

from optaudit.inputs.paper.base import BaseFigure


class Diagram(BaseFigure):
    """Redrawn from an optimizer's implemented steps: their flow, a population's progress, or one move."""

    kind: Literal["flowchart", "population_schematic", "move_schematic"]
    algorithm: str


class RunsFigure(BaseFigure):
    """The runs behind results tables: a panel per problem, a series per algorithm or setting."""

    kind: Literal["boxplot", "convergence"]
    of_tables: list[str]
    problems: list[str] = []
    """Empty for all."""
    algorithms: list[str] = []
    """Empty for all."""


class Landscape(BaseFigure):
    """Functions drawn over two dimensions."""

    kind: Literal["landscape"]
    problems: list[str]


class Sweep(BaseFigure):
    """One parameter against the normalised result, averaged over the problems of some tables."""

    kind: Literal["sweep"]
    algorithm: str
    parameter: str
    values: list[float]
    of_tables: list[str]
    runs: int
    """For each value and function."""
