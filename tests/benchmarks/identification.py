"""How often identification names the right optimizer, and how often a wrong one.

    python -m tests.benchmarks.identification [--trials 156] [--seed 5]

Each trial prints a column of means and stds from fresh runs, and hides its label: the column gets no name, or
another optimizer's. It is searched twice, with the whole library and with its true optimizer taken out.
"""

import argparse
import random
import time
from collections import Counter
from dataclasses import replace

from optaudit.audit.calibration.printing import Style
from optaudit.audit.calibration.rates import Rate
from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedColumn, PrintedResult, PrintedRow, Task, experiment_on
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.identify.candidates import library
from optaudit.audit.identify.search import Effort, identify_columns
from optaudit.outcome import Cell
from optaudit.problems.catalogue import get_problem, problem_ids
from optaudit.runs.experiment import Request

RUNS = 30
SHARE_WITH_A_DEPARTURE = 0.25
TASKS = [
    Task(problem.id, problem.dim, problem.variant, population=30, iterations=500, evaluations=None)
    for problem in map(get_problem, problem_ids("classical"))
]


def hidden_column(truth, label, seed, pool, tasks=TASKS, runs=RUNS):
    """The column that `truth` gives with this seed, under `label`, which may be None."""
    style, rows = replace(Style.drawn(str(seed)), digits=3 + seed % 3), []
    for index, task in enumerate(tasks):
        row = PrintedRow(task, runs, (), label and Request(experiment_on(task, label), runs))
        printed = style.row(pool.ends(Request(truth.experiment(row, seed), runs)).values)
        place = {"paper": "trial", "table": "1", "row": index, "problem": task.problem}
        cells = [
            Cell(**place, column=column, algorithm=label or "X", statistic=name, printed=printed[name])
            for column, name in enumerate(("mean", "std"))
            if printed[name]
        ]
        rows.append(replace(row, results=tuple(PrintedResult(cell, 2 * len(tasks)) for cell in cells)))
    return PrintedColumn("trial", label or "X", ("1",), tuple(rows), obstacle="" if label else "Unknown.")


def trials(count, seed, pool):
    """Every optimizer in turn, under one of its readings, and sometimes with a slip or another setting."""
    chance = random.Random(seed)
    names = sorted({candidate.optimizer for candidate in library()})
    rows = [PrintedRow(task, RUNS, (), None) for task in TASKS]
    for index in range(count):
        name = names[index % len(names)]
        truth = chance.choice([candidate for candidate in library() if candidate.optimizer == name])
        departs = chance.random() < SHARE_WITH_A_DEPARTURE
        if departs:
            truth = chance.choice(truth.neighbours(rows))
        label = chance.choice([None, chance.choice([other for other in names if other != name])])
        yield truth, departs, hidden_column(truth, label, 10**6 * seed + index, pool)


def answer(column, scorer, candidates):
    found = identify_columns([column], scorer, Effort(candidates))[column]
    return found.nearest if found and found.accepted else None


def measure(count, seed, pool):
    outcomes = []
    for truth, departs, column in trials(count, seed, pool):
        others = [candidate for candidate in library() if candidate.optimizer != truth.optimizer]
        scorer = Scorer(pool)
        answers = [answer(column, scorer, candidates) for candidates in (library(), others)]
        kinds = [
            "unknown" if not it else "right" if it.optimizer == truth.optimizer else "wrong" for it in answers
        ]
        outcomes.append((truth.optimizer, departs, *kinds))
        words = [it.words() if it else "unknown" for it in answers]
        print(f"{truth.words()}, labelled {column.algorithm}: {words[0]}; without it: {words[1]}", flush=True)
    print("\n| Columns | Right | Wrong | Wrong, with the true optimizer taken out |\n|---|--:|--:|--:|")
    for title, kept in {
        "At the stated settings": [False],
        "With a departure": [True],
        "All": [False, True],
    }.items():
        chosen = [outcome for outcome in outcomes if outcome[1] in kept]
        rates = [
            Rate.of((it[0], it[at] == kind) for it in chosen)
            for at, kind in ((2, "right"), (2, "wrong"), (3, "wrong"))
        ]
        print(f"| {title} | {' | '.join(map(str, rates))} |")
    print("\nNot named:", dict(Counter(it[0] for it in outcomes if it[2] != "right")))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=156)
    parser.add_argument("--seed", type=int, default=5, help="the rules were developed with 1, 2 and 4")
    arguments = parser.parse_args()
    measure(arguments.trials, arguments.seed, RunPool())
    print(f"{time.process_time():.0f} CPU seconds")
