"""A small paper with a derived table, written to disk."""

import csv

import yaml

from optaudit.inputs.paper.load import load_paper


def write_paper(folder, results, derived, table, sources=(), algorithms=None):
    """`results` maps an algorithm to its printed means on F1, F2...; the first is the proposed one."""
    folder = folder / "paper"
    folder.mkdir(exist_ok=True)
    problems = [f"F{index + 1}" for index in range(len(next(iter(results.values()))))]
    settings = {"runs": 10, "population": 10, "iterations": 10, "dim": 5}
    spec = {
        "format_version": 1,
        "name": "Paper",
        "citation": {"title": "A paper"},
        "transcription": "Made up.",
        "proposed": next(iter(results)),
        "protocol": {
            name: {"value": value, "basis": "stated", "why": ""} for name, value in settings.items()
        },
        "algorithms": {
            name: {"basis": "stated", "why": ""} | (algorithms or {}).get(name, {}) for name in results
        },
        "problems": {label: f"classical:{label}" for label in problems},
        "groups": {"all": problems},
        "tables": [
            {
                "number": 1,
                "title": "",
                "kind": "results",
                "rows": ["problem"],
                "columns": ["algorithm"],
                "statistic": "mean",
            },
            {"number": 2, "title": ""} | table,
        ],
    }
    (folder / "paper.yaml").write_text(yaml.safe_dump(spec), encoding="utf-8")
    sheets = {
        "table_1.csv": [["", *results], *zip(problems, *results.values(), strict=True)],
        "table_1.sources.csv": [
            ["cell", "source", "extracted", "reason"],
            *([*it, "", "why"] for it in sources),
        ],
        "table_2.csv": derived,
    }
    for name, rows in sheets.items():
        with (folder / name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
    return load_paper(folder)


def win_paper(folder, results, best, sole=None, **options):
    rows = [["", *results], ["best", *best], *([["sole_best", *sole]] if sole else [])]
    return write_paper(folder, results, rows, {"kind": "win_counts", "of_tables": [1]}, **options)


def p_paper(folder, results, p_values, test="signed_rank", **options):
    rows = [["", "all"], *zip(list(results)[1:], p_values, strict=True)]
    return write_paper(folder, results, rows, {"kind": "p_values", "test": test, "of_tables": [1]}, **options)
