"""The errors of the fair test's runs."""

import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.design import unshifted_problem
from optaudit.audit.fair import plan as fair
from optaudit.audit.verdicts.statistics import Values
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore
from optaudit.thresholds import NEGLIGIBLE_ERROR

_CEILING = 1e290  # stands for a run that found no finite value, and can still be divided by the floor
LABELS = tuple(problem.partition(":")[2] for problem in fair.PROBLEMS)


def floored_errors(store: RunStore, request: Request) -> Values:
    return floored(store.values(request) - unshifted_problem(request).minimum)


def floored(errors: Values) -> Values:
    return np.clip(np.nan_to_num(errors, nan=_CEILING), NEGLIGIBLE_ERROR, _CEILING)


def errors_of(competitor: fair.Competitor, config: Config, store: RunStore, *, shifted: bool) -> Values:
    """A row per function and a column per run."""
    return np.array([floored_errors(store, it) for it in competitor.requests(config, shifted=shifted)])


def protocol_text(config: Config) -> str:
    return (
        f"Each optimizer makes {config.runs(fair.RUNS)} runs of "
        f"{config.evaluations(fair.EVALUATIONS, fair.POPULATION):,} evaluations on the classical F1-F13 in "
        f"{fair.DIM} dimensions. All have {fair.POPULATION} members. Those that come with optaudit have "
        "their default parameters, whatever a paper chose, so that papers share these runs. Shifted means "
        "f(x + s) on the same box, where each coordinate of s is a different random amount of up to a "
        "quarter of the range, up or down. An error below 1e-8 counts as 1e-8. F6 is taken without its "
        "floor, and F7's error includes its noise."
    )
