"""How often the audit accuses an honest table."""

from statsmodels.stats.proportion import proportion_confint

from optaudit.audit.calibration.bench import Audited, Case, audit_rows
from optaudit.audit.calibration.printing import STATISTICS
from optaudit.outcome import Exhibit, Grid

_HEADER = (
    "Statistic",
    "Cells",
    "impossible",
    "implausible",
    "inconsistent",
    "printed_better",
    "printed_worse",
    "close",
    "Any alarm",
    "Share",
)


def false_alarms(cases: list[Case]) -> Exhibit:
    cells = audit_rows((case, case.style.row(case.values)) for case in cases)
    alarms = sum(cell.alarm for cell in cells)
    impossible = sum("impossible" in cell.severities for cell in cells)
    # The cells of one row come from the same runs, so only rows are independent.
    alarmed_rows = len({cell.case for cell in cells if cell.alarm})
    low, high = proportion_confint(alarmed_rows, len(cases), method="beta")
    rows = [_tally(name, [cell for cell in cells if cell.statistic == name]) for name in STATISTICS]
    return Exhibit(
        id="false-alarms",
        topic="calibration",
        title="False alarms on honest tables",
        headline=(
            f"Of {len(cells):,} honest cells, {impossible} were called impossible and {alarms} "
            f"({alarms / len(cells):.2%}) raised any alarm."
        ),
        paragraphs=(
            f"We ran {len(cases)} of the papers' settings again with fresh seeds and each paper's number of "
            "runs, and printed five statistics of each at 2 to 6 digits, rounded or truncated, with either "
            "std. These rows went through the same checks, and were judged against the same independent "
            "runs, as the papers' own. The target is no impossible cell and at most 1% of cells with an "
            "alarm.",
            f"The cells of a row rise and fall together. {alarmed_rows} of the {len(cases)} rows had an "
            f"alarm (95% interval {low:.1%} to {high:.1%}).",
            "This measures the rules, given a correct implementation and a correct transcription. It does "
            "not measure how far a paper's code may differ from ours.",
        ),
        grids=(Grid(rows=(_HEADER, *rows, _tally("all", cells))),),
    )


def _tally(name: str, cells: list[Audited]) -> tuple[str, ...]:
    alarms = sum(cell.alarm for cell in cells)
    counts = [
        len(cells),
        *(sum(severity in cell.severities for cell in cells) for severity in _HEADER[2:5]),
        *(sum(cell.verdict == verdict for cell in cells) for verdict in _HEADER[5:8]),
        alarms,
    ]
    return name, *map(str, counts), f"{alarms / max(len(cells), 1):.2%}"
