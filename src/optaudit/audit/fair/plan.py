"""The runs of the fair test: each optimizer on F1-F13, as they are and with the optimum moved."""

from dataclasses import dataclass

from optaudit.audit.config import Config
from optaudit.audit.design import Design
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
SHIFT = 0.1
POPULATION = 50
LIBRARY_YARDSTICKS = ("L-SHADE", "CMA-ES")


@dataclass(frozen=True)
class Competitor:
    """An optimizer with its default parameters, under one of its readings."""

    name: str
    file: str | None = None
    reading: str = AS_PRINTED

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
                shift=SHIFT if shifted else 0.0,
                file=self.file,
            )
            for problem in PROBLEMS
        )
        return [Request(experiment, config.runs(RUNS)) for experiment in experiments]


def optimizers_of(design: Design) -> dict[str, Competitor]:
    """The paper's optimizers that can be run, by the paper's names for them."""
    competitors = {}
    for label, declared in design.paper.spec.algorithms.items():
        if declared.rerun:
            file = design.optimizer_file(label)
            competitors[label] = Competitor(get_optimizer(design.optimizer_name(label), file).name, file)
    return competitors


def other_readings(design: Design) -> list[Competitor]:
    """The proposed optimizer under each of its readings but the literal one."""
    proposed = optimizers_of(design).get(design.paper.spec.proposed)
    if proposed is None:
        return []
    readings = [reading for reading in proposed.optimizer.readings if reading != AS_PRINTED]
    return [Competitor(proposed.name, proposed.file, reading) for reading in readings]


def yardsticks() -> dict[str, Competitor]:
    return {name: Competitor(name) for name in ("RS", *(LIBRARY_YARDSTICKS if minion.installed() else ()))}


def centre_bias_requests(design: Design) -> list[Request]:
    return [
        request
        for competitor in [*optimizers_of(design).values(), *other_readings(design)]
        for shifted in (False, True)
        for request in competitor.requests(design.config, shifted=shifted)
    ]


def yardstick_requests(design: Design) -> list[Request]:
    competitors = yardsticks().values()
    return [
        request for competitor in competitors for request in competitor.requests(design.config, shifted=True)
    ]
