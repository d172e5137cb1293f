"""A small made-up audit of the toy paper, with one of everything that the report shows."""

from PIL import Image

from optaudit.audit.config import Config
from optaudit.outcome import (
    CellResult,
    ClaimResult,
    ColumnPoint,
    ColumnResult,
    EarlierColumn,
    EarlierValue,
    Exhibit,
    FigureResult,
    Finding,
    Grid,
    Outcome,
    Picture,
    Share,
    TableResult,
)
from tests.toy_paper import load_toy

MARKUP = "<img src=x> & *stars* | </script>"
TABLE = """,,GWO,TLBO,EPO
F1,Ave,1.0e-200,3.10e-40,0.5
,Std,2.50e-19,-5.70e-40,0.1
F16,Ave,-1.034,-1.0316,-1.03
,Std,4.10e-8,6.20e-16,0
"""
# Cell -> verdict, basis and the reading that explains it.
VERDICTS = {
    (1, 2): ("printed_better", "stated", "greedy"),
    (2, 2): ("reproduced", "stated", ""),
    (3, 2): ("printed_better", "assumed", ""),
    (4, 2): ("close", "assumed", ""),
    (1, 3): ("reproduced", "assumed", ""),
    (2, 3): ("not_testable", "assumed", ""),
    (3, 3): ("reproduced", "assumed", ""),
    (4, 3): ("printed_worse", "assumed", ""),
}
SAMPLES = {"F1": (0.0, 0.0, 1e-100, 1e-50, 1e-20), "F16": (-1.0316, -1.0315, -1.031, -1.03, float("inf"))}


def made_up_paper(root):
    return load_toy(
        root,
        table=TABLE,
        sources="D3,doubtful,-5.70e-40,The sign may be the extraction's.\n",
        citation={"title": f"A made-up paper {MARKUP}", "authors": "Made up", "year": 2020},
        transcribed_by="model",
        algorithms={name: {"basis": "stated", "why": "Made up."} for name in ("GWO", "TLBO", "EPO")},
        figures=[
            {"number": number, "kind": "flowchart", "title": "Steps", "algorithm": "GWO"} for number in (1, 2)
        ],
    )


def config_in(root, **settings):
    return Config(results=root / "results", reports=root / "reports", **settings)


def result_of(cell):
    verdict, basis, reading = VERDICTS.get((cell.row, cell.column), ("not_testable", "reconstructed", ""))
    ours, low, high = (2e-21, 1e-30, 1e-18) if cell.problem == "F1" else (-1.0311, -1.0316, -1.0305)
    if cell.statistic == "std":
        ours, low, high = abs(ours) / 1000, 0, abs(high) / 100
    return CellResult(
        cell=cell,
        verdict=verdict,
        basis=basis,
        reason=f"The reason for {cell.printed}. {MARKUP}",
        regenerated=ours,
        low=low,
        high=high,
        runs=5,
        explained_by=reading,
        assumptions=("Iterations 200 (assumed): Made up.",) * (basis == "assumed"),
        command=f"optaudit run {cell.algorithm} classical:{cell.problem} --runs 5",
        sample=f"{cell.algorithm}-{cell.problem}",
    )


def finding_on(cells, check="below_optimum", severity="impossible", **more):
    fields = {"title": check.replace("_", " ").capitalize(), "message": f"Arithmetic. {MARKUP}"} | more
    return Finding(paper="toy", check=check, severity=severity, cells=tuple(cells), **fields)


def column_of(algorithm, verdict, **more):
    fields = {"tables": ("1",), "cells": 4, "back": 0.75, "control": 0.25, "evidence": f"Counted. {MARKUP}"}
    return ColumnResult(
        paper="toy", algorithm=algorithm, verdict=verdict, proposed=algorithm == "GWO", **fields | more
    )


def made_up_columns(cells):
    points = tuple(
        ColumnPoint(
            cell=cell,
            optimum=optimum,
            named_runs=f"GWO-{cell.problem}",
            best_fit_runs=f"TLBO-{cell.problem}",
            held_out=cell.problem == "F16",
        )
        for cell, optimum in ((cells[1, 2], 0), (cells[3, 2], -1.0316))
    )
    fit = {
        "best_fit": "TLBO",
        "best_fit_words": "TLBO with 3 runs",
        "held_out": Share(cells=2, back=1, control=0.5),
    }
    return (
        column_of("TLBO", "matches"),
        column_of("GWO", "differs", back=0.25, cause="other_optimizer", points=points, **fit),
        column_of("EPO", "not_testable", cells=0, back=None, control=None, cause="published_elsewhere"),
    )


def earlier_column(cells):
    values = (
        EarlierValue(cell=cells[1, 4], printed="0.5", relation="equal"),
        EarlierValue(cell=cells[3, 4], printed="-1.03e2", relation="other_exponent"),
        EarlierValue(cell=cells[2, 4], printed="0.7", relation="different"),
    )
    return EarlierColumn(citation="Made up 2010", label="PSO", same_label=False, values=values)


def made_up_audit(paper, results):
    cells = {(entry.cell.row, entry.cell.column): entry.cell for entry in paper.entries}
    picture = Picture(path="figures/toy/steps.png", caption="A grey box.")
    (results / "figures/toy").mkdir(parents=True)
    for ending in ("png", "pdf"):
        Image.new("RGB", (300, 200), "grey").save(results / f"figures/toy/steps.{ending}")
    (results / "runs").mkdir()
    (results / "runs/batch #1.parquet").write_bytes(b"made up")
    (results / "runs.csv").write_text("path\nruns/batch #1.parquet\n")
    grid = Grid(title="Regenerated", rows=(("", "GWO"), ("F1", "2e-21")))
    claim = {"paper": "toy", "where": "Abstract", "evidence": "Counted.", "by_printed_tables": "holds"}
    return Outcome(
        cells=tuple(map(result_of, cells.values())),
        columns=made_up_columns(cells),
        checked=tuple(cells.values()),
        findings=(
            finding_on(
                [cells[3, 2]], message=f"-1.034 < -1.0316 {MARKUP}", point="the mean is below the optimum"
            ),
            finding_on([cells[2, 3]], "negative_std"),
            finding_on(
                [cells[4, 3], cells[4, 4]],
                "noise_std",
                "implausible",
                message="One\nTwo\nThree",
                earlier=(earlier_column(cells),),
            ),
            finding_on([cells[1, 3], cells[1, 3].model_copy(update={"paper": "absent"})], "repeat", "note"),
        ),
        tables=(TableResult(paper="toy", number="1", status="regenerated", grids=(grid,)),),
        figures=(
            FigureResult(paper="toy", number="1", status="redrawn", picture=picture),
            FigureResult(paper="toy", number="2", status="missing_data", note="Fetch the series."),
        ),
        exhibits=(
            Exhibit(id="lazy", topic="readings", paper="toy", title="With less", headline="Less fails."),
            Exhibit(
                id="greedy",
                topic="readings",
                paper="toy",
                table="1",
                title="With greed",
                headline="Greed gives 1e-201.",
                pictures=(picture,),
            ),
            Exhibit(id="bias", topic="fair_test", title="Centre bias", headline="One drifts.", grids=(grid,)),
            Exhibit(id="alarms", topic="calibration", title="False alarms", headline="None in 10."),
        ),
        claims=(
            ClaimResult(id="a", claim=MARKUP, by_regenerated="partly", by_fair_test="fails", **claim),
            ClaimResult(
                id="b",
                claim="Fast.",
                by_regenerated="holds",
                by_fair_test="not_testable",
                no_test=("by_fair_test",),
                **claim,
            ),
        ),
        samples={f"{cell.algorithm}-{cell.problem}": SAMPLES[cell.problem] for cell in cells.values()},
    )
