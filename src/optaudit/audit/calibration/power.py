"""How often the audit notices a planted fault."""

from collections.abc import Callable, Iterator

import pandas as pd

from optaudit.audit.calibration.bench import Row, audit_rows
from optaudit.audit.calibration.cases import Case
from optaudit.audit.frames import grid_of
from optaudit.audit.verdicts.statistics import Values
from optaudit.inputs.number import Interval, Printed
from optaudit.outcome import Exhibit

_HUNDREDFOLD = "An error 100 times too small"
# Of a planted fault. `noticed`: the mean's verdict is not `reproduced`.
_MARKS = ["caught", "catchable", "noticed", "narrow"]
_Fault = Callable[[Case, Row, Case | None], Row | None]


def _row(case: Case, values: Values | None) -> Row | None:
    """Mean and std alone, as most papers print: more statistics would make faults easier to catch."""
    if values is None:
        return None
    row = case.style.row(values)
    return {"mean": row["mean"], "std": row["std"]} if row["mean"] and row["std"] else None


def _exponent_sign(case: Case, honest: Row, source: Case | None) -> Row | None:
    mantissa, _, exponent = honest["mean"].partition("e")
    return {**honest, "mean": f"{mantissa}e{-int(exponent)}"} if 0 < abs(int(exponent or 0)) < 300 else None


def _hundredfold(case: Case, honest: Row, source: Case | None) -> Row | None:
    optimum = case.reference.optimum
    return _row(case, optimum + (case.values - optimum) / 100)


_FAULTS: dict[str, _Fault] = {
    "An exponent's sign": _exponent_sign,
    "Mean and std swapped": lambda case, honest, source: {"mean": honest["std"], "std": honest["mean"]},
    "A copied row": lambda case, honest, source: _row(source, source.values) if source else None,
    "Another dimension": lambda case, honest, source: _row(case, case.other_dim_values),
    "Another optimizer's column": lambda case, honest, source: _row(case, case.rival_values),
    _HUNDREDFOLD: _hundredfold,
}


def _plant(cases: list[Case], fault: _Fault) -> Iterator[tuple[bool, ...]]:
    """Plant the fault in every other row of a table, and then in the rest. Gives the _MARKS of each."""
    for targets, bystanders in ((cases[::2], cases[1::2]), (cases[1::2], cases[::2])):
        faulty: dict[Case, Row] = {}
        for index, case in enumerate(targets):
            honest = _row(case, case.values)
            source = bystanders[index] if index < len(bystanders) else None
            row = fault(case, honest, source) if honest else None
            # A fault that changes no digit of the mean is not in the table.
            if honest and row and float(row["mean"]) != float(honest["mean"]):
                faulty[case] = row
        others = [(case, row) for case in bystanders if (row := _row(case, case.values))]
        cells = audit_rows([*faulty.items(), *others])
        alarmed = {cell.case for cell in cells if cell.alarm}
        noticed = {cell.case for cell in cells if cell.statistic == "mean" and cell.verdict != "reproduced"}
        for case, row in faulty.items():
            reach = Interval(float(case.reference.values.min()), float(case.reference.values.max()))
            catchable = not Printed(row["mean"]).interval.overlaps(reach)
            narrow = case.reference.errors.max() < 10 * case.reference.errors.min()
            yield case in alarmed, catchable, case in noticed, narrow


def _share(hits: pd.Series) -> str:
    return f"{hits.sum()} of {len(hits)} ({hits.mean():.0%})" if len(hits) else "none planted"


def _tally(planted: pd.DataFrame) -> dict[str, object]:
    return {
        "Planted": len(planted),
        "Caught": _share(planted.caught),
        "Catchable": _share(planted.catchable),
        "Caught, of the catchable": _share(planted.caught[planted.catchable]),
        "Mean not called reproduced": _share(planted.noticed),
    }


def power(tables: list[list[Case]]) -> Exhibit:
    planted = {
        name: pd.DataFrame(
            (it for table in tables for it in _plant(table, fault)), columns=_MARKS, dtype=bool
        )
        for name, fault in _FAULTS.items()
    }
    narrow = planted[_HUNDREDFOLD].query("narrow")
    planted[f"{_HUNDREDFOLD}, runs within one order of magnitude"] = narrow
    return Exhibit(
        id="power",
        topic="calibration",
        title="Planted faults",
        headline=(
            "Where runs spread over less than one order of magnitude, a mean error 100 times too small got a "
            f"verdict other than reproduced in {_share(narrow.noticed)} cases."
        ),
        paragraphs=(
            "Each fault was planted in honest rows of mean and std. It is caught if the row gets a "
            "finding, or the verdict printed_better or printed_worse. It is catchable if the faulty mean "
            "lies outside the range of all our runs. A fault that changes no printed digit of the mean is "
            "not counted. Most faults that are catchable but not caught are too small to matter, and get "
            "the verdict close.",
        ),
        grids=(grid_of(pd.DataFrame(map(_tally, planted.values()), index=list(planted)), "Fault"),),
    )
