"""Printed win counts, against their percentages and against the results that they count."""

import math
from collections.abc import Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

from optaudit.checks.derived_tables import Case, Count, WinCounts, problem_of
from optaudit.checks.rules import derived
from optaudit.inputs.number import Interval, Printed
from optaudit.outcome import Finding
from optaudit.thresholds import NEGLIGIBLE_ERROR

TIE_TOLERANCE = 1e-4
TIE_RULE = (
    "Two results tie if they differ by at most 0.01% of the larger, or if one is the other printed with "
    "fewer decimals."
)
_ANYTHING = Interval(-math.inf, math.inf)
_RANKED_BY = ("mean", "median", "best", "worst")


def recount(wins: WinCounts, count: Count) -> int:
    """The count from the printed tables under TIE_RULE. An unreadable cell wins nothing."""
    winners = (_winners(case, wins) for case in wins.cases)
    return sum(count.cell.algorithm in names and (len(names) == 1 or not count.sole) for names in winners)


def permitted(wins: WinCounts, count: Count, *, trust_repairs: bool = True) -> tuple[int, int]:
    """The least and the most that the printed tables allow, whichever statistic decides on each function."""
    chances = [_chances(case, wins, count, trust_repairs) for case in wins.cases]
    return sum(must for must, _ in chances), sum(may for _, may in chances)


def check_win_counts(wins: WinCounts) -> list[Finding]:
    counts = [count for count in wins.counts if count.cell.printed]
    total = len(wins.cases)
    return [*_percentages(counts, total), *_sums(counts, total), *_ranges(wins, counts)]


def _winners(case: Case, wins: WinCounts) -> list[str]:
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


def _chances(case: Case, wins: WinCounts, count: Count, trust_repairs: bool) -> tuple[bool, bool]:
    """Whether the algorithm must, and whether it may, be counted on this function."""
    chances = [
        _chances_by(statistic, case, wins, count, trust_repairs)
        for statistic in _RANKED_BY
        if all((algorithm, statistic) in case for algorithm in wins.algorithms)
    ]
    return all(must for must, _ in chances), any(may for _, may in chances)


def _chances_by(
    statistic: str, case: Case, wins: WinCounts, count: Count, trust_repairs: bool
) -> tuple[bool, bool]:
    trusted = ("clean", "repaired") if trust_repairs else ("clean",)
    intervals = {}
    for algorithm in wins.algorithms:
        cell = case[algorithm, statistic].cell
        known = cell.printed and cell.source in trusted
        intervals[algorithm] = Printed(cell.printed).padded_interval if known else _ANYTHING
    own = intervals.pop(count.cell.algorithm)
    low, high = min(it.low for it in intervals.values()), min(it.high for it in intervals.values())
    if count.sole:
        return _beyond_a_tie(own.high, low), own.low < high
    return own.high <= low, not _beyond_a_tie(high, own.low)


def _beyond_a_tie(lower: float, higher: float) -> bool:
    return lower < higher and not math.isclose(lower, higher, rel_tol=TIE_TOLERANCE, abs_tol=NEGLIGIBLE_ERROR)


def _percentages(counts: list[Count], total: int) -> Iterator[Finding]:
    cells, sums = [], []
    for count in counts:
        cell, share = count.cell, 100 * int(count.cell.printed) / total
        if not count.percentage:
            continue
        # Unlike a result, "0%" is a rounded number.
        fits = Printed(count.percentage).padded_interval if float(count.percentage) else Interval(0, 1)
        if share not in fits:
            statistic = cell.statistic.replace("count", "percentage")
            cells.append(cell.model_copy(update={"statistic": statistic, "printed": count.percentage}))
            sums.append(
                f"{cell.algorithm}'s {cell.printed} of {total} is {share:.2f}%, not {count.percentage}%."
            )
    if cells:
        yield derived.PERCENTAGE.finding(cells, " ".join(sums))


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
            f"{NEGLIGIBLE_ERROR:g}."
        )
        cells = [count.cell for count in group]
        yield derived.WIN_COUNT.finding(cells, " ".join(sums), suspect_extraction=rests_on_repairs)


def _out_of_range(wins: WinCounts, count: Count) -> str:
    cell, (least, most) = count.cell, permitted(wins, count)
    kind = "best alone" if count.sole else "best"
    text = (
        f"{cell.algorithm} is printed as {kind} on {cell.printed} functions; "
        f"the results permit {least} to {most}"
    )
    if int(cell.printed) > most:
        return f"{text}."
    certain = [problem_of(case) for case in wins.cases if _chances(case, wins, count, trust_repairs=True)[0]]
    return f"{text}, since it is {kind} on {', '.join(certain)}."
