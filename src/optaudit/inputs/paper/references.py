"""Every name that paper.yaml uses must stand for something."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from optaudit.errors import InputError
from optaudit.inputs.cell_names import cell_position
from optaudit.inputs.paper.model import PaperSpec
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import ResultsTable, StandingsTable
from optaudit.problems.catalogue import get_problem


def check_references(path: Path, spec: PaperSpec, sheets: dict[str, Sheet]) -> None:
    faults = [*_repeats(spec), *_names(spec), *_functions(spec), *_layouts(spec), *_remarks(spec, sheets)]
    if faults:
        raise InputError("\n".join(f"{path}, {fault}" for fault in faults))


def _repeats(spec: PaperSpec) -> Iterator[str]:
    lists = {
        "tables": [table.number for table in spec.tables],
        "figures": [figure.number for figure in spec.figures],
        "readings": ["as_printed", *(reading.id for reading in spec.readings)],
        "claims": [claim.id for claim in spec.claims],
    }
    if len(programs := [reading.id for reading in spec.readings if reading.program]) > 1:
        yield f"readings: only one can be the authors' `program`, but {' and '.join(programs)} are"
    for where, names in lists.items():
        yield from (
            f"{where}: {name} is declared twice" for name in sorted(set(names)) if names.count(name) > 1
        )


def _unknown(where: str, names: Iterable[str], known: Collection[str], kind: str) -> Iterator[str]:
    yield from (f"{where}: {name!r} is not among the paper's {kind}" for name in names if name not in known)


def _names(spec: PaperSpec) -> Iterator[str]:
    results = [table for table in spec.tables if isinstance(table, ResultsTable)]
    problems = {*spec.problems, *(label for table in results for label in table.problems)}
    numbers = [table.number for table in results]
    yield from _unknown("proposed", [spec.proposed], spec.algorithms, "algorithms")
    for name, declared in spec.algorithms.items():
        yield from _unknown(f"algorithms.{name}", declared.parameters_by_table, numbers, "results tables")
    for name, labels in spec.groups.items():
        yield from _unknown(f"groups.{name}", labels, problems, "problems")
    for label, function in spec.problems.items():
        yield from _unknown(f"problems.{label}", function.variant_by_algorithm, spec.algorithms, "algorithms")
    for section in ("tables", "figures", "readings"):
        for index, item in enumerate(getattr(spec, section)):
            where = f"{section}.{index}"
            algorithms = [*getattr(item, "algorithms", []), *filter(None, [getattr(item, "algorithm", None)])]
            labels = [
                name for key in ("problems", "variants", "functions") for name in getattr(item, key, [])
            ]
            yield from _unknown(where, algorithms, spec.algorithms, "algorithms")
            yield from _unknown(where, labels, {*problems, "*"}, "problems")
            yield from _unknown(where, getattr(item, "of_tables", []), numbers, "results tables")


def _functions(spec: PaperSpec) -> Iterator[str]:
    wanted: list[tuple[str, str, str | None]] = []
    for label, function in spec.problems.items():
        if function.id:
            variants = [*function.variant_by_algorithm.values(), *(function.possible_variants or [])]
            wanted += [
                (f"problems.{label}", function.id, variant) for variant in [function.variant, *variants]
            ]
        wanted += [(f"problems.{label}", other, None) for other in function.possible_ids]
    for table in spec.tables:
        if isinstance(table, ResultsTable):
            wanted += [(f"table {table.number}", other, None) for other in table.problems.values()]
    for where, problem, variant in wanted:
        try:
            get_problem(problem, variant=variant)
        except InputError as error:
            yield f"{where}: {error}"


def _layouts(spec: PaperSpec) -> Iterator[str]:
    for table in spec.tables:
        if isinstance(table, ResultsTable):
            roles = [*table.rows, *table.columns]
            for role in ("problem", "algorithm", "statistic"):
                if roles.count(role) + bool(getattr(table, role, None)) != 1:
                    yield f"table {table.number}: name the {role} once, in `rows`, `columns` or `{role}`"
        if (
            isinstance(table, StandingsTable)
            and [*table.rows, *table.columns].count("algorithm") + bool(table.algorithm) != 1
        ):
            yield f"table {table.number}: name the algorithm once, in `rows`, `columns` or `algorithm`"


def _remarks(spec: PaperSpec, sheets: dict[str, Sheet]) -> Iterator[str]:
    for index, remark in enumerate(spec.remarks):
        position = cell_position(remark.cell)
        if remark.table not in sheets or position is None or not sheets[remark.table].has(*position):
            yield f"remarks.{index}: table {remark.table} has no cell {remark.cell}"
