"""Honest tables, drawn from an audit's runs and printed as papers print them."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import stats

from optaudit.checks.context import CellContext, candidates
from optaudit.outcome import Cell
from optaudit.problems.catalogue import has_free_dimension
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore

RUNS = 60
_STATISTICS = {
    "best": np.min,
    "median": np.median,
    "mean": np.mean,
    "worst": np.max,
    "std": lambda values: np.std(values, ddof=1),
}
_USUAL = (
    ("mean",),
    ("mean", "std"),
    ("mean", "std"),
    ("best", "mean", "std"),
    ("median", "mean", "std"),
    tuple(_STATISTICS),
)
_FORMATS = (".2e", ".2e", ".3e", ".4e", ".5g", ".4f")


@dataclass
class Study:
    """Several optimizers' runs on the same functions under one protocol."""

    suite: str
    dim: int
    budget: dict
    problems: list[str]
    values: np.ndarray  # by optimizer, function and run


def studies(folder: Path, suites: list[str]) -> list[Study]:
    store = RunStore(sorted(folder.rglob("benchmarks/[!.]*.parquet")))
    groups = defaultdict(lambda: defaultdict(dict))
    for it in store.experiments:
        suite = it.problem.partition(":")[0]
        if suite in suites and not it.shift and not it.scatter:
            values = store.values(Request(it, RUNS))
            if len(values) == RUNS and np.isfinite(values).all():
                key = suite, it.population, it.iterations, it.evaluations
                dim = it.dim if has_free_dimension(it.problem) else 0
                groups[key][it.algorithm, it.parameters][it.problem, dim] = values
    found = []
    for (suite, *budget), columns in groups.items():
        for dim in sorted({dim for column in columns.values() for _, dim in column} - {0}):
            own = [{id: runs for (id, at), runs in it.items() if at in (0, dim)} for it in columns.values()]
            usual, _ = Counter(frozenset(column) for column in own if column).most_common(1)[0]
            own, problems = [column for column in own if usual <= column.keys()], sorted(usual)
            if len(own) >= 3 and len(problems) >= 10:
                values = np.array([[column[id] for id in problems] for column in own])
                named = dict(zip(("population", "iterations", "evaluations"), budget, strict=True))
                found.append(Study(suite, dim, named, problems, values))
    return found


class Draw:
    """One table. `spare` holds as many other runs of the same optimizers."""

    def __init__(self, study: Study, rng: np.random.Generator, runs: int = 0) -> None:
        optimizers, functions, _ = study.values.shape
        self.study, self.rng, self.runs = study, rng, runs or int(rng.choice([20, 25, 30, 30]))
        columns = rng.permutation(optimizers)[: rng.integers(3, 10)]
        rows = np.sort(rng.permutation(functions)[: rng.choice([13, 23, 30])])
        values = rng.permuted(study.values[np.ix_(columns, rows)], axis=2)
        self.values, self.spare = values[..., : self.runs], values[..., -self.runs :]
        self.problems = [study.problems[row] for row in rows]
        self.statistics, self.format = _USUAL[rng.integers(len(_USUAL))], rng.choice(_FORMATS)

    def cell(self, column: int, row: int | None, statistic: str, printed: str) -> Cell:
        problem = "" if row is None else self.problems[row].partition(":")[2]
        place = {"paper": "p", "table": "1", "row": -1 if row is None else row, "column": column}
        return Cell(**place, problem=problem, algorithm=f"A{column}", statistic=statistic, printed=printed)

    def results(self, values: np.ndarray | None = None) -> list[Cell]:
        values = self.values if values is None else values
        return [
            self.cell(column, row, name, format(_STATISTICS[name](values[column, row]), self.format))
            for column, row in np.ndindex(values.shape[:2])
            for name in self.statistics
        ]

    def contexts(self, cells: list[Cell], runs: int | None) -> list[CellContext]:
        study = self.study
        return [
            CellContext(it, candidates(self.problems[it.row], study.dim), runs, **study.budget)
            for it in cells
        ]

    def p_values(self) -> list[Cell]:
        """Of the first optimizer against each other one, by one of the usual tests."""
        first, rivals = np.broadcast_arrays(self.values[:1], self.values[1:])
        tests = (
            lambda: stats.mannwhitneyu(first, rivals, axis=2, method="asymptotic"),
            lambda: stats.ranksums(first, rivals, axis=2),
            lambda: stats.wilcoxon(first, rivals, axis=2, method="approx"),
        )
        p = tests[self.rng.integers(3)]().pvalue
        if self.rng.random() < 0.2:  # Bonferroni's correction
            p = np.minimum(p * len(rivals), 1)
        style = self.rng.choice([".2e", ".4e", ".6f"])
        return [
            self.cell(k + 1, row, "p_value", format(it, style))
            for (k, row), it in np.ndenumerate(p)
            if it >= 0
        ]

    def ranks(self) -> tuple[list[Cell], str]:
        """By one of the usual ways, with its name."""
        ties, basis = (
            self.rng.choice(["average", "min", "dense", "ordinal"]),
            self.rng.choice(["unrounded", "printed", "runs"]),
        )
        statistic = self.rng.choice([name for name in self.statistics if name in ("mean", "median")])
        scores = np.apply_along_axis(_STATISTICS[statistic], 2, self.values)
        if basis == "printed":
            scores = np.vectorize(lambda value: float(format(value, self.format)))(scores)
        ranks = (
            stats.rankdata(self.values, ties, axis=0).mean(2)
            if basis == "runs"
            else stats.rankdata(scores, ties, axis=0)
        )
        style = self.rng.choice([".2f", ".2f", ".3f", ".4f"])
        cells = [self.cell(k, None, "mean_rank", format(it, style)) for k, it in enumerate(ranks.mean(1))]
        cells += [
            self.cell(k, None, "rank", f"{it}")
            for k, it in enumerate(stats.rankdata(ranks.mean(1).round(9), "min"))
        ]
        if self.rng.random() < 0.5:
            style = style if basis == "runs" else "g"
            cells += [self.cell(k, row, "rank", format(it, style)) for (k, row), it in np.ndenumerate(ranks)]
        return cells, f"{ties} ties, {basis}"

    def counts(self) -> tuple[list[Cell], bool]:
        """Of the first optimizer against each other one, and whether a test decided."""
        first, rivals = np.broadcast_arrays(self.values[:1], self.values[1:])
        signs = np.sign(rivals.mean(2) - first.mean(2))
        if by_test := self.rng.random() < 0.7:
            test = stats.ranksums(rivals, first, axis=2)
            signs = (test.pvalue < 0.05) * (np.sign(test.statistic) if self.rng.random() < 0.5 else signs)
        signs *= self.rng.choice([1, -1])
        kinds = (("wins", 1), ("ties", 0), ("losses", -1))
        return [
            self.cell(k + 1, None, kind, f"{(row == sign).sum()}")
            for k, row in enumerate(signs)
            for kind, sign in kinds
        ], by_test
