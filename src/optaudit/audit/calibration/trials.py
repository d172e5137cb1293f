"""The fresh runs from which honest tables are printed."""

import zlib
from dataclasses import dataclass, replace

from optaudit.audit.design import Design
from optaudit.inputs.paper.entries import Entry
from optaudit.problems.catalogue import get_problem
from optaudit.runs.experiment import Request

SAMPLES_PER_PAPER = 125
_SMOKE_SAMPLES = 12
_EVERY_NTH_IN_ANOTHER_DIM = 3


@dataclass(frozen=True)
class Trial:
    """One of a paper's settings, to be run again as an honest author would."""

    entry: Entry
    fresh: Request
    in_another_dim: Request | None


def trials(design: Design) -> list[Trial]:
    """A sample of the paper's settings, chosen by hash and so blind to any result."""
    config = design.config
    entries = {
        request.experiment: entry
        for entry in design.paper.entries
        if (request := design.request(entry)) and not design.is_reconstructed(entry.cell.algorithm)
    }
    # A seed per paper keeps trials independent where papers share a setting. Verdicts use seed 0.
    seed = 1 + zlib.crc32(design.paper.id.encode())
    size = _SMOKE_SAMPLES if config.smoke else SAMPLES_PER_PAPER
    chosen = []
    for index, experiment in enumerate(sorted(entries, key=lambda it: it.run_seed(0))[:size]):
        runs = config.runs(design.paper_runs(entries[experiment])) // config.runs_factor
        fresh = replace(experiment, seed=seed)
        other = None
        if index % _EVERY_NTH_IN_ANOTHER_DIM == 0 and get_problem(fresh.problem).scalable:
            other = Request(replace(fresh, dim=30 if fresh.dim == 10 else 10), runs)
        chosen.append(Trial(entries[experiment], Request(fresh, runs), other))
    return chosen


def requests(design: Design) -> list[Request]:
    return [request for trial in trials(design) for request in (trial.fresh, trial.in_another_dim) if request]
