"""The printed and the regenerated evidence on a part that speaks of a case study."""

from optaudit.audit.claims.scope import study_rows
from optaudit.audit.claims.scores import Contest, NoContest, Row, Score, printed_score
from optaudit.audit.studies.dispatch.plan import dispatch_tables
from optaudit.audit.studies.standings import standings
from optaudit.inputs.number import Interval, show
from optaudit.inputs.paper.claims import CaseStudy
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import CellResult, Outcome
from optaudit.wording import listed


def printed_study(paper: Paper, part: CaseStudy) -> Contest:
    rows = {
        label: {name: printed_score(cell) for name, cell in row.items()}
        for label, row in study_rows(paper, part).items()
    }
    notes = []
    if (subject := part.algorithm or paper.spec.proposed) in _infeasible(paper, part):
        notes.append(
            f"{subject}'s dispatch in Table {part.table} is taken as printed, though it is infeasible with "
            "the published coefficients."
        )
    return _contest(paper, part, rows, "rounding", notes)


def regenerated_study(paper: Paper, part: CaseStudy, studies: Outcome) -> Contest:
    """Each optimizer that was rerun has the range of its runs; a quoted one keeps its printed value."""
    subject, cells = part.algorithm or paper.spec.proposed, study_rows(paper, part)
    ours = {it.cell: score for it in studies.cells if (score := _range_of_runs(it))}
    own = {label: ours[row[subject]] for label, row in cells.items() if row[subject] in ours}
    if not own:
        raise NoContest(f"We have no runs of {subject} for Table {part.table}.")
    dispatch = next((table for table in dispatch_tables(paper) if table.number == part.table), None)
    if dispatch and dispatch.penalty.basis == "assumed":
        found = listed([f"{label} {score.text}" for label, score in own.items()])
        raise NoContest(
            f"Our best run gives {found}, but that depends on a penalty that the paper does not give."
        )
    infeasible = [name for name in _infeasible(paper, part) if name != subject]
    rows = {
        label: {
            name: ours.get(cell) or printed_score(cell)
            for name, cell in row.items()
            if name not in infeasible
        }
        for label, row in cells.items()
    }
    if any(len(row) < 2 for row in rows.values()):
        raise NoContest(f"No rival's dispatch in Table {part.table} is feasible.")
    if dispatch:
        notes = [f"Our feasible runs of {subject} stand against the rivals' printed totals."]
    else:
        notes = ["The fits rest on our assumptions about the model."]
    if infeasible:
        notes.append(f"Left out as infeasible: {listed(infeasible, 20)}.")
    return _contest(paper, part, rows, "the range of our runs", notes)


def _range_of_runs(result: CellResult) -> Score | None:
    if result.regenerated is None or result.low is None or result.high is None:
        return None
    digits = 3 if result.regenerated < 1 else 7
    return Score(result.regenerated, show(result.regenerated, digits), Interval(result.low, result.high))


def _infeasible(paper: Paper, part: CaseStudy) -> list[str]:
    ranked = (it for statistic in part.statistics for it in standings(paper, part.table, statistic))
    return list(dict.fromkeys(it.cell.algorithm for it in ranked if it.feasible is False))


def _contest(paper: Paper, part: CaseStudy, rows: dict[str, Row], blur: str, notes: list[str]) -> Contest:
    subject = part.algorithm or paper.spec.proposed
    rivals = list(dict.fromkeys(name for row in rows.values() for name in row if name != subject))
    return Contest(subject, rivals, rows, blur, notes)
