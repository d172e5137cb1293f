"""A toy paper with figures, and run files whose numbers a test chooses."""

import pyarrow as pa

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.runs.store import SCHEMA, RunStore, write_runs
from tests.toy_paper import load_toy


def toy_design(root, figure, **changes):
    paper = load_toy(root, figures=[{"number": 1, "title": "A figure"} | figure], **changes)
    return Design(paper, Config(results=root / "results")), paper.spec.figures[0]


def store_of(root, requests, curve):
    """`curve(experiment, run)` gives a run's evaluation counts and its best values at them."""

    def rows(experiment):
        curves = [curve(experiment, run) for run in range(60)]
        return [
            {"value": values[-1], "curve": values, "curve_evaluations": counts} for counts, values in curves
        ]

    experiments = dict.fromkeys(request.experiment for request in requests)
    write_runs(
        root / "runs.parquet", [(each, pa.Table.from_pylist(rows(each), SCHEMA)) for each in experiments]
    )
    return RunStore([root / "runs.parquet"])
