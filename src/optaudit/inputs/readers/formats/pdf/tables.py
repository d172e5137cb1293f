"""A table from its regions, over as many pages as it takes."""

from dataclasses import dataclass, field

from optaudit.inputs.labels import statistic_named
from optaudit.inputs.readers.formats.pdf.captions import Caption
from optaudit.inputs.readers.formats.pdf.columns import (
    HeadedLines,
    TypesetRow,
    find_columns,
    set_rows,
    split_panels,
)
from optaudit.inputs.readers.formats.pdf.geometry import Rect
from optaudit.inputs.readers.formats.pdf.headers import set_header
from optaudit.inputs.readers.formats.pdf.regions import Line, Region
from optaudit.inputs.readers.formats.pdf.row_labels import label_columns
from optaudit.inputs.readers.formats.pdf.wraps import join_wrapped

_DITTOS = set('-−–—"”〃')


@dataclass(eq=False)
class Section:
    """Rows that share a header."""

    header: list[TypesetRow]
    rows: list[TypesetRow]
    columns: list[Rect]
    is_listing: bool = False  # of functions: each row has its own labels

    def headings(self, first: int) -> list[list[str]]:
        """From the column `first` on."""
        return [[row.cells[at].text for at in sorted(row.cells) if at >= first] for row in self.header]


@dataclass(eq=False)
class PrintedTable:
    caption: Caption | None
    page: int
    sections: list[Section] = field(default_factory=list)
    is_remnant: bool = False  # too little to be a table, unless it ends the one before

    @property
    def last_page(self) -> int:
        return self.sections[-1].rows[-1].page

    def extend(self, sections: list[Section]) -> None:
        for section in sections:
            last = self.sections[-1] if self.sections else None
            if last and same_columns(last, section):
                lacking = len(last.columns) - len(section.columns)
                for row in (row for row in section.rows if not row.is_title):
                    row.cells = {column + lacking: cell for column, cell in row.cells.items()}
                    row.doubts = {column + lacking: reason for column, reason in row.doubts.items()}
                last.rows += section.rows
            else:
                self.sections.append(section)


def same_columns(earlier: Section, later: Section) -> bool:
    """Whether `later` goes on under the same header, printed again or not. It may lack the first labels."""
    lacking = len(earlier.columns) - len(later.columns)
    if later.header and not lacking:
        return later.headings(0) == earlier.headings(0)
    if not 0 <= lacking <= 2 or len(later.columns) < 2 or later.is_listing:
        return False
    spans = [
        columns[-1].centre - columns[1 - len(later.columns)].centre
        for columns in (earlier.columns, later.columns)
    ]
    in_line = abs(spans[0] - spans[1]) < 0.1 * spans[0] + 10
    are_labels = set(range(lacking)) <= set(label_columns(earlier.rows, len(earlier.columns)))
    return in_line and are_labels and later.headings(1) in ([], earlier.headings(1 + lacking))


def join_tables(pages: list[list[PrintedTable]]) -> list[PrintedTable]:
    tables: list[PrintedTable] = []
    for page in pages:
        for table in page:
            if earlier := next(
                (it for it in reversed(tables[-4:]) if _continues(it, table, tables, page)), None
            ):
                earlier.caption = earlier.caption or table.caption
                earlier.extend(table.sections)
            elif not table.is_remnant:
                tables.append(table)
    return tables


def _continues(
    earlier: PrintedTable, later: PrintedTable, tables: list[PrintedTable], page: list[PrintedTable]
) -> bool:
    step = later.page - earlier.last_page
    if earlier.caption and later.caption:
        # Authors also give two tables one number by mistake.
        titles = [caption.title for caption in (earlier.caption, later.caption)]
        same_title = later.caption.continues or titles[1] in ("", titles[0])
        return earlier.caption.number == later.caption.number and step <= 2 and same_title
    if earlier is not tables[-1] or later is not page[0] or step != 1:
        return False
    # A caption that stands under its table comes with the last part.
    open_ended = not later.caption or later.caption.is_below
    closed = earlier.caption is not None and earlier.caption.is_below
    return open_ended and not closed and same_columns(earlier.sections[-1], later.sections[0])


def read_sections(region: Region, rules: list[Rect], page: int, turn: int) -> list[Section]:
    panels = split_panels(region.lines)
    statistics = next(
        (line for panel in panels[:1] for line in panel.header if _repeats_statistics(line)), None
    )
    for panel in (panel for panel in panels if panel.header):
        # `Mean Std Mean Std` may stand above the optimizers' names, and only once for all panels.
        names = panel.header[-1]
        lacks = not any(map(_repeats_statistics, panel.header))
        if (
            statistics
            and 1 < len(names) <= len(statistics) / 2
            and (lacks or statistics in panel.header[:-1])
        ):
            panel.header = [*(line for line in panel.header if line is not statistics), statistics]
    return [_section(panel, rules, page, turn) for panel in panels]


def _repeats_statistics(line: Line) -> bool:
    named = [name for phrase in line if (name := statistic_named(phrase.text))]
    return 1 < len(set(named)) <= len(named) / 2


def _section(panel: HeadedLines, rules: list[Rect], page: int, turn: int) -> Section:
    header, body = panel.header, panel.body
    # A lone label under the header, or one above its first row of numbers, belongs to the body.
    while header and len(header[-1]) == 1 and _starts_body(panel, header, rules):
        header, body = header[:-1], [header[-1], *body]
    body = [line[1:] if _opens_with_ditto(line) else line for line in body]
    columns = find_columns(body)
    rows = join_wrapped(set_rows(body, columns, page, turn))
    labels = label_columns(rows, len(columns))
    first_value = next((column for column in range(len(columns)) if column not in labels), len(columns))
    cells = set_header(header, columns, first_value, rules)
    return Section([TypesetRow(row, page, turn, 0.0) for row in cells], rows, columns)


def _opens_with_ditto(line: Line) -> bool:
    """A dash in the place of the function, before `Std`."""
    return len(line) > 2 and line[0].text in _DITTOS and statistic_named(line[1].text) is not None


def _starts_body(panel: HeadedLines, header: list[Line], rules: list[Rect]) -> bool:
    phrase = header[-1][0]
    above = header[-2][0].baseline if len(header) > 1 else phrase.baseline - 2 * phrase.size
    below = panel.body[0][0].baseline
    across = [
        rule.middle for rule in rules if rule.overlap(phrase) > 0 and rule.overlap(panel.body[0][-1]) > 0
    ]
    under_header = any(len(line) > 1 for line in header[:-1])
    if any(above < y < phrase.baseline for y in across) and under_header:
        return True
    return not any(phrase.baseline < y < below for y in across) and phrase.right < panel.body[0][1].left
