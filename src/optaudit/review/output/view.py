"""The wording that the text and the page share."""

from collections import defaultdict
from collections.abc import Iterable

from optaudit.checks.rules.results import FOLLOWS_FROM_RUNS
from optaudit.grouping import grouped
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import Omission
from optaudit.outcome import ColumnResult
from optaudit.review.interpret import THIS_FILE
from optaudit.review.premises import without_option
from optaudit.review.questions import name_results
from optaudit.review.result import ComparedCell, CrossCheck, PlacedFinding, Rerun, Review
from optaudit.wording import counted, listed


def table_of(value: Value, review: Review) -> str:
    """As in "Table 5, page 14". Empty if the file is one table."""
    name = review.table_names.get(value.part, value.table)
    name = name.partition(" at ")[0] if value.table else ""
    return ", ".join(filter(None, [name, f"page {value.page}" if value.page else ""]))


def cell_of(value: Value) -> str:
    """Empty for a PDF, where the labels find a cell and C4 does not."""
    return "" if value.page else value.place.rpartition(" ")[2]


def place_of(omission: Omission) -> str:
    page = omission.page
    return f"{omission.place} (page {page})" if page and "page" not in omission.place else omission.place


def where(placed: PlacedFinding, review: Review) -> str:
    """As in "GWO on F1; Table 5: C4, D4"."""
    tables: dict[str, dict[str, None]] = defaultdict(dict)
    for value in placed.values:
        tables[table_of(value, review)][cell_of(value)] = None
    cells = [": ".join(filter(None, [name, some(list(found), 6, ", ")])) for name, found in tables.items()]
    results = name_results((cell for cell in placed.finding.cells if cell.paper == THIS_FILE), 6)
    return "; ".join(filter(None, [results, some(cells, 3)]))


def premise_lines(review: Review) -> list[str]:
    """Those that are no guess. That a problem is minimised goes without saying."""
    held = [
        premise
        for premise in review.premises
        if premise.certainty != "guessed" and premise.premise != "minimisation"
    ]
    several = len(review.table_names) > 1
    return list(
        dict.fromkeys(
            (f"{listed(it.tables, 3)}: " if several and it.tables else "") + without_option(it.text)
            for it in held
        )
    )


def protocol_line(review: Review) -> str:
    settings = []
    for topic, statements in review.protocol.items():
        pages: dict[object, list[str]] = defaultdict(list)
        for said in statements:
            pages[said.value] += [str(said.page)] if said.page else []
        values = [
            f"{value} (p. {some(found, 2, ', ')})" if found else str(value) for value, found in pages.items()
        ]
        settings += [f"{topic} {some(values, 4, ', ')}"] if values else []
    return "; ".join(settings)


def column_line(column: ColumnResult) -> str:
    """No share without its control."""
    verdicts = {"matches": "reproduces", "differs": "does not reproduce", "undecided": "could not be decided"}
    text = f"{column.algorithm or 'The column'} {verdicts.get(column.verdict, 'was not rerun')}."
    if column.back is not None and column.control is not None and "%" not in column.evidence:
        text += (
            f" Our runs reproduce {column.back:.0%} of its {counted(column.cells, 'cell')}, "
            f"and other optimizers' runs {column.control:.0%}."
        )
    return f"{text} {column.evidence}".rstrip()


def unmatched(against: CrossCheck) -> dict[str, list[str]]:
    return _by_reason(
        Omission(cell.value.place if cell.value else cell.where, cell.note)
        for cell in against.cells
        if cell.outcome == "unmatched"
    )


def differences(review: Review) -> list[ComparedCell]:
    """Those that no finding shows, and the doubtful cells that are now settled."""
    shown = {
        id(it)
        for placed in review.findings
        if placed.finding.check == FOLLOWS_FROM_RUNS.name
        for it in placed.values
    }
    cells = review.against.cells if review.against else []
    return [
        cell
        for cell in cells
        if cell.doubted or (cell.outcome == "different" and id(cell.value) not in shown)
    ]


def understood(review: Review, most: int | None = None) -> dict[str, str]:
    about = review.understood
    known = [
        it.label if it.label in it.name else f"{it.label} = {it.name}" for it in about.functions if it.ids
    ]
    lines = {
        "Format": about.format,
        "Layout": some(about.layouts, most and 3, " | "),
        "Suite": ", ".join(about.suites) if known else "",
        "Functions": some(known, most),
        "Unknown functions": some([it.label for it in about.functions if not it.ids], most),
        "Optimizers": some(about.algorithms, most) or "none is named",
        "Statistics": ", ".join(about.statistics),
        "Dimensions": some(list(map(str, about.dims)), most),
        "Runs": str(about.runs or ""),
        "Settings in the file": protocol_line(review),
        "Searched for the same values": some(about.compared_with + about.published, most),
    }
    return {name: text for name, text in lines.items() if text}


def omissions(review: Review) -> dict[str, dict[str, list[str]]]:
    """The places that were left out, by heading and reason."""
    lists = {"Could not read": review.unread, "Could not check": review.unchecked, "Skipped": review.skipped}
    return {heading: _by_reason(left_out) for heading, left_out in lists.items()}


def _by_reason(left_out: Iterable[Omission]) -> dict[str, list[str]]:
    return {why: list(map(place_of, same)) for why, same in grouped(left_out, lambda it: it.reason).items()}


def settings_line(rerun: Rerun) -> str:
    settings = [
        f"{name} {value} (assumed)" if name in rerun.assumed else f"{name} {value}"
        for name, value in rerun.settings.items()
    ]
    return (
        f"Settings: {', '.join(settings)}; default parameters; each function in its usual form. "
        "A difference may come from these, or from another method of the same name."
    )


def rerun_lines(rerun: Rerun) -> list[str]:
    """Each column's verdict, then the settings."""
    columns = [it for it in rerun.columns if it.verdict != "not_testable" or (rerun.searched and it.points)]
    if not rerun.optimizers and not columns:
        return ["No cell could be rerun."]
    names = [f"{name} as {title}" for name, title in rerun.optimizers.items()]
    ran = [f"We ran {listed(names, None)}."] if names else []
    return [*map(column_line, columns), *ran, settings_line(rerun)]


def untested(rerun: Rerun) -> dict[str, list[str]]:
    too_wide = "The range that our runs allow is too wide to tell."
    return _by_reason(
        Omission(it.value.place, too_wide if it.runs else it.reason)
        for it in rerun.cells
        if it.verdict == "not_testable"
    )


def some(texts: list[str], most: int | None, separator: str = "; ") -> str:
    if most is None or len(texts) <= most + 1:
        return separator.join(texts)
    return f"{separator.join(texts[:most])} and {len(texts) - most} more"
