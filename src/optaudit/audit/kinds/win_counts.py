"""Tables of win counts: against their percentages, the results that they count, and our runs."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

import numpy as np

from optaudit.audit.kinds.derived import (
    TIE_RULES,
    FunctionResults,
    Resamples,
    derived_outcome,
    entry_of,
    fewest_runs,
    judge,
    labels_of,
    problem_of,
    repetitions,
    results_counted,
    ties,
)
from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.verdicts import gate
from optaudit.audit.verdicts.gate import untestable
from optaudit.audit.verdicts.statistics import Values
from optaudit.checks.rules import derived
from optaudit.checks.sample import LOCATIONS
from optaudit.checks.standings.comparison import ANYTHING, beyond_a_tie, is_trusted
from optaudit.inputs.number import Interval, Printed, show
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import WinCountsTable
from optaudit.outcome import Cell, CellResult, Finding, Outcome
from optaudit.thresholds import NEGLIGIBLE_ERROR, TIE_TOLERANCE
from optaudit.wording import listed

TIE_RULE = (
    "Two results tie if they differ by at most 0.01% of the larger, or if one is the other printed with "
    "fewer decimals."
)
_FUNCTIONS_PER_NEGLIGIBLE_WIN = 20
_COUNT = re.compile(r"(\d{1,9})(?:\s*\(\s*(\d{1,9}(?:\.\d+)?)\s*%\s*\))?", re.ASCII)


@dataclass(frozen=True)
class Count:
    cell: Cell
    sole: bool
    percentage: str  # empty if none is printed

    @property
    def words(self) -> str:
        return "best alone" if self.sole else "best"


@dataclass(frozen=True)
class WinCounts:
    table: WinCountsTable
    algorithms: list[str]
    counts: list[Count]
    cases: list[FunctionResults]


def read_win_counts(paper: Paper, table: WinCountsTable) -> WinCounts:
    sheet = paper.sheets[table.number]
    algorithms = labels_of(sheet, paper.spec.algorithms, across=True)
    kinds = labels_of(sheet, ("best", "sole_best"), across=False)
    if len(algorithms) < 2:
        raise sheet.error(0, 1, "win counts need at least two algorithms")
    cases = results_counted(paper, table)
    for column, algorithm in algorithms.items():
        for case in cases:
            entry_of(case, algorithm, table.statistic, sheet, 0, column)
    counts = []
    for row, kind in kinds.items():
        for column, algorithm in algorithms.items():
            text, missing = sheet.rows[row][column], sheet.is_missing(row, column)
            match = None if missing else _COUNT.fullmatch(text)
            if not (missing or match):
                raise sheet.error(row, column, f"{text!r} is not a count such as 58 or 58 (74.4%)")
            count, percentage = match.groups("") if match else ("", "")
            cell = sheet.cell(row, column, count, algorithm=algorithm, statistic=f"{kind}_count")
            counts.append(Count(cell, kind == "sole_best", percentage))
    return WinCounts(table, list(algorithms.values()), counts, cases)


def check(paper: Paper, table: WinCountsTable) -> Outcome:
    wins = read_win_counts(paper, table)
    checked = tuple(count.cell for count in wins.counts if count.cell.printed)
    return Outcome(findings=(*check_win_counts(wins), *_in_text(wins, paper.spec.proposed)), checked=checked)


def check_win_counts(wins: WinCounts) -> list[Finding]:
    counts, total = [count for count in wins.counts if count.cell.printed], len(wins.cases)
    return [*_percentages(counts, total), *_sums(counts, total), *_ranges(wins, counts)]


def replicate(reruns: Reruns, table: WinCountsTable) -> Outcome:
    wins, sheet = read_win_counts(reruns.paper, table), reruns.paper.sheets[table.number]
    ours = OurWins(reruns, wins)
    results = [ours.result(count) for count in wins.counts]

    def share(count: float | None, total: int) -> str:
        return "" if count is None else f"{count:.0f} ({100 * count / total:.1f}%)"

    regenerated = {result.cell: share(result.regenerated, len(ours.cases)) for result in results}
    recounted = {count.cell: share(recount(wins, count), len(wins.cases)) for count in wins.counts}
    ranges = {count.cell: "{} to {}".format(*permitted(wins, count)) for count in wins.counts}
    rebuilt = [(0, cell.column) for cell in regenerated if reruns.design.is_reconstructed(cell.algorithm)]
    grids = [
        sheet.with_values("Regenerated", regenerated, reconstructed=rebuilt),
        sheet.with_values(f"Recounted from the printed {table.statistic}s", recounted),
        sheet.with_values("The counts that the printed tables permit", ranges),
    ]
    notes = [f"The lowest {table.statistic} is best.", TIE_RULE]
    if len(ours.cases) < len(wins.cases):
        notes.append(f"Our runs cover {len(ours.cases)} of the {len(wins.cases)} functions.")
    if names := ", ".join(filter(reruns.design.is_reconstructed, wins.algorithms)):
        notes.append(f"Reconstructions ({names}) are counted against the others, but take no win from them.")
    entries = [entry for case in wins.cases for entry in case.values()]
    return derived_outcome(sheet, entries, results, grids, notes)


def recount(wins: WinCounts, count: Count) -> int:
    """The count from the printed tables under TIE_RULE. An unreadable cell wins nothing."""
    winners = (_winners(case, wins) for case in wins.cases)
    return sum(count.cell.algorithm in names and (len(names) == 1 or not count.sole) for names in winners)


def permitted(wins: WinCounts, count: Count, *, trust_repairs: bool = True) -> tuple[int, int]:
    """The least and the most that the printed tables allow, whichever statistic decides on each function."""
    chances = [_chances(case, wins, count, trust_repairs) for case in wins.cases]
    return sum(must for must, _ in chances), sum(may for _, may in chances)


def _winners(case: FunctionResults, wins: WinCounts) -> list[str]:
    cells = (case[algorithm, wins.table.statistic].cell for algorithm in wins.algorithms)
    texts = {cell.algorithm: cell.printed for cell in cells if cell.printed}
    lowest = min(texts.values(), key=float, default="")
    # 0.0644 ties with 0.06447, and whatever ties with either is best too.
    leaders = [text for text in texts.values() if _shortens(lowest, text)]
    return [name for name, text in texts.items() if any(_tie(text, it) for it in [lowest, *leaders])]


def _tie(first: str, second: str) -> bool:
    close = math.isclose(float(first), float(second), rel_tol=TIE_TOLERANCE)
    return close or _shortens(first, second) or _shortens(second, first)


def _shortens(short: str, long: str) -> bool:
    """Whether `short` is `long` rounded or cut. A number with no point, such as 3 beside 3.03, is exact."""
    if "." not in short:
        return False
    exponent = int(Decimal(short).as_tuple().exponent)
    scaled = Decimal(long).scaleb(-exponent)
    return Decimal(short).scaleb(-exponent) in map(scaled.to_integral_value, (ROUND_DOWN, ROUND_HALF_UP))


def _chances(case: FunctionResults, wins: WinCounts, count: Count, trust_repairs: bool) -> tuple[bool, bool]:
    """Whether the algorithm must, and whether it may, be counted on this function."""
    chances = [
        _chances_by(statistic, case, wins, count, trust_repairs)
        for statistic in LOCATIONS
        if all((algorithm, statistic) in case for algorithm in wins.algorithms)
    ]
    return all(must for must, _ in chances), any(may for _, may in chances)


def _chances_by(
    statistic: str, case: FunctionResults, wins: WinCounts, count: Count, trust_repairs: bool
) -> tuple[bool, bool]:
    intervals = {}
    for algorithm in wins.algorithms:
        cell = case[algorithm, statistic].cell
        known = is_trusted(cell) and (trust_repairs or cell.source == "clean")
        intervals[algorithm] = Printed(cell.printed).padded_interval if known else ANYTHING
    own = intervals.pop(count.cell.algorithm)
    low, high = min(it.low for it in intervals.values()), min(it.high for it in intervals.values())
    if count.sole:
        return beyond_a_tie(own.high, low), own.low < high
    return own.high <= low, not beyond_a_tie(high, own.low)


def _percentages(counts: list[Count], total: int) -> Iterator[Finding]:
    cells, sums = [], []
    for count in counts:
        cell, share = count.cell, 100 * int(count.cell.printed) / total
        if not count.percentage:
            continue
        if share not in _percent_interval(count.percentage):
            statistic = cell.statistic.replace("count", "percentage")
            cells.append(cell.model_copy(update={"statistic": statistic, "printed": count.percentage}))
            sums.append(
                f"{cell.algorithm}'s {cell.printed} of {total} is {share:.2f}%, not {count.percentage}%."
            )
    if cells:
        yield derived.PERCENTAGE.finding(cells, " ".join(sums), point=sums[0].removesuffix("."))


def _percent_interval(text: str) -> Interval:
    """Unlike a result, "0%" is a rounded number."""
    return Printed(text).padded_interval if float(text) else Interval(0, 1)


def _in_text(wins: WinCounts, proposed: str) -> Iterator[Finding]:
    own = {
        count.sole: count for count in wins.counts if count.cell.algorithm == proposed and count.cell.printed
    }
    cells, sentences, total = [], [], len(wins.cases)
    for quoted in wins.table.in_text:
        if count := own.get(quoted.row == "sole_best"):
            shares = [100 * int(count.cell.printed) / total, float(count.percentage or "nan")]
            if not any(share in _percent_interval(quoted.percent) for share in shares):
                cells.append(count.cell)
                in_table = f" ({count.percentage}%)" if count.percentage else ""
                sentences.append(
                    f"{quoted.where} has {proposed} {count.words} on {quoted.percent}% of the functions, and "
                    f"Table {wins.table.number} on {count.cell.printed} of {total}{in_table}."
                )
    if cells:
        point = f"the text and the table give {proposed} different shares of wins"
        yield derived.WIN_COUNT_IN_TEXT.finding(dict.fromkeys(cells), " ".join(sentences), point=point)


def _sums(counts: list[Count], total: int) -> Iterator[Finding]:
    best = {count.cell.algorithm: count.cell for count in counts if not count.sole}
    sole = [count.cell for count in counts if count.sole]
    for cell in best.values():
        if int(cell.printed) > total:
            message = f"{cell.algorithm} is best on {cell.printed} > {total} functions."
            yield derived.WIN_COUNT_TOTAL.finding([cell], message)
    for cell in sole:
        if (shared := best.get(cell.algorithm)) and int(cell.printed) > int(shared.printed):
            message = (
                f"{cell.algorithm} is best alone more often than best: {cell.printed} > {shared.printed}."
            )
            yield derived.WIN_COUNT_TOTAL.finding([shared, cell], message, severity="inconsistent")
    if (alone := sum(int(cell.printed) for cell in sole)) > total:
        message = f"A function has at most one sole winner, but the counts add up to {alone} > {total}."
        yield derived.WIN_COUNT_TOTAL.finding(sole, message)


def _ranges(wins: WinCounts, counts: list[Count]) -> Iterator[Finding]:
    def fits(count: Count, trust_repairs: bool) -> bool:
        least, most = permitted(wins, count, trust_repairs=trust_repairs)
        return least <= int(count.cell.printed) <= most

    outside = [count for count in counts if not fits(count, trust_repairs=True)]
    for rests_on_repairs in (False, True):
        group = [count for count in outside if fits(count, trust_repairs=False) == rests_on_repairs]
        if not group:
            continue
        sums = [_out_of_range(wins, count) for count in group]
        sums.append(
            "The range allows for rounding, for any value in a doubtful or unreadable cell, for any printed "
            f"statistic but the std to decide on each function, and for ties within 0.01% or "
            f"{show(NEGLIGIBLE_ERROR)}."
        )
        cells = [count.cell for count in group]
        names = listed(list(dict.fromkeys(cell.algorithm for cell in cells)))
        point = f"the printed results do not give the number of wins that is printed for {names}"
        yield derived.WIN_COUNT.finding(
            cells, " ".join(sums), point=point, suspect_extraction=rests_on_repairs
        )


def _out_of_range(wins: WinCounts, count: Count) -> str:
    cell, (least, most) = count.cell, permitted(wins, count)
    text = (
        f"{cell.algorithm} is printed as {count.words} on {cell.printed} functions; "
        f"the results permit {least} to {most}"
    )
    if int(cell.printed) > most:
        return f"{text}."
    certain = [problem_of(case) for case in wins.cases if _chances(case, wins, count, trust_repairs=True)[0]]
    return f"{text}, since it is {count.words} on {', '.join(certain)}."


class OurWins:
    """Reconstructions are counted against the others, but take no win from them."""

    def __init__(self, reruns: Reruns, wins: WinCounts) -> None:
        design, self._wins = reruns.design, wins
        statistic = wins.table.statistic
        rerun = [name for name in wins.algorithms if design.paper.spec.algorithms[name].rerun]
        self._field = [name for name in rerun if not design.is_reconstructed(name)]
        self.cases = [
            case
            for case in wins.cases
            if rerun and all(design.request(case[name, statistic]) for name in rerun)
        ]
        # By algorithm: a row per function, a column per repetition.
        self._results = {
            name: np.array([repetitions(reruns, case[name, statistic]) for case in self.cases])
            for name in rerun
        }
        self._runs = fewest_runs(
            design, [case[name, statistic] for case in self.cases for name in self._field]
        )

    def result(self, count: Count) -> CellResult:
        cell, wins = count.cell, self._wins
        rivals = [name for name in self._field if name != cell.algorithm]
        if cell.algorithm not in self._results:
            return untestable(cell, f"{cell.algorithm} is not implemented here.")
        if not (self.cases and rivals):
            return untestable(cell, "No function can be rerun with a rival.")
        own, others = self._results[cell.algorithm], np.min([self._results[name] for name in rivals], axis=0)
        counts = [_count(own, others, rule, count.sole) for rule in TIE_RULES]
        reconstructed = cell.algorithm not in self._field
        doubt = None
        if reconstructed:
            doubt = gate.reconstruction(cell.algorithm)
        elif len(self.cases) < len(wins.cases):
            reason = f"The paper counts over {len(wins.cases)} functions, and the rest cannot be rerun."
            doubt = gate.Obstacle("not_rerun", reason)
        absent = ", ".join(name for name in wins.algorithms if name not in self._field)
        resamples = Resamples(
            regenerated=float(counts[0][0]),
            draws=counts,
            runs=self._runs,
            account=(
                f"By the {wins.table.statistic} of our runs, {cell.algorithm} is "
                f"{count.words} on {counts[0][0]:.0f} of {len(self.cases)} functions."
            ),
            higher_is_better=True,
            doubt=doubt,
            margin=len(self.cases) // _FUNCTIONS_PER_NEGLIGIBLE_WIN,
            excuse_if_lower=absent and f"Our field lacks {absent}, which may have taken those wins.",
        )
        printed = float(cell.printed or "nan")
        return judge(
            cell, resamples, "reconstructed" if reconstructed else "assumed", Interval(printed, printed)
        )


def _count(own: Values, others: Values, rule: tuple[float, float], sole: bool) -> Values:
    tied = ties(own, others, rule)
    won = (own < others) & ~tied if sole else (own < others) | tied
    return won.sum(axis=0).astype(np.float64)


KIND = Kind(read_win_counts, check, replicate)
