"""Make one batch of runs. The requests come on standard input.

The arguments are the run file to write, and one that may hold some of these runs already.
"""

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from optaudit.errors import InputError
from optaudit.pipeline.usage import Usage
from optaudit.runs.experiment import Experiment, Request
from optaudit.runs.simulate import numbered_runs, simulate
from optaudit.runs.staleness import code_hashes
from optaudit.runs.store import RunStore, write_runs

_RUNS_PER_ROW_GROUP = 1000


def _rows(request: Request) -> Iterator[dict[str, Any]]:
    experiment = request.experiment
    for run, result in numbered_runs(experiment, request.runs):
        yield {
            "experiment": experiment.key,
            "algorithm": experiment.algorithm,
            "problem": experiment.problem,
            "dim": experiment.dim,
            "run": run,
            "seed": experiment.run_seed(run),
            "value": result.value,
            "point": result.point,
            "evaluations": result.evaluations,
            "curve": result.curve,
            "curve_evaluations": result.curve_evaluations,
        }


def _row_groups(requests: Iterable[Request], kept: RunStore) -> Iterator[tuple[Experiment, Any]]:
    for request in requests:
        if request.experiment in kept:
            yield request.experiment, kept.table(request.experiment).slice(0, request.runs)
            continue
        rows = _rows(request)
        while group := list(islice(rows, _RUNS_PER_ROW_GROUP)):
            yield request.experiment, group


def write_batch(path: Path, requests: Sequence[Request], kept: RunStore | None = None) -> None:
    codes = code_hashes(request.experiment for request in requests)
    write_runs(path, _row_groups(requests, kept or RunStore([])), codes)


def main() -> None:
    requests = [Request(Experiment.from_json(experiment), runs) for experiment, runs in json.load(sys.stdin)]
    usage = Usage()
    output, *salvaged = map(Path, sys.argv[1:])
    try:
        kept = RunStore(filter(Path.exists, salvaged))
        with usage.phase("compile"):
            for request in requests:
                if request.experiment not in kept:
                    simulate(request.experiment, runs=0)
        write_batch(output, requests, kept)
    except InputError as error:
        sys.exit(f"optaudit: {error}")
    usage.log("simulate")


if __name__ == "__main__":
    main()
