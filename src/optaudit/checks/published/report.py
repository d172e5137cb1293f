"""Say where a column's numbers also stand, and whether the label and the protocol agree."""

import re
from collections.abc import Hashable, Iterable, Iterator

from optaudit.checks.findings import Evidence, finding, located, tables_of
from optaudit.checks.published.trace import DigitRelation, PairedResult, TracedColumn
from optaudit.checks.rules import results
from optaudit.grouping import grouped
from optaudit.optimizers.names import name_key
from optaudit.outcome import Cell, EarlierColumn, EarlierValue, Finding
from optaudit.wording import listed

_AGREEING: tuple[DigitRelation, ...] = ("equal", "other_exponent", "multiple")
_CAUTION = "This shows only where the numbers also stand, not who took them from whom."
_IF_MOVED = "A heading that moved in extracting the table would look the same."
_SETTINGS = {
    "runs": "{:,} runs",
    "population": "{:,} members",
    "iterations": "{:,} iterations",
    "evaluations": "{:,} evaluations",
    "dim": "dimension {}",
}


def published_columns(traced: Iterable[TracedColumn]) -> Iterator[Finding]:
    """For each optimizer, a note on what it quotes under its own name, and a finding on the rest."""
    longest_first = sorted(traced, key=lambda column: -len(column.cells(*_AGREEING)))
    for columns in grouped(longest_first, lambda column: column.rows[0].sample.column).values():
        quoted = [it for it in columns if _same_label(it) and not it.factor]
        covered = {row.sample for column in quoted for row in column.rows if row.agreeing}
        others = [
            it for it in columns if sum(row.telling and row.sample not in covered for row in it.rows) > 1
        ]
        if quoted:
            yield _finding(quoted, normal=True)
        if others:
            yield _finding(others, normal=False)


def same_label(ours: str, theirs: str) -> bool:
    """Lenient: "PSO [17]", "standard PSO" and "Particle swarm" all pass for PSO."""
    for one, other in ((ours, theirs), (theirs, ours)):
        words = re.findall(r"[^\W\d_]+", re.sub(r"\[.*?\]|\(.*?\)", "", one).lower())
        key, initials = name_key(other), "".join(word[0] for word in words)
        if key == name_key(one) or key in re.findall(r"[^\W\d_]+", one.lower()):
            return True
        if len(initials) > 1 and (key.startswith(initials) or initials.startswith(key)):
            return True
    return False


def _same_label(column: TracedColumn) -> bool:
    return not _comparable(column) or same_label(column.algorithm, column.label)


def _comparable(column: TracedColumn) -> bool:
    """A label in another script, or none, may well mean the same."""
    return all(re.search("[A-Za-z]", label) for label in (column.algorithm, column.label))


def _finding(columns: list[TracedColumn], normal: bool) -> Finding:
    by_sample: dict[Hashable, Evidence] = {}
    for column in columns:
        for row in column.rows:
            if row.agreeing and row.sample not in by_sample:
                by_sample[row.sample] = _evidence(row, column)
    evidence = list(by_sample.values())
    remarks = dict.fromkeys(
        f"{spec.citation}: {spec.remark}" for it in columns if (spec := it.publication.spec).remark
    )
    caution = _CAUTION if normal else f"{_CAUTION} {_IF_MOVED}"
    lead = "\n".join([*map(_summary, columns), " ".join([*remarks, caution])])
    return finding(
        results.PUBLISHED_COLUMN,
        evidence,
        _point(columns, normal),
        lead,
        severity="note" if normal else None,
        title="Also printed in another paper" if normal else "",
        suspect_extraction=not normal,
        earlier=map(_earlier, columns),
        explains=dict.fromkeys(cell for column in columns for cell in column.cells(*_AGREEING)),
    )


def _point(columns: list[TracedColumn], normal: bool) -> str:
    count = len({cell for column in columns for cell in column.cells(*_AGREEING)})
    whose = f"{columns[0].algorithm}'s" if columns[0].algorithm else "the"
    where = listed(list(dict.fromkeys(column.publication.spec.citation for column in columns)))
    labels = list(dict.fromkeys(column.label for column in columns))
    name = (
        "the same name"
        if normal and _comparable(columns[0])
        else f"the name{'s' if labels[1:] else ''} {listed(labels)}"
    )
    if all(column.factor for column in columns):
        return f"{count} of {whose} numbers are {columns[0].factor} times those under {name} in {where}"
    verb = (
        "share their digits with those" if any(it.cells("other_exponent") for it in columns) else "also stand"
    )
    point = f"{count} of {whose} numbers {verb} in {where}, under {name}"
    if any(_same_protocol(column)[0] is False for column in columns):
        point += ", where the settings are different"
    return point


def _summary(column: TracedColumn) -> str:
    spec = column.publication.spec
    counts = (
        (len(column.cells("equal")), "equal"),
        (len(column.cells("other_exponent")), "the same digits with another exponent"),
        (len(column.cells("multiple")), f"{column.factor} times as large"),
        (len(column.cells("different")), "different"),
    )
    label = "agrees" if _same_label(column) else "differs"
    tables = tables_of(row.published.context.cell for row in column.rows)
    return (
        f"Against {column.label} in {spec.citation}, {tables}: "
        f"{listed([f'{count} {words}' for count, words in counts if count])}. "
        f"The label {label if _comparable(column) else 'cannot be compared'}. {_same_protocol(column)[1]}"
    )


def _theirs(column: TracedColumn) -> dict[str, int]:
    return {name: value for name in _SETTINGS if (value := getattr(column.publication.spec.protocol, name))}


def _in_words(settings: dict[str, int]) -> str:
    return listed([_SETTINGS[name].format(value) for name, value in settings.items()], None)


def _same_protocol(column: TracedColumn) -> tuple[bool | None, str]:
    """Whether the stated settings agree, and a sentence that says so."""
    theirs = _theirs(column)
    ours: dict[str, int] = {}
    for row in column.rows:
        context = row.sample.context
        dims = {problem.dim for problem in context.problems if problem.scalable}
        stated = {name: getattr(context, name) for name in _SETTINGS if name != "dim"}
        stated["dim"] = dims.pop() if len(dims) == 1 else None
        ours |= {
            name: value
            for name, value in stated.items()
            if value and ours.get(name) in (None, theirs.get(name))
        }
    shared = [name for name in theirs if name in ours]
    if differing := [name for name in shared if ours[name] != theirs[name]]:
        here, there = (_in_words({name: side[name] for name in differing}) for side in (ours, theirs))
        return False, f"The protocol differs: {here} here, and {there} there."
    if "evaluations" in shared or {"population", "iterations"} <= set(shared):
        return True, f"The protocol agrees: {_in_words({name: theirs[name] for name in shared})}."
    return (
        None,
        f"Too little is stated to compare the protocols; that paper states {_in_words(theirs) or 'none'}.",
    )


def _earlier(column: TracedColumn) -> EarlierColumn:
    spec = column.publication.spec
    values = (
        EarlierValue(
            cell=row.sample.cells[name], printed=row.published.cells[name].printed, relation=relation
        )
        for row in column.rows
        for name, relation in row.relations.items()
    )
    return EarlierColumn(
        citation=spec.citation,
        label=column.label,
        same_label=_same_label(column),
        values=tuple(values),
        reference=spec.reference,
        protocol=_in_words(_theirs(column)),
        same_protocol=_same_protocol(column)[0],
    )


def _evidence(row: PairedResult, column: TracedColumn) -> Evidence:
    ours = ", ".join(f"{name} {row.sample.text(name)}" for name in row.agreeing)
    theirs = " and ".join(row.published.text(name) for name in row.agreeing)
    text = f"{ours}; {column.publication.spec.citation} has {theirs} for {column.label}"
    return located(row.sample.pick(row.agreeing), text)


def also_published(findings: Iterable[Finding]) -> dict[Cell, str]:
    """A citation for each cell whose very number stands in a published column that its own follows."""
    citations: dict[Cell, str] = {}
    for column in (column for found in findings for column in found.earlier):
        for value in column.values:
            if value.relation == "equal":
                citations.setdefault(value.cell, column.citation)
    return citations
