from dataclasses import replace
from typing import get_args

import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.kinds.register import KINDS, check_tables, replicate_tables
from optaudit.audit.studies.dispatch.printed import dispatch_jobs
from optaudit.audit.studies.dispatch.solve import solve_dispatch
from optaudit.audit.studies.epidemic.job import Series
from optaudit.audit.studies.epidemic.outbreak import fit_epidemic
from optaudit.audit.studies.epidemic.printed import epidemic_job, study_of
from optaudit.audit.studies.search import read_runs
from optaudit.audit.verdicts.cells import Replication
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.paper.load import load_paper
from optaudit.inputs.paper.model import Table
from optaudit.outcome import Picture
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.store import RunStore
from tests.kinds.derived_paper import p_paper, win_paper
from tests.studies.studies import synthetic_counts, write_paper

MEANS = {"GWO": [1, 2, 3, 4, 5], "PSO": [2, 4, 6, 8, 10]}
PAPERS = {
    "results": lambda folder: win_paper(folder, MEANS, ["5", "0"]),
    "win_counts": lambda folder: win_paper(folder, MEANS, ["5", "0"]),
    "p_values": lambda folder: p_paper(folder, MEANS, ["0.0625"]),
    "dispatch": write_paper,
    "epidemic_errors": write_paper,
    "epidemic_parameters": write_paper,
}
WITHOUT_VERDICTS = {"functions", "parameters", "text", "dispatch_systems", "standings", "designs"}


class Undrawn(Reruns):
    def picture(self, figure, name, caption):
        return Picture(path=name, caption=caption)


def rerun(paper, folder):
    config = Config(smoke=True)
    design, series = Design(paper, config), Series(counts=synthetic_counts())
    write_batch(folder / "runs.parquet", list(design.requests()))
    solve_dispatch(dispatch_jobs(paper, config), folder / "dispatch.parquet")
    runs = read_runs(folder / "dispatch.parquet")
    if study := study_of(paper):
        fit_epidemic(epidemic_job(paper, study, config), series, folder / "fits.parquet")
        runs |= read_runs(folder / "fits.parquet")
    return Undrawn(Replication(design, RunStore([folder / "runs.parquet"])), runs, series)


def test_every_kind_of_the_model_is_registered_and_tested_here():
    kinds = {get_args(model.model_fields["kind"].annotation)[0] for model in get_args(get_args(Table)[0])}
    assert kinds == KINDS.keys() == PAPERS.keys() | WITHOUT_VERDICTS


@pytest.mark.parametrize("kind", PAPERS)
def test_a_doubtful_cell_gets_no_verdict(tmp_path, kind):
    paper = PAPERS[kind](tmp_path)
    number = next(table.number for table in paper.spec.tables if table.kind == kind)
    reruns = rerun(paper, tmp_path)
    clean = replicate_tables(reruns)
    tables = [*check_tables(paper).tables, *clean.tables]
    assert sorted(table.number for table in tables) == sorted(paper.sheets)
    cells = [result.cell for result in clean.cells if result.cell.table == number]
    lines = [f"{cell_name(cell.row, cell.column)},doubtful,,smudged" for cell in cells]
    (paper.folder / f"table_{number}.sources.csv").write_text(
        "\n".join(["cell,source,extracted,reason", *lines])
    )
    replication = Replication(
        Design(load_paper(paper.folder), reruns.design.config), reruns.replication.store
    )
    results = [
        it
        for it in replicate_tables(replace(reruns, replication=replication)).cells
        if it.cell.table == number
    ]
    assert len(results) == len(cells) > 0
    for result in results:
        assert result.verdict == "not_testable"
        assert "is doubtful: check the publisher's PDF" in result.reason
