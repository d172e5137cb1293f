"""Group requests into jobs that are worth the start of a process."""

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

from optaudit.engine.search import CompiledSearch
from optaudit.optimizers.registry import get_optimizer
from optaudit.runs.experiment import Experiment, Request
from optaudit.runs.staleness import code_hashes

# Rough costs. They decide how runs are grouped into files and which start first, and nothing about the runs.
_SECONDS_PER_EVALUATION = 5e-8
_SECONDS_PER_COORDINATE = 6e-9
_SLOWER_IF_NOT_COMPILED = 40
_SECONDS_WORTH_A_JOB = 8
_SMALL_SHARE = 0.05


@dataclass(frozen=True)
class Batch:
    """Runs of one optimizer."""

    requests: tuple[Request, ...]

    @property
    def seconds(self) -> float:
        first = self.requests[0].experiment
        compiled = isinstance(get_optimizer(first.algorithm, first.file).search, CompiledSearch)
        return sum(map(_seconds, self.requests)) * (1 if compiled else _SLOWER_IF_NOT_COMPILED)

    def to_json(self) -> str:
        return json.dumps([[request.experiment.to_json(), request.runs] for request in self.requests])

    def code(self) -> str:
        """A hash of all that these runs depend on, their settings apart."""
        hashes = code_hashes(request.experiment for request in self.requests)
        return _digest(sorted(set(hashes.values())), digits=32)


def make_batches(*papers: Sequence[Request]) -> dict[str, Batch]:
    """Batches by name. An experiment that requests share is in one batch, with the most runs asked.

    The runs of a paper that needs few are kept apart, so that auditing it alone makes no one else's.
    """
    costs = [sum(map(_seconds, requests)) for requests in papers]
    small = (
        requests for requests, cost in zip(papers, costs, strict=True) if cost < _SMALL_SHARE * sum(costs)
    )
    apart = {request.experiment for request in chain(*small)}
    runs: dict[Experiment, int] = {}
    for request in chain(*papers):
        runs[request.experiment] = max(request.runs, runs.get(request.experiment, 0))
    by_setting: dict[tuple[str, str], list[Request]] = defaultdict(list)
    for experiment in sorted(runs, key=lambda experiment: (experiment.problem, experiment.key)):
        optimizer = _optimizer(experiment) + (".apart" if experiment in apart else "")
        by_setting[optimizer, _setting(experiment)].append(Request(experiment, runs[experiment]))
    pooled: dict[str, list[Request]] = defaultdict(list)
    for (optimizer, setting), group in sorted(by_setting.items()):
        alone = sum(map(_seconds, group)) >= _SECONDS_WORTH_A_JOB
        pooled[f"{optimizer}.{setting if alone else 'short'}"] += group
    return {name: Batch(tuple(group)) for name, group in pooled.items()}


def _seconds(request: Request) -> float:
    experiment = request.experiment
    evaluations = experiment.evaluations or experiment.population * (experiment.iterations or 0)
    return request.runs * evaluations * (_SECONDS_PER_EVALUATION + experiment.dim * _SECONDS_PER_COORDINATE)


def _optimizer(experiment: Experiment) -> str:
    name = re.sub(r"[^A-Za-z0-9_-]", "_", experiment.algorithm)
    return (
        name
        if name == experiment.algorithm and not experiment.file
        else (f"{name}-{_digest((experiment.algorithm, experiment.file))}")
    )


def _setting(experiment: Experiment) -> str:
    suite = experiment.problem.partition(":")[0]
    budget = f"t{experiment.iterations}" if experiment.iterations else f"e{experiment.evaluations}"
    rest = (experiment.parameters, experiment.seed)
    return f"{suite}-n{experiment.population}-{budget}" + (f"-{_digest(rest)}" if any(rest) else "")


def _digest(value: object, digits: int = 6) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:digits]
