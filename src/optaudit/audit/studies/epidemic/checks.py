"""Findings on an epidemic study's printed numbers. They need neither data nor runs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from optaudit.audit.studies.epidemic.printed import PrintedParameters
from optaudit.audit.studies.tables import interval_of
from optaudit.checks.rules import studies
from optaudit.inputs.number import Printed, show
from optaudit.inputs.paper.applications import EpidemicErrorsTable
from optaudit.outcome import Cell, Finding, Outcome
from optaudit.wording import written

PrintedErrors = Mapping[tuple[str, str, str], Cell]

# Three values of three digits each agree by chance about once in 10^9 tries; two tables offer under 10^6.
_REPEATED_VALUES = 3
_TELLING_DIGITS = 3
_LEAD_FACTOR = 2


def check_study(
    study: EpidemicErrorsTable, tables: Sequence[PrintedParameters], errors: PrintedErrors
) -> Outcome:
    findings = (
        *(finding for printed in tables for finding in check_signs(printed)),
        *check_repeats(tables),
        *check_error_pairs(errors),
        *check_quoted_leads(study, errors),
    )
    checked = (
        *(cell for printed in tables for cell in printed.cells if cell.printed),
        *(cell for pair in error_pairs(errors) for cell in pair),
    )
    return Outcome(findings=findings, checked=checked)


def check_signs(parameters: PrintedParameters) -> Iterator[Finding]:
    for cell in parameters.cells:
        if cell.printed and interval_of(cell).high < 0:
            yield studies.EPIDEMIC_NEGATIVE_RATE.finding(
                message=(
                    f"{cell.statistic} = {written(cell.printed)} < 0, but SIDARTHE's parameters are positive."
                ),
                point=f"the rate {cell.statistic} is negative",
                cells=(cell,),
                suspect_extraction=True,
            )


def check_repeats(tables: Sequence[PrintedParameters]) -> Iterator[Finding]:
    """The same values on consecutive rows of separate fits."""
    columns = [sorted(window, key=lambda cell: cell.row) for table in tables for window in table.windows]
    places = defaultdict(list)
    for column in columns:
        for row, cell in enumerate(column):
            if _is_telling(cell):
                places[float(cell.printed)].append(column[row:])
    reported: set[Cell] = set()
    for tails in places.values():
        matches = [_shared_start(first, second) for first in tails for second in tails if first is not second]
        stretches = {match[0]: match for match in sorted(matches, key=len) if _is_unlikely(match)}
        cells = [cell for stretch in stretches.values() for cell in stretch]
        if reported.issuperset(cells):
            continue
        reported.update(cells)
        descriptions = [
            f"{', '.join(written(cell.printed) for cell in stretch)} as {stretch[0].statistic} to "
            f"{stretch[-1].statistic} of {stretch[0].problem}'s window to "
            f"{stretch[0].setting.removeprefix('window=')}"
            for stretch in stretches.values()
        ]
        yield studies.EPIDEMIC_REPEATED_RATES.finding(
            title=f"A run of parameters recurs in {len(stretches)} fits",
            message=(
                f"Separate fits share the same values on consecutive rows: {'; '.join(descriptions)}. The "
                "extraction of the text may have repeated them: check the publisher's PDF."
            ),
            point=f"{len(stretches)} separate fits share the same run of parameters",
            cells=tuple(cells),
            suspect_extraction=True,
        )


def _is_telling(cell: Cell) -> bool:
    """Fits agree on values at or near a bound for good reason."""
    if not cell.printed or Printed(cell.printed).digits < _TELLING_DIGITS:
        return False
    value = float(cell.printed)
    return abs(value - round(value)) > 0.015


def _shared_start(first: list[Cell], second: list[Cell]) -> list[Cell]:
    shared = []
    for one, other in zip(first, second, strict=False):
        if not (one.printed and other.printed) or float(one.printed) != float(other.printed):
            break
        shared.append(one)
    while shared and not _is_telling(shared[-1]):
        shared.pop()
    return shared


def _is_unlikely(stretch: list[Cell]) -> bool:
    return len({cell.printed for cell in stretch if _is_telling(cell)}) >= _REPEATED_VALUES


def error_pairs(errors: PrintedErrors) -> Iterator[tuple[Cell, Cell]]:
    """Each MAE with its MSE, where both have a number."""
    for (country, algorithm, measure), mae in errors.items():
        mse = errors.get((country, algorithm, "MSE"))
        if measure == "MAE" and mae.printed and mse and mse.printed:
            yield mae, mse


def check_error_pairs(errors: PrintedErrors) -> Iterator[Finding]:
    for mae, mse in error_pairs(errors):
        least, most = max(interval_of(mae).low, 0.0) ** 2, interval_of(mse).high
        if least > most:
            yield studies.EPIDEMIC_ERRORS.finding(
                # If the errors of the two series are added and not averaged, MAE² can reach twice the MSE.
                severity="impossible" if least > 2 * most else "implausible",
                message=(
                    f"A mean square is at least the square of the mean, but "
                    f"the MAE {written(mae.printed)} squared "
                    f"is at least {show(least)} and the MSE {written(mse.printed)} is at most {show(most)}."
                ),
                point=f"{mae.algorithm}'s MSE for {mae.problem} is less than its MAE allows",
                cells=(mae, mse),
            )


def check_quoted_leads(study: EpidemicErrorsTable, errors: PrintedErrors) -> Iterator[Finding]:
    for country, quoted in study.quoted_leads.items():
        cells = [
            it for it in errors.values() if (it.problem, it.statistic) == (country, "MAE") and it.printed
        ]
        if len(cells) < 2:
            continue
        best, second, *_ = sorted(cells, key=lambda cell: float(cell.printed))
        population, low, high = study.populations[country], interval_of(best), interval_of(second)
        least, most = (high.low - low.high) * population, (high.high - low.low) * population
        if least > quoted * _LEAD_FACTOR or most < quoted / _LEAD_FACTOR:
            lead = (float(second.printed) - float(best.printed)) * population
            yield studies.EPIDEMIC_QUOTED_LEAD.finding(
                title=f"The text and the table give different leads for {country}",
                message=(
                    f"The table puts {best.algorithm} ahead of {second.algorithm} "
                    f"by ({written(second.printed)} − "
                    f"{written(best.printed)}) × {population:,} = {lead:,.0f} persons; the text's figure is "
                    f"{quoted:,.0f}."
                ),
                point=f"the table gives a lead of {lead:,.0f} persons, and the text one of {quoted:,.0f}",
                cells=(best, second),
                suspect_extraction=True,
            )
