"""Honest tables of designs: real runs on one form of a problem, printed as papers print them.

python -m tests.checks.honest_designs [TABLES [SEED]] counts the false alarms.
"""

import sys
from collections import Counter
from decimal import ROUND_DOWN, Decimal

import numpy as np

import optaudit
from optaudit.checks.design_points import forms_of
from optaudit.checks.designs import check_designs
from optaudit.checks.printed_design import read_designs
from optaudit.inputs.designs import find_designs
from optaudit.outcome import Cell
from optaudit.problems.catalogue import problem_ids

FORMS = [form for id in problem_ids("design") for form in forms_of(id)]
STYLES = {
    "decimals": lambda value, digits: f"{value:.{digits}f}",
    "digits": lambda value, digits: f"{value:.{digits}g}",
    "exponent": lambda value, digits: f"{value:.{digits - 1}E}",
    "truncated": lambda value, digits: f"{Decimal(value).quantize(Decimal(1).scaleb(-digits), ROUND_DOWN):f}",
    "padded": lambda value, digits: f"{round(value, max(digits, 4)):.10f}",
    "zeros dropped": lambda value, digits: repr(round(value, digits)).removesuffix(".0"),
}


def checked(rows, caption):
    def cell(number, meaning):
        return Cell(
            paper="p", table="1", row=number.row, column=number.column, printed=number.printed, **meaning
        )

    (listed,) = find_designs(rows, [0], range(1, len(rows)), [caption])
    return check_designs(read_designs(listed, cell))


def honest_table(form, rng):
    """Two to eight rows, from rough to converged."""
    problem, designs = form.problem, []
    while len(designs) < 2:
        for _ in range(rng.integers(2, 9)):
            settings = {"iterations": int(rng.choice([20, 100, 400])), "seed": int(rng.integers(2**31))}
            name = str(rng.choice(["GWO", "PSO", "DE", "WOA"]))
            run = optaudit.run(name, problem.id, variant=problem.variant, population=30, **settings)
            designs += [[*run["points"][0], run["values"][0]]] if run["feasible"][0] else []
    style = STYLES[rng.choice(list(STYLES))]
    # The same digits throughout, or each column its own.
    digits = rng.integers(2 if rng.random() < 0.3 else 3, 9, problem.dim + 1 if rng.random() < 0.3 else 1)
    digits = np.broadcast_to(digits, problem.dim + 1).tolist()
    rows = [[f"A{row}x", *map(style, design, digits)] for row, design in enumerate(designs)]
    return [["Algorithm", *form.constraints.variables, "Cost"], *rows]


def false_alarms(tables, seed):
    rng, counts = np.random.default_rng(seed), Counter()
    for index in range(tables):
        form = FORMS[index % len(FORMS)]
        rows = honest_table(form, rng)
        outcome = checked(rows, form.problem.name)
        counts.update(rows=len(rows) - 1, unread=len(outcome.checked) != (len(rows) - 1) * (len(rows[0]) - 1))
        counts.update({finding.check for finding in outcome.findings})
    return counts


if __name__ == "__main__":
    print(dict(false_alarms(*map(int, [*sys.argv[1:], *["1000", "1"][len(sys.argv) - 1 :]]))))
