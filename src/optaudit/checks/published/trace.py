"""Compare every printed column with every published one, whatever their labels."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from optaudit.checks.coincidence import (
    LEAST_CHANCE_WITH_FEW_OPTIMA,
    chance_of_all,
    chance_of_digits,
    few_outcomes,
    in_one_well,
    log_chance_of_some,
)
from optaudit.checks.context import CellContext, candidates
from optaudit.checks.proportion import (
    best_proportion,
    log_ratios,
    may_be_proportional,
    ratios_of,
)
from optaudit.checks.sample import Sample, gather
from optaudit.grouping import grouped
from optaudit.inputs.labels import function_number
from optaudit.inputs.number import last_place, mantissa, same_number, significant_digits
from optaudit.inputs.published.load import Publication
from optaudit.outcome import Cell
from optaudit.problems.catalogue import find_by_name, get_suite
from optaudit.problems.problem import Problem

DigitRelation = Literal["equal", "other_exponent", "multiple", "different"]

_ALPHA = 0.01  # for all the pairs of columns together
_LEAST_FUNCTIONS = 3
_TELLING = 0.5  # a result that agrees more easily than this is no evidence


class PairedResult(NamedTuple):
    """A printed result beside the published one on the same function."""

    sample: Sample
    published: Sample
    relations: dict[str, DigitRelation]  # by statistic
    chance: float  # that they agree so far by coincidence

    @property
    def agreeing(self) -> list[str]:
        return [name for name, relation in self.relations.items() if relation != "different"]

    @property
    def telling(self) -> bool:
        return self.chance < _TELLING


@dataclass(frozen=True)
class TracedColumn:
    publication: Publication
    label: str  # in the publication
    rows: list[PairedResult]  # of the tables in which the two columns agree
    log_chance: float  # among all the pairs of columns
    factor: str = ""  # of the numbers that are multiples

    @property
    def algorithm(self) -> str:
        return self.rows[0].sample.context.cell.algorithm

    def cells(self, *relations: DigitRelation) -> list[Cell]:
        return [
            row.sample.cells[name]
            for row in self.rows
            for name, relation in row.relations.items()
            if relation in relations
        ]


def trace_columns(samples: Iterable[Sample], publications: Sequence[Publication]) -> list[TracedColumn]:
    columns = grouped(samples, lambda sample: (sample.column, sample.context.cell.setting))
    long = [column for column in columns.values() if len(column) >= _LEAST_FUNCTIONS]
    theirs = [(it, *column) for it in publications for column in _columns(it).items()] if long else []
    log_pairs = math.log(max(len(long) * len(theirs), 1))
    traced = []
    for column in long:
        names = [_names(sample) for sample in column]
        for publication, label, by_name in theirs:
            pairs = [
                (sample, published)
                for sample, keys in zip(column, names, strict=True)
                if (published := next((by_name[key] for key in keys if key in by_name), None))
            ]
            for rows, log_chance, factor in _agreements(pairs):
                if log_chance + log_pairs < math.log(_ALPHA) and (rows := _in_agreeing_tables(rows)):
                    traced.append(TracedColumn(publication, label, rows, log_chance + log_pairs, factor))
                    break
    return traced


@lru_cache(maxsize=64)
def _columns(publication: Publication) -> dict[str, dict[Hashable, Sample]]:
    """Each label's results, under every name of their function."""
    protocol = publication.spec.protocol
    contexts = (
        CellContext(cell, _problems(publication, cell.problem), protocol.runs, values="unstated")
        for cell in publication.cells
    )
    columns: dict[str, dict[Hashable, Sample]] = defaultdict(dict)
    for sample in gather(contexts):
        for key in _names(sample):
            columns[sample.context.cell.algorithm].setdefault(key, sample)
    return columns


def _problems(publication: Publication, label: str) -> tuple[Problem, ...]:
    suite = publication.spec.suite
    if not suite:
        return ()
    official = next(iter(get_suite(suite).numberings.values()), {})
    id = official.get(function_number(label) or 0) or find_by_name(suite, label)
    return candidates(id, publication.spec.protocol.dim) if id else ()


def _names(sample: Sample) -> list[Hashable]:
    """The function if it is known, then its label: equal digits on many functions confirm the pairing."""
    label, problems = sample.context.cell.problem, sample.context.problems
    known = [(problems[0].name, problems[0].scalable)] if problems else []
    return [*known, function_number(label) or label.casefold()]


def _agreements(pairs: list[tuple[Sample, Sample]]) -> Iterator[tuple[list[PairedResult], float, str]]:
    """By their digits, and failing that as multiples."""
    logs = log_ratios(pairs)
    alike = sum(abs(math.remainder(log, math.log(10))) <= rounding for log, rounding, _ in logs)
    proportional = may_be_proportional(logs)
    if alike < _LEAST_FUNCTIONS and not proportional:
        return
    rows = [_by_digits(*pair) for pair in pairs]
    if any(row.telling for row in rows):
        tables = grouped(rows, lambda row: row.published.context.cell.table)
        parts = [rows, *tables.values()] if len(tables) > 1 else [rows]
        yield rows, min(map(_log_chance, parts)) + math.log(len(parts)), ""
    ratios = (it for row in rows for it in ratios_of(row.sample, row.published, row.relations))
    if proportional and (proportion := best_proportion(list(ratios))):
        found = {(ratio.sample, ratio.statistic) for ratio in proportion.ratios}
        yield [_as_multiple(row, found) for row in rows], proportion.log_chance, proportion.factor


def _log_chance(rows: list[PairedResult]) -> float:
    """A published result counts once, however often it is printed here."""
    chances: dict[Sample, float] = {}
    for row in rows:
        if row.telling:
            chances[row.published] = min(row.chance, chances.get(row.published, 1.0))
    return log_chance_of_some(chances.values(), len(rows)) if len(chances) >= _LEAST_FUNCTIONS else 0.0


def _as_multiple(row: PairedResult, found: set[tuple[Sample, str]]) -> PairedResult:
    relations: dict[str, DigitRelation] = {
        name: "multiple" if (row.sample, name) in found else "different" for name in row.relations
    }
    return row._replace(relations=relations, chance=float("multiple" not in relations.values()))


def _by_digits(sample: Sample, published: Sample) -> PairedResult:
    relations = {
        name: _relation(sample.text(name), published.text(name))
        for name in sample.cells
        if name in published.cells
    }
    chances = {}
    for name, relation in relations.items():
        if relation != "different":
            ours, theirs = sample.text(name), published.text(name)
            coarser = (
                max(last_place(text) / abs(float(text)) for text in (ours, theirs)) if float(ours) else 1.0
            )
            chances[name] = chance_of_digits(published, name, 1.5 * coarser * abs(float(theirs)))
    if not chances:
        return PairedResult(sample, published, relations, 1.0)
    chance = chance_of_all(published, chances)
    if few_outcomes(published) and not in_one_well(published):
        chance = max(chance, LEAST_CHANCE_WITH_FEW_OPTIMA)
    return PairedResult(
        sample, published, relations, min(1.0, chance * math.comb(len(relations), len(chances)))
    )


def _relation(ours: str, theirs: str) -> DigitRelation:
    one, other = mantissa(ours), mantissa(theirs)
    # Most pairs differ by more than a last place. 9.99 may round to 10.
    if 1.01 * max(last_place(one), last_place(other)) < abs(float(one) - float(other)) < 8:
        return "different"
    if same_number(ours, theirs):
        return "equal"
    long = min(significant_digits(ours), significant_digits(theirs)) > 1
    return "other_exponent" if long and same_number(one, other) else "different"


def _in_agreeing_tables(rows: list[PairedResult]) -> list[PairedResult]:
    """A column may follow one published column in one table, and another in the next."""

    def tables(row: PairedResult) -> Hashable:
        cell = row.sample.context.cell
        return cell.table, cell.dim if _scalable(row) else None, row.published.context.cell.table

    sizes, telling = Counter(map(tables, rows)), Counter(tables(row) for row in rows if row.telling)
    return [row for row in rows if telling[tables(row)] >= min(2, sizes[tables(row)])]


def _scalable(row: PairedResult) -> bool:
    return all(problem.scalable for problem in row.published.context.problems)
