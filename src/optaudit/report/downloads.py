"""The files that the site carries besides its pages, so that it stands alone."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from optaudit.audit.config import Config
from optaudit.files import csv_text
from optaudit.outcome import Grid, Outcome, Picture
from optaudit.report.addresses import exhibit_anchor, runs_file
from optaudit.report.export.grids import grid_latex
from optaudit.report.export.results import cell_rows, claim_rows, column_rows, finding_rows, run_listing
from optaudit.report.papers import PaperView
from optaudit.report.tables import TableView

# The site must stay under 40 MB. The largest PDFs beyond this are linked where they lie.
_PDF_BUDGET = 6_000_000
_OTHER_RESULTS = {
    "inventory.csv": "Every table and figure, with its status",
    "centre_bias.csv": "Each optimizer's centre bias",
}


class Download(NamedTuple):
    title: str
    address: str  # for a table, without the ending


class PictureView(NamedTuple):
    png: str
    pdf: str
    width: int
    height: int


class RunFile(NamedTuple):
    name: str
    address: str
    size: int


class Downloads:
    """Addresses are relative to the site's top."""

    def __init__(self, papers: list[PaperView], audit: Outcome, config: Config) -> None:
        self._config, self._notice = config, config.notice
        self.files: dict[str, bytes] = {}
        self.results = list(self._results(audit))
        self.tables = {table.address: list(self._table(table)) for paper in papers for table in paper.tables}
        self.pictures = self._pictures(audit)
        for paper in papers:
            self.files[runs_file(paper.id)] = csv_text(_run_rows(paper)).encode()

    def run_files(self) -> list[RunFile]:
        results = self._config.results
        if not (results / "runs.csv").exists():
            return []
        paths = {row["path"]: results / row["path"] for row in run_listing(results)}
        return [
            RunFile(name, self._outside(it), it.stat().st_size) for name, it in paths.items() if it.exists()
        ]

    def _outside(self, path: Path) -> str:
        return quote(Path(os.path.relpath(path, self._config.reports)).as_posix())

    def _results(self, audit: Outcome) -> Iterator[Download]:
        for name, title, rows in (
            ("cells.csv", "Every cell, with its verdict and reason", cell_rows),
            ("columns.csv", "Every printed optimizer, with its control, verdict and cause", column_rows),
            ("findings.csv", "Every finding, a row for each of its cells", finding_rows),
            ("claims.csv", "Every claim, judged three ways", claim_rows),
        ):
            self.files[f"data/{name}"] = csv_text(rows(audit)).encode()
            yield Download(title, f"data/{name}")
        for name, title in _OTHER_RESULTS.items():
            if (path := self._config.results / name).exists():
                self.files[f"data/{name}"] = path.read_bytes()
                yield Download(title, f"data/{name}")

    def _table(self, table: TableView) -> Iterator[Download]:
        paper, number = table.paper, table.spec.number
        printed = Grid(
            title="As transcribed",
            rows=paper.sheets[number].rows,
            header_rows=table.header_rows,
            label_columns=table.label_columns,
        )
        grids = {"_printed": printed} | {
            f"_{index + 1}" if index else "": grid
            for index, grid in enumerate(table.result.grids)
            if grid.rows != printed.rows or table.result.status != "transcribed"
        }
        for ending, grid in grids.items():
            stem = f"tables/{paper.id}/table_{number}{ending}"
            title = f"{paper.spec.name}, Table {number}. {grid.title} {self._notice}".strip()
            self.files[f"{stem}.csv"] = csv_text(grid.rows).encode()
            self.files[f"{stem}.tex"] = grid_latex(grid, title).encode()
            yield Download(grid.title or "Regenerated", stem)

    def _pictures(self, audit: Outcome) -> dict[str, PictureView]:
        named: list[tuple[Picture, str]] = [
            (it.picture, f"{it.paper}/figure-{it.number}") for it in audit.figures if it.picture
        ]
        named += [
            (picture, f"{exhibit.paper or 'all'}/{exhibit_anchor(exhibit)}-{index}")
            for exhibit in audit.exhibits
            for index, picture in enumerate(exhibit.pictures, start=1)
        ]
        stems = {picture.path: f"figures/{name}" for picture, name in reversed(named)}
        pdfs = {path: (self._config.results / path).with_suffix(".pdf") for path in stems}
        sizes = {path: pdf.stat().st_size for path, pdf in pdfs.items()}
        views, spent = {}, 0
        for path in sorted(stems, key=lambda path: (sizes[path], path)):
            png, pdf = f"{stems[path]}.png", f"{stems[path]}.pdf"
            content = self.files[png] = (self._config.results / path).read_bytes()
            spent += sizes[path]
            if spent <= _PDF_BUDGET:
                self.files[pdf] = pdfs[path].read_bytes()
            else:
                pdf = self._outside(pdfs[path])
            views[path] = PictureView(
                png, pdf, int.from_bytes(content[16:20]), int.from_bytes(content[20:24])
            )
        return views


def _run_rows(paper: PaperView) -> Iterator[list[object]]:
    """One row for each set of runs in a table, then its values in run order."""
    samples = paper.audit.samples
    results = {(it.cell.table, it.sample): it for it in reversed(paper.results) if it.sample in samples}
    longest = max((len(samples[key]) for _, key in results), default=0)
    labels = ["table", "problem", "dim", "algorithm", "setting", "basis", "command"]
    yield [*labels, *(f"run_{run + 1}" for run in range(longest))]
    for result in reversed(results.values()):
        cell, values = result.cell, samples[result.sample]
        place = [cell.table, cell.problem, cell.dim, cell.algorithm, cell.setting]
        yield [*place, result.basis, result.command, *values, *[None] * (longest - len(values))]
