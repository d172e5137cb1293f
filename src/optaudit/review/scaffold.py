"""Start a paper's folder from its results tables."""

import json
import re
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from optaudit.errors import InputError
from optaudit.files import write_csv, write_text
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.paper.load import FOLDER_NAME, FORMAT_VERSION, load_paper
from optaudit.review.arithmetic import check_numbers
from optaudit.review.draft import (
    DraftDesigns,
    DraftTable,
    draft_designs,
    draft_functions,
    draft_tables,
    safe_name,
    shared_protocol,
)
from optaudit.review.held import assumptions_of, premises_of
from optaudit.review.interpret import InterpretedTable, interpret
from optaudit.review.names import is_optimizer
from optaudit.review.options import Options
from optaudit.review.output.view import place_of
from optaudit.review.premises import without_option
from optaudit.templating import templates_in

_MOST_LISTED = 20


def start_paper(folder: Path, file: str | Path, options: Options) -> list[str]:
    """Write the folder, whole or not at all. Returns what was assumed or left out."""
    if not FOLDER_NAME.fullmatch(folder.name):
        raise InputError(f"{folder.name!r}: name a paper with letters, digits, - and _ only")
    if folder.exists() or folder.is_symlink():
        raise InputError(f"{folder} exists already; choose another name, or remove it yourself")
    table = interpret(file, options)
    check_numbers(table)  # it weighs the evidence against each function
    sheets = draft_tables(table)
    designs = draft_designs(table, sheets)
    if not sheets and not designs:
        raise InputError(f"{table.file}: it holds no statistics of runs on a problem that is minimised")
    notes = _notes(table, sheets)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial.", dir=folder.parent) as scratch:
            draft = Path(scratch) / folder.name
            for sheet in sheets:
                write_csv(draft / f"table_{sheet.number}.csv", rows := _rows(sheet))
                if doubtful := _doubtful_cells(sheet, rows, table):
                    write_csv(draft / f"table_{sheet.number}.sources.csv", doubtful)
            for listed in designs:
                write_csv(draft / f"table_{listed.number}.csv", listed.rows)
            write_text(draft / "paper.yaml", _yaml(folder.name, table, sheets, designs, notes))
            load_paper(draft)
            draft.rename(folder)
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from error
    skipped = [f"Skipped, {place_of(it)}: {it.reason}" for it in table.document.skipped]
    if len(skipped) > _MOST_LISTED:
        skipped[_MOST_LISTED:] = [
            f"Skipped: {len(skipped) - _MOST_LISTED} more, which `optaudit check` lists."
        ]
    return notes + skipped


def _rows(sheet: DraftTable) -> list[list[str]]:
    algorithms = list(dict.fromkeys(value.algorithm for value in sheet.values))
    lines: dict[str, dict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for value in sheet.values:
        lines[value.problem][value.statistic][value.algorithm] = value.printed
    rows = [["Function", "Statistic", *map(safe_name, algorithms)]]
    for problem, statistics in lines.items():
        for statistic, printed in statistics.items():
            rows.append([safe_name(problem), statistic, *(printed.get(name, "N/A") for name in algorithms)])
    return rows


def _doubtful_cells(sheet: DraftTable, rows: list[list[str]], table: InterpretedTable) -> list[list[str]]:
    """What `check` does not trust, the audit must not trust either."""
    row_of = {tuple(row[:2]): index for index, row in enumerate(rows)}
    listed = [
        [
            cell_name(
                row_of[safe_name(value.problem), value.statistic],
                rows[0].index(safe_name(value.algorithm), 2),
            ),
            "doubtful",
            value.printed,
            f"It assumes: {without_option(doubt.sentence)}",
        ]
        for value in sheet.values
        if (doubt := table.guesses(value).get("cells"))
    ]
    return [["cell", "source", "extracted", "reason"], *listed] if listed else []


def _notes(table: InterpretedTable, sheets: list[DraftTable]) -> list[str]:
    # paper.yaml marks its own settings and functions as assumed.
    premises = [it for it in premises_of(table) if it.premise not in ("runs", "dimension", "suite")]
    notes = assumptions_of(table, premises)
    unread = table.document.unread
    notes += [f"Not transcribed, {place_of(it)}: {it.reason}." for it in unread[:_MOST_LISTED]]
    if len(unread) > _MOST_LISTED:
        notes.append(
            f"Not transcribed: {len(unread) - _MOST_LISTED} more places, which `optaudit check` lists."
        )
    if any(value.statistic == P_VALUE for value in table.document.values):
        notes.append("The file's p-values were not transcribed.")
    if table.document.standings:
        notes.append("The file's ranks and counts were not transcribed.")
    if any(map(table.maximised, table.results)):
        notes.append("The results of problems that are maximised were not transcribed.")
    notes += [
        f"Table {sheet.number} holds the cells labelled {sheet.values[0].setting}; set its `protocol`."
        for sheet in sheets
        if sheet.values[0].setting
    ]
    return notes


def _yaml(
    name: str,
    table: InterpretedTable,
    sheets: list[DraftTable],
    designs: list[DraftDesigns],
    notes: list[str],
) -> str:
    values = [value for sheet in sheets for value in sheet.values]
    algorithms = {safe_name(value.algorithm): is_optimizer(value.algorithm) for value in values}
    algorithms = algorithms or {row[0]: False for listed in designs for row in listed.rows[1:]}
    problems, protocol = draft_functions(table, sheets), shared_protocol(sheets)
    environment = templates_in(Path(__file__).parent).overlay(keep_trailing_newline=True)
    environment.filters["text"] = _scalar
    return environment.get_template("paper.yaml.jinja").render(
        version=FORMAT_VERSION,
        name=name,
        file=Path(table.file).name,
        protocol=protocol,
        algorithms=algorithms,
        proposed=_proposed(table, algorithms),
        problems=problems,
        tables=sheets,
        designs=designs,
        notes=list(map(without_option, notes)),
    )


def _proposed(table: InterpretedTable, algorithms: dict[str, bool]) -> str:
    """The one that the file is named after or speaks of most, or else the first that optaudit lacks."""
    texts = {it.sentence for it in table.document.statements} | {it.caption for it in table.document.tables}
    words = Counter(re.findall(r"[\w-]+", " ".join(texts)))
    stem = Path(table.file).stem.casefold()
    return max(
        algorithms,
        key=lambda name: (
            name.casefold() == stem,
            words[name] if words[name] > 2 else 0,
            not algorithms[name],
        ),
    )


def _scalar(text: str) -> str:
    """As YAML reads it back. Words such as `no` and `null` need their quotes."""
    reserved = text.lower() in ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
    plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]*(:[A-Za-z0-9]+)?", text) and not reserved
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())
