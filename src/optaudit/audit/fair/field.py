"""A paper's optimizers on the shifted functions, beside the yardsticks."""

from dataclasses import dataclass
from functools import cached_property, partial

import pandas as pd

from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.audit.fair.errors import LABELS, errors_of, protocol_text
from optaudit.audit.fair.likeness import strength_caveat
from optaudit.audit.fair.ranking import (
    Errors,
    PairwiseTest,
    critical_difference,
    friedman,
    mean_errors,
    mean_ranks,
    pairwise_tests,
)
from optaudit.audit.frames import grid_of
from optaudit.inputs.number import show
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import Exhibit, Grid, Outcome, Picture
from optaudit.runs.store import RunStore
from optaudit.wording import listed, ordinal


@dataclass(frozen=True)
class Field:
    design: Design
    shifted: Errors  # of all that are ranked
    unshifted: Errors  # of the paper's own among them
    reconstructions: Errors  # shifted

    @property
    def proposed(self) -> str:
        return self.design.paper.spec.proposed

    @property
    def yardsticks(self) -> list[str]:
        return [name for name in self.shifted if name not in self.unshifted]

    @cached_property
    def ranks(self) -> dict[str, float]:
        return mean_ranks(self.shifted)

    @cached_property
    def pairwise_tests(self) -> dict[str, PairwiseTest]:
        return pairwise_tests(self.shifted, self.proposed) if self.proposed in self.shifted else {}

    @property
    def critical_difference(self) -> float:
        return critical_difference(len(self.shifted), len(LABELS))


def measure_field(design: Design, store: RunStore, reading: PaperReading | None = None) -> Field:
    competitors = fair.optimizers_of(design, reading)
    rebuilt = {name: it for name, it in competitors.items() if it.optimizer.reconstructed}
    own = {name: it for name, it in competitors.items() if name not in rebuilt}
    yardsticks = {
        f"{name} (library)" if name in competitors else name: it
        for name, it in fair.yardsticks(design).items()
        if it not in own.values()
    }

    def errors(chosen: dict[str, fair.Competitor], shifted: bool) -> Errors:
        return {name: errors_of(it, design.config, store, shifted=shifted) for name, it in chosen.items()}

    return Field(design, errors(own | yardsticks, True), errors(own, False), errors(rebuilt, True))


def _headline(field: Field, store: RunStore) -> str:
    if field.proposed not in field.ranks:
        return f"{field.proposed} is not ranked, since we do not have its equations."
    design, program = field.design, field.design.paper.spec.program
    headline = f"On shifted functions at equal evaluations {field.proposed} ranks {_standing(field)}."
    if program and fair.optimizers_of(design, program) != fair.optimizers_of(design):
        headline += f" With {program.summary}, it ranks {_standing(measure_field(design, store, program))}."
    return headline


def field_exhibit(
    field: Field, store: RunStore, replicated: Outcome, pictures: tuple[Picture, ...]
) -> Exhibit:
    paper = field.design.paper
    tried = {entry.cell for entry in paper.entries if entry.function.id in fair.PROBLEMS}
    results = [result for result in replicated.cells if not tried or result.cell in tried]
    paragraphs = [
        strength_caveat(field.proposed, results),
        protocol_text(field.design.config),
        _yardsticks_text(field.design),
        _friedman_text(field),
    ]
    if field.pairwise_tests:
        paragraphs.append(
            f"{field.proposed} meets each rival in a two-sided signed-rank test on the logarithms of the "
            f"{len(LABELS)} mean errors, with Holm's correction. The error ratio is the geometric mean of "
            "its errors over the rival's. A is the chance that a run of it beats a run of the rival, over "
            "all functions. With so few functions, the test can miss a real difference."
        )
    if field.reconstructions:
        paragraphs.append(
            f"Shown but not ranked, as reconstructions: {listed(list(field.reconstructions), 20)}."
        )
    if absent := [name for name, declared in paper.spec.algorithms.items() if not declared.rerun]:
        paragraphs.append(f"Not implemented here, and so left out: {listed(absent, 20)}.")
    return Exhibit(
        id=f"{paper.id}-fair-ranking",
        topic="fair_test",
        title=f"{paper.spec.name}'s field on shifted functions, at equal evaluations",
        paper=paper.id,
        headline=_headline(field, store),
        paragraphs=tuple(filter(None, paragraphs)),
        grids=(
            _ranks_grid(field),
            *([_tests_grid(field)] if field.pairwise_tests else []),
            _errors_grid(field),
        ),
        pictures=pictures,
    )


def _place(ranks: dict[str, float], name: str) -> str:
    first, last = (int(pd.Series(ranks).rank(method=end)[name]) for end in ("min", "max"))
    return f"{'joint ' if last > first else ''}{ordinal(first)} of {len(ranks)}"


def _standing(field: Field) -> str:
    significant = {name: test for name, test in field.pairwise_tests.items() if test.significant}
    behind = [name for name in field.ranks if name in significant and not significant[name].ahead]
    ahead = [name for name in field.ranks if name in significant and significant[name].ahead]
    return (
        f"{_place(field.ranks, field.proposed)}, significantly behind {listed(behind) or 'none'} and "
        f"significantly ahead of {listed(ahead) or 'none'}"
    )


def _yardsticks_text(design: Design) -> str:
    text = "RS is uniform random search."
    if fair.extent(design) != "full":
        return f"{text} To add {listed(fair.LIBRARY_YARDSTICKS)}, put `fair_test: full` in paper.yaml."
    if absent := [name for name in fair.LIBRARY_YARDSTICKS if name not in fair.yardsticks(design)]:
        return f"{text} {listed(absent)} are left out: they come with minionpy, which is not installed."
    return (
        f"{text} {listed(fair.LIBRARY_YARDSTICKS)} are minionpy's, with its own population sizes, started at "
        "random and restarted until the budget is spent. These yardsticks decide no claim."
    )


def _friedman_text(field: Field) -> str:
    if (test := friedman(field.shifted)) is None:
        return "Friedman's test needs three optimizers that differ."
    return (
        f"Friedman's test over the mean errors gives χ² = {show(test.statistic, 3)} with "
        f"{len(field.shifted) - 1} degrees of freedom, p = {show(test.p, 2)}. Kendall's W, the agreement of "
        f"the functions on the order, is {test.concordance:.2f}."
    )


def _label(field: Field, name: str) -> str:
    return f"{name} (yardstick)" if name in field.yardsticks else name


def _ranks_grid(field: Field) -> Grid:
    fields = {
        "Shifted, with yardsticks": field.shifted,
        "Unshifted, paper's own": field.unshifted,
        "Shifted, paper's own": {name: field.shifted[name] for name in field.unshifted},
    }
    ranks = pd.DataFrame(
        {title: mean_ranks(errors) for title, errors in fields.items()}, index=list(field.ranks)
    )
    texts = ranks.map("{:.2f}".format).mask(ranks.isna(), "").rename(index=partial(_label, field))
    return grid_of(texts, "Optimizer", "Mean rank; 1 is best")


def _tests_grid(field: Field) -> Grid:
    header = ("Rival", "Won", "Lost", "Error ratio", "A", "p", "Holm's p", f"{field.proposed} is")
    rows = [
        (
            _label(field, name),
            *map(str, (test.won, test.lost)),
            show(test.error_ratio, 2),
            f"{test.superiority:.2f}",
            *(show(p, 2) for p in (test.p, test.holm_p)),
            ("ahead" if test.ahead else "behind") if test.significant else "not told apart",
        )
        for name in field.ranks
        if (test := field.pairwise_tests.get(name))
    ]
    return Grid(title=f"{field.proposed} against each rival, shifted", rows=(header, *rows))


def _errors_grid(field: Field) -> Grid:
    errors = {_label(field, name): field.shifted[name] for name in field.ranks}
    errors |= {f"{name} (reconstruction)": runs for name, runs in field.reconstructions.items()}
    texts = mean_errors(errors).set_axis(LABELS).T.map(show, digits=2)
    return grid_of(texts, "Optimizer", "Mean error, shifted")
