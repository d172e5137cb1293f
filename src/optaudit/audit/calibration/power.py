"""How often the audit notices a planted fault."""

from collections.abc import Callable
from dataclasses import dataclass

from optaudit.audit.calibration.bench import Row, audit_rows
from optaudit.audit.calibration.cases import Case
from optaudit.audit.verdicts.statistics import Values
from optaudit.inputs.number import Interval, Printed
from optaudit.outcome import Exhibit, Grid

_HUNDREDFOLD = "An error 100 times too small"
_HEADER = (
    "Fault",
    "Planted",
    "Caught",
    "Catchable",
    "Caught, of the catchable",
    "Mean not called reproduced",
)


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


_FAULTS: dict[str, Callable[[Case, Row, Case | None], Row | None]] = {
    "An exponent's sign": _exponent_sign,
    "Mean and std swapped": lambda case, honest, source: {"mean": honest["std"], "std": honest["mean"]},
    "A copied row": lambda case, honest, source: _row(source, source.values) if source else None,
    "Another dimension": lambda case, honest, source: _row(case, case.other_dim_values),
    "Another optimizer's column": lambda case, honest, source: _row(case, case.rival_values),
    _HUNDREDFOLD: _hundredfold,
}


@dataclass(frozen=True)
class _Planted:
    case: Case
    caught: bool
    catchable: bool
    noticed: bool  # the mean's verdict is not `reproduced`


def _plant(cases: list[Case], fault: Callable[[Case, Row, Case | None], Row | None]) -> list[_Planted]:
    """Plant the fault in every other row of a table, and then in the rest."""
    planted = []
    for targets, bystanders in ((cases[::2], cases[1::2]), (cases[1::2], cases[::2])):
        faulty: dict[Case, Row] = {}
        for index, case in enumerate(targets):
            honest = _row(case, case.values)
            row = (
                fault(case, honest, bystanders[index] if index < len(bystanders) else None)
                if honest
                else None
            )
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
            planted.append(_Planted(case, case in alarmed, catchable, case in noticed))
    return planted


def _share(hits: list[bool]) -> str:
    return f"{sum(hits)} of {len(hits)} ({sum(hits) / len(hits):.0%})" if hits else "none planted"


def _tally(name: str, planted: list[_Planted]) -> tuple[str, ...]:
    return (
        name,
        str(len(planted)),
        _share([it.caught for it in planted]),
        _share([it.catchable for it in planted]),
        _share([it.caught for it in planted if it.catchable]),
        _share([it.noticed for it in planted]),
    )


def power(tables: list[list[Case]]) -> Exhibit:
    planted = {
        name: [it for table in tables for it in _plant(table, fault)] for name, fault in _FAULTS.items()
    }
    narrow = [
        it
        for it in planted[_HUNDREDFOLD]
        if it.case.reference.errors.max() < 10 * it.case.reference.errors.min()
    ]
    planted[f"{_HUNDREDFOLD}, runs within one order of magnitude"] = narrow
    return Exhibit(
        id="power",
        topic="calibration",
        title="Planted faults",
        headline=(
            "Where runs spread over less than one order of magnitude, a mean error 100 times too small got a "
            f"verdict other than reproduced in {_share([it.noticed for it in narrow])} cases."
        ),
        paragraphs=(
            "Each fault was planted in honest rows of mean and std. It is caught if the row gets a "
            "finding, or the verdict printed_better or printed_worse. It is catchable if the faulty mean "
            "lies outside the range of all our runs. A fault that changes no printed digit of the mean is "
            "not counted. Most faults that are catchable but not caught are too small to matter, and get "
            "the verdict close.",
        ),
        grids=(Grid(rows=(_HEADER, *(_tally(name, found) for name, found in planted.items()))),),
    )
