"""A column's verdict and cause in words. No share is given without its control."""

from optaudit.audit.columns.printed import PrintedColumn
from optaudit.audit.columns.verdict import LEAST_WEIGHT, ColumnScore
from optaudit.audit.identify.candidates import named_candidate
from optaudit.audit.identify.confirm import Tally
from optaudit.audit.identify.search import LEAST_FUNCTIONS, Identification
from optaudit.wording import counted, listed

_FURTHER_NAMED = 2


def verdict_words(column: PrintedColumn, score: ColumnScore) -> str:
    if column.obstacle:
        return column.obstacle
    if score.share is None:
        return "None of its results could be judged."
    notes = [f"{score.undecided} more could not be decided"] if score.undecided else []
    if score.verdict == "undecided" and score.weight < LEAST_WEIGHT:
        notes.append("too few functions tell optimizers apart")
    return (
        f"Our runs of {column.algorithm} reproduce {score.share.back:.0%} of "
        f"{counted(score.share.cells, 'result')}, and other optimizers' runs {score.share.control:.0%}"
        + (f" ({'; '.join(notes)})." if notes else ".")
    )


def identification_words(column: PrintedColumn, found: Identification | None) -> str:
    if found is None:
        return f"A search for its cause needs usable results on at least {2 * LEAST_FUNCTIONS} functions."
    tried, nearest = counted(found.tried, "candidate"), found.nearest.words(found.runs)
    further = found.others[1:] if found.runner_up else found.others
    next_best = listed([other.optimizer for other in further[:_FURTHER_NAMED]])
    ending = f"; next came {next_best}." if next_best else "."
    if found.nearest == named_candidate(column) and not found.runs:
        return f"None of {tried} comes nearer than our {column.algorithm}{ending}"
    if found.tally is None:
        return f"None of {tried} comes near enough for a test: the nearest is {nearest}{ending}"
    runner_up = found.others[0].words()
    controls = [
        *([f"{found.named.share:.0%} for our {column.algorithm}"] if found.named else []),
        *([f"{found.runner_up.share:.0%} for the runner-up, {runner_up}"] if found.runner_up else []),
    ]
    held_out = len(found.held_out_functions)
    shares = (
        f"reproduces {found.tally.share:.0%} of {counted(found.tally.cells, 'result')} on "
        f"{f'{held_out} held-out functions' if held_out else 'the functions that it was chosen on'}, "
        f"against {' and '.join(controls)}"
    )
    if found.accepted:
        return f"The column behaves as {nearest}, which {shares}."
    if found.overall_share is not None:
        shares += f", but only {found.overall_share:.0%} on all functions"
    if found.off_optimum:
        shares += f", but {_off_optimum_words(found.off_optimum)}"
    # On the held-out functions a control may well be nearer.
    where = " on the screened half" if held_out else ""
    return f"None of {tried} fits clearly: the nearest{where}, {nearest}, {shares}{ending}"


def _off_optimum_words(tally: Tally) -> str:
    functions = len(tally.back)
    if functions < LEAST_FUNCTIONS:
        return "almost all results are at the optimum, which many optimizers reach"
    return f"only {tally.share:.0%} on the {functions} functions whose results are not at the optimum"
