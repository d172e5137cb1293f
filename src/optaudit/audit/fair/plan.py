"""The runs of the fair test: each optimizer on F1-F13, as they are and with the optimum moved."""

from dataclasses import dataclass, replace

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.inputs.paper.model import PaperReading
from optaudit.optimizers import minion
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.spec import AS_PRINTED, Optimizer
from optaudit.runs.define import define
from optaudit.runs.experiment import Request

PROBLEMS = tuple(f"classical:F{number}" for number in range(1, 14))
# With its floor F6 jumps from 0 to 1, so one unlucky run would move a ratio of errors by 10^6.
VARIANTS = {"classical:F6": "no_floor"}
DIM = 30
EVALUATIONS = 50_000
RUNS = 20
SCATTER = 1  # the seed of the shift
POPULATION = 50
LIBRARY_YARDSTICKS = ("L-SHADE", "CMA-ES")


@dataclass(frozen=True)
class Competitor:
    """One of ours has its default parameters, so that papers share its runs. A paper's file has its own."""

    name: str
    file: str | None = None
    reading: str = AS_PRINTED
    parameters: tuple[tuple[str, float], ...] = ()

    @property
    def optimizer(self) -> Optimizer:
        return get_optimizer(self.name, self.file)

    def requests(self, config: Config, *, shifted: bool) -> list[Request]:
        """One for each of PROBLEMS."""
        population = max(POPULATION, self.optimizer.min_population)
        experiments = (
            define(
                self.name,
                problem,
                dim=DIM,
                variant=VARIANTS.get(problem),
                population=population,
                evaluations=config.evaluations(EVALUATIONS, population),
                reading=self.reading,
                parameters=dict(self.parameters),
                scatter=SCATTER if shifted else 0,
                file=self.file,
            )
            for problem in PROBLEMS
        )
        return [Request(experiment, config.runs(RUNS)) for experiment in experiments]


def extent(design: Design) -> str:
    """The library's optimizers cost more than the rest together, so a paper without claims does without."""
    spec = design.paper.spec
    return spec.fair_test or ("full" if spec.claims else "basic")


def competitor_of(design: Design, label: str, reading: PaperReading | None = None) -> Competitor:
    """Of a reading, only the optimizer counts here: the fair test has its own settings."""
    declared = design.paper.spec.algorithms[label]
    if reading and label not in reading.algorithms:
        reading = None
    file = design.paper.optimizer_file(label, reading)
    name = get_optimizer(design.paper.optimizer_name(label), file).name
    form = reading and reading.optimizer_reading
    if not file:
        return Competitor(name, reading=form or AS_PRINTED)
    if reading and reading.file:
        return Competitor(name, file, form or AS_PRINTED, tuple(reading.parameters.items()))
    return Competitor(name, file, form or declared.reading, tuple(declared.parameters.items()))


def optimizers_of(design: Design, reading: PaperReading | None = None) -> dict[str, Competitor]:
    """The paper's optimizers that take part, by the paper's names for them."""
    labels = [label for label, declared in design.paper.spec.algorithms.items() if declared.rerun]
    return {label: competitor_of(design, label, reading) for label in labels if extent(design) != "skip"}


def other_readings(design: Design) -> list[tuple[str, Competitor]]:
    """The proposed optimizer in each other form that it has, and whatever the authors' program changes."""
    spec, literal = design.paper.spec, optimizers_of(design)
    others = list(optimizers_of(design, spec.program).items())
    if proposed := literal.get(spec.proposed):
        others += [(spec.proposed, replace(proposed, reading=form)) for form in proposed.optimizer.readings]
    return [(label, other) for label, other in dict.fromkeys(others) if other != literal[label]]


def yardsticks(design: Design) -> dict[str, Competitor]:
    library = LIBRARY_YARDSTICKS if extent(design) == "full" and minion.installed() else ()
    return {name: Competitor(name) for name in ("RS", *library) if extent(design) != "skip"}


def centre_bias_requests(design: Design) -> list[Request]:
    return [
        request
        for _, competitor in [*optimizers_of(design).items(), *other_readings(design)]
        for shifted in (False, True)
        for request in competitor.requests(design.config, shifted=shifted)
    ]


def yardstick_requests(design: Design) -> list[Request]:
    competitors = yardsticks(design).values()
    return [
        request for competitor in competitors for request in competitor.requests(design.config, shifted=True)
    ]
