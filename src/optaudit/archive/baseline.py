"""The findings, claims and verdicts of a run as small text files, and how another run differs from them."""

import csv
import io
import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from optaudit.archive.overview import overview_files
from optaudit.audit.config import SMOKE_NOTICE
from optaudit.errors import InputError
from optaudit.files import csv_text, write_text
from optaudit.grouping import grouped
from optaudit.inputs.paper.load import Paper, load_paper, paper_ids
from optaudit.outcome import Outcome
from optaudit.report.export.scope import scope_of

FORMAT_VERSION = 1
_INDEX = "baseline.json"

CsvRecord = dict[str, str]


@dataclass(frozen=True)
class BaselineFile:
    """One of a paper's files in the baseline. Regenerated numbers are left out: they may vary by machine."""

    name: str
    source: str
    key: tuple[str, ...]
    compared: tuple[str, ...]
    shown: tuple[str, ...]  # for a reader; a change of wording is no change of result
    optional: bool = False  # the first release wrote none

    @property
    def required(self) -> tuple[str, ...]:
        return (*self.key, *self.compared)

    @property
    def columns(self) -> tuple[str, ...]:
        return (*self.key, *self.compared, *self.shown)


KINDS = (
    BaselineFile(
        "findings", "findings.csv", ("id",), ("severity", "needs_pdf", "cells"), ("message", "table", "point")
    ),
    BaselineFile(
        "claims", "claims.csv", ("id",), ("by_printed_tables", "by_regenerated", "by_fair_test"), ("claim",)
    ),
    BaselineFile(
        "verdicts",
        "cells.csv",
        ("table", "cell"),
        ("printed", "verdict", "explained_by"),
        ("problem", "algorithm", "statistic"),
    ),
    BaselineFile(
        "columns",
        "columns.csv",
        ("algorithm", "tables"),
        ("verdict", "cause", "best_fit"),
        ("cells", "back", "control", "evidence"),
        optional=True,
    ),
)


@dataclass(frozen=True)
class BaselineDiff:
    compared: Counter[str]  # rows by kind
    differences: list[str]
    not_run: list[str]  # the baseline's other papers


def _rows(path: Path, columns: tuple[str, ...]) -> list[CsvRecord]:
    try:
        reader = csv.DictReader(io.StringIO(path.read_text(encoding="utf-8"), newline=""), restval="")
        if absent := [name for name in columns if name not in (reader.fieldnames or [])]:
            raise InputError(f"{path}, line 1: no column {absent[0]}")
        return list(reader)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except (UnicodeError, csv.Error) as error:
        raise InputError(f"{path}: not a readable CSV file ({error})") from error


def _inventory(results: Path) -> list[CsvRecord]:
    if not (results / "inventory.csv").exists():
        raise InputError(f"{results}: no finished audit lies here. Make one with ./run")
    return _rows(results / "inventory.csv", ("paper", "kind", "number", "status"))


def missing_data(results: Path) -> list[str]:
    rows = _inventory(results)
    return [f"{it['paper']} {it['kind']} {it['number']}" for it in rows if it["status"] == "missing_data"]


def _audited(results: Path) -> list[str]:
    return list(dict.fromkeys(row["paper"] for row in _inventory(results)))


def _is_smoke(results: Path) -> bool:
    scope = scope_of(results)
    if scope.findings_only:
        raise InputError(f"{results}: only the arithmetic has been run. Complete the audit with ./run")
    return scope.smoke


def _kinds_in(results: Path) -> list[BaselineFile]:
    return [kind for kind in KINDS if not kind.optional or (results / kind.source).exists()]


def _by_paper(results: Path, kind: BaselineFile) -> dict[str, list[CsvRecord]]:
    columns = ("paper", *kind.required)
    if kind.name != "findings":
        return grouped(_rows(results / kind.source, columns), lambda row: row["paper"])
    cells = _rows(results / kind.source, ("table", "cell", *(name for name in columns if name != "cells")))
    return grouped(map(_finding, grouped(cells, lambda row: row["id"]).values()), lambda row: row["paper"])


def _finding(rows: list[CsvRecord]) -> CsvRecord:
    """A finding has a row for each of its cells, which may lie in several papers. Its id names its own."""
    first, papers = rows[0], sorted({row["paper"] for row in rows}, key=len, reverse=True)
    owner = next((it for it in papers if first["id"].startswith(f"{it.replace('_', '-')}-")), first["paper"])
    tables = " ".join(dict.fromkeys(row["table"] for row in rows if row["paper"] == owner))
    return first | {"paper": owner, "cells": str(sum(bool(row["cell"]) for row in rows)), "table": tables}


def baseline_files(results: Path, audit: Outcome, papers: list[Paper], *, smoke: bool) -> dict[str, str]:
    files = overview_files(audit, papers, SMOKE_NOTICE if smoke else "")
    for kind in _kinds_in(results):
        rows = _by_paper(results, kind)
        for paper in papers:
            lines = ([row.get(name, "") for name in kind.columns] for row in rows.get(paper.id, []))
            files[f"{paper.id}/{kind.name}.csv"] = csv_text([kind.columns, *lines])
    index = {"format_version": FORMAT_VERSION, "smoke": smoke, "papers": [paper.id for paper in papers]}
    return files | {_INDEX: json.dumps(index) + "\n"}


def refresh(baseline: Path, results: Path, reference_tables: Path) -> list[str]:
    """Replace the baseline with a full run. Returns the papers."""
    names = _audited(results)
    if _is_smoke(results):
        raise InputError(f"{results}: a smoke run cannot be the baseline")
    if missing := missing_data(results):
        raise InputError(
            f"{results}: data are missing for {', '.join(missing)}, so this cannot be the baseline"
        )
    if left_out := [name for name in paper_ids(reference_tables) if name not in names]:
        raise InputError(
            f"{results}: this run leaves out {', '.join(left_out)}, so it cannot be the baseline"
        )
    papers = [load_paper(reference_tables / name) for name in names]
    files = baseline_files(results, Outcome.read(results / "audit.json"), papers, smoke=False)
    for name in ("README.md", *(f"{kind.name}.csv" for kind in KINDS)):
        for path in baseline.glob(f"*/{name}"):
            if path.parent.name not in names and (baseline / _INDEX).exists():
                path.unlink()
                if not any(path.parent.iterdir()):
                    path.parent.rmdir()
    for name, text in files.items():
        write_text(baseline / name, text)
    return names


def compare(baseline: Path, results: Path) -> BaselineDiff:
    smoke, known = _read_index(baseline)
    papers = _audited(results)
    if _is_smoke(results) != smoke:
        ours, theirs = ("full", "smoke") if smoke else ("smoke", "full")
        raise InputError(f"{results} holds a {ours} run and {baseline} a {theirs} run: they do not compare")
    compared: Counter[str] = Counter()
    differences = [f"{paper}: the baseline lacks this paper" for paper in papers if paper not in known]
    for kind in _kinds_in(results):
        now = _by_paper(results, kind)
        for paper in (paper for paper in papers if paper in known):
            if kind.optional and not (baseline / paper / f"{kind.name}.csv").exists():
                continue
            before = _rows(baseline / paper / f"{kind.name}.csv", kind.required)
            compared[kind.name] += len(before)
            changes = _differences(kind, before, now.get(paper, []))
            differences += [f"{paper} {kind.name}, {line}" for line in changes]
    return BaselineDiff(compared, differences, [paper for paper in known if paper not in papers])


def _read_index(baseline: Path) -> tuple[bool, list[str]]:
    path = baseline / _INDEX
    try:
        index = json.loads(path.read_bytes())
        if (found := index["format_version"]) == FORMAT_VERSION:
            return bool(index["smoke"]), list(index["papers"])
    except OSError as error:
        raise InputError(
            f"{path}: {error.strerror}. Name a bundle, or run this in the project's top folder"
        ) from error
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path}: not a baseline's index") from error
    raise InputError(f"{path}: baseline format {found}; this optaudit reads version {FORMAT_VERSION}")


def _differences(kind: BaselineFile, before: list[CsvRecord], now: list[CsvRecord]) -> Iterator[str]:
    old, new = _keyed(kind, before), _keyed(kind, now)
    for key in old | new:
        row = new.get(key) or old[key]
        place = " ".join(row[name] if name == "id" else f"{name} {row[name]}" for name in kind.key)
        if key not in new or key not in old:
            yield f"{place}: only in {'this run' if key in new else 'the baseline'}"
        elif changes := [
            f"{name} was {old[key][name] or 'empty'}, is {row[name] or 'empty'}"
            for name in kind.compared
            if old[key][name] != row[name]
        ]:
            yield f"{place}: {'; '.join(changes)}"


def _keyed(kind: BaselineFile, rows: list[CsvRecord]) -> dict[tuple[object, ...], CsvRecord]:
    """Rows that share a key are paired in order, so that none goes uncompared."""
    groups = grouped(rows, lambda row: tuple(row[name] for name in kind.key))
    return {(*key, index): row for key, group in groups.items() for index, row in enumerate(group)}
