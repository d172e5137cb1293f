"""Tables of parameters: regenerate each from the optimizers, and note where the printed one differs."""

import math
from collections.abc import Iterator, Mapping

from optaudit.audit.kinds.kind import Kind
from optaudit.audit.kinds.text import misprints
from optaudit.checks.rules.definitions import PRINTED_PARAMETERS
from optaudit.errors import InputError
from optaudit.inputs.number import show
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import ParametersTable
from optaudit.optimizers.registry import all_optimizers, get_optimizer
from optaudit.outcome import Finding, Grid, Outcome, Severity, TableResult

_HEADER = ("Optimizer", "Name", "Parameters used", "Misprints and departures")
_RECONSTRUCTED = "Ours is a reconstruction, so the printed parameters cannot be compared with it."


def algorithm_rows(paper: Paper, table: ParametersTable) -> dict[str, list[int]]:
    """The rows of each algorithm under `printed`. A blank first cell repeats the one above."""
    sheet = paper.sheets[table.number]
    rows: dict[str, list[int]] = {}
    label = ""
    for index, (text, *_) in enumerate(sheet.rows[1:], start=1):
        label = table.labels.get(text, text) or label
        rows.setdefault(label, []).append(index)
    for algorithm in table.printed:
        where = f"{paper.folder / 'paper.yaml'}, table {table.number}, printed"
        if algorithm not in paper.spec.algorithms:
            raise InputError(f"{where}: {algorithm!r} is not among the paper's algorithms")
        if algorithm not in rows:
            raise InputError(
                f"{where}: {algorithm!r} is not in column A of {sheet.path.name}; "
                "map its printed name under the table's `labels`"
            )
    return {algorithm: found for algorithm, found in rows.items() if algorithm in table.printed}


def check(paper: Paper, table: ParametersTable) -> Outcome:
    grid: list[tuple[str, ...]] = [_HEADER]
    findings: list[Finding] = []
    sheet, remarks = paper.sheets[table.number], misprints(paper, table.number)
    for algorithm, rows in algorithm_rows(paper, table).items():
        declared = paper.spec.algorithms[algorithm]
        marks = [remark.message for remark in remarks if remark.cells[0].row in rows]
        if not declared.rerun:
            grid.append((algorithm, "Not implemented here", "", " ".join(marks)))
            continue
        optimizer = get_optimizer(paper.optimizer_name(algorithm), paper.optimizer_file(algorithm))
        used = optimizer.resolve(declared.reading, declared.parameters)
        if optimizer.reconstructed:
            marks.append(_RECONSTRUCTED)
        elif faults := list(_faults(algorithm, table.printed[algorithm], used)):
            severity, title, _ = faults[0]
            message = " ".join(message for _, _, message in faults)
            cell = sheet.any_cell(
                rows[0], len(sheet.rows[0]) - 1, algorithm=algorithm, statistic="parameters"
            )
            point = (
                f"the table gives {algorithm} parameters that it does not have" if severity != "note" else ""
            )
            findings.append(
                PRINTED_PARAMETERS.finding([cell], message, severity=severity, title=title, point=point)
            )
            marks.append(message)
        if declared.basis != "stated":
            marks.append(f"Settings {declared.basis}: {declared.why}")
        name = f"{optimizer.title} (reconstruction)" if optimizer.reconstructed else optimizer.title
        grid.append((algorithm, name, _listed(used) or "none", " ".join(marks)))
    result = TableResult(
        paper=paper.id,
        number=table.number,
        status="regenerated",
        grids=(Grid(title="The parameters as optaudit runs them", rows=tuple(grid)),),
    )
    return Outcome(tables=(result,), findings=tuple(findings))


def _faults(
    algorithm: str, printed: Mapping[str, float], used: Mapping[str, float]
) -> Iterator[tuple[Severity, str, str]]:
    """Severity, title and message, the gravest first."""
    if foreign := {name: value for name, value in printed.items() if name not in used}:
        message = f"The table gives {algorithm} {_listed(foreign)}, which {algorithm} does not have."
        if owners := _owners(foreign):
            message += f" The names and values are those of {' and '.join(owners)}."
        # One unknown name may be the paper's own word for a parameter; a whole set of them is not.
        if owners or len(foreign) == len(printed) > 1:
            yield "inconsistent", "Parameters of another optimizer", message
        else:
            yield "note", "A parameter that the optimizer does not have", message
    differing = [name for name in printed if name in used and not math.isclose(printed[name], used[name])]
    if differing:
        theirs, ours = (_listed({name: values[name] for name in differing}) for values in (printed, used))
        message = f"The table gives {algorithm} {theirs}, but it is run with {ours}."
        yield "note", "A printed parameter is not the one used", message


def _owners(parameters: Mapping[str, float]) -> list[str]:
    """Names such as `alpha` are too common to identify an optimizer, so the defaults must match too."""
    return [
        optimizer.name
        for optimizer in all_optimizers()
        if not optimizer.reconstructed
        and all(
            math.isclose(optimizer.parameters.get(name, math.nan), value)
            for name, value in parameters.items()
        )
    ]


def _listed(parameters: Mapping[str, float]) -> str:
    return ", ".join(f"{name} = {show(value, 6)}" for name, value in parameters.items())


KIND = Kind(algorithm_rows, check)
