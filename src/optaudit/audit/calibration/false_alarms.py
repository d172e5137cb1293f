"""How often the audit accuses an honest table."""

from optaudit.audit.calibration import trials
from optaudit.audit.calibration.bench import Audited, audit_rows
from optaudit.audit.calibration.cases import Case
from optaudit.audit.calibration.rates import Rate
from optaudit.checks.sample import STATISTICS
from optaudit.outcome import Exhibit, Grid

_SEVERITIES = ("impossible", "implausible", "inconsistent")
_VERDICTS = ("printed_better", "printed_worse", "close", "not_testable")
_HEADER = ("Statistic", "Cells", *_SEVERITIES, *_VERDICTS[:-1], "Too wide to tell", "Any alarm", "Share")


def false_alarms(tables: list[list[Case]]) -> Exhibit:
    cells = [cell for table in tables for cell in audit_rows((it, it.style.row(it.values)) for it in table)]
    # Cells that are judged by the same runs are not independent.
    alarms = Rate.of((cell.case.row, cell.alarm) for cell in cells)
    impossible = sum("impossible" in cell.severities for cell in cells)
    rows = [_tally(name, [cell for cell in cells if cell.statistic == name]) for name in STATISTICS]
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
        grids=(Grid(rows=(_HEADER, *rows, _tally("all", cells))),),
    )


def _tally(name: str, cells: list[Audited]) -> tuple[str, ...]:
    alarms = sum(cell.alarm for cell in cells)
    counts = [
        len(cells),
        *(sum(severity in cell.severities for cell in cells) for severity in _SEVERITIES),
        *(sum(cell.verdict == verdict for cell in cells) for verdict in _VERDICTS),
        alarms,
    ]
    return name, *map(str, counts), f"{alarms / max(len(cells), 1):.2%}"
