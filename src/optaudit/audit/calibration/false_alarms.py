"""How often the audit accuses an honest table."""

import pandas as pd

from optaudit.audit.calibration import trials
from optaudit.audit.calibration.bench import audit_rows
from optaudit.audit.calibration.cases import Case
from optaudit.audit.calibration.rates import Rate
from optaudit.audit.frames import grid_of
from optaudit.checks.sample import STATISTICS
from optaudit.outcome import Exhibit

_SEVERITIES = ("impossible", "implausible", "inconsistent")
_VERDICTS = ("printed_better", "printed_worse", "close", "not_testable")


def false_alarms(tables: list[list[Case]]) -> Exhibit:
    cells = [cell for table in tables for cell in audit_rows((it, it.style.row(it.values)) for it in table)]
    # Cells that are judged by the same runs are not independent.
    alarms = Rate.of((cell.case.row, cell.alarm) for cell in cells)
    marks = pd.DataFrame(
        {
            "Cells": 1,
            **{severity: [severity in cell.severities for cell in cells] for severity in _SEVERITIES},
            **{verdict: [cell.verdict == verdict for cell in cells] for verdict in _VERDICTS},
            "Any alarm": [cell.alarm for cell in cells],
        },
        index=[cell.statistic for cell in cells],
        dtype=int,
    )
    counts = marks.groupby(level=0).sum().reindex(STATISTICS, fill_value=0)
    counts.loc["all"] = counts.sum()
    counts["Share"] = (counts["Any alarm"] / counts["Cells"].clip(lower=1)).map("{:.2%}".format)
    impossible = counts.impossible["all"]
    return Exhibit(
        id="false-alarms",
        topic="calibration",
        title="False alarms on honest tables",
        headline=(
            f"Of {len(cells):,} honest cells, {impossible} were called impossible and {alarms.hits} raised "
            f"any alarm ({alarms.share_words})."
        ),
        paragraphs=(
            f"We ran each paper's optimizers on up to {trials.FUNCTIONS} of its functions, with new seeds "
            "and with populations, budgets and dimensions that the rules were not developed on. From these "
            f"runs we printed {len(tables)} tables of five statistics, at 2 to 6 digits, rounded or "
            "truncated, with either std. They went through the same checks as the papers' tables, and were "
            "judged against independent runs.",
            "This measures the rules, given a correct implementation and a correct transcription. It does "
            "not measure how far a paper's code may differ from ours.",
        ),
        grids=(grid_of(counts.rename(columns={"not_testable": "Too wide to tell"}), "Statistic"),),
    )
