"""Read a power system from a paper's folder."""

from pathlib import Path

import numpy as np

from optaudit.audit.studies.dispatch.system import Array, System
from optaudit.errors import InputError
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.sheet import Sheet, read_sheet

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
