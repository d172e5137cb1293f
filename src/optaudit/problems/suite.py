"""A named set of functions, with what a reader of its tables must know about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from optaudit.problems.definition import Definition


@dataclass(frozen=True, eq=False)
class Suite:
    name: str
    """The first part of its functions' ids."""
    title: str
    functions: Mapping[str, Definition]
    """By label, in the suite's order."""
    cec_year: int | None = None
    """The year by which a caption names a CEC suite."""
    biased: bool = False
    """Whether each minimum is a constant added to the function, so that tables print values or errors."""
    zero_below: float = 0.0
    """The suite's rules record a smaller error as 0, or as this number."""
    renumberings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Other ways in which papers number the functions: by name, the labels that they call 1, 2, 3 and on."""

    @property
    def runnable(self) -> bool:
        """False for a suite of which only the minima are known."""
        return all(function.kernel for function in self.functions.values())

    @cached_property
    def numberings(self) -> dict[str, dict[int, str]]:
        """The id behind each printed number, by the numbering's name, the official one first.

        Empty for a suite whose functions go by name.
        """
        if not all(label[1:].isdecimal() for label in self.functions):
            return {}
        orders = {f"{self.name}-official" if self.renumberings else self.name: tuple(self.functions)}
        orders |= {f"{self.name}-{name}": labels for name, labels in self.renumberings.items()}
        return {
            name: {number: f"{self.name}:{label}" for number, label in enumerate(labels, start=1)}
            for name, labels in orders.items()
        }
