"""Start a paper's folder from its results tables."""

import json
import re
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from optaudit.errors import InputError
from optaudit.files import write_csv, write_text
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.paper.load import FORMAT_VERSION, load_paper
from optaudit.inputs.readers.document import Value
from optaudit.review.interpret import InterpretedTable, interpret
from optaudit.review.names import is_optimizer
from optaudit.review.options import Options

_UNNAMED = "unnamed"
_MOST_LISTED = 20


@dataclass(frozen=True)
class _DraftTable:
    number: int
    dim: int | None  # if the file gives it
    values: list[Value]


def start_paper(folder: Path, file: str | Path, options: Options) -> list[str]:
    """Write the folder, whole or not at all. Returns what was assumed or left out."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", folder.name):
        raise InputError(f"{folder.name!r}: name a paper with letters, digits, - and _ only")
    if folder.exists() or folder.is_symlink():
        raise InputError(f"{folder} exists already; choose another name, or remove it yourself")
    table = interpret(file, options)
    sheets = _tables(table)
    if not sheets:
        raise InputError(f"{table.file}: it holds only p-values; start from a table of results")
    notes = _notes(table, sheets)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial.", dir=folder.parent) as scratch:
            draft = Path(scratch) / folder.name
            for sheet in sheets:
                write_csv(draft / f"table_{sheet.number}.csv", _rows(sheet))
            write_text(draft / "paper.yaml", _yaml(folder.name, table, sheets, notes))
            load_paper(draft)
            draft.rename(folder)
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from error
    return notes + [f"Skipped, {it.place}: {it.reason}" for it in table.document.skipped]


def _tables(table: InterpretedTable) -> list[_DraftTable]:
    """One for each part, setting and dimension, since a table has one protocol."""
    values = [value for value in table.document.values if value.statistic != P_VALUE]
    dims = defaultdict(set)
    for value in values:
        dims[value.part, value.problem].add(value.dim)
    free_dims = {it.part: it.dim for it in reversed(values) if table.has_free_dim(it)}
    groups = defaultdict(list)
    for value in values:
        matters = table.has_free_dim(value) or len(dims[value.part, value.problem]) > 1
        groups[value.part, value.setting, value.dim if matters else free_dims.get(value.part)].append(value)
    return [_DraftTable(number, key[2], group) for number, (key, group) in enumerate(groups.items(), start=1)]


def _name(label: str) -> str:
    """The label, unless a spreadsheet would run it or the paper's reader would pass over it."""
    return f"'{label}" if label.startswith(("=", "+", "-", "@")) or label == "skip" else label or _UNNAMED


def _rows(sheet: _DraftTable) -> list[list[str]]:
    algorithms = list(dict.fromkeys(value.algorithm for value in sheet.values))
    lines: dict[str, dict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for value in sheet.values:
        lines[value.problem][value.statistic][value.algorithm] = value.printed
    rows = [["Function", "Statistic", *map(_name, algorithms)]]
    for problem, statistics in lines.items():
        for statistic, printed in statistics.items():
            rows.append([_name(problem), statistic, *(printed.get(name, "N/A") for name in algorithms)])
    return rows


def _notes(table: InterpretedTable, sheets: list[_DraftTable]) -> list[str]:
    notes = table.assumed
    unread = table.document.unread
    notes += [f"Not transcribed, {it.place}: {it.reason}." for it in unread[:_MOST_LISTED]]
    if len(unread) > _MOST_LISTED:
        notes.append(
            f"Not transcribed: {len(unread) - _MOST_LISTED} more places, which `optaudit check` lists."
        )
    if any(value.statistic == P_VALUE for value in table.document.values):
        notes.append("The file's p-values were not transcribed.")
    notes += [
        f"Table {sheet.number} holds the cells labelled {sheet.values[0].setting}; set its `protocol`."
        for sheet in sheets
        if sheet.values[0].setting
    ]
    return notes


def _yaml(name: str, table: InterpretedTable, sheets: list[_DraftTable], notes: list[str]) -> str:
    values = [value for sheet in sheets for value in sheet.values]
    algorithms = {_name(value.algorithm): is_optimizer(value.algorithm) for value in values}
    problems: dict[str, tuple[str, ...]] = {}
    for value in values:
        if problems.setdefault(_name(value.problem), table.ids(value)) != table.ids(value):
            raise InputError(
                f"{table.file}: cell {value.place}: {value.problem} stands for another function earlier "
                "in the file; start from the tables of one suite"
            )
    environment = Environment(
        loader=PackageLoader("optaudit.review", "."),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["text"] = _scalar
    return environment.get_template("paper.yaml.jinja").render(
        version=FORMAT_VERSION,
        name=name,
        file=Path(table.file).name,
        options=table.options,
        functions=table.functions,
        algorithms=algorithms,
        proposed=next((it for it, known in algorithms.items() if not known), next(iter(algorithms))),
        problems=problems,
        tables=sheets,
        all_have_dim=all(sheet.dim for sheet in sheets),
        notes=[re.sub(r" \(--[^)]*\)", "", note) for note in notes],
    )


def _scalar(text: str) -> str:
    """As YAML reads it back. Words such as `no` and `null` need their quotes."""
    reserved = text.lower() in ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
    plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]*(:[A-Za-z0-9]+)?", text) and not reserved
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())
