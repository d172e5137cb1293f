"""`impossible` never rests on a guess.

A result that breaks a bound is tested again with every guessed premise left open. If it breaks one still,
that is the finding. If not, the finding is milder and names the guesses without which it would go.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping

from optaudit.checks.contradictions import Surroundings, contradictions
from optaudit.checks.faults import Fault, faults_of
from optaudit.checks.rules import rule_of
from optaudit.checks.sample import gather
from optaudit.checks.statistic_bounds import Zeros
from optaudit.inputs.readers.document import Value
from optaudit.outcome import Finding
from optaudit.review.interpret import OTHER_END, InterpretedTable
from optaudit.review.premises import TRUST_READING, Ground, PremiseName

Results = dict[Hashable, list[Value]]  # the statistics of each set of runs
_LeftOpen = Mapping[Hashable, Collection[PremiseName]]  # by result

# So many failing results and functions, and half the table, put a premise in doubt. Yours need more.
_MANY = (3, 2)
_VERY_MANY = (6, 4)
_NO_OPTIMUM: tuple[PremiseName, ...] = ("suite", "values")
_OPPOSITES = OTHER_END | {"minimisation": "maximisation"}
_GOAL_WORDS = re.compile(rf"(?<![\w/-])(?:{'|'.join(_OPPOSITES)})(?![\w/-])")


def settle(table: InterpretedTable, findings: Iterable[Finding]) -> list[Finding]:
    """`findings` are those of `run_checks`, under the likeliest reading."""
    findings = list(findings)
    results: Results = defaultdict(list)
    for value in table.results:
        results[_result(value)].append(value)
    failing = {key: results[key] for key in _accused(table, findings)}
    if not table.options.trust_reading:
        _weigh_evidence(table, results, failing)
    guesses = {key: _guesses(table, values) for key, values in failing.items()}
    certain = _faults(table, failing, guesses)
    by_guesses: dict[tuple[str, ...], list[Fault]] = defaultdict(list)
    for key, faults in (_faults(table, failing, {}) | certain).items():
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
    needed = [name for name in guesses if not _faults(table, {key: values}, {key: (name,)})]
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


def _result(value: Value) -> Hashable:
    return value.part, value.problem, value.algorithm, value.dim, value.setting


def _guesses(table: InterpretedTable, values: list[Value]) -> dict[PremiseName, Ground]:
    return {name: ground for value in values for name, ground in table.guesses(value).items()}


def _accused(table: InterpretedTable, findings: Iterable[Finding]) -> dict[Hashable, None]:
    """The results that they call impossible, in order."""
    cells = (cell for finding in findings if finding.severity == "impossible" for cell in finding.cells)
    return dict.fromkeys(_result(table.value_of[cell]) for cell in cells)


def _faults(table: InterpretedTable, results: Results, without: _LeftOpen) -> dict[Hashable, list[Fault]]:
    """What is impossible in each result, with some of its premises left open."""
    found = {}
    for key, values in results.items():
        left_open = without.get(key, ())
        faults = _impossible(table, values, left_open)
        if faults and (
            "minimisation" not in left_open
            or _impossible(table, values, (*left_open, *_NO_OPTIMUM), turn=True)
        ):
            found[key] = faults
    return found


def _impossible(
    table: InterpretedTable, values: list[Value], without: Collection[PremiseName], *, turn: bool = False
) -> list[Fault]:
    # A number of unknown statistic or place meets no bound.
    sure = (it for it in values if not table.guesses(it).keys() & {"statistic", "cells"} & {*without})
    samples = gather(table.context(value, without, turn=turn) for value in sure)
    faults = (fault for sample in samples for fault in faults_of(sample, Zeros(())))
    return [fault for fault in faults if fault.condition.severity == "impossible"]


def _weigh_evidence(table: InterpretedTable, results: Results, failing: Results) -> None:
    """When most results fail, the fault is likelier to lie in our reading than in the table."""
    regardless = _faults(table, failing, dict.fromkeys(failing, _NO_OPTIMUM))
    by_optimum = [values[0] for key, values in failing.items() if key not in regardless]
    in_part = Counter(values[0].part for values in results.values())
    for part, values in _by_part(failing[key][0] for key in regardless).items():
        if len(values) >= _VERY_MANY[0] and 2 * len(values) > in_part[part]:
            words = (
                f"The labels were read rightly, although {len(values)} of {in_part[part]} results then fail"
            )
            table.doubts[part, None]["cells"] = Ground("guessed", words, TRUST_READING)
    for part, values in _by_part(by_optimum).items():
        reading = table.parts[part]
        by_user = reading.numbering.ground.by_user
        least, functions = _VERY_MANY if by_user else _MANY
        widespread = len(values) >= least and len({value.problem for value in values}) >= functions
        if (
            widespread
            and 2 * len(values) >= in_part[part]
            and not (by_user and reading.quantity.ground.by_user)
        ):
            words = f"although {len(values)} of {in_part[part]} results then fail"
            _doubt_optimum(table, values[0], None, f"The functions and their optima are those meant, {words}")
    _doubt_functions(table, results, by_optimum)


def _doubt_functions(table: InterpretedTable, results: Results, failing: list[Value]) -> None:
    """If most optimizers get below one function's minimum, it is another function, or another form of it."""
    of_function = Counter((values[0].part, values[0].problem) for values in results.values())
    below: dict[tuple[int, str], list[Value]] = defaultdict(list)
    for value in failing:
        # A negative error is no sign of another function: it has none either.
        if table.quantity(value) != "errors" and any(map(table.lies_below_optimum, results[_result(value)])):
            below[value.part, value.problem].append(value)
    for (part, label), values in below.items():
        reading = table.parts[part]
        # One optimizer is enough if another function's optimum is missing: two may have changed places.
        enough = len(values) > 1 or reading.off_optimum - {label}
        if enough and 2 * len(values) > of_function[part, label] and not reading.numbering.ground.by_user:
            words = "A function is the one that optaudit took it for, although most of its results then fail"
            _doubt_optimum(table, values[0], label, words)


def _doubt_optimum(table: InterpretedTable, value: Value, label: str | None, words: str) -> None:
    function = table.function(value)
    guessed = function and function.ids and function.ground.guessed and table.quantity(value) != "errors"
    if not (label and guessed) and "suite" not in table.doubts.get((value.part, None), ()):
        doubt = Ground("guessed", words, "--suite" if guessed else TRUST_READING)
        table.doubts[value.part, label] |= dict.fromkeys(_NO_OPTIMUM, doubt)


def _by_part(values: Iterable[Value]) -> dict[int, list[Value]]:
    parts = defaultdict(list)
    for value in values:
        parts[value.part].append(value)
    return parts
