"""Read a power system and its printed dispatches from a paper's folder."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.studies.dispatch.system import Array, DispatchJob, System
from optaudit.audit.studies.tables import methods_of
from optaudit.errors import InputError
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Sheet, read_sheet
from optaudit.outcome import Cell

TOTALS = ("cost", "emission", "loss")
_COST = ("cost_a_quadratic", "cost_b_linear", "cost_c_constant")
_OTHER_COST = tuple(f"alt_{name}" for name in _COST)
_VALVE = ("valve_g_amplitude", "valve_h_rad_per_MW")
_EMISSION = (
    "emis_alpha_quadratic",
    "emis_beta_linear",
    "emis_gamma_constant",
    "emis_eta_exp_amplitude",
    "emis_delta_per_MW",
)


@dataclass(frozen=True)
class PrintedDispatch:
    algorithm: str
    cells: tuple[Cell, ...]  # the whole column
    units: int

    @property
    def outputs(self) -> tuple[Cell, ...]:
        return self.cells[: self.units]

    @property
    def totals(self) -> dict[str, Cell]:
        """Those that have a number."""
        return {cell.statistic: cell for cell in self.cells[self.units :] if cell.printed}

    @property
    def complete(self) -> bool:
        return all(cell.printed for cell in self.outputs)


def read_dispatches(paper: Paper, table: DispatchTable, units: int) -> list[PrintedDispatch]:
    sheet = paper.sheets[table.number]
    rows = len(sheet.rows) - 1
    if rows - units not in (2, 3):
        cause = (
            f"{rows} rows of numbers; expected one for each of the {units} units of {table.units}, "
            "then cost, emission and perhaps loss"
        )
        raise sheet.error(rows, 0, cause)
    statistics = [*(f"G{unit + 1}" for unit in range(units)), *TOTALS][:rows]
    dispatches: dict[str, PrintedDispatch] = {}
    for column in range(1, len(sheet.rows[0])):
        algorithm = sheet.label(0, column)
        if algorithm in dispatches:
            raise sheet.error(0, column, f"a second column for {algorithm}")
        cells = tuple(
            sheet.cell(row, column, algorithm=algorithm, statistic=name, problem=f"{units} units")
            for row, name in enumerate(statistics, start=1)
        )
        dispatches[algorithm] = PrintedDispatch(algorithm, cells, units)
    if table.algorithm not in dispatches:
        raise sheet.error(0, 1, f"no column is labelled {table.algorithm}, the table's `algorithm`")
    return list(dispatches.values())


def system_of(paper: Paper, table: DispatchTable) -> System:
    losses = paper.folder / table.losses if table.losses else None
    return read_system(paper.folder / table.units, losses, table.demand)


def dispatch_job(paper: Paper, table: DispatchTable, config: Config) -> DispatchJob:
    system, given = system_of(paper, table), table.penalty.value
    # Rounded, so that the last bits of a library's exp cannot steer the runs.
    penalty = float(f"{system.max_max_penalty():.6g}") if given == "max_max" else given
    return DispatchJob(table.number, system, penalty, methods_of(paper, table, config))


def dispatch_jobs(paper: Paper, config: Config) -> list[DispatchJob]:
    return [dispatch_job(paper, table, config) for table in paper.tables(DispatchTable)]


def read_system(units: Path, losses: Path | None, demand: float) -> System:
    sheet = read_sheet(units)
    lower, upper = _columns(sheet, ("p_min_MW", "p_max_MW"))
    for unit in np.flatnonzero(lower > upper).tolist():
        raise sheet.error(unit + 1, sheet.rows[0].index("p_min_MW"), "the lower limit exceeds the upper")
    tables = [_COST, _OTHER_COST] if set(_OTHER_COST) & set(sheet.rows[0]) else [_COST]
    system = System(
        demand=demand,
        lower=lower,
        upper=upper,
        cost_tables=np.array([_columns(sheet, names) for names in tables]),
        valve=_columns(sheet, _VALVE),
        emission_terms=_columns(sheet, _EMISSION),
        loss_matrix=_loss_matrix(losses, lower.size) if losses else np.zeros((lower.size, lower.size)),
    )
    if not system.surplus(lower) < 0 < system.surplus(upper):
        least, most = (system.surplus(limits) + demand for limits in (lower, upper))
        raise InputError(
            f"{units}: the units deliver {least:g} to {most:g} MW, but the demand is {demand:g} MW"
        )
    return system


def _columns(sheet: Sheet, names: tuple[str, ...]) -> Array:
    for name in names:
        if name not in sheet.rows[0]:
            raise InputError(f"{sheet.path}, line 1: no column {name}")
    return np.array([_column(sheet, sheet.rows[0].index(name)) for name in names])


def _column(sheet: Sheet, column: int) -> list[float]:
    for row, line in enumerate(sheet.rows[1:], start=1):
        if not is_number(line[column]):
            raise sheet.error(row, column, f"{line[column]!r} is not a number")
    return [float(line[column]) for line in sheet.rows[1:]]


def _loss_matrix(path: Path, size: int) -> Array:
    sheet = read_sheet(path)
    if len(sheet.rows) != size + 1 or len(sheet.rows[0]) != size + 1:
        raise InputError(f"{path}: expected a header, a column of labels and {size} by {size} coefficients")
    matrix = np.array([_column(sheet, column) for column in range(1, size + 1)])
    matrix = (matrix + matrix.T) / 2
    # The bound on the front needs losses that are convex.
    if np.linalg.eigvalsh(matrix)[0] < -1e-15:
        raise InputError(f"{path}: some outputs would give negative losses (not positive semidefinite)")
    return matrix
