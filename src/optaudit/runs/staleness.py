"""Hashes of all that an experiment's runs depend on. Runs whose hash has changed are stale."""

import hashlib
from collections.abc import Iterable
from functools import cache

from optaudit.fingerprint import source_hash
from optaudit.optimizers.registry import get_optimizer
from optaudit.runs.experiment import Experiment
from optaudit.runs.simulate import problem_of

# A run sees no more of the catalogue than one resolved problem, which is hashed in its place.
_CATALOGUE = ("optaudit.problems.catalogue", "optaudit.problems.problem")


def code_hashes(experiments: Iterable[Experiment]) -> dict[Experiment, str]:
    """For each experiment, a hash of its optimizer's code and of its problem's code and numbers."""
    optimizer_hash = cache(lambda name, file: get_optimizer(name, file).fingerprint)
    hashes = {}
    for experiment in experiments:
        parts = _problem_hash(experiment), optimizer_hash(experiment.algorithm, experiment.file)
        hashes[experiment] = hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
    return hashes


_PROBLEM_HASHES: dict[tuple[object, ...], str] = {}


def _problem_hash(experiment: Experiment) -> str:
    key = experiment.problem, experiment.dim, experiment.variant, experiment.shift, experiment.scatter
    if key not in _PROBLEM_HASHES:
        problem = problem_of(experiment)
        vectors = [
            vector.tobytes() for vector in (problem.lower, problem.upper, problem.offset, problem.data)
        ]
        code = problem.kernel + _simulation_hash(problem.kernel.partition(":")[0])
        _PROBLEM_HASHES[key] = hashlib.sha256(b"".join([code.encode(), *vectors])).hexdigest()
    return _PROBLEM_HASHES[key]


@cache
def _simulation_hash(kernel_module: str) -> str:
    return source_hash("optaudit.runs.simulate", kernel_module, leaving_out=_CATALOGUE)
