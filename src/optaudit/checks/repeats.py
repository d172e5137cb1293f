"""Report the repeats that chance does not explain, given how many comparisons were made."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Sequence

from optaudit.checks.coincidence import Odds, function_of, log_chance_of_some
from optaudit.checks.findings import Evidence, finding, one_or_many, patterns, place
from optaudit.checks.matches import Match, matches_across, matches_within, same_experiment
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.grouping import grouped
from optaudit.outcome import Cell, Finding, Severity
from optaudit.wording import counted, written

ALPHA = 0.01  # for each family of comparisons
_CAUTION = "A copy made in extracting the table would look the same."

_Line = Callable[[Cell], Hashable]


def repeats(
    samples: Sequence[Sample], others: Sequence[Sample], traced: Container[Sample]
) -> Iterator[Finding]:
    """What is `traced` to a published table is not matched again with the `others`."""
    odds = Odds([*samples, *others])
    within = _Comparisons(samples, samples)
    for block in _unlikely(list(matches_within(samples, odds)), within):
        for group in patterns(map(_evidence, block)):
            title = f"Repeated values ({len(group)} results)" if len(group) > 1 else ""
            lead = f"Different results share more digits than chance explains. {_CAUTION}"
            subject = one_or_many(len(group), "two separate results share", "results share with others")
            point = f"{subject} more digits than chance explains"
            yield finding(results.REPEAT, group, point, lead, title=title, suspect_extraction=True)
    papers = grouped(others, lambda other: other.context.cell.paper)
    for name, theirs in papers.items():
        comparisons = _Comparisons(samples, theirs, families=len(papers))
        blocks = _unlikely(
            [it for it in matches_across(samples, theirs, odds) if it.sample not in traced], comparisons
        )
        yield from _across(name, [match for block in blocks for match in block])


def _across(paper: str, matches: list[Match]) -> Iterator[Finding]:
    for quoted in (False, True):
        evidence = (_evidence(match) for match in matches if same_experiment(match) == quoted)
        for group in patterns(evidence):
            cause = (
                "for the same optimizer and function. One may be quoting the other, or both a third."
                if quoted
                else "for another optimizer, function or statistic, which chance does not explain."
            )
            lead = f"{paper} prints the digits of {counted(len(group), 'result')} too, {cause} {_CAUTION}"
            title = f"Values also printed in {paper}"
            severity: Severity | None = "note" if quoted else None
            subject = one_or_many(len(group), "the result also stands", "results also stand")
            point = f"{subject} in the paper {paper}, under {'the same' if quoted else 'another'} label"
            yield finding(
                results.REPEAT_ACROSS_PAPERS,
                group,
                point,
                lead,
                severity=severity,
                title=title,
                suspect_extraction=True,
            )


def _row(cell: Cell) -> Hashable:
    return cell.paper, cell.table, cell.problem, cell.dim


def _column(cell: Cell) -> Hashable:
    """An optimizer's results, whichever way the table lies."""
    return cell.paper, cell.table, cell.algorithm, cell.setting


class _Comparisons:
    """How many pairs could have matched, in the narrowest family that holds a match."""

    def __init__(self, samples: Sequence[Sample], sources: Sequence[Sample], families: int = 1) -> None:
        self._samples, self._sources, self._families = samples, sources, families
        self._position: dict[Sample, int] = {}
        filled: Counter[Hashable] = Counter()
        for sample in samples:
            filled[column := _column(sample.context.cell)] += 1
            self._position[sample] = filled[column]
        self._any = self._pairs(lambda sample: None)
        self._same_function = self._pairs(function_of)
        self._same_noisy_function = self._pairs(
            lambda sample: function_of(sample) if sample.noisy else sample
        )
        self._same_table = self._pairs(lambda sample: sample.context.cell.table)
        self._same_column = self._pairs(lambda sample: _column(sample.context.cell))
        self.lengths: dict[_Line, Counter[Hashable]] = {
            it: Counter(self._lines(it)) for it in (_row, _column)
        }

    def for_match(self, match: Match) -> float:
        sample, source = match.sample, match.source
        one, other = sample.context.cell, source.context.cell
        families = [self._any]
        if function_of(sample) == function_of(source):
            families.append(
                self._same_noisy_function if sample.noisy and source.noisy else self._same_function
            )
        if (one.paper, one.table) == (other.paper, other.table):
            families.append(self._same_table)
        if _column(one) == _column(other):
            families.append(self._same_column)
            if abs(self._position[sample] - self._position[source]) == 1:
                families.append(len(self._samples))
        return min(families) * match.ways * self._families

    def for_lines(self, line: _Line) -> float:
        return len(self.lengths[line]) ** 2 / 2 * self._families

    def _lines(self, line: _Line) -> Iterable[Hashable]:
        samples = self._samples if self._samples is self._sources else [*self._samples, *self._sources]
        return (key for sample in samples for key in dict.fromkeys(map(line, sample.cells.values())))

    def _pairs(self, group: Callable[[Sample], Hashable]) -> float:
        ours = Counter(map(group, self._samples))
        if self._samples is self._sources:
            return sum(count * (count - 1) / 2 for count in ours.values())
        return sum(ours[group(source)] for source in self._sources)


def _unlikely(matches: list[Match], comparisons: _Comparisons) -> Iterator[list[Match]]:
    """Whole rows and columns first, longest first, then single results."""
    blocks: dict[tuple[_Line, Hashable, Hashable], list[Match]] = defaultdict(list)
    for match in matches:
        one, other = match.cells[0], match.source_cells[0]
        if (one.algorithm.casefold(), one.setting) == (other.algorithm.casefold(), other.setting):
            blocks[_row, _row(one), _row(other)].append(match)
        if one.problem == other.problem or function_of(match.sample) == function_of(match.source):
            blocks[_column, _column(one), _column(other)].append(match)
    reported: set[int] = set()

    def fresh(candidates: Iterable[Match]) -> list[Match]:
        return [match for match in candidates if not reported.issuperset(map(id, match.cells))]

    def report(block: list[Match]) -> list[Match]:
        reported.update(id(cell) for match in block for cell in match.cells)
        return block

    long = [(key, block) for key, block in blocks.items() if len(block) > 1]
    for (line, one_line, other_line), block in sorted(long, key=lambda item: -len(item[1])):
        length = max(comparisons.lengths[line][one_line], comparisons.lengths[line][other_line])
        unlikely = _log_chance(block, length) + math.log(comparisons.for_lines(line)) < math.log(ALPHA)
        if unlikely and (block := fresh(block)):
            yield report(block)
    for match in sorted(matches, key=lambda match: match.chance):
        alone = match.sample is not match.source and match.chance * comparisons.for_match(match) < ALPHA
        if alone and fresh([match]):
            yield report([match])


def _log_chance(block: list[Match], length: int) -> float:
    by_sample: dict[Sample, float] = {}
    for match in block:
        by_sample[match.sample] = min(by_sample.get(match.sample, 1.0), match.chance * match.ways)
    return log_chance_of_some(by_sample.values(), length)


def _evidence(match: Match) -> Evidence:
    values = ", ".join(f"{cell.statistic} {written(cell.printed)}" for cell in match.cells)
    source = place(match.source_cells)
    if match.source_cells[0].paper != match.cells[0].paper:
        source = f"{match.source_cells[0].paper}, {source}"
    what = "those" if len(match.cells) > 1 else f"the {match.source_statistics[0]}"
    return Evidence(match.cells + match.source_cells, f"{place(match.cells)}: {values} = {what} of {source}.")
