"""The public result files. Columns may be added, never renamed or removed."""

import csv
from collections.abc import Iterator
from pathlib import Path

from optaudit.files import write_csv, write_text
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import COLUMN_KEYS, FigureResult, Outcome, TableResult
from optaudit.report.export.grids import grid_html, grid_latex

CsvRows = Iterator[list[object]]


_CELL_COLUMNS = (
    *("paper", "table", "problem", "dim", "algorithm", "setting", "statistic", "printed", "source"),
    *("regenerated", "low", "high", "runs", "verdict", "basis", "explained_by", "reason", "cell", "command"),
    *("no_verdict", "explanation"),
)


def cell_rows(audit: Outcome) -> CsvRows:
    yield [*_CELL_COLUMNS]
    for result in audit.cells:
        fields = dict(result.cell) | dict(result) | {"cell": cell_name(result.cell.row, result.cell.column)}
        yield [fields[name] for name in _CELL_COLUMNS]


def column_rows(audit: Outcome) -> CsvRows:
    yield [*COLUMN_KEYS, "program_back", "program_control"]
    for column in audit.columns:
        fields = {key: getattr(column, key) for key in COLUMN_KEYS}
        shares = {"back": _rounded(column.back), "control": _rounded(column.control)}
        fields |= {"tables": " ".join(column.tables), **shares}
        program = (column.program.back, column.program.control) if column.program else (None, None)
        yield [*fields.values(), *map(_rounded, program)]


def _rounded(share: float | None) -> float | None:
    return None if share is None else round(share, 3)


def finding_rows(audit: Outcome) -> CsvRows:
    yield [
        *("id", "check", "severity", "paper", "table", "problem", "algorithm", "statistic", "printed"),
        *("needs_pdf", "message", "cell", "point"),
    ]
    for finding in audit.findings:
        start, end = (finding.id, finding.check, finding.severity), (finding.needs_pdf, finding.message)
        for cell in finding.cells:
            place = (cell.paper, cell.table, cell.problem, cell.algorithm, cell.statistic, cell.printed)
            yield [*start, *place, *end, cell_name(cell.row, cell.column), finding.point]
        if not finding.cells:
            yield [*start, finding.paper, *[""] * 5, *end, "", finding.point]


def claim_rows(audit: Outcome) -> CsvRows:
    columns = ["paper", "id", "where", "claim", "by_printed_tables", "by_regenerated", "by_fair_test"]
    columns += ["evidence", "by_program"]
    yield [*columns, "no_test"]
    for claim in audit.claims:
        yield [*(getattr(claim, column) for column in columns), " ".join(claim.no_test)]


def not_run(audit: Outcome, papers: list[Paper]) -> Outcome:
    """The tables and figures that the arithmetic alone leaves out."""
    made = {(table.paper, table.number) for table in audit.tables}
    return Outcome(
        tables=tuple(
            TableResult(paper=paper.id, number=table.number, status="not_run")
            for paper in papers
            for table in paper.spec.tables
            if (paper.id, table.number) not in made
        ),
        figures=tuple(
            FigureResult(paper=paper.id, number=figure.number, status="not_run")
            for paper in papers
            for figure in paper.spec.figures
        ),
    )


def inventory_rows(audit: Outcome, papers: list[Paper], results: Path) -> CsvRows:
    """Every table and figure that the papers declare. One that no step produced is an error."""
    tables = {(table.paper, table.number): table for table in audit.tables}
    figures = {(figure.paper, figure.number): figure for figure in audit.figures}
    yield ["paper", "kind", "number", "status", "path"]
    for paper in papers:
        for number in (table.number for table in paper.spec.tables):
            table = tables[paper.id, number]
            path = paper.sheets[number].path.as_posix() if table.status == "transcribed" else ""
            if table.grids and table.status != "missing_data":
                path = f"{table_stem(results, table).as_posix()}.csv"
            yield [paper.id, "table", number, table.status, path]
        for number in (figure.number for figure in paper.spec.figures):
            figure = figures[paper.id, number]
            path = (results / figure.picture.path).as_posix() if figure.picture else ""
            yield [paper.id, "figure", number, figure.status, path]


def run_listing(results: Path) -> list[dict[str, str]]:
    """The run files that count: `path` relative to the results, `kind` and `fingerprint`."""
    with (results / "runs.csv").open(encoding="utf-8", newline="") as file:
        # The first release listed paths alone, with a folder for each kind.
        return [
            {"kind": Path(row["path"]).parent.name, "fingerprint": ""} | row for row in csv.DictReader(file)
        ]


def table_stem(results: Path, table: TableResult, grid: int = 0) -> Path:
    """Where a table's files lie, without their ending."""
    return results / "tables" / table.paper / (f"table_{table.number}" + (f"_{grid + 1}" if grid else ""))


def write_tables(audit: Outcome, papers: list[Paper], results: Path, notice: str) -> None:
    names = {paper.id: paper.spec.name for paper in papers}
    (results / "tables").mkdir(parents=True, exist_ok=True)
    for table in audit.tables:
        for index, grid in enumerate(table.grids):
            stem = table_stem(results, table, index)
            title = f"{names[table.paper]}, Table {table.number}. {grid.title}".strip()
            write_csv(Path(f"{stem}.csv"), grid.rows)
            write_text(Path(f"{stem}.html"), grid_html(grid, title, notice))
            write_text(Path(f"{stem}.tex"), grid_latex(grid, f"{title} {notice}".strip()))
