"""Make a sample of a bundle's runs again from their seeds, and compare."""

import random
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np

from optaudit.archive import layout
from optaudit.archive.contents import benchmark_runs
from optaudit.archive.integrity import Bundle, archived_results
from optaudit.audit.fair.plan import LIBRARY_YARDSTICKS
from optaudit.errors import InputError
from optaudit.optimizers import minion
from optaudit.optimizers.matlab import octave
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import RunResult, minimise
from optaudit.problems.catalogue import available
from optaudit.runs.experiment import Experiment
from optaudit.runs.simulate import problem_of
from optaudit.runs.store import RunStore

Agreement = Literal["bit for bit", "statistically", "undecided", "disagrees"]

FALSE_ALARM_RATE = 0.01  # of a whole sample
_ROUNDING = 1e-9
_MOST_RUNS_COMPARED = 100
_COLUMNS = ("value", "point", "evaluations", "curve", "curve_evaluations")


@dataclass(frozen=True)
class SampledRun:
    experiment: Experiment
    run: int
    agreement: Agreement
    evidence: str = ""


class Sampler:
    def __init__(self, bundle: Bundle, *, run_bundled_code: bool) -> None:
        self._bundle = bundle
        self._store: RunStore = benchmark_runs(archived_results(bundle))
        everything = sorted(self._store.experiments, key=lambda experiment: experiment.key)
        allowed = [it for it in everything if run_bundled_code or not it.file]
        self.experiments = [it for it in allowed if _can_run(it)]
        self.with_bundled_code = len(everything) - len(allowed)
        self.without_library = len(allowed) - len(self.experiments)

    def reruns(self, size: int, seed: int) -> Iterator[SampledRun]:
        """One run each of `size` experiments."""
        chance = random.Random(seed)
        sample = chance.sample(self.experiments, min(size, len(self.experiments)))
        for experiment in sample:
            table = self._store.table(experiment)
            run = chance.randrange(len(table))
            (stored,) = table.slice(run, 1).to_pylist()
            if _same_bits(stored, self._run(experiment, stored["seed"])):
                yield SampledRun(experiment, run, "bit for bit")
                continue
            table = table.slice(0, _MOST_RUNS_COMPARED)
            fresh = [self._run(experiment, its_seed).value for its_seed in table["seed"].to_pylist()]
            level = FALSE_ALARM_RATE / len(sample)
            yield SampledRun(experiment, run, *compare_samples(table["value"].to_pylist(), fresh, level))

    def _run(self, experiment: Experiment, seed: int) -> RunResult:
        return minimise(
            get_optimizer(experiment.algorithm, experiment.file and self._bundled(experiment.file)),
            problem_of(experiment),
            population=experiment.population,
            iterations=experiment.iterations,
            evaluations=experiment.evaluations,
            parameters=dict(experiment.parameters),
            seed=seed,
        )

    def _bundled(self, file: str) -> Path:
        """The run names the file as it lay then, perhaps under another folder than reference_tables/."""
        parts = Path(file).parts
        for start in range(len(parts)):
            if (name := "/".join(["reference_tables", *parts[start:]])) in self._bundle.digests:
                return self._bundle.folder / name
        raise InputError(f"{file}: the bundle lacks this optimizer's file")


def _can_run(experiment: Experiment) -> bool:
    """The CEC functions and the library yardsticks need minionpy, which some platforms lack."""
    if experiment.file and experiment.file.endswith(".m") and octave.missing():
        return False
    is_yardstick = experiment.algorithm in LIBRARY_YARDSTICKS and not experiment.file
    return available(experiment.problem) and (minion.installed() or not is_yardstick)


def _same_bits(stored: dict[str, Any], fresh: RunResult) -> bool:
    def bits(numbers: Any) -> bytes:
        return np.asarray(numbers, np.float64).tobytes()

    return all(bits(stored[column]) == bits(getattr(fresh, column)) for column in _COLUMNS)


def compare_samples(stored: list[float], fresh: list[float], level: float) -> tuple[Agreement, str]:
    """Whether two sets of runs with the same seeds could come from one optimizer on two machines."""
    runs = len(stored)
    if np.allclose(stored, fresh, rtol=_ROUNDING, atol=0, equal_nan=True):
        return "statistically", f"the best values of {runs} runs differ by rounding at most"
    # Runs that end at one optimum tie, and a last bit must not part those ties.
    pooled = np.sort([*stored, *fresh])
    starts = pooled[np.r_[True, ~np.isclose(pooled[1:], pooled[:-1], rtol=_ROUNDING, atol=0)]]
    ranks = [np.searchsorted(starts, values, side="right") for values in (stored, fresh)]
    p_value = _p_value(*ranks)
    evidence = (
        f"{np.equal(stored, fresh).sum()} of {runs} best values are identical, "
        f"median {np.median(stored):.6g} stored and {np.median(fresh):.6g} now, "
        f"Kolmogorov-Smirnov p = {p_value:.2g}"
    )
    if p_value < level:
        return "disagrees", evidence
    if _p_value(np.arange(runs), np.arange(runs) + runs) >= level:
        return "undecided", f"{evidence}; so few runs could show no difference"
    return "statistically", evidence


def _p_value(first: np.ndarray, second: np.ndarray) -> float:
    from scipy.stats import ks_2samp

    # SciPy warns when the exact value rounds to just over 1, and gives the asymptotic one.
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        return float(ks_2samp(first, second).pvalue)


def changed_source(bundle: Bundle) -> list[str]:
    """The modules that differ between this optaudit and the bundle's."""
    package, prefix = Path(__file__).resolve().parent.parent, "src/optaudit/"
    return [
        name.removeprefix(prefix)
        for name, expected in bundle.digests.items()
        if name.startswith(prefix) and name.endswith(".py")
        if not (ours := package / name.removeprefix(prefix)).is_file() or layout.digest(ours) != expected
    ]
