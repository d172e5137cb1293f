"""The premises of a whole file, for the user to see."""

from collections import defaultdict
from operator import attrgetter
from typing import get_args

from optaudit.review.interpret import InterpretedTable
from optaudit.review.premises import Certainty, Ground, PremiseName
from optaudit.review.result import HeldPremise

# Values that agree in all of these rest on the same premises.
_WHAT_DECIDES = attrgetter(
    "part", "problem", "problem_name", "algorithm", "suspect", "statistic", "dim", "runs", "quantity"
)


def premises_of(table: InterpretedTable) -> list[HeldPremise]:
    """Guesses first."""
    tables: dict[tuple[PremiseName, Ground], dict[str, None]] = defaultdict(dict)
    kinds = {_WHAT_DECIDES(value): value for value in table.results}
    for value in kinds.values():
        function, grounds = table.function(value), table.grounds(value)
        if function and "suite" not in grounds and not table.parts[value.part].numbering.suite:
            grounds["suite"] = function.ground  # why no optimum is used
        if value.problem and table.maximised(value):
            grounds.pop("suite", None)
        for name, ground in grounds.items():
            tables[name, ground][table.table_name(value)] = None
    held = [
        HeldPremise(name, ground.certainty, ground.sentence, list(filter(None, names)))
        for (name, ground), names in tables.items()
    ]
    return sorted(held, key=lambda premise: -get_args(Certainty).index(premise.certainty))


def assumptions_of(table: InterpretedTable, premises: list[HeldPremise]) -> list[str]:
    """Each guess, a maximisation, and where the file and the options disagree."""
    lines = [*table.document.assumed, *(it.text for it in premises if it.certainty == "guessed")]
    lines += dict.fromkeys(
        goal.ground.sentence
        for part in table.parts.values()
        for goal in part.goals.values()
        if goal.maximised and not goal.ground.by_user
    )
    dim, runs = table.options.dim, table.options.runs
    differing = (it for it in table.results if dim and it.dim not in (None, dim) and table.has_free_dim(it))
    if other := next(differing, None):
        lines.append(f"The table's own dimension, {other.dim} at {other.place}, goes before --dim {dim}.")
    for part in table.parts.values():
        stated = part.settings["runs"]
        if runs and stated.belongs and runs not in stated.values():
            lines.append(f"--runs {runs} goes before the {stated.values()[0]} runs in {stated.source}.")
    return list(dict.fromkeys(lines))
