"""Kudela's test: how much worse does an optimizer do once the optimum leaves the centre of the box?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.audit.fair.errors import LABELS, errors_of, protocol_text
from optaudit.audit.verdicts.statistics import Values
from optaudit.inputs.number import show
from optaudit.optimizers.spec import AS_PRINTED
from optaudit.outcome import Basis, Exhibit, Grid, Outcome, Picture
from optaudit.runs.store import RunStore
from optaudit.wording import listed

THRESHOLD = 10
_RESAMPLES = 1000


@dataclass(frozen=True)
class Ratio:
    """Shifted over unshifted mean error."""

    by_function: tuple[float, ...]
    value: float  # their geometric mean
    low: float  # of its 95% bootstrap interval
    high: float

    @property
    def biased(self) -> bool:
        return self.value > THRESHOLD

    @property
    def borderline(self) -> bool:
        return self.low <= THRESHOLD <= self.high


@dataclass(frozen=True)
class Bias:
    competitor: fair.Competitor
    basis: Basis
    proposed: bool
    papers: tuple[str, ...]
    ratio: Ratio
    fits_tables: bool = False  # this form is the authors' program, or explains printed results

    @property
    def literal(self) -> bool:
        return self.competitor.reading == AS_PRINTED

    @property
    def label(self) -> str:
        remarks = [] if self.literal else [self.competitor.reading]
        remarks += [f"{Path(self.competitor.file).name} of {self.papers[0]}"] if self.competitor.file else []
        remarks += ["reconstruction"] if self.basis == "reconstructed" else []
        return self.competitor.name + (f" ({', '.join(remarks)})" if remarks else "")


def bias_ratio(shifted: Values, unshifted: Values) -> Ratio:
    """Both have a row per function and a column per run."""
    generator = np.random.default_rng(0)

    def resampled_logs(errors: Values) -> Values:
        picks = generator.integers(errors.shape[1], size=(_RESAMPLES, *errors.shape))
        return np.log10(np.take_along_axis(errors[None], picks, axis=2).mean(axis=2))

    ratios = shifted.mean(axis=1) / unshifted.mean(axis=1)
    logs = (resampled_logs(shifted) - resampled_logs(unshifted)).mean(axis=1)
    low, high = 10 ** np.quantile(logs, [0.025, 0.975])
    return Ratio(tuple(ratios.tolist()), float(10 ** np.log10(ratios).mean()), float(low), float(high))


def measure_biases(designs: Sequence[Design], store: RunStore, replicated: Outcome) -> list[Bias]:
    """One for each optimizer of these papers and each other reading of a proposed one, the largest first."""
    uses: dict[fair.Competitor, list[tuple[Design, str]]] = {}
    fitting = {competitor for design in designs for competitor in _fitting(design, replicated)}
    for design in designs:
        for label, competitor in [*fair.optimizers_of(design).items(), *fair.other_readings(design)]:
            uses.setdefault(competitor, []).append((design, label))
    biases = []
    for competitor, places in uses.items():
        shifted, unshifted = (
            errors_of(competitor, designs[0].config, store, shifted=it) for it in (True, False)
        )
        proposed = any(label == design.paper.spec.proposed for design, label in places)
        papers = tuple(dict.fromkeys(design.paper.id for design, _ in places))
        basis, ratio = _basis(competitor, places), bias_ratio(shifted, unshifted)
        biases.append(Bias(competitor, basis, proposed, papers, ratio, competitor in fitting))
    return sorted(biases, key=lambda bias: (-bias.ratio.value, bias.label))


def _fitting(design: Design, replicated: Outcome) -> set[fair.Competitor]:
    """The other forms of the proposed optimizer that its printed results, or its authors, point to."""
    paper, proposed = design.paper, design.paper.spec.proposed
    own = [it for it in replicated.cells if (it.cell.paper, it.cell.algorithm) == (paper.id, proposed)]
    explaining = {result.explained_by for result in own}
    readings = [reading for reading in paper.spec.readings if reading.program or reading.id in explaining]
    forms = {fair.optimizers_of(design, reading).get(proposed) for reading in readings}
    return {competitor for _, competitor in fair.other_readings(design) if competitor in forms}


def _basis(competitor: fair.Competitor, places: list[tuple[Design, str]]) -> Basis:
    """`stated` if a paper gives the very method and parameters that were run."""
    optimizer = competitor.optimizer
    if optimizer.reconstructed:
        return "reconstructed"
    declared = (
        design.paper.spec.algorithms[label]
        for design, label in places
        if design.paper.optimizer_file(label) == competitor.file
    )
    run = optimizer.resolve(competitor.reading, dict(competitor.parameters))
    stated = any(
        it.basis == "stated" and optimizer.resolve(it.reading, it.parameters) == run for it in declared
    )
    return "stated" if stated else "assumed"


def bias_rows(biases: Sequence[Bias]) -> Iterator[list[object]]:
    yield ["algorithm", "reading", "basis", "ratio", "biased", "low", "high", "papers"]
    for it in biases:
        ratio, low, high = (show(number, 6) for number in (it.ratio.value, it.ratio.low, it.ratio.high))
        name, reading, papers = it.competitor.name, it.competitor.reading, " ".join(it.papers)
        yield [name, reading, it.basis, ratio, it.ratio.biased, low, high, papers]


def bias_exhibit(biases: Sequence[Bias], config: Config, pictures: tuple[Picture, ...]) -> Exhibit:
    summary = [
        (it.label, show(it.ratio.value, 3), f"{show(it.ratio.low, 3)} to {show(it.ratio.high, 3)}", _word(it))
        for it in biases
    ]
    details = [(it.label, *(show(ratio, 2) for ratio in it.ratio.by_function)) for it in biases]
    return Exhibit(
        id="centre-bias",
        topic="fair_test",
        title="Centre bias",
        headline=_headline(biases),
        paragraphs=(
            "Most classical functions have their optimum at or near the centre of the box, and an optimizer "
            "that drifts there solves them without searching. The ratio is the geometric mean, over the "
            f"functions, of shifted over unshifted mean error. Above {THRESHOLD} the optimizer is called "
            "biased. This is Kudela's test (arXiv:2301.01984), whose protocol we have second-hand.",
            protocol_text(config),
            "A ratio near 1 says that the shift changes little, not that the optimizer is good. A "
            "reconstruction's ratio says nothing of the original, and is not counted.",
        ),
        grids=(
            Grid(title="Ratios", rows=(("Optimizer", "Ratio", "95% interval", "Biased"), *summary)),
            Grid(
                title="Shifted over unshifted mean error, by function",
                rows=(("Optimizer", *LABELS), *details),
            ),
        ),
        pictures=pictures,
    )


def _word(bias: Bias) -> str:
    word = "yes" if bias.ratio.biased else "no"
    return f"{word}, within sampling error of the threshold" if bias.ratio.borderline else word


def _headline(biases: Sequence[Bias]) -> str:
    counted = [it for it in biases if it.literal and not it.fits_tables and it.basis != "reconstructed"]
    if not counted:
        return (
            "No optimizer was tested for centre bias: none can be run, or paper.yaml has `fair_test: skip`."
        )
    flagged = [it for it in counted if it.ratio.biased]
    proposed = [it.competitor.name for it in flagged if it.proposed]
    headline = (
        f"Moving the optimum off the centre makes the errors over {THRESHOLD} times larger for "
        f"{len(flagged)} of {len(counted)} optimizers"
        + (f", among them the proposed {listed(proposed, 10)}." if proposed else ".")
    )
    if others := [it for it in biases if it.fits_tables and it.ratio.biased]:
        ratios = listed([f"{it.label} by a factor of {show(it.ratio.value, 1)}" for it in others], None)
        headline += f" It also worsens the forms that the authors' programs or tables point to: {ratios}."
    return headline
