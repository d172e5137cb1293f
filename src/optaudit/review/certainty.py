"""`impossible` never rests on a guess.

A result that breaks a bound is tested again with every guessed premise left open. If it breaks one still,
that is the finding. If not, the finding is milder and names the guesses without which it would go.
"""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable

from optaudit.checks.contradictions import Surroundings, contradictions
from optaudit.checks.faults import Fault
from optaudit.checks.rules import rule_of
from optaudit.checks.sample import gather
from optaudit.grouping import grouped
from optaudit.inputs.readers.document import Value
from optaudit.outcome import Finding
from optaudit.review.doubts import weigh_evidence
from optaudit.review.interpret import OTHER_END, InterpretedTable
from optaudit.review.premises import Ground, PremiseName
from optaudit.review.retest import impossible_in, result_of

_OPPOSITES = OTHER_END | {"minimisation": "maximisation"}
_GOAL_WORDS = re.compile(rf"(?<![\w/-])(?:{'|'.join(_OPPOSITES)})(?![\w/-])")


def settle(table: InterpretedTable, findings: Iterable[Finding]) -> list[Finding]:
    """`findings` are those of `run_checks`, under the likeliest reading."""
    findings = list(findings)
    results = grouped(table.results, result_of)
    failing = {key: results[key] for key in _accused(table, findings)}
    if not table.options.trust_reading:
        weigh_evidence(table, results, failing)
    guesses = {key: _guesses(table, values) for key, values in failing.items()}
    certain = impossible_in(table, failing, guesses)
    by_guesses: dict[tuple[str, ...], list[Fault]] = defaultdict(list)
    for key, faults in (impossible_in(table, failing, {}) | certain).items():
        by_guesses[() if key in certain else _needed(table, key, failing[key], guesses[key])] += faults
    samples = gather(map(table.context, table.results)) if failing else []
    surroundings = Surroundings(samples, findings)
    settled = [
        _softened(finding, assumes)
        for assumes, faults in by_guesses.items()
        for finding in contradictions(faults, surroundings)
    ]
    settled += [with_guesses(table, it) for it in findings if it.severity != "impossible"]
    return [_in_terms_of_the_goal(table, finding) for finding in settled]


def with_guesses(table: InterpretedTable, finding: Finding) -> Finding:
    """Any other finding rests on every guess that its check can need."""
    values = [table.value_of[cell] for cell in finding.cells if cell in table.value_of]
    needs = (*rule_of(finding.check).needs, "cells")
    guesses = [ground.sentence for name, ground in _guesses(table, values).items() if name in needs]
    return _softened(finding, guesses)


def _needed(
    table: InterpretedTable, key: Hashable, values: list[Value], guesses: dict[PremiseName, Ground]
) -> tuple[str, ...]:
    """The guesses without any one of which the result could be true; else all, since together they decide."""
    needed = [
        name
        for name in guesses
        if len(guesses) > 1 and not impossible_in(table, {key: values}, {key: (name,)})
    ]
    return tuple(dict.fromkeys(guesses[name].sentence for name in needed or guesses))


def _softened(finding: Finding, guesses: Iterable[str]) -> Finding:
    assumes = tuple(dict.fromkeys([*finding.assumes, *guesses]))
    severity = "implausible" if assumes and finding.severity == "impossible" else finding.severity
    return finding.model_copy(update={"assumes": assumes, "severity": severity})


def _in_terms_of_the_goal(table: InterpretedTable, finding: Finding) -> Finding:
    """The checks saw the best of a maximisation as its worst, and said so."""
    if all(
        table.value_of[cell].statistic == cell.statistic for cell in finding.cells if cell in table.value_of
    ):
        return finding

    def turned(text: str) -> str:
        return _GOAL_WORDS.sub(lambda word: _OPPOSITES[word[0]], text)

    details = tuple(detail.model_copy(update={"text": turned(detail.text)}) for detail in finding.details)
    return finding.model_copy(
        update={"message": turned(finding.message), "point": turned(finding.point), "details": details}
    )


def _guesses(table: InterpretedTable, values: list[Value]) -> dict[PremiseName, Ground]:
    return {name: ground for value in values for name, ground in table.guesses(value).items()}


def _accused(table: InterpretedTable, findings: Iterable[Finding]) -> dict[Hashable, None]:
    """The results that they call impossible, in order."""
    cells = (cell for finding in findings if finding.severity == "impossible" for cell in finding.cells)
    return dict.fromkeys(result_of(table.value_of[cell]) for cell in cells)
