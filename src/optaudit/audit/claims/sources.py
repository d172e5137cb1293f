"""The three sources of evidence on a part of a claim."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from optaudit.audit.claims.scope import Scope, printed_p_values, scope_of, study_rows, subject_of
from optaudit.audit.claims.scores import (
    Contest,
    NoContest,
    Score,
    Scores,
    Undecided,
    printed_score,
    sampled_score,
)
from optaudit.audit.design import Design, unshifted_problem
from optaudit.audit.fair import plan as fair
from optaudit.audit.fair.errors import floored_errors
from optaudit.audit.studies.dispatch.checks import DispatchChecks
from optaudit.audit.studies.dispatch.recompute import recompute_table
from optaudit.inputs.number import Interval, show
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.claims import AtOptimum, BenchmarkPart, CaseStudy, Significant
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import CellResult, Finding, Outcome
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore
from optaudit.wording import listed

_SAMPLING = "sampling error"


@dataclass(frozen=True)
class Sources:
    design: Design
    store: RunStore
    _scores: dict[tuple[Request, str], Score] = field(default_factory=dict)

    def printed(self, part: BenchmarkPart) -> Contest:
        paper = self.design.paper
        scope = scope_of(paper, part)
        rows = {
            label: {name: _printed(paper, row[name]) for name in (scope.subject, *scope.rivals)}
            for label, row in scope.rows.items()
        }
        p_values = printed_p_values(paper, part, scope.rivals) if isinstance(part, Significant) else None
        return Contest(scope.subject, scope.rivals, rows, "rounding", p_values=p_values)

    def regenerated(self, part: BenchmarkPart, reading: PaperReading | None = None) -> Contest:
        scope = scope_of(self.design.paper, part)
        rivals, notes = self._runnable(scope)

        def score(entry: Entry) -> Score | None:
            request = self.design.request(entry, reading)
            return self._score(request, part.statistic) if request else None

        rows = {
            label: {name: score(row[name]) for name in (scope.subject, *rivals)}
            for label, row in scope.rows.items()
        }
        notes += self.design.obstacles(row[scope.subject] for row in scope.rows.values())[:1]
        return Contest(scope.subject, rivals, rows, _SAMPLING, notes)

    def shifted(self, part: BenchmarkPart, reading: PaperReading | None = None) -> Contest:
        if fair.extent(self.design) == "skip":
            raise NoContest("It was not run: paper.yaml skips it.")
        if part.setting:
            raise NoContest("It runs one setting of each optimizer, so it has no sweep.")
        scope = scope_of(self.design.paper, part)
        rivals, notes = self._runnable(scope)
        problems = _shifted_problems(part, scope)
        if not problems:
            raise NoContest("It has no counterpart among the shifted F1-F13.")
        competitors = fair.optimizers_of(self.design, reading)
        requests = {
            name: competitors[name].requests(self.design.config, shifted=True)
            for name in (scope.subject, *rivals)
        }
        rows: dict[str, Scores] = {
            problem.partition(":")[2]: {
                name: self._score(runs[fair.PROBLEMS.index(problem)], part.statistic)
                for name, runs in requests.items()
            }
            for problem in problems
        }
        if part.shifted:
            notes.append(
                f"The shifted classical {listed(list(rows), 13)} stand in for the paper's functions."
            )
        else:
            notes += _departures(scope, problems)
        return Contest(scope.subject, rivals, rows, _SAMPLING, notes)

    def _runnable(self, scope: Scope) -> tuple[list[str], list[str]]:
        """The rivals whose runs may decide a claim, and a note on the others."""
        row = next(iter(scope.rows.values()))
        faults = {name: self._fault(row[name].cell.algorithm) for name in (scope.subject, *scope.rivals)}
        if fault := faults[scope.subject]:
            raise NoContest(f"{scope.subject} is {fault}, so no run decides this.")
        rivals = [name for name in scope.rivals if not faults[name]]
        notes = [
            f"Left out as {fault}: {listed([name for name in faults if faults[name] == fault], 20)}."
            for fault in dict.fromkeys(filter(None, faults.values()))
        ]
        if scope.rivals and not rivals:
            raise NoContest(f"No rival remains. {' '.join(notes)}")
        return rivals, notes

    def _fault(self, algorithm: str) -> str:
        if not self.design.paper.spec.algorithms[algorithm].rerun:
            return "not implemented here"
        return "reconstructed" if self.design.is_reconstructed(algorithm) else ""

    def _score(self, request: Request, statistic: str) -> Score:
        if (request, statistic) not in self._scores:
            it, minimum = request.experiment, unshifted_problem(request).minimum
            values = (
                minimum + floored_errors(self.store, request) if it.scatter else self.store.values(request)
            )
            self._scores[request, statistic] = sampled_score(values, statistic, minimum, it.run_seed(0))
        return self._scores[request, statistic]


def _printed(paper: Paper, entry: Entry) -> Score | None:
    if entry.cell.statistic == "std":
        return printed_score(paper, entry.cell, (0.0,))
    if (problem := entry.problem) is None:
        return printed_score(paper, entry.cell)
    optima = {"function_values": (problem.minimum,), "errors": (0.0,), "unstated": (problem.minimum, 0.0)}
    return printed_score(paper, entry.cell, optima[entry.table.values], problem.minimum)


def _departures(scope: Scope, problems: list[str]) -> Iterator[str]:
    """How the shifted functions differ from those that the claim names."""
    entries = [row[scope.subject] for row in scope.rows.values()]
    if len(own := {entry.function.id for entry in entries}) > len(problems):
        yield f"Only {len(problems)} of the claim's {len(own)} functions are shifted."
    if any(entry.function.id in problems and entry.cell.dim != fair.DIM for entry in entries):
        yield f"The shifted functions have {fair.DIM} dimensions."


def _shifted_problems(part: BenchmarkPart, scope: Scope) -> list[str]:
    if part.shifted is not None:
        return [f"classical:{label}" for label in dict.fromkeys(part.shifted)]
    entries = [row[scope.subject] for row in scope.rows.values()]
    if isinstance(part, AtOptimum):
        # Another form's optimum may be far harder to hit: with its floor, F6's is a whole cube.
        entries = [it for it in entries if it.variant == fair.VARIANTS.get(str(it.function.id))]
    own = {entry.function.id for entry in entries}
    return [problem for problem in fair.PROBLEMS if problem in own]


def printed_study(paper: Paper, part: CaseStudy) -> Contest:
    rows = {
        label: {name: printed_score(paper, cell) for name, cell in row.items()}
        for label, row in study_rows(paper, part).items()
    }
    contest = _contest(paper, part, rows, "rounding", [])
    if not (faults := _infeasible(paper, part).get(contest.subject)):
        return contest
    # A lower total shows nothing unless a feasible dispatch has it. Only a firm finding counts against it.
    firm = any(fault.severity != "note" for fault in faults)
    note = (
        f"But the claim cannot rest on an infeasible dispatch: {listed([fault.point for fault in faults])}."
    )
    return replace(contest, notes=[note], at_best="partly" if firm else "not_testable")


def regenerated_study(paper: Paper, part: CaseStudy, replicated: Outcome) -> Contest:
    """Each optimizer that was rerun has the range of its runs; a quoted one keeps its printed value."""
    subject, cells = subject_of(paper, part), study_rows(paper, part)
    ours = {it.cell: score for it in replicated.cells if (score := _range_of_runs(it))}
    own = {label: ours[row[subject]] for label, row in cells.items() if row[subject] in ours}
    if not own:
        raise Undecided(f"We have no runs of {subject} for Table {part.table}.")
    dispatch = paper.table(DispatchTable, part.table)
    claimed = {row[subject] for row in cells.values()}
    undecided = any(it.no_verdict == "undecided" for it in replicated.cells if it.cell in claimed)
    if undecided or (dispatch and dispatch.penalty.basis == "assumed"):
        found = listed([f"{label} {score.text}" for label, score in own.items()])
        raise Undecided(
            f"We get {found}, but that depends on settings that the paper does not give, and decides nothing."
        )
    compared = {name for row in cells.values() for name in row}
    infeasible = [name for name in _infeasible(paper, part) if name in compared - {subject}]
    rows = {
        label: {
            name: ours.get(cell) or printed_score(paper, cell)
            for name, cell in row.items()
            if name not in infeasible
        }
        for label, row in cells.items()
    }
    if any(len(row) < 2 for row in rows.values()):
        raise Undecided(f"No rival's dispatch in Table {part.table} is feasible.")
    notes = [f"Our feasible runs of {subject} stand against the rivals' printed totals."] if dispatch else []
    if infeasible:
        notes.append(f"Left out as infeasible: {listed(infeasible, 20)}.")
    return _contest(paper, part, rows, "the range of our runs", notes)


def _range_of_runs(result: CellResult) -> Score | None:
    if result.regenerated is None or result.low is None or result.high is None:
        return None
    digits = 3 if result.regenerated < 1 else 7
    return Score(result.regenerated, show(result.regenerated, digits), Interval(result.low, result.high))


def _infeasible(paper: Paper, part: CaseStudy) -> dict[str, list[Finding]]:
    """The algorithms whose printed dispatch is infeasible, with the findings that say so."""
    if not (table := paper.table(DispatchTable, part.table)):
        return {}
    checks = DispatchChecks(table, recompute_table(paper, table))
    return {it.dispatch.algorithm: faults for it in checks.columns if (faults := checks.infeasibility(it))}


def _contest(
    paper: Paper, part: CaseStudy, rows: dict[str, Scores], uncertainty: str, notes: list[str]
) -> Contest:
    subject = subject_of(paper, part)
    rivals = list(dict.fromkeys(name for row in rows.values() for name in row if name != subject))
    return Contest(subject, rivals, rows, uncertainty, notes)
